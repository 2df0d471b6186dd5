//! The values of `--from` and `--to`.

use clap::builder::{PossibleValue, TypedValueParser};
use outer_rac::{DataFormat as Format, PictureFormat, Target};

use super::choice::choice;

pub fn inputs() -> impl TypedValueParser<Value = Format> {
    choice(Format::ALL.iter().map(|&f| (names(f), f)).collect())
}

pub fn pictures() -> impl TypedValueParser<Value = Target> {
    targets(|_| false)
}

pub fn drawings() -> impl TypedValueParser<Value = Target> {
    targets(|format| Target::Data(format).holds_positions())
}

pub fn all() -> impl TypedValueParser<Value = Target> {
    targets(|format| format.holds_drawings() || format.holds_graphs())
}

/// The picture formats, and the others that are `wanted`.
fn targets(wanted: fn(Format) -> bool) -> impl TypedValueParser<Value = Target> {
    let pictures = PictureFormat::ALL.iter().map(|&format| {
        let aliases = (format == PictureFormat::Tikz).then_some("tex");
        let names = PossibleValue::new(format.name()).aliases(aliases);
        (names, Target::Picture(format))
    });
    let data = Format::ALL.iter().filter(|&&format| wanted(format));
    let data = data.map(|&format| (names(format), Target::Data(format)));
    choice(pictures.chain(data).collect())
}

fn names(format: Format) -> PossibleValue {
    PossibleValue::new(format.name()).aliases(&format.names()[1..])
}
