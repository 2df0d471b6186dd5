//! Outer-1-planar embeddings: which edges cross, and in what order the vertices stand.
//!
//! Each block is embedded alone, in three passes over its SPQR-tree, and then spliced in after its
//! cut vertex. `docs/embedding.md` has the proof.
//!
//! 1. `tree` hangs the SPQR-tree from a real edge.
//! 2. `supply` works upwards: which edges can each subtree spare, and which must it borrow?
//! 3. `ring` works downwards, settles the choices and lists the vertices round the block.

mod obstacle;
mod ring;
mod skeleton;
mod supply;
mod tree;

use spqr::{BlockId, Forest};

use crate::{Graph, groups::Groups};
pub use obstacle::{Obstacle, ObstacleKind};
use ring::Ring;
use tree::Tree;

const NONE: u32 = u32::MAX;

/// Two edges that cross: `uw` and `zv`, where `u`, `z`, `w`, `v` stand in this order.
///
/// ```text
///   z     w
///    \   /
///      X        No edge crosses the sides uz, zw, wv and uv,
///    /   \      whether or not they are edges themselves.
///   u     v
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kite {
    /// The first corner, the left end of the base.
    pub u: u32,
    /// The second corner, adjacent to `v`.
    pub z: u32,
    /// The third corner, adjacent to `u`.
    pub w: u32,
    /// The last corner, the right end of the base.
    pub v: u32,
}

/// An order of the vertices round a circle in which no edge is crossed twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    pub(crate) order: Vec<u32>,
    pub(crate) kites: Vec<Kite>,
}

impl Embedding {
    /// Every vertex once. Each connected component is one stretch of the order.
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// The crossings. A kite comes before those that are nested inside its base.
    pub fn kites(&self) -> &[Kite] {
        &self.kites
    }

    /// The place of each vertex in the order.
    pub fn ranks(&self) -> Vec<u32> {
        ranks(&self.order)
    }
}

/// An outer-1-planar embedding with the fewest crossings, in linear time.
///
/// ```
/// use rac_plan::{Graph, embed};
///
/// let k2 = |k: u32| Graph::new(k as usize + 2, (2..k + 2).flat_map(|v| [[0, v], [1, v]]).collect());
/// assert_eq!(embed(&k2(4)?)?.kites().len(), 2);
/// assert_eq!(embed(&k2(5)?).unwrap_err().vertices, [0, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If there is none: the [`Obstacle`] names the vertices that stand in the way.
pub fn embed(graph: &Graph) -> Result<Embedding, Obstacle> {
    let n = graph.vertex_count();
    let forest = Forest::from_edges(n, graph.edges()).expect("a `Graph` is within spqr's limits");
    let mut tree = Tree::new(&forest);
    let mut ring = Ring::default();
    let mut chains = Chains::new(n);
    for block in forest.blocks().iter().rev() {
        let first = forest.blocks().vertices(block).next();
        let cut_vertex = first.filter(|&v| chains.holds(v));
        if forest.tree(block).len() == 0 {
            ring.vertices.clear();
            ring.vertices.extend(forest.blocks().vertices(block));
        } else {
            let start = tree.hang(block, cut_vertex);
            let blocked = |(kind, node)| obstacle(&forest, block, kind, node);
            tree.take_stock(start).map_err(blocked)?;
            ring.trace(&mut tree, start);
        }
        chains.splice(&ring.vertices);
    }
    let order = chains.into_order();
    let kites = sorted_kites(&ring.crossings, &order);
    Ok(Embedding { order, kites })
}

fn obstacle(forest: &Forest, block: BlockId, kind: ObstacleKind, node: spqr::NodeId) -> Obstacle {
    let vertices = forest.skeleton_vertices(node);
    let mut block: Vec<u32> = forest.blocks().vertices(block).collect();
    block.sort_unstable();
    Obstacle {
        kind,
        vertices,
        block,
    }
}

pub(crate) fn ranks(order: &[u32]) -> Vec<u32> {
    let mut rank = vec![0; order.len()];
    for (&vertex, place) in order.iter().zip(0..) {
        rank[vertex as usize] = place;
    }
    rank
}

/// Names the corners of each crossing and sorts the kites, the widest first.
fn sorted_kites(crossings: &[[u32; 4]], order: &[u32]) -> Vec<Kite> {
    if crossings.is_empty() {
        return Vec::new();
    }
    let rank = ranks(order);
    let kites = crossings.iter().map(|corners| {
        let mut ranked = corners.map(|v| (rank[v as usize], v));
        ranked.sort_unstable();
        let [u, z, w, v] = ranked.map(|(_, v)| v);
        (
            order.len() as u32 - (ranked[3].0 - ranked[0].0),
            Kite { u, z, w, v },
        )
    });
    Groups::new(order.len(), kites).into_items()
}

/// The order so far, as one linked list for each component.
struct Chains {
    /// The successor of each vertex: itself at the end of a list, `NONE` if it is in none.
    next: Vec<u32>,
    heads: Vec<u32>,
}

impl Chains {
    fn new(n: usize) -> Self {
        Self {
            next: vec![NONE; n],
            heads: Vec::new(),
        }
    }

    fn holds(&self, vertex: u32) -> bool {
        self.next[vertex as usize] != NONE
    }

    /// Puts a ring right after its first vertex, which starts a new list if it is in none.
    fn splice(&mut self, ring: &[u32]) {
        let (first, last) = (ring[0], ring[ring.len() - 1]);
        let rest = self.next[first as usize];
        if rest == NONE {
            self.heads.push(first);
        }
        for pair in ring.windows(2) {
            self.next[pair[0] as usize] = pair[1];
        }
        self.next[last as usize] = if rest == NONE || rest == first {
            last
        } else {
            rest
        };
    }

    fn into_order(self) -> Vec<u32> {
        let mut order = Vec::with_capacity(self.next.len());
        for &head in self.heads.iter().rev() {
            let next = |&v: &u32| Some(self.next[v as usize]).filter(|&next| next != v);
            order.extend(std::iter::successors(Some(head), next));
        }
        order.extend((0..self.next.len() as u32).filter(|&v| !self.holds(v)));
        order
    }
}
