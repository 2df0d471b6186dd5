//! A certificate, laid out so that a reader recognises the graph that it claims to be.

mod dense;
mod kuratowski;

use std::f64::consts::{FRAC_PI_2, TAU};

use rac_verify::{Certificate, Reason};

use super::{EdgeRole, Figure, VertexRole};
use crate::{Error, geometry::Point};

impl Figure<'_> {
    pub fn of_obstruction(certificate: &Certificate) -> Result<Self, Error> {
        let graph = Subgraph::new(&certificate.edges);
        let figure = match certificate.reason {
            Reason::Nonplanar => kuratowski::figure(&graph),
            Reason::K25 => k25(&graph),
            Reason::Octahedron => octahedron(&graph),
            Reason::Density => dense::figure(&graph),
            _ => None,
        };
        figure.ok_or_else(|| Error::Certificate("its edges do not form what it claims".into()))
    }
}

/// The certificate's edges, on vertices numbered from zero.
struct Subgraph {
    originals: Vec<u32>,
    edges: Vec<[u32; 2]>,
    neighbours: Vec<Vec<usize>>,
}

impl Subgraph {
    fn new(edges: &[[u32; 2]]) -> Self {
        let mut originals = edges.as_flattened().to_vec();
        originals.sort_unstable();
        originals.dedup();
        let index = |v| originals.partition_point(|&other| other < v) as u32;
        let edges: Vec<[u32; 2]> = edges.iter().map(|edge| edge.map(index)).collect();
        let mut neighbours = vec![Vec::new(); originals.len()];
        for &[a, b] in &edges {
            neighbours[a as usize].push(b as usize);
            neighbours[b as usize].push(a as usize);
        }
        Self {
            originals,
            edges,
            neighbours,
        }
    }

    fn with_degree(&self, wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.neighbours.len())
            .filter(|&v| wanted(self.neighbours[v].len()))
            .collect()
    }

    /// The whole subgraph, with vertices at the given points.
    fn figure(
        &self,
        places: impl IntoIterator<Item = (usize, Point)>,
        caption: String,
    ) -> Figure<'static> {
        let mut points = vec![Point::default(); self.originals.len()];
        for (vertex, point) in places {
            points[vertex] = point;
        }
        Figure {
            vertex_roles: vec![VertexRole::Branch; points.len()],
            edge_roles: vec![EdgeRole::Path; self.edges.len()],
            points,
            least_side: 300.0,
            originals: Some(self.originals.clone()),
            edges: self.edges.clone().into(),
            caption: vec![caption],
            ..Figure::default()
        }
    }
}

/// Corner `index` of a regular polygon on the unit circle, clockwise from the top.
fn corner(index: usize, corners: usize) -> Point {
    Point::at_angle(TAU * index as f64 / corners as f64 - FRAC_PI_2)
}

/// The five common neighbours in a row, one hub above and one below.
fn k25(graph: &Subgraph) -> Option<Figure<'static>> {
    let hubs: [usize; 2] = graph.with_degree(|d| d == 5).try_into().ok()?;
    let row: [usize; 5] = graph.with_degree(|d| d == 2).try_into().ok()?;
    let above_and_below = hubs
        .into_iter()
        .zip([Point::new(2.0, -1.3), Point::new(2.0, 1.3)]);
    let in_a_row = row
        .into_iter()
        .zip((0..5).map(|x| Point::new(f64::from(x), 0.0)));
    let caption = "No outer-RAC drawing: the graph contains K₂,₅. The two filled vertices have five common neighbours.";
    let mut figure = graph.figure(above_and_below.chain(in_a_row), caption.into());
    for vertex in row {
        figure.vertex_roles[vertex] = VertexRole::OtherBranch;
    }
    Some(figure)
}

/// Two triangles, one inside the other, with each vertex across from the one it is not joined to.
fn octahedron(graph: &Subgraph) -> Option<Figure<'static>> {
    let all: [usize; 6] = graph.with_degree(|d| d == 4).try_into().ok()?;
    let opposites = all.into_iter().filter_map(|v| {
        let later = all
            .into_iter()
            .find(|&w| w > v && !graph.neighbours[v].contains(&w))?;
        Some([v, later])
    });
    let places = opposites
        .enumerate()
        .flat_map(|(i, [outer, inner])| [(outer, corner(i, 3)), (inner, corner(i, 3) * -0.24)]);
    let caption = "No outer-RAC drawing: the graph contains the octahedron. Each of these six vertices is joined to four of the others.";
    Some(graph.figure(places, caption.into()))
}
