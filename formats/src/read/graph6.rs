//! graph6, sparse6 and digraph6, after Brendan McKay's description in nauty's `formats.txt`.
//!
//! Each byte from `?` to `~` carries six bits. A line has the number of vertices, then either a
//! bit for each pair of them or, in sparse6, a list of edges.

use crate::{
    Graph, ReadError,
    advice::{Advice, or_another_format},
    error::{Result, malformed, unsupported, within},
    limits,
};

fn check_line() -> Advice {
    or_another_format("check that the line is whole")
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Dense,
    Sparse,
    Directed,
}

/// `line` without a header such as `>>graph6<<`.
#[inline]
pub(crate) fn strip_header(line: &[u8]) -> &[u8] {
    let [b'>', b'>', rest @ ..] = line else {
        return line;
    };
    let headers: [&[u8]; 3] = [b"graph6<<", b"sparse6<<", b"digraph6<<"];
    let stripped = headers.iter().find_map(|header| rest.strip_prefix(*header));
    stripped.unwrap_or(line)
}

#[inline]
fn split_kind(line: &[u8]) -> (Kind, &[u8]) {
    match line {
        [b':', rest @ ..] => (Kind::Sparse, rest),
        [b'&', rest @ ..] => (Kind::Directed, rest),
        _ => (Kind::Dense, line),
    }
}

fn carries_bits(byte: &u8) -> bool {
    (b'?'..=b'~').contains(byte)
}

pub(crate) fn is_in_alphabet(line: &[u8]) -> bool {
    split_kind(line).1.iter().all(carries_bits)
}

pub(crate) fn is_well_formed(line: &[u8]) -> bool {
    split(line).is_ok()
}

/// A line's kind, its number of vertices and the bytes after that.
#[inline]
fn split(line: &[u8]) -> Result<(Kind, usize, &[u8])> {
    let line = line.trim_ascii_end();
    let (kind, data) = split_kind(strip_header(line.trim_ascii_start()));
    let start = line.len() - data.len();
    if let Some(place) = data.iter().position(|byte| !carries_bits(byte)) {
        return Err(foreign_byte(data[place], place, start + place));
    }
    let (size, body) = match data {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        _ => data.split_at_checked(1),
    }
    .ok_or_else(|| malformed(start, "the line ends within its vertex count", check_line()))?;
    let n = size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - 63));
    within(
        n.try_into().unwrap_or(usize::MAX),
        limits::VERTICES,
        "vertices",
        start,
    )?;
    let bits = match kind {
        Kind::Sparse => return Ok((kind, n as usize, body)),
        Kind::Dense => n * n.saturating_sub(1) / 2,
        Kind::Directed => n * n,
    };
    let (needed, found) = (bits.div_ceil(6), body.len());
    if needed != found as u64 {
        let message = format!(
            "a graph6 line for {n} vertices needs {needed} characters after the count, not {found}"
        );
        return Err(malformed(start, message, check_line()));
    }
    let padding = (1 << (needed * 6 - bits)) - 1;
    if body.last().is_some_and(|last| (last - 63) & padding != 0) {
        let message = "the last character sets bits that belong to no pair of vertices";
        return Err(malformed(line.len() - 1, message, check_line()));
    }
    Ok((kind, n as usize, body))
}

#[cold]
fn foreign_byte(byte: u8, place: usize, at: usize) -> ReadError {
    if (byte, place) == (b';', 0) {
        let remedy = "convert the file with nauty's copyg -s";
        return unsupported(at, "incremental sparse6 is not supported", remedy);
    }
    let shown = byte.escape_ascii();
    let message = format!("graph6 and sparse6 use the characters from ? to ~, not '{shown}'");
    malformed(at, message, check_line())
}

/// Replaces `graph` by that of `line`.
#[inline]
pub(crate) fn decode(line: &[u8], graph: &mut Graph) -> Result<()> {
    let (kind, n, body) = split(line)?;
    graph.reset(n, 0);
    if kind != Kind::Sparse && body.len() > limits::EDGES / 6 {
        let edges = body.iter().map(|byte| (byte - 63).count_ones() as usize);
        within(edges.sum(), limits::EDGES, "edges", 0)?;
    }
    match kind {
        Kind::Dense => dense(body, &mut graph.edges),
        Kind::Sparse => sparse(n as u32, body, &mut graph.edges)?,
        Kind::Directed => {
            let arc = |bit: u64| [(bit / n as u64) as u32, (bit % n as u64) as u32];
            for_each_set_bit(body, |bit| graph.edges.push(arc(bit)));
            graph.dropped.directions = graph.edges.len() as u64;
        }
    }
    if kind != Kind::Dense {
        graph.simplify();
    }
    Ok(())
}

/// Takes sixty bits at a time, so that the branches depend on the edges and not on the pairs.
#[inline]
fn for_each_set_bit(body: &[u8], mut visit: impl FnMut(u64)) {
    for (first, chunk) in (0u64..).step_by(60).zip(body.chunks(10)) {
        let word = chunk
            .iter()
            .fold(0, |word, byte| word << 6 | u64::from(byte - 63));
        let mut word = (word << (64 - 6 * chunk.len())).reverse_bits();
        while word != 0 {
            visit(first + u64::from(word.trailing_zeros()));
            word &= word - 1;
        }
    }
}

/// The pairs of the first 23 vertices in the order of their bits: 01, 02, 12, 03 and so on.
const PAIRS: [[u8; 2]; 253] = {
    let (mut pairs, mut bit) = ([[0, 1]; 253], 1);
    while bit < pairs.len() {
        let [low, high] = pairs[bit - 1];
        pairs[bit] = if low + 1 < high {
            [low + 1, high]
        } else {
            [0, high + 1]
        };
        bit += 1;
    }
    pairs
};

#[inline]
fn dense(body: &[u8], edges: &mut Vec<[u32; 2]>) {
    // The bits for the pairs whose higher vertex is `high` start at `first`.
    let (mut high, mut first) = (1, 0);
    for_each_set_bit(body, |bit| {
        if bit < PAIRS.len() as u64 {
            return edges.push(PAIRS[bit as usize].map(u32::from));
        }
        while bit >= first + high {
            first += high;
            high += 1;
        }
        edges.push([(bit - first) as u32, high as u32]);
    });
}

/// Each item is a bit that advances the current vertex, and a vertex: a later one to jump to, or
/// an earlier one to join.
fn sparse(n: u32, body: &[u8], edges: &mut Vec<[u32; 2]>) -> Result<()> {
    let width = n.next_power_of_two().trailing_zeros();
    let (mut bits, mut held, mut current) = (0u64, 0, 0);
    for (index, byte) in body.iter().enumerate() {
        bits = bits << 6 | u64::from(byte - 63);
        held += 6;
        while held > width {
            held -= width + 1;
            let other = (bits >> held) as u32 & ((1 << width) - 1);
            current += (bits >> (held + width)) as u32 & 1;
            if current.max(other) >= n {
                // Padding ends this way. Some writers add whole characters of it.
                if body[index + 1..].iter().all(|&byte| byte == b'~') {
                    return Ok(());
                }
                let message = format!("the sparse6 line goes on past its {n} vertices");
                return Err(malformed(0, message, check_line()));
            } else if other > current {
                current = other;
            } else {
                edges.push([other, current]);
            }
        }
        within(edges.len(), limits::EDGES, "edges", 0)?;
    }
    Ok(())
}
