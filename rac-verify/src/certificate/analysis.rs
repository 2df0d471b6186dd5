//! Checks a case analysis over ring orders. `docs/directions.md` proves that it is sound.

use petgraph::unionfind::UnionFind;

use super::{
    case::Case,
    chord::{Chord, between, bound_at_shared_end, clashes, cross, leads},
    error::{CaseFault, CertificateError},
};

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
            Case::Barrier { ring, ends, side } => self.barrier(ring.len(), *ends, side)?,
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
        (a.max(b) != ABSENT).then_some(between(a, b))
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

    /// The path starts at one end, and can step neither out of `side` nor to its other end.
    fn barrier(&self, gaps: usize, ends: [u32; 2], side: &[u32]) -> Result<(), CaseFault> {
        let [from, to] = ends.map(|end| self.places.get(end as usize).copied().unwrap_or(ABSENT));
        if from.max(to) == ABSENT || from == to || !self.is_joined_outside(ends) {
            return Err(CaseFault::Path);
        }
        if !side.is_sorted_by(|a, b| a < b) || side.last().is_some_and(|&g| g as usize >= gaps) {
            return Err(CaseFault::Passable);
        }
        let chords: Vec<Chord> = self.edges.iter().filter_map(|&e| self.chord(e)).collect();
        let is_blocked = |a: usize, b: usize| clashes(between(a, b), &chords);
        let place = |gap: &u32| 2 * *gap as usize + 1;
        let mut beyond = (0..gaps as u32).filter(|gap| side.binary_search(gap).is_err());
        let inside = || side.iter().map(place);
        let is_shut = inside().all(|here| is_blocked(here, to))
            && beyond.all(|gap| {
                inside()
                    .chain([from])
                    .all(|here| is_blocked(here, place(&gap)))
            });
        is_shut.then_some(()).ok_or(CaseFault::Passable)
    }

    /// Whether the two have neighbours in one component of the subgraph less the ring.
    fn is_joined_outside(&self, ends: [u32; 2]) -> bool {
        let is_outside = |vertex: usize| self.places[vertex] == ABSENT;
        let mut components = UnionFind::<usize>::new(self.places.len());
        let (mut starts, mut stops) = (Vec::new(), Vec::new());
        for &[a, b] in &self.edges {
            match (is_outside(a), is_outside(b)) {
                (true, true) => _ = components.union(a, b),
                (false, false) => {}
                (a_is_outside, _) => {
                    let (inner, outer) = if a_is_outside { (b, a) } else { (a, b) };
                    starts.extend((inner == ends[0] as usize).then_some(outer));
                    stops.extend((inner == ends[1] as usize).then_some(outer));
                }
            }
        }
        (starts.iter()).any(|&start| stops.iter().any(|&stop| components.equiv(start, stop)))
    }

    fn is_crossed(&self, chord: Chord) -> bool {
        let mut others = self.edges.iter().filter_map(|&ends| self.chord(ends));
        others.any(|other| cross(chord, other))
    }
}
