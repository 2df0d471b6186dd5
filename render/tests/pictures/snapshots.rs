//! The text formats, byte for byte.

use insta::assert_snapshot;
use outer_rac_render::{Format, Picture, Theme};
use rac_verify::verify;

use crate::samples::{bipartite, broken, kite, options, subdivided, text, two_blocks, with};

#[test]
fn each_text_format() {
    let drawing = kite();
    let picture = Picture::new(&drawing)
        .labels(&["a&b", "50%", r"\input{x}", "<é>", "λ\n\u{7}"])
        .engine("tidy");
    for format in [Format::Svg, Format::Tikz, Format::Ipe] {
        assert_snapshot!(format.name(), text(&picture, format, &options()));
    }
    let page = text(&picture, Format::Html, &options())
        .replace(&text(&picture, Format::Svg, &options()), "[the SVG]")
        .replace(include_str!("../../page/page.js"), "[page.js]")
        .replace(include_str!("../../page/page.css"), "[page.css]");
    assert_snapshot!("html", page);
}

#[test]
fn each_kind_of_picture() {
    let (drawing, blocks, certificate) = (
        broken(),
        two_blocks(),
        subdivided(&bipartite(3, 3), &[1, 0, 20]),
    );
    let report = verify(&drawing);
    assert_snapshot!(
        "faults",
        text(
            &Picture::new(&drawing).report(&report),
            Format::Svg,
            &options()
        )
    );
    assert_snapshot!(
        "blocks",
        text(&Picture::new(&blocks).blocks(), Format::Svg, &options())
    );
    let dark = with(|o| o.theme = Theme::Dark);
    assert_snapshot!(
        "obstruction",
        text(&Picture::obstruction(&certificate), Format::Svg, &dark)
    );
}
