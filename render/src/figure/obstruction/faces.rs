//! The faces of a small planar graph, by adding paths to a cycle (Demoucron, Malgrange and
//! Pertuiset). It takes cubic time, and only decides how a picture looks.

use std::collections::{BTreeSet, VecDeque};

/// The neighbours of each vertex.
pub(super) type Neighbours = Vec<Vec<usize>>;

/// Joins the graph up until no one vertex separates it. A planar graph stays planar, since two
/// edges at a vertex that lie in different blocks can always be turned to face each other.
pub(super) fn make_biconnected(graph: &mut Neighbours) {
    let n = graph.len();
    // With no vertex left out, this joins the components.
    for without in [None].into_iter().chain((0..n).map(Some)) {
        let starts = without.map_or_else(|| (0..n).collect(), |v: usize| graph[v].clone());
        let mut seen: Vec<bool> = (0..n).map(|v| Some(v) == without).collect();
        let mut previous = None;
        for start in starts {
            if !flood(graph, start, &mut seen).is_empty()
                && let Some(other) = previous.replace(start)
            {
                graph[start].push(other);
                graph[other].push(start);
            }
        }
    }
}

/// The unseen vertices that `start` reaches, which are then seen.
fn flood(graph: &Neighbours, start: usize, seen: &mut [bool]) -> Vec<usize> {
    let (mut reached, mut stack) = (Vec::new(), vec![start]);
    while let Some(v) = stack.pop() {
        if !std::mem::replace(&mut seen[v], true) {
            reached.push(v);
            stack.extend(&graph[v]);
        }
    }
    reached
}

/// Each face of a biconnected graph as a cycle of vertices; none if it is not planar.
pub(super) fn faces(graph: &Neighbours) -> Option<Vec<Vec<usize>>> {
    // One edge, walked there and back, is the first face.
    let first = vec![0, *graph.first()?.first()?];
    let mut drawn = BTreeSet::from([[0, first[1]], [first[1], 0]]);
    let mut placed: Vec<bool> = (0..graph.len()).map(|v| first.contains(&v)).collect();
    let mut faces = vec![first];
    loop {
        let choices = fragments(graph, &placed, &drawn)
            .into_iter()
            .map(|fragment| {
                let fits = |face: &usize| fragment.feet.iter().all(|v| faces[*face].contains(v));
                ((0..faces.len()).filter(fits).collect::<Vec<_>>(), fragment)
            });
        let Some((homes, fragment)) = choices.min_by_key(|(homes, _)| homes.len()) else {
            return Some(faces);
        };
        let mut face = faces.swap_remove(*homes.first()?);
        let path = fragment.path(graph)?;
        let [from, inner @ .., to] = &path[..] else {
            return None;
        };
        let start = face.iter().position(|v| v == from)?;
        face.rotate_left(start);
        let split = face.iter().position(|v| v == to)?;
        faces.push(
            face[..=split]
                .iter()
                .chain(inner.iter().rev())
                .copied()
                .collect(),
        );
        faces.push([&face[split..], &[*from], inner].concat());
        for pair in path.windows(2) {
            placed[pair[1]] = true;
            drawn.extend([[pair[0], pair[1]], [pair[1], pair[0]]]);
        }
    }
}

/// A connected part that is not drawn yet: one edge, or vertices with their edges.
struct Fragment {
    inside: Vec<usize>,
    /// Where it is attached to what is drawn.
    feet: BTreeSet<usize>,
}

fn fragments(graph: &Neighbours, placed: &[bool], drawn: &BTreeSet<[usize; 2]>) -> Vec<Fragment> {
    let (mut all, mut seen) = (Vec::new(), placed.to_vec());
    for v in 0..graph.len() {
        let chords = graph[v]
            .iter()
            .filter(|&&w| v < w && placed[v] && placed[w]);
        all.extend(
            chords
                .filter(|&&w| !drawn.contains(&[v, w]))
                .map(|&w| Fragment {
                    inside: Vec::new(),
                    feet: [v, w].into(),
                }),
        );
        let inside = flood(graph, v, &mut seen);
        if !inside.is_empty() {
            let around = inside.iter().flat_map(|&v| &graph[v]).copied();
            let feet = around.filter(|&w| placed[w]).collect();
            all.push(Fragment { inside, feet });
        }
    }
    all
}

impl Fragment {
    /// A way through it from its first foot to its last.
    fn path(&self, graph: &Neighbours) -> Option<Vec<usize>> {
        let (from, to) = (*self.feet.first()?, *self.feet.last()?);
        if self.inside.is_empty() {
            return Some(vec![from, to]);
        }
        let mut toward_end = vec![None; graph.len()];
        let mut queue = VecDeque::from([to]);
        while let Some(v) = queue.pop_front() {
            if v != to && graph[v].contains(&from) {
                let rest = std::iter::successors(Some(v), |&v| toward_end[v]);
                return Some([from].into_iter().chain(rest).collect());
            }
            for &w in graph[v].iter().filter(|w| self.inside.contains(w)) {
                if toward_end[w].is_none() {
                    toward_end[w] = Some(v);
                    queue.push_back(w);
                }
            }
        }
        None
    }
}
