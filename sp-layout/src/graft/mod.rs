//! Draws a large graph whose hard part is small, in near-linear time.
//!
//! The descent draws only the core. `grid` draws each branch that hangs from it, and a turn and a
//! scaling by integers, which keep right angles exact, put that into the outer cell at its root.

mod split;

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use dashu_int::IBig;
use rac_plan::{Cancelled, Groups, Plan, Watch, embed};
use rac_verify::Drawing;
use split::{Part, Split, Splitter};

use crate::{
    graph::Graph,
    grid::Skyline,
    tidy::{
        self, Goal,
        space::{Plane, Point, Tree},
    },
};

/// How often the core grows at the roots of branches that do not fit, before it takes in all
/// crossings.
const GROWTHS: usize = 3;
/// The share of a wedge that stays free on each side of a branch.
const MARGIN: f64 = 0.01;

/// The directions anticlockwise from `from`, in radians.
#[derive(Clone, Copy)]
struct Wedge {
    from: f64,
    width: f64,
}

/// An unverified drawing of `graph` with the plan's crossings in its core. It is `None` if the core
/// is most of the graph, or cannot be drawn.
pub(crate) fn draw(
    graph: &Graph,
    plan: &Plan,
    axis_parallel: bool,
    watch: Watch,
) -> Result<Option<Drawing>, Cancelled> {
    let goal = Goal {
        axis_parallel,
        polish: false,
    };
    let mut splitter = Splitter::new(graph, plan);
    for growth in 0..=GROWTHS {
        if growth == GROWTHS {
            splitter.grow_fully();
        }
        let split = splitter.split();
        let core = &split.core.graph;
        if 2 * core.vertex_count() > graph.vertex_count() {
            break;
        }
        let core_plan = Plan::straight(core, (0..core.vertex_count() as u32).collect());
        let Some(drawn) = tidy::draw_plan(core, &core_plan, goal, watch)? else {
            break;
        };
        match assemble(&split, &drawn, graph.vertex_count(), axis_parallel) {
            Ok(points) => return Ok(Drawing::new(points, graph.edges().to_vec()).ok()),
            Err(misfits) => misfits.into_iter().for_each(|root| splitter.grow_at(root)),
        }
    }
    Ok(None)
}

/// The points of all `n` vertices, or the roots of the branches that do not fit.
fn assemble(
    split: &Split,
    core: &Drawing,
    n: usize,
    axis_parallel: bool,
) -> Result<Vec<[IBig; 2]>, Vec<u32>> {
    let floats: Vec<Point> = core.points().map(|point| float(&point)).collect();
    let edges = Vec::from_iter(core.edges().iter().map(|edge| edge.map(|v| v as usize)));
    let darts = edges
        .iter()
        .flat_map(|&[a, b]| [(a as u32, b), (b as u32, a)]);
    let neighbours = Groups::new(floats.len(), darts);
    let (mut fitted, mut misfits) = (Vec::new(), Vec::new());
    for (branch, root) in &split.branches {
        let wedge = outer_wedge(*root as usize, neighbours.get(*root), &floats);
        match fit(branch, wedge, axis_parallel) {
            Some(offsets) => fitted.push(offsets),
            None => misfits.push(branch.names[0]),
        }
    }
    let loose = on_the_grid(&split.loose.graph, axis_parallel).filter(|_| misfits.is_empty());
    let (loose, _) = loose.ok_or(misfits)?;

    // Discs of this radius round the roots meet no other edge, and not one another.
    let radius = Tree::new(&floats).least_gap(&floats, &edges).unwrap_or(1.0) / 3.0;
    let extent = |offsets: &Vec<_>| {
        offsets
            .iter()
            .map(|p| float(p).hypot2())
            .fold(0.0, f64::max)
    };
    let extents = Vec::from_iter(fitted.iter().map(|offsets| extent(offsets).sqrt()));
    let scale = (extents.iter().copied().fold(1.0, f64::max) / radius).ceil();
    let mut points = vec![[IBig::ZERO; 2]; n];
    for (&v, point) in split.core.names.iter().zip(core.points()) {
        points[v as usize] = point.map(|c| c * integer(scale));
    }
    for (((branch, _), offsets), extent) in split.branches.iter().zip(fitted).zip(extents) {
        let [x, y] = points[branch.names[0] as usize].clone();
        let factor = integer((scale * radius / extent).max(1.0));
        for (&v, [dx, dy]) in branch.names.iter().zip(offsets) {
            points[v as usize] = [&x + dx * &factor, &y + dy * &factor];
        }
    }
    let right = points.iter().map(|point| &point[0]).max().cloned();
    let left = loose.points().map(|[x, _]| x).min();
    let shift = right.unwrap_or_default() + integer(scale * radius) + 1 - left.unwrap_or_default();
    for (&v, [x, y]) in split.loose.names.iter().zip(loose.points()) {
        points[v as usize] = [x + &shift, y];
    }
    Ok(points)
}

/// The outer cell at `v`, in a drawing whose vertices stand anticlockwise in their order.
fn outer_wedge(v: usize, neighbours: &[usize], points: &[Point]) -> Wedge {
    let ahead = |w: &&usize| (**w + points.len() - v) % points.len();
    let bearing = |w: Option<&usize>| w.map_or(0.0, |&w| (points[w] - points[v]).bearing());
    let first = bearing(neighbours.iter().min_by_key(ahead));
    let last = bearing(neighbours.iter().max_by_key(ahead));
    Wedge {
        from: last,
        width: TAU - (last - first).rem_euclid(TAU),
    }
}

