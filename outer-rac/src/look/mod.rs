//! How pictures look.

mod column;
mod style;

use formats::Graph as Source;
use rac_verify::Certificate;
use render::{Format, Picture};

use crate::{
    error::Error,
    graph::Graph,
    output::{Document, Warning},
};
use column::Column;
use style::Styles;

/// How pictures look. Start from [`Look::default`] and set fields.
///
/// An attribute's name means that of the vertices if they have it, and else that of the edges;
/// `vertex:NAME` and `edge:NAME` leave no doubt. Vertices always have `id`, `label` and `degree`.
///
/// ```
/// use outer_rac::{Graph, Look, Options, Target, Theme};
///
/// let mut look = Look::default();
/// look.picture.theme = Theme::Dark;
/// look.color_by.push("degree".into());
///
/// let drawing = Graph::from_pairs([(1, 2), (2, 3)])?.draw(&Options::default())?;
/// let svg = drawing.export(Target::SVG, &look)?.bytes;
/// assert!(String::from_utf8_lossy(&svg).contains(">degree<"));
/// # Ok::<(), outer_rac::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Look {
    /// Size, labels, colours and fonts.
    pub picture: render::Options,
    /// Whether the crossing blocks are coloured and outlined.
    pub blocks: bool,
    /// Whether the graph's own directions, loops, colours, shapes and edge labels are left out.
    pub plain: bool,
    /// Attributes to show as labels, a line each. A vertex with none of them keeps its own.
    pub label_by: Vec<String>,
    /// Attributes to colour by, with a legend: one of the vertices, one of the edges, or both.
    pub color_by: Vec<String>,
    /// The same for the size of vertices and the width of edges. The values must be numbers.
    pub size_by: Vec<String>,
}

impl Look {
    /// Refuses values out of range. Exporting does so too; call this to fail before long work.
    pub fn check(&self) -> Result<(), Error> {
        self.picture.check().map_err(Error::invalid)
    }

    /// As [`check`](Self::check), and refuses attributes that `graph` lacks.
    pub fn check_for<N>(&self, graph: &Graph<N>) -> Result<(), Error> {
        self.check()?;
        match self.uses_attributes() {
            true => self.styles(graph.source(), false).map(drop),
            false => Ok(()),
        }
    }

    /// Whether it names any attribute.
    pub fn uses_attributes(&self) -> bool {
        self.label_by.len() + self.color_by.len() + self.size_by.len() > 0
    }

    /// Adds the crossing blocks if they are wanted, or a warning if that is not `possible`.
    pub(crate) fn with_blocks(
        &self,
        picture: Picture,
        possible: bool,
        render: impl FnOnce(Picture) -> Result<Document, Error>,
    ) -> Result<Document, Error> {
        if self.blocks && possible {
            return render(picture.blocks());
        }
        let mut document = render(picture)?;
        document
            .warnings
            .extend(self.blocks.then_some(Warning::NoBlocks));
        Ok(document)
    }

    /// A drawing's picture, with the look that the graph gives itself.
    pub(crate) fn render(
        &self,
        picture: Picture,
        format: Format,
        graph: &Source,
    ) -> Result<Document, Error> {
        self.render_styled(picture, format, graph, !self.plain)
    }

    /// A picture with marked faults, which the graph's own colours would hide.
    pub(crate) fn render_marked(
        &self,
        picture: Picture,
        format: Format,
        graph: &Source,
    ) -> Result<Document, Error> {
        self.render_styled(picture, format, graph, false)
    }

    /// An obstruction has its own colours, so only labels can be chosen.
    pub(crate) fn render_obstruction(
        &self,
        certificate: &Certificate,
        format: Format,
        graph: &Source,
    ) -> Result<Document, Error> {
        let labels = self.styles(graph, false)?.labels;
        let picture = Picture::obstruction(certificate);
        let mut document = self.finish(picture, format, graph, &labels)?;
        if self.color_by.len() + self.size_by.len() > 0 {
            document.warnings.push(Warning::OwnColours);
        }
        Ok(document)
    }

    fn render_styled(
        &self,
        picture: Picture,
        format: Format,
        graph: &Source,
        own: bool,
    ) -> Result<Document, Error> {
        let mut styles = self.styles(graph, own)?;
        let style = styles.take_style();
        let mut document = self.finish(picture.style(&style), format, graph, &styles.labels)?;
        document
            .warnings
            .extend(styles.unshown.map(Warning::Unshown));
        Ok(document)
    }

    fn styles(&self, graph: &Source, own: bool) -> Result<Styles, Error> {
        let mut styles = match own {
            true => Styles::of(graph),
            false => Styles::default(),
        };
        let columns = |names: &[String]| -> Result<Vec<_>, Error> {
            names
                .iter()
                .map(|name| Column::named(graph, name))
                .collect()
        };
        styles.label_by(graph, &columns(&self.label_by)?);
        for column in column::one_of_each(columns(&self.color_by)?)? {
            styles.colour_by(graph, &column);
        }
        for column in column::one_of_each(columns(&self.size_by)?)? {
            styles.size_by(graph, &column)?;
        }
        Ok(styles)
    }

    fn finish(
        &self,
        picture: Picture,
        format: Format,
        graph: &Source,
        labels: &[Option<String>],
    ) -> Result<Document, Error> {
        let picture = picture.labels_with(|vertex| match labels.get(vertex as usize) {
            Some(Some(label)) => label.clone(),
            _ => graph.display_name(vertex).into_owned(),
        });
        let rendered = picture
            .render(format, &self.picture)
            .map_err(Error::invalid)?;
        Ok(Document {
            bytes: rendered.bytes,
            warnings: Vec::from_iter(rendered.warnings.into_iter().map(Warning::Picture)),
        })
    }
}
