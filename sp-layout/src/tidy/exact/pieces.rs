//! The crossed pieces of a plan, and one short integer direction for each crossing block.

use petgraph::unionfind::UnionFind;
use rac_plan::{Graph, Plan, Stop};

use crate::tidy::space::{Plane, Point};

/// A straight stretch of an edge that is crossed.
#[derive(Clone, Copy)]
pub struct Piece {
    pub edge: u32,
    /// Vertices keep their numbers, and the bends follow edge by edge.
    pub ends: [usize; 2],
    /// The piece that stands for its crossing block.
    leader: usize,
}

/// Edge by edge, and along each from its first end.
pub fn crossed_pieces(graph: &Graph, plan: &Plan) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut first_through = vec![None; plan.crossings().len()];
    let mut blocks = UnionFind::new(2 * plan.crossings().len());
    let mut next_bend = graph.vertex_count();
    for (&[first, last], edge) in graph.edges().iter().zip(0..) {
        let mut from = first as usize;
        let mut stretches = plan
            .route(edge)
            .split(|stop| *stop == Stop::Bend)
            .peekable();
        while let Some(stops) = stretches.next() {
            let bends = stretches.peek().is_some();
            let to = if bends { next_bend } else { last as usize };
            next_bend += usize::from(bends);
            for stop in stops {
                if let Stop::Crossing(i) = *stop {
                    let other = *first_through[i as usize].get_or_insert(pieces.len());
                    blocks.union(other, pieces.len());
                }
            }
            if !stops.is_empty() {
                pieces.push(Piece {
                    edge,
                    ends: [from, to],
                    leader: 0,
                });
            }
            from = to;
        }
    }
    for (i, piece) in pieces.iter_mut().enumerate() {
        piece.leader = blocks.find_mut(i);
    }
    pieces
}

/// Each piece with its crossing block's direction or the perpendicular one. With a `tolerance`,
/// that is within this angle of the block's mean in `targets`; without, it is a diagonal.
pub fn with_directions(
    pieces: &[Piece],
    targets: &[Point],
    tolerance: Option<f64>,
) -> Vec<(Piece, Point)> {
    let vector = |piece: &Piece| targets[piece.ends[1]] - targets[piece.ends[0]];
    let mut sums = vec![Point::ZERO; pieces.len()];
    for piece in pieces {
        sums[piece.leader] += aligned(vector(piece), vector(&pieces[piece.leader]));
    }
    let directed = |piece: &Piece| {
        let direction = tolerance.map_or(Point::new(1.0, 1.0), |tolerance| {
            short_direction(sums[piece.leader], tolerance)
        });
        (*piece, aligned(direction, vector(piece)))
    };
    pieces.iter().map(directed).collect()
}

/// `vector` after the quarter turns that bring it nearest to `model`.
fn aligned(vector: Point, model: Point) -> Point {
    let seen = model.seen_along(vector);
    match seen.x.abs() >= seen.y.abs() {
        true => vector * seen.x.signum(),
        false => vector.turn_90() * seen.y.signum(),
    }
}

/// A short integer vector that is within `tolerance` of `vector`, up to quarter turns: the first
/// such convergent of its slope.
fn short_direction(vector: Point, tolerance: f64) -> Point {
    let unit = aligned(vector, Point::new(1.0, 0.0)).normalize();
    let (mut before, mut best) = (Point::new(0.0, unit.y.signum()), Point::new(1.0, 0.0));
    while best.cross(unit).abs() > tolerance * best.length() {
        let times = (before.cross(unit) / best.cross(unit))
            .abs()
            .floor()
            .max(1.0);
        (before, best) = (best, before + best * times);
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_direction_is_as_short_as_its_tolerance_allows() {
        let steep = Point::new(-1.0, std::f64::consts::PI);
        assert_eq!(short_direction(steep, 0.5), Point::new(1.0, 0.0));
        assert_eq!(short_direction(steep, 1e-3), Point::new(22.0, 7.0));
        assert_eq!(short_direction(steep, 1e-7), Point::new(355.0, 113.0));
    }
}
