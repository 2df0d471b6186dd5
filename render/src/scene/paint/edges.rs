//! Edges, loops and their arrowheads.

use super::{Painter, grouped};
use crate::{
    figure::{EdgeRole, Link},
    geometry::{Plane, Point},
    path::{Path, Step},
    scene::{Layer, Palette, Pin, Shapes, Stroke},
    style::{Colour, Dash},
};

pub(super) const EDGE_WIDTH: f64 = 1.15;
/// An edge with a colour is a little heavier, so that the colour shows.
pub(super) const COLOURED_WIDTH: f64 = 1.5;
/// How long each of several colours on one line is.
const STRIPE: f64 = 9.0;

/// What tells one layer of lines from another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pen {
    role: EdgeRole,
    /// Which of several colours in turn, and of how many. The first paints the whole line.
    stripe: (usize, usize),
    colour: Option<Colour>,
    /// The factor on the width, in hundredths.
    width: Option<u32>,
    dash: Dash,
}

/// What the user's edges say with. The picture then says nothing else with it.
#[derive(Clone, Copy)]
pub(super) struct Channels {
    colour: bool,
    width: bool,
}

impl Channels {
    pub fn of<'a>(mut links: impl Iterator<Item = &'a Link> + Clone) -> Self {
        Self {
            colour: links.clone().any(|link| !link.colours.is_empty()),
            width: links.any(|link| link.width.is_some()),
        }
    }
}

/// The lengths of a dash and a gap on a line of this width, whose round caps lengthen the dashes.
pub(super) fn pattern(dash: Dash, width: f64) -> Option<[f64; 2]> {
    match dash {
        Dash::Solid => None,
        Dash::Dashed => Some([3.5 + width, 2.5 + 1.6 * width]),
        Dash::Dotted => Some([0.1, 1.4 + 1.7 * width]),
    }
}

/// One pen for each colour of a line. Faults and crossing blocks have their own look.
fn pens(role: EdgeRole, link: Option<&Link>) -> impl Iterator<Item = Pen> {
    let link = link.filter(|_| matches!(role, EdgeRole::Plain | EdgeRole::Crossed));
    let colours = link.map_or(&[][..], |link| &link.colours);
    (0..colours.len().max(1)).map(move |turn| Pen {
        role,
        stripe: (turn, if turn == 0 { 1 } else { colours.len() }),
        colour: colours.get(turn).copied().flatten(),
        width: link.and_then(|link| Some((100.0 * link.width?).round() as u32)),
        dash: link.map_or(Dash::Solid, |link| link.dash),
    })
}

