//! The paper's two drawing algorithms.
