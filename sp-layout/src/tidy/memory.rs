//! L-BFGS: learns from the last steps the curvature that the sparse matrix leaves out.

use std::collections::VecDeque;

use super::{
    space::{Point, add_scaled, inner},
    system::System,
};

const STEPS_REMEMBERED: usize = 6;

struct Step {
    moved: Vec<Point>,
    gradient_change: Vec<Point>,
    product: f64,
}

#[derive(Default)]
pub struct Memory {
    /// The newest first.
    steps: VecDeque<Step>,
    /// The gradient before the step under way, and that step.
    under_way: Option<(Vec<Point>, Vec<Point>)>,
}

impl Memory {
    pub fn depart(&mut self, gradient: Vec<Point>, moved: Vec<Point>) {
        self.under_way = Some((gradient, moved));
    }

    pub fn arrive(&mut self, gradient: &[Point]) {
        let Some((before, moved)) = self.under_way.take() else {
            return;
        };
        let gradient_change: Vec<Point> =
            gradient.iter().zip(before).map(|(&g, b)| g - b).collect();
        let product = inner(&moved, &gradient_change);
        // Negative curvature would turn later steps uphill.
        if product > 0.0 {
            self.steps.truncate(STEPS_REMEMBERED - 1);
            self.steps.push_front(Step {
                moved,
                gradient_change,
                product,
            });
        } else {
            self.forget();
        }
    }

    /// Returns whether there was anything to forget.
    pub fn forget(&mut self) -> bool {
        !std::mem::take(self).steps.is_empty()
    }

    /// The quasi-Newton step, by the two-loop recursion round the factored `curvature`.
    pub fn direction(&self, gradient: &[Point], curvature: &mut System) -> Option<Vec<Point>> {
        let mut direction: Vec<Point> = gradient.iter().map(|&g| -g).collect();
        let mut shares = [0.0; STEPS_REMEMBERED];
        for (step, share) in self.steps.iter().zip(&mut shares) {
            *share = inner(&step.moved, &direction) / step.product;
            add_scaled(&mut direction, -*share, &step.gradient_change);
        }
        curvature.solve(&mut direction)?;
        for (step, share) in self.steps.iter().zip(shares).rev() {
            let back = inner(&step.gradient_change, &direction) / step.product;
            add_scaled(&mut direction, share - back, &step.moved);
        }
        Some(direction)
    }
}
