//! How large the drawing is on the page, and how heavy its ink.

use crate::{
    figure::{Crossing, Figure},
    geometry::{Plane, Point, Rect},
};

/// Pairs of a side of the drawing and a length of its typical edge. A drawing is enlarged to that
/// side unless its edges would be longer. So edges shorten as graphs grow, and a picture that is
/// shown whole keeps its labels legible for as long as it can.
const SIDE_AND_EDGE: [(f64, f64); 3] = [(260.0, 130.0), (620.0, 52.0), (f64::INFINITY, 32.0)];
/// The length that all but a tenth of the edges should have.
const SHORT_EDGE: f64 = 22.0;
/// From a crossing to the nearest end of its edges, for all but a quarter of the crossings.
const SHORT_ARM: f64 = 14.0;
/// Without a size, no drawing is longer.
const LONGEST_UNASKED: f64 = 6_000.0;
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
    /// A typical edge gets the length `least_edge` at least.
    pub fn of(figure: &Figure, least_edge: f64, size: Option<u32>) -> Self {
        let extent = Rect::around(figure.points.iter().copied()).longer_side();
        if extent == 0.0 {
            return Self {
                wanted: 1.0,
                most: 1.0,
            };
        }
        let mut n = figure.points.len() as f64;
        if figure.has_bends() {
            n += figure.right_angles.len() as f64;
        }
        let mut lengths = edge_lengths(figure, &figure.points);
        let typical = quantile(&mut lengths, 0.5).unwrap_or(extent / n.sqrt());
        let short = quantile(&mut lengths, 0.1).unwrap_or(typical);
        let enlarged = SIDE_AND_EDGE.map(|(side, edge)| (side / extent).min(edge / typical));
        let arm = quantile(&mut shortest_arms(figure), 0.25).unwrap_or(f64::INFINITY);
        let needs = [
            SHORT_EDGE / short,
            SHORT_ARM / arm,
            least_edge / typical,
            figure.least_side / extent,
        ];
        let wanted = enlarged.into_iter().chain(needs).fold(0.0, f64::max);
        // A squashed drawing would ask for any size, so these limits grow only with the graph.
        let [limit, most] = match size {
            Some(size) => [(f64::from(size) / LEAST_ZOOM - 60.0).clamp(100.0, LONGEST_SIDE); 2],
            None => [700.0 + 20.0 * n, 1_000.0 + 60.0 * n].map(|side| side.min(LONGEST_UNASKED)),
        };
        Self {
            wanted: wanted.min(limit / extent),
            most: most / extent,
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
        // Ink is a little heavier in a large picture, which is likely to be shown reduced.
        let heaviest = (Rect::around(points.iter().copied()).longer_side() / 900.0).clamp(1.0, 1.3);
        let stroke =
            quantile(&mut lengths, 0.5).map_or(1.0, |length| (length / 25.0).clamp(0.3, heaviest));
        let mut vertex = vec![stroke; figure.vertex_count()];
        for (&ends, length) in figure.edges.iter().zip(figure.lengths(points)) {
            let room = length / 12.0;
            for end in ends {
                vertex[end as usize] = vertex[end as usize].min(room.max(0.3));
            }
        }
        let shortest = quantile(&mut lengths, 0.0).unwrap_or(SHORT_EDGE);
        Self {
            stroke,
            vertex,
            decimals: (3.0 - shortest.log10()).ceil().clamp(2.0, 5.0) as usize,
        }
    }
}

fn edge_lengths(figure: &Figure, points: &[Point]) -> Vec<f64> {
    let lengths = figure.lengths(points);
    lengths.filter(|&length| length > 0.0).collect()
}

fn shortest_arms(figure: &Figure) -> Vec<f64> {
    let shortest = |&edges: &Crossing| {
        let centre = figure.crossing_point(&figure.points, edges);
        let ends = edges.map(|edge| figure.segment(&figure.points, edge));
        ends.as_flattened()
            .iter()
            .map(|end| end.distance(centre))
            .fold(f64::INFINITY, f64::min)
    };
    figure.right_angles.iter().map(shortest).collect()
}

fn quantile(values: &mut [f64], share: f64) -> Option<f64> {
    let rank = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable_by(rank, f64::total_cmp).1)
}
