//! Cuts a layout into strands, which are long and thin and may bend, and knots, which stay rigid.

use rac_plan::Groups;

use super::{spine::Spine, strand::Strand};
use crate::tidy::space::Point;

/// How far a knot reaches along the spine from a fork, beyond the thickness there.
const FORK: f64 = 3.0;

pub struct Knot {
    pub members: Vec<usize>,
    pub centre: Point,
}

pub struct Parts {
    pub knots: Vec<Knot>,
    pub strands: Vec<Strand>,
}

/// A spine, with what hangs from each of its vertices.
pub struct Body<'a> {
    points: &'a [Point],
    links: Groups<usize>,
    /// The vertices that have each vertex for their foot.
    flesh: Groups<usize>,
    /// The distance to the furthest of them.
    thickness: Vec<f64>,
}

impl<'a> Body<'a> {
    pub fn new(points: &'a [Point], Spine { links, foot }: Spine) -> Self {
        let mut thickness = vec![0.0_f64; points.len()];
        for (&p, &foot) in points.iter().zip(&foot) {
            thickness[foot] = thickness[foot].max((p - points[foot]).length());
        }
        let by_foot = foot.iter().enumerate().map(|(v, &foot)| (foot as u32, v));
        Self {
            points,
            links,
            flesh: Groups::new(points.len(), by_foot),
            thickness,
        }
    }

    pub fn greatest_thickness(&self) -> f64 {
        self.thickness.iter().copied().fold(0.0, f64::max)
    }

    fn links(&self, v: usize) -> impl Iterator<Item = usize> {
        self.links.get(v as u32).iter().copied()
    }

    fn spine(&self) -> impl Iterator<Item = usize> {
        (0..self.points.len()).filter(|&v| self.links(v).next().is_some())
    }

    /// A strand is nowhere thicker than `thickest`, and has at least `shortest` vertices of the
    /// spine, which are more than two. It keeps `clear_of_forks` by more than it must.
    pub fn cut(&self, thickest: f64, shortest: usize, clear_of_forks: f64) -> Parts {
        let mut rigid = self.rigid(thickest, FORK + clear_of_forks);
        let mut runs = self.runs(&rigid);
        for short in runs.extract_if(.., |run| run.len() < shortest) {
            short.into_iter().for_each(|v| rigid[v] = true);
        }

        let (mut knots, mut knot_of) = (Vec::new(), vec![None; rigid.len()]);
        for first in self.spine().filter(|&v| rigid[v]) {
            let (mut members, mut pending) = (Vec::new(), vec![first]);
            while let Some(v) = pending.pop() {
                if rigid[v] && knot_of[v].is_none() {
                    knot_of[v] = Some(knots.len());
                    members.extend(self.flesh.get(v as u32));
                    pending.extend(self.links(v));
                }
            }
            if !members.is_empty() {
                let centre = self.mean(&members);
                knots.push(Knot { members, centre });
            }
        }

        let strand = |run: &Vec<usize>| {
            let ends = [run[0], run[run.len() - 1]];
            let closed = self.links(ends[0]).any(|v| v == ends[1]);
            let knots = ends.map(|end| self.links(end).find_map(|v| knot_of[v]));
            let slices: Vec<_> = run.iter().map(|&v| self.flesh.get(v as u32)).collect();
            let middles = slices.iter().map(|slice| self.mean(slice)).collect();
            let thickness = run.iter().map(|&v| self.thickness[v]).fold(0.0, f64::max);
            Strand::new(self.points, &slices, middles, thickness, closed, knots)
        };
        let strands = runs.iter().map(strand).collect();
        Parts { knots, strands }
    }

    fn mean(&self, vertices: &[usize]) -> Point {
        vertices.iter().map(|&v| self.points[v]).sum::<Point>() / vertices.len() as f64
    }

    /// Marks the spine round each fork and each place that is thicker than `thickest`.
    fn rigid(&self, thickest: f64, fork: f64) -> Vec<bool> {
        let mut radius = vec![-1.0; self.points.len()];
        let mut pending = Vec::new();
        for v in self.spine() {
            if self.links(v).count() > 2 {
                let beside = self.links(v).map(|w| self.thickness[w]);
                pending.push((v, fork + 2.0 * beside.fold(self.thickness[v], f64::max)));
            } else if self.thickness[v] > thickest {
                pending.push((v, 1.0 + self.thickness[v]));
            }
        }
        while let Some((v, left)) = pending.pop() {
            if left >= 0.0 && left > radius[v] {
                radius[v] = left;
                let step = |w: usize| (w, left - (self.points[w] - self.points[v]).length());
                pending.extend(self.links(v).map(step));
            }
        }
        radius.into_iter().map(|left| left >= 0.0).collect()
    }

    /// The paths or the cycle that the rest of the spine forms.
    fn runs(&self, rigid: &[bool]) -> Vec<Vec<usize>> {
        let is_end = |&v: &usize| self.links(v).filter(|&w| !rigid[w]).count() < 2;
        let mut taken = rigid.to_vec();
        let mut runs = Vec::new();
        for first in self.spine().filter(is_end).chain(self.spine()) {
            let (mut run, mut next) = (Vec::new(), Some(first).filter(|&v| !taken[v]));
            while let Some(v) = next {
                taken[v] = true;
                run.push(v);
                next = self.links(v).find(|&w| !taken[w]);
            }
            runs.extend((!run.is_empty()).then_some(run));
        }
        runs
    }
}
