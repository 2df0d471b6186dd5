//! Shortest paths that avoid some vertices, at a cost that does not grow with the graph.

use crate::adjacency::Adjacency;

pub(super) struct Paths<'a> {
    pub graph: &'a Adjacency,
    /// The number of the last search that reached each vertex, and from where.
    reached: Vec<(u32, u32)>,
    searches: u32,
    queue: Vec<u32>,
    /// The neighbours looked at so far.
    pub steps: u64,
}

impl<'a> Paths<'a> {
    pub fn new(graph: &'a Adjacency) -> Self {
        Self {
            graph,
            reached: vec![(0, 0); graph.vertex_count()],
            searches: 0,
            queue: Vec::new(),
            steps: 0,
        }
    }

    /// The edges of a shortest path that has inner vertices, and none in `avoided`, unless finding
    /// one takes more than `allowed` steps.
    pub fn detour(
        &mut self,
        [from, to]: [u32; 2],
        avoided: &[u32],
        allowed: u64,
    ) -> Option<Vec<[u32; 2]>> {
        self.searches += 1;
        for &vertex in avoided.iter().chain(&[from, to]) {
            self.reached[vertex as usize].0 = self.searches;
        }
        self.queue.clear();
        self.queue.push(from);
        let (mut next, deadline) = (0, self.steps.saturating_add(allowed));
        while let Some(&here) = self.queue.get(next) {
            next += 1;
            for &there in self.graph.neighbours(here) {
                self.steps += 1;
                if there == to && here != from {
                    let back =
                        |&[v, _]: &[u32; 2]| (v != from).then(|| [self.reached[v as usize].1, v]);
                    return Some(std::iter::successors(Some([here, to]), back).collect());
                } else if self.steps > deadline {
                    return None;
                } else if self.reached[there as usize].0 != self.searches {
                    self.reached[there as usize] = (self.searches, here);
                    self.queue.push(there);
                }
            }
        }
        None
    }
}
