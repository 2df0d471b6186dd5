//! The real collections.

use crate::{check, graph};

#[test]
#[ignore = "needs the shared data"]
fn exactly_the_outer_1_planar_rows_are_drawn_with_their_crossings() {
    let rows = fixtures::collections();
    for row in &rows {
        assert_eq!(check(&graph(&row.graph)), row.crossings, "{}", row.name);
    }
    assert_eq!(
        rows.iter().filter(|row| row.crossings.is_some()).count(),
        3478
    );
}
