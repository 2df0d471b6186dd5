//! Named and random graphs, and the special drawings of the paper.
