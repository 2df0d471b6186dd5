//! The library's messages name no flag. This module adds the one that helps.

use outer_rac::{DrawCause, DrawError, PictureWarning, Setting, Warning};

/// A reading option as it is typed in a shell.
pub fn flag(setting: &Setting) -> String {
    let name = match setting.name() {
        "format" => "from".into(),
        name => name.replace('_', "-"),
    };
    let is_plain = |c: char| c.is_alphanumeric() || matches!(c, ',' | '.' | '_' | '-');
    let Some(value) = setting.value() else {
        return format!("--{name}");
    };
    // A value that starts with a hyphen would pass for a flag.
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    match !value.is_empty() && value.chars().all(is_plain) {
        true => format!("--{name}{joint}{value}"),
        false => format!("--{name}{joint}'{}'", value.replace('\'', r"'\''")),
    }
}

pub fn on_refusal(error: &DrawError) -> Option<String> {
    let advice = match error.cause() {
        DrawCause::Impossible(_) => "`outer-rac classify INPUT -o why.svg` draws the obstruction",
        DrawCause::NotOuter1Planar(_) => {
            "no engine draws such graphs, but this one may still have an outer-RAC drawing"
        }
        DrawCause::Paper(_) => "--engine auto covers more graphs",
        DrawCause::NotAxisParallel { .. } => "leave out --axis-parallel",
        _ => return None,
    };
    Some(advice.into())
}

pub fn with_warning(warning: &Warning) -> String {
    match warning {
        Warning::Picture(PictureWarning::LabelsLeftOut(_)) => {
            format!("{warning}; --labels all shows them anyway")
        }
        _ => warning.to_string(),
    }
}
