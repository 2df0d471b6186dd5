//! The nodes that a subgraph stands for at the end of an edge.

use std::{borrow::Cow, ops::Range};

use foldhash::HashMap;

use super::attributes::Settings;
use crate::model::Defaults;

/// What a `node [...]` or an `edge [...]` has set.
#[derive(Clone, Copy, Default)]
pub(super) struct Inherited {
    pub settings: Settings,
    pub kept: Defaults,
}

/// One end of an edge statement.
#[derive(Clone)]
pub(super) enum End {
    /// A list of nodes or an anonymous subgraph: a stretch of `Groups::mentions`.
    Stretch(Range<usize>),
    /// A subgraph with a name, which may be opened several times.
    Named(usize),
}

/// What tells one subgraph from another: the offset at which it was first opened.
pub(super) type Identity = usize;

pub(super) struct Named {
    pub identity: Identity,
    /// For nodes and for edges.
    pub defaults: [Inherited; 2],
    members: Vec<u32>,
    /// Stretches of mentions that are not yet among the members.
    pending: Vec<Range<usize>>,
}

#[derive(Default)]
pub(super) struct Groups<'a> {
    /// Every node as it is mentioned. A subgraph's nodes, at any depth, are consecutive here.
    pub mentions: Vec<u32>,
    pub named: Vec<Named>,
    by_name: HashMap<(Identity, Cow<'a, str>), usize>,
    /// The ports that some mentions name.
    ports: HashMap<usize, String>,
    /// All false between calls.
    seen: Vec<bool>,
}

impl<'a> Groups<'a> {
    /// The subgraph of `parent` with this name, which is made if it is new.
    pub fn open(&mut self, parent: Identity, name: Cow<'a, str>, at: usize) -> usize {
        *self.by_name.entry((parent, name)).or_insert_with(|| {
            self.named.push(Named {
                identity: at,
                defaults: Default::default(),
                members: Vec::new(),
                pending: Vec::new(),
            });
            self.named.len() - 1
        })
    }

    /// Ends a subgraph whose mentions began at `first`.
    pub fn close(&mut self, name: Option<usize>, first: usize) -> End {
        let stretch = first..self.mentions.len();
        let Some(index) = name else {
            return End::Stretch(stretch);
        };
        self.named[index]
            .pending
            .extend((!stretch.is_empty()).then_some(stretch));
        End::Named(index)
    }

    /// Adds a port, or its compass point, to the mention that comes next.
    pub fn add_port(&mut self, part: &str) {
        let port = self.ports.entry(self.mentions.len()).or_default();
        port.extend((!port.is_empty()).then_some(':'));
        port.push_str(part);
    }

    /// The port of an end that is one node.
    pub fn port(&self, end: &End) -> Option<&str> {
        match end {
            End::Stretch(stretch) if stretch.len() == 1 && !self.ports.is_empty() => {
                self.ports.get(&stretch.start).map(String::as_str)
            }
            _ => None,
        }
    }

    /// How many mentions [`Self::members`] would go through.
    pub fn cost(&self, end: &End) -> usize {
        match end {
            End::Stretch(stretch) => stretch.len(),
            End::Named(index) => {
                let Named {
                    members, pending, ..
                } = &self.named[*index];
                members.len() + pending.iter().map(Range::len).sum::<usize>()
            }
        }
    }

    /// Replaces `nodes` by the nodes of `end`, each once.
    pub fn members(&mut self, end: &End, vertex_count: usize, nodes: &mut Vec<u32>) {
        nodes.clear();
        match end {
            End::Stretch(stretch) => nodes.extend(&self.mentions[stretch.clone()]),
            End::Named(index) => {
                let Named {
                    members, pending, ..
                } = &mut self.named[*index];
                nodes.append(members);
                nodes.extend(
                    pending
                        .drain(..)
                        .flat_map(|stretch| &self.mentions[stretch]),
                );
            }
        }
        if nodes.len() > 1 {
            self.seen.resize(vertex_count, false);
            nodes.retain(|&node| !std::mem::replace(&mut self.seen[node as usize], true));
            nodes
                .iter()
                .for_each(|&node| self.seen[node as usize] = false);
        }
        if let End::Named(index) = end {
            self.named[*index].members.clone_from(nodes);
        }
    }
}
