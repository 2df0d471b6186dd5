//! Tests through the public interface.

mod graphs;
mod inputs;
mod invariants;
mod large;
mod oracle;
mod random;
mod real;
mod snapshots;

use spqr::{Forest, Ids, Kind};

/// The numbers of S-, P- and R-nodes.
fn counts(forest: &Forest<impl Ids>) -> [usize; 3] {
    [Kind::Series, Kind::Parallel, Kind::Rigid].map(|kind| forest.count(kind))
}
