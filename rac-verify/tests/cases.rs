//! Case analyses: honest ones, tampered ones, and false ones.

use fixtures::Rng;
use rac_verify::{
    Case, CaseFault, Certificate, CertificateError as Error, Proof, Reason,
    check_axis_parallel_certificate, check_certificate,
};

/// Hub 0 is joined to the path 1, 2, 3, 4, whose ends the rest of the rim joins.
fn wheel(rim: u32) -> Vec<[u32; 2]> {
    let spokes = (1..=4).map(|v| [0, v]);
    spokes.chain((1..=rim).map(|v| [v, v % rim + 1])).collect()
}

fn barrier(ring: [u32; 4], ends: [u32; 2], side: &[u32]) -> Case {
    let (ring, side) = (ring.to_vec(), side.to_vec());
    Case::Barrier { ring, ends, side }
}

fn insertion(ring: &[u32], vertex: u32, gaps: &[u32]) -> Case {
    let (ring, gaps) = (ring.to_vec(), gaps.to_vec());
    Case::Insertion { ring, vertex, gaps }
}

fn cycle(ring: &[u32], edges: &[u32]) -> Case {
    let (ring, edges) = (ring.to_vec(), edges.to_vec());
    Case::Cycle { ring, edges }
}

/// The analysis of `docs/directions.md`.
fn wheel_cases() -> Vec<Case> {
    vec![
        barrier([0, 1, 2, 3], [1, 3], &[0, 1]),
        barrier([0, 2, 1, 3], [0, 1], &[0, 3]),
        barrier([0, 2, 3, 1], [0, 3], &[0, 3]),
        insertion(&[0, 2, 3], 1, &[0, 1, 2]),
    ]
}

fn check(edges: &[[u32; 2]], cases: Vec<Case>) -> Result<Proof, Error> {
    let certificate = Certificate::new(Reason::Directions, edges.to_vec()).with_cases(cases);
    check_certificate(usize::MAX, edges, &certificate)
}

/// What is wrong with a single case. A closing case that cannot hold follows it.
fn fault(edges: &[[u32; 2]], case: Case, reason: Reason) -> Option<CaseFault> {
    let cases = vec![case, insertion(&[], 0, &[])];
    let certificate = Certificate::new(reason, edges.to_vec()).with_cases(cases);
    match check_axis_parallel_certificate(usize::MAX, edges, &certificate) {
        Err(Error::WrongCase { case, fault }) => (case == 0).then_some(fault),
        other => panic!("{other:?}"),
    }
}

#[test]
fn one_analysis_serves_every_wheel_under_any_names() {
    for rim in [4, 5, 40, 100_000] {
        let certificate =
            Certificate::new(Reason::Directions, wheel(rim)).with_cases(wheel_cases());
        let renamed = certificate.renumbered(|v| 2 * (rim - v));
        let proof = check_certificate(usize::MAX, &renamed.edges, &renamed).unwrap();
        assert_eq!(proof.reason(), Reason::Directions);
        assert!(proof.to_string().len() < 300);
    }
    let letter = |v: u32| char::from(b'a' + v as u8).to_string();
    assert_eq!(
        check(&wheel(4), wheel_cases()).unwrap().explain(&letter),
        "in whatever order a, b, c, d and e stand round the outside, 8 of the edges among them \
         cannot cross only at right angles (4 cases checked)"
    );
}

#[test]
fn an_analysis_needs_each_edge_and_each_case() {
    let edges = wheel(6);
    for gone in 0..edges.len() {
        let mut fewer = edges.clone();
        fewer.remove(gone);
        assert!(check(&fewer, wheel_cases()).is_err(), "{gone}");
    }
    for gone in 0..4 {
        let mut fewer = wheel_cases();
        fewer.remove(gone);
        assert!(check(&edges, fewer).is_err());
    }
    let bare = Certificate::new(Reason::Directions, edges.clone());
    assert_eq!(check_certificate(7, &edges, &bare), Err(Error::Unfinished));
}

