//! The direction test against real drawings.

use fixtures::{Plain, Rng};
use rac_plan::{directions, folded};
use rac_verify::{Drawing, verify};

use crate::{graph, graphs};

type Point = [i64; 2];

/// The vertices as a walk round the outer cell first meets them, found from the coordinates alone.
/// The graph must be connected.
fn outer_order(points: &[Point], edges: &[[u32; 2]]) -> Vec<u32> {
    let minus = |a: Point, b: Point| [a[0] - b[0], a[1] - b[1]];
    let cross = |a: Point, b: Point| a[0] * b[1] - a[1] * b[0];
    let ends = |edge: usize| edges[edge].map(|v| points[v as usize]);
    // Between a vertex or crossing and the next, with its direction.
    let mut pieces: Vec<(usize, usize, Point)> = Vec::new();
    for (e, &[first, last]) in edges.iter().enumerate() {
        let [a, b] = ends(e);
        let mut stops = vec![(0, 1, first as usize), (1, 1, last as usize)];
        for f in 0..edges.len() {
            let [c, d] = ends(f);
            let [at_a, at_b] = [a, b].map(|p| cross(minus(d, c), minus(p, c)));
            let [at_c, at_d] = [c, d].map(|p| cross(minus(b, a), minus(p, a)));
            if at_a * at_b < 0 && at_c * at_d < 0 {
                let crossing = points.len() + e.min(f) * edges.len() + e.max(f);
                stops.push((at_a.abs(), (at_a - at_b).abs(), crossing));
            }
        }
        stops.sort_by(|p, q| (p.0 * q.1).cmp(&(q.0 * p.1)));
        for [p, q] in stops.array_windows() {
            pieces.extend([(p.2, q.2, minus(b, a)), (q.2, p.2, minus(a, b))]);
        }
    }
    let leftmost = (0..points.len()).min_by_key(|&v| points[v]).unwrap();
    let (mut here, mut back, mut order) = (leftmost, [-1, 0], Vec::new());
    for _ in 0..pieces.len() {
        if here < points.len() && !order.contains(&(here as u32)) {
            order.push(here as u32);
        }
        // The first piece anticlockwise from the way back, which itself comes last.
        let half = |d: Point| match (cross(back, d), back[0] * d[0] + back[1] * d[1]) {
            (1.., _) => 0,
            (0, 1..) => 2,
            _ => 1,
        };
        let ways = pieces.iter().filter(|piece| piece.0 == here);
        let way = ways.min_by(|a, b| half(a.2).cmp(&half(b.2)).then(0.cmp(&cross(a.2, b.2))));
        (here, back) = way.map(|way| (way.1, minus([0, 0], way.2))).unwrap();
    }
    order
}

/// Grows a connected drawing by any edge that the verifier lets pass. Most edges run along the axes
/// or the diagonals, so that many cross.
fn random_drawing(rng: &mut Rng, slopes: &[Point]) -> (Vec<Point>, Vec<[u32; 2]>) {
    let (mut points, mut edges): (Vec<Point>, Vec<[u32; 2]>) = (vec![[0, 0]], Vec::new());
    let mut crossings = 0;
    for _ in 0..400 {
        let (mut more_points, mut more_edges) = (points.clone(), edges.clone());
        let from = rng.below(points.len());
        let mut to = rng.below(points.len());
        if rng.below(2) == 0 {
            let length = [-1, 1][rng.below(2)] * (1 + rng.below(7) as i64);
            let slope = slopes[rng.below(slopes.len())];
            more_points.push([0, 1].map(|i| points[from][i] + length * slope[i]));
            to = points.len();
        }
        let edge = [from.min(to) as u32, from.max(to) as u32];
        if from == to || edges.contains(&edge) {
            continue;
        }
        more_edges.push(edge);
        let report = verify(&Drawing::from_i64(more_points.clone(), more_edges.clone()).unwrap());
        let is_wanted = report.crossing_count() > crossings || rng.below(3 + points.len()) < 3;
        if is_wanted && report.is_outer_rac() && (slopes.len() > 2 || report.is_axis_parallel()) {
            crossings = report.crossing_count();
            (points, edges) = (more_points, more_edges);
        }
    }
    (points, edges)
}

#[test]
fn the_outer_order_of_every_verified_drawing_passes() {
    let mut rng = Rng(5);
    let slopes = [[1, 0], [0, 1], [1, 1], [1, -1]];
    let mut crossings = 0;
    for round in 0..60 {
        let axis_parallel = round % 2 == 0;
        let (points, edges) =
            random_drawing(&mut rng, &slopes[..if axis_parallel { 2 } else { 4 }]);
        let drawing = Drawing::from_i64(points.clone(), edges.clone()).unwrap();
        crossings += verify(&drawing).crossing_count();
        let order = outer_order(&points, &edges);
        let graph = graph(&Plain {
            n: points.len(),
            edges,
        });
        assert!(
            directions(&graph, &order, axis_parallel).is_some(),
            "{points:?}"
        );
    }
    assert!(crossings > 150, "{crossings}");
}

#[test]
fn folded_grids_are_outer_and_axis_parallel() {
    let mut rng = Rng(6);
    for (columns, rows) in [(2, 2), (2, 7), (3, 3), (7, 4), (9, 9)] {
        let mut plain = graphs::grid(columns, rows);
        let (short, long) = (u64::from(columns.min(rows)), u64::from(columns.max(rows)));
        let whole = folded(&graph(&plain)).unwrap();
        assert!(whole.crossings() <= (long - 2) * short * (short - 1) / 2);
        if columns > 2 {
            // Without its last corner.
            plain.n -= 1;
            plain.edges.retain(|edge| !edge.contains(&(plain.n as u32)));
        }
        let graph = graph(&rng.scramble(&plain));
        let fold = folded(&graph).unwrap();
        let drawing = Drawing::from_i64(fold.points().to_vec(), graph.edges().to_vec()).unwrap();
        let report = verify(&drawing);
        assert!(report.is_outer_rac() && report.is_axis_parallel());
        assert_eq!(report.crossing_count() as u64, fold.crossings());
        assert!(directions(&graph, fold.order(), true).is_some());
    }
    for other in [
        graphs::prism(4),
        graphs::prism(9),
        graphs::theta(3, 2),
        graphs::wheel(4),
    ] {
        assert_eq!(folded(&graph(&other)), None);
    }
}
