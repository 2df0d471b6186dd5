//! The optimiser's phases, which take a component from its first layout to a tidy one.

use std::f64::consts::FRAC_PI_4;

use super::{
    descent::Descent,
    energy::{Energy, Weights},
    knob, page,
    plan::{Component, Frame, pegged_layout},
    space::Point,
};

/// How a component is laid out.
pub enum Method {
    /// Crossed edges take any slopes.
    Free,
    /// As `Free`, and then each kite is turned to slopes ±1.
    TurnKites,
    /// From these points, whose crossed edges have slopes ±1 and keep them.
    KeepSlopes(Vec<Point>),
}

struct Phase {
    weights: Weights,
    most_steps: usize,
    /// The phase ends when a step promises less than this fall in energy for each vertex.
    tolerance: f64,
}

fn phase(room: f64, right_angles: f64, slopes: f64, most_steps: f64, tolerance: f64) -> Phase {
    Phase {
        weights: Weights {
            room,
            right_angles,
            slopes,
        },
        most_steps: most_steps as usize,
        tolerance,
    }
}

/// Runs phases in turn, and reports progress within `span`.
fn run(descent: &mut Descent, phases: &[Phase], span: [f64; 2], progress: &dyn Fn(f64)) {
    let total: usize = phases.iter().map(|phase| phase.most_steps).sum();
    let mut done = 0;
    for phase in phases {
        descent.forget();
        let enough = phase.tolerance * descent.points.len() as f64;
        for step in done..done + phase.most_steps {
            progress(span[0] + (span[1] - span[0]) * step as f64 / total as f64);
            if descent.step(phase.weights).is_none_or(|fall| fall < enough) {
                break;
            }
        }
        done += phase.most_steps;
    }
}

/// The component's layout, turned to fit a page.
pub fn lay_out(
    component: &Component,
    method: Method,
    progress: &dyn Fn(f64),
) -> Option<Vec<Point>> {
    if component.size <= 2 {
        return Some(
            (0..component.size)
                .map(|v| Point::new(v as f64, 0.0))
                .collect(),
        );
    }
    let frame = Frame::new(component);
    let energy = Energy::new(component, &frame);
    let (r1, r2) = (knob("R1", 2.0), knob("R2", 30.0));
    let unfold = |s| phase(r1, knob("A1", 2.0), s, knob("N1", 120.0), knob("T1", 1e-4));
    let make_room = |s| phase(r2, knob("A2", 100.0), s, knob("N2", 60.0), knob("T2", 1e-5));
    let square = [
        phase(r2, 3e3, 1e4, 15.0, 1e-4),
        phase(r2, 1e5, 1e6, 15.0, 1e-4),
    ];
    let mut descent;
    if let Method::KeepSlopes(points) = method {
        descent = Descent::new(energy, points);
        descent.hold_slopes();
        run(
            &mut descent,
            &[unfold(30.0), make_room(300.0)],
            [0.0, 0.9],
            progress,
        );
    } else {
        descent = Descent::new(energy, pegged_layout(component.size, &frame)?);
        run(&mut descent, &[unfold(0.0)], [0.0, 0.5], progress);
        if matches!(method, Method::TurnKites) && !component.kites.is_empty() {
            face_diagonals(&mut descent.points, &component.kites);
            descent.hold_slopes();
            run(
                &mut descent,
                &[phase(r1, 2.0, 10.0, 40.0, 1e-4)],
                [0.5, 0.65],
                progress,
            );
        }
        run(&mut descent, &[make_room(300.0)], [0.65, 0.9], progress);
    }
    if !component.kites.is_empty() {
        run(&mut descent, &square, [0.9, 1.0], progress);
    }
    if descent.energy.headings.is_empty() {
        page::turn(&mut descent.points, &component.edges);
    }
    page::lay_flat(&mut descent.points);
    Some(descent.points)
}

/// Turns the layout so that its crossed edges are, on average, nearest to slopes ±1.
fn face_diagonals(points: &mut [Point], kites: &[[usize; 4]]) {
    // Four times an angle is the same for all four arms of a cross.
    let fourfold =
        |&[u, _, w, _]: &[usize; 4]| Point::at_angle(4.0 * (points[w] - points[u]).angle());
    let mean = kites
        .iter()
        .map(fourfold)
        .fold(Point::ZERO, |sum, next| sum + next);
    let axis = Point::at_angle(mean.angle() / 4.0 - FRAC_PI_4);
    points.iter_mut().for_each(|p| *p = p.seen_along(axis));
}
