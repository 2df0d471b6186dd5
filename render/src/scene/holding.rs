//! Shapes with their labels inside, and the scale at which they fit.

use super::{
    bodies::{Body, RING_RADIUS},
    clutter::Clutter,
    scale::Scale,
};
use crate::{
    figure::Figure,
    geometry::{Plane, Point, distance_to_segment},
    style::Shape,
    text::Paragraph,
};

/// From a shape to any other, or to an edge that is not its own.
const MARGIN: f64 = 7.0;
/// What stays visible of a piece of an edge, for each end of it that is a vertex, and as much again
/// for each of its labels.
const STUB: f64 = 13.0;
/// If fewer of the shapes can hold their labels, none does.
const LEAST_SHARE: f64 = 0.85;
const GROWTH: f64 = 1.08;
const MOST_VERTICES: usize = 1_500;
/// Circles are as large as the largest, unless that is this many times what they need.
const EVEN_CIRCLES: f64 = 1.5;

/// The least scale at which shapes hold their labels, and the vertices that do, with their bodies.
pub(super) fn holders(
    figure: &Figure,
    labels: &[Paragraph],
    font_size: f64,
    scale: &Scale,
) -> (f64, Vec<(usize, Body)>) {
    let wanted = wanted(figure, labels, font_size);
    let mut enough = None;
    let mut factor = scale.wanted;
    while !wanted.is_empty() && factor <= scale.most.max(scale.wanted) {
        let fitting = fitting(figure, &wanted, factor);
        if fitting.len() == wanted.len() {
            return (factor, fitting);
        }
        if enough.is_none() && fitting.len() as f64 >= LEAST_SHARE * wanted.len() as f64 {
            enough = Some((factor, fitting));
        }
        factor *= GROWTH;
    }
    enough.unwrap_or((scale.wanted, Vec::new()))
}

fn wanted(figure: &Figure, labels: &[Paragraph], font_size: f64) -> Vec<(usize, Body)> {
    let body = |(vertex, label): (usize, &Paragraph)| {
        let look = figure.look(vertex).filter(|look| look.size.is_none())?;
        let shape = look.shape.filter(|&shape| shape != Shape::Point)?;
        let body = Body::around(shape, label.size(font_size), font_size);
        (!label.is_empty() && labels.len() <= MOST_VERTICES).then_some((vertex, body))
    };
    let mut all: Vec<(usize, Body)> = labels.iter().enumerate().filter_map(body).collect();
    for shape in [Shape::Circle, Shape::DoubleCircle] {
        let mut circles: Vec<&mut Body> = all.iter_mut().map(|(_, body)| body).collect();
        circles.retain(|body| body.shape == shape);
        let largest = circles.iter().map(|body| body.half.x).fold(0.0, f64::max);
        for body in circles {
            if largest <= EVEN_CIRCLES * body.half.x {
                body.half = Point::splat(largest);
            }
        }
    }
    all
}

fn fitting(figure: &Figure, wanted: &[(usize, Body)], scale: f64) -> Vec<(usize, Body)> {
    let points: Vec<Point> = figure.points.iter().map(|&p| p * scale).collect();
    let mut bodies = vec![Body::marker(None, 1.0); figure.vertex_count()];
    for &(vertex, body) in wanted {
        bodies[vertex] = body;
    }
    let mut clutter = Clutter::new(&points, &bodies);
    let mut fits = vec![true; points.len()];
    for (piece, ends) in (0..).zip(figure.pieces()) {
        let [a, b] = figure.segment(&points, piece);
        clutter.add([[a, b]], None);
        let ends = ends.map(|end| end as usize);
        let link = figure.links.get(&figure.edge_of(piece));
        let stub = STUB * (1 + link.map_or(0, |link| link.notes.len())) as f64;
        let taken = |end: usize, toward: Point| {
            (bodies.get(end)).map_or(0.0, |body| body.reach(toward.unit()) + stub)
        };
        if ends[0] != ends[1] && taken(ends[0], b - a) + taken(ends[1], a - b) > a.distance(b) {
            ends.into_iter().for_each(|end| fits[end] = false);
        }
    }
    let mut fitting = wanted.to_vec();
    fitting.retain(|&(vertex, _)| fits[vertex] && is_clear(vertex, &clutter));
    fitting
}

fn is_clear(vertex: usize, clutter: &Clutter) -> bool {
    let (centre, body) = (clutter.points[vertex], clutter.bodies[vertex]);
    let (area, half) = (
        body.area(centre).grown(MARGIN),
        body.half + Point::splat(MARGIN),
    );
    let touches = |segment: [Point; 2]| match body.is_round() || body.shape == Shape::Diamond {
        true => distance_to_segment(Point::ZERO, segment.map(|p| (p - centre).over(half))) < 1.0,
        false => area.meets(segment),
    };
    let mut lines = clutter.lines_near(area).map(|line| line.segment);
    let mut others = clutter.vertices_near(area.grown(RING_RADIUS));
    lines.all(|segment| segment.contains(&centre) || !touches(segment))
        && others.all(|v| v == vertex || !area.overlaps(clutter.bodies[v].area(clutter.points[v])))
}
