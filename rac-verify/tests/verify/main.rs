//! Tests of the crate's public interface.

mod bends;
mod certificates;
mod faults;
mod oracle;
mod random_drawings;
mod sketch;
mod structure;
