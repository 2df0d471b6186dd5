//! The ways to a graph: a file, pairs, petgraph.

use std::{
    fmt::{Display, Write},
    fs::File,
    io::{self, Read},
    path::Path,
    sync::Arc,
};

use formats::{Graph as Source, GraphBuilder, GraphError, ReadOptions};
use petgraph::visit::{GraphProp, IntoEdgeReferences, IntoNodeReferences, NodeIndexable, NodeRef};

use super::{Graph, Nodes};
use crate::error::Error;

impl Graph {
    /// Reads a file that holds one graph. The format comes from the extension, else the content.
    ///
    /// Directions, loops, repeats and attributes are kept for pictures and files. What the reader
    /// assumed is in the [`notes`](Source::notes) of the [`source`](Self::source).
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::read_with(path, &ReadOptions::default())
    }

    /// Reads a file with positions, for [`verify`](Self::verify).
    pub fn read_drawing(path: impl AsRef<Path>) -> Result<Self, Error> {
        let mut options = ReadOptions::default();
        options.positions = true;
        Self::read_with(path, &options)
    }

    /// As [`read`](Self::read), with the choices that settle an ambiguous file.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        let path = path.as_ref();
        let file = match path.is_dir() {
            true => Err(io::ErrorKind::IsADirectory.into()),
            false => File::open(path),
        };
        let file = file.map_err(|error| Error::unopened(path, error))?;
        let mut options = options.clone();
        options.path = Some(path.to_owned());
        Self::parse(file, &options).map_err(|error| error.at(path))
    }

    /// Reads one graph from bytes or a pipe. For many, see [`Reader`](crate::Reader).
    pub fn parse(input: impl Read, options: &ReadOptions) -> Result<Self, Error> {
        let mut options = options.clone();
        (options.attributes, options.note_columns) = (true, true);
        Ok(formats::read_graph(input, &options)?.into())
    }

    /// The graph with these edges on the vertices `0..vertex_count`, whose ids are their numbers.
    pub fn numbered(vertex_count: usize, edges: Vec<[u32; 2]>) -> Result<Self, Error> {
        Ok(Source::numbered(vertex_count, edges)?.into())
    }
}

impl<N> Graph<N> {
    /// The graph with an edge for each pair. Files, messages and pictures show each node's text,
    /// which must differ from that of the others. For directions and attributes, see [`GraphBuilder`].
    pub fn from_pairs(pairs: impl IntoIterator<Item: Into<[N; 2]>>) -> Result<Self, Error>
    where
        N: PartialEq + Display,
    {
        let (mut builder, mut nodes, mut text) = (GraphBuilder::new(), Vec::new(), String::new());
        for pair in pairs {
            let [source, target] = pair.into().map(|node| {
                text.clear();
                write!(text, "{node}").expect("a String grows");
                let vertex = builder.vertex(&text)?;
                match nodes.get(vertex as usize) {
                    None => nodes.push(node),
                    Some(known) if *known == node => {}
                    Some(_) => return Err(GraphError::RepeatedId(text.clone())),
                }
                Ok(vertex)
            });
            builder.link([source?, target?], false)?;
        }
        Ok(Self::listed(builder.finish(), nodes))
    }

    /// Any petgraph graph. Results are keyed by its node ids, pictures show `label`, and files
    /// and messages give the label with the node's index.
    ///
    /// ```
    /// use outer_rac::{Graph, Options};
    /// use petgraph::stable_graph::StableUnGraph;
    ///
    /// let mut roads = StableUnGraph::<&str, ()>::default();
    /// let [gone, ulm, bonn] = ["Rungholt", "Ulm", "Bonn"].map(|city| roads.add_node(city));
    /// roads.add_edge(ulm, bonn, ());
    /// roads.remove_node(gone);
    ///
    /// let drawing = Graph::from_petgraph(&roads, |city| roads[city])?.draw(&Options::default())?;
    /// assert!(drawing.positions().map(|(city, _)| city).eq([ulm, bonn]));
    /// assert!(drawing.to_svg()?.contains(">Bonn<"));
    /// # Ok::<(), outer_rac::Error>(())
    /// ```
    pub fn from_petgraph<G, L>(graph: G, mut label: impl FnMut(N) -> L) -> Result<Self, Error>
    where
        G: IntoNodeReferences<NodeId = N> + IntoEdgeReferences + NodeIndexable + GraphProp,
        N: Copy,
        L: Display,
    {
        let mut source = Source::from_petgraph(graph, |node| graph.to_index(node.id()))?;
        let nodes: Vec<N> = graph.node_references().map(|node| node.id()).collect();
        for (vertex, &node) in (0..).zip(&nodes) {
            source.set_label(vertex, &label(node).to_string());
        }
        Ok(Self::listed(source, nodes))
    }

    /// The same graph under other names: `nodes` has one for each vertex, in order.
    pub fn with_nodes<M>(self, nodes: Vec<M>) -> Result<Graph<M>, Error> {
        let (given, wanted) = (nodes.len(), self.vertex_count());
        if given != wanted {
            let message = format!("{given} nodes were given for {wanted} vertices");
            return Err(Error::invalid(message).with_remedy("give one for each vertex"));
        }
        Ok(Graph {
            source: self.source,
            nodes: Nodes::Listed(nodes.into()),
        })
    }

    fn listed(source: Source, nodes: Vec<N>) -> Self {
        Self {
            source: Arc::new(source),
            nodes: Nodes::Listed(nodes.into()),
        }
    }
}
