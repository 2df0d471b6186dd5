//! Integer points whose crossed pieces have given directions.
//!
//! Each crossed piece is an unknown multiple of its direction. Along a spanning forest of these
//! pieces every point is a sum of such multiples, and each further piece closes a cycle, which
//! gives two equations. Only unknowns on a common cycle affect one another, so the integers stay
//! small however many cycles there are.

use dashu_int::{IBig, UBig, ops::BitTest};
use rac_plan::Groups;

use super::{equations::Equations, pieces::Piece};
use crate::tidy::space::Point;

/// The bits of a target that are kept below one edge length.
const FRACTION_BITS: usize = 52;

/// An unknown multiple of `axis`, added to the sum that ends with `parent`.
struct Rod {
    parent: Option<usize>,
    depth: usize,
    axis: Point,
    /// The multiple that the targets have.
    wanted: f64,
}

/// The sums that end with two rods must be equal.
struct Tie {
    rods: [usize; 2],
    /// The first rod that belongs to the same edge with bends, and to no other edge.
    own_from: usize,
}

struct Linkage<'a> {
    targets: &'a [Point],
    rods: Vec<Rod>,
    /// The last rod of each point's sum.
    rod_of: Vec<Option<usize>>,
    ties: Vec<Tie>,
}

/// Points near `targets` times 2 to the power that is returned with them. No free unknown is
/// rounded by more than `tolerance`. The first `vertices` targets are vertices, the others bends.
pub fn solve(
    targets: &[Point],
    vertices: usize,
    pieces: &[(Piece, Point)],
    tolerance: f64,
) -> (Vec<[IBig; 2]>, usize) {
    let mut linkage = Linkage {
        targets,
        rods: Vec::new(),
        rod_of: vec![None; targets.len()],
        ties: Vec::new(),
    };
    let (straight, bent): (Vec<_>, Vec<_>) =
        (pieces.iter().copied()).partition(|(piece, _)| piece.ends.iter().all(|&p| p < vertices));
    linkage.span(vertices, &straight);
    for edge in bent.chunk_by(|a, b| a.0.edge == b.0.edge) {
        let own_from = linkage.rods.len();
        for &(Piece { ends: [a, b], .. }, axis) in edge {
            match linkage.rod_of[a].is_none() && linkage.rod_of[b].is_some() {
                true => linkage.join([b, a], axis, own_from),
                false => linkage.join([a, b], axis, own_from),
            }
        }
    }
    let last_rods: Vec<usize> = (0..targets.len()).map(|p| linkage.anchor(p)).collect();
    let (sums, power) = linkage.round(tolerance);
    (
        last_rods.iter().map(|&rod| sums[rod].clone()).collect(),
        power,
    )
}

