//! The look of one vertex or one edge.

use super::{Colour, Label};

/// The outline of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// A solid dot, which never holds its label.
    Point,
    /// A circle.
    Circle,
    /// Two circles, as for an accepting state.
    DoubleCircle,
    /// A circle that widens to its label.
    Ellipse,
    /// A square that widens to its label.
    Box,
    /// A box with round corners.
    RoundedBox,
    /// A square.
    Square,
    /// A rhombus.
    Diamond,
    /// A triangle with its tip up.
    Triangle,
    /// A triangle with its tip down.
    InvertedTriangle,
    /// A box that leans to the right.
    Parallelogram,
    /// A box that is narrower at the top.
    Trapezium,
    /// Five corners.
    Pentagon,
    /// Six corners.
    Hexagon,
    /// Eight corners.
    Octagon,
    /// A star with five points.
    Star,
    /// The label alone, where it has room; otherwise a dot.
    Text,
}

/// The pattern of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dash {
    /// Unbroken.
    #[default]
    Solid,
    /// Short strokes.
    Dashed,
    /// Dots.
    Dotted,
}

/// How a vertex looks. Start from [`VertexStyle::default`], the plain dot, and set fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct VertexStyle {
    /// A shape holds its label, unless it has a `size` or the picture has no room for that.
    pub shape: Option<Shape>,
    /// The colour inside.
    pub fill: Option<Colour>,
    /// The colour of the outline.
    pub colour: Option<Colour>,
    /// A factor on the outline's width, taken between 0.3 and 8.
    pub width: Option<f64>,
    /// The pattern of the outline.
    pub dash: Dash,
    /// A factor on the diameter, taken between 0.3 and 8.
    pub size: Option<f64>,
    /// Shown in place of the vertex's name, which stays its tooltip.
    pub label: Option<Label>,
    /// The colour of the label.
    pub label_colour: Option<Colour>,
}

/// How an edge or a loop looks. Start from [`EdgeStyle::default`], the plain line, and set fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct EdgeStyle {
    /// Whether an arrowhead points at the second end.
    pub head: bool,
    /// Whether an arrowhead points at the first end.
    pub tail: bool,
    /// The colour of the line and its arrowheads.
    pub colour: Option<Colour>,
    /// A factor on the line's width, taken between 0.3 and 8.
    pub width: Option<f64>,
    /// The pattern of the line.
    pub dash: Dash,
    /// Set beside the line. An empty one means none.
    pub label: Label,
    /// The colour of the label.
    pub label_colour: Option<Colour>,
}
