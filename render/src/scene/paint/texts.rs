//! Labels and the caption.

use super::{Painter, grouped};
use crate::{
    geometry::{Plane, Point, Rect},
    scene::{
        Anchor, Layer, Palette, Pin, Shapes, Stroke, Text,
        layout::{NOTE_SIZE, Texts},
    },
    style::Colour,
    text::{ASCENT, LEADING, Paragraph},
};

/// The narrowest and the widest caption, in ems.
const CAPTION_WIDTH: [f64; 2] = [30.0, 60.0];

impl Painter<'_> {
    /// Leader lines, and blank patches for labels that lie on an edge.
    pub(super) fn under_labels(&self) -> [Layer; 2] {
        let placed = || self.layout.spots.iter().flatten();
        let dotted = Stroke::new(self.palette.edge, 0.8, Some([0.4, 1.9]));
        let leaders = Shapes::Segments(placed().filter_map(|spot| spot.leader).collect());
        let on_edges = placed().filter(|spot| spot.clash.edge && !spot.clash.hidden);
        let patches = on_edges.map(|spot| chamfered(spot.area.grown(0.5), self.font_size / 5.0));
        let patches = Shapes::Polygons(patches.collect());
        [
            Layer::new("leaders", Some(dotted), None, leaders),
            Layer::new("label-patches", None, Some(self.palette.paper), patches),
        ]
    }

    /// Those of the vertices come first, which the web page relies on.
    pub(super) fn labels(&self, texts: Texts) -> Vec<Layer> {
        let (of_names, of_notes) = self.layout.spots.split_at(texts.names.len());
        let names = texts.names.into_iter().zip(of_names).enumerate();
        let names = names.filter_map(|(vertex, (text, spot))| {
            let spot = spot.as_ref()?;
            let all = lines(text, spot.area, spot.anchor, self.font_size);
            let (colour, vertex) = (self.label_colour(vertex), Some(vertex));
            Some((colour, all.map(move |line| Text { vertex, ..line })))
        });
        let layer = |(colour, all): (Colour, Vec<_>)| {
            text_layer(
                "labels",
                colour,
                self.font_size,
                all.into_iter().flatten().collect(),
            )
        };
        let mut layers: Vec<Layer> = grouped(names).map(layer).collect();

        let (Palette { paper, ink, .. }, size) = (*self.palette, NOTE_SIZE * self.font_size);
        let notes = texts.notes.into_iter().zip(of_notes);
        let notes = notes.filter_map(|((_, note, text), spot)| {
            let (spot, usual) = (spot.as_ref()?, ink.tint(paper, 0.82));
            let colour = note.colour.map_or(usual, |own| own.for_text_on(paper));
            let all = lines(text, spot.area, spot.anchor, size);
            Some(all.map(move |line| (colour, (line, Pin::At(spot.pin)))))
        });
        layers.extend(grouped(notes.flatten()).map(|(colour, all)| {
            let (texts, pins) = all.into_iter().unzip();
            text_layer("edge-labels", colour, size, texts).pinned(pins)
        }));
        layers
    }

    fn label_colour(&self, vertex: usize) -> Colour {
        let Palette { paper, ink, .. } = *self.palette;
        let usual = if self.is_overview {
            self.palette.edge
        } else {
            ink
        };
        let Some(look) = self.figure.look(vertex) else {
            return usual;
        };
        let body = self.layout.bodies[vertex];
        let ground = if body.holds {
            self.coat(look, body).fill
        } else {
            paper
        };
        match look.label_colour {
            Some(own) => own.for_text_on(ground),
            None if !body.holds => usual,
            None if ink.contrast(ground) >= paper.contrast(ground) => ink,
            None => paper,
        }
    }

    /// The paragraphs flush left in a column that is centred under `body`, and their box.
    pub fn caption(&self, body: Rect, font_size: f64) -> (Layer, Rect) {
        let ems = (body.size().x / font_size).clamp(CAPTION_WIDTH[0], CAPTION_WIDTH[1]);
        let paragraphs = self.figure.caption.iter();
        let paragraphs: Vec<Paragraph> = paragraphs
            .map(|text| Paragraph::caption(text, ems))
            .collect();
        let widths = paragraphs.iter().map(|p| p.size(font_size).x);
        let width = widths.fold(0.0, f64::max);
        let mut min = Point::new(body.centre().x - width / 2.0, body.max.y + 1.5 * font_size);
        let (mut texts, mut extent) = (Vec::new(), body);
        for paragraph in paragraphs {
            let max = min + paragraph.size(font_size);
            extent = extent.union(Rect { min, max });
            texts.extend(lines(
                paragraph,
                Rect { min, max },
                Anchor::Start,
                font_size,
            ));
            min.y = max.y + 0.55 * font_size;
        }
        (
            text_layer("caption", self.palette.ink, font_size, texts),
            extent,
        )
    }
}

pub(super) fn text_layer(
    name: &'static str,
    colour: Colour,
    font_size: f64,
    texts: Vec<Text>,
) -> Layer {
    Layer::new(name, None, Some(colour), Shapes::Texts { font_size, texts })
}

pub(super) fn lines(
    paragraph: Paragraph,
    area: Rect,
    anchor: Anchor,
    font_size: f64,
) -> impl Iterator<Item = Text> {
    // Viewers of SVG disagree on which side such a line starts, but not on its middle.
    let right_to_left = paragraph.right_to_left;
    let anchor = if right_to_left {
        Anchor::Middle
    } else {
        anchor
    };
    let x = match anchor {
        Anchor::Start => area.min.x,
        Anchor::Middle => area.centre().x,
        Anchor::End => area.max.x,
    };
    let rows = (0..).zip(paragraph.lines);
    rows.filter(|(_, runs)| !runs.is_empty())
        .map(move |(row, runs)| Text {
            runs,
            right_to_left,
            at: Point::new(
                x,
                area.min.y + font_size * (ASCENT + LEADING * f64::from(row)),
            ),
            anchor,
            vertex: None,
        })
}

/// `area` with its corners cut off.
fn chamfered(area: Rect, cut: f64) -> Vec<Point> {
    let corners = area.corners();
    let sides = (0..4).map(|i| [corners[i], corners[(i + 1) % 4]]);
    sides
        .flat_map(|[a, b]| [a + (b - a).unit() * cut, b + (a - b).unit() * cut])
        .collect()
}
