//! Finds two names that are probably one. An edge list declares no vertices, so nothing else
//! would show that a vertex has been split in two.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{error::quoted, model::Builder};

/// A note on the first such pair.
pub(super) fn note(builder: &Builder<'_>) -> Option<String> {
    (0..builder.vertex_count() as u32).find_map(|vertex| {
        let name = builder.id(vertex);
        let (usual, difference) = usual_spelling(name)?;
        builder.find(&usual)?;
        Some(format!(
            "{} and {} differ only in {difference}, but were read as two vertices",
            quoted(&usual),
            quoted(name)
        ))
    })
}

fn usual_spelling(name: &str) -> Option<(Cow<'_, str>, &'static str)> {
    // Data frames write a column of integers this way once it has had a gap.
    if let Some(whole) = name.strip_suffix(".0")
        && whole.bytes().all(|byte| byte.is_ascii_digit())
    {
        return Some((whole.into(), "the decimal point"));
    }
    (!name.is_ascii() && !is_nfc(name)).then(|| (name.nfc().collect(), "how accents are encoded"))
}
