//! Edges from lists and matrices, which may give each one from both of its ends.

use crate::{
    Value,
    error::{Result, within},
    limits,
    model::Builder,
};

/// Pairs of a vertex and a neighbour.
#[derive(Default)]
pub(super) struct Arcs {
    pub pairs: Vec<[u32; 2]>,
    /// The weights of the first pairs; empty text stands for none.
    weights: Vec<Box<str>>,
}

impl Arcs {
    pub fn push(&mut self, pair: [u32; 2], weight: Option<&str>, at: usize) -> Result<()> {
        if let Some(weight) = weight {
            self.weights.resize(self.pairs.len(), Box::default());
            self.weights.push(weight.into());
        }
        self.pairs.push(pair);
        within(self.pairs.len(), limits::EDGES, "edges", at)
    }

    /// Gives `weight` to the pairs that came before the first with one.
    pub fn weigh_the_rest(&mut self, weight: &str) {
        let unweighted = self.weights.iter_mut().take_while(|known| known.is_empty());
        unweighted.for_each(|unknown| *unknown = weight.into());
    }

    /// Whether each pair comes as often as its reverse.
    pub fn is_symmetric(&self) -> bool {
        let sorted = |turn: fn([u32; 2]) -> [u32; 2]| {
            let turned = self.pairs.iter().copied().map(turn);
            let mut rising: Vec<_> = turned.filter(|[a, b]| a < b).collect();
            rising.sort_unstable();
            rising
        };
        sorted(|pair| pair) == sorted(|[a, b]| [b, a])
    }

    /// Whether opposite pairs have different weights.
    pub fn weights_differ(&self) -> bool {
        let ordered = self.pairs.iter().map(|&[a, b]| [a.min(b), a.max(b)]);
        let mut weighted: Vec<_> = ordered.zip(&self.weights).collect();
        weighted.sort_unstable();
        let differ = |two: &[_]| matches!(two, [(e, v), (f, w)] if e == f && v != w);
        weighted.windows(2).any(differ)
    }

    /// Adds the edges, each once if all are given from both ends. Otherwise they are directed if
    /// `one_way_is_directed` says so.
    pub fn add_to(self, builder: &mut Builder<'_>, one_way_is_directed: bool) -> Result<()> {
        let is_mutual = self.is_symmetric() && !self.weights_differ();
        for (index, &[a, b]) in self.pairs.iter().enumerate() {
            if is_mutual && a > b {
                continue;
            }
            builder.edge([a, b], 0)?;
            if one_way_is_directed && !is_mutual {
                builder.direct_last();
            }
            if let Some(weight) = self.weights.get(index) {
                builder.edge_attribute("weight", Value::guess(&**weight));
            }
        }
        Ok(())
    }
}
