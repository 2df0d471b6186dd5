//! Degree 4: outer-RAC drawings.
//!
//! A virtual edge may have any slope but the vertical. Its node's reserved region is the open
//! strip above it, which is as many slots wide as the node has vertices to place.

mod canvas;
mod case;
mod thales;

use canvas::Canvas;
use case::{Case, Within};

use super::Point;
use super::root::hang_below;
use super::tree::{Node, Tree};

/// The point of every vertex.
pub(super) fn place(tree: &Tree) -> Vec<Point> {
    let mut layout = Layout {
        tree,
        inner: inner_vertex_counts(tree),
        canvas: Canvas::new(tree.vertex_count()),
        waiting: Vec::new(),
    };
    let way_back = layout.start();
    while let Some(run) = layout.waiting.pop() {
        layout.series(run);
    }
    let (mut points, slot) = layout.canvas.finish();
    hang_below(&mut points, way_back, &slot);
    points
}

/// By node: the number of vertices in its pertinent graph, less the poles.
fn inner_vertex_counts(tree: &Tree) -> Vec<i64> {
    let mut inner = vec![0; tree.node_count()];
    for node in tree.parallel_nodes().rev() {
        for path in tree.paths(node) {
            let parts = tree.children(path).iter();
            inner[path.index()] = parts.map(|part| inner[part.index()] + 1).sum::<i64>() - 1;
            inner[node.index()] += inner[path.index()];
        }
    }
    inner
}

/// What is left of an S-node: a run of its children, with both ends placed.
#[derive(Clone, Copy)]
struct Run<'a> {
    parts: &'a [Node],
    cut: Cut,
}

/// The end edge of an S-node that is already drawn, as part of a crossing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    Neither,
    First,
    Last,
}

struct Layout<'a> {
    tree: &'a Tree,
    inner: Vec<i64>,
    canvas: Canvas,
    waiting: Vec<Run<'a>>,
}

impl<'a> Layout<'a> {
    /// Draws the topmost P-node on a level base, and returns the path that is left to close.
    fn start(&mut self) -> &'a [u32] {
        let [s, t] = self.tree.poles(Tree::TOP);
        let case = Case::of(self.tree, Tree::TOP);
        let width = self.inner[Tree::TOP.index()] + 1;
        let way_back = if let Some(third) = case.third {
            let beyond = self.tree.way_back()[1];
            self.canvas.place_base([s, beyond], width + 1);
            self.staircase(Tree::TOP, third, [s, t, beyond]);
            &self.tree.way_back()[1..]
        } else {
            self.canvas.place_base([s, t], width);
            self.tree.way_back()
        };
        self.parallel(Tree::TOP, case.within);
        way_back
    }

    /// A P-node whose poles are placed.
    fn parallel(&mut self, node: Node, within: Within) {
        match within {
            Within::One(path) => self.wait(path, Cut::Neither),
            Within::Two { left, right } => self.two_paths(node, left, right),
        }
    }

    /// Two S-children, whose end edges `zt` and `sw` cross on the Thales circle over `st`.
    ///
    /// ```text
    ///            z   w
    ///    left  .  \ /  .  right
    ///        .     X     .
    ///      .   .-'   `-.   .
    ///     s - - - - - - - - t      st may be a real edge
    /// ```
    fn two_paths(&mut self, node: Node, left: Node, right: Node) {
        let [s, t] = self.tree.poles(node);
        let z = self.wait_beside(left, t);
        let w = self.wait_beside(right, s);
        let to_z = self.inner[left.index()];
        self.canvas.cross([s, z, w, t], [to_z, to_z + 1]);
    }

    /// The staircase: `pole` rises until the edge from `near` to `x`, with which the `third`
    /// child starts, can cross the parent's edge from `pole` to `beyond` at a right angle.
    ///
    /// ```text
    ///               third
    ///          pole . . . . x
    ///   other  .  `-.   .-'
    ///  children      `X'
    ///      .     .-'    `-.
    ///   near . . . . . . . beyond
    /// ```
    fn staircase(&mut self, node: Node, third: Node, [near, pole, beyond]: [u32; 3]) {
        let x = self.wait_beside(third, near);
        let to_x = self.inner[node.index()] + 1;
        let to_pole = to_x - self.inner[third.index()];
        self.canvas.cross([near, pole, x, beyond], [to_pole, to_x]);
    }

    /// An S-node's run. The joints go on the base, or one slot above it if the S-node is its
    /// parent's only one, since the base may then be a real edge. The end children get regions
    /// like any other, so they need not be real edges, as the paper assumes.
    ///
    /// ```text
    ///      :        : region :                     o . . . .o
    ///   :  o--------o . . . .o--.       or       .           \
    ///   s                        t              s-------------t
    /// ```
    ///
    /// All staircases take the edge on the side away from the cut end. That edge is always in
    /// the run, and no two staircases want the same one.
    fn series(&mut self, Run { parts, cut }: Run<'a>) {
        let tree = self.tree;
        let case = |part| (!tree.is_edge(part)).then(|| Case::of(tree, part));
        let base = [
            tree.poles(parts[0])[0],
            tree.poles(parts[parts.len() - 1])[1],
        ];
        let mut steps = 0;
        for &[before, after] in parts.array_windows() {
            steps += self.inner[before.index()] + 1;
            let climber = if cut == Cut::Last { after } else { before };
            if case(climber).is_none_or(|case| case.third.is_none()) {
                let [_, joint] = tree.poles(before);
                self.canvas
                    .place_over(base, joint, steps, cut == Cut::Neither);
            }
        }
        for (i, &part) in parts.iter().enumerate() {
            let Some(case) = case(part) else { continue };
            if let Some(third) = case.third {
                let [s, t] = tree.poles(part);
                let corners = match cut {
                    Cut::Last => [t, s, tree.poles(parts[i - 1])[0]],
                    Cut::First | Cut::Neither => [s, t, tree.poles(parts[i + 1])[1]],
                };
                self.staircase(part, third, corners);
            }
            self.parallel(part, case.within);
        }
    }

    /// Queues `path` less its real edge at `pole`, and returns that edge's other end.
    fn wait_beside(&mut self, path: Node, pole: u32) -> u32 {
        let parts = self.tree.children(path);
        if self.tree.poles(path)[0] == pole {
            self.wait(path, Cut::First);
            self.tree.poles(parts[0])[1]
        } else {
            self.wait(path, Cut::Last);
            self.tree.poles(parts[parts.len() - 1])[0]
        }
    }

    fn wait(&mut self, path: Node, cut: Cut) {
        let all = self.tree.children(path);
        let parts = match cut {
            Cut::Neither => all,
            Cut::First => &all[1..],
            Cut::Last => &all[..all.len() - 1],
        };
        self.waiting.push(Run { parts, cut });
    }
}
