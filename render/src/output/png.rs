//! PNG.

use tiny_skia::Pixmap;

use super::{Document, raster::Raster};
use crate::{Error, Format, Warning};

/// Four bytes each, and as many again while they are encoded.
const MOST_PIXELS: f64 = 100e6;
/// Without a size, a picture is drawn at twice its own so that it stays sharp, as far as this allows.
const MOST_PIXELS_UNASKED: f64 = 25e6;
const LONGEST_SIDE: f64 = 32_767.0;

pub(super) fn write(document: &Document, warnings: &mut Vec<Warning>) -> Result<Vec<u8>, Error> {
    let view = document.scene.view;
    let side_with =
        |pixels: f64| view.longer_side() * (pixels / (view.size().x * view.size().y)).sqrt();
    let density = match document.options.size {
        Some(_) => {
            document.require_size(Format::Png, side_with(MOST_PIXELS).min(LONGEST_SIDE) as u32)?;
            1.0
        }
        None => (side_with(MOST_PIXELS_UNASKED).min(LONGEST_SIDE) / view.longer_side()).min(2.0),
    };
    let scene = document.scene;
    let size = scene.pixels().map(|side| (side * density).max(1.0) as u32);
    let mut raster = Raster::new(size, view.centre(), scene.zoom * density, scene.background)
        .ok_or_else(|| Error::encoding("the image has no area"))?;
    document.paint(&mut raster, &mut document.fonts(warnings).typesetter());
    encode(raster.pixmap, density, document).map_err(Error::encoding)
}

fn encode(
    pixmap: Pixmap,
    density: f64,
    document: &Document,
) -> Result<Vec<u8>, png::EncodingError> {
    const PIXELS_A_METRE: f64 = 96.0 / 0.0254;
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
    encoder.set_color(png::ColorType::Rgba);
    let resolution = (PIXELS_A_METRE * density).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: resolution,
        yppu: resolution,
        unit: png::Unit::Meter,
    }));
    encoder.add_itxt_chunk("Title".into(), document.title.clone())?;
    encoder.add_itxt_chunk("Software".into(), document.creator.clone())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixmap.take_demultiplied())?;
    writer.finish()?;
    Ok(bytes)
}
