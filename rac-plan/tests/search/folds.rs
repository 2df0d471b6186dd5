//! Folded grids.

use fixtures::Rng;
use rac_plan::{directions, folded};
use rac_verify::{Drawing, verify};

use crate::{graph, graphs};

#[test]
fn folded_grids_are_outer_and_axis_parallel() {
    let mut rng = Rng(6);
    for (columns, rows) in [(2, 2), (2, 7), (3, 3), (7, 4), (9, 9)] {
        let mut plain = graphs::grid(columns, rows);
        let (short, long) = (u64::from(columns.min(rows)), u64::from(columns.max(rows)));
        let whole = folded(&graph(&plain)).unwrap();
        assert!(whole.crossings() <= (long - 2) * short * (short - 1) / 2);
        if columns > 2 {
            // Without its last corner.
            plain.n -= 1;
            plain.edges.retain(|edge| !edge.contains(&(plain.n as u32)));
        }
        let graph = graph(&rng.scramble(&plain));
        let fold = folded(&graph).unwrap();
        let drawing = Drawing::from_i64(fold.points().to_vec(), graph.edges().to_vec()).unwrap();
        let report = verify(&drawing);
        assert!(report.is_outer_rac() && report.is_axis_parallel());
        assert_eq!(report.crossing_count() as u64, fold.crossings());
        assert!(directions(&graph, fold.order(), true).is_some());
    }
    for other in [
        graphs::prism(4),
        graphs::prism(9),
        graphs::theta(3, 2),
        graphs::wheel(4),
    ] {
        assert_eq!(folded(&graph(&other)), None);
    }
}
