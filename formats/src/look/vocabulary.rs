//! What the programs that write graphs call each part of a look.
//!
//! Names and words are compared in lower case, without `-`, `_` and spaces. `graphics.fill` is
//! `fill` in GML's list `graphics`, and the same thing in yEd's GraphML.

use super::{Dash, Shape};

pub(super) fn folded(name: &str) -> String {
    let kept = name.chars().filter(|c| !matches!(c, '-' | '_' | ' '));
    kept.map(|c| c.to_ascii_lowercase()).collect()
}

/// What an attribute may decide.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Shape,
    Rings,
    Fill,
    Stroke,
    /// An edge's line. For a node, the outline in DOT and else the fill, unless it has another.
    Colour,
    /// One of the three numbers in which Gephi gives a colour.
    Channel(u8),
    Scheme,
    Width,
    Style,
    Label,
    LabelColour,
    Direction,
    Head,
    Tail,
    /// Something that no picture shows.
    Unshown(&'static str),
}

/// A role and its names, of which the earlier wins.
pub(super) type Entry = (Role, &'static str);

pub(super) const OF_VERTICES: &[Entry] = &[
    (Role::Shape, "shape nodeshape graphics.type"),
    (Role::Rings, "peripheries"),
    (
        Role::Fill,
        "fillcolor fill fillcolour backgroundcolor graphics.fill",
    ),
    (
        Role::Stroke,
        "stroke outline bordercolor strokecolor graphics.outline",
    ),
    (Role::Colour, "color colour nodecolor"),
    (
        Role::Width,
        "penwidth strokewidth borderwidth linewidth graphics.outlinewidth",
    ),
    (Role::Style, "style borderstyle graphics.outlinestyle"),
    (
        Role::Unshown("node sizes"),
        "width height size graphics.w graphics.h",
    ),
    (Role::Unshown("second labels"), "xlabel"),
    (Role::Unshown("images"), "image shapefile graphics.image"),
];

pub(super) const OF_LINKS: &[Entry] = &[
    (
        Role::Colour,
        "color colour edgecolor linecolor stroke graphics.fill",
    ),
    (
        Role::Width,
        "penwidth width thickness linewidth strokewidth graphics.width",
    ),
    (
        Role::Style,
        "style linestyle dash dashes dashed graphics.style",
    ),
    (Role::Label, "label xlabel edgelabel labelgraphics.text"),
    (Role::Direction, "dir arrows graphics.arrow"),
    (Role::Head, "arrowhead graphics.targetarrow"),
    (Role::Tail, "arrowtail graphics.sourcearrow"),
    (
        Role::Unshown("labels at the ends of edges"),
        "headlabel taillabel",
    ),
    (
        Role::Unshown("ports"),
        "headport tailport sourceport targetport",
    ),
    (Role::Unshown("arrow sizes"), "arrowsize"),
];

pub(super) const OF_BOTH: &[Entry] = &[
    (Role::Channel(0), "r"),
    (Role::Channel(1), "g"),
    (Role::Channel(2), "b"),
    (Role::Scheme, "colorscheme"),
    (
        Role::LabelColour,
        "fontcolor textcolor labelcolor labelgraphics.color",
    ),
    (
        Role::Unshown("fonts"),
        "fontname fontsize labelgraphics.fontname labelgraphics.fontsize",
    ),
    (Role::Unshown("hyperlinks"), "url href"),
    (Role::Unshown("tooltips"), "tooltip"),
];

pub(super) const OF_GRAPHS: &[Entry] = &[
    (Role::Unshown("title"), "label"),
    (Role::Unshown("background"), "bgcolor"),
];

/// The shape that a word names, or the one most like it, and whether it is that very shape.
pub(super) fn shape(word: &str) -> Option<(Shape, bool)> {
    let same = match word {
        "point" | "dot" => Shape::Point,
        "circle" | "disc" | "o" => Shape::Circle,
        "doublecircle" => Shape::DoubleCircle,
        "ellipse" | "oval" => Shape::Ellipse,
        "box" | "rect" | "rectangle" | "record" => Shape::Box,
        "mrecord" | "roundrectangle" | "roundedrectangle" | "roundrect" | "rounded"
        | "roundedbox" | "stadium" => Shape::RoundedBox,
        "square" | "s" => Shape::Square,
        "diamond" | "rhombus" | "d" => Shape::Diamond,
        "triangle" | "^" => Shape::Triangle,
        "invtriangle" | "triangledown" | "triangle2" | "v" => Shape::InvertedTriangle,
        "parallelogram" | "rhomboid" => Shape::Parallelogram,
        "trapezium" | "trapezoid" => Shape::Trapezium,
        "pentagon" => Shape::Pentagon,
        "hexagon" => Shape::Hexagon,
        "octagon" => Shape::Octagon,
        "star" | "*" => Shape::Star,
        "plaintext" | "plain" | "none" | "text" => Shape::Text,
        _ => return similar_shape(word).map(|shape| (shape, false)),
    };
    Some((same, true))
}

fn similar_shape(word: &str) -> Option<Shape> {
    Some(match word {
        "mcircle" | "sphere" => Shape::Circle,
        "egg" => Shape::Ellipse,
        "box3d" | "rectangle3d" | "component" | "note" | "tab" | "folder" | "polygon" => Shape::Box,
        "cylinder" | "barrel" | "database" => Shape::RoundedBox,
        "msquare" => Shape::Square,
        "mdiamond" => Shape::Diamond,
        "vee" => Shape::InvertedTriangle,
        "parallelogram2" => Shape::Parallelogram,
        "invtrapezium" | "trapezoid2" => Shape::Trapezium,
        "house" | "invhouse" => Shape::Pentagon,
        "septagon" | "heptagon" | "doubleoctagon" | "tripleoctagon" => Shape::Octagon,
        "star5" | "star6" | "star8" => Shape::Star,
        "underline" => Shape::Text,
        _ => return None,
    })
}

pub(super) fn dash(word: &str) -> Option<Dash> {
    Some(match word {
        "solid" | "line" | "false" => Dash::Solid,
        "dashed" | "dash" | "longdash" | "dashdot" | "dasheddotted" | "true" => Dash::Dashed,
        // An invisible edge is an edge of the drawing, so it is shown, though faintly.
        "dotted" | "dot" | "invis" | "invisible" => Dash::Dotted,
        _ => return None,
    })
}

/// Whether the tail and the head have an arrowhead.
pub(super) fn arrows(word: &str) -> Option<[bool; 2]> {
    Some(match word {
        "forward" | "last" | "to" => [false, true],
        "back" | "first" | "from" => [true, false],
        "both" | "to,from" | "from,to" => [true, true],
        "none" => [false, false],
        _ => return None,
    })
}

/// Whether an end has an arrowhead, and whether a plain one does it justice. Cytoscape's GML
/// numbers them.
pub(super) fn arrowhead(word: &str) -> (bool, bool) {
    match word {
        "none" | "0" => (false, true),
        "normal" | "standard" | "delta" | "vee" | "triangle" | "3" | "6" => (true, true),
        _ => (true, false),
    }
}
