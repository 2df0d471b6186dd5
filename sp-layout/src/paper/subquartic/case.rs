//! Which case of the degree-4 proof a P-node falls under.

use crate::paper::tree::{Node, Tree};

/// How the S-children of a P-node are drawn. A Q-child needs no work: its ends are placed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Case {
    /// The children that go in the node's reserved region.
    pub within: Within,
    /// A child that starts and ends with a real edge, and leaves the region by crossing the edge
    /// beyond one pole. Both poles then have degree 4, so the parent has such an edge at each.
    pub third: Option<Node>,
}

/// The S-children in a P-node's reserved region.
#[derive(Clone, Copy, Debug)]
pub(super) enum Within {
    /// One child, with any kind of node at its ends.
    One(Node),
    /// Two children: `left` ends with a real edge and `right` starts with one. These cross.
    Two { left: Node, right: Node },
}

impl Case {
    pub fn of(tree: &Tree, node: Node) -> Self {
        let starts_real = |path| tree.is_edge(tree.children(path)[0]);
        let ends_real = |path| tree.children(path).last().is_some_and(|&n| tree.is_edge(n));
        let two = |left, right| Within::Two { left, right };
        let (within, third) = match tree.paths(node)[..] {
            [only] => (Within::One(only), None),
            [a, b] if ends_real(a) && starts_real(b) => (two(a, b), None),
            [a, b] if ends_real(b) && starts_real(a) => (two(b, a), None),
            // The paper misses this case: one child has a P-node at both ends.
            [a, b] if starts_real(a) => (Within::One(b), Some(a)),
            [a, b] => (Within::One(a), Some(b)),
            [a, b, c] => (two(a, b), Some(c)),
            _ => unreachable!("a P-node of degree 4 has one to three S-children"),
        };
        Self { within, third }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Graph;
    use crate::paper::{refusal::admit, tree::Root};

    /// Each P-node's case, parents first. A node with a third child also has its place among its
    /// parent's inner children.
    fn cases(tree: &Tree) -> Vec<String> {
        let ends_real = |path| {
            let parts = tree.children(path);
            tree.is_edge(parts[0]) && tree.is_edge(parts[parts.len() - 1])
        };
        let describe = |node| {
            let Case { within, third } = Case::of(tree, node);
            let has_edge = tree.children(node).iter().any(|&child| tree.is_edge(child));
            match (within, third) {
                (Within::One(path), None) if ends_real(path) => "one".into(),
                (Within::One(_), None) => "first gap".into(),
                (Within::One(_), Some(_)) => "second gap".into(),
                (Within::Two { .. }, None) if has_edge => "two and edge".into(),
                (Within::Two { .. }, None) => "two".into(),
                (Within::Two { .. }, Some(_)) => format!("three {}", place(tree, node)),
            }
        };
        tree.parallel_nodes().map(describe).collect()
    }

    fn place(tree: &Tree, node: Node) -> &'static str {
        let mut paths = tree.parallel_nodes().flat_map(|parent| tree.paths(parent));
        let Some(parent) = paths.find(|&path| tree.children(path).contains(&node)) else {
            return "top";
        };
        let parts = tree.children(parent);
        match [parts[1], parts[parts.len() - 2]].map(|part| part == node) {
            [true, true] => "alone",
            [true, false] => "first",
            [false, true] => "last",
            [false, false] => "middle",
        }
    }

    #[test]
    fn each_fixture_reaches_the_case_that_it_is_named_for() {
        let expected = [
            ("deg3_one_path_short", "one"),
            ("deg3_one_path_long", "one, one"),
            ("deg3_series", "one, one, two"),
            ("deg3_two_paths_short", "two"),
            ("deg3_two_paths_mixed", "two, one"),
            ("deg3_two_paths_long", "two, two, one"),
            ("deg4_one_path", "one, one, one"),
            ("deg4_two_paths", "two, one, one"),
            ("deg4_two_paths_and_edge", "two and edge"),
            ("deg4_three_paths", "three top"),
            ("deg4_three_paths_first", "one, three first"),
            ("deg4_three_paths_middle", "one, three middle"),
            ("deg4_three_paths_last", "one, three last"),
            ("deg4_three_paths_alone", "one, three alone"),
            (
                "deg4_three_paths_by_crossing",
                "two, three alone, three alone",
            ),
            (
                "deg4_three_paths_nested",
                "three top, three alone, three alone, three alone",
            ),
            ("gap_end_is_p_node", "first gap, one, two"),
            ("gap_no_opposite_edges", "second gap, one, one"),
        ];
        let named = fixtures::named();
        for (name, expected) in expected {
            let plain = &named.iter().find(|f| f.name == name).expect(name).graph;
            let graph = Graph::new(plain.n, plain.edges.clone()).unwrap();
            let degree = if name.starts_with("deg3") { 3 } else { 4 };
            assert_eq!(graph.degrees().into_iter().max(), Some(degree), "{name}");
            let Root::Tree(tree) = Root::choose(&admit(&graph).unwrap(), plain.n) else {
                panic!("{name} is a cycle");
            };
            assert_eq!(cases(&tree).join(", "), expected, "{name}");
        }
    }
}
