//! The net of a plan: its components as plane graphs, with a point for each crossing and bend.

use rac_plan::{Graph, Plan, Stop};

use crate::tidy::{
    energy::{Crossing, Joints},
    plan::{Component, sorted},
};

/// An edge with more joints than this is too stiff a rod for its net to be folded.
const PLIABLE_JOINTS: usize = 8;

/// One component. Its points are its vertices in ring order, and then its joints.
#[derive(Default)]
pub struct Net {
    /// The rank in the plan of point 0.
    pub first_rank: usize,
    pub vertices: usize,
    pub size: usize,
    /// The stretches of edges between consecutive points. Link `i` has the darts `2i`, from its
    /// first point, and `2i + 1`.
    pub links: Vec<[usize; 2]>,
    /// How many of the links, at the end, are spokes of a hub and not part of an edge.
    pub spokes: usize,
    pub joints: Joints,
    /// The most joints on one edge.
    most_joints: usize,
    /// The ends of each edge, the lower first.
    edges: Vec<[usize; 2]>,
    /// The ends of the two edges of each crossing, in ring order.
    corners: Vec<[usize; 4]>,
    /// For each dart, its place in the turn anticlockwise round its point.
    places: Vec<usize>,
}

/// The nets of a plan, and the net and point of each bend, edge by edge.
pub fn planarise(graph: &Graph, plan: &Plan) -> (Vec<Net>, Vec<(usize, usize)>) {
    let mut rank = vec![0; graph.vertex_count()];
    for (r, &v) in plan.order().iter().enumerate() {
        rank[v as usize] = r;
    }
    let ranks = |edge: u32| graph.edges()[edge as usize].map(|v| rank[v as usize]);
    let edges = 0..graph.edges().len() as u32;
    let (mut nets, owner) = stretches(rank.len(), edges.clone().map(ranks));

    let mut crossing_of = Vec::with_capacity(plan.crossings().len());
    for &[e, f] in plan.crossings() {
        let mut corners = [ranks(e)[0], ranks(e)[1], ranks(f)[0], ranks(f)[1]];
        corners.sort_unstable();
        let net = &mut nets[owner[corners[0]]];
        crossing_of.push(net.corners.len());
        net.corners.push(corners.map(|r| r - net.first_rank));
        net.joints.crossings.push(Crossing {
            centre: net.size,
            arms: [0; 4],
        });
        net.size += 1;
    }

    let mut bends = Vec::new();
    for edge in edges {
        let index = owner[ranks(edge)[0]];
        let net = &mut nets[index];
        let ends = ranks(edge).map(|r| r - net.first_rank);
        let mut path = vec![ends[0]];
        for stop in plan.route(edge) {
            path.push(match *stop {
                Stop::Crossing(i) => net.vertices + crossing_of[i as usize],
                Stop::Bend => {
                    bends.push((index, net.size));
                    net.size += 1;
                    net.size - 1
                }
            });
        }
        path.push(ends[1]);
        net.add_edge(&path, ends);
    }
    for face in plan.clearings() {
        let net = &mut nets[owner[rank[face[0] as usize]]];
        let corners = face.iter().map(|&v| rank[v as usize] - net.first_rank);
        net.add_hub(&Vec::from_iter(corners));
    }
    (nets, bends)
}

/// An empty net for each stretch of the order that edges hold together, and the net of each rank.
fn stretches(n: usize, edges: impl Iterator<Item = [usize; 2]>) -> (Vec<Net>, Vec<usize>) {
    let mut furthest: Vec<usize> = (0..n).collect();
    for [a, b] in edges.map(sorted) {
        furthest[a] = furthest[a].max(b);
    }
    let (mut nets, mut owner) = (Vec::new(), Vec::with_capacity(n));
    let (mut first_rank, mut end) = (0, 0);
    for (r, &far) in furthest.iter().enumerate() {
        owner.push(nets.len());
        end = end.max(far);
        if r == end {
            let size = r + 1 - first_rank;
            nets.push(Net {
                first_rank,
                vertices: size,
                size,
                ..Net::default()
            });
            first_rank = r + 1;
        }
    }
    (nets, owner)
}

