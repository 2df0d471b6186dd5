//! Colours as CSS and Graphviz spell them.

use std::str::FromStr;

/// A colour in sRGB: red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Colour(pub [u8; 3]);

/// The X11 colours that have four shades, as `red1` to `red4` do: a name and its shades a line.
const SHADES: &str = include_str!("x11_shades.txt");

/// The X11 names that CSS lacks.
const X11_ONLY: [(&str, u32); 4] = [
    ("lightgoldenrod", 0xeedd82),
    ("lightslateblue", 0x8470ff),
    ("navyblue", 0x000080),
    ("violetred", 0xd02090),
];

/// The names to which Graphviz and CSS give different colours, with Graphviz's.
const CONTESTED: [(&str, u32); 5] = [
    ("gray", 0xc0c0c0),
    ("grey", 0xc0c0c0),
    ("green", 0x00ff00),
    ("maroon", 0xb03060),
    ("purple", 0xa020f0),
];

/// Text that names no colour.
pub(super) struct Unknown;

impl Colour {
    /// The colour that `text` names, or `None` for a transparent one. Other opacities are
    /// ignored. `prefers_x11` settles the contested names.
    pub(super) fn parse(text: &str, prefers_x11: bool) -> Result<Option<Self>, Unknown> {
        let text = text.trim().to_ascii_lowercase();
        let (text, prefers_x11) = match text.strip_prefix('/').map(|rest| rest.split_once('/')) {
            Some(Some((scheme @ ("x11" | "svg" | ""), name))) => (name, scheme != "svg"),
            Some(None) => (&text[1..], prefers_x11),
            _ => (&*text, prefers_x11),
        };
        let name = text.replace(' ', "");
        if matches!(&*name, "none" | "invis" | "") {
            return Ok(None);
        }
        let contested = CONTESTED.iter().filter(|_| prefers_x11);
        if let Some(known) = contested.chain(&X11_ONLY).find(|known| known.0 == name) {
            return Ok(Some(Self::packed(known.1)));
        }
        let css = svgtypes::Color::from_str;
        match css(text).or_else(|_| css(&name)) {
            Ok(colour) if colour.alpha == 0 => Ok(None),
            Ok(colour) => Ok(Some(Self([colour.red, colour.green, colour.blue]))),
            Err(_) => shade(&name).or_else(|| hsv(text)).map(Some).ok_or(Unknown),
        }
    }

    fn packed(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self([red, green, blue])
    }
}

/// A name with a number: `gray0` to `gray100`, or one of the [`SHADES`].
fn shade(name: &str) -> Option<Colour> {
    let (stem, number) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let number: u8 = number.parse().ok()?;
    if matches!(stem, "gray" | "grey") {
        // X11 rounds these two halves down, and the others up.
        let half = if matches!(number, 50 | 90) { 49 } else { 50 };
        let level = u8::try_from((u32::from(number) * 255 + half) / 100).ok()?;
        return Some(Colour([level; 3]));
    }
    let mut lines = SHADES.lines().filter_map(|line| line.split_once(' '));
    let shades = lines.find(|line| line.0 == stem)?.1;
    let hex = shades.split(' ').nth(usize::from(number.checked_sub(1)?))?;
    u32::from_str_radix(hex, 16).ok().map(Colour::packed)
}

/// Graphviz's hue, saturation and value, each from 0 to 1.
fn hsv(text: &str) -> Option<Colour> {
    let parts = text.split([',', ' ']).filter(|part| !part.is_empty());
    let fraction = |part: &str| part.parse().ok().filter(|x| (0.0..=1.0).contains(x));
    let parts: Vec<f64> = parts.map(fraction).collect::<Option<_>>()?;
    let (&[hue, saturation, value] | &[hue, saturation, value, _]) = &parts[..] else {
        return None;
    };
    Some(Colour([5.0, 3.0, 1.0].map(|start: f64| {
        let sector = (start + hue * 6.0) % 6.0;
        let drained = sector.min(4.0 - sector).clamp(0.0, 1.0);
        (value * (1.0 - saturation * drained) * 255.0) as u8
    })))
}
