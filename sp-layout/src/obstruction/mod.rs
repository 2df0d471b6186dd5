//! Subgraphs that rule a drawing out.
