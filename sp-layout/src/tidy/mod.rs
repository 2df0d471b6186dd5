//! Drawings that people can read.
