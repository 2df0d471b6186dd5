//! A subdivided K5 or K3,3 in any nonplanar graph, in near-linear time.
//!
//! A failed planarity test yields a nonplanar subgraph with a bounded number of branch vertices.
//! With its paths taken as single edges it is tiny, so each can be tried for deletion in turn. By
//! Kuratowski's theorem, what cannot lose another is a subdivided K5 or K3,3.

mod shorten;

use super::{Edge, forest::Forest, planarity, small};
use crate::adjacency::Adjacency;

/// The vertices from one branch vertex to another, both included.
type Path = Vec<u32>;

/// The edges of a subdivided K5 or K3,3, path by path, or `None` if the graph is planar.
pub(super) fn find(forest: &Forest) -> Option<Vec<Edge>> {
    let vertex_count = forest.graph.vertex_count();
    let conflict = trace_paths(vertex_count, planarity::conflict(forest)?);
    let mut paths = trace_paths(vertex_count, edges_of(&minimal_nonplanar(conflict)));
    shorten::shorten(&forest.graph, &mut paths);
    Some(edges_of(&paths))
}

fn ends(path: &Path) -> Edge {
    [path[0], path[path.len() - 1]]
}

fn edges_of(paths: &[Path]) -> Vec<Edge> {
    let steps = paths.iter().flat_map(|path| path.windows(2));
    steps.map(|pair| [pair[0], pair[1]]).collect()
}

/// The paths between vertices of degree three or more, each from its lower end. Loops and dead
/// ends, which have no bearing on planarity, are left out.
fn trace_paths(vertex_count: usize, mut edges: Vec<Edge>) -> Vec<Path> {
    for edge in &mut edges {
        edge.sort_unstable();
    }
    edges.sort_unstable();
    edges.dedup();
    let graph = Adjacency::new(vertex_count, &edges);
    let mut paths = Vec::new();
    for start in graph.vertices().filter(|&v| graph.degree(v) > 2) {
        for &second in graph.neighbours(start) {
            let (mut path, mut previous, mut v) = (vec![start, second], start, second);
            while let &[a, b] = graph.neighbours(v) {
                (previous, v) = (v, if a == previous { b } else { a });
                path.push(v);
            }
            if start < v && graph.degree(v) > 2 {
                paths.push(path);
            }
        }
    }
    paths
}

/// The ends of the paths, ascending.
fn branch_vertices(paths: &[Path]) -> Vec<u32> {
    let mut branches: Vec<u32> = paths.iter().flat_map(ends).collect();
    branches.sort_unstable();
    branches.dedup();
    branches
}

/// Drops paths until the rest is nonplanar but could lose no more.
fn minimal_nonplanar(mut paths: Vec<Path>) -> Vec<Path> {
    paths.sort_by_key(|path| (ends(path), path.len()));
    paths.dedup_by_key(|path| ends(path));
    let branches = branch_vertices(&paths);
    if branches.len() == 5 {
        return paths;
    }
    let as_edge = |path: &Path| ends(path).map(|v| branches.partition_point(|&b| b < v) as u32);
    let mut kernel: Vec<Edge> = paths.iter().map(as_edge).collect();

    // One quick search usually saves a planarity test for each path.
    if let Some(k33) = small::subdivision(branches.len(), &kernel) {
        let is_used = |[a, b]: Edge| k33.contains(&[a, b]) || k33.contains(&[b, a]);
        paths.retain(|path| is_used(as_edge(path)));
        return paths;
    }
    for i in (0..paths.len()).rev() {
        let edge = kernel.remove(i);
        if planarity::is_planar(&Forest::new(branches.len(), &kernel)) {
            kernel.insert(i, edge);
        } else {
            paths.remove(i);
        }
    }
    paths
}
