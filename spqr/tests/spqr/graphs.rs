//! Graphs to test on.

use fixtures::{Plain, Rng};

/// Random ends for each edge, so with loops, parallel edges and several components.
pub fn multigraph(rng: &mut Rng, most_vertices: usize) -> Plain {
    let n = 1 + rng.below(most_vertices);
    let edges = (0..rng.below(5 * n / 2 + 2)).map(|_| [0, 1].map(|_| rng.below(n) as u32));
    let edges = edges.collect();
    Plain { n, edges }
}

/// A block rich in separation pairs: edges are split, doubled and replaced by wheels, and a few
/// chords then spoil some of the pairs.
pub fn nested(rng: &mut Rng, steps: usize) -> Plain {
    let (mut n, mut edges) = (2, vec![[0, 1], [0, 1]]);
    for _ in 0..steps {
        let [a, b] = edges.swap_remove(rng.below(edges.len()));
        if rng.below(3) == 0 {
            edges.push([a, b]);
        }
        if rng.below(3) > 0 {
            edges.extend([[a, n], [n, b]]);
            n += 1;
        } else {
            let (hub, rim) = (n, 1 + rng.below(2) as u32);
            edges.extend([[a, hub], [b, hub], [a, hub + 1], [b, hub + rim]]);
            edges.extend((1..=rim).map(|i| [hub, hub + i]));
            edges.extend((1..rim).map(|i| [hub + i, hub + i + 1]));
            n += 1 + rim;
        }
    }
    let n = n as usize;
    for _ in 0..rng.below(4) {
        edges.push([0, 1].map(|_| rng.below(n) as u32));
    }
    rng.scramble(&Plain { n, edges })
}
