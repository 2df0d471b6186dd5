//! Drawings with bends.
