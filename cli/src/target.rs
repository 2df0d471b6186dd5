//! Which output format is meant.

use std::path::Path;

use outer_rac::{DataFormat, Target};

use crate::{console::Console, problem::Problem};

/// The format that `--to` names, or else the extension of `-o`.
pub fn named(to: Option<Target>, output: Option<&Path>) -> Result<Option<Target>, Problem> {
    let by_extension = output
        .map_or(Ok(None), Target::from_path)
        .map_err(|compressed| {
            Problem::from(compressed).remedy("leave out -o, and pipe the output through gzip")
        })?;
    Ok(to.or(by_extension))
}

/// The same, or else `default`, with a warning if the extension promises something else.
pub fn named_or(
    default: Target,
    to: Option<Target>,
    output: Option<&Path>,
    console: &Console,
) -> Result<Target, Problem> {
    let named = named(to, output)?;
    let extension = output.and_then(Path::extension);
    let extension = extension.map(|given| given.to_string_lossy().to_ascii_lowercase());
    if let (None, Some(extension)) = (named, extension)
        && !(extension == "txt" && default == DataFormat::EdgeList.into())
    {
        console.warn(format_args!(
            "the extension .{extension} names no format, so the file gets {default}; --to chooses another"
        ));
    }
    Ok(named.unwrap_or(default))
}
