//! A counting sort that keeps its groups.

use std::ops::Range;

/// Items grouped by a small integer key, in two flat arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Groups `pairs` of key and item, keeping their order. Keys are below `keys`.
    pub fn new(keys: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut starts = vec![0; keys + 2];
        pairs
            .clone()
            .for_each(|(key, _)| starts[key as usize + 2] += 1);
        Self::fill(starts, pairs)
    }

    /// The same in one pass over `pairs`, if the size of each group is known.
    pub(crate) fn with_sizes(
        sizes: impl Iterator<Item = u32>,
        pairs: impl Iterator<Item = (u32, T)>,
    ) -> Self {
        Self::fill([0, 0].into_iter().chain(sizes).collect(), pairs)
    }

    /// `starts` holds two zeros and then the sizes.
    fn fill(mut starts: Vec<u32>, pairs: impl Iterator<Item = (u32, T)>) -> Self {
        let mut total = 0_u32;
        for start in &mut starts {
            total = total.checked_add(*start).expect("under 2³² items");
            *start = total;
        }
        let mut items = vec![T::default(); total as usize];
        pairs.for_each(|(key, item)| {
            let next = &mut starts[key as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        Self { starts, items }
    }

    /// The number of keys.
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 2
    }

    pub(crate) fn item_count(&self) -> usize {
        self.items.len()
    }

    pub(crate) fn size(&self, key: u32) -> u32 {
        self.starts[key as usize + 1] - self.starts[key as usize]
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
        self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize
    }
}
