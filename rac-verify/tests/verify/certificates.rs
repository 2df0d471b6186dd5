//! Honest certificates, tampered ones, and every small graph as a certificate.

use fixtures::{Plain, Rng};
use rac_verify::{Certificate, CertificateError as Error, Proof, Reason, check_certificate};

type Edges = Vec<[u32; 2]>;

fn complete(n: u32) -> Edges {
    (0..n).flat_map(|v| (0..v).map(move |u| [u, v])).collect()
}

fn bipartite(a: u32, b: u32) -> Edges {
    let across = |&[u, v]: &[u32; 2]| u < a && v >= a;
    complete(a + b).into_iter().filter(across).collect()
}

fn octahedron() -> Edges {
    complete(6)
        .into_iter()
        .filter(|[u, v]| u / 2 != v / 2)
        .collect()
}

fn subdivide(mut edges: Edges, times: u32, rng: &mut Rng) -> Plain {
    let n = edges.as_flattened().iter().max().unwrap() + 1;
    for new in n..n + times {
        let chosen = rng.below(edges.len());
        let end = std::mem::replace(&mut edges[chosen][1], new);
        edges.push([new, end]);
    }
    let n = (n + times) as usize;
    Plain { n, edges }
}

/// Checks the claim that a graph is its own certificate.
fn check(reason: Reason, edges: &[[u32; 2]]) -> Result<Proof, Error> {
    check_certificate(usize::MAX, edges, &Certificate::new(reason, edges.to_vec()))
}

/// Honest certificates under random names, below and above the size of the bit matrix.
fn honest(rng: &mut Rng) -> Vec<(Reason, Plain)> {
    let times = rng.below(50) as u32;
    let kinds = [
        (Reason::Nonplanar, complete(5), times),
        (Reason::Nonplanar, bipartite(3, 3), times),
        (Reason::K25, bipartite(2, 5), 0),
        (Reason::Octahedron, octahedron(), 0),
        (Reason::Density, complete(5)[1..].to_vec(), 0),
    ];
    let disguise = |(reason, edges, times)| {
        let mut graph = subdivide(edges, times, rng);
        graph.n += rng.below(40);
        (reason, rng.scramble(&graph))
    };
    kinds.map(disguise).into()
}

#[test]
fn honest_certificates_pass_and_any_tampering_fails() {
    let mut rng = Rng(1);
    for (reason, Plain { n, edges }) in (0..200).flat_map(|_| honest(&mut rng)) {
        let check = |graph: &[[u32; 2]], claimed: &[[u32; 2]]| {
            check_certificate(n, graph, &Certificate::new(reason, claimed.to_vec()))
        };
        let all = complete(n as u32);
        assert_eq!(check(&all, &edges).unwrap().reason(), reason);

        let edge @ [vertex, other] = edges[0];
        let with = |extra: [u32; 2]| [&edges[..], &[extra]].concat();
        assert_eq!(check(&edges[1..], &edges), Err(Error::MissingEdge { edge }));
        assert!(check(&all, &edges[1..]).is_err());
        assert_eq!(check(&all, &[]), Err(Error::Empty));
        let (twice, looped) = (with([other, vertex]), with([vertex, vertex]));
        assert!(matches!(
            check(&twice, &twice),
            Err(Error::RepeatedEdge { .. })
        ));
        assert_eq!(check(&looped, &looped), Err(Error::Loop { vertex }));
        assert!(check(&twice, &edges).is_ok() && check(&looped, &edges).is_ok());
        let beyond = with([vertex, n as u32]);
        let unknown = Error::UnknownVertex { vertex: n as u32 };
        assert_eq!(check(&beyond, &beyond), Err(unknown));
    }
}

