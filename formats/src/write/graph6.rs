//! graph6 and sparse6, byte for byte as nauty writes them.

use std::io::Write;

use super::{Warning, WriteError};
use crate::{Format, Graph, limits, model::natural};

pub(super) fn write(
    out: &mut impl Write,
    format: Format,
    graph: &Graph,
) -> Result<Vec<Warning>, WriteError> {
    // An edge list may name the vertices 0 to n − 1 in any order; they keep those numbers.
    let (n, mut digits) = (graph.vertex_count(), itoa::Buffer::new());
    let own_number = |v| natural(graph.id_in(v, &mut digits)).filter(|&id| (id as usize) < n);
    let numbers: Option<Vec<u32>> = graph.vertices().map(own_number).collect();
    let number = |v: u32| numbers.as_ref().map_or(v, |numbers| numbers[v as usize]);
    let edges = graph.edges().iter().map(|edge| edge.map(number));
    let edges = edges.map(|[a, b]| [a.max(b), a.min(b)].map(u64::from));
    let mut line = match format {
        Format::Graph6 => dense(n, edges)?,
        _ => sparse(n as u64, edges.collect()),
    };
    line.push(b'\n');
    out.write_all(&line)?;
    let lost = numbers.is_none() || graph.vertices().any(|v| graph.label(v).is_some());
    Ok(Vec::from_iter(lost.then_some(Warning::NamesLost(format))))
}

/// Packs bits six to a character.
#[derive(Default)]
struct Bits {
    line: Vec<u8>,
    pending: u64,
    held: u32,
}

impl Bits {
    fn push(&mut self, value: u64, width: u32) {
        self.pending = self.pending << width | value;
        self.held += width;
        while self.held >= 6 {
            self.held -= 6;
            self.line.push(63 + (self.pending >> self.held & 63) as u8);
        }
    }

    fn push_vertex_count(&mut self, n: u64) {
        match n {
            ..=62 => self.push(n, 6),
            63..=258_047 => self.push(63 << 18 | n, 24),
            _ => self.push(0xfff << 36 | n, 48),
        }
    }
}

/// Each edge has its higher end first.
fn dense(n: usize, edges: impl Iterator<Item = [u64; 2]>) -> Result<Vec<u8>, WriteError> {
    let pairs_below = |vertex: u64| vertex * vertex.saturating_sub(1) / 2;
    let length = pairs_below(n as u64).div_ceil(6);
    if length >= limits::BYTES as u64 {
        return Err(WriteError::TooLargeForGraph6(n));
    }
    let mut bits = Bits::default();
    bits.push_vertex_count(n as u64);
    let (start, mut line) = (bits.line.len(), bits.line);
    line.reserve_exact(length as usize + 1);
    line.resize(start + length as usize, 63);
    for [high, low] in edges {
        let bit = pairs_below(high) + low;
        line[start + (bit / 6) as usize] += 32 >> (bit % 6);
    }
    Ok(line)
}

/// Each edge has its higher end first.
fn sparse(n: u64, mut edges: Vec<[u64; 2]>) -> Vec<u8> {
    edges.sort_unstable();
    let width = n.next_power_of_two().trailing_zeros();
    let mut bits = Bits::default();
    bits.line.push(b':');
    bits.push_vertex_count(n);
    let mut current = 0;
    for [high, low] in edges {
        if high > current + 1 {
            bits.push(1 << width | high, width + 1);
            current = high;
        }
        bits.push((high - current) << width | low, width + 1);
        current = high;
    }
    // Padding is all ones, unless that would read as a loop at the last vertex.
    let padding = (6 - bits.held) % 6;
    let reads_as_loop = padding > width && n == 1 << width && current + 2 == n;
    bits.push((1 << (padding - u32::from(reads_as_loop))) - 1, padding);
    bits.line
}
