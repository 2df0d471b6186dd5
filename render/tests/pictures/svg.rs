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

    /// Points along each line and path of this class.
    pub fn lines(&self, class: &str) -> Vec<Vec<Point>> {
        self.layer(class, |shape| match shape.attribute("d") {
            Some(data) => trace(data),
            None => vec![point(shape, "x1", "y1"), point(shape, "x2", "y2")],
        })
    }

    /// An attribute of the group around each shape of this class.
    pub fn inherited(&self, class: &str, attribute: &str) -> Vec<String> {
        self.layer(class, |shape| {
            let group = shape.parent().unwrap();
            group.attribute(attribute).unwrap_or("").to_owned()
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

fn trace(data: &str) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::new();
    for step in data.split(['M', 'L', 'C', 'Z']) {
        let numbers = step.split_whitespace().map(|n| n.parse().unwrap());
        match *numbers.collect::<Vec<f64>>().as_chunks().0 {
            [b, c, d] => {
                let a = points[points.len() - 1];
                points.extend((1..=16).map(|i| {
                    let (t, s) = (f64::from(i) / 16.0, f64::from(16 - i) / 16.0);
                    [0, 1].map(|k| {
                        s * s * (s * a[k] + 3.0 * t * b[k]) + t * t * (3.0 * s * c[k] + t * d[k])
                    })
                }));
            }
            ref ends => points.extend(ends),
        }
    }
    points
}

/// The cosine of the angle at each crossing of two lines. Touching at an end is none.
pub fn crossings(first: &[Point], second: &[Point]) -> Vec<f64> {
    let minus = |a: Point, b: Point| [a[0] - b[0], a[1] - b[1]];
    let cross = |u: Point, v: Point| u[0] * v[1] - u[1] * v[0];
    let splits = |s: &[Point], t: &[Point]| {
        let along = minus(s[1], s[0]);
        cross(along, minus(t[0], s[0])) * cross(along, minus(t[1], s[0])) < 0.0
    };
    let pairs = (first.windows(2)).flat_map(|s| second.windows(2).map(move |t| (s, t)));
    let crossing = pairs.filter(|(s, t)| splits(s, t) && splits(t, s));
    let cosine = |(s, t): (&[Point], &[Point])| {
        let (u, v) = (minus(s[1], s[0]), minus(t[1], t[0]));
        (u[0] * v[0] + u[1] * v[1]) / (distance(s[0], s[1]) * distance(t[0], t[1]))
    };
    crossing.map(cosine).collect()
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

/// The ink of each label, if all are digits: in common sans-serif fonts each is 0.56 by 0.72 em.
pub fn text_boxes(svg: &Svg, class: &str) -> Vec<[Point; 2]> {
    svg.layer(class, |text| {
        let size = numbers(text.parent().unwrap(), "font-size")[0];
        let ([x, y], width) = (
            point(text, "x", "y"),
            size * 0.56 * text.text().unwrap().len() as f64,
        );
        let left = match text.attribute("text-anchor") {
            Some("end") => x - width,
            Some(_) => x - width / 2.0,
            None => x,
        };
        [[left, y - size * 0.72], [left + width, y]]
    })
}
