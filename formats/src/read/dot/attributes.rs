//! The node attributes that matter. They are applied last, since a later statement may change one.

use super::{
    label,
    lexer::{Kind, Lexer, Token},
};
use crate::{
    error::{Result, malformed, quoted},
    model::{Builder, Exact},
    read::Context,
    spelling::{self, ID_KEY, LABEL_KEY},
};

const NAMES: [&str; 5] = ["label", "shape", "pos", ID_KEY, LABEL_KEY];

/// For each of `NAMES`, where its value lies in `Attributes::values`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Settings([Option<u32>; NAMES.len()]);

impl Settings {
    pub fn update(&mut self, newer: Self) {
        for (old, new) in self.0.iter_mut().zip(newer.0) {
            *old = new.or(*old);
        }
    }

    pub fn has_position(self) -> bool {
        let [_, _, position, ..] = self.0;
        position.is_some()
    }
}

#[derive(Default)]
pub(super) struct Attributes<'a> {
    values: Vec<Token<'a>>,
    of_node: Vec<Settings>,
}

impl<'a> Attributes<'a> {
    /// Reads any number of `[name=value, ...]` lists.
    pub fn read(&mut self, lexer: &mut Lexer<'a>) -> Result<Settings> {
        let mut settings = Settings::default();
        while lexer.eat(Kind::Mark(b'['))? {
            while !lexer.eat(Kind::Mark(b']'))? {
                let name = lexer.id("an attribute or \"]\"")?;
                lexer.expect(b'=')?;
                let value = lexer.id("the attribute's value")?;
                if let Some(which) = NAMES.iter().position(|&known| known == name.text) {
                    settings.0[which] = Some(self.values.len() as u32);
                    self.values.push(value);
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

    pub fn apply(
        &self,
        builder: &mut Builder<'_>,
        context: &Context<'_>,
        graph: &str,
    ) -> Result<()> {
        for (vertex, settings) in (0..).zip(&self.of_node) {
            let values = settings
                .0
                .map(|place| place.map(|place| &self.values[place as usize]));
            for value in values.iter().flatten() {
                context.spend(value.text.len(), value.at)?;
            }
            let [label, shape, position, true_id, true_label] = values;
            // Graphviz fills in an empty value for nodes that lack an attribute.
            let [position, true_id, true_label] = [position, true_id, true_label]
                .map(|value| value.filter(|value| !value.text.is_empty()));
            if let Some(id) = true_id {
                builder.restore_id(vertex, spelling::unescape(&id.text));
            }
            if let Some(label) = true_label {
                builder.label(vertex, &spelling::unescape(&label.text));
            } else if let Some(label) = label.filter(|label| label.text != "\\N") {
                let node = builder.id(vertex);
                let uses = |escape| label.text.matches(escape).count();
                context.spend(
                    uses("\\N") * node.len() + uses("\\G") * graph.len(),
                    label.at,
                )?;
                let is_record = shape.is_some_and(|shape| shape.text.ends_with("record"));
                let text = match label.kind {
                    Kind::Html => label::html(&label.text, node),
                    _ => label::plain(&label.text, is_record, node, graph),
                };
                builder.label(vertex, &text);
            }
            if let Some(position) = position.filter(|_| builder.wants_positions()) {
                builder.position(vertex, point(position)?, position.at)?;
            }
        }
        Ok(())
    }
}

fn point(Token { text, at, .. }: &Token<'_>) -> Result<[Exact; 2]> {
    let mut parts = text.trim_end().trim_end_matches('!').split(',');
    match [parts.next(), parts.next(), parts.next()] {
        [Some(x), Some(y), None] => Ok([Exact::parse(x, *at)?, Exact::parse(y, *at)?]),
        _ => {
            let message = format!("the position {} is not a point in the plane", quoted(text));
            Err(malformed(*at, message, "write pos=\"x,y\""))
        }
    }
}
