//! The LGL format, which igraph writes: `# vertex`, then a line for each of its neighbours.

use super::{Context, table::is_number, words};
use crate::{
    Graph, Value,
    advice::or_another_format,
    error::{Result, malformed},
    model::Builder,
};

/// Whether the first lines are such blocks. With weights they could be edges between comments,
/// unless a vertex that heads a block is also a neighbour, or the names are no numbers.
pub(crate) fn has_blocks(text: &str) -> bool {
    let (mut heads, mut names, mut has_weights) = (Vec::new(), Vec::new(), false);
    for mut line in words::lines(text).take(200) {
        match [line.word(), line.word(), line.word()] {
            ["#", head, ""] if !head.is_empty() => heads.push(head),
            _ if heads.is_empty() => return false,
            [name, weight, ""] if weight.is_empty() || is_number(weight) => {
                names.push(name);
                has_weights |= !weight.is_empty();
            }
            _ => return false,
        }
    }
    let recurs = heads.iter().any(|head| names.contains(head));
    let is_alike = heads
        .iter()
        .chain(&names)
        .all(|n| is_number(n) == is_number(heads[0]));
    !names.is_empty() && heads.len() > 1 && (!has_weights || recurs || is_alike)
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let (mut builder, mut vertex) = (Builder::new(context, 0), None);
    for mut line in words::lines(context.text) {
        let at = line.at;
        match ([line.word(), line.word(), line.word()], vertex) {
            (["#", head, ""], _) if !head.is_empty() => vertex = Some(builder.vertex(head, at)?),
            ([name, weight, ""], Some(vertex))
                if weight.is_empty() && name != "#" || is_number(weight) =>
            {
                let ends = [vertex, builder.vertex(name, at)?];
                builder.edge(ends, at)?;
                builder.edge_attribute("weight", Value::guess(weight));
            }
            _ => {
                let message = "expected \"# VERTEX\", or below that a neighbour and its weight";
                return Err(malformed(
                    at,
                    message,
                    or_another_format("correct the line"),
                ));
            }
        }
    }
    builder.finish("")
}