impl Linkage<'_> {
    /// Adds the straight edges breadth first, which keeps the cycles short.
    fn span(&mut self, vertices: usize, straight: &[(Piece, Point)]) {
        let at_ends = straight.iter().enumerate();
        let at_ends = at_ends.flat_map(|(i, (piece, _))| piece.ends.map(|v| (v as u32, i)));
        let around = Groups::new(vertices, at_ends);
        let mut used = vec![false; straight.len()];
        let mut queue = std::collections::VecDeque::new();
        for root in 0..vertices {
            self.anchor(root);
            queue.push_back(root);
            while let Some(v) = queue.pop_front() {
                for &i in around.get(v as u32) {
                    if !std::mem::replace(&mut used[i], true) {
                        let (Piece { ends: [a, b], .. }, axis) = straight[i];
                        let other = a + b - v;
                        queue.extend(self.rod_of[other].is_none().then_some(other));
                        self.join([v, other], axis, 0);
                    }
                }
            }
        }
    }

    /// The last rod of `point`, which becomes a root with free coordinates if it has none.
    fn anchor(&mut self, point: usize) -> usize {
        if let Some(rod) = self.rod_of[point] {
            return rod;
        }
        let x = self.push(None, Point::new(1.0, 0.0), self.targets[point]);
        let y = self.push(Some(x), Point::new(0.0, 1.0), self.targets[point]);
        *self.rod_of[point].insert(y)
    }

    fn join(&mut self, [from, to]: [usize; 2], axis: Point, own_from: usize) {
        let parent = self.anchor(from);
        let rod = self.push(Some(parent), axis, self.targets[to] - self.targets[from]);
        match self.rod_of[to] {
            Some(other) => self.ties.push(Tie {
                rods: [rod, other],
                own_from,
            }),
            None => self.rod_of[to] = Some(rod),
        }
    }

    fn push(&mut self, parent: Option<usize>, axis: Point, vector: Point) -> usize {
        self.rods.push(Rod {
            parent,
            depth: parent.map_or(1, |parent| self.rods[parent].depth + 1),
            axis,
            wanted: vector.dot(axis) / axis.hypot2(),
        });
        self.rods.len() - 1
    }

    fn equations(&self) -> Equations {
        let mut equations = Equations::new(self.rods.len());
        let depth = |rod: Option<usize>| rod.map_or(0, |rod| self.rods[rod].depth);
        for tie in &self.ties {
            let (mut ends, mut cycle) = (tie.rods.map(Some), Vec::new());
            while ends[0] != ends[1] {
                let side = usize::from(depth(ends[1]) > depth(ends[0]));
                let rod = ends[side].expect("the deeper end is a rod");
                cycle.push((rod, self.rods[rod].axis * [1.0, -1.0][side]));
                ends[side] = self.rods[rod].parent;
            }
            cycle.sort_unstable_by_key(|term| term.0);
            // Across the closing rod first: that equation leaves the rod itself out.
            let closing = self.rods[tie.rods[0]].axis;
            for along in [closing.turn_90(), closing] {
                let terms = cycle
                    .iter()
                    .map(|&(rod, axis)| (rod, exact_dot(axis, along)));
                let row = terms.filter(|term| !term.1.is_zero()).collect();
                equations.add(row, tie.own_from, |rod| self.rods[rod].axis.length());
            }
        }
        equations
    }

    /// The sum that ends with each rod, and the power of two that one edge length has become.
    fn round(&self, tolerance: f64) -> (Vec<[IBig; 2]>, usize) {
        let mut equations = self.equations();
        let steps = equations.steps();
        let bits = |(rod, step): (&Rod, &Option<UBig>)| {
            let reach = (rod.axis.length() / (2.0 * tolerance)).ceil() as u64;
            Some((step.as_ref()? * reach).bit_len())
        };
        let power = self
            .rods
            .iter()
            .zip(&steps)
            .filter_map(bits)
            .max()
            .unwrap_or(0);
        let nearest = |(rod, step): (&Rod, Option<UBig>)| {
            let step = IBig::from(step?);
            let wanted = IBig::from((rod.wanted * (1u64 << FRACTION_BITS) as f64) as i128);
            let doubled = ((wanted << (power + 1)) / &step) >> FRACTION_BITS;
            Some(((doubled + IBig::ONE) >> 1) * step)
        };
        let values = self.rods.iter().zip(steps).map(nearest);
        let mut values: Vec<IBig> = values.map(Option::unwrap_or_default).collect();
        equations.complete(&mut values);

        let mut sums: Vec<[IBig; 2]> = Vec::with_capacity(values.len());
        for (rod, value) in self.rods.iter().zip(values) {
            let [x, y] = rod.parent.map(|p| sums[p].clone()).unwrap_or_default();
            sums.push([
                x + &value * rod.axis.x as i64,
                y + value * rod.axis.y as i64,
            ]);
        }
        (sums, power)
    }
}

/// The dot product of two vectors of integers.
fn exact_dot(a: Point, b: Point) -> IBig {
    (a.x as i128 * b.x as i128 + a.y as i128 * b.y as i128).into()
}
