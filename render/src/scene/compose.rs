//! From a figure to a scene: set the texts, lay everything out, paint, and fit the page.

use super::{
    Palette, Scene,
    labels::MOST_SEARCHED,
    layout::{Layout, Owner, Texts},
    paint::Painter,
};
use crate::{
    Labels, Options, Warning,
    figure::{Figure, Link, Note},
    geometry::{Point, Rect},
    text::Paragraph,
};

const MARGIN: f64 = 12.0;

/// With `math`, formulas in labels are told from text.
pub(crate) fn compose(
    figure: &Figure,
    name: &dyn Fn(usize) -> String,
    options: &Options,
    math: bool,
    warnings: &mut Vec<Warning>,
) -> Scene {
    let too_many = options.labels == Labels::Auto && figure.vertex_count() > MOST_SEARCHED;
    let texts = match too_many || options.labels == Labels::None {
        true => Texts::default(),
        false => texts(figure, name, math),
    };
    let layout = Layout::roomy(figure, &texts, options);
    let left_out = match too_many {
        true => figure.vertex_count() + notes(figure).count(),
        false => layout.left_out(&texts),
    };
    let shown = || (texts.all().zip(&layout.spots)).filter_map(|(text, spot)| spot.and(Some(text)));
    let shortened = shown().filter(|text| text.shortened).count();
    let refused = shown().filter(|text| text.refused_formula).count();

    let mut scene = paint(figure, &layout, texts, options);
    let lengths = figure.edges.iter().zip(figure.lengths(&layout.points));
    let too_short = lengths
        .filter(|(edge, length)| edge[0] != edge[1] && length * scene.zoom < 1.0)
        .count();
    scene.points = layout.points;
    scene.points.truncate(figure.vertex_count());

    warnings.extend((too_short > 0).then_some(Warning::EdgesTooShort(too_short)));
    warnings.extend((left_out > 0).then_some(Warning::LabelsLeftOut(left_out)));
    warnings.extend((shortened > 0).then_some(Warning::LabelsShortened(shortened)));
    warnings.extend((refused > 0).then_some(Warning::FormulasAsText(refused)));
    scene
}

fn notes<'a>(figure: &'a Figure) -> impl Iterator<Item = (Owner, &'a Note)> {
    let edges = (figure.links.iter()).map(|(&edge, link)| (Owner::Edge(edge), link));
    let loops = (figure.loops.iter().enumerate()).map(|(i, (_, link))| (Owner::Loop(i), link));
    let of = |(owner, link): (Owner, &'a Link)| link.notes.iter().map(move |note| (owner, note));
    edges.chain(loops).flat_map(of)
}

fn texts<'a>(figure: &'a Figure, name: &dyn Fn(usize) -> String, math: bool) -> Texts<'a> {
    let own = |vertex: usize| figure.style?.vertices.get(&(vertex as u32))?.label.as_ref();
    let names = (0..figure.vertex_count()).map(|vertex| match own(vertex) {
        Some(label) => Paragraph::label(label, math),
        None => Paragraph::label(&name(vertex).into(), math),
    });
    let notes =
        notes(figure).map(|(owner, note)| (owner, note, Paragraph::label(&note.label, math)));
    Texts {
        names: names.collect(),
        notes: notes.collect(),
    }
}

/// The scene, but for its points.
fn paint(figure: &Figure, layout: &Layout, texts: Texts, options: &Options) -> Scene {
    let palette = Palette::of(options.theme);
    let painter = Painter::new(figure, layout, &palette, options.label_size);
    let body = layout.extent();
    // A legend or a caption stays readable when a large picture is shown whole.
    let font_size = options.label_size.max(body.size().x / 70.0);
    let (legends, body) = painter.legends(body, font_size);
    let (caption, content) = painter.caption(body, font_size);
    let mut layers = painter.layers(texts);
    layers.extend(legends);
    layers.push(caption);
    layers.retain(|layer| layer.shapes.len() > 0);

    let margin = MARGIN.max(options.label_size);
    let Rect { min, max } = content.grown(margin.max(content.longer_side() / 100.0));
    let view = Rect {
        min: Point::new(min.x.floor(), min.y.floor()),
        max: Point::new(max.x.ceil(), max.y.ceil()),
    };
    let bent = (0..figure.edges.len() as u32).filter(|&edge| figure.pieces_of(edge).len() > 1);
    let curve = |edge| {
        (
            edge,
            layout.routes.path(figure, &layout.points, edge, [0.0; 2]),
        )
    };
    Scene {
        view,
        zoom: (options.size).map_or(1.0, |size| f64::from(size) / view.longer_side()),
        decimals: layout.weights.decimals,
        background: (!options.transparent).then_some(palette.paper),
        layers,
        points: Vec::new(),
        curves: bent.map(curve).collect(),
        shafts: painter.shafts(),
    }
}
