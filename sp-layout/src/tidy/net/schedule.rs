//! Takes a net from its first layout to one whose crossings are square enough to be made exact.

use std::f64::consts::FRAC_PI_4;

use rac_plan::{Cancelled, Stage, Watch};

use super::{Goal, headings, planarise::Net};
use crate::tidy::{
    descent::Descent,
    energy::{Crossing, Energy, Joints, Weights, sector},
    fold::fold,
    plan::pegged_layout,
    space::{Plane, Point, Tree},
};

#[derive(Clone, Copy)]
struct Phase {
    weights: Weights,
    steps: usize,
    /// The phase ends when a step promises less than this fall in energy for each point.
    tolerance: f64,
}

const fn phase(shaping: bool, room: f64, angles: f64, steps: usize, tolerance: f64) -> Phase {
    Phase {
        weights: Weights {
            shaping,
            tautness: 1.0,
            room,
            right_angles: angles,
            slopes: 2.0 * angles,
        },
        steps,
        tolerance,
    }
}

/// Opens the slivers of the first layout, with nothing but the barrier and soft angles.
const INFLATE: Phase = phase(false, 2.0, 1.0, 25, 0.05);
/// Finds the overall shape.
const UNFOLD: Phase = phase(true, 2.0, 2.0, 90, 1e-4);
/// Lets the layout follow its crossings as they turn to their slopes.
const TURN: Phase = phase(true, 2.0, 10.0, 30, 1e-3);
const MAKE_ROOM: Phase = phase(true, 30.0, 100.0, 60, 3e-5);

/// Each round of squaring is this much stiffer than the one before.
const STIFFER: f64 = 12.0;
const ROUNDS: usize = 8;
/// The most that a crossing may turn in one phase, in radians.
const TURN_AT_ONCE: f64 = 1.0;
/// How far making the crossings exact may move a point, as a share of the narrowest gap.
const POLISHED: f64 = 0.003;
const SKETCHED: f64 = 0.03;

/// A descent that stalls at an error below this may still be made exact.
const NEARLY_SQUARE: f64 = 1e-4;
/// A net with more points gets fewer steps in each phase, down to this share.
const FULL_STEPS_UP_TO: f64 = 1500.0;
const LEAST_STEPS: f64 = 0.4;

/// What may be done to a net before its crossings are squared. Each allows those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Liberty {
    None,
    /// The blocks at each cut vertex are ordered and flipped for balance.
    Rearrange,
    /// A long layout is folded into rows.
    Fold,
}

/// The points of a net that has a link, or `None` if the descent stalls.
pub fn lay_out(
    net: &Net,
    goal: Goal,
    liberty: Liberty,
    watch: Watch,
) -> Result<Option<Vec<Point>>, Cancelled> {
    let component = net.component();
    let frame = net.frame(&component, liberty >= Liberty::Rearrange);
    let Some(start) = pegged_layout(net.size, &frame) else {
        return Ok(None);
    };
    let mut energy = match goal.polish {
        true => Energy::with_springs(&component, net.all_springs(&frame), Some(&frame.outline)),
        false => Energy::with_springs(&component, net.link_springs(&frame), None),
    };
    energy.joints = oriented(net.joints.clone(), &start);
    let mut descent = Descent::new(energy, start);

    if goal.polish {
        INFLATE.run(&mut descent, watch.part(0.0, 0.1))?;
        UNFOLD.run(&mut descent, watch.part(0.1, 0.5))?;
        if liberty == Liberty::Fold {
            descent = fold(descent, &frame);
        }
    }
    if goal.axis_parallel && !net.joints.crossings.is_empty() {
        if !goal.polish {
            INFLATE.run(&mut descent, watch.part(0.0, 0.5))?;
        }
        let (energy, mut points) = descent.finish();
        face_diagonals(&mut points, &energy.joints);
        descent = Descent::new(energy, points);
        if !turn_to_slopes(net, &mut descent, goal, watch.part(0.5, 0.6))? {
            return Ok(None);
        }
    }
    let (mut phase, enough) = match goal.polish {
        true => (MAKE_ROOM, POLISHED),
        false => (phase(false, 2.0, 20.0, 40, 1e-2), SKETCHED),
    };
    let mut last_error = f64::INFINITY;
    for round in 0..ROUNDS {
        let done = |round: usize| 1.0 - 0.4 / (1 << round) as f64;
        phase.run(&mut descent, watch.part(done(round), done(round + 1)))?;
        let points = descent.points().to_vec();
        let error = descent.energy_mut().joints.error(&points);
        if error < enough && error < enough * narrowness(net, &points) {
            return Ok(Some(points));
        }
        if round > 2 && error > 0.9 * last_error {
            break;
        }
        last_error = error;
        phase.weights.right_angles *= STIFFER;
        phase.weights.slopes *= STIFFER;
        phase.tolerance = phase.tolerance.max(3e-4);
    }
    Ok((last_error < NEARLY_SQUARE).then(|| descent.finish().1))
}

