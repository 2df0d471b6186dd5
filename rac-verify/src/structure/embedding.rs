//! The paper's first theorem: every outer-RAC graph is planar.
//!
//! A closed curve through the outer cell touches each vertex once and has the whole drawing
//! inside. Mirroring one slope set of each block to the outside removes every crossing.

use super::{
    blocks::Membership,
    map::{Dart, Map},
};

/// A rotation system: the cyclic order of the neighbours around each vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlanarEmbedding {
    /// By vertex: its range in `neighbours`.
    spans: Vec<[u32; 2]>,
    neighbours: Vec<u32>,
    faces: usize,
    components: usize,
}

impl PlanarEmbedding {
    /// The neighbours of `vertex`, clockwise.
    ///
    /// # Panics
    /// If the drawing has no such vertex.
    pub fn neighbours(&self, vertex: u32) -> &[u32] {
        let [from, to] = self.spans[vertex as usize];
        &self.neighbours[from as usize..to as usize]
    }

    /// The number of faces, found by walking round each. All components share the outer one.
    pub fn face_count(&self) -> usize {
        self.faces
    }

    /// The number of connected components of the graph, isolated vertices included.
    pub fn component_count(&self) -> usize {
        self.components
    }

    /// Whether n − m + faces = 1 + components, which holds exactly if the rotations are planar.
    pub fn satisfies_euler(&self) -> bool {
        self.spans.len() + self.faces == 1 + self.components + self.neighbours.len() / 2
    }

    /// `exits` holds, by node, the first dart clockwise from where the curve touches it.
    pub(super) fn new(map: &Map, membership: &Membership, exits: &[u32]) -> Self {
        let mut spans = vec![[0; 2]; exits.len()];
        let mut neighbours = vec![0; map.end_count()];
        let mut successor = vec![0; map.end_count()];
        let mut rotation: Vec<Dart> = Vec::new();
        for (node, &exit) in exits.iter().enumerate() {
            let darts = map.darts(node);
            let drawn = (exit as Dart..darts.end).chain(darts.start..exit as Dart);
            let is_inside = |&end: &Dart| membership.slope_set(end) == 0;
            rotation.clear();
            rotation.extend(drawn.clone().filter(is_inside));
            rotation.extend(drawn.rev().filter(|end| !is_inside(end)));
            for (i, &end) in rotation.iter().enumerate() {
                neighbours[darts.start + i] = map.vertex(map.mate(end));
                successor[map.mate(end)] = *rotation.get(i + 1).unwrap_or(&rotation[0]) as u32;
            }
            spans[map.vertices[node] as usize] = [darts.start as u32, darts.end as u32];
        }
        let isolated = spans.iter().filter(|[from, to]| from == to).count();
        let components = count_components(map);
        // Each component with an edge has one walk around its outside.
        let faces = count_cycles(successor) + 1 - (components - isolated);
        Self {
            spans,
            neighbours,
            faces,
            components,
        }
    }
}

fn count_cycles(mut permutation: Vec<u32>) -> usize {
    const SEEN: u32 = u32::MAX;
    let mut cycles = 0;
    for start in 0..permutation.len() {
        let mut item = start;
        cycles += usize::from(permutation[item] != SEEN);
        while permutation[item] != SEEN {
            item = std::mem::replace(&mut permutation[item], SEEN) as usize;
        }
    }
    cycles
}

fn count_components(map: &Map) -> usize {
    let mut sets = petgraph::unionfind::UnionFind::<u32>::new(map.vertices.len());
    let forward = (0..map.end_count()).filter(|&end| end < map.mate(end));
    let joins =
        forward.filter(|&end| sets.union(map.node(end) as u32, map.node(map.mate(end)) as u32));
    map.vertices.len() - joins.count()
}
