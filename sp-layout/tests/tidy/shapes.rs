//! Familiar graphs look as people expect.

use std::f64::consts::{PI, TAU};

use rac_verify::Drawing;
use sp_layout::{Graph, families};

use crate::{room, tidy, vector};

pub fn tree(n: u32, parent: impl Fn(u32) -> u32) -> Graph {
    Graph::new(n as usize, (1..n).map(|v| [parent(v), v]).collect()).unwrap()
}

/// The graph with more vertices, up to `n`, each joined to its parent.
pub fn grown(graph: &Graph, n: u32, parent: impl Fn(u32) -> u32) -> Graph {
    let more = (graph.vertex_count() as u32..n).map(|v| [parent(v), v]);
    Graph::new(
        n as usize,
        graph.edges().iter().copied().chain(more).collect(),
    )
    .unwrap()
}

pub fn median_length(drawing: &Drawing) -> f64 {
    let mut lengths = Vec::from_iter(drawing.edges().iter().map(|&edge| length(drawing, edge)));
    lengths.sort_by(f64::total_cmp);
    lengths[lengths.len() / 2]
}

fn length(drawing: &Drawing, ends: [u32; 2]) -> f64 {
    let [dx, dy] = vector(drawing, ends);
    (dx as f64).hypot(dy as f64)
}

/// The longest edge over the shortest.
pub fn unevenness(drawing: &Drawing) -> f64 {
    let lengths = || drawing.edges().iter().map(|&edge| length(drawing, edge));
    lengths().fold(0.0, f64::max) / lengths().fold(f64::INFINITY, f64::min)
}

pub fn size(drawing: &Drawing) -> [i64; 2] {
    [0, 1].map(|i| {
        drawing
            .points_i64()
            .unwrap()
            .iter()
            .map(|p| p[i])
            .max()
            .unwrap()
    })
}

#[test]
fn the_smallest_graphs_are_drawn() {
    for (n, edges) in [(0, vec![]), (1, vec![]), (2, vec![]), (2, vec![[1, 0]])] {
        assert_eq!(tidy(&Graph::new(n, edges).unwrap()).vertex_count(), n);
    }
}

#[test]
fn a_short_path_is_a_level_line() {
    for n in 3..45 {
        let drawing = tidy(&tree(n, |v| v - 1));
        assert_eq!(size(&drawing)[1], 0, "{n}");
        assert!(unevenness(&drawing) < 1.04, "{n}");
    }
}

#[test]
fn a_ring_is_a_regular_polygon() {
    for n in (3..20).chain([100]) {
        let drawing = tidy(&families::cycle(n as usize).unwrap());
        let chord = 2.0 * (PI / f64::from(n)).cos() * length(&drawing, [0, 1]);
        let is_regular = |v| (length(&drawing, [v, (v + 2) % n]) / chord - 1.0).abs() < 0.03;
        assert!(unevenness(&drawing) < 1.04 && (0..n).all(is_regular), "{n}");
    }
}

#[test]
fn a_star_has_equal_spokes_at_equal_angles() {
    for leaves in [3, 4, 5, 9, 40] {
        let drawing = tidy(&tree(leaves + 1, |_| 0));
        let best = (TAU / f64::from(leaves.max(4))).sin();
        assert!(
            unevenness(&drawing) < 1.02 && room(&drawing) > 0.98 * best,
            "{leaves}"
        );
    }
}

#[test]
fn the_leaves_of_a_hub_stand_evenly_on_a_circle_and_an_edge_apart() {
    let glued = families::outer_1_planar(150, 0, families::Nesting::Shallow, 1).unwrap();
    for body in [tree(40, |v| v - 1), tree(150, |v| (v - 1) / 2), glued] {
        let first = body.vertex_count() as u32;
        let drawing = tidy(&grown(&body, first + 50, |_| 0));
        let leaves = || first..first + 50;
        let nearest = |v| {
            let others = leaves()
                .filter(|&w| w != v)
                .map(|w| length(&drawing, [v, w]));
            others.fold(f64::INFINITY, f64::min)
        };
        let range = |of: &dyn Fn(u32) -> f64| {
            (leaves().map(of)).fold([f64::INFINITY, 0.0], |[a, b], x| [x.min(a), x.max(b)])
        };
        let (gaps, spokes) = (range(&nearest), range(&|v| length(&drawing, [0, v])));
        let plain = length(&drawing, body.edges()[body.edges().len() - 1]);
        assert!(
            gaps[1] < 1.15 * gaps[0] && gaps[0] > 0.8 * plain,
            "{gaps:?} {plain}"
        );
        assert!(spokes[1] < 1.1 * spokes[0], "{spokes:?}");
    }
}

#[test]
fn a_ladder_is_a_level_row_of_squares() {
    for rungs in 2..12 {
        let drawing = tidy(&families::ladder(rungs).unwrap());
        let slant = |&edge| {
            vector(&drawing, edge)
                .map(i64::abs)
                .into_iter()
                .min()
                .unwrap()
        };
        let [width, height] = size(&drawing);
        assert!(
            drawing
                .edges()
                .iter()
                .all(|edge| 50 * slant(edge) <= height),
            "{rungs}"
        );
        assert!(width >= height && unevenness(&drawing) < 1.06, "{rungs}");
    }
}

#[test]
fn k4_is_an_upright_square() {
    let drawing = tidy(&families::k4_chain(1).unwrap());
    let mut points = drawing.points_i64().unwrap().to_vec();
    points.sort_unstable();
    assert_eq!(points, [[0, 0], [0, 64], [64, 0], [64, 64]]);
}

#[test]
fn a_binary_tree_spreads_out() {
    let drawing = tidy(&tree(63, |v| (v - 1) / 2));
    assert!(room(&drawing) > 0.7 && unevenness(&drawing) < 2.5);
}

#[test]
fn components_fill_a_landscape_page() {
    let triangle = |first: u32| [[0, 1], [1, 2], [2, 0]].map(|edge| edge.map(|v| 3 * first + v));
    let drawing = tidy(&Graph::new(100, (0..30).flat_map(triangle).collect()).unwrap());
    let [width, height] = size(&drawing);
    assert!(height <= width && width <= 2 * height && room(&drawing) > 0.8);
}
