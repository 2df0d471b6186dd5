//! A subdivided K5 on a pentagon, or K3,3 in two rows, with its paths drawn straight.

use super::{Subgraph, corner};
use crate::{
    figure::{EdgeRole, Figure, VertexRole},
    geometry::{Point, Segment, distance_to_segment},
    outcome::counted,
};

/// A path with more inner vertices shows only `ENDS_SHOWN` at each end.
const MOST_SHOWN: usize = 8;
const ENDS_SHOWN: usize = 2;
/// How many places along a path are offered to its vertices.
const SLOTS: u32 = 120;

pub(super) fn figure(graph: &Subgraph) -> Option<Figure<'static>> {
    let branches = graph.with_degree(|degree| degree != 2);
    let paths = paths(graph, &branches);
    let (places, roles, graph_name, legend) = match (branches.len(), paths.len()) {
        (5, 10) => (
            (0..5).map(|i| corner(i, 5)).collect(),
            vec![VertexRole::Branch; 5],
            "K₅",
            "Each two of the five large vertices are joined",
        ),
        (6, 9) => {
            let (places, roles) = two_rows(&branches, &paths);
            (
                places,
                roles,
                "K₃,₃",
                "Each filled large vertex is joined to each hollow one",
            )
        }
        _ => return None,
    };
    let index = |vertex: &usize| branches.partition_point(|other| other < vertex);
    let ends: Vec<[usize; 2]> = paths
        .iter()
        .map(|path| [&path[0], &path[path.len() - 1]].map(index))
        .collect();
    let lines: Vec<Segment> = ends
        .iter()
        .map(|ends| ends.map(|end| places[end]))
        .collect();

    let mut figure = Figure {
        points: places,
        vertex_roles: roles,
        ..Figure::default()
    };
    let mut shown = branches.clone();
    let mut most_on_a_path = 0;
    for (i, path) in paths.iter().enumerate() {
        let mut inner = path[1..path.len() - 1].to_vec();
        let elided = inner.len() > MOST_SHOWN;
        if elided {
            inner.drain(ENDS_SHOWN..inner.len() - ENDS_SHOWN);
        }
        most_on_a_path = most_on_a_path.max(inner.len());
        add_path(
            &mut figure,
            ends[i],
            clear_places(&lines, i, inner.len()),
            elided,
        );
        shown.extend(inner);
    }

    figure.caption.push(match most_on_a_path {
        0 => format!("No outer-RAC drawing: the graph contains {graph_name}, so it is not planar. {legend}."),
        _ => format!(
            "No outer-RAC drawing: the graph contains a subdivided {graph_name}, so it is not planar. {legend} by a path, and the paths meet only at their ends."
        ),
    });
    let hidden = graph.originals.len() - shown.len();
    if hidden > 0 {
        figure.caption.push(format!(
            "Dashes stand for {} in the middle of long paths.",
            counted(hidden, "more vertex", "more vertices")
        ));
    }
    figure.least_side = 300.0 + 50.0 * most_on_a_path as f64;
    figure.originals = Some(shown.into_iter().map(|v| graph.originals[v]).collect());
    Some(figure)
}

/// Each path between branch vertices once, with both of its ends.
fn paths(graph: &Subgraph, branches: &[usize]) -> Vec<Vec<usize>> {
    let mut paths = Vec::new();
    for &start in branches {
        for &second in &graph.neighbours[start] {
            let (mut path, mut behind, mut here) = (vec![start, second], start, second);
            while let [a, b] = graph.neighbours[here][..] {
                (behind, here) = (here, if a == behind { b } else { a });
                path.push(here);
            }
            if start < here {
                paths.push(path);
            }
        }
    }
    paths
}

/// The side of the first branch vertex goes on top.
fn two_rows(branches: &[usize], paths: &[Vec<usize>]) -> (Vec<Point>, Vec<VertexRole>) {
    let is_below = |v: &usize| {
        paths
            .iter()
            .any(|path| path[0] == branches[0] && path.last() == Some(v))
    };
    let mut filled = [0.0, 0.0];
    let placed = branches.iter().map(|vertex| {
        let below = is_below(vertex);
        let x: f64 = filled[usize::from(below)] - 1.0;
        filled[usize::from(below)] += 1.0;
        match below {
            false => (Point::new(x, -0.7), VertexRole::Branch),
            true => (Point::new(x, 0.7), VertexRole::OtherBranch),
        }
    });
    placed.unzip()
}

fn add_path(figure: &mut Figure, [from, to]: [usize; 2], inner: Vec<Point>, elided: bool) {
    let first = figure.points.len();
    let chain: Vec<usize> = [from]
        .into_iter()
        .chain(first..first + inner.len())
        .chain([to])
        .collect();
    figure
        .vertex_roles
        .extend(inner.iter().map(|_| VertexRole::Plain));
    figure.points.extend(inner);
    for (i, pair) in chain.windows(2).enumerate() {
        figure.edges.to_mut().push([pair[0] as u32, pair[1] as u32]);
        figure.edge_roles.push(if elided && i == ENDS_SHOWN {
            EdgeRole::Elided
        } else {
            EdgeRole::Path
        });
    }
}

/// `count` points spread along line `own`, away from the others, on which they would seem to lie.
fn clear_places(lines: &[Segment], own: usize, count: usize) -> Vec<Point> {
    let [from, to] = lines[own];
    let is_clear = |point: &Point| {
        let mut others = lines.iter().enumerate().filter(|&(i, _)| i != own);
        others.all(|(_, &line)| distance_to_segment(*point, line) > 0.06)
    };
    let slots = (1..SLOTS).map(|slot| from.toward(to, f64::from(slot) / f64::from(SLOTS)));
    let slots: Vec<Point> = slots.filter(is_clear).collect();
    let slot = |i: usize| slots.get((2 * i + 1) * slots.len() / (2 * count)).copied();
    (0..count).map(|i| slot(i).unwrap_or(from)).collect()
}
