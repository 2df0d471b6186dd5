//! The attributes of a GML node, edge or graph. A nested list gives names with dots.

use std::borrow::Cow;

use super::items::Value as Raw;
use crate::{Value, model::Table, spelling::LIST_START};

#[derive(Default)]
pub(super) struct Pairs<'a>(Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Pairs<'a> {
    /// Adds the pair that lies in the lists of `path`.
    pub fn push(&mut self, path: &[&str], key: &'a str, value: Raw<'a>) {
        let name = match path {
            [] => key.into(),
            _ => format!("{}.{key}", path.join(".")).into(),
        };
        self.0.push(match value.is_string {
            true => (name, value.text().into()),
            false => (name, Value::numeral(value.raw)),
        });
    }

    /// Moves the pairs to `owner`. The values of a repeated key become one list.
    pub fn give(&mut self, table: &mut Table, owner: u32) {
        let mut order: Vec<usize> = (0..self.0.len()).collect();
        order.sort_by_key(|&index| &self.0[index].0);
        let mut groups: Vec<_> = order
            .chunk_by(|&a, &b| self.0[a].0 == self.0[b].0)
            .collect();
        groups.sort_by_key(|group| group[0]);
        for group in groups {
            let (name, first) = &self.0[group[0]];
            let items = group.iter().map(|&index| &self.0[index].1);
            match group.len() {
                1 => table.set(owner, name, first),
                _ => {
                    let items = items.skip(usize::from(first.text() == LIST_START));
                    table.set(owner, name, &Value::list(items));
                }
            }
        }
        self.0.clear();
    }
}
