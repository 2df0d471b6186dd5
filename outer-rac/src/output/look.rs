//! How pictures look.

use render::Picture;

use super::document::{Document, Warning};
use crate::error::Error;

/// How pictures look. Start from [`Look::default`] and set fields.
///
/// ```
/// let mut look = outer_rac::Look::default();
/// look.picture.theme = outer_rac::Theme::Dark;
/// look.blocks = true;
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Look {
    /// Size, labels, colours and fonts.
    pub picture: render::Options,
    /// Whether the crossing blocks are coloured and outlined.
    pub blocks: bool,
}

impl Look {
    /// Refuses values out of range. Exporting does so too; call this to fail before long work.
    pub fn check(&self) -> Result<(), Error> {
        self.picture.check().map_err(Error::invalid)
    }

    /// `picture` with the labels of `graph`.
    pub(crate) fn render<'a>(
        &self,
        picture: Picture<'a>,
        format: render::Format,
        graph: &'a formats::Graph,
    ) -> Result<Document, Error> {
        let picture = picture.labels_with(|v| graph.display_name(v).into_owned());
        let rendered = picture.render(format, &self.picture);
        let rendered = rendered.map_err(Error::invalid)?;
        Ok(Document {
            bytes: rendered.bytes,
            warnings: Vec::from_iter(rendered.warnings.into_iter().map(Warning::Picture)),
        })
    }
}
