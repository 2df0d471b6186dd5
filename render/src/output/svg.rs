//! SVG: a group for each layer, an element for each shape.

use std::fmt::Write;

use svg::{
    Node,
    node::{
        Blob,
        element::{
            Circle, Description, Element, Group, Line, Path, Polygon, Rectangle, SVG, Title,
        },
    },
};

use super::{Document, Fixed, css, escape_markup};
use crate::{
    geometry::Point,
    path,
    scene::{Anchor, Disc, Layer, Pin, Shapes, Text},
    style::Script,
    text::font,
};

/// A layer with more shapes than this is merged into paths: viewers refuse a million elements.
const MOST_ELEMENTS: usize = 20_000;
const SHAPES_A_PATH: usize = 2_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    File,
    /// With what the script of the web page needs.
    Page,
}

pub(super) fn write(document: &Document, purpose: Use) -> String {
    let scene = document.scene;
    let (corner, size) = (scene.view.min, scene.view.size());
    let [width, height] = scene.pixels();
    let mut root = SVG::new()
        .set("width", width)
        .set("height", height)
        .set("viewBox", (corner.x, corner.y, size.x, size.y))
        .set("role", "img")
        .set("stroke-linecap", "round")
        .set("stroke-linejoin", "round")
        .add(Title::new(&document.title))
        .add(Description::new().add(svg::node::Text::new(&document.creator)));
    if let Some(colour) = scene.background {
        // Rounding the size to pixels may show a sliver beyond the view.
        let sheet = scene.view.grown((1.0 / scene.zoom).ceil());
        let rectangle = Rectangle::new().set("x", sheet.min.x).set("y", sheet.min.y);
        let rectangle = rectangle
            .set("width", sheet.size().x)
            .set("height", sheet.size().y);
        root.append(
            rectangle
                .set("class", "background")
                .set("fill", css(colour)),
        );
    }
    let writer = Writer(document, purpose);
    let filled = |layer| group(layer).add(Blob::new(writer.shapes(layer)));
    for layer in scene.shafts.iter().filter(|_| purpose == Use::Page) {
        root.append(filled(layer).set("display", "none"));
    }
    for layer in &scene.layers {
        root.append(filled(layer));
    }
    format!("{root}\n")
}

fn group(layer: &Layer) -> Group {
    let mut group = Group::new()
        .set("class", layer.name)
        .set("fill", layer.fill.map_or("none".into(), css));
    if let Some(stroke) = layer.stroke {
        group.assign("stroke", css(stroke.colour));
        group.assign("stroke-width", short(stroke.width));
        if let Some(dash) = stroke.dash {
            group.assign("stroke-dasharray", dash.map(short).join(" "));
        }
        if stroke.phase > 0.0 {
            group.assign("stroke-dashoffset", short(stroke.phase));
        }
    }
    if let Shapes::Texts { font_size, .. } = layer.shapes {
        group.assign(
            "font-family",
            format!("{}, Helvetica, Arial, sans-serif", font::FAMILY),
        );
        group.assign("font-size", short(font_size));
    }
    group
}

fn short(value: f64) -> String {
    Fixed(value, 2).to_string()
}

struct Writer<'a>(&'a Document<'a>, Use);

