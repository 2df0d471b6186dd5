//! Pictures of certificates.

use std::collections::BTreeSet;

use outer_rac_render::{Error, Format, Picture};
use rac_plan::{Graph, Outcome, SearchOptions, Watch, search};
use rac_verify::{Certificate, Reason};

use crate::{
    samples::{bipartite, complete, options, subdivided},
    svg::{Point, Svg, along, crossings, distance},
};

/// Checks that the picture has just the certificate's edges and that no vertex seems to lie on
/// another's edge. Returns the caption.
fn assert_shows(certificate: &Certificate, branches: [usize; 2]) -> String {
    let svg = Svg::of(&Picture::obstruction(certificate).labels_with(|v| format!("v{v}")));
    let classes = ["branch-vertices", "other-branch-vertices", "vertices"];
    assert_eq!([svg.count(classes[0]), svg.count(classes[1])], branches);
    let dots = classes.map(|class| svg.dots(class)).concat();
    assert_eq!(svg.count("labels"), dots.len());

    let name = |end: Point| dots.iter().find(|dot| dot.1 == end).unwrap().0.clone();
    let segments = svg.segments("paths");
    let shown: BTreeSet<_> = segments
        .iter()
        .map(|ends| BTreeSet::from(ends.map(name)))
        .collect();
    let wanted = certificate
        .edges
        .iter()
        .map(|ends| ends.map(|v| format!("v{v}")).into());
    assert_eq!(shown, wanted.collect());
    for (name, dot) in &dots {
        let others = segments.iter().filter(|ends| !ends.contains(dot));
        assert!(
            others
                .flat_map(|&ends| along(ends))
                .all(|p| distance(p, *dot) > 7.0),
            "{name}"
        );
    }
    svg.texts("caption").join(" ")
}

#[test]
fn kuratowski_subdivisions() {
    assert!(assert_shows(&subdivided(&complete(5), &[]), [5, 0]).contains("contains K5"));
    assert!(assert_shows(&subdivided(&bipartite(3, 3), &[]), [3, 3]).contains("contains K3,3"));
    for inner in 1..=8 {
        assert!(
            assert_shows(&subdivided(&complete(5), &[inner; 10]), [5, 0]).contains("subdivided K5")
        );
        assert!(
            assert_shows(&subdivided(&bipartite(3, 3), &[inner; 9]), [3, 3])
                .contains("subdivided K3,3")
        );
    }
}

#[test]
fn long_paths_show_their_ends() {
    let certificate = subdivided(&complete(5), &[100_000]);
    let svg = Svg::of(&Picture::obstruction(&certificate));
    let names: Vec<String> = svg.dots("vertices").into_iter().map(|dot| dot.0).collect();
    assert_eq!(names, ["100", "101", "100098", "100099"]);
    assert_eq!(svg.count("elided-paths"), 1);
    assert!(
        svg.texts("caption")
            .join(" ")
            .contains("99996 more vertices")
    );
}

#[test]
fn subgraphs() {
    let far = bipartite(2, 5)
        .into_iter()
        .map(|edge| edge.map(|v| u32::MAX - v))
        .collect();
    assert!(assert_shows(&Certificate::new(Reason::K25, far), [2, 5]).contains("K2,5"));

    let mut edges = complete(6);
    edges.retain(|[a, b]| a + b != 5);
    assert!(
        assert_shows(&Certificate::new(Reason::Octahedron, edges), [6, 0]).contains("octahedron")
    );

    let strip = (0..9)
        .flat_map(|a| (a + 1..9.min(a + 4)).map(move |b| [a, b]))
        .collect();
    let caption = assert_shows(&Certificate::new(Reason::Density, strip), [9, 0]);
    assert!(
        caption.contains("9 vertices have 21 edges") && caption.contains("at most 18"),
        "{caption}"
    );
}

fn refutation(n: usize, edges: Vec<[u32; 2]>) -> Certificate {
    let options = SearchOptions::default();
    match search(&Graph::new(n, edges).unwrap(), &options, Watch::NONE).unwrap() {
        Outcome::Refuted(certificate) => certificate,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_subgraph_with_a_case_analysis_is_drawn_without_crossings() {
    let wheel = |k: u32| (1..=k).flat_map(|v| [[0, v], [v, v % k + 1]]).collect();
    // Four vertices inside a cycle of five.
    let nested = [
        [0, 3],
        [0, 4],
        [0, 8],
        [0, 7],
        [1, 5],
        [1, 6],
        [1, 7],
        [2, 5],
        [2, 7],
        [2, 8],
        [3, 6],
        [3, 7],
        [4, 8],
        [5, 8],
        [6, 8],
    ];
    for (n, edges) in [(5, wheel(4)), (10, wheel(9)), (9, nested.to_vec())] {
        let certificate = refutation(n, edges).renumbered(|v| 1_000 - 7 * v);
        let ends = certificate.edges.as_flattened();
        let is_branch = |v: &&u32| ends.iter().filter(|w| w == v).count() > 2;
        let branches = ends.iter().filter(is_branch).collect::<BTreeSet<_>>().len();
        let caption = assert_shows(&certificate, [branches, 0]);
        assert!(caption.starts_with("No outer-RAC drawing: "), "{caption}");
        assert!(caption.contains(Reason::Directions.words()));
        let lines = Svg::of(&Picture::obstruction(&certificate)).lines("paths");
        assert!(
            lines
                .iter()
                .all(|a| lines.iter().all(|b| crossings(a, b).is_empty()))
        );

        let bare = Certificate::new(certificate.reason, certificate.edges);
        let result = Picture::obstruction(&bare).render(Format::Svg, &options());
        assert!(matches!(result, Err(Error::Certificate(_))));
    }
}

#[test]
fn a_caption_claims_no_more_than_its_reason() {
    // A case analysis that holds for all slopes holds for the axes too.
    let mut certificate = refutation(5, (1..=4).flat_map(|v| [[0, v], [v, v % 4 + 1]]).collect());
    certificate.reason = Reason::AxisDirections;
    let caption = assert_shows(&certificate, [5, 0]);
    assert!(caption.starts_with("No outer-RAC drawing with axis-parallel crossings: "));
}

#[test]
fn false_certificates_get_no_picture() {
    for reason in [
        Reason::Nonplanar,
        Reason::Density,
        Reason::K25,
        Reason::Octahedron,
    ] {
        for edges in [vec![], vec![[3, 3]], complete(4), bipartite(2, 4)] {
            let result = Picture::obstruction(&Certificate::new(reason, edges))
                .render(Format::Svg, &options());
            assert!(matches!(result, Err(Error::Certificate(_))), "{reason:?}");
        }
    }
}
