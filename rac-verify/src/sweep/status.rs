//! The order of the segments on the scan line.
//!
//! A linked list gives neighbours, and a splay tree over the same slots finds the place of a
//! vertex that no edge leads to. Only deep searches splay. Adding a leaf raises the tree's potential
//! by O(log n) and splicing a node out lowers it, so searches stay O(log n) amortised while
//! updates take O(1).

/// A place on the scan line. Its number is reused once it is removed.
pub(super) type Slot = u32;

/// The slot that closes the list into a ring, below and above all others. In the tree it means
/// "no node", and as the root's parent it holds the root as its upper child.
pub(super) const RIM: Slot = 0;

const DOWN: usize = 0;
const UP: usize = 1;

#[derive(Clone, Copy, Default)]
struct Node<T> {
    neighbour: [Slot; 2],
    child: [Slot; 2],
    parent: Slot,
    value: T,
}

pub(super) struct Status<T> {
    nodes: Vec<Node<T>>,
    /// Removed slots, chained through `parent`.
    free: Slot,
}

impl<T: Copy + Default> Status<T> {
    pub fn new(rim: T) -> Self {
        let mut nodes = Vec::with_capacity(16);
        nodes.push(Node {
            value: rim,
            ..Node::default()
        });
        Self { nodes, free: RIM }
    }

    pub fn below(&self, slot: Slot) -> Slot {
        self.node(slot).neighbour[DOWN]
    }

    pub fn above(&self, slot: Slot) -> Slot {
        self.node(slot).neighbour[UP]
    }

    pub fn insert_above(&mut self, below: Slot, value: T) -> Slot {
        let above = self.above(below);
        let node = Node {
            neighbour: [below, above],
            value,
            ..Node::default()
        };
        let slot = if self.free == RIM {
            self.nodes.push(node);
            self.nodes.len() as Slot - 1
        } else {
            let slot = self.free;
            self.free = std::mem::replace(self.node_mut(slot), node).parent;
            slot
        };
        self.node_mut(below).neighbour[UP] = slot;
        self.node_mut(above).neighbour[DOWN] = slot;
        // Of two neighbours, exactly one has no child on the side of the other.
        if self.node(below).child[UP] == RIM {
            self.attach(below, UP, slot);
        } else {
            self.attach(above, DOWN, slot);
        }
        slot
    }

    pub fn remove(&mut self, slot: Slot) {
        let [below, above] = self.node(slot).neighbour;
        self.node_mut(below).neighbour[UP] = above;
        self.node_mut(above).neighbour[DOWN] = below;
        match self.node(slot).child {
            [RIM, only] | [only, RIM] => self.replace(slot, only),
            _ => {
                self.replace(above, self.node(above).child[UP]);
                for side in [DOWN, UP] {
                    self.attach(above, side, self.node(slot).child[side]);
                }
                self.replace(slot, above);
            }
        }
        self.node_mut(slot).parent = std::mem::replace(&mut self.free, slot);
    }

    /// The highest slot that `is_below`, or [`RIM`]. Such slots must come before all others.
    pub fn highest(&mut self, is_below: impl Fn(&T) -> bool) -> Slot {
        // In an outer drawing most vertices that need a search are above all else.
        let top = self.below(RIM);
        if top == RIM || is_below(&self[top]) {
            return top;
        }
        let (mut found, mut last, mut depth) = (RIM, RIM, 0);
        let mut slot = self.node(RIM).child[UP];
        while slot != RIM {
            (last, depth) = (slot, depth + 1);
            let go_up = is_below(&self[slot]);
            if go_up {
                found = slot;
            }
            slot = self.node(slot).child[usize::from(go_up)];
        }
        // A shallow search is within the bound as it is, and splaying it would only churn the cache.
        if depth > 2 * self.nodes.len().ilog2() {
            self.splay(last);
        }
        found
    }

    fn splay(&mut self, slot: Slot) {
        while self.node(slot).parent != RIM {
            let parent = self.node(slot).parent;
            if self.node(parent).parent != RIM {
                let straight = self.side(slot) == self.side(parent);
                self.rotate_up(if straight { parent } else { slot });
            }
            self.rotate_up(slot);
        }
    }

    fn rotate_up(&mut self, slot: Slot) {
        let (parent, side) = (self.node(slot).parent, self.side(slot));
        self.replace(parent, slot);
        self.attach(parent, side, self.node(slot).child[1 - side]);
        self.attach(slot, 1 - side, parent);
    }

    /// Hangs `new` where `old` hangs.
    fn replace(&mut self, old: Slot, new: Slot) {
        self.attach(self.node(old).parent, self.side(old), new);
    }

    /// Writes the rim's `parent` if `child` is none; nothing reads it.
    fn attach(&mut self, parent: Slot, side: usize, child: Slot) {
        self.node_mut(parent).child[side] = child;
        self.node_mut(child).parent = parent;
    }

    fn side(&self, slot: Slot) -> usize {
        usize::from(self.node(self.node(slot).parent).child[UP] == slot)
    }

    fn node(&self, slot: Slot) -> &Node<T> {
        &self.nodes[slot as usize]
    }

    fn node_mut(&mut self, slot: Slot) -> &mut Node<T> {
        &mut self.nodes[slot as usize]
    }
}

impl<T> std::ops::Index<Slot> for Status<T> {
    type Output = T;

    fn index(&self, slot: Slot) -> &T {
        &self.nodes[slot as usize].value
    }
}

impl<T> std::ops::IndexMut<Slot> for Status<T> {
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        &mut self.nodes[slot as usize].value
    }
}
