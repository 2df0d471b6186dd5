//! Planarity in linear time by edge addition (Boyer and Myrvold, "On the Cutting Edge", 2004).
//!
//! Vertices take their turns from the last in depth-first order to the first, and each adds the
//! back edges from its descendants. In the turn of `v`, a vertex is *pertinent* if it or a piece
//! that hangs from it still lacks an edge to `v`, and *exposed* ("externally active" in the source)
//! if it or such a piece has an edge to a proper ancestor of `v`. Both must stay on the outer face.
//!
//! Unlike the source, this keeps no embedding, only the outer faces, and it does not cut the
//! Kuratowski subgraph out case by case: it hands over a few paths that contain one.

mod bridge;
mod conflict;
mod faces;

use super::{Edge, NONE, forest::Forest};
use faces::{Faces, Side};

pub(super) fn is_planar(forest: &Forest) -> bool {
    EdgeAddition::new(forest).run().is_ok()
}

/// `None` for a planar graph; otherwise a nonplanar subgraph that is a union of at most a dozen
/// paths. Edges may repeat.
pub(super) fn conflict(forest: &Forest) -> Option<Vec<Edge>> {
    let mut test = EdgeAddition::new(forest);
    let Blocked { child } = test.run().err()?;
    Some(test.conflict(&test.piece(child)))
}

/// The letter of the case that [`conflict`] goes through.
#[cfg(test)]
pub(super) fn minor_letter(forest: &Forest) -> Option<char> {
    use conflict::Minor;
    let mut test = EdgeAddition::new(forest);
    let Blocked { child } = test.run().err()?;
    Some(match test.minor(&test.piece(child)) {
        Minor::A => 'A',
        Minor::B { .. } => 'B',
        Minor::C(_) => 'C',
        Minor::D(_) => 'D',
        Minor::E { .. } => 'E',
    })
}

/// In the piece whose root `child` names, exposed vertices bar both ways to a pertinent one.
struct Blocked {
    child: u32,
}

#[derive(Clone)]
struct Vertex {
    /// The lowest number that the subtree or an edge from it reaches.
    lowpoint: u32,
    /// The same, but without the subtrees whose pieces have been merged into this vertex.
    reach: u32,
    /// The unmerged child of least lowpoint; `next_sibling` leads on in ascending order.
    first_unmerged: u32,
    next_sibling: u32,
    merged: bool,
    /// Whether the back edge to the vertex whose turn it is has yet to be added.
    waiting: bool,
    /// The children whose pieces are pertinent, exposed ones last, linked by `next_pertinent`.
    first_pertinent: u32,
    last_pertinent: u32,
    next_pertinent: u32,
    /// The last turn in which a walk up passed this vertex, and the root that it names.
    visited: [u32; 2],
}

struct EdgeAddition<'a> {
    forest: &'a Forest,
    vertices: Vec<Vertex>,
    faces: Faces,
    turn: u32,
    /// The entries and exits, as [`Faces::merge`] takes them, since the last edge was added.
    descents: Vec<(Side, Side)>,
}

impl<'a> EdgeAddition<'a> {
    fn new(forest: &'a Forest) -> Self {
        let vertices = forest.graph.vertices().map(|v| Vertex {
            lowpoint: forest.least_neighbour(v),
            reach: NONE,
            first_unmerged: NONE,
            next_sibling: NONE,
            merged: false,
            waiting: false,
            first_pertinent: NONE,
            last_pertinent: NONE,
            next_pertinent: NONE,
            visited: [NONE; 2],
        });
        let mut test = Self {
            forest,
            vertices: vertices.collect(),
            faces: Faces::new(forest.graph.vertex_count()),
            turn: NONE,
            descents: Vec::new(),
        };
        test.sort_children_by_lowpoint();
        test
    }

    fn at(&self, v: u32) -> &Vertex {
        &self.vertices[v as usize]
    }

    fn at_mut(&mut self, v: u32) -> &mut Vertex {
        &mut self.vertices[v as usize]
    }

    /// Completes the lowpoints, and lists each vertex's children by a bucket sort.
    fn sort_children_by_lowpoint(&mut self) {
        let mut buckets = vec![NONE; self.vertices.len()];
        for v in self.forest.graph.vertices().rev() {
            let (parent, lowpoint) = (self.forest.parent(v), self.at(v).lowpoint);
            self.at_mut(v).reach = lowpoint;
            if parent != NONE {
                self.at_mut(parent).lowpoint = lowpoint.min(self.at(parent).lowpoint);
                self.at_mut(v).next_sibling = std::mem::replace(&mut buckets[lowpoint as usize], v);
            }
        }
        for mut v in buckets.into_iter().rev() {
            while v != NONE {
                let parent = self.at_mut(self.forest.parent(v));
                let sibling = std::mem::replace(&mut parent.first_unmerged, v);
                v = std::mem::replace(&mut self.at_mut(v).next_sibling, sibling);
            }
        }
    }

    fn is_pertinent(&self, v: u32) -> bool {
        self.at(v).waiting || self.at(v).first_pertinent != NONE
    }

