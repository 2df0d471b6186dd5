//! The optimiser's phases, which take a component from its first layout to a tidy one.
//!
//! No phase changes which edges cross or which vertices lie on the outer cell.

use std::f64::consts::FRAC_PI_4;

use rac_plan::{Cancelled, Stage, Watch};

use super::{
    descent::Descent,
    energy::{Energy, Weights},
    fold::fold,
    large::{self, Pace, is_large},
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
    /// Whether a large layout [stiffens](large::stiffen) as it goes.
    stiffens: bool,
    /// The progress that it reports at its start and end.
    span: [f64; 2],
}

/// A phase may take this many times its usual steps, but only while each promises the fall in
/// energy for each vertex that is `FAR_FROM_DONE`.
const OVERTIME: usize = 3;
const FAR_FROM_DONE: f64 = 0.05;
/// A shaping phase of a large layout goes on, however slowly, while it promises this much.
const STUCK: f64 = 0.3;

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
    stiffens: false,
    span: [0.0, 0.1],
};

/// Smaller components have no slivers to speak of.
const INFLATE_FROM: usize = 300;
/// By then most slivers of a large one are open, and the thinnest can open as it unfolds.
const LARGE_INFLATE_STEPS: usize = 7;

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
    stiffens: true,
    span: [0.1, 0.5],
};

/// Lets the layout follow its kites as they turn to their slopes.
const TURN_KITES: Phase = Phase {
    usual_steps: 40,
    stiffens: false,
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
    stiffens: false,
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
const LARGE_SQUARE_ENOUGH: f64 = 0.01;
/// The share of its room that each vertex of a large layout must have for it to need no rest.
const ROOMY_ENOUGH: f64 = 0.85;

const fn square(weight: f64, span: [f64; 2]) -> Phase {
    Phase {
        weights: Weights {
            right_angles: weight,
            slopes: weight,
            ..MAKE_ROOM.weights
        },
        usual_steps: 15,
        tolerance: 1e-4,
        stiffens: false,
        span,
    }
}

/// The phase without the forces that keep a large layout creeping, and so colliding, while its
/// crossings square up and its last cramped vertices get their room.
const fn resting(phase: &Phase) -> Phase {
    Phase {
        weights: Weights {
            shaping: false,
            room: 10.0,
            ..phase.weights
        },
        ..*phase
    }
}

impl Phase {
    fn run(&self, descent: &mut Descent, watch: Watch) -> Result<(), Cancelled> {
        self.run_until(descent, watch, |_| false)
    }

    /// Only a large layout is asked whether it `is_done`.
    fn run_until(
        &self,
        descent: &mut Descent,
        watch: Watch,
        is_done: impl Fn(&Descent) -> bool,
    ) -> Result<(), Cancelled> {
        descent.forget();
        let may_hurry = is_large(descent.points().len());
        let size = descent.points().len() as f64;
        let mut pace = Pace::default();
        let watch = watch.part(self.span[0], self.span[1]);
        for step in 0..OVERTIME * self.usual_steps {
            watch.report(Stage::Placing, step as f64 / self.usual_steps as f64)?;
            let enough = if step < self.usual_steps {
                self.tolerance
            } else {
                FAR_FROM_DONE
            };
            let weights = match may_hurry && self.stiffens {
                true => large::stiffen(descent, self.weights, step),
                false => self.weights,
            };
            let Some(fall) = descent.step(weights) else {
                break;
            };
            if fall < enough * size {
                break;
            }
            if may_hurry {
                pace.record(descent.last_fall(), descent.least_room());
                // Shaping brings ever new collisions, so cramped vertices wait for a later phase.
                let may_rest = match weights.shaping {
                    true => fall < STUCK * size,
                    false => fall < FAR_FROM_DONE * size && pace.is_steady(),
                };
                if may_rest && pace.idles(size) || is_done(descent) {
                    break;
                }
            }
        }
        Ok(())
    }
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
        INFLATE.run_until(&mut descent, watch, |d| d.steps() >= LARGE_INFLATE_STEPS)?;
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
    settle(&mut descent, watch)?;

    let (_, mut points) = descent.finish();
    if slopes_are_free {
        page::turn(&mut points, &component.edges, &[]);
    }
    page::lay_flat(&mut points);
    watch.report(Stage::Placing, 1.0)?;
    Ok(Some(points))
}

/// Takes an unfolded layout to one with room round its vertices and square crossings.
fn settle(descent: &mut Descent, watch: Watch) -> Result<(), Cancelled> {
    if is_large(descent.points().len()) {
        return settle_large(descent, watch);
    }
    MAKE_ROOM.run(descent, watch)?;
    for phase in &SQUARE {
        if descent.skew() <= SQUARE_ENOUGH {
            break;
        }
        phase.run(descent, watch)?;
    }
    Ok(())
}

fn settle_large(descent: &mut Descent, watch: Watch) -> Result<(), Cancelled> {
    descent.stiffen_large_kites();
    MAKE_ROOM.run(descent, watch)?;
    let is_square = |descent: &Descent| descent.skew() <= LARGE_SQUARE_ENOUGH;
    let is_done = |descent: &Descent| is_square(descent) && descent.least_room() >= ROOMY_ENOUGH;
    for (round, phase) in SQUARE.iter().enumerate() {
        // Stiffer angles make no more room.
        if is_done(descent) || round > 0 && is_square(descent) {
            break;
        }
        resting(phase).run_until(descent, watch, is_done)?;
    }
    Ok(())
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
