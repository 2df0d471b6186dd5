//! Turns the case analysis of an excerpt into a certificate about the graph.

use petgraph::unionfind::UnionFind;
use rac_verify::{Case, Certificate, Reason};

use super::{
    exact::{Analysis, MAX_VERTICES},
    paths::Paths,
};

/// `names` are the graph's numbers for the excerpt's vertices.
pub(super) fn certify(
    Analysis { excerpt, mut cases }: Analysis,
    names: &[u32],
    paths: &mut Paths<'_>,
    axis_parallel: bool,
) -> Certificate {
    let name = |pair: &[u32; 2]| pair.map(|vertex| names[vertex as usize]);
    let mut edges: Vec<[u32; 2]> = excerpt.edges.iter().map(name).collect();
    let pairs = || excerpt.edges.iter().chain(&excerpt.links);
    let used: Vec<u32> = pairs().flat_map(name).collect();
    let mut further = Vec::new();
    for link in &excerpt.links {
        further.extend(
            paths
                .detour(name(link), &used, u64::MAX)
                .into_iter()
                .flatten(),
        );
    }
    // An analysis that was not shrunk to the end may draw on edges that touch no others.
    let mut components = UnionFind::<u32>::new(MAX_VERTICES);
    for &[a, b] in pairs() {
        components.union(a, b);
    }
    let root = excerpt.edges[0][0];
    for &[vertex, _] in pairs().filter(|&&[vertex, _]| components.union(root, vertex)) {
        let ends = name(&[root, vertex]);
        further.extend(paths.detour(ends, &[], u64::MAX).unwrap_or(vec![ends]));
    }
    let sorted = |&[a, b]: &[u32; 2]| [a.min(b), a.max(b)];
    further.sort_unstable_by_key(sorted);
    further.dedup_by_key(|edge| sorted(edge));
    further.retain(|edge| !edges.iter().any(|own| sorted(own) == sorted(edge)));
    edges.extend(further);
    renumber(&mut cases, &edges, names);
    let reason = match axis_parallel {
        true => Reason::AxisDirections,
        false => Reason::Directions,
    };
    Certificate::new(reason, edges).with_cases(cases)
}

/// A certificate's cases number the vertices as they first appear in its edges.
pub(super) fn renumber(cases: &mut [Case], edges: &[[u32; 2]], names: &[u32]) {
    let mut firsts: Vec<(u32, usize)> = edges.as_flattened().iter().copied().zip(0..).collect();
    firsts.sort_unstable();
    firsts.dedup_by_key(|&mut (vertex, _)| vertex);
    firsts.sort_unstable_by_key(|&(_, place)| place);
    let number = |name: &u32| {
        firsts
            .iter()
            .take_while(|(vertex, _)| vertex != name)
            .count()
    };
    let numbers: Vec<usize> = names.iter().map(number).collect();
    for case in cases {
        let (ring, others): (_, &mut [u32]) = match case {
            Case::Cycle { ring, .. } => (ring, &mut []),
            Case::Insertion { ring, vertex, .. } => (ring, std::slice::from_mut(vertex)),
            Case::Barrier { ring, ends, .. } => (ring, ends),
        };
        for vertex in ring.iter_mut().chain(others) {
            *vertex = numbers[*vertex as usize] as u32;
        }
    }
}
