//! Keyword arguments as the library's options.

use std::{fmt::Display, str::FromStr};

use outer_rac::{DataFormat, Engine, Labels, Look, Options, ReadOptions, Setting, Theme, Wording};
use pyo3::{exceptions::PyTypeError, prelude::*, types::PyDict};

use crate::errors::{invalid, raise};

/// Gives `set` each keyword that is not `None`. It answers whether it knows the keyword.
fn each(
    keywords: &Bound<PyDict>,
    mut set: impl FnMut(&str, &Bound<PyAny>) -> PyResult<bool>,
) -> PyResult<()> {
    for (key, value) in keywords.iter().filter(|(_, value)| !value.is_none()) {
        let known = set(&key.extract::<String>()?, &value).map_err(|error| {
            let message = format!("{key}={value:?}: {}", error.value(value.py()));
            match error.is_instance_of::<PyTypeError>(value.py()) {
                true => PyTypeError::new_err(message),
                false => invalid(message),
            }
        })?;
        if !known {
            return Err(PyTypeError::new_err(format!(
                "unexpected keyword argument {key:?}"
            )));
        }
    }
    Ok(())
}

fn choice<T: Copy>(value: &Bound<PyAny>, choices: &[(&str, T)]) -> PyResult<T> {
    let given: String = value.extract()?;
    let found = choices.iter().find(|(name, _)| *name == given);
    found.map(|found| found.1).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
        invalid(format_args!("choose from {}", names.join(", ")))
    })
}

fn parsed<T: FromStr<Err: Display>>(value: &Bound<PyAny>) -> PyResult<Option<T>> {
    value
        .extract::<String>()?
        .parse()
        .map(Some)
        .map_err(invalid)
}

fn attribute_names(value: &Bound<PyAny>) -> PyResult<Vec<String>> {
    value
        .extract()
        .map(|one| vec![one])
        .or_else(|_| value.extract())
}

pub fn options(keywords: &Bound<PyDict>) -> PyResult<Options> {
    let engines = [Engine::Auto, Engine::Tidy, Engine::Grid, Engine::Paper].map(|e| (e.name(), e));
    let mut options = Options::default();
    each(keywords, |key, value| {
        options = match key {
            "engine" => options.clone().engine(choice(value, &engines)?),
            "axis_parallel" => options.clone().axis_parallel(value.extract()?),
            "bends" => options.clone().bends(value.extract()?),
            "effort" => options.clone().effort(value.extract()?),
            _ => return Ok(false),
        };
        Ok(true)
    })?;
    Ok(options)
}

pub fn look(keywords: &Bound<PyDict>) -> PyResult<Look> {
    let labels = [
        ("auto", Labels::Auto),
        ("all", Labels::All),
        ("none", Labels::None),
    ];
    let themes = [("light", Theme::Light), ("dark", Theme::Dark)];
    let mut look = Look::default();
    each(keywords, |key, value| {
        match key {
            "size" => look.picture.size = Some(value.extract()?),
            "labels" => look.picture.labels = choice(value, &labels)?,
            "label_size" => look.picture.label_size = value.extract()?,
            "theme" => look.picture.theme = choice(value, &themes)?,
            "marks" => look.picture.marks = value.extract()?,
            "transparent" => look.picture.transparent = value.extract()?,
            "system_fonts" => look.picture.system_fonts = value.extract()?,
            "math" => look.picture.math = value.extract()?,
            "blocks" => look.blocks = value.extract()?,
            "plain" => look.plain = value.extract()?,
            "label_by" => look.label_by = attribute_names(value)?,
            "color_by" => look.color_by = attribute_names(value)?,
            "size_by" => look.size_by = attribute_names(value)?,
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    look.check().map_err(raise)?;
    Ok(look)
}

/// A reader's remedy as the keyword that follows it.
fn as_keyword(setting: &Setting) -> String {
    let value = match (setting, setting.value()) {
        (Setting::Header(false), _) => "False".to_owned(),
        (
            Setting::Header(true) | Setting::LoneVertices | Setting::NoComments | Setting::TwoSided,
            _,
        ) => "True".to_owned(),
        (Setting::SkipLines(_), Some(number)) => number,
        (_, Some(text)) => format!("{text:?}"),
        (_, None) => "…".to_owned(),
    };
    format!("read(…, {}={value})", setting.name())
}

pub fn reading(keywords: &Bound<PyDict>) -> PyResult<ReadOptions> {
    let mut options = ReadOptions::default();
    options.wording = Wording::new(as_keyword);
    each(keywords, |key, value| {
        match key {
            "format" => {
                let format = DataFormat::from_name(&value.extract::<String>()?);
                options.format = Some(format.ok_or_else(|| invalid("no format has this name"))?);
            }
            "positions" => options.positions = value.extract()?,
            "bends" => options.bends = value.extract()?,
            "encoding" => options.encoding = parsed(value)?,
            "header" => options.header = Some(value.extract()?),
            "delimiter" => options.delimiter = parsed(value)?,
            "columns" => options.columns = parsed(value)?,
            "skip_lines" => options.skip_lines = value.extract()?,
            "lone_vertices" => options.lone_vertices = value.extract()?,
            "no_comments" => options.no_comments = value.extract()?,
            "link_ends" => options.link_ends = parsed(value)?,
            "two_sided" => options.two_sided = value.extract()?,
            "sheet" => options.sheet = Some(value.str()?.to_string()),
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    Ok(options)
}