impl Writer<'_> {
    fn number(&self, value: f64) -> Fixed {
        Fixed(value, self.0.scene.decimals)
    }

    /// Each element is printed at once, since a tree of them takes ten times the memory.
    fn shapes(&self, layer: &Layer) -> String {
        let shapes = &layer.shapes;
        let merge = shapes.len() > MOST_ELEMENTS;
        match shapes {
            Shapes::Segments(all) if merge => {
                merged(all, |data, segment| self.trace(data, segment, ""))
            }
            Shapes::Polygons(all) if merge => {
                merged(all, |data, corners| self.trace(data, corners, "z"))
            }
            Shapes::Paths(all) if merge => merged(all, |data, path| *data += &self.data(path)),
            Shapes::Discs(all) if merge => merged(all, |data, disc| self.trace_disc(data, disc)),
            Shapes::Segments(all) => lines(
                all.iter()
                    .map(|&[a, b]| self.at(self.at(Line::new(), ["x1", "y1"], a), ["x2", "y2"], b)),
            ),
            Shapes::Polygons(all) => self.pinned(layer, all.iter().map(|all| self.polygon(all))),
            Shapes::Paths(all) => {
                let paths = all.iter().map(|path| Path::new().set("d", self.data(path)));
                self.pinned(layer, paths)
            }
            Shapes::Discs(all) => self.pinned(layer, all.iter().map(|disc| self.circle(disc))),
            Shapes::Texts { texts, font_size } => {
                let markup = self.pinned(layer, texts.iter().map(|line| text(line, *font_size)));
                // The library puts children on lines of their own, which in text would be space.
                markup
                    .replace("\n<tspan", "<tspan")
                    .replace("</tspan>\n", "</tspan>")
            }
        }
    }

    fn pinned(&self, layer: &Layer, elements: impl Iterator<Item = impl Node>) -> String {
        let is_page = self.1 == Use::Page;
        lines(elements.enumerate().map(|(i, mut element)| {
            match layer.pins.get(i) {
                Some(Pin::At(point)) if is_page => {
                    element.assign("data-pin", [point.x, point.y].map(short).join(" "));
                }
                Some(&Pin::Vertex(vertex)) => {
                    element.append(Title::new((self.0.name)(vertex)));
                    if is_page {
                        element.assign("data-vertex", vertex);
                    }
                }
                _ => {}
            }
            element
        }))
    }

    fn data(&self, path: &path::Path) -> String {
        path_data(path, self.0.scene.decimals)
    }

    fn at<N: Node>(&self, mut node: N, [x, y]: [&str; 2], point: Point) -> N {
        node.assign(x, self.number(point.x).to_string());
        node.assign(y, self.number(point.y).to_string());
        node
    }

    fn polygon(&self, corners: &[Point]) -> Polygon {
        let pairs: Vec<String> = corners
            .iter()
            .map(|p| format!("{},{}", self.number(p.x), self.number(p.y)))
            .collect();
        Polygon::new().set("points", pairs.join(" "))
    }

    fn circle(&self, disc: &Disc) -> Circle {
        let circle = self
            .at(Circle::new(), ["cx", "cy"], disc.centre)
            .set("r", short(disc.radius));
        match disc.vertex {
            Some(vertex) => circle.add(Title::new((self.0.name)(vertex))),
            None => circle,
        }
    }

    fn trace(&self, data: &mut String, points: &[Point], end: &str) {
        for (i, point) in points.iter().enumerate() {
            _ = write!(
                data,
                "{}{} {}",
                if i == 0 { 'M' } else { ' ' },
                self.number(point.x),
                self.number(point.y)
            );
        }
        data.push_str(end);
    }

    fn trace_disc(&self, data: &mut String, disc: &Disc) {
        let [r, d] = [disc.radius, 2.0 * disc.radius].map(|length| Fixed(length, 2));
        self.trace(data, &[disc.centre - Point::new(disc.radius, 0.0)], "");
        _ = write!(data, "a{r} {r} 0 0 0 {d} 0 {r} {r} 0 0 0-{d} 0");
    }
}

pub(super) fn path_data(path: &path::Path, decimals: usize) -> String {
    let mut data = String::new();
    for step in &path.steps {
        let (points, command) = step.parts(['M', 'L', 'C', 'Z']);
        data.push(command);
        for (i, point) in points.iter().enumerate() {
            let [x, y] = [point.x, point.y].map(|c| Fixed(c, decimals));
            _ = write!(data, "{}{x} {y}", if i == 0 { "" } else { " " });
        }
    }
    data
}

fn text(text: &Text, font_size: f64) -> Element {
    let mut element = Element::new("text");
    element.assign("x", short(text.at.x));
    element.assign("y", short(text.at.y));
    match text.anchor {
        Anchor::Start => {}
        Anchor::Middle => element.assign("text-anchor", "middle"),
        Anchor::End => element.assign("text-anchor", "end"),
    }
    if text.right_to_left {
        element.assign("direction", "rtl");
        element.assign("unicode-bidi", "embed");
    }
    if let [run] = &text.runs[..]
        && run.script == Script::Normal
    {
        element.append(svg::node::Text::new(&run.text));
        return element;
    }
    // Not every browser knows `baseline-shift`.
    let (mut spans, mut baseline) = (String::new(), 0.0);
    for run in &text.runs {
        let (size, drop) = run.script.size_and_drop();
        let [size, dy] = [size, drop - baseline].map(|ems| short(ems * font_size));
        let content = escape_markup(&run.text);
        _ = write!(
            spans,
            r#"<tspan dy="{dy}" font-size="{size}">{content}</tspan>"#
        );
        baseline = drop;
    }
    element.append(Blob::new(spans));
    element
}

fn merged<T>(shapes: &[T], trace: impl Fn(&mut String, &T)) -> String {
    lines(shapes.chunks(SHAPES_A_PATH).map(|chunk| {
        let mut data = String::new();
        for shape in chunk {
            trace(&mut data, shape);
        }
        Path::new().set("d", data)
    }))
}

fn lines(elements: impl Iterator<Item = impl Node>) -> String {
    let mut markup = String::new();
    for element in elements {
        _ = writeln!(markup, "{element}");
    }
    markup.pop();
    markup
}
