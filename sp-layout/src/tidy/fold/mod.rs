//! Folds a layout that is too long for a page.
//!
//! The layout shrinks as a whole, so it keeps its overall shape, but its parts keep their sizes:
//! each knot moves rigidly, and each strand winds to and fro to use up its length. A path becomes
//! rows, a ring a rosette. The verifier confirms that the same edges cross as before.

mod curve;
mod meander;
mod parts;
mod spine;
mod strand;

use std::f64::consts::FRAC_PI_2;

use curve::Curve;
use meander::Meander;
use parts::{Body, Parts};
use rac_verify::{Drawing, FaultKind, Options, verify_with};
use spine::Spine;
use strand::Spacing;

use super::{
    clearance::median,
    descent::Descent,
    plan::Frame,
    space::{Bounds, Plane, Point},
};

/// A layout of n vertices is too long if it spans more than this many times √n edge lengths,
const LONG: f64 = 3.6;
/// and more than this many, which any page shows well.
const READABLE: f64 = 48.0;
/// A fold must shrink the page to this share, to be worth the straight lines that it costs.
const WORTHWHILE: f64 = 0.85;
/// A branch shorter than this many times √n is no strand, but part of one's thickness.
const TWIG: f64 = 0.6;
/// The limits that are tried on the thickness of a strand.
const THICKNESSES: [f64; 5] = [0.5, 1.7, 4.0, 12.0, f64::INFINITY];
/// The limits, in multiples of √n, that are tried on how short a strand may be, and on how near
/// it may come to a fork.
const SHORTEST: [[f64; 2]; 3] = [[0.7, 0.0], [1.5, 0.0], [4.0, 0.3]];
/// The spans, in multiples of √n, to which the layout shrinks before it is wound: the greatest,
/// the least, and the factor from one to the next.
const SPANS: [f64; 3] = [6.0, 0.4, 0.93];
/// The spacings that are tried, each with a factor against it: the eye follows roomy rows better.
const SPACINGS: [(Spacing, f64); 4] = [
    (Spacing::new(3.0, 1.6), 1.0),
    (Spacing::new(2.0, 1.1), 1.45),
    // Rows this close fit only where the widest places happen not to meet.
    (Spacing::new(2.0, 0.7), 2.0),
    (Spacing::new(2.0, 0.45), 2.8),
];
/// The most folds of one cut and spacing that are put to the verifier.
const MOST_TRIES: usize = 4;
/// The page's width over its height.
const PAGE: f64 = 1.4;

/// If the layout is too long and can be folded, the descent goes on from there, with its points
/// pinned. `frame` is that of its component.
pub fn fold<'a>(descent: Descent<'a>, frame: &Frame) -> Descent<'a> {
    let Some(points) = folded(descent.points(), descent.edges(), frame) else {
        return descent;
    };
    let (mut energy, _) = descent.finish();
    energy.pin(&points);
    Descent::new(energy, points)
}

fn folded(points: &[Point], edges: &[[usize; 2]], frame: &Frame) -> Option<Vec<Point>> {
    if points.len() as f64 <= READABLE {
        return None;
    }
    let root = (points.len() as f64).sqrt();
    let [span, page] = measure(points, Point::new(1.0, 0.0));
    let lengths = edges.iter().map(|&[a, b]| (points[a] - points[b]).length());
    if span <= READABLE.max(LONG * root) * median(lengths.collect()) {
        return None;
    }

    let (points, shrunk) = slackened(points, edges, frame);
    let (points, span, page) = (&points[..], span * shrunk, page * shrunk);
    let body = Body::new(
        points,
        Spine::new(points, &frame.sides, &frame.faces, TWIG * root),
    );
    let distinct = THICKNESSES.partition_point(|&limit| limit < body.greatest_thickness()) + 1;
    let cut = |&limit: &f64| {
        SHORTEST.map(|[short, clear]| body.cut(limit, (short * root) as usize, clear * root))
    };
    let mut cuts: Vec<Parts> = THICKNESSES[..distinct].iter().flat_map(cut).collect();
    cuts.retain(|parts| !parts.strands.is_empty());
    cuts.dedup_by_key(|parts| Vec::from_iter(parts.strands.iter().map(|s| s.axis.length())));

    let mut folds: Vec<(f64, Fold)> = Vec::new();
    for parts in &cuts {
        for (spacing, handicap) in SPACINGS {
            let first = folds.len();
            let mut scale = (SPANS[0] * root / span).min(0.7);
            while scale * span > SPANS[1] * root {
                let fold = Fold::new(points, parts, scale, spacing);
                if let Some(fold) = fold.filter(|fold| fold.page < WORTHWHILE * page) {
                    // Fewer and longer rows are easier to follow, but a page too large is worse.
                    let excess = (fold.page - LONG * root).max(0.0);
                    let cost = handicap * fold.page * libm::pow(scale, 0.15) + 10.0 * excess;
                    folds.push((cost, fold));
                }
                scale *= SPANS[2];
            }
            folds[first..].sort_by(|a, b| a.0.total_cmp(&b.0));
            folds.truncate(first + MOST_TRIES);
        }
    }
    folds.sort_by(|a, b| a.0.total_cmp(&b.0));

    let before = topology(points, edges)?;
    let mut layouts = folds.iter().map(|(_, fold)| fold.apply(points));
    layouts.find(|layout| topology(layout, edges).as_ref() == Some(&before))
}

