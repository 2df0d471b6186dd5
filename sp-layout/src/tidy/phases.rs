//! The optimiser's phases, which take a component from its first layout to a tidy one.
//!
//! No phase changes which edges cross or which vertices lie on the outer cell.

use std::f64::consts::FRAC_PI_4;

use rac_plan::{Cancelled, Stage, Watch};

use super::{
    descent::Descent,
    energy::{Energy, Weights},
    fold::fold,
    page,
    plan::{Component, Frame, pegged_layout},
    space::{Plane, Point},
};

/// How a component is laid out.
pub enum Method {
    /// Crossed edges take any slopes.
    Free,
    /// The layout unfolds freely, and then each kite is turned to slopes ±1.
    TurnKites,
    /// From these points, whose crossed edges have slopes ±1 and keep them.
    KeepSlopes(Vec<Point>),
}

struct Phase {
    weights: Weights,
    usual_steps: usize,
    /// The phase ends when a step promises less than this fall in energy for each vertex.
    tolerance: f64,
    /// The progress that it reports at its start and end.
    span: [f64; 2],
}

/// A phase may take this many times its usual steps, but only while each promises the fall in
/// energy for each vertex that is `FAR_FROM_DONE`.
const OVERTIME: usize = 3;
const FAR_FROM_DONE: f64 = 0.05;

/// Opens the slivers of a large first layout, with nothing but the barrier. Among slivers, any
/// other force would allow only tiny steps.
const INFLATE: Phase = Phase {
    weights: Weights {
        shaping: false,
        right_angles: 0.0,
        ..UNFOLD.weights
    },
    usual_steps: 15,
    tolerance: FAR_FROM_DONE,
    span: [0.0, 0.1],
};

/// Smaller components have no slivers to speak of.
const INFLATE_FROM: usize = 300;

/// Finds the overall shape. Barrier and angles are soft, so that steps are long.
const UNFOLD: Phase = Phase {
    weights: Weights {
        shaping: true,
        tautness: 1.05,
        room: 2.0,
        right_angles: 2.0,
        slopes: 20.0,
    },
    usual_steps: 90,
    tolerance: 3e-5,
    span: [0.1, 0.5],
};

/// Lets the layout follow its kites as they turn to their slopes.
const TURN_KITES: Phase = Phase {
    usual_steps: 40,
    span: [0.5, 0.6],
    ..UNFOLD
};

/// Gives each vertex its clearance, and each crossing nearly its angle.
const MAKE_ROOM: Phase = Phase {
    weights: Weights {
        shaping: true,
        tautness: 1.0,
        room: 30.0,
        right_angles: 100.0,
        slopes: 300.0,
    },
    usual_steps: 45,
    tolerance: 1e-5,
    span: [0.6, 0.85],
};

/// Each stiffens the crossings further, until they are square enough to be snapped.
const SQUARE: [Phase; 4] = [
    square(3e3, [0.85, 0.9]),
    square(1e5, [0.9, 0.94]),
    square(3e6, [0.94, 0.97]),
    square(1e8, [0.97, 1.0]),
];

/// How far, in edge lengths, a kite's corner may be from where an exact crossing would have it.
const SQUARE_ENOUGH: f64 = 1e-3;

const fn square(weight: f64, span: [f64; 2]) -> Phase {
    Phase {
        weights: Weights {
            right_angles: weight,
            slopes: weight,
            ..MAKE_ROOM.weights
        },
        usual_steps: 15,
        tolerance: 1e-4,
        span,
    }
}

/// From this size on a phase also ends when its steps achieve little. The last refinements take
/// as long as all before them, and in so large a picture nobody sees them.
const HASTY_FROM: usize = 1000;
/// That fall in energy for each vertex and step, which holds in full from `HASTIEST_FROM` vertices.
const SLOW_PACE: f64 = 0.004;
const HASTIEST_FROM: f64 = 5000.0;
/// The `SQUARE_ENOUGH` of such a picture.
const HASTILY_SQUARE: f64 = 0.01;

impl Phase {
    fn run(&self, descent: &mut Descent, watch: Watch) -> Result<(), Cancelled> {
        self.run_until(descent, watch, |_| false)
    }