#[test]
fn the_paths_of_a_subdivision_are_its_edges() {
    let mut rng = Rng(2);
    for (model, times) in [(complete(5), 30), (bipartite(3, 3), 100_000)] {
        let graph = subdivide(model.clone(), times, &mut rng);
        let graph = rng.scramble(&graph);
        let Ok(Proof::Kuratowski(found)) = check(Reason::Nonplanar, &graph.edges) else {
            panic!("rejected")
        };
        let sorted = |edges: Edges| {
            let mut edges: Edges = edges.iter().map(|&[u, v]| [u.min(v), u.max(v)]).collect();
            edges.sort_unstable();
            edges
        };
        let steps = found.paths().flat_map(<[u32]>::array_windows).copied();
        assert_eq!(sorted(steps.collect()), sorted(graph.edges));
        let place = |v| {
            found
                .branch_vertices()
                .iter()
                .position(|&b| b == v)
                .unwrap() as u32
        };
        let ends = found.paths().map(|p| [p[0], p[p.len() - 1]].map(place));
        assert_eq!(ends.collect::<Edges>(), sorted(model));
    }
}

/// The numbers of labelled copies follow from each graph's symmetries.
#[test]
fn among_all_graphs_on_seven_vertices_only_the_right_ones_pass() {
    let all = complete(7);
    let reasons = [Reason::Nonplanar, Reason::K25, Reason::Octahedron];
    let mut passed = [0; 3];
    for mask in (0u32..1 << 21).filter(|mask| (9..=12).contains(&mask.count_ones())) {
        let edges: Edges = (0..21)
            .filter(|i| mask >> i & 1 == 1)
            .map(|i| all[i])
            .collect();
        let mut certificate = Certificate::new(Reason::K25, edges);
        for (reason, count) in reasons.into_iter().zip(&mut passed) {
            certificate.reason = reason;
            *count += u32::from(check_certificate(7, &all, &certificate).is_ok());
        }
    }
    let k5 = 21 * (1 + 2 * 10 + 10 * 11);
    let k33 = 7 * 10 * (1 + 9);
    assert_eq!(passed, [k5 + k33, 21, 7 * 15]);
}

#[test]
fn lookalikes_are_rejected() {
    let shifted = |edges: Edges| edges.into_iter().map(|edge| edge.map(|v| v + 10));
    for model in [complete(5), bipartite(3, 3)] {
        for spare in [complete(3), complete(4), complete(5)] {
            let both: Edges = model.iter().copied().chain(shifted(spare)).collect();
            assert!(check(Reason::Nonplanar, &both).is_err());
        }
    }
    // A ring of five with every link doubled is planar, with the degrees of a subdivided K5.
    let links = (0..5).flat_map(|v| [[v, (v + 1) % 5], [v, v + 5], [v + 5, (v + 1) % 5]]);
    let reason = Reason::Nonplanar;
    let doubled: Edges = links.collect();
    assert_eq!(check(reason, &doubled), Err(Error::WrongShape { reason }));

    for (reason, edges) in [
        (Reason::K25, bipartite(2, 5)),
        (Reason::Octahedron, octahedron()),
    ] {
        assert!(check(reason, &subdivide(edges, 1, &mut Rng(3)).edges).is_err());
    }
}

#[test]
fn no_graph_on_fewer_than_five_vertices_is_too_dense() {
    for n in 2..5 {
        let (vertices, edges) = (n as usize, complete(n).len());
        let sparse = Error::TooSparse { vertices, edges };
        assert_eq!(check(Reason::Density, &complete(n)), Err(sparse));
    }
}

#[test]
fn proofs_explain_themselves() {
    let letter = |v: u32| char::from(b'a' + v as u8).to_string();
    let claims = [
        (Reason::Nonplanar, complete(5)),
        (Reason::Nonplanar, bipartite(3, 3)),
        (Reason::Density, complete(5)),
        (Reason::K25, bipartite(2, 5)),
        (Reason::Octahedron, octahedron()),
        (Reason::K25, complete(5)),
    ];
    let lines = claims.map(|(reason, edges)| match check(reason, &edges) {
        Ok(proof) => proof.explain(&letter),
        Err(error) => error.explain(&letter),
    });
    insta::assert_snapshot!(lines.join("\n"));
}
