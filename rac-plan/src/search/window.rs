//! Excerpts of a large graph in which to look for an obstruction.

use petgraph::unionfind::UnionFind;

use super::{
    exact::{Excerpt, MAX_EDGES},
    shrink::prune,
};
use crate::adjacency::Adjacency;

/// Links take a pass over the graph, which is worth it up to this many edges.
const MOST_EDGES_FOR_LINKS: usize = 4096;

/// The most vertices of degree 2 in a row that are taken.
const LONGEST_PATH: usize = 4;

pub(super) struct Window {
    pub excerpt: Excerpt,
    /// The graph's vertices, the nearest first.
    pub names: Vec<u32>,
    pub steps: u64,
}

impl Window {
    /// Up to `size` vertices near `centre`. Long paths are left out, as they constrain little.
    /// `graph` must have ascending lists of neighbours.
    pub fn round(graph: &Adjacency, centre: u32, size: usize) -> Self {
        let (mut names, mut edges) = (vec![centre], Vec::new());
        let mut next = 0;
        while let Some(&here) = names.get(next) {
            next += 1;
            for &first in graph.neighbours(here).iter().take(4 * size) {
                // A short path comes whole, and of a long one the first vertex.
                let (mut path, mut before) = (vec![first], here);
                while let &[a, b] = graph.neighbours(path[path.len() - 1])
                    && path.len() <= LONGEST_PATH
                {
                    let last = path[path.len() - 1];
                    path.push(a ^ b ^ std::mem::replace(&mut before, last));
                }
                if graph.degree(here) == 2 && here != centre {
                    break;
                } else if graph.degree(path[path.len() - 1]) == 2 {
                    path.truncate(1);
                }
                for vertex in path {
                    if names.len() < size && !names.contains(&vertex) {
                        let is_near = |name| graph.neighbours(vertex).binary_search(name).is_ok();
                        let near = (0..).zip(&names).filter(|&(_, name)| is_near(name));
                        edges.extend(near.map(|(other, _)| [other, names.len() as u32]));
                        names.push(vertex);
                    }
                }
            }
        }
        edges.truncate(MAX_EDGES);
        let mut steps = 4 * (size * size) as u64;
        let mut links = Vec::new();
        if graph.edge_count() <= MOST_EDGES_FOR_LINKS {
            links = links_among(graph, &names);
            steps += 8 * graph.edge_count() as u64;
        }
        let mut excerpt = Excerpt { edges, links };
        prune(&mut excerpt);
        Self {
            excerpt,
            names,
            steps,
        }
    }
}

/// The pairs of `names` that have neighbours in one component of the rest.
fn links_among(graph: &Adjacency, names: &[u32]) -> Vec<[u32; 2]> {
    let mut is_outside = vec![true; graph.vertex_count()];
    names.iter().for_each(|&v| is_outside[v as usize] = false);
    let mut components = UnionFind::<u32>::new(graph.vertex_count());
    for [a, b] in graph.edges() {
        if is_outside[a as usize] && is_outside[b as usize] {
            components.union(a, b);
        }
    }
    let mut contacts = Vec::new();
    for (vertex, &name) in (0..).zip(names) {
        let outside = graph
            .neighbours(name)
            .iter()
            .filter(|&&v| is_outside[v as usize]);
        contacts.extend(outside.map(|&v| (components.find_mut(v), vertex)));
    }
    contacts.sort_unstable();
    contacts.dedup();
    let mut links = Vec::new();
    for group in contacts.chunk_by(|a, b| a.0 == b.0) {
        for (index, &(_, later)) in group.iter().enumerate() {
            links.extend(group[..index].iter().map(|&(_, earlier)| [earlier, later]));
        }
    }
    links
}
