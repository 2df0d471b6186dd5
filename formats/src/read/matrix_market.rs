//! Square matrices in NIST's Matrix Market format. Each stored entry of a coordinate file is an
//! edge, and so is each entry of an array that is not zero.

use super::{
    Context,
    words::{self, Words},
};
use crate::{
    Graph,
    error::{Result, malformed, quoted, unsupported, within},
    limits,
};

struct Banner {
    is_array: bool,
    /// The numbers in one entry.
    parts: usize,
    /// For a matrix that stores one triangle, how far below the diagonal that starts.
    triangle: Option<usize>,
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let banner = banner(context.text)?;
    let mut lines = words::lines(context.text).filter(|line| !line.starts_with(&['%']));
    let no_size = || malformed(context.text.len(), "the size line is missing", "add it");
    let mut size = lines.next().ok_or_else(no_size)?;
    let size_at = size.at;
    let n = size.count("vertices", limits::VERTICES)?;
    let columns = size.count("vertices", limits::VERTICES)?;
    if columns != n {
        let message = format!(
            "the size line gives {n} rows and {columns} columns, which is not a graph's matrix"
        );
        let remedy = "check that the size line is there, and give a square matrix; \
                      list a bipartite graph's edges with distinct names";
        return Err(unsupported(size_at, message, remedy));
    }
    let mut graph = Graph::default();
    graph.reset(n, 1);
    let (declared, listed) = if banner.is_array {
        array(&banner, lines, &mut graph)?
    } else {
        let declared = size.count("edges in the size line", limits::EDGES)?;
        for mut line in lines {
            graph
                .edges
                .push([index(&mut line, n)?, index(&mut line, n)?]);
            within(graph.edges.len(), limits::EDGES, "edges", line.at)?;
        }
        (declared as u64, graph.edges.len() as u64)
    };
    if listed != declared {
        let message = format!("the size line calls for {declared} entries, but {listed} follow");
        return Err(malformed(
            size_at,
            message,
            "check that the file is whole, or correct it",
        ));
    }
    if banner.triangle.is_none() {
        graph.dropped.directions = graph.edges.len() as u64;
    }
    graph.line = 1;
    graph.simplify_keeping(context.options.attributes, banner.triangle.is_none());
    Ok(graph)
}

/// A row or a column, as an index from 0.
#[inline]
fn index(line: &mut Words<'_>, n: usize) -> Result<u32> {
    let mut start = *line;
    line.vertex(n).map_err(|error| {
        let at = start.at;
        match start.word().parse::<u64>() {
            Ok(number) => malformed(
                at,
                format!("the size line allows rows and columns from 1 to {n}, but this entry has {number}"),
                "count from 1, or correct the size line",
            ),
            Err(_) => error,
        }
    })
}

fn banner(text: &str) -> Result<Banner> {
    let line = text
        .trim_start()
        .lines()
        .next()
        .unwrap_or_default()
        .to_ascii_lowercase();
    let words: Vec<&str> = line
        .trim_start_matches('%')
        .split_whitespace()
        .take(6)
        .collect();
    let wrong = |what: &str| {
        let remedy = "start with a line such as %%MatrixMarket matrix coordinate real symmetric";
        malformed(0, format!("the Matrix Market banner {what}"), remedy)
    };
    let unknown = |word| wrong(&format!("has the unknown word {}", quoted(word)));
    let ["matrixmarket", "matrix", layout, field, symmetry, ..] = words[..] else {
        return Err(wrong("is missing or incomplete"));
    };
    Ok(Banner {
        is_array: match layout {
            "array" => true,
            "coordinate" => false,
            _ => return Err(unknown(layout)),
        },
        parts: match field {
            "real" | "double" | "integer" | "unsigned-integer" | "pattern" => 1,
            "complex" => 2,
            _ => return Err(unknown(field)),
        },
        triangle: match symmetry {
            "general" => None,
            "symmetric" | "hermitian" => Some(0),
            "skew-symmetric" => Some(1),
            _ => return Err(unknown(symmetry)),
        },
    })
}

/// Reads the entries column by column, and returns how many are due and how many there are.
fn array<'a>(
    banner: &Banner,
    lines: impl Iterator<Item = Words<'a>>,
    graph: &mut Graph,
) -> Result<(u64, u64)> {
    let n = graph.vertex_count;
    let first_row = |column| banner.triangle.map_or(0, |offset| column + offset);
    let mut cells = (0..n).flat_map(|column| (first_row(column)..n).map(move |row| [row, column]));
    let mut listed = 0;
    for mut line in lines {
        while !line.is_empty() {
            let filled = (0..banner.parts)
                .try_fold(false, |any, _| is_nonzero(&mut line).map(|this| any | this))?;
            graph.edges.extend(
                cells
                    .next()
                    .filter(|_| filled)
                    .map(|cell| cell.map(|v| v as u32)),
            );
            within(graph.edges.len(), limits::EDGES, "edges", line.at)?;
            listed += 1;
        }
    }
    let due = (0..n).map(|column| (n - first_row(column)) as u64).sum();
    Ok((due, listed))
}

/// Judged from the digits, since `1e-400` is zero only to a float.
fn is_nonzero(line: &mut Words<'_>) -> Result<bool> {
    let (at, word) = (line.at, line.word());
    if word.parse::<f64>().is_err() && word.replacen(['d', 'D'], "e", 1).parse::<f64>().is_err() {
        let message = format!("expected a number, found {}", quoted(word));
        return Err(malformed(at, message, "correct the entry"));
    }
    let mantissa = word.split(['e', 'E', 'd', 'D']).next().unwrap_or_default();
    Ok(mantissa.contains(|c| !"+-.0".contains(c)))
}
