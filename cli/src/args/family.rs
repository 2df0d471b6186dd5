//! The families of `generate`.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use outer_rac::Family;

/// The families as `--help` lists them.
pub fn table() -> String {
    let rows = |drawings: bool| -> String {
        let listed = Family::all().iter().filter(|f| f.is_drawn() == drawings);
        listed
            .map(|f| format!("  {:<29} {}\n", f.usage(), f.about()))
            .collect()
    };
    format!(
        "Graphs:\n{}\nThe paper's drawings:\n{}",
        rows(false),
        rows(true)
    )
}

#[derive(Clone)]
pub struct Parser;

impl TypedValueParser for Parser {
    type Value = &'static Family;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Self::Value, clap::Error> {
        Family::named(&value.to_string_lossy()).map_err(|_| {
            // clap's own error lists the names and suggests the nearest.
            let strict = PossibleValuesParser::new(Family::all().iter().map(Family::name));
            strict
                .parse_ref(command, arg, value)
                .expect_err("the name is unknown")
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let value = |family: &Family| PossibleValue::new(family.name()).help(family.about());
        Some(Box::new(Family::all().iter().map(value)))
    }
}
