//! A subdivided K5 on a pentagon, or K3,3 in two rows, with its paths drawn straight.

use rac_verify::{Kuratowski, Subdivision};

use super::{LEAST_SIDE, corner};
use crate::{
    figure::{EdgeRole, Figure, VertexRole},
    geometry::{Point, Segment, distance_to_segment},
};

/// A path with more inner vertices shows only `ENDS_SHOWN` at each end.
const MOST_SHOWN: usize = 8;
const ENDS_SHOWN: usize = 2;
/// How many places along a path are offered to its vertices.
const SLOTS: u32 = 120;
/// From such a place to any other path, where the whole figure is 2 wide.
const CLEARANCE: f64 = 0.09;

pub(super) fn figure(subdivision: &Subdivision) -> Figure<'static> {
    let branches = subdivision.branch_vertices();
    let (points, vertex_roles) = (0..branches.len())
        .map(|i| branch(subdivision.graph(), i))
        .unzip();
    let mut figure = Figure {
        points,
        vertex_roles,
        ..Figure::default()
    };

    let index = |vertex: u32| {
        branches
            .iter()
            .take_while(|&&other| other != vertex)
            .count()
    };
    let ends: Vec<[usize; 2]> = subdivision
        .paths()
        .map(|path| [path[0], path[path.len() - 1]].map(index))
        .collect();
    let lines: Vec<Segment> = ends
        .iter()
        .map(|ends| ends.map(|end| figure.points[end]))
        .collect();

    let mut shown = branches.to_vec();
    let (mut most_on_a_path, mut hidden) = (0, 0);
    for (i, path) in subdivision.paths().enumerate() {
        let mut inner = path[1..path.len() - 1].to_vec();
        let elided = inner.len() > MOST_SHOWN;
        if elided {
            hidden += inner.drain(ENDS_SHOWN..inner.len() - ENDS_SHOWN).len();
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
    Figure {
        caption: caption(subdivision.graph(), most_on_a_path > 0, hidden),
        least_side: LEAST_SIDE + 35.0 * most_on_a_path as f64,
        originals: Some(shown),
        ..figure
    }
}

fn branch(graph: Kuratowski, index: usize) -> (Point, VertexRole) {
    let column = (index % 3) as f64 - 1.0;
    match graph {
        Kuratowski::K5 => (corner(index, 5), VertexRole::Branch),
        Kuratowski::K33 if index < 3 => (Point::new(column, -0.7), VertexRole::Branch),
        Kuratowski::K33 => (Point::new(column, 0.7), VertexRole::OtherBranch),
    }
}

fn caption(graph: Kuratowski, subdivided: bool, hidden: usize) -> Vec<String> {
    let (name, joined) = match graph {
        Kuratowski::K5 => ("K5", "Every two of the five large vertices are joined"),
        Kuratowski::K33 => (
            "K3,3",
            "Each large filled vertex is joined to each hollow one",
        ),
    };
    let (kind, how) = match subdivided {
        true => (
            "a subdivided ",
            " by a path, and the paths share only their ends",
        ),
        false => ("", ""),
    };
    let mut caption = vec![format!(
        "the graph contains {kind}{name}, so it is not planar. {joined}{how}"
    )];
    if hidden > 0 {
        caption.push(format!(
            "Dashes stand for {hidden} more vertices in the middle of long paths."
        ));
    }
    caption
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
        others.all(|(_, &line)| distance_to_segment(*point, line) > CLEARANCE)
    };
    let slots = (1..SLOTS).map(|slot| from.lerp(to, f64::from(slot) / f64::from(SLOTS)));
    let slots: Vec<Point> = slots.filter(is_clear).collect();
    let slot = |i: usize| slots.get((2 * i + 1) * slots.len() / (2 * count)).copied();
    (0..count).map(|i| slot(i).unwrap_or(from)).collect()
}
