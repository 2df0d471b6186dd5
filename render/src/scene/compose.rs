//! From a figure to a scene: choose the scale, place the labels, paint, and fit the page.

use super::{
    Anchor, Palette, Scene,
    labels::{MOST_SEARCHED, Placer, Spot},
    layers::{Painter, RING_RADIUS, radius},
    marks::{Mark, right_angle_marks},
    scale::{Scale, Weights},
};
use crate::{
    Labels, Options, Warning,
    figure::Figure,
    geometry::{Point, Rect, Segment},
    text::Paragraph,
};

const MARGIN: f64 = 12.0;
/// The narrowest and the widest caption, in ems.
const CAPTION_WIDTH: [f64; 2] = [30.0, 60.0];
/// Factors on the scale that are tried while labels are cramped, up to this many vertices.
const GROWTH: [f64; 6] = [1.2, 1.45, 1.75, 2.1, 2.6, 3.3];
const MOST_GROWN: usize = 1_500;

pub(crate) fn compose(
    figure: &Figure,
    name: &dyn Fn(usize) -> String,
    options: &Options,
    warnings: &mut Vec<Warning>,
) -> Scene {
    let n = figure.points.len();
    let too_many = options.labels == Labels::Auto && n > MOST_SEARCHED;
    let shown = if too_many || options.labels == Labels::None {
        0
    } else {
        n
    };
    let labels: Vec<Paragraph> = (0..shown).map(|v| Paragraph::label(&name(v))).collect();

    let layout = Layout::roomy(figure, &labels, options);
    let left_out = if too_many {
        n
    } else {
        layout.left_out(&labels)
    };
    let shortened = labels
        .iter()
        .zip(&layout.spots)
        .filter(|(label, spot)| label.shortened && spot.is_some())
        .count();
    let scene = layout.paint(figure, labels, options);

    let length = |&[a, b]: &[u32; 2]| scene.points[a as usize].distance(scene.points[b as usize]);
    let too_short = figure
        .edges
        .iter()
        .filter(|edge| edge[0] != edge[1] && length(edge) * scene.zoom < 1.0)
        .count();
    warnings.extend((too_short > 0).then_some(Warning::EdgesTooShort(too_short)));
    warnings.extend((left_out > 0).then_some(Warning::LabelsLeftOut(left_out)));
    warnings.extend((shortened > 0).then_some(Warning::LabelsShortened(shortened)));
    scene
}

/// The figure at one scale.
struct Layout {
    points: Vec<Point>,
    weights: Weights,
    marks: Vec<Mark>,
    spots: Vec<Option<Spot>>,
}

impl Layout {
    /// The smallest layout past which growing does little for the labels.
    fn roomy(figure: &Figure, labels: &[Paragraph], options: &Options) -> Self {
        let scale = Scale::of(figure, options.size);
        let mut best = Self::at(scale.wanted, figure, labels, options);
        if labels.len() > MOST_GROWN {
            return best;
        }
        // Doubling the size has to be worth the room of a tenth of the labels.
        let price = |growth: f64| (growth - 1.0) * labels.len() as f64 / 10.0;
        let mut least = best.cramped(labels);
        for growth in GROWTH {
            if least <= price(growth) || scale.wanted * growth > scale.most {
                break;
            }
            let larger = Self::at(scale.wanted * growth, figure, labels, options);
            let cost = larger.cramped(labels) + price(growth);
            if cost < least {
                (best, least) = (larger, cost);
            }
        }
        best
    }

    fn at(scale: f64, figure: &Figure, labels: &[Paragraph], options: &Options) -> Self {
        let corner = Rect::around(figure.points.iter().copied()).min;
        let points: Vec<Point> = figure
            .points
            .iter()
            .map(|&p| (p - corner) * scale)
            .collect();
        let weights = Weights::of(figure, &points);
        let marks = if options.marks {
            right_angle_marks(figure, &points)
        } else {
            Vec::new()
        };
        let mut spots = Vec::new();
        if !labels.is_empty() {
            let roles = figure.vertex_roles.iter().zip(&weights.vertex);
            let radii: Vec<f64> = roles.map(|(&role, &weight)| radius(role, weight)).collect();
            let squares = marks.iter().map(|mark| [mark.corners[0], mark.corners[2]]);
            let centres = figure
                .wrong_angles
                .iter()
                .map(|&edges| figure.crossing_point(&points, edges));
            let rings = centres.map(|centre| Rect::around([centre]).grown(RING_RADIUS).corners());
            let diagonals: Vec<Segment> = squares
                .chain(rings.flat_map(|[a, b, c, d]| [[a, c], [b, d]]))
                .collect();
            let force = options.labels == Labels::All;
            spots = Placer {
                figure,
                points: &points,
                radii: &radii,
                labels,
                font_size: options.label_size,
                force,
            }
            .place(&diagonals);
        }
        Self {
            points,
            weights,
            marks,
            spots,
        }
    }

