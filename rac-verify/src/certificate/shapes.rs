//! Recognises the obstructions that hold only as subgraphs. The edges are known to be distinct.

use smallvec::{SmallVec, smallvec};

use crate::bounds::most_edges;

/// How a subgraph differs from the shape that is claimed.
pub(super) enum Misfit {
    TooSparse { vertices: usize, edges: usize },
    Degree { vertex: u32, degree: usize },
    Shape,
}

/// A vertex's degree, and its neighbours if there are at most four: no check needs more.
#[derive(Clone, Copy, Default)]
struct Star {
    degree: u32,
    neighbours: [u32; 4],
}

/// The graph of a certificate's edges.
pub(super) struct Subgraph {
    stars: SmallVec<[Star; 12]>,
    pub edge_count: usize,
}

impl Subgraph {
    pub fn new(span: usize, edges: &[[u32; 2]]) -> Self {
        let mut stars: SmallVec<[Star; 12]> = smallvec![Star::default(); span];
        let table = stars.as_mut_slice();
        for &[u, v] in edges {
            for (from, to) in [(u, v), (v, u)] {
                let star = &mut table[from as usize];
                star.neighbours[star.degree as usize % 4] = to;
                star.degree = star.degree.saturating_add(1);
            }
        }
        let edge_count = edges.len();
        Self { stars, edge_count }
    }

    /// A bound on the vertices.
    pub fn span(&self) -> usize {
        self.stars.len()
    }

    pub fn degree(&self, vertex: u32) -> usize {
        let star = self.stars.get(vertex as usize);
        star.map_or(0, |star| star.degree as usize)
    }

    /// The neighbours of a vertex of degree at most four.
    pub fn neighbours(&self, vertex: u32) -> &[u32] {
        let star = &self.stars[vertex as usize];
        &star.neighbours[..star.degree as usize]
    }

    /// The vertices that have an edge, ascending, each with its degree.
    fn degrees(&self) -> impl Iterator<Item = (u32, usize)> {
        let all = self.stars.iter().enumerate();
        all.map(|(vertex, star)| (vertex as u32, star.degree as usize))
            .filter(|&(_, degree)| degree > 0)
    }

    /// The vertices of this degree, ascending, if there are exactly `N`.
    pub fn exactly<const N: usize>(&self, degree: usize) -> Option<[u32; N]> {
        let (mut found, mut count) = ([0; N], 0);
        for (vertex, _) in self.degrees().filter(|&(_, d)| d == degree) {
            *found.get_mut(count)? = vertex;
            count += 1;
        }
        (count == N).then_some(found)
    }

    pub fn allow_degrees(&self, allowed: &[usize]) -> Result<(), Misfit> {
        match self.degrees().find(|(_, degree)| !allowed.contains(degree)) {
            Some((vertex, degree)) => Err(Misfit::Degree { vertex, degree }),
            None => Ok(()),
        }
    }

    /// The numbers of vertices and edges.
    pub fn density(&self) -> Result<(usize, usize), Misfit> {
        let (vertices, edges) = (self.degrees().count(), self.edge_count);
        if edges > most_edges(vertices) {
            Ok((vertices, edges))
        } else {
            Err(Misfit::TooSparse { vertices, edges })
        }
    }

    /// The hubs and the middles.
    pub fn k25(&self) -> Result<([u32; 2], [u32; 5]), Misfit> {
        self.allow_degrees(&[2, 5])?;
        if let (Some(hubs), Some(middles)) = (self.exactly::<2>(5), self.exactly::<5>(2))
            && middles
                .iter()
                .flat_map(|&v| self.neighbours(v))
                .all(|v| hubs.contains(v))
        {
            return Ok((hubs, middles));
        }
        Err(Misfit::Shape)
    }

    /// Six vertices of degree four each miss one other, and that is the octahedron.
    pub fn octahedron(&self) -> Result<[[u32; 2]; 3], Misfit> {
        self.allow_degrees(&[4])?;
        let vertices = self.exactly::<6>(4);
        let vertices = vertices.ok_or(Misfit::Shape)?;
        let pairs = vertices.iter().flat_map(|&u| vertices.map(|v| [u, v]));
        let apart = pairs.filter(|&[u, v]| u < v && !self.neighbours(u).contains(&v));
        let mut opposite = [[0; 2]; 3];
        for (place, pair) in opposite.iter_mut().zip(apart) {
            *place = pair;
        }
        Ok(opposite)
    }
}
