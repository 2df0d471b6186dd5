//! A certificate, laid out so that a reader recognises the graph that it holds.

mod any;
mod dense;
mod faces;
mod kuratowski;
mod planar;
mod polygon;

use polygon::corner;
use rac_verify::{Certificate, Proof, Reason, check_axis_parallel_certificate};

use super::{EdgeRole, Figure, VertexRole};
use crate::{Error, geometry::Point};

const LEAST_SIDE: f64 = 300.0;

impl Figure<'_> {
    /// Checks that the certificate's edges form what it claims, so that the caption is true.
    pub fn of_obstruction(
        certificate: &Certificate,
        name: &dyn Fn(u32) -> String,
    ) -> Result<Self, Error> {
        // The subgraph's vertices are numbered from zero, so the rest of the graph costs nothing.
        let mut originals = certificate.edges.as_flattened().to_vec();
        originals.sort_unstable();
        originals.dedup();
        let index = |v| originals.partition_point(|&other| other < v) as u32;
        let own = certificate.renumbered(index);
        // This check takes every reason, and the caption claims no more than the reason does.
        let proof = check_axis_parallel_certificate(originals.len(), &own.edges, &own)
            .map_err(|error| Error::Certificate(error.explain(&|v| name(originals[v as usize]))))?;

        let mut figure = match proof {
            Proof::Kuratowski(subdivision) => kuratowski::figure(&subdivision),
            Proof::K25 { hubs, middles } => k25(own.edges, hubs, middles),
            Proof::Octahedron { opposite } => octahedron(own.edges, opposite),
            Proof::Density { vertices, .. } => dense::figure(own.edges, vertices),
            _ => {
                let why = format!("the graph contains {}", own.reason.words());
                any::figure(own.edges, originals.len(), &why)
            }
        };
        let wanted = ruled_out(certificate.reason);
        figure.caption[0] = format!("No {wanted}: {}.", figure.caption[0]);
        figure.originals = Some(
            (0..figure.points.len())
                .map(|v| originals[figure.original(v) as usize])
                .collect(),
        );
        Ok(figure)
    }
}

/// A whole subgraph, with every vertex at its place. Its caption lacks the verdict.
fn placed(
    edges: Vec<[u32; 2]>,
    places: impl Iterator<Item = (u32, Point)>,
    why: &str,
) -> Figure<'static> {
    let mut places: Vec<(u32, Point)> = places.collect();
    places.sort_unstable_by_key(|&(vertex, _)| vertex);
    Figure {
        vertex_roles: vec![VertexRole::Branch; places.len()],
        edge_roles: vec![EdgeRole::Path; edges.len()],
        points: places.into_iter().map(|(_, point)| point).collect(),
        edges: edges.into(),
        least_side: LEAST_SIDE,
        caption: vec![why.into()],
        ..Figure::default()
    }
}

/// What a certificate shows that there is none of.
pub(crate) fn ruled_out(reason: Reason) -> &'static str {
    match reason.only_axis_parallel() {
        true => "outer-RAC drawing with axis-parallel crossings",
        false => "outer-RAC drawing",
    }
}

/// The five common neighbours in a row, one hub above and one below.
fn k25(edges: Vec<[u32; 2]>, hubs: [u32; 2], middles: [u32; 5]) -> Figure<'static> {
    let above_and_below = hubs
        .into_iter()
        .zip([Point::new(2.0, -1.3), Point::new(2.0, 1.3)]);
    let in_a_row = middles
        .into_iter()
        .zip((0..5).map(|x| Point::new(f64::from(x), 0.0)));
    let why = "the graph contains K2,5. The two filled vertices have five common neighbours, and there is room for only four";
    let mut figure = placed(edges, above_and_below.chain(in_a_row), why);
    for vertex in middles {
        figure.vertex_roles[vertex as usize] = VertexRole::OtherBranch;
    }
    figure
}

/// Two triangles, one inside the other, with each vertex across from the one it is not joined to.
fn octahedron(edges: Vec<[u32; 2]>, opposite: [[u32; 2]; 3]) -> Figure<'static> {
    let places = opposite
        .into_iter()
        .enumerate()
        .flat_map(|(i, [outer, inner])| [(outer, corner(i, 3)), (inner, corner(i, 3) * -0.24)]);
    placed(
        edges,
        places,
        "the graph contains the octahedron. Each of these six vertices is joined to four of the others",
    )
}
