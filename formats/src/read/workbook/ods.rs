//! The cells of an OpenDocument spreadsheet.

use foldhash::HashSet;

use super::{
    archive::Archive,
    sheet::{Budget, Sheet},
};
use crate::{
    error::Result,
    read::graphml::xml::{Piece, Tag},
};

pub(super) const MEDIA_TYPE: &str = "application/vnd.oasis.opendocument.spreadsheet";

/// How often the attribute `name` says that a row, a cell or a space is repeated.
fn repeats(tag: &Tag<'_>, name: &str) -> Result<usize> {
    let [count] = tag.local_attributes([name])?;
    Ok(count
        .and_then(|count| count.parse::<u32>().ok())
        .unwrap_or(1) as usize)
}

#[derive(Default)]
struct Cell {
    repeats: usize,
    /// A number or a date, which the text shows rounded or in the local way.
    value: Option<String>,
    text: String,
    /// How many paragraphs are open.
    paragraphs: usize,
}

pub(super) fn sheets(archive: &mut Archive<'_>, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut sheets, mut cell) = (Vec::<Sheet>::new(), Cell::default());
    let (mut rows, mut column) = (0..0, 0);
    let (mut style, mut hiding) = (String::new(), HashSet::default());
    // How deep within a comment, a drawing or the cache of a link, which hold no cells of ours.
    let mut aside = 0_usize;
    archive.walk("content.xml", |piece, element| {
        match (piece, element) {
            (Piece::Start(_), _) if aside > 0 => aside += 1,
            (Piece::End, _) if aside > 0 => aside -= 1,
            _ if aside > 0 => {}
            (Piece::Start(_), "annotation" | "shapes" | "frame" | "custom-shape" | "dde-links") => {
                aside = 1
            }
            (Piece::Start(tag), "style") => {
                let [name] = tag.local_attributes(["name"])?;
                style = name.unwrap_or_default().into();
            }
            (Piece::Start(tag), "table-properties") => {
                let [display] = tag.local_attributes(["display"])?;
                hiding.extend(
                    display
                        .filter(|d| d == "false")
                        .map(|_| std::mem::take(&mut style)),
                );
            }
            (Piece::Start(tag), "table") => {
                let [name, style] = tag.local_attributes(["name", "style-name"])?;
                let is_hidden = style.is_some_and(|style| hiding.contains(&*style));
                sheets.push(Sheet::new(&name.unwrap_or_default(), is_hidden));
                rows = 0..0;
            }
            (Piece::Start(tag), "table-row") => {
                rows = rows.end..rows.end + repeats(tag, "number-rows-repeated")?;
                column = 0;
            }
            (Piece::Start(tag), "table-cell" | "covered-table-cell") => {
                let [number, date, kind] =
                    tag.local_attributes(["value", "date-value", "value-type"])?;
                let error = kind.filter(|kind| kind == "error").map(|_| "".into());
                let value = error.or(number).or(date);
                cell = Cell {
                    repeats: repeats(tag, "number-columns-repeated")?,
                    value: value.map(|value| value.strip_suffix(".0").unwrap_or(&value).into()),
                    ..Cell::default()
                };
            }
            (Piece::Start(_), "p") => {
                cell.text.push('\n');
                cell.paragraphs += 1;
            }
            (Piece::End, "p") => cell.paragraphs = cell.paragraphs.saturating_sub(1),
            (Piece::Start(tag), "s") => {
                let spaces = repeats(tag, "c")?;
                budget.spend(spaces)?;
                cell.text.extend((0..spaces).map(|_| ' '));
            }
            (Piece::Start(_), "tab") => cell.text.push('\t'),
            (Piece::Start(_), "line-break") => cell.text.push('\n'),
            (Piece::Text(text) | Piece::Literal(text), _) if cell.paragraphs > 0 => {
                cell.text += text
            }
            (Piece::End, "table-cell" | "covered-table-cell") => {
                let text = cell.value.as_ref().unwrap_or(&cell.text).trim();
                if let Some(sheet) = sheets
                    .last_mut()
                    .filter(|_| !text.is_empty() && cell.repeats > 0)
                {
                    for row in rows.clone() {
                        (column..column + cell.repeats)
                            .try_for_each(|c| sheet.set([row, c], text, budget))?;
                    }
                }
                column += cell.repeats;
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheets)
}
