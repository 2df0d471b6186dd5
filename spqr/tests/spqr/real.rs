//! Real graphs, against counts made by OGDF.

use spqr::Decomposer;

use crate::counts;

#[test]
#[ignore = "needs the shared data"]
fn node_counts_equal_the_tables() {
    let rows = fixtures::collections();
    assert_eq!(rows.len(), 5935);
    let mut decomposer = Decomposer::new();
    for row in rows {
        let forest = decomposer.decompose(row.graph.n, &row.graph.edges).unwrap();
        assert_eq!(counts(forest), row.spr, "{}", row.name);
    }
}
