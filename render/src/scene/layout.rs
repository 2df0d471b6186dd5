//! The figure at one scale: where everything is, before it has colours.

use super::{
    bodies::{Body, MARKER_RADIUS, RING_RADIUS},
    clutter::Clutter,
    ends::ends,
    holding::holders,
    labels::{Placer, Request, Site, Spot, is_overview},
    loops::Loop,
    marks::{Mark, right_angle_marks},
    openings::openings,
    routes::Routes,
    scale::{Scale, Weights},
};
use crate::{
    Labels, Options,
    figure::{Figure, Note, factor},
    geometry::{Point, Rect, segments},
    text::Paragraph,
};

/// Factors on the scale that are tried while labels are cramped, up to this many labels.
const GROWTH: [f64; 10] = [1.2, 1.45, 1.75, 2.1, 2.6, 3.3, 4.1, 5.1, 6.4, 8.0];
const MOST_GROWN: usize = 1_500;
/// The font size of the labels of edges, over that of the labels of vertices.
pub(super) const NOTE_SIZE: f64 = 0.9;

/// All the labels that are to be shown.
#[derive(Default)]
pub(super) struct Texts<'a> {
    /// One for each vertex, or none.
    pub names: Vec<Paragraph>,
    /// Those of the edges and then of the loops.
    pub notes: Vec<(Owner, &'a Note, Paragraph)>,
}

#[derive(Clone, Copy)]
pub(super) enum Owner {
    Edge(u32),
    Loop(usize),
}

impl Texts<'_> {
    pub fn all(&self) -> impl Iterator<Item = &Paragraph> {
        let notes = self.notes.iter().map(|(.., text)| text);
        self.names.iter().chain(notes)
    }
}

pub(super) struct Layout {
    /// The vertices and then the bends.
    pub points: Vec<Point>,
    pub weights: Weights,
    pub bodies: Vec<Body>,
    pub marks: Vec<Mark>,
    pub routes: Routes,
    /// In the figure's order.
    pub loops: Vec<Loop>,
    /// In the order of [`Texts::all`].
    pub spots: Vec<Option<Spot>>,
}

impl Layout {
    /// The smallest layout past which growing does little for the labels and loops.
    pub fn roomy(figure: &Figure, texts: &Texts, options: &Options) -> Self {
        let scale = Scale::of(figure, least_edge(figure), options.size);
        let (wanted, holders) = holders(figure, &texts.names, options.label_size, &scale);
        let at = |growth: f64| Self::at(wanted * growth, figure, texts, &holders, options);
        let mut best = at(1.0);
        let count = texts.all().count() + figure.loops.len();
        if count > MOST_GROWN || is_overview(figure) && options.labels == Labels::Auto {
            return best;
        }
        // Doubling the size has to be worth the room of a tenth of the labels.
        let price = |growth: f64| (growth - 1.0) * count as f64 / 10.0;
        let mut least = best.cramped(texts);
        for growth in GROWTH {
            if least <= price(growth) || wanted * growth > scale.most {
                break;
            }
            let larger = at(growth);
            let cost = larger.cramped(texts) + price(growth);
            if cost < least {
                (best, least) = (larger, cost);
            }
        }
        best
    }

    fn at(
        scale: f64,
        figure: &Figure,
        texts: &Texts,
        holders: &[(usize, Body)],
        options: &Options,
    ) -> Self {
        let corner = Rect::around(figure.points.iter().copied()).min;
        let points = figure.points.iter().map(|&p| (p - corner) * scale);
        let points: Vec<Point> = points.collect();
        let weights = Weights::of(figure, &points);
        let bodies = (0..figure.vertex_count()).map(|vertex| Body::of(figure, vertex, &weights));
        let mut bodies: Vec<Body> = bodies.collect();
        for &(vertex, body) in holders {
            bodies[vertex] = body;
        }
        let ends = ends(figure, &points, &bodies, weights.stroke);
        let mut layout = Self {
            marks: match options.marks {
                true => right_angle_marks(figure, &points),
                false => Vec::new(),
            },
            routes: Routes::of(figure, &points, &bodies, ends),
            points,
            weights,
            bodies,
            loops: Vec::new(),
            spots: Vec::new(),
        };
        if texts.all().next().is_some() || !figure.loops.is_empty() {
            let mut clutter = layout.clutter(figure);
            let loops = layout.place_loops(figure, &mut clutter);
            let spots = layout.place_labels(figure, texts, &loops, &clutter, options);
            (layout.loops, layout.spots) = (loops, spots);
        }
        layout
    }

