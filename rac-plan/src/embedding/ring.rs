//! Lists the vertices round a block, and its crossings.

use spqr::{Kind, NodeId};

use super::{
    skeleton::{Path, Step, k4_sides, other_end},
    tree::Tree,
};

const STOCKED: &str = "the upward pass found a way";

#[derive(Default)]
pub(super) struct Ring {
    /// The last block that was traced.
    pub(super) vertices: Vec<u32>,
    /// The four ends of each crossing of all blocks so far, in any order.
    pub(super) crossings: Vec<[u32; 4]>,
    todo: Vec<Item>,
}

enum Item {
    Vertex(u32),
    Branch(Branch),
}

/// The inner vertices of a subtree, listed from one pole to the other.
#[derive(Clone, Copy)]
struct Branch {
    node: NodeId,
    from: u32,
    /// The pole at which an S-node gives its edge to its parent's crossing.
    gives_at: Option<u32>,
    /// Whether `from` is the high end in a skyline of slopes ±1. Keeping the smaller child of each
    /// crossing at the high end is what makes that skyline's height linear.
    starts_high: bool,
}

impl Branch {
    fn behind(step: Step, starts_high: bool) -> Option<Self> {
        let node = step.child?;
        Some(Self {
            node,
            from: step.from,
            gives_at: None,
            starts_high,
        })
    }
}

impl Ring {
    /// Traces the block that `tree` has taken stock of, beginning at `start`.
    pub(super) fn trace(&mut self, tree: &mut Tree<'_>, start: u32) {
        let root = tree.order[0];
        self.vertices.clear();
        if tree.forest.kind(root) == Kind::Series {
            let path = tree.root_path(start).expect(STOCKED);
            self.vertices.push(path.step(0).from);
            self.series(tree, path, false);
        } else {
            self.vertices.push(start);
            self.rigid(tree, root, start);
            self.todo.push(Item::Vertex(other_end(
                tree.forest.ends(tree.node(root).up),
                start,
            )));
        }
        self.todo.reverse();
        while let Some(item) = self.todo.pop() {
            match item {
                Item::Vertex(vertex) => self.vertices.push(vertex),
                Item::Branch(branch) => {
                    let older = self.todo.len();
                    self.open(tree, branch);
                    self.todo[older..].reverse();
                }
            }
        }
        let place = self.vertices.iter().position(|&v| v == start);
        self.vertices
            .rotate_left(place.expect("the start is in the block"));
    }

    /// Appends the parts of a branch to `todo`, first part first.
    fn open(&mut self, tree: &mut Tree<'_>, branch: Branch) {
        match tree.forest.kind(branch.node) {
            Kind::Series => {
                let path = Path::around(tree.forest, tree.node(branch.node).up, branch.from);
                tree.lend(path, branch.gives_at).expect(STOCKED);
                self.series(tree, path, branch.starts_high);
            }
            Kind::Parallel => self.parallel(tree, branch),
            Kind::Rigid => self.rigid(tree, branch.node, branch.from),
        }
    }

    fn series(&mut self, tree: &Tree<'_>, path: Path<'_>, starts_high: bool) {
        // A borrowed edge is a diagonal: the branch that crosses it takes its place on the ring.
        let mut pending = None;
        for i in 0..path.len {
            let step = path.step(i);
            let borrowed = step
                .child
                .and_then(|child| Some((child, tree.node(child).borrows_at?)));
            let partner = borrowed.map(|(node, pole)| {
                let far = if pole == step.from {
                    path.step(i - 1).from
                } else {
                    path.step(i + 1).to
                };
                (pole, self.cross_parent(tree, node, step, [pole, far]))
            });
            let (before, after) = match partner {
                Some((pole, partner)) if pole == step.from => (Some(partner), None),
                other => (None, other.map(|(_, partner)| partner)),
            };
            self.todo.extend(before);
            self.todo.extend((i > 0).then_some(Item::Vertex(step.from)));
            self.todo.extend(std::mem::replace(&mut pending, after));
            self.todo
                .extend(Branch::behind(step, starts_high).map(Item::Branch));
        }
    }

    /// Crosses the `borrowed` edge with one of the P-node's children, and returns that child.
    fn cross_parent(
        &mut self,
        tree: &Tree<'_>,
        node: NodeId,
        step: Step,
        borrowed: [u32; 2],
    ) -> Item {
        let sharing = tree
            .share(node, step.from, Some(borrowed[0]))
            .expect(STOCKED);
        let node = sharing.partner.expect(STOCKED);
        let pole = other_end([step.from, step.to], borrowed[0]);
        self.crossings
            .push([borrowed[0], borrowed[1], pole, neighbour(tree, node, pole)]);
        Item::Branch(Branch {
            node,
            from: step.to,
            gives_at: Some(pole),
            starts_high: false,
        })
    }

    fn parallel(&mut self, tree: &Tree<'_>, branch: Branch) {
        let (state, from) = (tree.node(branch.node), branch.from);
        let to = other_end(tree.forest.ends(state.up), from);
        let between = tree
            .share(branch.node, from, state.borrows_at)
            .expect(STOCKED)
            .between;
        let [mut first, mut second] = *between else {
            return self.todo.push(Item::Branch(Branch {
                node: between[0],
                ..branch
            }));
        };
        let smaller_first = tree.node(first).size <= tree.node(second).size;
        if smaller_first != branch.starts_high && tree.can_cross([second, first], [from, to]) {
            (first, second) = (second, first);
        }
        self.crossings.push([
            from,
            neighbour(tree, first, to),
            neighbour(tree, second, from),
            to,
        ]);
        self.todo.extend([
            Item::Branch(Branch {
                node: first,
                from,
                gives_at: Some(to),
                starts_high: false,
            }),
            Item::Branch(Branch {
                node: second,
                from,
                gives_at: Some(from),
                starts_high: true,
            }),
        ]);
    }

    fn rigid(&mut self, tree: &Tree<'_>, node: NodeId, from: u32) {
        let [left, top, right] = k4_sides(tree.forest, tree.node(node).up, from).expect(STOCKED);
        self.crossings.push([left.from, top.from, top.to, right.to]);
        self.todo
            .extend(Branch::behind(left, false).map(Item::Branch));
        for side in [top, right] {
            self.todo.push(Item::Vertex(side.from));
            self.todo
                .extend(Branch::behind(side, true).map(Item::Branch));
        }
    }
}

/// The other end of an S-node's real edge at `pole`.
fn neighbour(tree: &Tree<'_>, node: NodeId, pole: u32) -> u32 {
    Path::around(tree.forest, tree.node(node).up, pole)
        .step(0)
        .to
}