    fn left_out(&self, labels: &[Paragraph]) -> usize {
        labels
            .iter()
            .zip(&self.spots)
            .filter(|(label, spot)| !label.lines.is_empty() && spot.is_none())
            .count()
    }

    fn cramped(&self, labels: &[Paragraph]) -> f64 {
        let trouble = |spot: &Spot| match spot.clash {
            clash if clash.hidden => 10.0,
            clash if clash.edge => 3.0,
            _ => f64::from(spot.leader.is_some()),
        };
        10.0 * self.left_out(labels) as f64 + self.spots.iter().flatten().map(trouble).sum::<f64>()
    }

    fn paint(self, figure: &Figure, labels: Vec<Paragraph>, options: &Options) -> Scene {
        let Self {
            points,
            weights,
            marks,
            spots,
        } = self;
        let palette = Palette::of(options.theme);
        let painter = Painter {
            figure,
            points: &points,
            weights: &weights,
            palette: &palette,
        };
        let drawn = Rect::around(points.iter().copied()).grown(RING_RADIUS / 2.0);
        let body = spots
            .iter()
            .flatten()
            .map(|spot| spot.area)
            .fold(drawn, Rect::union);
        // A caption stays readable when a large picture is shown whole.
        let caption_size = options.label_size.max(body.size().x / 70.0);
        let caption = caption_under(body, &figure.caption, caption_size);
        let content = caption
            .iter()
            .map(|(_, area)| *area)
            .fold(body, Rect::union);

        let mut layers = painter.outlines();
        layers.extend(painter.marks(marks));
        layers.extend(painter.edges());
        let [leaders, patches, labels] = painter.labels(labels, &spots, options.label_size);
        layers.extend([leaders, patches, painter.fault_rings()]);
        layers.extend(painter.vertices());
        layers.extend([
            labels,
            painter.text(
                "caption",
                caption_size,
                caption
                    .into_iter()
                    .map(|(text, area)| (text, area, Anchor::Start, None)),
            ),
        ]);
        layers.retain(|layer| layer.shapes.len() > 0);

        let Rect { min, max } = content.grown(
            MARGIN
                .max(options.label_size)
                .max(content.longer_side() / 100.0),
        );
        let view = Rect {
            min: Point::new(min.x.floor(), min.y.floor()),
            max: Point::new(max.x.ceil(), max.y.ceil()),
        };
        Scene {
            view,
            zoom: options
                .size
                .map_or(1.0, |size| f64::from(size) / view.longer_side()),
            decimals: weights.decimals,
            background: (!options.transparent).then_some(palette.paper),
            layers,
            points,
        }
    }
}

/// The paragraphs flush left in a column that is centred under `body`.
fn caption_under(body: Rect, caption: &[String], font_size: f64) -> Vec<(Paragraph, Rect)> {
    let ems = (body.size().x / font_size).clamp(CAPTION_WIDTH[0], CAPTION_WIDTH[1]);
    let paragraphs: Vec<Paragraph> = caption
        .iter()
        .map(|text| Paragraph::caption(text, ems))
        .collect();
    let width = paragraphs
        .iter()
        .map(|p| p.size(font_size).x)
        .fold(0.0, f64::max);
    let mut min = Point::new(body.centre().x - width / 2.0, body.max.y + 1.5 * font_size);
    let stack = paragraphs.into_iter().map(|paragraph| {
        let area = Rect {
            min,
            max: min + paragraph.size(font_size),
        };
        min.y = area.max.y + 0.55 * font_size;
        (paragraph, area)
    });
    stack.collect()
}
