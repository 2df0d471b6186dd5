//! One writer for each format.

#[cfg(any(feature = "png", feature = "pdf"))]
mod canvas;
mod html;
mod ipe;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "png")]
mod png;
#[cfg(feature = "png")]
mod raster;
mod sheet;
mod svg;
mod tex;
mod tikz;

use std::fmt;

use crate::{Error, Format, Options, Warning, figure::Figure, scene::Scene, style::Colour};

/// A scene and what its file says about it.
pub(crate) struct Document<'a> {
    pub scene: &'a Scene,
    pub figure: &'a Figure<'a>,
    /// The full, printable name of a vertex of the figure.
    pub name: &'a dyn Fn(usize) -> String,
    /// One printable line.
    pub title: String,
    /// One printable line that names the program and the engine.
    pub creator: String,
    pub options: &'a Options,
}

impl Document<'_> {
    pub fn write(&self, format: Format, warnings: &mut Vec<Warning>) -> Result<Vec<u8>, Error> {
        match format {
            Format::Svg => Ok(svg::write(self, svg::Use::File).into()),
            Format::Html => Ok(html::write(self).into()),
            Format::Tikz => tikz::write(self, warnings).map(Into::into),
            Format::Ipe => ipe::write(self, warnings).map(Into::into),
            #[cfg(feature = "png")]
            Format::Png => png::write(self, warnings),
            #[cfg(feature = "pdf")]
            Format::Pdf => pdf::write(self, warnings),
            #[cfg(not(all(feature = "png", feature = "pdf")))]
            _ => Err(Error::Disabled(format)),
        }
    }

    /// Refuses a picture whose longer side is over `largest` pixels.
    fn require_size(&self, format: Format, largest: u32) -> Result<(), Error> {
        let [width, height] = self.scene.pixels().map(|side| side as u64);
        if width.max(height) > u64::from(largest) {
            return Err(Error::TooLarge {
                format,
                width,
                height,
                largest,
            });
        }
        Ok(())
    }
}

/// For XML and HTML, in text and in attributes alike.
fn escape_markup(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// A number with at most so many decimals and no needless zeros. It is printed through an
/// integer, which is several times faster than `{:.2}`.
#[derive(Clone, Copy)]
struct Fixed(f64, usize);

impl Fixed {
    /// For a writer that prints the fewest digits that give a float back.
    #[cfg(feature = "pdf")]
    fn rounded(self) -> f32 {
        let unit = 10_u64.pow(self.1 as u32) as f64;
        ((self.0 * unit).round() / unit) as f32
    }
}

impl fmt::Display for Fixed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value, mut decimals) = *self;
        let mut unit = 10_u64.pow(decimals as u32);
        let mut scaled = (value.abs() * unit as f64).round() as u64;
        while decimals > 0 && scaled.is_multiple_of(10) {
            (scaled, unit, decimals) = (scaled / 10, unit / 10, decimals - 1);
        }
        let sign = if value < 0.0 && scaled > 0 { "-" } else { "" };
        match decimals {
            0 => write!(f, "{sign}{scaled}"),
            _ => write!(f, "{sign}{}.{:0decimals$}", scaled / unit, scaled % unit),
        }
    }
}

fn css(Colour([r, g, b]): Colour) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

#[cfg(test)]
mod tests {
    use super::Fixed;

    #[test]
    fn numbers_are_short() {
        let printed = [1.0, -0.001, -0.05, 12.5, 9.999, 100.0].map(|x| Fixed(x, 2).to_string());
        assert_eq!(printed, ["1", "0", "-0.05", "12.5", "10", "100"]);
    }
}