    fn clutter(&self, figure: &Figure) -> Clutter<'_> {
        let mut clutter = Clutter::new(&self.points, &self.bodies);
        for edge in 0..figure.edges.len() as u32 {
            let line = self.routes.path(figure, &self.points, edge, [0.0; 2]);
            clutter.add(segments(&line.flattened()), Some(edge));
        }
        let squares = self.marks.iter();
        clutter.add(squares.map(|mark| [mark.corners[0], mark.corners[2]]), None);
        for centre in figure.fault_places(&self.points) {
            let [a, b, c, d] = Rect::around([centre]).grown(RING_RADIUS).corners();
            clutter.add([[a, c], [b, d]], None);
        }
        let arrows = self
            .routes
            .ends
            .iter()
            .flatten()
            .filter_map(|end| end.arrow);
        clutter.add(arrows.map(|[_, left, right]| [left, right]), None);
        clutter
    }

    fn place_loops(&self, figure: &Figure, clutter: &mut Clutter) -> Vec<Loop> {
        if figure.loops.is_empty() {
            return Vec::new();
        }
        let openings = openings(figure, &self.points, std::iter::empty());
        let place =
            |vertex: usize| Loop::place(vertex, openings[vertex], self.weights.stroke, clutter);
        let vertices = figure.loops.iter().map(|&(vertex, _)| vertex as usize);
        vertices.map(place).collect()
    }

    fn place_labels(
        &self,
        figure: &Figure,
        texts: &Texts,
        loops: &[Loop],
        clutter: &Clutter,
        options: &Options,
    ) -> Vec<Option<Spot>> {
        let (font_size, inside) = (options.label_size, Paragraph::default());
        let rays = loops.iter().map(|l| (l.vertex as u32, l.direction.angle()));
        let openings = openings(figure, &self.points, rays);
        let names = texts
            .names
            .iter()
            .enumerate()
            .map(|(vertex, text)| Request {
                text: if self.bodies[vertex].holds {
                    &inside
                } else {
                    text
                },
                font_size,
                site: Site::Vertex(vertex, openings[vertex]),
            });
        let notes = texts.notes.iter().map(|(owner, note, text)| Request {
            text,
            font_size: NOTE_SIZE * font_size,
            site: match *owner {
                Owner::Edge(edge) => self.site_on(figure, edge, note),
                Owner::Loop(index) => Site::Loop {
                    pin: self.points[loops[index].vertex],
                    centre: loops[index].centre,
                    radius: loops[index].radius,
                    direction: loops[index].direction,
                },
            },
        });
        let mut spots = Placer {
            figure,
            clutter,
            requests: &names.chain(notes).collect::<Vec<_>>(),
            font_size,
            force: options.labels == Labels::All,
        }
        .place();
        for (vertex, text) in texts.names.iter().enumerate() {
            if self.bodies[vertex].holds {
                spots[vertex] = Some(Spot::centred(self.points[vertex], text.size(font_size)));
            }
        }
        spots
    }

    fn site_on(&self, figure: &Figure, edge: u32, note: &Note) -> Site {
        let hidden = self.routes.ends_of(edge).map(|end| end.taken);
        Site::Edge {
            edge,
            line: (self.routes.path(figure, &self.points, edge, hidden)).flattened(),
            width: 1.3 * self.weights.stroke * figure.links[&edge].width.unwrap_or(1.0),
            end: note.end,
        }
    }

    /// The box around everything.
    pub fn extent(&self) -> Rect {
        let points = Rect::around(self.points.iter().copied()).grown(RING_RADIUS / 2.0);
        let bodies = self.bodies.iter().zip(&self.points);
        let large = bodies.filter(|(body, _)| body.is_large());
        let areas = large.map(|(body, &centre)| body.area(centre));
        areas
            .chain(self.loops.iter().map(Loop::area))
            .chain(self.spots.iter().flatten().map(|spot| spot.area))
            .fold(points, Rect::union)
    }

    pub fn left_out(&self, texts: &Texts) -> usize {
        let all = texts.all().zip(&self.spots);
        all.filter(|(text, spot)| !text.is_empty() && spot.is_none())
            .count()
    }

    fn cramped(&self, texts: &Texts) -> f64 {
        let all = texts.all().zip(&self.spots);
        let wanted = all.filter(|(text, _)| !text.is_empty());
        // The label of an edge misleads as soon as it is close to another edge or label.
        let notes = self.spots.iter().skip(texts.names.len()).flatten();
        wanted.map(|(_, spot)| Spot::trouble(spot)).sum::<f64>()
            + notes
                .map(|spot| 0.4 * spot.clash.cost.min(5.0))
                .sum::<f64>()
            + 3.0 * self.loops.iter().filter(|l| l.squeezed).count() as f64
    }
}

/// How long a typical edge has to be for the arrowheads, labels and large dots on it.
fn least_edge(figure: &Figure) -> f64 {
    let sizes = (0..figure.vertex_count()).filter_map(|v| factor(figure.look(v)?.size));
    let for_dots = sizes.fold(0.0, f64::max) * 3.0 * MARKER_RADIUS;
    let for_links = figure.links.values().map(|link| match link.arrows {
        _ if link.notes.len() > 1 => 72.0,
        _ if link.notes.len() == 1 => 56.0,
        [None, None] => 0.0,
        _ => 40.0,
    });
    for_links.fold(for_dots, f64::max)
}
