//! Splits a graph into a core, which the descent must draw, and outer-1-planar branches.

use petgraph::unionfind::UnionFind;
use rac_plan::{Groups, Plan};
use spqr::{BlockId, Blocks};

use crate::graph::Graph;

const NONE: u32 = u32::MAX;

/// A subgraph with numbers of its own.
pub struct Part {
    pub graph: Graph,
    /// The whole graph's number for each of its vertices.
    pub names: Vec<u32>,
}

pub struct Split {
    /// Its vertices are numbered in the plan's order.
    pub core: Part,
    /// All that hangs from one vertex of the core, which is its vertex 0, and the core's number
    /// for that vertex.
    pub branches: Vec<(Part, u32)>,
    /// The components that have no part in the core.
    pub loose: Part,
}

pub struct Splitter<'a> {
    graph: &'a Graph,
    plan: &'a Plan,
    blocks: Blocks,
    ids: Vec<BlockId>,
    blocks_at: Groups<usize>,
    /// By block: whether it must be in the core.
    needed: Vec<bool>,
    /// By block: whether it has a crossing.
    crossed: Vec<bool>,
    /// By block, after a split: whether it hangs outside the core, with a crossing in or beyond it.
    leads_to_crossing: Vec<bool>,
}

impl<'a> Splitter<'a> {
    pub fn new(graph: &'a Graph, plan: &'a Plan) -> Self {
        let blocks = graph.blocks();
        let ids: Vec<BlockId> = blocks.iter().collect();
        let mut block_of = vec![0; graph.edges().len()];
        for (block, &id) in ids.iter().enumerate() {
            blocks.edges(id).for_each(|e| block_of[e as usize] = block);
        }
        let (mut needed, mut crossed) = (vec![false; ids.len()], vec![false; ids.len()]);
        for pair in plan.crossings() {
            let [a, b] = pair.map(|edge| block_of[edge as usize]);
            let is_kite = a == b && pair.iter().all(|&edge| plan.route(edge).len() == 1);
            for block in [a, b] {
                crossed[block] = true;
                needed[block] |= !is_kite;
            }
        }
        let members = ids.iter().enumerate();
        let members = members.flat_map(|(block, &id)| blocks.vertices(id).map(move |v| (v, block)));
        Self {
            blocks_at: Groups::new(graph.vertex_count(), members),
            leads_to_crossing: Vec::new(),
            graph,
            plan,
            blocks,
            ids,
            needed,
            crossed,
        }
    }

    /// Takes into the core the blocks at `vertex` that lead to a crossing.
    pub fn grow_at(&mut self, vertex: u32) {
        for &block in self.blocks_at.get(vertex) {
            self.needed[block] |= self.leads_to_crossing[block];
        }
    }

    /// Takes every crossing into the core.
    pub fn grow_fully(&mut self) {
        self.needed.clone_from(&self.crossed);
    }

    pub fn split(&mut self) -> Split {
        let (n, edges) = (self.graph.vertex_count(), self.graph.edges());
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        for (kept, &id) in self.peel().into_iter().zip(&self.ids) {
            let list = if kept { &mut inside } else { &mut outside };
            list.extend(self.blocks.edges(id).map(|edge| edges[edge as usize]));
        }
        let mut in_core = vec![false; n];
        (inside.as_flattened().iter()).for_each(|&v| in_core[v as usize] = true);
        let order = self.plan.order().iter().copied();
        let mut numbers = vec![NONE; n];
        let core = part(
            order.filter(|&v| in_core[v as usize]),
            &inside,
            &mut numbers,
        );

        let mut joined = UnionFind::new(n);
        for &[a, b] in &outside {
            joined.union(a, b);
        }
        // Group 0 is what is loose.
        let mut group_of = vec![0; n];
        for (&v, group) in core.names.iter().zip(1..) {
            group_of[joined.find_mut(v) as usize] = group;
        }
        let leaders = joined.into_labeling();
        let group = |v: u32| group_of[leaders[v as usize] as usize];
        let groups = core.names.len() + 1;
        let others = (0..n as u32).filter(|&v| !in_core[v as usize]);
        let others = Groups::new(groups, others.map(|v| (group(v), v)));
        let edges = Groups::new(groups, outside.iter().map(|&edge| (group(edge[0]), edge)));
        let mut gather = |root: Option<u32>, group: u32| {
            let names = root.into_iter().chain(others.get(group).iter().copied());
            part(names, edges.get(group), &mut numbers)
        };
        let roots = core.names.iter().zip(0..);
        let roots = roots.filter(|&(_, number)| !edges.get(number + 1).is_empty());
        let branches = roots.map(|(&root, number)| (gather(Some(root), number + 1), number));
        Split {
            branches: branches.collect(),
            loose: gather(None, 0),
            core,
        }
    }

    /// By block: whether it remains when the leaves of the block tree are taken off, again and
    /// again, but for those that are needed.
    fn peel(&mut self) -> Vec<bool> {
        let vertices = |block: usize| self.blocks.vertices(self.ids[block]);
        let every_vertex = 0..self.graph.vertex_count() as u32;
        let mut left = Vec::from_iter(every_vertex.map(|v| self.blocks_at.get(v).len()));
        let shares = |block| vertices(block).filter(|&v| left[v as usize] > 1).count();
        let mut shared: Vec<usize> = (0..self.ids.len()).map(shares).collect();
        let mut leaves = Vec::from_iter((0..shared.len()).filter(|&block| shared[block] <= 1));
        let mut kept = vec![true; shared.len()];
        let mut carries_crossing = vec![false; left.len()];
        let mut leads = vec![false; shared.len()];
        while let Some(block) = leaves.pop() {
            if self.needed[block] {
                continue;
            }
            kept[block] = false;
            let beyond = |v: u32| left[v as usize] == 1 && carries_crossing[v as usize];
            leads[block] = self.crossed[block] || vertices(block).any(beyond);
            for v in vertices(block) {
                left[v as usize] -= 1;
                carries_crossing[v as usize] |= leads[block];
                if left[v as usize] == 1
                    && let Some(&last) = self.blocks_at.get(v).iter().find(|&&b| kept[b])
                {
                    shared[last] -= 1;
                    leaves.extend((shared[last] == 1).then_some(last));
                }
            }
        }
        self.leads_to_crossing = leads;
        kept
    }
}

/// `numbers` is room for a number for each vertex of the whole graph.
fn part(names: impl Iterator<Item = u32>, edges: &[[u32; 2]], numbers: &mut [u32]) -> Part {
    let names: Vec<u32> = names.collect();
    for (&v, number) in names.iter().zip(0..) {
        numbers[v as usize] = number;
    }
    let edges = edges.iter().map(|edge| edge.map(|v| numbers[v as usize]));
    Part {
        graph: Graph::new(names.len(), edges.collect()).expect("a subgraph is a graph"),
        names,
    }
}
