//! Vertex names, stored end to end and looked up without an allocation for each.

use std::{hash::BuildHasher, hint::black_box};

/// How many rows or elements are read, or written, after one call that warms the cache for them.
pub(crate) const LOOKAHEAD: usize = 32;

/// A list of strings in one buffer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Arena {
    text: String,
    ends: Vec<usize>,
}

impl Arena {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_ascii(&self) -> bool {
        self.text.is_ascii()
    }

    #[inline]
    pub fn push(&mut self, name: &str) -> u32 {
        self.text.push_str(name);
        self.ends.push(self.text.len());
        (self.ends.len() - 1) as u32
    }

    #[inline]
    pub fn get(&self, index: u32) -> &str {
        let index = index as usize;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[index]]
    }
}

/// The value of `text` if that is how the number prints: `7`, but not `07` or `+7`.
#[inline]
pub(crate) fn natural(text: &str) -> Option<u32> {
    let digits = text.as_bytes();
    if !matches!(digits, [_] | [b'1'..=b'9', ..]) || digits.len() > 9 {
        return None;
    }
    digits.iter().try_fold(0, |value, byte| {
        byte.is_ascii_digit()
            .then(|| value * 10 + u32::from(byte - b'0'))
    })
}

/// Numbers names in the order in which they first appear.
///
/// On a large shuffled file the time goes to cache misses, so the common names cost one each:
/// small numbers index an array, and short names lie in the hash table itself.
#[derive(Default)]
pub(crate) struct Interner {
    pub names: Arena,
    /// For each number below `number_bound`, its vertex plus one, or zero.
    by_number: Vec<u32>,
    number_bound: usize,
    /// Open addressing with linear probing; the length is zero or a power of two.
    slots: Vec<Slot>,
    used: usize,
    hasher: foldhash::quality::RandomState,
}

#[derive(Clone, Copy, Default)]
#[repr(C, packed(4))]
struct Slot {
    /// A name of up to seven bytes and its length, or a longer name's hash with `LONG` set.
    key: u64,
    /// The vertex plus one; zero marks a free slot.
    entry: u32,
}

const LONG: u64 = 1 << 63;

/// A table of up to this many slots is in the cache as it is.
const CACHED_SLOTS: usize = 1 << 15;

impl Interner {
    /// An interner that may spend four bytes on each number below `number_bound`.
    pub fn new(number_bound: usize) -> Self {
        Self {
            number_bound,
            ..Self::default()
        }
    }

    /// Loads the slots of `names` into the cache. A lookup alone waits out its miss; here a dozen
    /// misses overlap.
    #[inline]
    pub fn warm<'a>(&self, names: impl Iterator<Item = &'a str>) {
        if self.slots.len() > CACHED_SLOTS {
            let mut homes = [0; 2 * LOOKAHEAD];
            for (home, name) in homes.iter_mut().zip(names) {
                *home = self.home(self.key(name));
            }
            // A probe often runs on into the next cache line.
            let onward = |home: usize| self.slots[(home + 3) & (self.slots.len() - 1)].key;
            let keys = homes
                .into_iter()
                .map(|home| self.slots[home].key | onward(home));
            black_box(keys.fold(0, |all, key| all | key));
        }
    }

    #[inline]
    pub fn find(&self, name: &str) -> Option<u32> {
        let entry = match self.small_number(name) {
            Some(number) => *self.by_number.get(number)?,
            None if self.slots.is_empty() => 0,
            None => self.slots[self.probe(self.key(name), name)].entry,
        };
        entry.checked_sub(1)
    }

    #[inline]
    pub fn intern(&mut self, name: &str) -> u32 {
        if let Some(number) = self.small_number(name) {
            if number >= self.by_number.len() {
                self.by_number.resize(number + 1, 0);
            }
            if self.by_number[number] == 0 {
                self.by_number[number] = self.names.push(name) + 1;
            }
            return self.by_number[number] - 1;
        }
        if self.used * 3 >= self.slots.len() * 2 {
            self.grow();
        }
        let key = self.key(name);
        let place = self.probe(key, name);
        if self.slots[place].entry == 0 {
            let entry = self.names.push(name) + 1;
            self.slots[place] = Slot { key, entry };
            self.used += 1;
        }
        self.slots[place].entry - 1
    }

    #[inline]
    fn small_number(&self, name: &str) -> Option<usize> {
        let number = natural(name)? as usize;
        (number < self.number_bound).then_some(number)
    }

    #[inline]
    fn key(&self, name: &str) -> u64 {
        if name.len() > 7 {
            return self.hasher.hash_one(name) | LONG;
        }
        let pack = |key, byte| key << 8 | u64::from(byte);
        name.bytes().fold(name.len() as u64, pack)
    }

    #[inline]
    fn home(&self, key: u64) -> usize {
        self.hasher.hash_one(key) as usize & (self.slots.len() - 1)
    }

    /// The slot that holds `name`, or the free one where it belongs.
    #[inline]
    fn probe(&self, key: u64, name: &str) -> usize {
        let mut place = self.home(key);
        loop {
            let Slot { key: held, entry } = self.slots[place];
            if entry == 0 || held == key && (key < LONG || self.names.get(entry - 1) == name) {
                return place;
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    #[cold]
    fn grow(&mut self) {
        let larger = vec![Slot::default(); (self.slots.len() * 2).max(32)];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot.entry != 0 {
                let mut place = self.home(slot.key);
                while self.slots[place].entry != 0 {
                    place = (place + 1) & (self.slots.len() - 1);
                }
                self.slots[place] = slot;
            }
        }
    }
}
