//! The bridge inside a blocked piece that parts the pertinent vertex from the root.
//!
//! A bridge is a chord of the piece's outer face, or a component of what lies inside that face
//! together with its edges to the face. Those that reach both sides of the pertinent vertex lie
//! one above the other, so their attachments alone show which is nearest the root.

use std::{cmp::Reverse, collections::VecDeque};

use crate::adjacency::Adjacency;
use crate::obstruction::{Edge, NONE};

pub(super) struct Bridge {
    /// The first position on the face at which it is attached.
    pub left: usize,
    /// The last such position.
    pub right: usize,
    pub meets_root: bool,
    /// Paths that join those two, and the root too if it is attached there.
    pub edges: Vec<Edge>,
}

/// Where a bridge meets the face: as positions, each with the bridge's vertex next to it.
#[derive(Clone, Copy)]
struct Attachments {
    left: (u32, u32),
    right: (u32, u32),
    next_to_root: Option<u32>,
    is_chord: bool,
}

struct Search<'a> {
    graph: &'a Adjacency,
    root: u32,
    /// Each vertex's position on the face, or [`NONE`].
    position: Vec<u32>,
    /// A spanning tree of each component searched; its first vertex points at itself.
    reached_from: Vec<u32>,
}

impl Bridge {
    /// The bridge nearest to `root` that passes over `face[pertinent]`. `face` lists the
    /// piece's outer face from one side of `root` to the other.
    pub fn highest(graph: &Adjacency, root: u32, face: &[u32], pertinent: usize) -> Self {
        let mut search = Search {
            graph,
            root,
            position: vec![NONE; graph.vertex_count()],
            reached_from: vec![NONE; graph.vertex_count()],
        };
        for (i, &v) in (0..).zip(face) {
            search.position[v as usize] = i;
        }
        let starts = face[..pertinent].iter().flat_map(|&v| {
            let below_root = graph.neighbours(v).iter().filter(move |&&u| u > root);
            below_root.map(move |&u| [v, u])
        });
        let highest = starts
            .filter_map(|edge| search.bridge_with(edge))
            .filter(|bridge| bridge.right.0 as usize > pertinent)
            .min_by_key(|b| (b.left.0, Reverse(b.right.0), b.next_to_root.is_none()))
            .expect("without such a bridge the walk would have reached the pertinent vertex");
        Self {
            left: highest.left.0 as usize,
            right: highest.right.0 as usize,
            meets_root: highest.next_to_root.is_some(),
            edges: search.join(highest, face),
        }
    }
}

impl Search<'_> {
    /// The bridge that holds the edge from `v` on the face to `u`, unless it has been seen.
    fn bridge_with(&mut self, [v, u]: Edge) -> Option<Attachments> {
        let mut bridge = Attachments {
            left: (self.position[v as usize], u),
            right: (self.position[u as usize], v),
            next_to_root: None,
            is_chord: self.position[u as usize] != NONE,
        };
        if bridge.is_chord {
            return Some(bridge);
        }
        if self.reached_from[u as usize] != NONE {
            return None;
        }
        bridge.right = bridge.left;
        self.reached_from[u as usize] = u;
        let mut queue = VecDeque::from([u]);
        while let Some(inner) = queue.pop_front() {
            for &next in self.graph.neighbours(inner) {
                let position = self.position[next as usize];
                if next == self.root {
                    bridge.next_to_root.get_or_insert(inner);
                } else if position != NONE {
                    if position > bridge.right.0 {
                        bridge.right = (position, inner);
                    }
                } else if next > self.root && self.reached_from[next as usize] == NONE {
                    self.reached_from[next as usize] = inner;
                    queue.push_back(next);
                }
            }
        }
        Some(bridge)
    }

    fn join(&self, bridge: Attachments, face: &[u32]) -> Vec<Edge> {
        let [left, right] = [bridge.left, bridge.right].map(|(i, inner)| [face[i as usize], inner]);
        let mut edges = vec![left];
        if bridge.is_chord {
            return edges;
        }
        let to_root = bridge.next_to_root.map(|inner| [self.root, inner]);
        for [end, mut inner] in [Some(right), to_root].into_iter().flatten() {
            edges.push([end, inner]);
            while inner != left[1] {
                edges.push([inner, self.reached_from[inner as usize]]);
                inner = self.reached_from[inner as usize];
            }
        }
        edges
    }
}
