//! To and from petgraph.

use std::fmt::Display;

use petgraph::{
    graph::UnGraph,
    visit::{GraphProp, IntoEdgeReferences, IntoNodeReferences, NodeIndexable},
};

use super::{Graph, GraphBuilder, GraphError};

impl Graph {
    /// Copies any petgraph graph, taking each vertex's id from `id`. Directions, loops and
    /// repeated edges are kept as its [links](Self::links), in the order of `edge_references`.
    ///
    /// Vertex `i` is the `i`th of `node_references`, which is not the node of index `i` once a
    /// `StableGraph` has had a node removed.
    ///
    /// ```
    /// use outer_rac_formats::Graph;
    /// use petgraph::graphmap::UnGraphMap;
    ///
    /// let roads = UnGraphMap::<_, ()>::from_edges([("Ulm", "Bonn"), ("Bonn", "Kiel")]);
    /// let graph = Graph::from_petgraph(&roads, |(name, _)| name)?;
    /// assert_eq!(graph.id(2), "Kiel");
    /// assert_eq!(graph.to_petgraph().edge_count(), 2);
    /// # Ok::<(), outer_rac_formats::GraphError>(())
    /// ```
    pub fn from_petgraph<G, S>(
        source: G,
        mut id: impl FnMut(G::NodeRef) -> S,
    ) -> Result<Self, GraphError>
    where
        G: IntoNodeReferences + IntoEdgeReferences + NodeIndexable + GraphProp,
        S: Display,
    {
        let mut builder = GraphBuilder::new();
        for (index, node) in (0..).zip(source.node_references()) {
            let id = id(node).to_string();
            if builder.vertex(&id)? != index {
                return Err(GraphError::RepeatedId(id));
            }
        }
        for ends in rac_verify::numbered_edges(source).1 {
            builder.link(ends, source.is_directed())?;
        }
        Ok(builder.finish())
    }

    /// A petgraph graph with the same indices, whose node weights are the ids.
    pub fn to_petgraph(&self) -> UnGraph<String, ()> {
        let mut graph = UnGraph::with_capacity(self.vertex_count, self.edges.len());
        for vertex in self.vertices() {
            graph.add_node(self.id(vertex).into_owned());
        }
        graph.extend_with_edges(self.edges.iter().map(|&[a, b]| (a, b)));
        graph
    }
}
