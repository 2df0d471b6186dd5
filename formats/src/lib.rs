//! Graph and drawing files.
