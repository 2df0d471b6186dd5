//! A counting sort that keeps its groups.

use std::ops::Range;

/// Items grouped by a small integer key, in two flat arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups<T> {
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Groups `pairs` of key and item, keeping their order. Keys are below `keys`.
    pub fn new(keys: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut starts = vec![0; keys + 2];
        pairs
            .clone()
            .for_each(|(key, _)| starts[key as usize + 2] += 1);
        for i in 2..starts.len() {
            starts[i] += starts[i - 1];
        }
        let mut items = vec![T::default(); starts[keys + 1]];
        pairs.for_each(|(key, item)| {
            let next = &mut starts[key as usize + 1];
            items[*next] = item;
            *next += 1;
        });
        Self { starts, items }
    }

    /// The number of keys.
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 2
    }

    /// The items with this key.
    pub fn get(&self, key: u32) -> &[T] {
        &self.items[self.range(key)]
    }

    /// The items with this key, to be changed in place.
    pub fn get_mut(&mut self, key: u32) -> &mut [T] {
        let range = self.range(key);
        &mut self.items[range]
    }

    /// All items, by ascending key.
    pub fn into_items(self) -> Vec<T> {
        self.items
    }

    fn range(&self, key: u32) -> Range<usize> {
        self.starts[key as usize]..self.starts[key as usize + 1]
    }
}
