//! The trees of the named graphs.

use std::fmt::Write;

use fixtures::Named;
use spqr::{Child, Forest, Kind, Rooted};

use crate::invariants::check;

#[test]
fn named_graphs() {
    for named in fixtures::named() {
        let forest = Forest::from_edges(named.graph.n, &named.graph.edges).unwrap();
        check(&named.graph, &forest);
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!(named.name.as_str(), outline(&named, &forest));
        });
    }
}

/// Each block hung from its first edge in the file. The text depends on the graph alone, and not
/// on the order in which the nodes were found.
fn outline(named: &Named, forest: &Forest) -> String {
    let blocks = forest.blocks();
    let mut firsts: Vec<u32> = blocks
        .iter()
        .filter_map(|b| blocks.edges(b).min())
        .collect();
    firsts.sort_unstable();
    let mut text = String::new();
    for edge in firsts {
        let ends = named.graph.edges[edge as usize];
        match forest.rooted_at(edge) {
            Some(root) => {
                writeln!(text, "block at {}", pair(named, ends)).unwrap();
                text += &subtree(named, root.starting_at(ends[0]).unwrap(), 1);
            }
            None => writeln!(text, "bridge {}", pair(named, ends)).unwrap(),
        }
    }
    text
}

fn subtree(named: &Named, node: Rooted, depth: usize) -> String {
    let show = |child: Child| {
        let [a, b] = child.poles();
        let poles = if node.kind() == Kind::Rigid && a > b {
            [b, a]
        } else {
            [a, b]
        };
        match child.node().and_then(|below| below.starting_at(poles[0])) {
            Some(below) => subtree(named, below, depth + 1),
            None => format!("{}{}\n", "  ".repeat(depth + 1), pair(named, poles)),
        }
    };
    let mut children: Vec<String> = node.children().map(show).collect();
    if node.kind() != Kind::Series {
        children.sort();
    }
    let (indent, poles) = ("  ".repeat(depth), pair(named, node.poles()));
    format!("{indent}{} {poles}\n{}", node.kind(), children.concat())
}

fn pair(named: &Named, ends: [u32; 2]) -> String {
    ends.map(|v| named.ids[v as usize].as_str()).join("-")
}
