//! Where each label goes.
//!
//! A label tries spots around its vertex or along its edge and takes the cheapest; later rounds let
//! it move once its neighbours have chosen. Only if every spot close by is bad does it move further
//! off, on a leader line.

mod obstacles;
mod spots;

use obstacles::Obstacles;
pub(super) use spots::{Site, Spot};

use super::clutter::Clutter;
use crate::{figure::Figure, text::Paragraph};

/// Past this many vertices no search is made, and `Labels::Auto` shows none.
pub(super) const MOST_SEARCHED: usize = 12_000;

const ROUNDS: usize = 3;
/// A label whose spot costs no more than this stays there.
const CONTENT: f64 = 0.6;

/// A label that wants a spot.
pub(super) struct Request<'a> {
    pub text: &'a Paragraph,
    pub font_size: f64,
    pub site: Site,
}

pub(super) struct Placer<'a> {
    pub figure: &'a Figure<'a>,
    pub clutter: &'a Clutter<'a>,
    pub requests: &'a [Request<'a>],
    pub font_size: f64,
    /// Whether a label is shown even on top of a vertex or another label.
    pub force: bool,
}

impl Placer<'_> {
    /// A spot for each label that has text and room for it.
    pub fn place(&self) -> Vec<Option<Spot>> {
        let requests = self.requests;
        let has_text = |&label: &usize| !requests[label].text.is_empty();
        if self.figure.vertex_count() > MOST_SEARCHED {
            let first = |label| self.first_spot(&requests[label]);
            return (0..requests.len())
                .map(|label| has_text(&label).then(|| first(label)))
                .collect();
        }
        let mut order: Vec<usize> = (0..requests.len()).filter(has_text).collect();
        order.sort_by(|&a, &b| requests[a].site.turn().total_cmp(&requests[b].site.turn()));
        let mut obstacles = Obstacles::new(self);
        for _ in 0..ROUNDS {
            order.retain(|&label| {
                obstacles.set(label, None);
                let best = self.best_spot(&requests[label], &obstacles);
                obstacles.set(label, best.map(|(_, spot)| spot));
                best.is_some_and(|(cost, _)| cost > CONTENT)
            });
        }
        obstacles.into_spots()
    }

    fn first_spot(&self, request: &Request) -> Spot {
        let mut first = None;
        request.offer(self.clutter, &mut |_, spot| {
            _ = first.get_or_insert_with(spot)
        });
        first.expect("every site offers a spot")
    }

    fn best_spot(&self, request: &Request, obstacles: &Obstacles) -> Option<(f64, Spot)> {
        let mut best: Option<(f64, Spot)> = None;
        request.offer(self.clutter, &mut |base, spot| {
            // The margin keeps rounding from choosing between equal spots.
            let budget = best.map_or(f64::INFINITY, |(least, _)| least - base - 1e-6);
            if budget > 0.0 {
                let spot = spot();
                if let Some(clash) = obstacles.clash(&request.site, &spot, budget) {
                    best = Some((base + clash.cost, Spot { clash, ..spot }));
                }
            }
        });
        best
    }
}