#[test]
fn each_kind_of_false_case_is_named() {
    let wrong = |case| fault(&wheel(5), case, Reason::Directions);
    // The spoke 0–2 crosses 3–4 and 4–5, which meet.
    let ring = [0, 4, 2, 3, 5];
    assert_eq!(wrong(cycle(&ring, &[1, 7, 6])), None);
    let faults = [
        (cycle(&ring, &[6, 7, 1]), CaseFault::NoContradiction),
        (cycle(&ring, &[1, 6]), CaseFault::NoContradiction),
        (cycle(&ring, &[]), CaseFault::NoContradiction),
        (cycle(&ring, &[1]), CaseFault::Step),
        (cycle(&ring, &[3, 5]), CaseFault::Step),
        (cycle(&ring, &[0, 1]), CaseFault::Edge),
        (cycle(&ring, &[1, 9]), CaseFault::Edge),
        (cycle(&[0, 1, 0], &[0]), CaseFault::Vertex),
        (cycle(&[0, 6], &[0]), CaseFault::Vertex),
        (insertion(&[0, 1], 1, &[0, 0]), CaseFault::Vertex),
        (insertion(&[0, 1], 2, &[0, 0]), CaseFault::Gap),
        (insertion(&[0, 1], 2, &[]), CaseFault::Gap),
        (barrier([0, 1, 2, 3], [1, 2], &[0, 1]), CaseFault::Path),
        (barrier([0, 1, 2, 3], [1, 1], &[0, 1]), CaseFault::Path),
        (barrier([0, 1, 2, 3], [1, 4], &[0, 1]), CaseFault::Path),
        (barrier([0, 1, 2, 3], [1, 0], &[0, 1]), CaseFault::Passable),
        (barrier([0, 1, 2, 3], [1, 3], &[0]), CaseFault::Passable),
        (barrier([0, 1, 2, 3], [1, 3], &[]), CaseFault::Passable),
        (
            barrier([0, 1, 2, 3], [1, 3], &[0, 1, 9]),
            CaseFault::Passable,
        ),
    ];
    for (case, expected) in faults {
        assert_eq!(wrong(case.clone()), Some(expected), "{case:?}");
    }
}

#[test]
fn a_cycle_that_needs_whole_directions_holds_only_along_the_axes() {
    // Five edges at vertex 0 are crossed, and there are four directions along the axes.
    let edges: Vec<[u32; 2]> = (0..5)
        .flat_map(|i| [[0, 3 * i + 1], [0, 3 * i + 2], [3 * i + 1, 3 * i + 3]])
        .collect();
    let spokes = vec![1, 13, 10, 7, 4];
    let case = || cycle(&Vec::from_iter(0..16), &spokes);
    assert_eq!(fault(&edges, case(), Reason::AxisDirections), None);
    let any_slopes = fault(&edges, case(), Reason::Directions);
    assert_eq!(any_slopes, Some(CaseFault::NoContradiction));
}

#[test]
fn a_proof_about_the_axes_never_passes_for_all_slopes() {
    let weak = Certificate::new(Reason::AxisDirections, wheel(4)).with_cases(wheel_cases());
    let rejected = check_certificate(5, &weak.edges, &weak);
    assert_eq!(rejected, Err(Error::OnlyAxisParallel));
    let proof = check_axis_parallel_certificate(5, &weak.edges, &weak).unwrap();
    assert!(proof.reason().only_axis_parallel());
}

/// The hexagon 0, …, 5 with the chords 0–2 and 1–3 can be drawn in this order, so no case may
/// rule out any part of it.
#[test]
fn no_case_holds_in_the_order_of_a_drawing() {
    let ring_edges = (0..6).map(|v| [v, (v + 1) % 6]);
    let edges: Vec<[u32; 2]> = ring_edges.chain([[0, 2], [1, 3], [0, 3], [3, 5]]).collect();
    let mut rng = Rng(1);
    for round in 0..20_000 {
        let mut ring: Vec<u32> = (0..6).filter(|_| rng.below(4) > 0).collect();
        let size = ring.len().max(1);
        ring.rotate_left(rng.below(size));
        let mut below = |bound: usize| rng.below(bound) as u32;
        let case = match round % 2 {
            0 => cycle(
                &ring,
                &Vec::from_iter((0..2 + below(4)).map(|_| below(edges.len()))),
            ),
            _ => {
                let side = (0..size as u32).filter(|_| below(2) == 0).collect();
                let ends = [below(6), below(6)];
                Case::Barrier { ring, ends, side }
            }
        };
        for reason in [Reason::Directions, Reason::AxisDirections] {
            assert!(fault(&edges, case.clone(), reason).is_some(), "{case:?}");
        }
    }
}
