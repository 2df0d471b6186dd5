//! Drawings and labels that several tests use.

use outer_rac_render::{
    Colour, ColourScale, Dash, EdgeStyle, Format, Label, Options, Part, Picture, Script, Shape,
    Style, VertexStyle,
};
use rac_verify::{Certificate, Drawing, Reason};

/// Labels that mean something else in XML, HTML, JavaScript or TeX, or that few fonts have.
pub const AWKWARD: [&str; 20] = [
    "<script>alert(1)</script>",
    "a&b &amp; ]]>",
    "50%",
    r"\input{x}",
    "x_1^2 $y$ #3 ~",
    "bell\u{7} nul\0",
    "東京タワー",
    "</script><!--",
    r#""quoted" 'too'"#,
    r"}\end{document}",
    "a--b ?` |c|",
    "Łódź Ærø naïve",
    "Ελλάδα Москва",
    "two\nlines",
    "^^M \\ [x];",
    "שלום",
    "\u{202E}\u{FFFF}\u{10FFFD}",
    "e\u{301} 🙂",
    "a label that is long enough to be set on three lines of text",
    "K₃,₃ − ð",
];

/// Options whose output does not depend on the machine.
pub fn options() -> Options {
    with(|_| {})
}

pub fn with(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    options.system_fonts = false;
    change(&mut options);
    options
}

pub fn text(picture: &Picture, format: Format, options: &Options) -> String {
    String::from_utf8(picture.render(format, options).unwrap().bytes).unwrap()
}

pub fn vertex(change: impl FnOnce(&mut VertexStyle)) -> VertexStyle {
    let mut look = VertexStyle::default();
    change(&mut look);
    look
}

pub fn edge(change: impl FnOnce(&mut EdgeStyle)) -> EdgeStyle {
    let mut look = EdgeStyle::default();
    change(&mut look);
    look
}

pub fn arrow(label: &str) -> EdgeStyle {
    edge(|look| (look.head, look.label) = (true, label.into()))
}

/// Some of everything, for `bent_k5`.
pub fn motley() -> Style {
    let (mut style, mut label) = (Style::default(), Label::from("q"));
    label.push("λ7", Script::Sub);
    let scale = ColourScale::new(Part::Vertices, ["0.5", "2.5"]);
    let shapes = [
        Shape::DoubleCircle,
        Shape::RoundedBox,
        Shape::Diamond,
        Shape::Ellipse,
    ];
    for (v, shape) in (0..).zip(shapes) {
        let fill = scale.colour(&v.to_string());
        style.set_vertex(
            v,
            vertex(|look| (look.shape, look.fill) = (Some(shape), fill)),
        );
    }
    style.set_vertex(4, vertex(|look| look.label = Some(label)));
    for (ends, label) in [
        ([0, 4], r"\relax"),
        ([4, 0], "$y_1$"),
        ([4, 4], "again"),
        ([1, 2], "שלום!"),
    ] {
        style.add_edge(ends, arrow(label));
    }
    for colour in [[200, 0, 0], [0, 120, 0]].map(Colour) {
        style.add_edge(
            [1, 3],
            edge(|look| (look.colour, look.dash) = (Some(colour), Dash::Dashed)),
        );
    }
    style.add_legend(scale.legend("load"));
    style
}

/// Vertex 0 with its leaves evenly round it.
pub fn star(leaves: u32) -> Drawing {
    let points = [[0, 0]].into_iter().chain(circle(leaves));
    Drawing::new(points, (1..=leaves).map(|leaf| [0, leaf]).collect()).unwrap()
}

fn circle(n: u32) -> impl Iterator<Item = [i64; 2]> {
    let angles = (0..n).map(move |v| std::f64::consts::TAU * f64::from(v) / f64::from(n));
    angles.map(|angle| [angle.cos(), angle.sin()].map(|c| (1e3 * c).round() as i64))
}

/// A K4 with a right-angle crossing at oblique slopes, and a pendant vertex.
pub fn kite() -> Drawing {
    let points = [[-4, -2], [1, -2], [2, 1], [-2, 4], [7, 3]];
    Drawing::new(
        points,
        vec![[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3], [2, 4]],
    )
    .unwrap()
}

