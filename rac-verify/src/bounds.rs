//! The paper's bounds on the number of edges.

/// The most edges that an outer-RAC graph on `n` vertices can have by the density theorem:
/// 2.5n − 4 rounded down. That formula is negative below two vertices, where this gives 0.
///
/// ```
/// assert_eq!([0, 1, 2, 3, 4, 5, 6].map(rac_verify::most_edges), [0, 0, 1, 3, 6, 8, 11]);
/// ```
pub fn most_edges(n: usize) -> usize {
    n.saturating_mul(2).saturating_add(n / 2).saturating_sub(4)
}
