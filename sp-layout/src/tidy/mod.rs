//! Drawings that people can read: even edge lengths and room round every vertex, with crossings
//! that are still exactly right angles.
//!
//! Each component gets a first layout with the right crossings, which an optimiser improves
//! without ever moving a vertex through an edge. The components are then packed, rounded to
//! integers and verified exactly. A graph gets the same drawing on every run and machine.

mod clearance;
mod dampers;
mod descent;
mod energy;
mod memory;
mod page;
mod phases;
mod plan;
mod snap;
mod space;
mod system;

pub use clearance::clearance;
use phases::Method;
use plan::Component;
use rac_verify::Drawing;
use space::Point;

use crate::{Embedding, Graph};

/// The most vertices for which the automatic choice of engine is this one.
pub const AUTO_MAX_VERTICES: usize = 10_000;

/// The most vertices that this engine accepts.
pub const MAX_VERTICES: usize = 50_000;

/// What is asked of the crossed edges.
#[derive(Clone, Copy)]
pub(crate) enum Slopes<'a> {
    Any,
    /// Slopes ±1, with a drawing of the same embedding that has them, if one is known.
    Diagonal(Option<&'a Drawing>),
}

/// A verified drawing with the embedding's crossings, or `None` if none was found. `progress` is
/// told the share of the work done.
pub(crate) fn draw(
    graph: &Graph,
    embedding: &Embedding,
    slopes: Slopes,
    progress: &dyn Fn(f64),
) -> Option<Drawing> {
    // A second attempt starts over, but a progress bar should not.
    let reached = std::cell::Cell::new(0.0_f64);
    let progress = |share: f64| {
        reached.set(reached.get().max(share.min(1.0)));
        progress(reached.get());
    };
    let components = Component::split(graph, embedding);
    let attempt = |method: &dyn Fn(&Component) -> Method| {
        let targets = lay_out_all(&components, embedding, method, &progress)?;
        snap::to_drawing(graph, embedding, &targets, !matches!(slopes, Slopes::Any))
    };
    let drawing = match slopes {
        Slopes::Any => attempt(&|_| Method::Free),
        Slopes::Diagonal(known) => {
            attempt(&|_| Method::TurnKites).or_else(|| attempt(&keeping_slopes(known?, embedding)))
        }
    };
    progress(1.0);
    drawing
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
    progress: &dyn Fn(f64),
) -> Option<Vec<Point>> {
    let order = embedding.order();
    let lay_out = |component: &Component| {
        let done = |share| component.first_rank as f64 + share * component.size as f64;
        let method = if component.kites.is_empty() {
            Method::Free
        } else {
            method(component)
        };
        phases::lay_out(component, method, &|share| {
            progress(done(share) / order.len() as f64)
        })
    };
    let mut layouts: Vec<_> = components.iter().map(lay_out).collect::<Option<_>>()?;
    page::pack(&mut layouts);
    let mut points = vec![Point::ZERO; order.len()];
    for (&v, &point) in order.iter().zip(layouts.iter().flatten()) {
        points[v as usize] = point;
    }
    Some(points)
}
