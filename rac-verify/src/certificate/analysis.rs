//! Checks a case analysis over ring orders. `docs/directions.md` proves that it is sound.

use super::error::{CaseFault, CertificateError};

/// One step of a case analysis. It claims that no order that passes the direction test has the
/// vertices of `ring` in this cyclic order, read either way round.
///
/// Edges are indices into [`Certificate::edges`](crate::Certificate::edges), and vertices are
/// numbered from 0 as they first appear there. Three vertices have only one cyclic order, so the
/// analysis ends with a ring of at most three.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Case {
    /// The bounds on the turns from each of these edges to the next, and from the last to the
    /// first, add up to less than no turn at all.
    Cycle {
        /// The order that is ruled out.
        ring: Vec<u32>,
        /// Edges among its vertices, each of which crosses or meets the next.
        edges: Vec<u32>,
    },
    /// Wherever one more vertex goes, an earlier case applies.
    Insertion {
        /// The order that is ruled out.
        ring: Vec<u32>,
        /// A vertex that is not in it.
        vertex: u32,
        /// For each vertex of the ring, the index of the case that applies if `vertex` follows it.
        gaps: Vec<u32>,
    },
}

impl Case {
    /// The order that is ruled out.
    pub fn ring(&self) -> &[u32] {
        match self {
            Self::Cycle { ring, .. } | Self::Insertion { ring, .. } => ring,
        }
    }
}

const ABSENT: usize = usize::MAX;

/// Checks every case, and returns the graph's vertices as the cases number them.
pub(super) fn check(
    span: usize,
    edges: &[[u32; 2]],
    cases: &[Case],
    axis_parallel: bool,
) -> Result<Vec<u32>, CertificateError> {
    if cases.last().is_none_or(|last| last.ring().len() > 3) {
        return Err(CertificateError::Unfinished);
    }
    let mut numbers = vec![ABSENT; span];
    let mut vertices = Vec::with_capacity(edges.len() + 1);
    let mut number = |vertex: u32| {
        if numbers[vertex as usize] == ABSENT {
            numbers[vertex as usize] = vertices.len();
            vertices.push(vertex);
        }
        numbers[vertex as usize]
    };
    let mut checker = Checker {
        edges: edges.iter().map(|edge| edge.map(&mut number)).collect(),
        places: vec![ABSENT; vertices.len()],
        axis_parallel,
    };
    for (index, case) in cases.iter().enumerate() {
        let wrong = |fault| CertificateError::WrongCase { case: index, fault };
        checker.case(case, &cases[..index]).map_err(wrong)?;
    }
    Ok(vertices)
}

struct Checker {
    edges: Vec<[usize; 2]>,
    /// Twice the rank of each vertex in the present ring, so that odd places are its gaps.
    places: Vec<usize>,
    axis_parallel: bool,
}

/// An edge, as the places of its earlier and its later end.
type Chord = (usize, usize);

impl Checker {
    fn case(&mut self, case: &Case, earlier: &[Case]) -> Result<(), CaseFault> {
        for (rank, &vertex) in case.ring().iter().enumerate() {
            *self.vacancy(vertex)? = 2 * rank;
        }
        match case {
            Case::Cycle { edges, .. } => self.cycle(edges)?,
            Case::Insertion { ring, vertex, gaps } => {
                self.vacancy(*vertex)?;
                if gaps.is_empty() || gaps.len() != ring.len() {
                    return Err(CaseFault::Gap);
                }
                for (rank, &cited) in gaps.iter().enumerate() {
                    self.places[*vertex as usize] = 2 * rank + 1;
                    let cited = earlier.get(cited as usize);
                    if !cited.is_some_and(|cited| self.contains(cited.ring())) {
                        return Err(CaseFault::Gap);
                    }
                }
                self.places[*vertex as usize] = ABSENT;
            }
        }
        for &vertex in case.ring() {
            self.places[vertex as usize] = ABSENT;
        }
        Ok(())
    }

    fn vacancy(&mut self, vertex: u32) -> Result<&mut usize, CaseFault> {
        let place = self.places.get_mut(vertex as usize);
        place.filter(|p| **p == ABSENT).ok_or(CaseFault::Vertex)
    }

    /// Whether the ring of a checked case stands in the present one, either way round: then its
    /// places fall only once, or rise only once, on a round trip.
    fn contains(&self, ring: &[u32]) -> bool {
        let mut previous = self.places[ring[ring.len() - 1] as usize];
        let mut falls = 0;
        for &vertex in ring {
            let place = self.places[vertex as usize];
            if place == ABSENT {
                return false;
            }
            falls += usize::from(place < previous);
            previous = place;
        }
        falls <= 1 || falls + 1 == ring.len()
    }

    fn chord(&self, ends: [usize; 2]) -> Option<Chord> {
        let [a, b] = ends.map(|end| self.places[end]);
        (a.max(b) != ABSENT).then_some((a.min(b), a.max(b)))
    }

    /// Adds up the most that the direction can grow from each edge to the next.
    fn cycle(&self, cycle: &[u32]) -> Result<(), CaseFault> {
        let chord = |&edge: &u32| {
            let ends = self.edges.get(edge as usize);
            ends.and_then(|&ends| self.chord(ends))
                .ok_or(CaseFault::Edge)
        };
        let mut from = chord(cycle.last().ok_or(CaseFault::NoContradiction)?)?;
        let (mut total, mut strict) = (0_i64, false);
        for edge in cycle {
            let to = chord(edge)?;
            if leads(from, to) {
                total += 1;
            } else if leads(to, from) {
                total -= 1;
            } else {
                total += bound_at_shared_end(from, to).ok_or(CaseFault::Step)?;
                strict = true;
                // From a whole number, a strict bound costs a whole right angle.
                total -= i64::from(self.axis_parallel && self.is_crossed(from));
            }
            from = to;
        }
        match total < 0 || (total == 0 && strict && !self.axis_parallel) {
            true => Ok(()),
            false => Err(CaseFault::NoContradiction),
        }
    }

    fn is_crossed(&self, chord: Chord) -> bool {
        let mut others = self.edges.iter().filter_map(|&ends| self.chord(ends));
        others.any(|other| leads(chord, other) || leads(other, chord))
    }
}

/// Whether the two cross, and the first begins first.
fn leads((a, c): Chord, (b, d): Chord) -> bool {
    a < b && b < c && c < d
}

/// A strict bound on the direction of the second less that of the first, if they share one end.
fn bound_at_shared_end((a, c): Chord, (b, d): Chord) -> Option<i64> {
    match (a == b, c == d) {
        (true, false) => Some(if c < d { 4 } else { 0 }),
        (false, true) => Some(if a < b { 4 } else { 0 }),
        (false, false) if c == b || d == a => Some(2),
        _ => None,
    }
}
