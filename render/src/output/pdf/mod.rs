//! PDF, through pdf-writer: one page, with text that can be selected.

mod resources;
mod text;

use pdf_writer::{
    Content, Filter, Finish, Pdf, Rect, TextStr,
    types::{LineCapStyle, LineJoinStyle},
};
use resources::{Ids, Resources, deflated};

use super::{Document, canvas::Canvas, sheet::Sheet};
use crate::{
    Error, Format, Warning,
    geometry::Point,
    path::{Path, Step},
    scene::Layer,
    style::Colour,
    text::typeset::{Glyph, Typesetter},
};

pub(super) fn write(document: &Document, warnings: &mut Vec<Warning>) -> Result<Vec<u8>, Error> {
    let sheet = Sheet::of(document, Format::Pdf)?;
    let fonts = document.fonts(warnings);
    let mut typesetter = fonts.typesetter();
    let mut page = Page {
        sheet,
        content: Content::new(),
        resources: Resources::new(&fonts),
    };
    page.content
        .set_line_cap(LineCapStyle::RoundCap)
        .set_line_join(LineJoinStyle::RoundJoin);
    if let Some(paper) = document.scene.background {
        page.fill(&Path::through(&document.scene.view.corners()), paper);
    }
    document.paint(&mut page, &mut typesetter);

    let (mut pdf, mut ids) = (Pdf::new(), Ids::default());
    let [catalog, tree, only_page, content, resources, info] = ids.take();
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids([only_page]).count(1);
    let [width, height] = sheet.size().map(|side| side.0 as f32);
    let mut entry = pdf.page(only_page);
    entry
        .parent(tree)
        .media_box(Rect::new(0.0, 0.0, width, height))
        .contents(content)
        .pair(pdf_writer::Name(b"Resources"), resources);
    entry.finish();
    pdf.stream(content, &deflated(&page.content.finish()))
        .filter(Filter::FlateDecode);
    page.resources
        .write(resources, &typesetter, &mut pdf, &mut ids)?;
    pdf.document_info(info)
        .title(TextStr(&document.title))
        .creator(TextStr(&document.creator));
    Ok(pdf.finish())
}

struct Page<'a> {
    sheet: Sheet<'a>,
    content: Content,
    resources: Resources<'a>,
}

fn channels(colour: Colour) -> [f32; 3] {
    colour.0.map(|channel| f32::from(channel) / 255.0)
}

impl Page<'_> {
    fn length(&self, length: f64) -> f32 {
        self.sheet.length(length).rounded()
    }

    fn point(&self, point: Point) -> [f32; 2] {
        self.sheet.point(point).map(|c| c.rounded())
    }

    fn set_fill(&mut self, colour: Colour) {
        let [r, g, b] = channels(colour);
        self.content.set_fill_rgb(r, g, b);
    }

    fn trace(&mut self, path: &Path) {
        for &step in &path.steps {
            match step {
                Step::Move(to) => {
                    let [x, y] = self.point(to);
                    self.content.move_to(x, y)
                }
                Step::Line(to) => {
                    let [x, y] = self.point(to);
                    self.content.line_to(x, y)
                }
                Step::Curve(points) => {
                    let [[x1, y1], [x2, y2], [x, y]] = points.map(|p| self.point(p));
                    self.content.cubic_to(x1, y1, x2, y2, x, y)
                }
                Step::Close => self.content.close_path(),
            };
        }
    }

    fn fill(&mut self, path: &Path, colour: Colour) {
        if !path.steps.is_empty() {
            self.set_fill(colour);
            self.trace(path);
            self.content.fill_nonzero();
        }
    }
}

impl Canvas for Page<'_> {
    fn paths(&mut self, layer: &Layer, paths: &mut dyn Iterator<Item = Path>) {
        if let Some(colour) = layer.fill {
            self.set_fill(colour);
        }
        if let Some(stroke) = layer.stroke {
            let [r, g, b] = channels(stroke.colour);
            let [width, phase] = [stroke.width, stroke.phase].map(|length| self.length(length));
            let dash = stroke
                .dash
                .map(|dash| dash.map(|length| self.length(length)));
            // A pattern of no length is an error in PDF.
            let dash = dash.filter(|&[_, gap]| gap > 0.0);
            self.content
                .set_stroke_rgb(r, g, b)
                .set_line_width(width)
                .set_dash_pattern(dash.into_iter().flatten(), phase);
        }
        for path in paths {
            self.trace(&path);
            match (layer.fill, layer.stroke) {
                (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
                (Some(_), None) => self.content.fill_nonzero(),
                (None, _) => self.content.stroke(),
            };
        }
    }

    fn glyphs(&mut self, glyphs: &[Glyph], colour: Colour, typesetter: &Typesetter) {
        self.line_of_text(glyphs, colour, typesetter);
    }
}
