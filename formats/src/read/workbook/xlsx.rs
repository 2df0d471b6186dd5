//! The cells of an Office Open XML workbook (ECMA-376). A formula gives its saved result.

use foldhash::HashMap;

use super::{
    archive::{Archive, damaged},
    sheet::{Budget, Sheet},
};
use crate::{
    error::{Result, malformed},
    read::graphml::xml::Piece,
};

pub(super) const WORKBOOK: &str = "xl/workbook.xml";

pub(super) fn sheets(archive: &mut Archive<'_>, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut parts, mut strings_part) = (HashMap::default(), None);
    archive.walk("xl/_rels/workbook.xml.rels", |piece, _| {
        if let Piece::Start(tag) = piece
            && let [Some(id), Some(kind), Some(target)] =
                tag.attributes(["Id", "Type", "Target"])?
        {
            let part = target
                .strip_prefix('/')
                .map_or_else(|| format!("xl/{target}"), String::from);
            match kind.rsplit('/').next() {
                Some("worksheet") => drop(parts.insert(id.into_owned(), part)),
                Some("sharedStrings") => strings_part = Some(part),
                _ => {}
            }
        }
        Ok(())
    })?;
    let mut listed = Vec::new();
    archive.walk(WORKBOOK, |piece, element| {
        if let (Piece::Start(tag), "sheet") = (piece, element)
            && let [Some(name), state, Some(id)] = tag.local_attributes(["name", "state", "id"])?
        {
            let sheet = Sheet::new(&name, state.is_some_and(|state| state != "visible"));
            listed.push((sheet, parts.remove(&*id)));
        }
        Ok(())
    })?;
    let mut strings = Vec::new();
    if let Some(part) = strings_part.filter(|part| archive.has(part)) {
        let mut text = Text::default();
        archive.walk(&part, |piece, element| {
            text.take_in(piece, element);
            if let (Piece::End, "si") = (piece, element) {
                budget.spend(8)?;
                strings.push(text.finish());
            }
            Ok(())
        })?;
    }
    let fill = |(mut sheet, part): (Sheet, Option<String>)| {
        // A sheet that is one chart has no cells.
        part.map_or(Ok(()), |part| {
            cells(archive, &part, &strings, &mut sheet, budget)
        })?;
        Ok(sheet)
    };
    listed.into_iter().map(fill).collect()
}

/// Collects the text of a string or a cell.
#[derive(Default)]
struct Text {
    text: String,
    /// Within the phonetic guide to Japanese text, which is no part of it.
    is_guide: bool,
}

impl Text {
    fn take_in(&mut self, piece: &Piece<'_>, element: &str) {
        match (piece, element) {
            (Piece::Start(_) | Piece::End, "rPh") => self.is_guide = !matches!(piece, Piece::End),
            (Piece::Text(text) | Piece::Literal(text), "t" | "v") if !self.is_guide => {
                self.text += text
            }
            _ => {}
        }
    }

    /// The text, with the characters that were written as `_x000A_`.
    fn finish(&mut self) -> String {
        let text = std::mem::take(&mut self.text);
        let (mut plain, mut rest) = (String::new(), &text[..]);
        while let Some((before, after)) = rest.split_once("_x") {
            let hex = after.get(..5).and_then(|code| code.strip_suffix('_'));
            let character = hex.and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
            plain += before;
            match character {
                Some(character) => plain.push(character),
                None => plain += "_x",
            }
            rest = &after[character.map_or(0, |_| 5)..];
        }
        plain + rest
    }
}

fn cells(
    archive: &mut Archive<'_>,
    part: &str,
    strings: &[String],
    sheet: &mut Sheet,
    budget: &mut Budget,
) -> Result<()> {
    // Both count from 1, and go on by one where the file does not say.
    let (mut row, mut column) = (0_usize, 0_usize);
    let (mut text, mut kind) = (Text::default(), String::new());
    archive.walk(part, |piece, element| {
        text.take_in(piece, element);
        match (piece, element) {
            (Piece::Start(tag), "row") => {
                let [number] = tag.attributes(["r"])?;
                let number = number.and_then(|number| number.parse().ok());
                (row, column) = (number.unwrap_or(row.saturating_add(1)), 0);
            }
            (Piece::Start(tag), "c") => {
                let [place, declared] = tag.attributes(["r", "t"])?;
                let letters = place
                    .iter()
                    .flat_map(|p| p.bytes())
                    .take_while(u8::is_ascii_uppercase);
                let named = letters
                    .take(4)
                    .fold(0, |n, letter| 26 * n + usize::from(letter - b'@'));
                column = if named > 0 { named } else { column + 1 };
                kind.clear();
                kind.extend(declared);
                text.text.clear();
            }
            (Piece::End, "c") => {
                let own = text.finish();
                let value = match (&*kind, own.trim()) {
                    (_, "") | ("e", _) => "",
                    ("s", index) => {
                        let shared = index
                            .parse()
                            .ok()
                            .and_then(|index: usize| strings.get(index));
                        shared.ok_or_else(|| malformed(0, "a cell's text is missing", ""))?
                    }
                    ("b", "0") => "FALSE",
                    ("b", _) => "TRUE",
                    ("" | "n", number) => number.strip_suffix(".0").unwrap_or(number),
                    (_, own) => own,
                };
                let place = row.checked_sub(1).zip(column.checked_sub(1));
                let place = place.ok_or_else(|| damaged("a cell is in no row"))?;
                sheet.set(place.into(), value, budget)?;
            }
            _ => {}
        }
        Ok(())
    })
}
