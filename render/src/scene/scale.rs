//! How large the drawing is on the page, and how heavy its ink.

use crate::{
    figure::Figure,
    geometry::{Point, Rect},
};

/// The length that a typical edge should have, and the one that short edges should keep.
const TYPICAL_EDGE: f64 = 52.0;
const SHORT_EDGE: f64 = 26.0;
/// Small drawings are enlarged to this side, unless that makes a typical edge longer than the next.
const SMALL_SIDE: f64 = 260.0;
const LONGEST_TYPICAL_EDGE: f64 = 130.0;
/// A given size makes labels no smaller than this share; past that it crowds the drawing instead.
const LEAST_ZOOM: f64 = 0.7;
/// At 0.75 pt to a unit, this stays inside the 16,383 pt that TeX can count to, labels included.
const LONGEST_SIDE: f64 = 16_000.0;

/// Page units to a figure unit.
pub(super) struct Scale {
    pub wanted: f64,
    /// What crowded labels may raise it to.
    pub most: f64,
}

impl Scale {
    pub fn of(figure: &Figure, size: Option<u32>) -> Self {
        let extent = Rect::around(figure.points.iter().copied()).longer_side();
        if extent == 0.0 {
            return Self {
                wanted: 1.0,
                most: 1.0,
            };
        }
        let n = figure.points.len() as f64;
        // A squashed drawing would ask for any size, so the limit grows only with the graph.
        let longest = match size {
            Some(size) => (f64::from(size) / LEAST_ZOOM - 60.0).clamp(100.0, LONGEST_SIDE),
            None => (900.0 + 30.0 * n).min(6_000.0),
        };
        let mut lengths = edge_lengths(figure, &figure.points);
        let typical = quantile(&mut lengths, 0.5).unwrap_or(extent / n.sqrt());
        let short = quantile(&mut lengths, 0.1).unwrap_or(typical);
        let enlarged = (SMALL_SIDE / extent).min(LONGEST_TYPICAL_EDGE / typical);
        let wanted = (TYPICAL_EDGE / typical)
            .max(SHORT_EDGE / short)
            .max(enlarged)
            .max(figure.least_side / extent);
        let most = longest / extent;
        Self {
            wanted: wanted.min(most),
            most,
        }
    }
}

/// The sizes of strokes and dots, which shrink where the drawing is crowded.
pub(super) struct Weights {
    /// A factor on all stroke widths.
    pub stroke: f64,
    /// A factor on each vertex's radius.
    pub vertex: Vec<f64>,
    pub decimals: usize,
}

impl Weights {
    pub fn of(figure: &Figure, points: &[Point]) -> Self {
        let mut lengths = edge_lengths(figure, points);
        let stroke = quantile(&mut lengths, 0.5).map_or(1.0, |l| (l / 30.0).clamp(0.3, 1.0));
        let mut vertex = vec![stroke; points.len()];
        for &[a, b] in figure.edges.iter() {
            let room = points[a as usize].distance(points[b as usize]) / 12.0;
            for end in [a, b] {
                vertex[end as usize] = vertex[end as usize].min(room.max(0.3));
            }
        }
        let shortest = quantile(&mut lengths, 0.0).unwrap_or(TYPICAL_EDGE);
        Self {
            stroke,
            vertex,
            decimals: (3.0 - shortest.log10()).ceil().clamp(2.0, 5.0) as usize,
        }
    }
}

fn edge_lengths(figure: &Figure, points: &[Point]) -> Vec<f64> {
    let lengths = figure
        .edges
        .iter()
        .map(|&[a, b]| points[a as usize].distance(points[b as usize]));
    lengths.filter(|&length| length > 0.0).collect()
}

fn quantile(values: &mut [f64], share: f64) -> Option<f64> {
    let rank = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable_by(rank, f64::total_cmp).1)
}
