//! The whole forest, as text and as JSON.
//!
//! Nodes are listed flat and refer to each other by number: a tree may be half a million levels
//! deep, which neither indentation nor a JSON reader survives. `spqr` lists children first;
//! here both numbers and order are reversed, so that each parent precedes its children.

use std::fmt::{self, Formatter};

use formats::Graph;
use spqr::{BlockId, Forest, Link, NodeId, SkeletonEdge};

use crate::json::{self, Fields, Value};

pub fn number(forest: &Forest, node: NodeId) -> usize {
    forest.nodes().len() - 1 - node.index()
}

pub fn blocks_with_trees(forest: &Forest) -> impl Iterator<Item = BlockId> {
    let blocks = forest.blocks().iter().rev();
    blocks.filter(|&block| forest.tree(block).len() > 0)
}

pub fn neighbour(forest: &Forest, edge: SkeletonEdge) -> Option<NodeId> {
    match forest.link(edge) {
        Link::Virtual { node, .. } => Some(node),
        Link::Real(_) => None,
    }
}

pub fn write_text(
    graph: &Graph,
    forest: &Forest,
    name: &dyn Fn(u32) -> String,
    out: &mut Formatter,
) -> fmt::Result {
    let blocks = forest.blocks();
    let pair = |[a, b]: [u32; 2]| format!("{}–{}", name(a), name(b));
    let label = |node| format!("{}{}", forest.kind(node), number(forest, node));
    let bridges = blocks.bridges().map(|edge| graph.edges()[edge as usize]);
    write_list(out, "cut vertices", blocks.cut_vertices().map(name))?;
    write_list(out, "bridges", bridges.map(pair))?;
    for block in blocks_with_trees(forest) {
        write_list(out, "block", blocks.vertices(block).map(name))?;
        for node in forest.tree(block).rev() {
            let edges = forest
                .skeleton(node)
                .map(|edge| match neighbour(forest, edge) {
                    Some(behind) => format!("{} [{}]", pair(forest.ends(edge)), label(behind)),
                    None => pair(forest.ends(edge)),
                });
            write_list(out, &format!("  {}", label(node)), edges)?;
        }
    }
    Ok(())
}

fn write_list(
    out: &mut Formatter,
    title: &str,
    mut items: impl Iterator<Item = String>,
) -> fmt::Result {
    let Some(first) = items.next() else {
        return Ok(());
    };
    write!(out, "\n  {title}: {first}")?;
    items.try_for_each(|item| write!(out, ", {item}"))
}

pub fn put_json(graph: &Graph, forest: &Forest, fields: &mut Fields) {
    let blocks = forest.blocks();
    let bridges = blocks.bridges().map(|edge| graph.edges()[edge as usize]);
    let trees = blocks_with_trees(forest).map(|block| {
        json::object(move |o| {
            let nodes = forest.tree(block).rev().map(|id| node(graph, forest, id));
            o.put("vertices", json::ids(graph, blocks.vertices(block)))
                .put("nodes", json::array(nodes));
        })
    });
    fields
        .put("cut_vertices", json::ids(graph, blocks.cut_vertices()))
        .put("bridges", json::pairs(graph, bridges))
        .put("trees", json::array(trees));
}

fn node(graph: &Graph, forest: &Forest, node: NodeId) -> impl Value {
    let behind = move |edge| neighbour(forest, edge).map(|node| number(forest, node));
    let edge = move |edge| {
        json::object(move |o| {
            o.put("ends", json::ids(graph, forest.ends(edge)))
                .put("twin_in", behind(edge));
        })
    };
    json::object(move |o| {
        o.put("id", number(forest, node))
            .put("kind", forest.kind(node).to_string())
            .put("parent", forest.skeleton(node).next().and_then(behind))
            .put("edges", json::array(forest.skeleton(node).map(edge)));
    })
}
