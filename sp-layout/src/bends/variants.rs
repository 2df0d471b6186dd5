//! Draws other plans for the same ring order, and keeps the most readable drawing.

use rac_plan::{Cancelled, Watch};
use rac_verify::Drawing;

use super::draft::Draft;
use crate::tidy::clearance;

/// The vertices and crossings in all the plans that are tried, and the most plans.
const VARIANT_POINTS: u64 = 800;
const MOST_VARIANTS: u64 = 8;
/// The most symmetries that are tried. The first is tried up to so many crossings: beyond them, the
/// descent runs out of steps before a symmetric plan has unfolded.
const MOST_SYMMETRIES: u64 = 2;
const MOST_SYMMETRIC_CROSSINGS: u64 = 1_500;
/// With this clearance, only a symmetry is worth another try.
const AMPLE_CLEARANCE: f64 = 0.45;

struct Judged {
    drawing: Drawing,
    clearance: f64,
    merit: f64,
}

/// The best of `first`, which the draft gave as it stands, and the drawings of its variants.
pub fn best(
    draft: &mut Draft,
    first: Drawing,
    crossings: u64,
    watch: Watch,
) -> Result<Drawing, Cancelled> {
    let variants = VARIANT_POINTS / (first.vertex_count() as u64 + crossings);
    // A picture that repeats one part is taken in as many times sooner.
    let judge = |drawing: Drawing, repeats: u32| {
        let clearance = clearance(&drawing).unwrap_or(1.0);
        let clutter = (1 + crossings + drawing.bend_count() as u64) as f64;
        Judged {
            merit: f64::from(repeats) * clearance / (clutter * clutter * clutter),
            clearance,
            drawing,
        }
    };
    let mut best = judge(first, 1);
    let challenger = |draft: &Draft, best: &Judged| {
        let repeats = draft.routing.symmetry.map_or(1, |group| group.order());
        let other = draft.attempt(watch)?.map(|other| judge(other, repeats));
        Ok(other.filter(|other| other.merit > best.merit))
    };

    let mut is_symmetric = false;
    let least = u64::from(crossings <= MOST_SYMMETRIC_CROSSINGS);
    let most = variants.clamp(least, MOST_SYMMETRIES) as usize;
    for symmetry in draft.symmetries().into_iter().take(most) {
        draft.routing.symmetry = Some(symmetry);
        if let Some(better) = challenger(draft, &best)? {
            (best, is_symmetric) = (better, true);
        }
    }
    draft.routing.symmetry = None;
    for variant in 1..variants.min(MOST_VARIANTS) {
        if is_symmetric || best.clearance >= AMPLE_CLEARANCE {
            break;
        }
        draft.routing.variant = variant as u32;
        best = challenger(draft, &best)?.unwrap_or(best);
    }
    Ok(best.drawing)
}
