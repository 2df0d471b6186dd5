//! Makes a subdivision easier to read: depth-first search leaves paths that wander.
//!
//! One part at a time is lifted out and laid again as short as the rest allows: a path of a K5, or
//! a branch vertex of a K3,3 with its three paths.

use std::collections::VecDeque;

use super::{Path, branch_vertices, ends};
use crate::adjacency::Adjacency;
use crate::obstruction::NONE;

/// No new round starts once the searches have taken this many steps, plus some for each edge.
const BASE_WORK: usize = 1 << 20;
const WORK_PER_EDGE: usize = 32;

/// Shortens the nine paths of a K3,3 or the ten of a K5.
pub(super) fn shorten(graph: &Adjacency, paths: &mut [Path]) {
    let mut router = Router {
        graph,
        taken: vec![false; graph.vertex_count()],
        work: 0,
    };
    for path in paths.iter() {
        router.mark(path, true);
    }
    let allowance = BASE_WORK + WORK_PER_EDGE * graph.edge_count();
    let length = |paths: &[Path]| paths.iter().map(Vec::len).sum::<usize>();
    let mut before = usize::MAX;
    while length(paths) < before {
        before = length(paths);
        let branches = branch_vertices(paths);
        if branches.len() == 5 {
            paths.iter_mut().for_each(|path| router.reroute(path));
        } else {
            for branch in branches {
                router.move_branch(branch, paths);
            }
        }
        if router.work > allowance {
            break;
        }
    }
}

struct Router<'a> {
    graph: &'a Adjacency,
    /// The vertices of the subdivision.
    taken: Vec<bool>,
    work: usize,
}

impl Router<'_> {
    fn mark(&mut self, vertices: &[u32], taken: bool) {
        for &v in vertices {
            self.taken[v as usize] = taken;
        }
    }

    fn reroute(&mut self, path: &mut Path) {
        if path.len() > 2 {
            self.mark(&path[1..], false);
            let [from, to] = ends(path);
            let distance = self.distances(from, path.len() - 1);
            *path = self.descend(&distance, to);
            self.mark(path, true);
        }
    }

    /// Moves `branch` to the free vertex nearest, in sum, to the far ends of its paths. Shortest
    /// paths from there are disjoint, since a vertex on two of them would be nearer still.
    fn move_branch(&mut self, branch: u32, paths: &mut [Path]) {
        let at_branch = paths.iter_mut().filter(|p| ends(p).contains(&branch));
        let mut legs: Vec<&mut Path> = at_branch.collect();
        let length: usize = legs.iter().map(|leg| leg.len() - 1).sum();
        if length == 3 {
            return;
        }
        for leg in &mut legs {
            if leg[0] == branch {
                leg.reverse();
            }
            self.mark(&leg[1..], false);
        }
        let tables: Vec<Vec<u32>> = (legs.iter())
            .map(|leg| self.distances(leg[0], length - 2))
            .collect();
        let sum = |v: u32| tables.iter().map(|t| u64::from(t[v as usize])).sum::<u64>();
        let centre = self
            .graph
            .vertices()
            .min_by_key(|&v| sum(v))
            .unwrap_or(branch);
        for (leg, table) in legs.into_iter().zip(&tables) {
            *leg = self.descend(table, centre);
            self.mark(leg, true);
        }
    }

    /// The distances from `source` through free vertices, up to `limit`; [`NONE`] elsewhere.
    fn distances(&mut self, source: u32, limit: usize) -> Vec<u32> {
        let mut distance = vec![NONE; self.taken.len()];
        distance[source as usize] = 0;
        self.work += distance.len();
        let mut queue = VecDeque::from([source]);
        while let Some(v) = queue.pop_front() {
            if distance[v as usize] as usize == limit {
                break;
            }
            self.work += self.graph.degree(v) as usize;
            for &u in self.graph.neighbours(v) {
                if !self.taken[u as usize] && distance[u as usize] == NONE {
                    distance[u as usize] = distance[v as usize] + 1;
                    queue.push_back(u);
                }
            }
        }
        distance
    }

    /// A shortest path from `start` to the source of `distance`.
    fn descend(&self, distance: &[u32], start: u32) -> Path {
        let nearer = |&v: &u32| {
            let mut neighbours = self.graph.neighbours(v).iter().copied();
            neighbours.find(|&u| distance[u as usize] < distance[v as usize])
        };
        std::iter::successors(Some(start), nearer).collect()
    }
}
