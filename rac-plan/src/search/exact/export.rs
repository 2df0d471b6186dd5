//! Writes out the lemmas that a refutation rests on.

use std::collections::HashMap;

use rac_verify::Case;

use super::{
    lemmas::{LemmaId, Lemmas, Why},
    ring::Ring,
    small::{Edges, Excerpt, MAX_VERTICES, Set, Small, edges_in, members},
};

struct Export<'a> {
    lemmas: &'a Lemmas,
    ring: Ring<'a>,
    cases: Vec<Case>,
    /// The case of each lemma, and of each ring in its least form.
    case_of_lemma: HashMap<LemmaId, u32>,
    case_of_ring: HashMap<Vec<u8>, u32>,
    used: Edges,
    links: Vec<[u32; 2]>,
}

/// A case analysis whose vertices are still those of the excerpt.
pub(in crate::search) struct Analysis {
    /// What the cases use.
    pub excerpt: Excerpt,
    pub cases: Vec<Case>,
}

pub(super) fn analysis(graph: &Small, lemmas: &Lemmas, last: LemmaId) -> Analysis {
    let mut export = Export {
        lemmas,
        ring: Ring::new(graph),
        cases: Vec::new(),
        case_of_lemma: HashMap::new(),
        case_of_ring: HashMap::new(),
        used: 0,
        links: Vec::new(),
    };
    let mut pending = vec![(last, false)];
    while let Some((id, is_ready)) = pending.pop() {
        if export.case_of_lemma.contains_key(&id) {
            continue;
        }
        let form = least_form(lemmas.ring(id));
        if let Some(&case) = export.case_of_ring.get(&form) {
            export.case_of_lemma.insert(id, case);
        } else if let (false, Why::Insertion { cited, .. }) = (is_ready, lemmas.why(id)) {
            pending.push((id, true));
            pending.extend(cited.iter().map(|&cited| (cited, false)));
        } else {
            let case = export.case(id);
            let index = export.push(form, case);
            export.case_of_lemma.insert(id, index);
        }
    }
    export.finish()
}

/// The same for all rotations and mirror images of a ring.
fn least_form(ring: &[u8]) -> Vec<u8> {
    let mut form = ring.to_vec();
    form.rotate_left((0..ring.len()).min_by_key(|&i| ring[i]).unwrap_or(0));
    if form.get(1) > form.last() {
        form[1..].reverse();
    }
    form
}

fn widened(ring: &[u8]) -> Vec<u32> {
    ring.iter().map(|&vertex| vertex.into()).collect()
}

