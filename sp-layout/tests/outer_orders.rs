//! The direction test against real drawings: the outer order of each must pass.

use fixtures::Rng;
use rac_plan::{Graph, directions};
use rac_verify::{Drawing, verify};
use sp_layout::{
    Engine, Options,
    families::{self, Arrangement, Nesting},
};

type Point = [i128; 2];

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
fn random_drawing(rng: &mut Rng, slopes: &[Point]) -> Drawing {
    let (mut points, mut edges): (Vec<Point>, Vec<[u32; 2]>) = (vec![[0, 0]], Vec::new());
    let mut crossings = 0;
    for _ in 0..400 {
        let (mut more_points, mut more_edges) = (points.clone(), edges.clone());
        let from = rng.below(points.len());
        let mut to = rng.below(points.len());
        if rng.below(2) == 0 {
            let length = [-1, 1][rng.below(2)] * (1 + rng.below(7) as i128);
            let slope = slopes[rng.below(slopes.len())];
            more_points.push([0, 1].map(|i| points[from][i] + length * slope[i]));
            to = points.len();
        }
        let edge = [from.min(to) as u32, from.max(to) as u32];
        if from == to || edges.contains(&edge) {
            continue;
        }
        more_edges.push(edge);
        let report = verify(&Drawing::new(more_points.clone(), more_edges.clone()).unwrap());
        let is_wanted = report.crossing_count() > crossings || rng.below(3 + points.len()) < 3;
        if is_wanted && report.is_outer_rac() && (slopes.len() > 2 || report.is_axis_parallel()) {
            crossings = report.crossing_count();
            (points, edges) = (more_points, more_edges);
        }
    }
    Drawing::new(points, edges).unwrap()
}

/// Whether the drawing's outer order passes, with any slopes and along the axes.
fn passes(drawing: &Drawing) -> [bool; 2] {
    assert!(verify(drawing).is_outer_rac());
    let narrow = |point: [_; 2]| point.map(|value| i128::try_from(value).unwrap());
    let points: Vec<Point> = drawing.points().map(narrow).collect();
    let graph = Graph::new(points.len(), drawing.edges().to_vec()).unwrap();
    let order = outer_order(&points, drawing.edges());
    [false, true].map(|axis_parallel| directions(&graph, &order, axis_parallel).is_some())
}

fn assert_passes(drawing: &Drawing) {
    let [any_slopes, along_the_axes] = passes(drawing);
    assert!(any_slopes, "{drawing:?}");
    assert!(
        along_the_axes || !verify(drawing).is_axis_parallel(),
        "{drawing:?}"
    );
}

#[test]
fn random_drawings_pass() {
    let mut rng = Rng(5);
    let slopes = [[1, 0], [0, 1], [1, 1], [1, -1]];
    let mut crossings = 0;
    for round in 0..100 {
        let drawing = random_drawing(&mut rng, &slopes[..2 + round % 2 * 2]);
        crossings += verify(&drawing).crossing_count();
        assert_passes(&drawing);
    }
    assert!(crossings > 200, "{crossings}");
}

#[test]
fn the_papers_drawings_pass() {
    use Arrangement::{P2_1, P2_2, P2_3, P3_1, P3_2};
    let paths = [P2_1, P2_2, P2_3, P3_1, P3_2].map(families::parallel_paths);
    let chains = [families::k4_chain_ap_rac(5), families::linked_k23_ap_rac(9)].map(Result::unwrap);
    for figure in paths.iter().chain(&chains).chain([&families::degree_six()]) {
        assert_eq!(passes(figure.drawing()), [true, true]);
    }
    // The paper proves that L_9 needs other slopes while its skeleton is uncrossed.
    let saw = families::linked_k23_rac(9).unwrap();
    assert_eq!(passes(saw.drawing()), [true, false]);
}

#[test]
fn the_drawings_of_the_engines_that_do_not_search_pass() {
    for seed in 0..40 {
        let graph = families::series_parallel(12, 3 + seed as usize % 2, Nesting::default(), seed);
        for engine in [Engine::Paper, Engine::Grid] {
            let options = Options::default().engine(engine);
            assert_passes(graph.as_ref().unwrap().draw(&options).unwrap().drawing());
        }
    }
}
