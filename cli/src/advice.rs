//! The library's messages name no flag. This module adds the one that helps.

use outer_rac::{
    DrawCause, DrawError, Obstacle, ObstacleKind, Options, PictureWarning, Setting, Warning,
};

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

/// The last words of every refusal that bends would overcome.
pub const BENDS: &str = "to draw it with a few bends, use --bends";

/// `effort` is that of the run, if the command has the flag.
pub fn on_refusal(error: &DrawError, effort: Option<u32>) -> Option<String> {
    let first = match error.cause() {
        DrawCause::Impossible(why) if why.certificate.reason.only_axis_parallel() => {
            Some("it may be drawn without --axis-parallel".into())
        }
        DrawCause::Impossible(_) => {
            Some("`outer-rac classify INPUT -o why.svg` draws the obstruction".into())
        }
        DrawCause::NotOuter1Planar(obstacle) => effort.map(|effort| on_unknown(obstacle, effort)),
        DrawCause::Paper(_) => Some("--engine auto covers more graphs".into()),
        DrawCause::NotAxisParallel { .. } => Some("leave out --axis-parallel".into()),
        DrawCause::TooLarge { .. } => return Some("leave out --engine".into()),
        _ => return None,
    };
    Some(first.map_or(BENDS.into(), |first| format!("{first}; {BENDS}")))
}

/// How to try harder.
pub fn on_unknown(obstacle: &Obstacle, effort: u32) -> String {
    match (obstacle.kind, effort) {
        (_, 0) => "the search was off: leave out --effort 0".into(),
        (ObstacleKind::EffortSpent | ObstacleKind::NotDrawn, _) => {
            let more = effort.saturating_mul(10).max(Options::DEFAULT_EFFORT);
            format!("--effort {more} searches longer")
        }
        // Only the engine grid passes over a search that has a budget.
        _ => "--engine auto searches for a drawing".into(),
    }
}

pub fn with_warning(warning: &Warning) -> String {
    match warning {
        Warning::Picture(PictureWarning::LabelsLeftOut(_)) => {
            format!("{warning}; --labels all shows them anyway")
        }
        _ => warning.to_string(),
    }
}