    fn run_until(
        &self,
        descent: &mut Descent,
        watch: Watch,
        is_done: impl Fn(&Descent) -> bool,
    ) -> Result<(), Cancelled> {
        descent.forget();
        let is_hasty = descent.points().len() >= HASTY_FROM;
        let size = descent.points().len() as f64;
        let slow = SLOW_PACE * size * (size / HASTIEST_FROM).min(1.0);
        let mut history = Vec::new();
        let watch = watch.part(self.span[0], self.span[1]);
        for step in 0..OVERTIME * self.usual_steps {
            watch.report(Stage::Placing, step as f64 / self.usual_steps as f64)?;
            let enough = if step < self.usual_steps {
                self.tolerance
            } else {
                FAR_FROM_DONE
            };
            let Some(fall) = descent.step(self.weights) else {
                break;
            };
            if fall < enough * size {
                break;
            }
            if is_hasty {
                history.push([descent.last_fall(), descent.least_room()]);
                if room_is_steady(&history, 2) && is_done(descent)
                    || fall < FAR_FROM_DONE * size && idles(&history, slow)
                {
                    break;
                }
            }
        }
        Ok(())
    }
}

/// Whether the last few steps, each with its fall and the least room after it, achieved little.
/// One cramped vertex hardly shows in the energy, but it does in the picture.
fn idles(history: &[[f64; 2]], slow: f64) -> bool {
    let falls = history.iter().rev().take(3).map(|step| step[0]);
    room_is_steady(history, 4) && falls.sum::<f64>() < 3.0 * slow
}

fn room_is_steady(history: &[[f64; 2]], steps: usize) -> bool {
    let last = history.windows(steps).next_back();
    last.is_some_and(|last| {
        last.iter()
            .all(|step| (step[1] / last[0][1] - 1.0).abs() < 0.04)
    })
}

/// The component's layout, turned to fit a page.
pub fn lay_out(
    component: &Component,
    method: Method,
    watch: Watch,
) -> Result<Option<Vec<Point>>, Cancelled> {
    if component.size <= 2 {
        let line = (0..component.size).map(|v| Point::new(v as f64, 0.0));
        watch.report(Stage::Placing, 1.0)?;
        return Ok(Some(line.collect()));
    }
    let frame = Frame::new(component);
    let mut energy = Energy::new(component, &frame);
    let slopes_are_free = matches!(method, Method::Free);
    let turns_kites = matches!(method, Method::TurnKites);
    let start = match method {
        Method::Free | Method::TurnKites => match pegged_layout(component.size, &frame) {
            Some(points) => points,
            None => return Ok(None),
        },
        Method::KeepSlopes(points) => {
            energy.hold_slopes(&points);
            points
        }
    };

    let mut descent = Descent::new(energy, start);
    if component.size >= INFLATE_FROM {
        INFLATE.run(&mut descent, watch)?;
    }
    UNFOLD.run(&mut descent, watch)?;
    if slopes_are_free {
        descent = fold(descent, &frame);
    }
    if turns_kites {
        let (mut energy, mut points) = descent.finish();
        face_diagonals(&mut points, &component.kites);
        energy.hold_slopes(&points);
        descent = Descent::new(energy, points);
        TURN_KITES.run(&mut descent, watch)?;
    }
    if component.size >= HASTY_FROM {
        let points = descent.points().to_vec();
        descent.energy_mut().stiffen_large_kites(&points);
    }
    MAKE_ROOM.run(&mut descent, watch)?;
    let enough = match component.size >= HASTY_FROM {
        true => HASTILY_SQUARE,
        false => SQUARE_ENOUGH,
    };
    let is_square = |descent: &Descent| descent.skew() <= enough;
    for phase in &SQUARE {
        if !is_square(&descent) {
            phase.run_until(&mut descent, watch, is_square)?;
        }
    }

    let (_, mut points) = descent.finish();
    if slopes_are_free {
        page::turn(&mut points, &component.edges);
    }
    page::lay_flat(&mut points);
    watch.report(Stage::Placing, 1.0)?;
    Ok(Some(points))
}

/// Turns the layout so that its crossed edges are, on average, nearest to slopes ±1.
fn face_diagonals(points: &mut [Point], kites: &[[usize; 4]]) {
    // Four times the angle is the same for all four arms of a cross.
    let fourfold =
        |&[u, _, w, _]: &[usize; 4]| Point::at_angle(4.0 * (points[w] - points[u]).bearing());
    let mean: Point = kites.iter().map(fourfold).sum();
    let axis = Point::at_angle(mean.bearing() / 4.0 - FRAC_PI_4);
    points.iter_mut().for_each(|p| *p = p.seen_along(axis));
}
