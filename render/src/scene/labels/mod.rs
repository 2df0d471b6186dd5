//! Where each label goes.
//!
//! A label tries spots around its vertex or along its edge and takes the cheapest; later rounds let
//! it move once its neighbours have chosen. Only if every spot close by is bad does it move further
//! off, on a leader line.

mod obstacles;
mod quota;
mod spots;

use obstacles::Obstacles;
pub(super) use spots::{Site, Spot};

use super::clutter::Clutter;
use crate::{figure::Figure, text::Paragraph};

/// Past this many vertices no search is made, and `Labels::Auto` shows none.
pub(super) const MOST_SEARCHED: usize = 12_000;

/// Past this many vertices a picture is seen whole for its shape before it is read.
const MOST_READ: usize = 800;

const ROUNDS: usize = 3;
const MOST_PUSHED: usize = 5;
/// A label whose spot costs no more than this stays there.
const CONTENT: f64 = 0.6;

/// Whether the labels have to give way to the graph's shape.
pub(super) fn is_overview(figure: &Figure) -> bool {
    (MOST_READ + 1..=MOST_SEARCHED).contains(&figure.vertex_count())
}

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
        if is_overview(self.figure) && !self.force {
            let within = quota::within_quota(self.figure, self.clutter.points, requests);
            order.retain(|&label| within[label]);
        }
        order.sort_by(|&a, &b| requests[a].site.turn().total_cmp(&requests[b].site.turn()));
        let mut obstacles = Obstacles::new(self);
        let mut leaves = order.clone();
        leaves.retain(|&label| requests[label].site.is_leaf());
        for _ in 0..ROUNDS {
            order.retain(|&label| {
                let cost = self.settle(label, &mut obstacles);
                cost.is_some_and(|cost| cost > CONTENT)
            });
        }
        for leaf in leaves.into_iter().filter(|_| !is_overview(self.figure)) {
            if obstacles.spot(leaf).is_none_or(|spot| spot.clash.edge) {
                self.push_in(leaf, &mut obstacles);
            }
        }
        obstacles.into_spots()
    }

    /// Moves a label to its best spot, if it has one, and tells the cost.
    fn settle(&self, label: usize, obstacles: &mut Obstacles) -> Option<f64> {
        obstacles.set(label, None);
        let best = self.best_spot(&self.requests[label], obstacles);
        obstacles.set(label, best.map(|(_, spot)| spot));
        best.map(|(cost, _)| cost)
    }

    /// Lets a label choose before those in its way, if that leaves fewer of them on an edge or
    /// without a spot. Round a hub, this stacks the labels where the leaves stand side by side.
    fn push_in(&self, label: usize, obstacles: &mut Obstacles) {
        let wanted = self.first_spot(&self.requests[label]).area;
        let mut group = obstacles.labels_on(wanted.grown(self.font_size));
        group.retain(|&other| other != label);
        if group.len() > MOST_PUSHED {
            return;
        }
        group.insert(0, label);
        let spots =
            |obstacles: &Obstacles| Vec::from_iter(group.iter().map(|&l| obstacles.spot(l)));
        let trouble = |spots: &[Option<Spot>]| spots.iter().map(Spot::trouble).sum::<f64>();
        let before = spots(obstacles);
        group.iter().for_each(|&label| obstacles.set(label, None));
        group
            .iter()
            .for_each(|&label| _ = self.settle(label, obstacles));
        if trouble(&spots(obstacles)) >= trouble(&before) {
            for (&label, spot) in group.iter().zip(before) {
                obstacles.set(label, spot);
            }
        }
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
        let may_cover = self.force || !is_overview(self.figure) || request.site.is_hub();
        request.offer(self.clutter, &mut |base, spot| {
            // The margin keeps rounding from choosing between equal spots.
            let budget = best.map_or(f64::INFINITY, |(least, _)| least - base - 1e-6);
            if budget > 0.0 {
                let spot = spot();
                let clash = obstacles.clash(&request.site, &spot, budget);
                if let Some(clash) = clash.filter(|clash| may_cover || !clash.edge) {
                    best = Some((base + clash.cost, Spot { clash, ..spot }));
                }
            }
        });
        best
    }
}
