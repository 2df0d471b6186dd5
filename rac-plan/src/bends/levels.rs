//! Ring orders with few crossings for one block, from coarse to fine.
//!
//! Paths are cut to one inner vertex, which changes no order's worth. A large block is then shrunk
//! by merging neighbours, level by level, and each level's order is the start for the next finer.

use super::{
    anneal::{Annealer, Weighted, permutation},
    chords,
};
use crate::{
    graph::Graph,
    groups::Groups,
    random::Random,
    watch::{Cancelled, Stage, Watch},
};

/// A level with no more vertices is annealed from a random order.
const COARSEST: usize = 48;
/// Moves for each vertex, on the coarsest level and on the others.
const ROUNDS: [usize; 2] = [60, 40];
/// The odds of one more crossing at the start, likewise.
const HEAT: [f64; 2] = [0.6, 0.45];
/// A level with more crossings is left as it is, since nobody will draw the result.
const MOST_CROSSINGS: u64 = 40_000_000;
const TEMPERATURES: usize = 20;
/// The most work for one level, in vertices and edges looked at.
const LEVEL_STEPS: usize = 150_000_000;
/// The work that may go into further runs, and their greatest number.
const RETRY_STEPS: usize = 12_000_000;
const MOST_RUNS: usize = 12;

/// The orders of some independent runs with their crossings, the best first.
pub fn orders(block: &Graph, watch: Watch) -> Result<Vec<(u64, Vec<u32>)>, Cancelled> {
    let whole = Weighted::new(block.vertex_count(), block.edges().iter().map(|&e| (e, 1)));
    let (kernel, paths) = shorten_paths(&whole);
    let steps = ROUNDS[0] * kernel.size * (kernel.size + kernel.edges.len());
    let runs = (RETRY_STEPS / steps).clamp(1, MOST_RUNS);
    let mut random = Random::new(1);
    let mut orders = Vec::new();
    for run in 0..runs {
        let watch = watch.part(run as f64 / runs as f64, (run + 1) as f64 / runs as f64);
        let order = expand(&whole, &paths, &descend(&kernel, &mut random, watch)?);
        orders.push((chords::count(block.edges(), &|_| 1, &order), order));
    }
    orders.sort_unstable();
    Ok(orders)
}

fn descend(graph: &Weighted, random: &mut Random, watch: Watch) -> Result<Vec<u32>, Cancelled> {
    let mut levels = Vec::new();
    let mut level = graph.clone();
    while level.size > COARSEST {
        let (coarse, members) = merge_pairs(&level, random);
        levels.push((std::mem::replace(&mut level, coarse), members));
    }
    let start = permutation(level.size, random);
    let mut order = cool(&level, start, 0, random, watch.part(0.0, 0.0))?;
    let count = levels.len() as f64;
    for (i, (level, members)) in levels.iter().rev().enumerate() {
        let watch = watch.part(i as f64 / count, (i + 1) as f64 / count);
        order = expand(level, members, &order);
        if chords::count(&level.edges, &|edge| level.weights[edge].into(), &order) <= MOST_CROSSINGS
        {
            order = cool(level, order, 1, random, watch)?;
        }
    }
    Ok(order)
}

fn cool(
    graph: &Weighted,
    start: Vec<u32>,
    schedule: usize,
    random: &mut Random,
    watch: Watch,
) -> Result<Vec<u32>, Cancelled> {
    let moves = (ROUNDS[schedule] * graph.size).min(LEVEL_STEPS / (graph.size + graph.edges.len()));
    let mut annealer = Annealer::new(graph, start);
    for step in 1..=TEMPERATURES {
        let done = step as f64 / TEMPERATURES as f64;
        annealer.run(
            moves.div_ceil(TEMPERATURES),
            HEAT[schedule] * (1.0 - done),
            random,
        );
        watch.report(Stage::Planning, done)?;
    }
    Ok(annealer.order)
}

/// The graph with one vertex for each group, and the groups. `members` lists each vertex once,
/// under a group below `size`.
fn contract(graph: &Weighted, size: usize, members: &[(u32, u32)]) -> (Weighted, Groups<u32>) {
    let mut group = vec![0; graph.size];
    members.iter().for_each(|&(g, v)| group[v as usize] = g);
    let edges = graph
        .edges
        .iter()
        .map(|ends| ends.map(|v| group[v as usize]));
    let coarse = Weighted::new(size, edges.zip(graph.weights.iter().copied()));
    (coarse, Groups::new(size, members.iter().copied()))
}

