//! From the edges as written to a simple undirected graph.

use std::{fmt, ops::AddAssign};

/// What was left out to make a graph simple and undirected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dropped {
    /// Edges that the file marks as directed.
    pub directions: u64,
    /// Edges from a vertex to itself.
    pub loops: u64,
    /// Edges between two vertices that an earlier edge joins, in either direction.
    pub repeats: u64,
}

impl Dropped {
    /// Whether the graph was simple and undirected as written.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl AddAssign for Dropped {
    fn add_assign(&mut self, other: Self) {
        self.directions += other.directions;
        self.loops += other.loops;
        self.repeats += other.repeats;
    }
}

impl fmt::Display for Dropped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("read as a simple undirected graph")?;
        let mut lead = ": dropped ";
        for (count, what) in [
            (self.directions, "edge direction"),
            (self.loops, "loop"),
            (self.repeats, "repeated edge"),
        ] {
            if count > 0 {
                write!(
                    f,
                    "{lead}{count} {what}{}",
                    if count == 1 { "" } else { "s" }
                )?;
                lead = ", ";
            }
        }
        Ok(())
    }
}

/// Removes loops and repeats in linear time. The first of equal edges stays, in its place.
pub(crate) fn simplify(n: usize, edges: &mut Vec<[u32; 2]>, dropped: &mut Dropped) {
    let written = edges.len();
    edges.retain(|[a, b]| a != b);
    let proper = edges.len();
    if n <= 64 {
        let mut joined = [0u64; 64];
        edges.retain(|&[a, b]| {
            let (row, bit) = (&mut joined[a.max(b) as usize], 1 << a.min(b));
            std::mem::replace(row, *row | bit) & bit == 0
        });
    } else if !edges.is_sorted_by(|e, f| descending(*e) < descending(*f)) {
        drop_repeats(n, edges);
    }
    dropped.loops += (written - proper) as u64;
    dropped.repeats += (proper - edges.len()) as u64;
}

fn descending([a, b]: [u32; 2]) -> [u32; 2] {
    [a.max(b), a.min(b)]
}

/// Buckets the edges by their higher end, then looks for a lower end seen twice in a bucket.
fn drop_repeats(n: usize, edges: &mut Vec<[u32; 2]>) {
    let mut next = vec![0u32; n + 1];
    for &[a, b] in edges.iter() {
        next[a.max(b) as usize + 1] += 1;
    }
    for v in 0..n {
        next[v + 1] += next[v];
    }
    let mut order = vec![[0u32; 2]; edges.len()];
    for (index, &edge) in edges.iter().enumerate() {
        let [high, low] = descending(edge);
        order[next[high as usize] as usize] = [low, index as u32];
        next[high as usize] += 1;
    }
    // Each bucket now ends where `next` points. A repeat is marked by making it a loop.
    let (mut last_high, mut start) = (vec![0u32; n], 0);
    for (high, &end) in (0u32..).zip(&next[..n]) {
        for &[low, index] in &order[start..end as usize] {
            if std::mem::replace(&mut last_high[low as usize], high) == high {
                edges[index as usize] = [0, 0];
            }
        }
        start = end as usize;
    }
    edges.retain(|[a, b]| a != b);
}