impl Export<'_> {
    fn push(&mut self, form: Vec<u8>, case: Case) -> u32 {
        self.case_of_ring.insert(form, self.cases.len() as u32);
        self.cases.push(case);
        self.cases.len() as u32 - 1
    }

    fn case(&mut self, id: LemmaId) -> Case {
        let lemmas = self.lemmas;
        let ring = widened(lemmas.ring(id));
        match lemmas.why(id) {
            Why::Barrier { ends, side, walls } => {
                walls.iter().for_each(|edge| self.used |= 1 << edge);
                let side = side.to_vec();
                Case::Barrier { ring, ends, side }
            }
            Why::Cycle { edges, all } => {
                all.iter().for_each(|edge| self.used |= 1 << edge);
                let edges = edges.to_vec();
                Case::Cycle { ring, edges }
            }
            Why::Insertion { vertex, cited } => {
                self.ring.reset(lemmas.ring(id));
                let mut closed: Vec<(Set, u32)> = (cited.iter())
                    .map(|&id| {
                        (
                            lemmas.closed_gaps(id, &self.ring, vertex),
                            self.case_of_lemma[&id],
                        )
                    })
                    .collect();
                let mut close = |gap: usize| {
                    let known = closed.iter().find(|(gaps, _)| gaps >> gap & 1 == 1);
                    known.map(|&(_, case)| case).unwrap_or_else(|| {
                        closed.push(self.clash(vertex, gap));
                        closed[closed.len() - 1].1
                    })
                };
                let gaps = (0..ring.len()).map(&mut close).collect();
                let vertex = vertex as u32;
                Case::Insertion { ring, vertex, gaps }
            }
        }
    }

    /// The gaps that a clash in `gap` closes, and its case. It takes the fewest further edges.
    fn clash(&mut self, vertex: usize, gap: usize) -> (Set, u32) {
        let mut best = (usize::MAX, [0; 3]);
        self.ring.clashes(vertex, gap, |edges| {
            let further = edges.iter().filter(|&edge| self.used >> edge & 1 == 0);
            best = best.min((further.count(), edges));
            best.0 == 0
        });
        let [a, b, c] = best.1;
        let graph = self.ring.graph;
        let vertices = graph.ends_of(a) | graph.ends_of(b) | graph.ends_of(c);
        let gaps = self.ring.stretch(gap, vertices & !(1 << vertex));
        self.ring.insert(vertex, gap + 1);
        let mut order = self.ring.order.clone();
        order.retain(|v| vertices >> v & 1 == 1);
        let forwards = [(a, b), (b, c), (c, a)].map(|(from, to)| self.ring.turn(from, to).most);
        self.ring.remove(vertex);
        let form = least_form(&order);
        if let Some(&case) = self.case_of_ring.get(&form) {
            return (gaps, case);
        }
        self.used |= 1 << a | 1 << b | 1 << c;
        let cycle = match forwards.iter().sum() {
            ..=0 => [a, b, c],
            _ => [c, b, a],
        };
        let (ring, edges) = (widened(&order), cycle.map(|edge| edge as u32).to_vec());
        (gaps, self.push(form, Case::Cycle { ring, edges }))
    }

    /// Takes in a path between `ends` that avoids the ring, with the fewest further edges.
    fn take_path(&mut self, ring: &[u32], [from, to]: [usize; 2]) {
        let graph = self.ring.graph;
        let inner = ring.iter().fold(graph.vertices, |rest, v| rest & !(1 << v));
        let (mut price, mut before) = ([u32::MAX; MAX_VERTICES], [(0, false); MAX_VERTICES]);
        let mut waiting = inner | 1 << from | 1 << to;
        price[from] = 0;
        while let Some(here) = members(waiting)
            .min_by_key(|&v| price[v])
            .filter(|&v| v != to)
        {
            waiting &= !(1 << here);
            let plain = graph.neighbours[here] & if here == from { inner } else { Set::MAX };
            for next in members((plain | graph.linked[here]) & waiting) {
                let is_link = plain >> next & 1 == 0;
                let toll = match is_link {
                    true if self
                        .links
                        .contains(&[here.min(next) as u32, here.max(next) as u32]) =>
                    {
                        0
                    }
                    true => 8,
                    false => (!self.used >> graph.edge_between(here, next) & 1) as u32,
                };
                if price[here] + toll < price[next] {
                    (price[next], before[next]) = (price[here] + toll, (here, is_link));
                }
            }
        }
        let mut next = to;
        while next != from {
            let (here, is_link) = before[next];
            let link = [here.min(next) as u32, here.max(next) as u32];
            if !is_link {
                self.used |= 1 << graph.edge_between(here, next);
            } else if !self.links.contains(&link) {
                self.links.push(link);
            }
            next = here;
        }
    }

    /// Keeps the edges and links that were used.
    fn finish(mut self) -> Analysis {
        let mut cases = std::mem::take(&mut self.cases);
        for case in &cases {
            if let Case::Barrier { ring, ends, .. } = case {
                self.take_path(ring, ends.map(|end| end as usize));
            }
        }
        for case in &mut cases {
            if let Case::Cycle { edges, .. } = case {
                for edge in edges {
                    *edge = (self.used & ((1 << *edge) - 1)).count_ones();
                }
            }
        }
        let edges = edges_in(self.used).map(|edge| self.ring.graph.ends[edge].map(u32::from));
        let excerpt = Excerpt {
            edges: edges.collect(),
            links: self.links,
        };
        Analysis { excerpt, cases }
    }
}
