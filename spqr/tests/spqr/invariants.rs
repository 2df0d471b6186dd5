//! All that the documentation promises of a forest.
//!
//! A tree of cycles, bundles and 3-connected graphs that glues to the block and has no two S- or
//! P-nodes side by side is unique, so whatever passes is the SPQR-tree.

use std::collections::BTreeSet;

use fixtures::Plain;
use spqr::{BlockId, Blocks, Child, Forest, Kind, Link, NodeId, Rooted};

use crate::oracle::{self, Edge, sorted};

pub fn check(graph: &Plain, forest: &Forest) {
    check_blocks(graph, forest.blocks());
    for block in forest.blocks().iter() {
        check_tree(graph, forest, block);
        let edges = block_edges(graph, forest.blocks(), block);
        let mut pairs: Vec<Edge> = forest.separation_pairs(block).map(sorted).collect();
        pairs.sort_unstable();
        assert_eq!(pairs, oracle::separation_pairs(&edges), "{graph:?}");
    }
    let trees = forest.blocks().iter().flat_map(|block| forest.tree(block));
    assert!(trees.eq(forest.nodes()));
    let skeletons = forest.nodes().flat_map(|node| forest.skeleton(node));
    assert!(skeletons.eq(forest.skeleton_edges()));
}

fn block_edges(graph: &Plain, blocks: &Blocks, block: BlockId) -> Vec<Edge> {
    let edges = blocks.edges(block);
    edges.map(|edge| graph.edges[edge as usize]).collect()
}

fn check_blocks(graph: &Plain, blocks: &Blocks) {
    let mut listed: Vec<u32> = blocks.loops().collect();
    for &edge in &listed {
        let [a, b] = graph.edges[edge as usize];
        assert_eq!((a, blocks.block_of(edge)), (b, None));
    }
    let mut later = BTreeSet::new();
    for block in blocks.iter().rev() {
        let edges = block_edges(graph, blocks, block);
        assert!(edges.iter().all(|[a, b]| a != b));
        assert_eq!(oracle::components(&edges, &[]), 1, "{graph:?}");
        assert_eq!(oracle::cut_vertices(&edges), [], "{graph:?}");
        let mut vertices: Vec<u32> = blocks.vertices(block).collect();
        assert_eq!(sorted(edges[0]), sorted([vertices[0], vertices[1]]));
        // Blocks that hang together like a tree are maximal.
        assert!(vertices[1..].iter().all(|&v| later.insert(v)), "{graph:?}");
        later.insert(vertices[0]);
        vertices.sort_unstable();
        assert!(oracle::vertices(&edges).into_iter().eq(vertices));
        assert!(
            blocks
                .edges(block)
                .all(|e| blocks.block_of(e) == Some(block))
        );
        let is_bridge = blocks.bridges().any(|e| blocks.block_of(e) == Some(block));
        assert_eq!(is_bridge, edges.len() == 1);
        listed.extend(blocks.edges(block));
    }
    listed.sort_unstable();
    assert!(listed.into_iter().eq(0..graph.edges.len() as u32));
    assert!(blocks.cut_vertices().eq(oracle::cut_vertices(&graph.edges)));
}

fn check_tree(graph: &Plain, forest: &Forest, block: BlockId) {
    let mut edges: Vec<u32> = forest.blocks().edges(block).collect();
    let Some(root) = forest.tree(block).next_back() else {
        assert_eq!((edges.len(), forest.locate(edges[0])), (1, None));
        return;
    };
    assert_eq!(forest.locate(edges[0]), forest.skeleton(root).next());
    for node in forest.tree(block) {
        assert_eq!(forest.block_of(node), block);
        check_shape(graph, forest, node, edges.len());
        check_links(graph, forest, node, node == root);
    }
    // Each vertex's nodes form a subtree just if it is in one more node than tree edges.
    let in_nodes = forest
        .tree(block)
        .map(|n| forest.skeleton_vertices(n).len());
    let glued = in_nodes.sum::<usize>() - 2 * (forest.tree(block).len() - 1);
    assert_eq!(glued, forest.blocks().vertices(block).len(), "{graph:?}");

    edges.sort_unstable();
    for &edge in edges.iter().step_by(1 + edges.len() / 4) {
        let root = forest.rooted_at(edge).unwrap();
        assert_eq!(forest.link(root.reference()), Link::Real(edge));
        for root in [root, root.reversed()] {
            let leaves = root.descendants().flat_map(|node| leaves(graph, node));
            let mut reached: Vec<u32> = leaves.chain([edge]).collect();
            reached.sort_unstable();
            assert_eq!(reached, edges, "{graph:?}");
        }
    }
}

fn check_shape(graph: &Plain, forest: &Forest, node: NodeId, block_size: usize) {
    let edges: Vec<Edge> = forest.skeleton(node).map(|e| forest.ends(e)).collect();
    let vertices = forest.skeleton_vertices(node);
    assert_eq!(vertices.len(), oracle::vertices(&edges).len(), "{graph:?}");
    assert!(edges.len() >= block_size.min(3), "{graph:?}");
    match forest.kind(node) {
        Kind::Series => {
            let around = (0..edges.len()).map(|i| [vertices[i], vertices[(i + 1) % edges.len()]]);
            assert!(edges.len() >= 3 && around.eq(edges.clone()), "{graph:?}");
        }
        Kind::Parallel => assert_eq!(vertices.len(), 2, "{graph:?}"),
        Kind::Rigid => {
            let distinct: BTreeSet<Edge> = edges.iter().copied().map(sorted).collect();
            assert!(
                vertices.len() >= 4 && distinct.len() == edges.len(),
                "{graph:?}"
            );
            assert!(oracle::separation_pairs(&edges).is_empty(), "{graph:?}");
        }
    }
}

pub fn check_links(graph: &Plain, forest: &Forest, node: NodeId, is_root: bool) {
    for (place, edge) in forest.skeleton(node).enumerate() {
        assert_eq!(forest.node_of(edge), node);
        let to_parent = place == 0 && !is_root;
        let ends = match forest.link(edge) {
            Link::Real(real) => {
                assert!(!to_parent && forest.locate(real) == Some(edge), "{graph:?}");
                graph.edges[real as usize]
            }
            Link::Virtual { twin, node: other } => {
                assert_eq!(forest.link(twin), Link::Virtual { twin: edge, node });
                assert_eq!(other > node, to_parent, "{graph:?}");
                let kind = forest.kind(node);
                assert!(
                    kind == Kind::Rigid || kind != forest.kind(other),
                    "{graph:?}"
                );
                forest.ends(twin)
            }
        };
        assert_eq!(sorted(ends), sorted(forest.ends(edge)), "{graph:?}");
    }
}

/// The real edges among a node's children, whose poles are checked on the way.
fn leaves(graph: &Plain, node: Rooted) -> Vec<u32> {
    let poles: Vec<Edge> = node.children().map(Child::poles).collect();
    match node.kind() {
        Kind::Series => {
            assert_eq!([poles[0][0], poles[poles.len() - 1][1]], node.poles());
            assert!(poles.windows(2).all(|pair| pair[0][1] == pair[1][0]));
        }
        Kind::Parallel => assert!(poles.iter().all(|&pair| pair == node.poles())),
        Kind::Rigid => {}
    }
    let mut leaves = Vec::new();
    for child in node.children() {
        if let Child::Edge { edge, poles } = child {
            assert_eq!(sorted(poles), sorted(graph.edges[edge as usize]));
            leaves.push(edge);
        }
    }
    leaves
}
