//! Flags that take one of a few names.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Parses names into a library's own type, which cannot derive `ValueEnum` here.
pub fn choice<T: Copy + Send + Sync + 'static>(
    choices: Vec<(PossibleValue, T)>,
) -> impl TypedValueParser<Value = T> {
    let names: Vec<_> = choices.iter().map(|(name, _)| name.clone()).collect();
    PossibleValuesParser::new(names).map(move |given| {
        let found = choices.iter().find(|(name, _)| name.matches(&given, true));
        found.expect("clap admits only the listed names").1
    })
}
