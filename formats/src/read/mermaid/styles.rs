//! The CSS of `style`, `classDef` and `linkStyle`, which may come before or after what it styles.

use foldhash::HashMap;

use crate::{error::Result, model::Builder, read::Context};

#[derive(Default)]
pub(super) struct Styles<'a> {
    classes: HashMap<&'a str, &'a str>,
    /// The ids of nodes, and a class of each.
    pub members: Vec<(&'a str, &'a str)>,
    own: Vec<(&'a str, &'a str)>,
    /// By the link's number, or `default`.
    links: HashMap<&'a str, &'a str>,
}

/// The properties, under the names that attributes have.
fn properties(css: &str, of_link: bool) -> impl Iterator<Item = (&str, &str)> {
    let pairs = css
        .split(',')
        .filter_map(|property| property.split_once(':'));
    pairs.filter_map(move |(name, value)| match (name.trim(), value.trim()) {
        ("fill", _) if of_link => None,
        ("stroke-width", width) => Some(("penwidth", width.trim_end_matches("px"))),
        ("stroke-dasharray", _) => Some(("style", "dashed")),
        ("color", colour) => Some(("fontcolor", colour)),
        other => Some(other),
    })
}

impl<'a> Styles<'a> {
    /// Takes in the statement that starts with `keyword`.
    pub fn add(&mut self, keyword: &str, rest: &'a str) {
        let rest = rest.trim();
        let parts = match keyword {
            "class" => rest.rsplit_once(' '),
            _ => rest.split_once(' '),
        };
        let (owners, value) = parts.unwrap_or_default();
        let pairs = owners.split(',').map(|owner| (owner.trim(), value));
        match keyword {
            "classDef" => self.classes.extend(pairs),
            "class" => self.members.extend(pairs),
            "style" => self.own.extend(pairs),
            _ => self.links.extend(pairs),
        }
    }

    pub fn apply_to_vertices(
        &self,
        context: &Context<'_>,
        builder: &mut Builder<'_>,
    ) -> Result<()> {
        let class = |name| self.classes.get(name).copied();
        let all = (0..builder.vertex_count() as u32).filter_map(|v| Some((v, class("default")?)));
        let members = self
            .members
            .iter()
            .filter_map(|&(id, name)| Some((id, class(name)?)));
        let named = members.chain(self.own.iter().copied());
        let styled: Vec<_> = all
            .chain(named.filter_map(|(id, css)| Some((builder.find(id)?, css))))
            .collect();
        for (vertex, css) in styled {
            context.spend(css.len(), 0)?;
            for (name, value) in properties(css, false) {
                builder.vertex_attribute(vertex, name, value.into());
            }
        }
        Ok(())
    }

    /// Styles the latest edge, which is the link of this number.
    pub fn apply_to_link(
        &self,
        context: &Context<'_>,
        builder: &mut Builder<'_>,
        number: usize,
    ) -> Result<()> {
        for key in ["default", itoa::Buffer::new().format(number)] {
            let css = self.links.get(key).copied().unwrap_or_default();
            context.spend(css.len(), 0)?;
            for (name, value) in properties(css, true) {
                builder.edge_attribute(name, value.into());
            }
        }
        Ok(())
    }
}