    fn is_exposed(&self, v: u32) -> bool {
        self.at(v).reach < self.turn
    }

    fn run(&mut self) -> Result<(), Blocked> {
        let forest = self.forest;
        for v in forest.graph.vertices().rev() {
            self.turn = v;
            for descendant in forest.back_edges_to(v) {
                self.walk_up(descendant);
            }
            while let Some(child) = self.take_pertinent_child(v) {
                self.walk_down(Side::of_root(child))?;
                self.walk_down(Side::of_root(child).opposite())?;
            }
            if let Some(stranded) = forest.back_edges_to(v).find(|&u| self.at(u).waiting) {
                let top = forest.climb(stranded, v).last();
                let child = top.map_or(stranded, |[child, _]| child);
                return Err(Blocked { child });
            }
        }
        Ok(())
    }

    /// Marks the pieces between `descendant` and the vertex whose turn it is as pertinent.
    fn walk_up(&mut self, descendant: u32) {
        self.at_mut(descendant).waiting = true;
        let mut v = descendant;
        while v != self.turn {
            let Some(child) = self.find_unvisited_root(v) else {
                return;
            };
            v = self.forest.parent(child);
            self.add_pertinent_child(v, child);
        }
    }

    /// Goes both ways round at once, so that the cost is that of the shorter way, which a new edge
    /// will then take off the outer face. `None` if an earlier walk of this turn has been here.
    fn find_unvisited_root(&mut self, v: u32) -> Option<u32> {
        let turn = self.turn;
        let mut walkers = [Side::of_vertex(v), Side::of_vertex(v).opposite()];
        loop {
            let marks = walkers.map(|side| (side.vertex(), usize::from(side.is_root())));
            if marks.iter().any(|&(u, i)| self.at(u).visited[i] == turn) {
                return None;
            }
            for (u, i) in marks {
                self.at_mut(u).visited[i] = turn;
            }
            if let Some(root) = walkers.iter().find(|side| side.is_root()) {
                return Some(root.vertex());
            }
            walkers = walkers.map(|side| self.faces.follow(side.opposite()));
        }
    }

    fn add_pertinent_child(&mut self, v: u32, child: u32) {
        let (first, last) = (self.at(v).first_pertinent, self.at(v).last_pertinent);
        let (first, last, next) = if first == NONE {
            (child, child, NONE)
        } else if self.at(child).lowpoint < self.turn {
            self.at_mut(last).next_pertinent = child;
            (first, child, NONE)
        } else {
            (child, last, first)
        };
        self.at_mut(v).first_pertinent = first;
        self.at_mut(v).last_pertinent = last;
        self.at_mut(child).next_pertinent = next;
    }

    fn take_pertinent_child(&mut self, v: u32) -> Option<u32> {
        let child = Some(self.at(v).first_pertinent).filter(|&child| child != NONE)?;
        self.at_mut(v).first_pertinent = self.at(child).next_pertinent;
        Some(child)
    }

    /// Walks the outer face from one side of a root, adding back edges, up to the first exposed
    /// vertex that needs nothing in this turn.
    fn walk_down(&mut self, root: Side) -> Result<(), Blocked> {
        let mut entry = self.faces.follow(root);
        while !entry.is_root() {
            let v = entry.vertex();
            if std::mem::take(&mut self.at_mut(v).waiting) {
                self.merge_descents();
                self.faces.add_edge(root, entry);
            }
            if let Some(child) = self.take_pertinent_child(v) {
                let exit = self.choose_exit(child)?;
                self.descents.push((entry, exit));
                entry = self.faces.follow(exit);
            } else if self.is_exposed(v) {
                self.faces.add_shortcut(root, entry);
                break;
            } else {
                entry = self.faces.follow(entry.opposite());
            }
        }
        Ok(())
    }

    /// The side by which to enter a pertinent piece: towards a pertinent vertex, and if possible
    /// one that is not exposed. Shortcuts have left no finished vertex next to the root.
    fn choose_exit(&self, child: u32) -> Result<Side, Blocked> {
        let next = |exit: Side| self.faces.follow(exit).vertex();
        [Side::of_root(child), Side::of_root(child).opposite()]
            .into_iter()
            .filter(|&exit| self.is_pertinent(next(exit)))
            .min_by_key(|&exit| self.is_exposed(next(exit)))
            .ok_or(Blocked { child })
    }

    fn merge_descents(&mut self) {
        while let Some((entry, exit)) = self.descents.pop() {
            self.faces.merge(entry, exit);
            self.at_mut(exit.vertex()).merged = true;
            let v = entry.vertex();
            let mut child = self.at(v).first_unmerged;
            while child != NONE && self.at(child).merged {
                child = self.at(child).next_sibling;
            }
            let below = self.vertices.get(child as usize).map_or(v, |c| c.lowpoint);
            self.at_mut(v).first_unmerged = child;
            self.at_mut(v).reach = below.min(self.forest.least_neighbour(v));
        }
    }
}
