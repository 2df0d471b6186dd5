//! The crossings that lie ahead of the scan line.
//!
//! A crossing is filed under the first vertex past it, as the lower of its two neighbouring
//! slots. A slot is in at most one list and leaves it when its neighbour changes, so memory does
//! not grow with the number of crossings.

use super::{
    scene::Rank,
    status::{RIM, Slot},
};

#[derive(Clone, Copy, Default)]
struct Entry {
    due: Option<Rank>,
    previous: Slot,
    next: Slot,
}

#[derive(Default)]
pub(super) struct Agenda {
    /// By rank. Both vectors grow on demand, so a drawing without crossings pays for neither.
    first: Vec<Slot>,
    /// By slot.
    entries: Vec<Entry>,
}

impl Agenda {
    /// Files `slot`, which must not be filed yet.
    pub fn add(&mut self, slot: Slot, due: Rank) {
        let next = std::mem::replace(grown(&mut self.first, due), slot);
        *grown(&mut self.entries, slot) = Entry {
            due: Some(due),
            previous: RIM,
            next,
        };
        self.entries[next as usize].previous = slot;
    }

    pub fn cancel(&mut self, slot: Slot) {
        let Some(entry) = self.entries.get_mut(slot as usize) else {
            return;
        };
        let Some(due) = entry.due.take() else { return };
        let Entry { previous, next, .. } = *entry;
        self.entries[next as usize].previous = previous;
        match previous {
            RIM => self.first[due as usize] = next,
            _ => self.entries[previous as usize].next = next,
        }
    }

    /// Any slot that is filed under `now`.
    pub fn due(&self, now: Rank) -> Option<Slot> {
        self.first.get(now as usize).copied().filter(|&s| s != RIM)
    }
}

fn grown<T: Clone + Default>(items: &mut Vec<T>, index: u32) -> &mut T {
    let index = index as usize;
    if index >= items.len() {
        items.resize((index + 1).next_multiple_of(32), T::default());
    }
    &mut items[index]
}