impl Phase {
    fn run(&self, descent: &mut Descent, watch: Watch) -> Result<(), Cancelled> {
        descent.forget();
        let size = descent.points().len() as f64;
        let share = (FULL_STEPS_UP_TO / size).sqrt().clamp(LEAST_STEPS, 1.0);
        let (steps, enough) = (share * self.steps as f64, self.tolerance * size);
        for step in 0..steps as usize {
            watch.report(Stage::Placing, step as f64 / steps)?;
            let fall = descent.step(self.weights);
            if fall.is_none_or(|fall| fall < enough) {
                break;
            }
        }
        Ok(())
    }
}

/// The joints with their arms anticlockwise in `points`, where some blocks are flipped.
fn oriented(mut joints: Joints, points: &[Point]) -> Joints {
    for crossing in &mut joints.crossings {
        let [a, b, c, _] = crossing.arms.map(|v| points[v] - points[crossing.centre]);
        if sector(a, b) > sector(a, c) {
            crossing.arms.reverse();
        }
    }
    joints
}

/// The narrowest gap, in lengths of the longest link.
fn narrowness(net: &Net, points: &[Point]) -> f64 {
    let drawn = &net.links[..net.links.len() - net.spokes];
    let lengths = drawn.iter().map(|&[a, b]| points[a] - points[b]);
    let longest = lengths.map(Point::length).fold(0.0, f64::max);
    let gap = Tree::new(points).least_gap(points, &net.links);
    gap.map_or(1.0, |gap| gap / longest)
}

/// Turns the layout so that its crossed edges are, on average, nearest to slopes ±1.
fn face_diagonals(points: &mut [Point], joints: &Joints) {
    // Four times the angle is the same for all four arms of a cross.
    let arms = joints
        .crossings
        .iter()
        .flat_map(|c| c.arms.map(|v| [c.centre, v]));
    let fourfold = |[a, b]: [usize; 2]| Point::at_angle(4.0 * (points[b] - points[a]).bearing());
    let mean: Point = arms.map(fourfold).sum();
    let axis = Point::at_angle(mean.bearing() / 4.0 - FRAC_PI_4);
    points.iter_mut().for_each(|p| *p = p.seen_along(axis));
}

/// Gives each crossing its heading, by stages where it has far to turn. False if none fit.
fn turn_to_slopes(
    net: &Net,
    descent: &mut Descent,
    goal: Goal,
    watch: Watch,
) -> Result<bool, Cancelled> {
    let points = descent.points().to_vec();
    let Some(turns) = headings::turns(net, &descent.energy_mut().joints, &points) else {
        return Ok(false);
    };
    let furthest = turns.iter().map(|turn| turn.abs()).fold(0.0, f64::max);
    let stages = (furthest / TURN_AT_ONCE).ceil().max(1.0);
    let mut phase = TURN;
    phase.weights.shaping = goal.polish;
    for stage in 1..=stages as usize {
        let share = stage as f64 / stages;
        let joints = &mut descent.energy_mut().joints;
        let heading = |(crossing, turn): (&Crossing, &f64)| {
            let arm = points[crossing.arms[0]] - points[crossing.centre];
            Point::at_angle(arm.bearing() + share * turn)
        };
        joints.headings = joints.crossings.iter().zip(&turns).map(heading).collect();
        phase.run(descent, watch.part(share - 1.0 / stages, share))?;
    }
    Ok(true)
}
