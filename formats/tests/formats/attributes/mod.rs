//! Directions, loops, repeats, attributes and bends, from a file to a look and into other files.

mod bends;
mod look;
mod peers;
mod reading;
mod shapes;
mod writing;

use std::collections::BTreeMap;

use outer_rac_formats::{Attributes, Format, Graph, ReadOptions};
use rac_verify::Drawing;

use crate::support::*;

const KEEPING_FORMATS: [Format; 4] = [Format::Json, Format::Dot, Format::GraphMl, Format::Gml];

fn keeping() -> ReadOptions {
    options(|o| o.attributes = true)
}

fn everything() -> ReadOptions {
    options(|o| (o.attributes, o.positions, o.bends) = (true, true, true))
}

#[track_caller]
fn kept(text: &str) -> Graph {
    read_with(text, &keeping())
}

fn by_name(attributes: Attributes<'_>) -> BTreeMap<String, String> {
    let pairs = attributes.iter();
    pairs.map(|(k, v)| (k.into(), v.text().into())).collect()
}

/// The attributes as ` a=1 b=2`, sorted by name.
fn pairs(attributes: Attributes<'_>) -> String {
    let all = by_name(attributes).into_iter();
    String::from_iter(all.map(|(name, value)| [" ", &name, "=", &value].concat()))
}

/// Each vertex with its attributes.
fn nodes(graph: &Graph) -> Vec<String> {
    let node = |v| graph.id(v).into_owned() + &pairs(graph.vertex_attributes(v));
    vertices(graph).map(node).collect()
}

/// Each link as `a>b` or `a-b`, with its attributes.
fn links(graph: &Graph) -> Vec<String> {
    let all = (0..).zip(graph.links()).map(|(index, link)| {
        let [source, target] = link.ends.map(|end| graph.id(end));
        let sign = if link.directed { '>' } else { '-' };
        format!(
            "{source}{sign}{target}{}",
            pairs(graph.link_attributes(index))
        )
    });
    all.collect()
}

/// Some drawing of `graph`, with the vertices on a parabola.
fn on_a_parabola(graph: &Graph) -> Drawing {
    let points = (0..graph.vertex_count() as i64).map(|v| [70 * v, 9 * v * v]);
    Drawing::from_i64(points.collect(), graph.edges().to_vec()).unwrap()
}

/// The same with `edge % 3` bends on each edge.
fn with_bends(graph: &Graph) -> Drawing {
    let route = |edge: i64| (0..edge % 3).map(move |bend| [40 * edge + bend, -50 - 30 * bend]);
    let routes = (0..graph.edges().len() as i64).map(route);
    on_a_parabola(graph).with_bends(routes).unwrap()
}
