//! Drawings on a polynomial grid.
