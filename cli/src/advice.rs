//! The library's messages name no flag. This module adds the one that helps.

use outer_rac::{DrawCause, DrawError, PictureWarning, ReadError, Warning};

pub fn on_reading(error: &ReadError) -> String {
    error.remedy().into()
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
        Warning::Picture(PictureWarning::LabelsLeftOut(_)) => warning.to_string(),
        _ => warning.to_string(),
    }
}