/// The stress holds a long layout taut. This shrinks it until some edges have their own lengths,
/// and tells by what factor.
fn slackened(points: &[Point], edges: &[[usize; 2]], frame: &Frame) -> (Vec<Point>, f64) {
    let stretch =
        |&[a, b]: &[usize; 2]| (points[a] - points[b]).length() / frame.lengths.of([a, b], 1.0);
    let mut stretches: Vec<f64> = edges.iter().map(stretch).collect();
    let (_, low, _) = stretches.select_nth_unstable_by(edges.len() / 10, f64::total_cmp);
    let factor = 1.0 / low.max(1.0);
    (points.iter().map(|&p| p * factor).collect(), factor)
}

/// One way to fold a layout.
struct Fold<'a> {
    parts: &'a Parts,
    /// The move of each knot.
    shifts: Vec<Point>,
    /// The corners of each strand's track.
    tracks: Vec<Vec<Point>>,
    /// The width of the page that it needs.
    page: f64,
}

impl<'a> Fold<'a> {
    fn new(points: &[Point], parts: &'a Parts, scale: f64, spacing: Spacing) -> Option<Self> {
        let shifts = Vec::from_iter(parts.knots.iter().map(|knot| knot.centre * (scale - 1.0)));
        let meanders =
            (parts.strands.iter()).map(|strand| Meander::new(strand, scale, spacing, &shifts));
        let meanders: Vec<Meander> = meanders.collect::<Option<_>>()?;
        let claims: Vec<_> = meanders.iter().flat_map(Meander::claims).collect();
        let mut fixed = Vec::new();
        for (knot, &shift) in parts.knots.iter().zip(&shifts) {
            fixed.extend(knot.members.iter().map(|&v| points[v] + shift));
        }

        let (mut tracks, mut first_claim) = (Vec::new(), 0);
        for mut meander in meanders {
            meander.make_way(&fixed, &claims, first_claim);
            first_claim += meander.claims().count();
            tracks.push(meander.wind()?);
        }
        fixed.extend(tracks.iter().flatten());
        let [_, page] = measure(&fixed, (claims[1].0 - claims[0].0).normalize());
        let width = parts.strands.iter().map(|strand| strand.width);
        Some(Self {
            parts,
            shifts,
            tracks,
            page: page + width.fold(0.0, f64::max),
        })
    }

    fn apply(&self, points: &[Point]) -> Vec<Point> {
        let mut points = points.to_vec();
        for (knot, &shift) in self.parts.knots.iter().zip(&self.shifts) {
            knot.members.iter().for_each(|&v| points[v] += shift);
        }
        for (strand, corners) in self.parts.strands.iter().zip(&self.tracks) {
            strand.lay_along(&Curve::rounded(corners, strand.axis.closed), &mut points);
        }
        points
    }
}

/// Over a few turns from `axis`: the longest side of the box round `points`, and the width of the
/// least page that holds them.
fn measure(points: &[Point], axis: Point) -> [f64; 2] {
    let (mut span, mut page) = (0.0_f64, f64::INFINITY);
    for i in 0..6 {
        let axis = axis.rotate_scale(Point::at_angle(FRAC_PI_2 * f64::from(i) / 6.0));
        let size = Bounds::of(points.iter().map(|p| p.seen_along(axis))).half * 2.0;
        let (long, short) = (size.x.max(size.y), size.x.min(size.y));
        (span, page) = (span.max(long), page.min(long.max(PAGE * short)));
    }
    [span, page]
}

/// The pairs of edges that cross, and the points that are off the outer cell. `None` if any touch.
fn topology(points: &[Point], edges: &[[usize; 2]]) -> Option<(Vec<[u32; 2]>, Vec<u32>)> {
    let round = |p: &Point| {
        p.is_finite()
            .then(|| [p.x, p.y].map(|c| (c * 16384.0) as i64))
    };
    let points = points.iter().map(round).collect::<Option<_>>()?;
    let ends = edges.iter().map(|edge| edge.map(|v| v as u32)).collect();
    let most = 2 * edges.len();
    let options = Options::default().list_crossings(most).fault_limit(most);
    let report = verify_with(&Drawing::from_i64(points, ends).ok()?, &options);
    let of_kind = |kind| report.faults().iter().filter(move |f| f.kind() == kind);
    if report.stopped_early() || of_kind(FaultKind::Degenerate).next().is_some() {
        return None;
    }
    let mut crossings = report.crossings().to_vec();
    crossings.iter_mut().for_each(|pair| pair.sort_unstable());
    crossings.sort_unstable();
    let mut inner = Vec::from_iter(
        of_kind(FaultKind::Inner)
            .flat_map(|f| f.vertices())
            .copied(),
    );
    inner.sort_unstable();
    Some((crossings, inner))
}