/// Merges the inner vertices of each path, and lists them along it.
fn shorten_paths(graph: &Weighted) -> (Weighted, Groups<u32>) {
    let neighbours = graph.neighbours();
    let is_inner = |v: u32| neighbours.get(v).len() == 2;
    let is_start = |&v: &u32| !is_inner(v) || neighbours.get(v).iter().any(|n| !is_inner(n.0));
    let (mut seen, mut members, mut size) = (vec![false; graph.size], Vec::new(), 0);
    // The second pass finds only a bare cycle.
    let vertices = 0..graph.size as u32;
    for start in vertices.clone().filter(is_start).chain(vertices) {
        let mut next = Some(start).filter(|&v| !seen[v as usize]);
        size += u32::from(next.is_some());
        while let Some(v) = next {
            seen[v as usize] = true;
            members.push((size - 1, v));
            let mut others = neighbours.get(v).iter().map(|n| n.0);
            next = others.find(|&w| is_inner(v) && is_inner(w) && !seen[w as usize]);
        }
    }
    contract(graph, size as usize, &members)
}

/// Merges each vertex with the free neighbour that it is tied to most. One that has none pairs
/// with another such at a common neighbour, so that the leaves of a star shrink too.
fn merge_pairs(graph: &Weighted, random: &mut Random) -> (Weighted, Groups<u32>) {
    let neighbours = graph.neighbours();
    let mut vertices = permutation(graph.size, random);
    vertices.sort_by_key(|&v| neighbours.get(v).len());
    let (mut taken, mut members, mut size) = (vec![false; graph.size], Vec::new(), 0);
    let mut waiting = vec![None; graph.size];
    for v in vertices {
        if std::mem::replace(&mut taken[v as usize], true) {
            continue;
        }
        let around = neighbours.get(v);
        let free = around.iter().filter(|n| !taken[n.0 as usize]);
        let closeness = |n: &&(u32, u32)| (n.1, std::cmp::Reverse(neighbours.get(n.0).len()));
        if let Some(&(mate, _)) = free.max_by_key(closeness) {
            taken[mate as usize] = true;
            members.push((size, mate));
        } else if let Some(&(hub, _)) = around.iter().max_by_key(closeness) {
            if let Some(group) = waiting[hub as usize].take() {
                members.push((group, v));
                continue;
            }
            waiting[hub as usize] = Some(size);
        }
        members.push((size, v));
        size += 1;
    }
    contract(graph, size as usize, &members)
}

/// Puts each group in the place of its vertex, the way round in which its ends' edges cross least.
fn expand(fine: &Weighted, members: &Groups<u32>, coarse: &[u32]) -> Vec<u32> {
    let neighbours = fine.neighbours();
    let mut order: Vec<u32> = coarse
        .iter()
        .flat_map(|&g| members.get(g))
        .copied()
        .collect();
    let mut rank = crate::embedding::ranks(&order);
    let mut start = 0;
    for &group in coarse {
        let length = members.get(group).len();
        let stretch = &mut order[start..start + length];
        let end = start + length;
        let ties = |v: u32| {
            let ahead = |&(w, weight): &(u32, u32)| {
                (
                    (rank[w as usize] as usize + fine.size - end) % fine.size,
                    i64::from(weight),
                )
            };
            let all = neighbours.get(v).iter().map(ahead);
            all.filter(|tie| tie.0 < fine.size - length)
                .collect::<Vec<_>>()
        };
        if length > 1 {
            let (first, last) = (ties(stretch[0]), ties(stretch[length - 1]));
            let pairs = first.iter().flat_map(|x| last.iter().map(move |y| (x, y)));
            if pairs
                .map(|(x, y)| y.0.cmp(&x.0) as i64 * x.1 * y.1)
                .sum::<i64>()
                > 0
            {
                stretch.reverse();
                stretch
                    .iter()
                    .zip(start as u32..)
                    .for_each(|(&v, r)| rank[v as usize] = r);
            }
        }
        start = end;
    }
    order
}
