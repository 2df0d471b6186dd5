//! The spine: paths and long cycles of the graph, near one of which every vertex lies.

use std::{cmp::Reverse, collections::BinaryHeap};

use rac_plan::Groups;

use crate::tidy::space::Point;

/// A face is part of the spine if its perimeter is this many times the reach.
const LONG_FACE: f64 = 4.0;

pub struct Spine {
    /// Each vertex's neighbours on the spine; none if it is not on it.
    pub links: Groups<usize>,
    /// The nearest vertex of the spine to each vertex.
    pub foot: Vec<usize>,
}

impl Spine {
    /// No vertex is further than `reach` from it, along the `sides` of the connected graph.
    pub fn new(points: &[Point], sides: &[[usize; 2]], faces: &[Vec<usize>], reach: f64) -> Self {
        let neighbours = both_ways(points.len(), sides);
        let rim = |face: &[usize]| -> Vec<[usize; 2]> {
            let next = face.iter().cycle().skip(1);
            face.iter().zip(next).map(|(&a, &b)| [a, b]).collect()
        };
        let length = |&[a, b]: &[usize; 2]| (points[a] - points[b]).length();
        let is_long =
            |rim: &Vec<[usize; 2]>| rim.iter().map(length).sum::<f64>() > LONG_FACE * reach;
        let rims = faces.iter().filter(|face| face.len() as f64 > reach);
        let rims: Vec<_> = rims.map(|face| rim(face)).filter(is_long).collect();

        let start = match rims.first() {
            Some(rim) => rim[0][0],
            None => Growth::new(points, &neighbours, 0).furthest(),
        };
        let mut growth = Growth::new(points, &neighbours, start);
        for rim in rims {
            let corners = rim.iter().map(|side| side[0]);
            let nearest = corners.min_by_key(|&v| growth.distance[v].to_bits());
            growth.reach_out(nearest.unwrap_or(start));
            growth.add(rim);
        }
        loop {
            let tip = growth.furthest();
            if growth.distance[tip] <= reach {
                break;
            }
            growth.reach_out(tip);
        }
        let Growth {
            mut links, foot, ..
        } = growth;
        links.iter_mut().for_each(|link| link.sort_unstable());
        links.sort_unstable();
        links.dedup();
        Self {
            links: both_ways(points.len(), &links),
            foot,
        }
    }
}

fn both_ways(size: usize, edges: &[[usize; 2]]) -> Groups<usize> {
    let darts = edges
        .iter()
        .flat_map(|&[a, b]| [(a as u32, b), (b as u32, a)]);
    Groups::new(size, darts)
}

/// A spine in the making, with the shortest paths to it.
struct Growth<'a> {
    points: &'a [Point],
    neighbours: &'a Groups<usize>,
    links: Vec<[usize; 2]>,
    distance: Vec<f64>,
    /// The next vertex on the way to the foot.
    next: Vec<usize>,
    foot: Vec<usize>,
}

impl<'a> Growth<'a> {
    fn new(points: &'a [Point], neighbours: &'a Groups<usize>, start: usize) -> Self {
        let mut growth = Self {
            points,
            neighbours,
            links: Vec::new(),
            distance: vec![f64::INFINITY; points.len()],
            next: vec![start; points.len()],
            foot: vec![start; points.len()],
        };
        growth.spread(&[start]);
        growth
    }

    fn furthest(&self) -> usize {
        let vertices = 0..self.points.len();
        vertices
            .max_by_key(|&v| self.distance[v].to_bits())
            .unwrap_or(0)
    }

    /// Adds the shortest path to `v`.
    fn reach_out(&mut self, mut v: usize) {
        let mut path = Vec::new();
        while self.next[v] != v {
            path.push([v, self.next[v]]);
            v = self.next[v];
        }
        self.add(path);
    }

    fn add(&mut self, links: Vec<[usize; 2]>) {
        self.spread(&Vec::from_iter(links.iter().map(|link| link[0])));
        self.links.extend(links);
    }

    /// Dijkstra's search from new vertices of the spine, as far as they are the nearest.
    fn spread(&mut self, sources: &[usize]) {
        let mut queue = BinaryHeap::new();
        for &v in sources {
            (self.distance[v], self.next[v], self.foot[v]) = (0.0, v, v);
            queue.push(Reverse((0, v)));
        }
        while let Some(Reverse((bits, v))) = queue.pop() {
            if bits > self.distance[v].to_bits() {
                continue;
            }
            for &w in self.neighbours.get(v as u32) {
                let further = self.distance[v] + (self.points[w] - self.points[v]).length();
                if further < self.distance[w] {
                    (self.distance[w], self.next[w], self.foot[w]) = (further, v, self.foot[v]);
                    queue.push(Reverse((further.to_bits(), w)));
                }
            }
        }
    }
}
