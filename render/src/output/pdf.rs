//! PDF, through krilla: one page, with text that can be selected.

use krilla::{geom::Size, metadata::Metadata, page::PageSettings};
use krilla_svg::{SurfaceExt, SvgSettings};

use super::{Document, sheet::Sheet, tree};
use crate::{Error, Format, Warning};

pub(super) fn write(document: &Document, warnings: &mut Vec<Warning>) -> Result<Vec<u8>, Error> {
    let sheet = Sheet::of(document, Format::Pdf)?;
    let tree = tree::shaped(document, warnings)?;
    // The tree's size is rounded to pixels; a page of other proportions would skew the angles.
    let [width, height] = document
        .scene
        .pixels()
        .map(|side| sheet.length(side / document.scene.zoom).0 as f32);
    let size =
        Size::from_wh(width, height).ok_or_else(|| Error::encoding("the page has no area"))?;

    let mut pdf = krilla::Document::new();
    pdf.set_metadata(
        Metadata::new()
            .title(document.title.clone())
            .creator(document.creator.clone()),
    );
    let mut page = pdf.start_page_with(PageSettings::new(size));
    let mut surface = page.surface();
    let drawn = surface.draw_svg(&tree, size, SvgSettings::default());
    surface.finish();
    page.finish();
    drawn.ok_or_else(|| Error::encoding("the page could not be drawn"))?;
    pdf.finish()
        .map_err(|error| Error::encoding(format!("{error:?}")))
}
