//! Blocks and SPQR-trees.
