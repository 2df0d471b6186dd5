//! Pictures of certificates.

use std::collections::BTreeSet;

use outer_rac_render::{Error, Format, Picture};
use rac_verify::{Certificate, Reason};

use crate::{
    samples::{bipartite, complete, options, subdivided},
    svg::{Point, Svg, along, distance},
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