/// The graph as `grid` draws it, and whether it has a crossing.
fn on_the_grid(graph: &Graph, axis_parallel: bool) -> Option<(Drawing, bool)> {
    let embedding = embed(graph).ok()?;
    let skyline = Skyline::new(graph, &embedding);
    let any_slopes = || (!axis_parallel).then(|| skyline.any_slopes());
    let drawing = skyline.axis_parallel().ok().or_else(any_slopes)?;
    Some((drawing, !embedding.kites().is_empty()))
}

/// The vectors from the root of `branch` to its vertices, in a drawing of it inside `wedge`.
fn fit(branch: &Part, wedge: Wedge, axis_parallel: bool) -> Option<Vec<[IBig; 2]>> {
    // An embedding begins with a stalk at vertex 0, so the root comes next, left of all the rest.
    let shifted = branch.graph.edges().iter().map(|edge| edge.map(|v| v + 1));
    let edges = [[0, 1]].into_iter().chain(shifted).collect();
    let on_a_stalk = Graph::new(branch.names.len() + 1, edges).ok()?;
    let (drawing, crossed) = on_the_grid(&on_a_stalk, axis_parallel)?;
    let [x0, y0] = drawing.point(1);
    let offsets = drawing.points().skip(1).map(|[x, y]| [x - &x0, y - &y0]);
    let offsets: Vec<_> = offsets.collect();
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for offset in offsets[1..].iter().map(float) {
        let slope = (offset.x > 0.0).then(|| offset.y / offset.x)?;
        (low, high) = (low.min(slope), high.max(slope));
    }
    // Without a crossing to keep square, a branch can be stretched as narrow as need be.
    let stretch = match crossed {
        true => 1.0,
        false => (4.0 * high.max(-low) / wedge.width).floor() + 1.0,
    };
    let [low, high] = [low, high].map(|slope| libm::atan(slope / stretch));
    let play = (wedge.width - (high - low)) / 2.0 - MARGIN * wedge.width;
    let wanted = wedge.from + wedge.width / 2.0 - (low + high) / 2.0;
    let turn = match axis_parallel && crossed {
        true => Point::at_angle((wanted / FRAC_PI_2).round() * FRAC_PI_2),
        false => Point::at_angle(wanted) * (2.0 / play.clamp(f64::EPSILON, 1.0)),
    };
    let turn = turn.round();
    if ((turn.bearing() - wanted + PI).rem_euclid(TAU) - PI).abs() >= play {
        return None;
    }
    let [stretch, a, b] = [stretch, turn.x, turn.y].map(integer);
    let place = |[x, y]: [IBig; 2]| {
        let x = x * &stretch;
        [&a * &x - &b * &y, &b * x + &a * y]
    };
    Some(offsets.into_iter().map(place).collect())
}

fn float([x, y]: &[IBig; 2]) -> Point {
    Point::new(x.to_f64().value(), y.to_f64().value())
}

/// Rounds towards 0. What is no number becomes 0, and the drawing then fails its check.
fn integer(value: f64) -> IBig {
    IBig::try_from(value.trunc()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use fixtures::Rng;
    use rac_plan::{Outcome, SearchOptions, search};

    use super::*;

    /// A prism, with bridges, triangles and K4 hung at random, and some components apart.
    fn overgrown(rng: &mut Rng, n: u32) -> Graph {
        let at = |i| [[i, (i + 1) % 3], [i, i + 3], [i + 3, (i + 1) % 3 + 3]];
        let mut edges: Vec<[u32; 2]> = (0..3).flat_map(at).collect();
        let mut next = 6;
        while next + 3 <= n {
            let root = (rng.below(30) > 0).then(|| rng.below(next as usize) as u32);
            let size = [1, 1, 1, 1, 2, 3][rng.below(6)];
            let clique = Vec::from_iter(root.into_iter().chain(next..next + size));
            for (i, &v) in clique.iter().enumerate() {
                edges.extend(clique[..i].iter().map(|&w| [v, w]));
            }
            next += size;
        }
        Graph::new(n as usize, edges).unwrap()
    }

    #[test]
    fn branches_fit_round_the_core() {
        let (mut rng, mut grafted) = (Rng(3), [0, 0]);
        for round in 0..60 {
            let graph = overgrown(&mut rng, 120);
            let mut options = SearchOptions::default();
            (options.effort, options.polish, options.axis_parallel) = (1, false, round % 2 == 1);
            let Ok(Outcome::Planned(plan)) = search(&graph, &options, Watch::NONE) else {
                continue;
            };
            if let Some(drawing) = draw(&graph, &plan, options.axis_parallel, Watch::NONE).unwrap()
            {
                let report = rac_verify::verify(&drawing);
                assert!(report.is_outer_rac(), "round {round}");
                assert!(report.is_axis_parallel() || !options.axis_parallel);
                grafted[round % 2] += 1;
            }
        }
        assert!(grafted.iter().all(|&count| count >= 15), "{grafted:?}");
    }
}
