//! Edge lists, CSV and TSV.

use std::io::{self, Write};

use super::{Warning, WriteError};
use crate::{
    Format, Graph,
    model::natural,
    read::table::{ISOLATED, OUR_HEADER},
    spelling,
};

pub(super) fn write(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
) -> Result<Vec<Warning>, WriteError> {
    let mut digits = itoa::Buffer::new();
    let mut all_numbers = true;
    for vertex in graph.vertices() {
        let id = graph.id_in(vertex, &mut digits);
        if id.is_empty() || id.contains(['\r', '\0']) {
            return Err(WriteError::UnwritableId(id.to_owned()));
        }
        all_numbers &= natural(id).is_some();
    }
    let separator = match format {
        Format::Csv => ",",
        Format::Tsv => "\t",
        _ => " ",
    };
    // A first row `n m` above `m` others would be read as the size of the graph.
    let edges = graph.edges();
    let counts_the_rest =
        |&[_, target]: &[u32; 2]| graph.id(target) == (edges.len() - 1).to_string();
    if format != Format::EdgeList {
        // A header that names a vertex could as well be an edge.
        let ends = ["source", "target"];
        let tails = graph.vertices().filter_map(|vertex| {
            let id = graph.id_in(vertex, &mut digits);
            let tail = ends.iter().find_map(|end| id.strip_prefix(end))?;
            tail.bytes()
                .all(|byte| byte == b'_')
                .then(|| tail.len() + 1)
        });
        let tail = "_".repeat(tails.max().unwrap_or(0));
        writeln!(out, "source{tail}{separator}target{tail}")?;
    } else if !all_numbers || edges.first().is_none_or(counts_the_rest) {
        // Words in the first row could pass for a header, or for the start of another format.
        writeln!(out, "#{OUR_HEADER}")?;
    }
    let mut isolated = vec![true; graph.vertex_count()];
    for &[source, target] in graph.edges() {
        for (end, after) in [(source, separator), (target, "\n")] {
            isolated[end as usize] = false;
            write_field(out, graph.id_in(end, &mut digits))?;
            out.write_all(after.as_bytes())?;
        }
    }
    let mut count = 0;
    for vertex in graph.vertices().filter(|&v| isolated[v as usize]) {
        writeln!(out, "#{ISOLATED}{}", spelling::escape(&graph.id(vertex)))?;
        count += 1;
    }
    let labelled = graph.vertices().any(|v| graph.label(v).is_some());
    let warnings = [
        labelled.then_some(Warning::NamesLost(format)),
        (count > 0).then_some(Warning::IsolatedVertices(count)),
    ];
    Ok(warnings.into_iter().flatten().collect())
}

fn write_field(out: &mut impl Write, id: &str) -> io::Result<()> {
    match id
        .chars()
        .all(|c| c.is_alphanumeric() || "_-.:".contains(c))
    {
        true => out.write_all(id.as_bytes()),
        false => write!(out, "\"{}\"", id.replace('"', "\"\"")),
    }
}
