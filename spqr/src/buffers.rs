//! Vectors that serve one graph after another.

/// Room that is never written costs nothing, while growing by steps copies and leaves gaps.
pub(crate) fn empty<T>(items: &mut Vec<T>, capacity: usize) {
    items.clear();
    items.reserve(capacity);
}

pub(crate) fn refill<T: Clone>(items: &mut Vec<T>, len: usize, value: T) {
    items.clear();
    items.resize(len, value);
}
