//! Which of a command's outputs `-o` means.

use std::path::{Path, PathBuf};

use outer_rac::Target;

use crate::{
    output::{Files, Output},
    problem::Problem,
    target,
};

pub struct Destinations {
    /// For the lines about each graph.
    pub results: Option<Output>,
    /// For a document about each graph.
    pub files: Option<Files>,
}

impl Destinations {
    pub fn results(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self, Problem> {
        Ok(Self {
            results: Some(Output::open(path, inputs)?),
            files: None,
        })
    }

    pub fn files(files: Files) -> Self {
        Self {
            results: None,
            files: Some(files),
        }
    }

    /// For a command that reports and can also draw. `-o` takes the picture if it or `--to` names
    /// a picture format, and the report if not; a name in `.json` turns `json` on.
    pub fn report(
        path: Option<&Path>,
        to: Option<Target>,
        json: &mut bool,
        inputs: &[PathBuf],
    ) -> Result<Self, Problem> {
        let named = target::named(to, path)?;
        let Some(picture) = named.filter(|target| target.is_picture()) else {
            *json |= named == Some(Target::JSON);
            return Self::results(path, inputs);
        };
        let files = Files::open(path, picture, inputs)?;
        if files.is_stdout() && *json {
            let problem = Problem::bad_input("the picture and the JSON cannot share one output");
            return Err(problem.remedy(format_args!("add -o FILE.{picture} for the picture")));
        }
        let results = (!files.is_stdout()).then(|| Output::open(None, inputs));
        Ok(Self {
            results: results.transpose()?,
            files: Some(files),
        })
    }

    pub fn picture_format(&self) -> Option<Target> {
        Some(self.files.as_ref()?.target()).filter(|target| target.is_picture())
    }
}
