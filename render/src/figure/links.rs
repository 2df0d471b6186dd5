//! The user's edges, merged into one line for each pair of ends.

use super::Figure;
use crate::{
    Error,
    style::{Colour, Dash, EdgeStyle, Label, Script, Style},
};

/// A line shows at most this many colours in turn.
const MOST_STRIPES: usize = 8;

/// The look of an edge or a loop. `None` stands for the theme's colour.
#[derive(Default, PartialEq)]
pub(crate) struct Link {
    /// At the first end and the second: the colour of the arrowhead, if there is one.
    pub arrows: [Option<Option<Colour>>; 2],
    /// All different; empty if no edge has a colour.
    pub colours: Vec<Option<Colour>>,
    pub width: Option<f64>,
    pub dash: Dash,
    pub notes: Vec<Note>,
}

/// The label of an edge or a loop.
#[derive(PartialEq)]
pub(crate) struct Note {
    pub label: Label,
    pub colour: Option<Colour>,
    /// The end whose arrowhead it belongs to, where the two directions differ.
    pub end: Option<usize>,
}

/// One of the user's edges, and whether it has an arrowhead at each end of the line.
type Member<'a> = (&'a EdgeStyle, [bool; 2]);

impl<'a> Figure<'a> {
    pub fn add_style(&mut self, style: &'a Style) -> Result<(), Error> {
        let vertices = style.vertices.keys();
        let named = vertices.chain(style.edges.iter().flat_map(|(ends, _)| ends));
        if let Some(&vertex) = named.max().filter(|&&v| v as usize >= self.vertex_count()) {
            return Err(Error::StyledVertex(vertex));
        }
        self.style = Some(style);
        if style.edges.is_empty() {
            return Ok(());
        }

        let sorted = |[a, b]: [u32; 2]| [a.min(b), a.max(b)];
        let mut lines: Vec<([u32; 2], u32)> =
            self.edges.iter().map(|&e| sorted(e)).zip(0..).collect();
        lines.sort_unstable();
        let mut given: Vec<&([u32; 2], EdgeStyle)> = style.edges.iter().collect();
        given.sort_by_key(|(ends, _)| sorted(*ends));

        for group in given.chunk_by(|a, b| sorted(a.0) == sorted(b.0)) {
            let ends = sorted(group[0].0);
            if ends[0] == ends[1] {
                let all: Vec<Member> = group.iter().map(|(_, s)| (s, [s.tail, s.head])).collect();
                self.loops.push((ends[0], Link::of(&all, false)));
                continue;
            }
            let line = lines.get(lines.partition_point(|line| line.0 < ends));
            let Some(&(_, edge)) = line.filter(|line| line.0 == ends) else {
                return Err(Error::StyledEdge(group[0].0));
            };
            let along = |&(ends, style): &&'a ([u32; 2], EdgeStyle)| match *ends {
                ends if ends == self.edges[edge as usize] => (style, [style.tail, style.head]),
                _ => (style, [style.head, style.tail]),
            };
            let link = Link::of(&group.iter().map(along).collect::<Vec<_>>(), true);
            if link != Link::default() {
                self.links.insert(edge, link);
            }
        }
        Ok(())
    }
}

impl Link {
    fn of(members: &[Member], has_two_ends: bool) -> Self {
        let styles = || members.iter().map(|&(style, _)| style);
        let mut colours = Vec::new();
        if styles().any(|style| style.colour.is_some()) {
            for style in styles() {
                if colours.len() < MOST_STRIPES && !colours.contains(&style.colour) {
                    colours.push(style.colour);
                }
            }
        }
        let dash = members[0].0.dash;
        Self {
            arrows: [0, 1].map(|end| members.iter().find(|m| m.1[end]).map(|m| m.0.colour)),
            colours,
            width: styles().filter_map(|s| factor(s.width)).reduce(f64::max),
            dash: match styles().all(|style| style.dash == dash) {
                true => dash,
                false => Dash::Solid,
            },
            notes: notes(members, has_two_ends),
        }
    }
}

/// A factor on a size, within what a picture can take.
pub(crate) fn factor(given: Option<f64>) -> Option<f64> {
    given.filter(|x| !x.is_nan()).map(|x| x.clamp(0.3, 8.0))
}

/// One note, unless the two directions have different things to say.
fn notes(members: &[Member], has_two_ends: bool) -> Vec<Note> {
    let points_at = |member: &Member| match member.1 {
        [true, false] => Some(0),
        [false, true] => Some(1),
        _ => None,
    };
    let goes_to = |end| members.iter().any(|member| points_at(member) == Some(end));
    if !(has_two_ends && goes_to(0) && goes_to(1)) {
        return Vec::from_iter(joined(members.iter().map(|member| member.0), None));
    }
    let toward = |end| {
        let some = members.iter().filter(move |&m| points_at(m) == end);
        joined(some.map(|member| member.0), end)
    };
    match [Some(0), Some(1), None].map(toward) {
        [Some(back), Some(forth), None] if back.label == forth.label => {
            vec![Note { end: None, ..forth }]
        }
        all => all.into_iter().flatten().collect(),
    }
}

/// The different labels, and the number of edges unless the labels tell it.
fn joined<'a>(styles: impl Iterator<Item = &'a EdgeStyle>, end: Option<usize>) -> Option<Note> {
    let (mut label, mut colours) = (Label::default(), Vec::new());
    let (mut count, mut seen) = (0, std::collections::HashSet::new());
    for style in styles {
        count += 1;
        if !style.label.is_blank() && seen.insert(&style.label) {
            label.push(if seen.len() > 1 { ", " } else { "" }, Script::Normal);
            for (text, script) in &style.label.spans {
                label.push(text, *script);
            }
            colours.push(style.label_colour);
        }
    }
    if count > seen.len().max(1) {
        let space = if seen.is_empty() { "" } else { " " };
        label.push(&format!("{space}×{count}"), Script::Normal);
    }
    colours.dedup();
    let colour = if colours.len() == 1 { colours[0] } else { None };
    (!label.is_blank()).then_some(Note { label, colour, end })
}
