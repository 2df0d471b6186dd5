//! Degree 3: outer-apRAC drawings.
//!
//! Every virtual edge is level, and its node's reserved region is the open strip above it. A pass
//! from the leaves finds the least width that each node can be drawn in; a pass from the root
//! draws each P-node together with its S-children.

use dashu_int::IBig;

use super::Point;
use super::root::hang_below;
use super::tree::{Node, Tree};

/// The point of every vertex.
pub(super) fn place(tree: &Tree) -> Vec<Point> {
    let mut layout = Layout {
        tree,
        widths: least_widths(tree),
        points: vec![Point::default(); tree.vertex_count()],
    };
    let [_, t] = tree.poles(Tree::TOP);
    layout.points[t as usize][0] = layout.widths[Tree::TOP.index()].clone();
    for node in tree.parallel_nodes() {
        match tree.paths(node)[..] {
            [path] => layout.one_path(path),
            [left, right] => layout.two_paths(left, right),
            _ => unreachable!("a P-node of degree 3 has two children"),
        }
    }
    hang_below(&mut layout.points, tree.way_back(), &IBig::ONE);
    layout.points
}

/// The children of an S-node between its end edges, which degree 3 makes real.
fn remainder(tree: &Tree, path: Node) -> &[Node] {
    let children = tree.children(path);
    &children[1..children.len() - 1]
}

/// By node: the width that it needs, or for an S-node, that its remainder needs.
fn least_widths(tree: &Tree) -> Vec<IBig> {
    let mut widths = vec![IBig::ONE; tree.node_count()];
    for node in tree.parallel_nodes().rev() {
        let paths = tree.paths(node);
        let mut widest = IBig::ZERO;
        for &path in &paths {
            let parts = remainder(tree, path).iter();
            let width: IBig = parts.map(|part| &widths[part.index()]).sum();
            widest = widest.max(width.clone());
            widths[path.index()] = width;
        }
        widths[node.index()] = match paths.len() {
            1 => widest + 2,
            _ => 2 * widest + 3,
        };
    }
    widths
}

struct Layout<'a> {
    tree: &'a Tree,
    widths: Vec<IBig>,
    points: Vec<Point>,
}

impl Layout<'_> {
    /// A P-node with a Q-child and an S-child.
    ///
    /// ```text
    ///     o . . . . o             o
    ///    /           \     or    / \
    ///   s-------------t         s---t
    /// ```
    fn one_path(&mut self, path: Node) {
        let ([left, right], y) = self.base(path);
        let start = match remainder(self.tree, path) {
            [] => (left + &right) / 2,
            _ => left + 1,
        };
        self.series(path, [start, right - 1], &(y + 1));
    }

    /// A P-node with two S-children. One edge of each climbs just past the middle, at slope ±1.
    ///
    /// ```text
    ///     o left o   o right o          o   o
    ///     |       \ /        |          |\ /|
    ///     |        X         |    or    | X |
    ///    /     .-'   `-.      \         |/ \|
    ///   s . . . . . . . . . . t         s   t
    /// ```
    fn two_paths(&mut self, left: Node, right: Node) {
        let ([s, t], y) = self.base(left);
        let climb: IBig = (&t - &s) / 2 + 1;
        let y = y + &climb;
        let start = match remainder(self.tree, left) {
            [] => &t - &climb,
            _ => &s + 1,
        };
        self.series(left, [start, &t - &climb], &y);
        self.series(right, [s + climb, t - 1], &y);
    }

    /// The remainder of an S-node: its children share the interval in proportion to their
    /// widths. An empty remainder is one vertex, which goes to the interval's start.
    ///
    /// ```text
    ///   :  region  :      : region :
    ///   o . . . . .o------o . . . .o
    /// ```
    fn series(&mut self, path: Node, [left, right]: [IBig; 2], y: &IBig) {
        let [_, first] = self.tree.poles(self.tree.children(path)[0]);
        let (room, need) = (right - &left, &self.widths[path.index()]);
        let mut used = IBig::ZERO;
        for &part in remainder(self.tree, path) {
            used += &self.widths[part.index()];
            let [_, end] = self.tree.poles(part);
            self.points[end as usize] = [&left + &used * &room / need, y.clone()];
        }
        self.points[first as usize] = [left, y.clone()];
    }

    /// The x of both poles, and their common y.
    fn base(&self, node: Node) -> ([IBig; 2], IBig) {
        let [s, t] = self.tree.poles(node).map(|v| &self.points[v as usize]);
        ([s[0].clone(), t[0].clone()], s[1].clone())
    }
}