/// `k` squares with their diagonals in a row: 2k + 2 vertices.
pub fn k4_chain(k: u32) -> Drawing {
    let points = (0..=k).flat_map(|x| [[x, 0], [x, 1]]);
    let square =
        |v: u32| [[0, 2], [1, 3], [2, 3], [0, 3], [1, 2]].map(|edge| edge.map(|end| v + end));
    let edges = (0..k).flat_map(|i| square(2 * i)).chain([[0, 1]]);
    Drawing::new(points, edges.collect()).unwrap()
}

/// A cycle with a vertex for each of `AWKWARD`.
pub fn ring() -> Drawing {
    let n = AWKWARD.len() as u32;
    Drawing::new(circle(n), (0..n).map(|v| [v, (v + 1) % n]).collect()).unwrap()
}

/// One oblique crossing, a vertex inside a triangle, and a vertex inside an edge.
pub fn broken() -> Drawing {
    let points = [
        [0, 0],
        [6, 0],
        [6, 3],
        [0, 3],
        [11, 0],
        [8, 1],
        [3, 3],
        [3, 5],
    ];
    let edges = vec![
        [0, 1],
        [1, 2],
        [2, 3],
        [0, 2],
        [1, 3],
        [1, 4],
        [2, 4],
        [1, 5],
        [6, 7],
    ];
    Drawing::new(points, edges).unwrap()
}

/// Two blocks: a grid of four crossings, and one crossing with vertex 12 deep in a corner of it.
pub fn two_blocks() -> Drawing {
    let grid = [
        [0, 2],
        [6, 2],
        [0, 4],
        [6, 4],
        [2, 0],
        [2, 6],
        [4, 0],
        [4, 6],
    ];
    let cross = [[8, 0], [16, 8], [8, 8], [16, 0], [12, 5]];
    let crossed = (0..6).map(|i| [2 * i, 2 * i + 1]);
    let edges = crossed.chain([[0, 4], [4, 6], [1, 8], [3, 10], [10, 12]]);
    Drawing::new(grid.into_iter().chain(cross), edges.collect()).unwrap()
}

/// K5 on a row of vertices, with each edge that skips one in a bracket above the row.
pub fn bent_k5() -> Drawing {
    let edges = complete(5);
    let brackets = (0..).zip(&edges).map(|(i, &[a, b])| {
        let [a, b] = [a, b].map(|end| 40 * i64::from(end));
        let (inset, height) = (20 - (b - a) / 10, (b - a) / 3 + 2 * i);
        let corners = [
            [a + inset, 12],
            [a + inset, height],
            [b - inset, height],
            [b - inset, 12],
        ];
        if b - a > 40 {
            corners.to_vec()
        } else {
            Vec::new()
        }
    });
    let row = Drawing::new((0..5).map(|v| [40 * v, 0]), edges.clone());
    row.unwrap().with_bends(brackets).unwrap()
}

pub fn complete(n: u32) -> Vec<[u32; 2]> {
    (0..n).flat_map(|a| (0..a).map(move |b| [b, a])).collect()
}

pub fn bipartite(left: u32, right: u32) -> Vec<[u32; 2]> {
    (0..left)
        .flat_map(|a| (left..left + right).map(move |b| [a, b]))
        .collect()
}

/// The edges as paths, the first few with so many inner vertices, numbered from 100.
pub fn subdivided(edges: &[[u32; 2]], inner: &[u32]) -> Certificate {
    let (mut next, mut all) = (100, Vec::new());
    for (i, &[from, to]) in edges.iter().enumerate() {
        let end = next + inner.get(i).unwrap_or(&0);
        let path: Vec<u32> = [from].into_iter().chain(next..end).chain([to]).collect();
        all.extend(path.windows(2).map(|pair| [pair[0], pair[1]]));
        next = end;
    }
    Certificate::new(Reason::Nonplanar, all)
}

pub fn one_edge() -> Drawing {
    Drawing::new([[0, 0], [1, 0]], vec![[0, 1]]).unwrap()
}
