//! The look of one vertex or one link.

use super::Colour;

/// The outline of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// A dot.
    Point,
    /// A circle.
    Circle,
    /// One circle inside another.
    DoubleCircle,
    /// An ellipse.
    Ellipse,
    /// A rectangle.
    Box,
    /// A rectangle with round corners.
    RoundedBox,
    /// A square.
    Square,
    /// A rhombus.
    Diamond,
    /// A triangle that points up.
    Triangle,
    /// A triangle that points down.
    InvertedTriangle,
    /// A parallelogram.
    Parallelogram,
    /// A trapezium.
    Trapezium,
    /// A pentagon.
    Pentagon,
    /// A hexagon.
    Hexagon,
    /// An octagon.
    Octagon,
    /// A star.
    Star,
    /// No outline: the label alone.
    Text,
}

/// The pattern of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dash {
    /// Unbroken.
    #[default]
    Solid,
    /// Dashes.
    Dashed,
    /// Dots.
    Dotted,
}

/// Where a stretch of a label stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Script {
    /// On the baseline.
    #[default]
    Normal,
    /// As a subscript.
    Sub,
    /// As a superscript.
    Super,
}

/// Stretches of plain text, none of them empty.
pub type Label = Vec<(String, Script)>;

/// How a vertex looks. `None` leaves the choice to the picture.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct VertexLook {
    /// The shape.
    pub shape: Option<Shape>,
    /// The colour inside.
    pub fill: Option<Colour>,
    /// The colour of the outline.
    pub colour: Option<Colour>,
    /// The width of the outline, where 1 is the usual one. It is positive and finite.
    pub width: Option<f64>,
    /// The pattern of the outline.
    pub dash: Dash,
    /// The label, if it has scripts, which [`Graph::label`](crate::Graph::label) cannot show.
    pub label: Option<Label>,
    /// The colour of the label.
    pub label_colour: Option<Colour>,
}

/// How a link looks. `None` leaves the choice to the picture.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct LinkLook {
    /// The link's index among [`Graph::links`](crate::Graph::links).
    pub link: u32,
    /// The source and the target.
    pub ends: [u32; 2],
    /// Whether an arrowhead points at the target.
    pub head: bool,
    /// Whether an arrowhead points at the source.
    pub tail: bool,
    /// The colour of the line.
    pub colour: Option<Colour>,
    /// The width of the line, where 1 is the usual one. It is positive and finite.
    pub width: Option<f64>,
    /// The pattern of the line.
    pub dash: Dash,
    /// The label, which may be empty.
    pub label: Label,
    /// The colour of the label.
    pub label_colour: Option<Colour>,
}
