//! What lies inside a `<data>` or a `<default>`: text, or yEd's graphics.

use super::{
    graphics,
    keys::{Domain, Keys},
    node::{Field, Fields},
    xml::Tag,
};
use crate::{
    error::Result,
    model::{Builder, Exact},
    spelling::BENDS_KEY,
};

/// A node, an edge or the graph.
#[derive(Clone, Copy)]
pub(super) struct Owner(pub Domain, pub u32);

/// What the text of an open element is for.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Default { key: usize, for_nodes: bool },
    Value { key: usize, owner: Owner },
    ShownLabel(Owner),
}

#[derive(Default)]
pub(super) struct Data {
    pub keys: Keys,
    pub defaults: Fields,
    /// The fields of the open nodes.
    pub nodes: Vec<Fields>,
    text: String,
    /// Whether `text` began on a line of its own, so that the space around it is indentation.
    indented: bool,
    /// Whether the open `<data>` holds elements, and so is no plain value.
    has_graphics: bool,
    bends: Vec<[Exact; 2]>,
    edge_labels: Vec<String>,
}

impl Data {
    pub fn push(&mut self, text: &str, is_literal: bool) {
        self.indented |= !is_literal && self.text.is_empty() && text.starts_with('\n');
        self.text.push_str(text);
    }

    /// Reads an element of graphics, and tells what its text is for.
    pub fn graphics(
        &mut self,
        tag: &Tag<'_>,
        owner @ Owner(domain, index): Owner,
        builder: &mut Builder<'_>,
    ) -> Result<Option<Purpose>> {
        self.has_graphics = true;
        self.text.clear();
        if let Some(details) = &mut builder.details {
            graphics::keep(tag, domain, domain.table(details), index)?;
        }
        let node = self.nodes.last_mut().filter(|_| domain == Domain::Node);
        match (tag.name(), node) {
            ("NodeLabel" | "EdgeLabel" | "Label.Text", _) => {
                return Ok(Some(Purpose::ShownLabel(owner)));
            }
            ("Label", _) => {
                let [text] = tag.attributes(["Text"])?;
                self.shown_label(domain, &text.unwrap_or_default(), tag.at);
            }
            _ if !builder.wants_positions() => {}
            ("Geometry", Some(node)) => node.set_box(tag, ["x", "y", "width", "height"])?,
            ("RectD", Some(node)) => node.set_box(tag, ["X", "Y", "Width", "Height"])?,
            ("Point" | "Bend", None) if builder.wants_bends() => {
                self.bends.push(graphics::bend(tag)?)
            }
            ("Point" | "Bend", None) => builder.note_bends(),
            _ => {}
        }
        Ok(None)
    }

    fn shown_label(&mut self, domain: Domain, text: &str, at: usize) {
        match (domain, self.nodes.last_mut()) {
            (Domain::Node, Some(node)) => node.set(Field::ShownLabel, text.into(), at),
            _ if text.trim().is_empty() => {}
            _ => self.edge_labels.push(text.into()),
        }
    }

    /// Stores the text of the element that began at `at` and ends here.
    pub fn store(
        &mut self,
        purpose: Purpose,
        builder: Option<&mut Builder<'_>>,
        at: usize,
    ) -> Result<()> {
        let whole = std::mem::take(&mut self.text);
        let text = match std::mem::take(&mut self.indented) {
            true => whole.trim(),
            false => &whole,
        };
        match (purpose, builder) {
            (Purpose::ShownLabel(owner), _) => self.shown_label(owner.0, text.trim(), at),
            (Purpose::Default { key, for_nodes }, _) => {
                let key = &mut self.keys.all[key];
                if let Some(field) = key.field.filter(|_| for_nodes) {
                    self.defaults.set(field, text.into(), at);
                }
                key.default = (!text.is_empty()).then(|| text.into());
            }
            (Purpose::Value { owner, .. }, Some(builder)) if self.has_graphics => {
                self.end_graphics(owner.1, builder, at)?;
            }
            (Purpose::Value { key, owner }, Some(builder)) => {
                self.value(key, owner, text, builder, at)?
            }
            _ => {}
        }
        Ok(())
    }

    fn end_graphics(&mut self, edge: u32, builder: &mut Builder<'_>, at: usize) -> Result<()> {
        self.has_graphics = false;
        let labels = std::mem::take(&mut self.edge_labels);
        if let Some(details) = builder.details.as_mut().filter(|_| !labels.is_empty()) {
            details
                .of_links
                .set(edge, "label", &labels.join("\n").into());
        }
        builder.bends(edge as usize, std::mem::take(&mut self.bends), at)
    }

    fn value(
        &mut self,
        key: usize,
        Owner(domain, index): Owner,
        text: &str,
        builder: &mut Builder<'_>,
        at: usize,
    ) -> Result<()> {
        let key = &self.keys.all[key];
        if let Some(details) = builder.details.as_mut().filter(|_| key.is_kept(domain)) {
            domain
                .table(details)
                .set(index, &key.name, &key.value(text));
        }
        match (domain, key.field, self.nodes.last_mut()) {
            (Domain::Node, Some(field), Some(node)) => node.set(field, text.into(), at),
            (Domain::Edge, ..) if key.name != BENDS_KEY || text.trim().is_empty() => {}
            (Domain::Edge, ..) if builder.wants_bends() => {
                builder.bends(index as usize, graphics::listed_bends(text, at)?, at)?;
            }
            (Domain::Edge, ..) => builder.note_bends(),
            _ => {}
        }
        Ok(())
    }
}
