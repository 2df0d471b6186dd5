//! The frame: the outerplanar graph of uncrossed edges and kite sides.

use super::{Component, Lengths, arrange::arrange};

pub struct Frame {
    /// Each with its lower end first, sorted.
    pub sides: Vec<[usize; 2]>,
    /// The corners of each inner face, kites included, in order.
    pub faces: Vec<Vec<usize>>,
    /// The vertices round the outer face. A cut vertex appears once for each of its blocks.
    pub outline: Vec<usize>,
    pub lengths: Lengths,
}

impl Frame {
    /// The frame of a component with at least one edge.
    pub fn new(component: &Component) -> Self {
        let diagonals = component.diagonals();
        let mut sides = component.edges.clone();
        sides.retain(|edge| diagonals.binary_search(edge).is_err());
        for &[u, z, w, v] in &component.kites {
            sides.extend([[u, z], [z, w], [w, v], [u, v]]);
        }
        sides.sort_unstable();
        sides.dedup();
        let mut faces = trace_faces(component.size, &sides);
        let outline = arrange(component.size, &faces.remove(0));
        let lengths = Lengths::new(component, &faces);
        Self {
            sides,
            faces,
            outline,
            lengths,
        }
    }
}

/// The faces of chords that do not cross in a circle of `size` vertices, the outer one first.
fn trace_faces(size: usize, sides: &[[usize; 2]]) -> Vec<Vec<usize>> {
    // Sorting by how far ahead the head lies on the circle puts each vertex's darts in rotation.
    let dart = |tail: usize, head: usize| (tail, (head + size - tail) % size);
    let mut darts: Vec<_> = sides
        .iter()
        .flat_map(|&[a, b]| [dart(a, b), dart(b, a)])
        .collect();
    darts.sort_unstable();
    let next = |i: usize| {
        let (tail, ahead) = darts[i];
        let head = (tail + ahead) % size;
        let after_twin = darts.partition_point(|&d| d <= dart(head, tail));
        match darts.get(after_twin) {
            Some(d) if d.0 == head => after_twin,
            _ => darts.partition_point(|d| d.0 < head),
        }
    };
    let mut seen = vec![false; darts.len()];
    let mut faces = Vec::new();
    for mut i in 0..darts.len() {
        let mut face = Vec::new();
        while !std::mem::replace(&mut seen[i], true) {
            face.push(darts[i].0);
            i = next(i);
        }
        if !face.is_empty() {
            faces.push(face);
        }
    }
    faces
}
