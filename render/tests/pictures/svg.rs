//! An SVG file as an XML parser reads it.

use outer_rac_render::{Format, Options, Picture};
use roxmltree::{Document, Node};

use crate::samples::{options, text};

pub type Point = [f64; 2];

pub struct Svg(pub String);

impl Svg {
    pub fn of(picture: &Picture) -> Self {
        Self::with(picture, &options())
    }

    pub fn with(picture: &Picture, options: &Options) -> Self {
        Self(text(picture, Format::Svg, options))
    }

    /// What `read` makes of each shape in the layers of this class.
    pub fn layer<T>(&self, class: &str, read: impl Fn(Node) -> T) -> Vec<T> {
        let document = Document::parse(&self.0).unwrap();
        let layers = document
            .descendants()
            .filter(|node| node.attribute("class") == Some(class));
        layers
            .flat_map(|layer| layer.children())
            .filter(Node::is_element)
            .map(read)
            .collect()
    }

    pub fn count(&self, class: &str) -> usize {
        self.layer(class, |_| ()).len()
    }

    pub fn segments(&self, class: &str) -> Vec<[Point; 2]> {
        self.layer(class, |line| {
            [point(line, "x1", "y1"), point(line, "x2", "y2")]
        })
    }

    pub fn polygons(&self, class: &str) -> Vec<Vec<Point>> {
        self.layer(class, |polygon| {
            numbers(polygon, "points").as_chunks().0.to_vec()
        })
    }

    /// The name and the centre of each dot.
    pub fn dots(&self, class: &str) -> Vec<(String, Point)> {
        let name = |dot: Node| {
            dot.first_element_child()
                .and_then(|title| title.text())
                .unwrap_or("")
                .to_owned()
        };
        self.layer(class, |dot| (name(dot), point(dot, "cx", "cy")))
    }

    pub fn texts(&self, class: &str) -> Vec<String> {
        self.layer(class, |text| text.text().unwrap().to_owned())
    }

    pub fn root(&self, attribute: &str) -> Vec<f64> {
        numbers(Document::parse(&self.0).unwrap().root_element(), attribute)
    }
}

pub fn numbers(node: Node, attribute: &str) -> Vec<f64> {
    let all = node.attribute(attribute).unwrap().split([' ', ',']);
    all.map(|number| number.parse().unwrap()).collect()
}

pub fn point(node: Node, x: &str, y: &str) -> Point {
    [x, y].map(|attribute| numbers(node, attribute)[0])
}

pub fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// A hundred points inside a segment.
pub fn along([a, b]: [Point; 2]) -> impl Iterator<Item = Point> {
    (1..=100).map(move |i| [0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) * f64::from(i) / 101.0))
}
