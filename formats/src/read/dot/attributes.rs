//! The attributes that the reader acts on. Those of nodes are applied last, since a later
//! statement may change one.

use super::{
    keep::{self, Keeper},
    label::{self, Names, is_record},
    lexer::{Kind, Lexer, Token},
    route,
};
use crate::{
    error::Result,
    model::Builder,
    read::Context,
    spelling::{self, ID_KEY, LABEL_KEY},
};

const NAMES: [&str; 6] = ["label", "shape", "style", "pos", ID_KEY, LABEL_KEY];

/// The value of each of `NAMES`.
pub(super) type Values<'v, 'a> = [Option<&'v Token<'a>>; NAMES.len()];

/// For each of `NAMES`, where its value lies in `Attributes::values`, from 1.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Settings([u32; NAMES.len()]);

impl Settings {
    pub fn update(&mut self, newer: Self) {
        for (old, new) in self.0.iter_mut().zip(newer.0) {
            *old = if new == 0 { *old } else { new };
        }
    }
}

#[derive(Default)]
pub(super) struct Attributes<'a> {
    values: Vec<Token<'a>>,
    of_node: Vec<Settings>,
}

impl<'a> Attributes<'a> {
    /// Reads any number of `[name=value, ...]` lists.
    pub fn read(&mut self, lexer: &mut Lexer<'a>, keeper: &mut Keeper<'a>) -> Result<Settings> {
        let mut settings = Settings::default();
        while lexer.eat(Kind::Mark(b'['))? {
            while !lexer.eat(Kind::Mark(b']'))? {
                let name = lexer.id("an attribute or \"]\"")?;
                lexer.expect(b'=')?;
                let value = lexer.id("the attribute's value")?;
                keeper.offer(&name, &value);
                if let Some(which) = NAMES.iter().position(|&known| known == name.text) {
                    self.values.push(value);
                    settings.0[which] = self.values.len() as u32;
                }
                if !lexer.eat(Kind::Mark(b','))? {
                    lexer.eat(Kind::Mark(b';'))?;
                }
            }
        }
        Ok(settings)
    }

    pub fn set(&mut self, vertex: u32, settings: Settings) {
        let index = vertex as usize;
        if settings != Settings::default() {
            self.of_node
                .resize(self.of_node.len().max(index + 1), Settings::default());
            self.of_node[index].update(settings);
        }
    }

    pub fn values(&self, settings: Settings) -> Values<'_, 'a> {
        let value = |place: u32| Some(&self.values[place.checked_sub(1)? as usize]);
        settings.0.map(value)
    }

    pub fn apply(
        &self,
        builder: &mut Builder<'_>,
        context: &Context<'_>,
        graph: &str,
    ) -> Result<()> {
        for vertex in 0..builder.vertex_count() as u32 {
            let settings = self.of_node.get(vertex as usize).copied();
            let [label, shape, _, position, true_id, true_label] =
                self.values(settings.unwrap_or_default());
            let spelt = [label, shape, position, true_id, true_label];
            for value in spelt.into_iter().flatten() {
                context.spend(value.text.len(), value.at)?;
            }
            // Graphviz fills in an empty value for nodes that lack an attribute.
            let [position, true_id, true_label] = [position, true_id, true_label]
                .map(|value| value.filter(|value| !value.text.is_empty()));
            if let Some(id) = true_id {
                builder.restore_id(vertex, spelling::unescape(&id.text));
            }
            let node = builder.id(vertex);
            let names = Names {
                node,
                graph,
                ..Names::default()
            };
            if let Some(label) = true_label {
                builder.label(vertex, &spelling::unescape(&label.text));
            } else if let Some(label) = label.filter(|label| label.text != "\\N") {
                context.spend(names.growth(&label.text), label.at)?;
                let is_record = shape.is_some_and(|shape| is_record(&shape.text));
                let text = label::resolve(label, is_record, names);
                builder.label(vertex, &text);
                keep::node_label(builder, vertex, label, &text);
            } else if node.bytes().any(|byte| matches!(byte, b'\\' | b'&')) {
                builder.label(vertex, &label::plain("\\N", false, names));
            }
            if let Some(position) = position.filter(|_| builder.wants_positions()) {
                let point = route::point(&position.text, position.at)?;
                builder.position(vertex, point, position.at)?;
            }
        }
        Ok(())
    }
}