impl Painter<'_> {
    fn role_look(&self, role: EdgeRole) -> (&'static str, Colour, f64, Option<[f64; 2]>) {
        let Palette {
            edge,
            accent,
            fault,
            hues,
            ..
        } = *self.palette;
        match role {
            EdgeRole::Plain if self.is_overview && !self.channels.width => {
                ("edges", self.palette.ink.tint(edge, 0.6), 1.7, None)
            }
            EdgeRole::Plain => ("edges", edge, EDGE_WIDTH, None),
            EdgeRole::Crossed => match self.channels {
                Channels { colour: true, .. } => {
                    let (_, colour, width, _) = self.role_look(EdgeRole::Plain);
                    ("crossed-edges", colour, width, None)
                }
                Channels { width: true, .. } => ("crossed-edges", accent, EDGE_WIDTH, None),
                // With bends most edges are crossed, and heavy lines would hide the marks.
                _ if self.figure.has_bends() => ("crossed-edges", accent, 1.6, None),
                _ => ("crossed-edges", accent, 2.2, None),
            },
            EdgeRole::Block { hue, second_slope } => match hues[usize::from(hue)] {
                hue if second_slope => ("second-slopes", hue, 2.2, Some([4.0, 4.5])),
                hue => ("first-slopes", hue, 2.2, None),
            },
            EdgeRole::Path => ("paths", edge, 1.5, None),
            EdgeRole::Elided => ("elided-paths", edge, 1.5, Some([3.0, 5.0])),
            EdgeRole::Faulty => ("faulty-edges", fault, 2.6, Some([7.0, 5.0])),
        }
    }

    fn ink(&self, pen: Pen) -> (&'static str, Stroke) {
        let (name, colour, width, dash) = self.role_look(pen.role);
        let width = match pen.width {
            Some(hundredths) => EDGE_WIDTH * f64::from(hundredths) / 100.0,
            None if pen.colour.is_some() && !self.channels.width => width.max(COLOURED_WIDTH),
            None => width,
        };
        let colour = (pen.colour).map_or(colour, |own| own.for_line_on(self.palette.paper));
        let dash = pattern(pen.dash, width).or(dash);
        let (turn, count) = pen.stripe;
        if turn == 0 {
            return (name, self.stroke(colour, width, dash));
        }
        let [on, off] = dash.unwrap_or([STRIPE, width]);
        let period = (on + off) * count as f64;
        let stroke = Stroke {
            phase: (on + off) * (count - turn) as f64 * self.layout.weights.stroke,
            ..self.stroke(colour, width, Some([on, period - on]))
        };
        ("stripes", stroke)
    }

    fn edge_pens(&self, edge: u32) -> impl Iterator<Item = Pen> {
        pens(
            self.figure.edge_roles[edge as usize],
            self.figure.links.get(&edge),
        )
    }

    pub(super) fn edges(&self) -> Vec<Layer> {
        let (figure, layout) = (self.figure, self.layout);
        let edges = 0..figure.edges.len() as u32;
        let lines = edges.flat_map(|edge| self.edge_pens(edge).map(move |pen| (pen, edge)));
        let mut layers = Vec::new();
        for (pen, edges) in grouped(lines) {
            let (mut straight, mut bent) = (Vec::with_capacity(edges.len()), Vec::new());
            for edge in edges {
                if layout.routes.ends.is_empty() {
                    straight.push(figure.segment(&layout.points, edge));
                    continue;
                }
                let trims = layout.routes.ends_of(edge).map(|end| end.trim);
                let path = layout.routes.path(figure, &layout.points, edge, trims);
                match path.steps[..] {
                    [Step::Move(from), Step::Line(to)] => straight.push([from, to]),
                    _ => bent.push(path),
                }
            }
            let (name, stroke) = self.ink(pen);
            let kinds = [Shapes::Segments(straight), Shapes::Paths(bent)];
            layers.extend(kinds.map(|shapes| Layer::new(name, Some(stroke), None, shapes)));
        }
        layers
    }

    /// What [`edges`](Self::edges) leaves off at their ends.
    pub fn shafts(&self) -> Vec<Layer> {
        let (figure, layout) = (self.figure, self.layout);
        let mut shafts = Vec::new();
        for (edge, ends) in (0..).zip(&layout.routes.ends) {
            let pieces = figure.pieces_of(edge);
            for side in (0..2).filter(|&side| ends[side].trim > 0.0) {
                let piece = figure.segment(&layout.points, [pieces.start, pieces.end - 1][side]);
                let (vertex, along) = (piece[side], (piece[1 - side] - piece[side]).unit());
                let shaft = [vertex + along * ends[side].trim, vertex];
                shafts.extend(self.edge_pens(edge).next().map(|pen| (pen, shaft)));
            }
        }
        let layer =
            |(pen, all)| Layer::new("shafts", Some(self.ink(pen).1), None, Shapes::Segments(all));
        grouped(shafts.into_iter()).map(layer).collect()
    }

    pub(super) fn loops(&self) -> impl Iterator<Item = Layer> {
        let loops = self.layout.loops.iter().zip(&self.figure.loops);
        let lines = loops.flat_map(|(place, (_, link))| {
            let arrows = place.arrows(link, self.layout.weights.stroke);
            let trim = |[tip, left, right]: [Point; 3]| 0.8 * tip.distance(left.lerp(right, 0.5));
            let path = place.path(arrows.map(|arrow| arrow.map_or(0.0, trim)));
            let pin = Pin::At(self.layout.points[place.vertex]);
            pens(EdgeRole::Plain, Some(link)).map(move |pen| (pen, (path.clone(), pin)))
        });
        grouped(lines).map(|(pen, all)| {
            let (paths, pins): (Vec<Path>, _) = all.into_iter().unzip();
            let name = if pen.stripe.0 == 0 {
                "loops"
            } else {
                "stripes"
            };
            Layer::new(name, Some(self.ink(pen).1), None, Shapes::Paths(paths)).pinned(pins)
        })
    }

    pub(super) fn arrows(&self) -> impl Iterator<Item = Layer> {
        let (figure, layout) = (self.figure, self.layout);
        let on_edges = figure.links.iter().map(|(&edge, link)| {
            let heads = layout.routes.ends_of(edge).map(|end| end.arrow);
            let vertices = figure.edges[edge as usize];
            (figure.edge_roles[edge as usize], link, heads, vertices)
        });
        let on_loops = layout.loops.iter().zip(&figure.loops);
        let on_loops = on_loops.map(|(place, (vertex, link))| {
            let heads = place.arrows(link, layout.weights.stroke);
            (EdgeRole::Plain, link, heads, [*vertex; 2])
        });
        let heads = on_edges
            .chain(on_loops)
            .flat_map(move |(role, link, heads, vertices)| {
                (0..2).filter_map(move |side| {
                    let is_styled = matches!(role, EdgeRole::Plain | EdgeRole::Crossed);
                    let own = link.arrows[side]?.filter(|_| is_styled);
                    let pin = Pin::At(layout.points[vertices[side] as usize]);
                    Some(((role, own), (heads[side]?.to_vec(), pin)))
                })
            });
        grouped(heads).map(|((role, own), all)| {
            let (heads, pins) = all.into_iter().unzip();
            let colour = own.map_or(self.role_look(role).1, |c| {
                c.for_line_on(self.palette.paper)
            });
            Layer::new("arrows", None, Some(colour), Shapes::Polygons(heads)).pinned(pins)
        })
    }
}