impl Net {
    fn add_edge(&mut self, path: &[usize], ends: [usize; 2]) {
        self.edges.push(sorted(ends));
        self.most_joints = self.most_joints.max(path.len() - 2);
        for link in path.windows(2) {
            self.links.push([link[0], link[1]]);
            for (side, point) in link.iter().copied().enumerate() {
                // The dart leads, in the end, to this vertex.
                let goal = ends[1 - side];
                let place = match point.checked_sub(self.vertices) {
                    None => self.place_at(point, goal),
                    Some(i) if i < self.corners.len() => {
                        let arm = self.corners[i].partition_point(|&corner| corner < goal);
                        self.joints.crossings[i].arms[arm] = link[1 - side];
                        arm
                    }
                    Some(_) => side,
                };
                self.places.push(place);
            }
        }
        for three in path.windows(3) {
            if self.is_bend(three[1]) {
                self.joints.bends.push([three[0], three[1], three[2]]);
            }
        }
    }

    /// Even, so that a spoke fits between two edges.
    fn place_at(&self, vertex: usize, goal: usize) -> usize {
        2 * ((goal + self.vertices - vertex) % self.vertices)
    }

    /// A point inside a face, with a spoke to each corner. As nothing can pass a link, it keeps
    /// them all in sight.
    fn add_hub(&mut self, corners: &[usize]) {
        for (i, &corner) in corners.iter().enumerate() {
            let side = self.place_at(corner, corners[(i + 1) % corners.len()]);
            self.links.push([corner, self.size]);
            self.places.extend([side + 1, i]);
        }
        self.spokes += corners.len();
        self.size += 1;
    }

    /// Whether a fold is worth a try.
    pub fn is_pliable(&self) -> bool {
        self.spokes == 0 && self.most_joints <= PLIABLE_JOINTS
    }

    pub fn is_bend(&self, point: usize) -> bool {
        point >= self.vertices + self.corners.len()
    }

    pub fn is_crossing(&self, point: usize) -> bool {
        point >= self.vertices && !self.is_bend(point)
    }

    /// The point that `dart` leaves.
    pub fn tail(&self, dart: usize) -> usize {
        self.links.as_flattened()[dart]
    }

    /// The component with its crossings as kites, unless an edge bends or is crossed twice.
    pub fn as_kites(&self) -> Option<Component> {
        let joins_joints = |link: &[usize; 2]| link.iter().all(|&p| p >= self.vertices);
        if self.size > self.vertices + self.corners.len() || self.links.iter().any(joins_joints) {
            return None;
        }
        let mut edges = self.edges.clone();
        edges.sort_unstable();
        Some(Component {
            first_rank: self.first_rank,
            size: self.vertices,
            edges,
            kites: self.corners.clone(),
            ..Component::default()
        })
    }

    /// The points round each face, the outer one first.
    pub fn faces(&self) -> Vec<Vec<usize>> {
        let mut darts: Vec<usize> = (0..self.places.len()).collect();
        darts.sort_unstable_by_key(|&dart| (self.tail(dart), self.places[dart]));
        let mut next = vec![0; darts.len()];
        for turn in darts.chunk_by(|&a, &b| self.tail(a) == self.tail(b)) {
            for (i, &dart) in turn.iter().enumerate() {
                next[dart ^ 1] = turn[(i + 1) % turn.len()];
            }
        }
        let mut seen = vec![false; darts.len()];
        let mut faces = Vec::new();
        for mut dart in darts {
            let mut face = Vec::new();
            while !std::mem::replace(&mut seen[dart], true) {
                face.push(self.tail(dart));
                dart = next[dart];
            }
            if !face.is_empty() {
                faces.push(face);
            }
        }
        faces
    }
}
