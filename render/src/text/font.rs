//! The embedded font, which measures text for every format.

use std::sync::LazyLock;

use ttf_parser::Face;

pub(crate) const FAMILY: &str = "Roboto";
pub(crate) const DATA: &[u8] = include_bytes!("../../font/Roboto-Subset.ttf");

pub(crate) static FACE: LazyLock<Face<'static>> =
    LazyLock::new(|| Face::parse(DATA, 0).expect("the embedded font is valid"));

/// A viewer of SVG or TeX may pick a font that is this much wider.
const SLACK: f64 = 1.06;

/// The width of `c` in ems; a guess on the wide side where another font has to draw it.
pub(crate) fn advance(c: char) -> f64 {
    let known = FACE
        .glyph_index(c)
        .and_then(|glyph| FACE.glyph_hor_advance(glyph));
    let guess = match c {
        '\u{1F000}'..='\u{1FAFF}' => 1.25,
        '\u{590}'..='\u{6FF}' => 0.58,
        '\u{1100}'.. => 1.0,
        _ => 0.7,
    };
    let own = known.map_or(guess, |units| {
        f64::from(units) / f64::from(FACE.units_per_em())
    });
    (SLACK * own).max(width_in_tex(c))
}

/// The characters that are much wider in TeX's sans-serif font.
fn width_in_tex(c: char) -> f64 {
    match c {
        '…' => 1.35,
        '#' | '%' | '&' | '+' | '<' | '=' | '>' => 0.8,
        '"' | '*' | '/' | '\\' | '^' | '{' | '}' => 0.5,
        ' ' | '!' | '\'' | '(' | ')' | ',' | '-' | ';' => 0.3,
        _ => 0.0,
    }
}

pub(crate) fn width(text: &str) -> f64 {
    text.chars().map(advance).sum()
}
