//! Dense `u32` handles.

use std::{iter::FusedIterator, marker::PhantomData, ops::Range};

/// A run of consecutive handles. `len`, `nth` and `next_back` take constant time.
#[derive(Clone, Debug)]
pub struct Handles<H>(Range<u32>, PhantomData<H>);

impl<H> Handles<H> {
    pub(crate) fn new(range: Range<u32>) -> Self {
        Self(range, PhantomData)
    }

    /// The handles' indices, to slice a side array with.
    pub fn indices(&self) -> Range<usize> {
        self.0.start as usize..self.0.end as usize
    }
}

macro_rules! handle {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        ///
        /// Handles count from 0 through the whole graph, so they can index side arrays. A handle is
        /// good only where it came from: like a slice index, it may panic elsewhere.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The handle with this index.
            #[inline]
            pub const fn new(index: u32) -> Self {
                Self(index)
            }

            /// The handle's place among all of its type.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Iterator for Handles<$name> {
            type Item = $name;

            #[inline]
            fn next(&mut self) -> Option<$name> {
                self.0.next().map($name)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$name> {
                self.0.nth(n).map($name)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl DoubleEndedIterator for Handles<$name> {
            #[inline]
            fn next_back(&mut self) -> Option<$name> {
                self.0.next_back().map($name)
            }
        }

        impl ExactSizeIterator for Handles<$name> {}
        impl FusedIterator for Handles<$name> {}
    };
}

handle! {
    /// A block.
    BlockId
}
handle! {
    /// A node of an SPQR-tree.
    NodeId
}
handle! {
    /// An edge of a node's skeleton.
    SkeletonEdge
}

/// Run `index` of a flat array, given where each run ends.
#[inline]
pub(crate) fn run(ends: &[u32], index: usize) -> Range<u32> {
    index.checked_sub(1).map_or(0, |before| ends[before])..ends[index]
}

/// The items of run `index`.
#[inline]
pub(crate) fn slice<'a, T>(items: &'a [T], ends: &[u32], index: usize) -> &'a [T] {
    let Range { start, end } = run(ends, index);
    &items[start as usize..end as usize]
}
