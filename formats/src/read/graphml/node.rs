//! What a GraphML node says of itself, through `<data>` or yEd's graphics.

use super::xml::Tag;
use crate::{
    error::Result,
    model::{Builder, Exact},
    spelling::{self, ID_KEY, LABEL_KEY},
};

/// A piece of text that matters. The labels run from the most to the least preferred.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    TrueLabel,
    ShownLabel,
    Label,
    Name,
    TrueId,
    X,
    Y,
}

impl Field {
    /// The field that a key of this name fills.
    pub fn of_key(name: &str) -> Option<Self> {
        let fields = [
            (LABEL_KEY, Self::TrueLabel),
            ("label", Self::Label),
            ("name", Self::Name),
            (ID_KEY, Self::TrueId),
            ("x", Self::X),
            ("y", Self::Y),
        ];
        let field = fields
            .iter()
            .find(|known| known.0.eq_ignore_ascii_case(name));
        field.map(|known| known.1)
    }
}

/// A node's fields, each with its offset; or the defaults for all nodes.
#[derive(Clone, Default)]
pub(super) struct Fields {
    values: [Option<(String, usize)>; 7],
    /// The centre of the node's box in yEd.
    centre: Option<[Exact; 2]>,
}

impl Fields {
    /// Keeps the first value of each field.
    pub fn set(&mut self, field: Field, text: String, at: usize) {
        if field != Field::ShownLabel || !text.trim().is_empty() {
            self.values[field as usize].get_or_insert((text, at));
        }
    }

    pub fn bytes(&self) -> usize {
        self.values
            .iter()
            .flatten()
            .map(|value| value.0.len())
            .sum()
    }

    /// Reads a box, which yEd gives by its top left corner, with y pointing down.
    pub fn set_box(&mut self, tag: &Tag<'_>, names: [&str; 4]) -> Result<()> {
        if let (None, [Some(x), Some(y), width, height]) = (&self.centre, tag.attributes(names)?) {
            let exact = |text: &str| Exact::parse(text, tag.at);
            let x = exact(&x)?.centre(exact(width.as_deref().unwrap_or("0"))?);
            let y = exact(&y)?.centre(exact(height.as_deref().unwrap_or("0"))?);
            self.centre = Some([x, y.negated()]);
        }
        Ok(())
    }

    pub fn apply(
        self,
        defaults: &Self,
        builder: &mut Builder<'_>,
        vertex: u32,
        at: usize,
    ) -> Result<()> {
        let own = |field: Field| self.values[field as usize].as_ref();
        let get = |field: Field| own(field).or(defaults.values[field as usize].as_ref());
        let labels = [Field::ShownLabel, Field::Label, Field::Name];
        let default_label = || {
            labels
                .into_iter()
                .find_map(get)
                .filter(|label| !label.0.is_empty())
        };
        if let Some((label, _)) = own(Field::TrueLabel) {
            builder.label(vertex, &spelling::unescape(label));
        } else if let Some((label, _)) = labels.into_iter().find_map(own).or_else(default_label) {
            builder.label(vertex, label);
        }
        if let Some((id, _)) = own(Field::TrueId) {
            builder.restore_id(vertex, spelling::unescape(id));
        }
        let point = match (self.centre.clone(), get(Field::X), get(Field::Y)) {
            _ if !builder.wants_positions() => return Ok(()),
            (Some(centre), ..) => centre,
            (_, Some(x), Some(y)) => [Exact::parse(&x.0, x.1)?, Exact::parse(&y.0, y.1)?],
            _ => return Ok(()),
        };
        builder.position(vertex, point, at)
    }
}
