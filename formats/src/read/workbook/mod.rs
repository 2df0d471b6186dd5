//! xlsx and ods workbooks. One sheet becomes text, which is then read as any table is.

mod archive;
mod ods;
mod sheet;
mod xlsx;

use self::{
    archive::Archive,
    sheet::{Budget, Sheet},
};
use super::table;
use crate::{
    ErrorKind, Format, ReadError, ReadOptions, Reading, Setting,
    advice::Advice,
    error::{Result, quoted, undecided},
};

/// The sheet that holds the graph.
pub(crate) struct Chosen {
    pub format: Format,
    /// Line `i` is row `i`, unless a cell above it has several lines.
    pub text: String,
    /// Says which sheet this is, if there were others.
    pub note: Option<Advice>,
}

pub(crate) fn open(bytes: &[u8], options: &ReadOptions) -> Result<Chosen> {
    let (mut archive, budget) = (
        Archive::new(bytes)?,
        &mut Budget(archive::allowance(bytes.len())),
    );
    let (format, mut sheets) = if archive.has(xlsx::WORKBOOK) {
        (Format::Xlsx, xlsx::sheets(&mut archive, budget)?)
    } else if archive.has("mimetype") && archive.text("mimetype")?.starts_with(ods::MEDIA_TYPE) {
        (Format::Ods, ods::sheets(&mut archive, budget)?)
    } else {
        return Err(no_workbook(&archive));
    };
    let mut filled: Vec<usize> = (0..sheets.len())
        .filter(|&i| !sheets[i].is_empty())
        .collect();
    if let Some(wanted) = &options.sheet {
        let index = find(&sheets, wanted).ok_or_else(|| {
            let message = format!("the workbook has no sheet {}", quoted(wanted));
            ReadError::new(
                ErrorKind::Malformed,
                message,
                Advice::choice(&readings(&sheets, &filled)),
            )
        })?;
        let (text, note) = (sheets[index].text(budget)?, None);
        return Ok(Chosen { format, text, note });
    }
    let has_others = filled.len() > 1;
    // Each test narrows the choice, unless no sheet passes it.
    let mut narrow = |test: &mut dyn FnMut(&mut Sheet) -> bool| {
        if filled.len() > 1 {
            let passed: Vec<_> = filled
                .iter()
                .copied()
                .filter(|&i| test(&mut sheets[i]))
                .collect();
            filled = if passed.is_empty() {
                std::mem::take(&mut filled)
            } else {
                passed
            };
        }
    };
    narrow(&mut |sheet| !sheet.is_hidden);
    narrow(&mut |sheet| sheet.has_columns());
    narrow(&mut |sheet| {
        sheet
            .text(budget)
            .is_ok_and(|text| table::names_ends(&text))
    });
    narrow(&mut |sheet| {
        matches!(
            &*sheet.name.to_lowercase(),
            "edges" | "links" | "connections"
        )
    });
    let (text, note) = match filled[..] {
        [] => (String::new(), None),
        [index] => {
            let note = format!(
                "of the workbook's sheets, {} was read",
                quoted(&sheets[index].name)
            );
            (sheets[index].text(budget)?, has_others.then(|| note.into()))
        }
        _ => {
            return Err(undecided(
                0,
                "several sheets could hold the graph",
                readings(&sheets, &filled),
            ));
        }
    };
    Ok(Chosen { format, text, note })
}

fn find(sheets: &[Sheet], wanted: &str) -> Option<usize> {
    let named = |test: &dyn Fn(&str) -> bool| sheets.iter().position(|sheet| test(&sheet.name));
    let numbered = || {
        wanted
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&i| i < sheets.len())
    };
    (named(&|name| name == wanted))
        .or_else(|| named(&|name| name.to_lowercase() == wanted.to_lowercase()))
        .or_else(numbered)
}

fn readings(sheets: &[Sheet], among: &[usize]) -> Vec<Reading> {
    let reading = |&index: &usize| {
        let name = &sheets[index].name;
        let is_plain = name.len() < 100 && !name.contains(char::is_control) && !name.is_empty();
        let wanted = if is_plain {
            name.clone()
        } else {
            (index + 1).to_string()
        };
        Reading::new(format!("sheet {}", index + 1), [Setting::Sheet(wanted)])
    };
    among.iter().take(20).map(reading).collect()
}

fn no_workbook(archive: &Archive<'_>) -> ReadError {
    let save = "save the table as xlsx, ods or CSV";
    let kinds = [
        ("xl/workbook.bin", "a binary Excel workbook (xlsb)", save),
        (
            "Index/Document.iwa",
            "a Numbers or other iWork document",
            save,
        ),
        ("word/document.xml", "a Word document", save),
        ("ppt/presentation.xml", "a PowerPoint presentation", save),
        (
            "content.xml",
            "an OpenDocument file other than a spreadsheet",
            save,
        ),
        ("Project_xml", "a Gephi project", "export the graph as GEXF"),
    ];
    let other = (
        "",
        "a zip archive with no workbook",
        "unpack it, and give the file with the graph",
    );
    let (_, what, remedy) = kinds
        .into_iter()
        .find(|kind| archive.has(kind.0))
        .unwrap_or(other);
    ReadError::new(
        ErrorKind::Unsupported,
        format!("the input is {what}, which cannot be read"),
        remedy,
    )
}
