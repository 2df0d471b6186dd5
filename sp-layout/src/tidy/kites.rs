//! Draws an outer-1-planar embedding. Its crossings are kites, which need no points of their own
//! and are made exact one by one.

use rac_plan::{Cancelled, Embedding, Watch};
use rac_verify::Drawing;

use super::{
    clearance, page,
    phases::{self, Method},
    plan::Component,
    snap,
    space::Point,
};
use crate::graph::Graph;

/// What is asked of the crossed edges.
#[derive(Clone, Copy)]
pub enum Slopes<'a> {
    Any,
    /// Slopes ±1, with a drawing of the same embedding that has them, if one is known.
    Diagonal(Option<&'a Drawing>),
}

/// A verified drawing with the embedding's crossings, or `None` if none was found.
pub fn draw_embedding(
    graph: &Graph,
    embedding: &Embedding,
    slopes: Slopes,
    watch: Watch,
) -> Result<Option<Drawing>, Cancelled> {
    let components = Component::split(graph, embedding);
    let attempt = |method: &dyn Fn(&Component) -> Method| {
        let targets = lay_out_all(&components, embedding, method, watch)?;
        let diagonal = !matches!(slopes, Slopes::Any);
        Ok(targets.and_then(|targets| snap::to_drawing(graph, embedding, &targets, diagonal)))
    };
    let Slopes::Diagonal(known) = slopes else {
        return attempt(&|_| Method::Free);
    };
    match (attempt(&|_| Method::TurnKites)?, known) {
        (None, Some(known)) => attempt(&keeping_slopes(known, embedding)),
        (drawing, _) => Ok(drawing),
    }
}

/// Starts each component from its place in `start`. Turning the kites of a free layout is quicker,
/// but only here are the slopes that they are given known to fit together.
fn keeping_slopes(start: &Drawing, embedding: &Embedding) -> impl Fn(&Component) -> Method {
    let points = clearance::float_points(start);
    move |component| {
        let vertices = &embedding.order()[component.first_rank..][..component.size];
        Method::KeepSlopes(vertices.iter().map(|&v| points[v as usize]).collect())
    }
}

/// Every vertex's place on the page, in edge lengths.
fn lay_out_all(
    components: &[Component],
    embedding: &Embedding,
    method: &dyn Fn(&Component) -> Method,
    watch: Watch,
) -> Result<Option<Vec<Point>>, Cancelled> {
    let order = embedding.order();
    let mut layouts = Vec::with_capacity(components.len());
    for component in components {
        let share = |size: usize| (component.first_rank + size) as f64 / order.len() as f64;
        let method = if component.kites.is_empty() {
            Method::Free
        } else {
            method(component)
        };
        let watch = watch.part(share(0), share(component.size));
        let Some(layout) = phases::lay_out(component, method, watch)? else {
            return Ok(None);
        };
        layouts.push(layout);
    }
    page::pack(&mut layouts);
    let mut points = vec![Point::ZERO; order.len()];
    for (&v, &point) in order.iter().zip(layouts.iter().flatten()) {
        points[v as usize] = point;
    }
    Ok(Some(points))
}
