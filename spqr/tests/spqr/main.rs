//! Tests through the public interface.

mod graphs;
mod invariants;
mod oracle;
mod random;
