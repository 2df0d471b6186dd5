//! Compact JSON, appended to a buffer.
//!
//! A sweep writes a line in a few hundred nanoseconds, so nothing that it uses here allocates.

use std::{borrow::Borrow, collections::VecDeque};

use formats::{Graph, write_json_id, write_json_string};

/// Something that can be written as one JSON value.
pub trait Value {
    fn write(self, out: &mut Vec<u8>);
}

/// The fields of an object that is being written.
pub struct Fields<'a> {
    out: &'a mut Vec<u8>,
    empty: bool,
}

impl Fields<'_> {
    /// Adds the fields that `write` writes, after at least one other.
    pub fn append(&mut self, write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> &mut Self {
        self.out.push(b',');
        write(self.out).expect("a Vec grows");
        self
    }

    /// Adds a field whose key needs no escapes.
    #[inline]
    pub fn put(&mut self, key: &str, value: impl Value) -> &mut Self {
        if !std::mem::take(&mut self.empty) {
            self.out.push(b',');
        }
        self.out.push(b'"');
        self.out.extend_from_slice(key.as_bytes());
        self.out.extend_from_slice(b"\":");
        value.write(self.out);
        self
    }
}

/// What `write` appends, less the line break.
pub fn string(write: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut out = Vec::new();
    write(&mut out);
    out.pop();
    String::from_utf8(out).expect("JSON is text")
}

/// Appends an object and a line break.
pub fn line(out: &mut Vec<u8>, fill: impl FnOnce(&mut Fields)) {
    object(fill).write(out);
    out.push(b'\n');
}

pub fn object(fill: impl FnOnce(&mut Fields)) -> impl Value {
    Written(|out: &mut Vec<u8>| {
        out.push(b'{');
        fill(&mut Fields { out, empty: true });
        out.push(b'}');
    })
}

pub fn array(items: impl IntoIterator<Item: Value>) -> impl Value {
    Written(|out: &mut Vec<u8>| {
        out.push(b'[');
        for (i, item) in items.into_iter().enumerate() {
            if i > 0 {
                out.push(b',');
            }
            item.write(out);
        }
        out.push(b']');
    })
}

/// An array of values that name vertices of a large graph. `mentioned` lists them for each item,
/// so that their ids are fetched from memory a batch at a time.
pub fn long_array<T: Copy, M: IntoIterator<Item = u32>, V: Value>(
    graph: &Graph,
    items: impl IntoIterator<Item = T>,
    mentioned: impl Fn(T) -> M,
    value: impl Fn(T) -> V,
) -> impl Value {
    let (mut items, mut batch) = (items.into_iter(), VecDeque::new());
    array(std::iter::from_fn(move || {
        if batch.is_empty() {
            batch.extend(items.by_ref().take(32));
            graph.warm_ids(batch.iter().flat_map(|&item| mentioned(item)));
        }
        batch.pop_front().map(&value)
    }))
}

/// A value that a closure writes.
struct Written<F>(F);

impl<F: FnOnce(&mut Vec<u8>)> Value for Written<F> {
    fn write(self, out: &mut Vec<u8>) {
        self.0(out);
    }
}

/// A vertex's id.
pub fn id(graph: &Graph, vertex: u32) -> impl Value {
    Written(move |out: &mut Vec<u8>| write_json_id(out, graph, vertex).expect("a Vec grows"))
}

pub fn ids(graph: &Graph, vertices: impl IntoIterator<Item: Borrow<u32>>) -> impl Value {
    array(vertices.into_iter().map(|v| id(graph, *v.borrow())))
}

/// Edges as pairs of ids.
pub fn pairs(graph: &Graph, edges: impl IntoIterator<Item: Borrow<[u32; 2]>>) -> impl Value {
    array(edges.into_iter().map(|ends| ids(graph, *ends.borrow())))
}

impl Value for &str {
    fn write(self, out: &mut Vec<u8>) {
        write_json_string(out, self).expect("a Vec grows");
    }
}

impl Value for String {
    fn write(self, out: &mut Vec<u8>) {
        self.as_str().write(out);
    }
}

impl Value for bool {
    fn write(self, out: &mut Vec<u8>) {
        out.extend_from_slice(if self { b"true" } else { b"false" });
    }
}

impl<V: Value> Value for Option<V> {
    fn write(self, out: &mut Vec<u8>) {
        match self {
            Some(value) => value.write(out),
            None => out.extend_from_slice(b"null"),
        }
    }
}

macro_rules! integer_values {
    ($($integer:ty),*) => {$(
        impl Value for $integer {
            fn write(self, out: &mut Vec<u8>) {
                out.extend_from_slice(itoa::Buffer::new().format(self).as_bytes());
            }
        }
    )*};
}
integer_values!(u32, u64, usize);
