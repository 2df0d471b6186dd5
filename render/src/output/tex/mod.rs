//! Any printable text as LaTeX source that pdfLaTeX sets without a package, for TikZ and Ipe.
//!
//! ASCII and accented Latin letters use the document's font. Every other character is written as
//! `\racchar{日}{65E5}`: pdfLaTeX draws the outline that is stored under that code, and the Unicode
//! engines set the character itself. A line in a script that needs shaping is one such outline.

mod glyphs;

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Write,
};

use glyphs::Outline;

use super::{Document, Fixed, sheet::Sheet};
use crate::{Warning, scene::Text, style::Script};

/// Text is set at this size in points and then scaled, so no font is needed in odd sizes.
const DESIGN_SIZE: f64 = 10.0;
pub(super) const FONT: &str = r"\fontsize{10}{12}\sffamily\frenchspacing";

const MACROS: &str = r"\def\racchar#1#2{\ifdefined\pdfliteral\csname racglyph#2\endcsname\else#1\fi}
\def\racglyph#1#2#3{\expandafter\def\csname racglyph#1\endcsname{\leavevmode\hbox to#2bp{%
  \vrule width0pt height9pt depth2.5pt\pdfliteral{q .01 0 0 .01 0 0 cm #3 Q}\hss}}}
";

/// The accent command, the accented letters, and the plain ones in the same order.
const ACCENTS: [(&str, &str, &str); 11] = [
    (r"\'", "áćéĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ", "acelnorsuyzACEILNORSUYZ"),
    (r"\`", "àèòùÀÈÌÒÙ", "aeouAEIOU"),
    (r"\^", "âêôûŵŷÂÊÎÔÛŴŶ", "aeouwyAEIOUWY"),
    ("\\\"", "äëöüÿÄËÏÖÜŸ", "aeouyAEIOUY"),
    (r"\~", "ãñõÃÑÕ", "anoANO"),
    (r"\=", "āēōūĀĒĪŌŪ", "aeouAEIOU"),
    (r"\.", "ėżĖİŻ", "ezEIZ"),
    (r"\c", "çşţÇŞŢ", "cstCST"),
    (r"\v", "čěňřšžČĎĚŇŘŠŤŽ", "cenrszCDENRSTZ"),
    (r"\u", "ăğĂĞ", "agAG"),
    (r"\H", "őűŐŰ", "ouOU"),
];

/// The source for `c` in the document's own font, if it has one.
fn native(c: char) -> Option<String> {
    let command = match c {
        '#' | '%' | '&' | '_' | '{' | '}' => return Some(format!("\\{c}")),
        // Each of these would form a ligature with its twin.
        '-' | '`' | '\'' => return Some(format!("{{{c}}}")),
        '₀'..='₉' => {
            return Some(format!(
                r"\textsubscript{{{}}}",
                u32::from(c) - u32::from('₀')
            ));
        }
        // `\$` and `\textquotedbl` need fonts that a small installation has only as bitmaps.
        '$' => r"\char36",
        '"' => r"\ttfamily\char34",
        '\\' => r"\textbackslash",
        '^' => r"\textasciicircum",
        '~' => r"\textasciitilde",
        '<' => r"\textless",
        '>' => r"\textgreater",
        '|' => r"\textbar",
        ' '..='~' => return Some(c.into()),
        '\u{A0}' => "~",
        '–' => r"\textendash",
        '—' => r"\textemdash",
        '…' => r"\dots",
        'í' => r"\'\i",
        'ì' => r"\`\i",
        'î' => r"\^\i",
        'ï' => "\\\"\\i",
        'ı' => r"\i",
        'ß' => r"\ss",
        'å' => r"\aa",
        'Å' => r"\AA",
        'æ' => r"\ae",
        'Æ' => r"\AE",
        'œ' => r"\oe",
        'Œ' => r"\OE",
        'ø' => r"\o",
        'Ø' => r"\O",
        'ł' => r"\l",
        'Ł' => r"\L",
        _ => {
            return ACCENTS.iter().find_map(|(accent, accented, plain)| {
                let (_, letter) = accented.chars().zip(plain.chars()).find(|&(a, _)| a == c)?;
                Some(format!("{accent}{{{letter}}}"))
            });
        }
    };
    Some(format!("{{{command}}}"))
}

/// The name under which the outline of a character is stored.
fn key(c: char, script: Script) -> String {
    let small = if script == Script::Normal { "" } else { "s" };
    format!("{:X}{small}", u32::from(c))
}

fn escape(text: &str, script: Script) -> String {
    let source =
        |c: char| native(c).unwrap_or_else(|| format!(r"\racchar{{{c}}}{{{}}}", key(c, script)));
    text.chars().map(source).collect()
}

fn spelled(text: &Text) -> String {
    let runs = text.runs.iter().map(|run| {
        let source = (run.formula.clone()).unwrap_or_else(|| escape(&run.text, run.script));
        // The box of an outline is too tall for a script, which would move off its line.
        let source = match run.script {
            Script::Sub | Script::Super if !source.is_ascii() => format!(r"\smash{{{source}}}"),
            _ => source,
        };
        match run.script {
            Script::Normal => source,
            Script::Sub => format!(r"\textsubscript{{{source}}}"),
            Script::Super => format!(r"\textsuperscript{{{source}}}"),
        }
    });
    runs.collect()
}

/// The factor that brings text to `font_size`.
pub(super) fn scale(sheet: Sheet, font_size: f64) -> Fixed {
    Fixed(sheet.length(font_size).0 / DESIGN_SIZE, 4)
}

/// The texts of one document.
#[derive(Default)]
pub(super) struct Source {
    /// What the lines need; often nothing.
    pub definitions: String,
    /// The number of each line that is one outline, by its direction and spelling.
    shaped: BTreeMap<(bool, String), usize>,
}

impl Source {
    pub fn of(document: &Document, warnings: &mut Vec<Warning>) -> Self {
        let (mut source, system_fonts) = (Self::default(), document.options.system_fonts);
        let texts = || document.scene.texts();
        let complex: Vec<&Text> = texts()
            .filter(|text| text.characters().any(glyphs::needs_shaping))
            .filter(|text| text.runs.iter().all(|run| run.formula.is_none()))
            .collect();
        let outlines = glyphs::shaped(&complex, system_fonts);
        for (number, (text, outline)) in complex.iter().zip(outlines).enumerate() {
            if let Some(outline) = outline {
                source.define(&format!("line{number}"), &outline, 1.0);
                source
                    .shaped
                    .insert((text.right_to_left, spelled(text)), number);
            }
        }

        let rest = texts().filter(|text| source.number_of(text).is_none());
        let runs = rest.flat_map(|text| &text.runs);
        let used = runs.flat_map(|run| run.text.chars().map(|c| (c, run.script)));
        let foreign: BTreeMap<(char, String), Script> = used
            .filter(|&(c, _)| !c.is_ascii() && native(c).is_none())
            .map(|(c, script)| ((c, key(c, script)), script))
            .collect();
        let mut wanted: BTreeSet<char> = foreign.keys().map(|&(c, _)| c).collect();
        let (found, boxed) = (glyphs::outlines(&wanted, system_fonts), Outline::missing());
        for ((c, key), script) in foreign {
            source.define(
                &key,
                found.get(&c).unwrap_or(&boxed),
                script.size_and_drop().0,
            );
        }
        wanted.retain(|c| !found.contains_key(c));
        if !wanted.is_empty() {
            warnings.push(Warning::NotTypeset(wanted.into_iter().collect()));
        }
        source
    }

    fn define(&mut self, key: &str, Outline { advance, path }: &Outline, size: f64) {
        if self.definitions.is_empty() {
            self.definitions.push_str(MACROS);
        }
        let width = Fixed(advance * size * DESIGN_SIZE, 2);
        let shrink = match size < 1.0 {
            true => format!("{size} 0 0 {size} 0 0 cm "),
            false => String::new(),
        };
        _ = writeln!(
            self.definitions,
            r"\racglyph{{{key}}}{{{width}}}{{{shrink}{path}}}"
        );
    }

    fn number_of(&self, text: &Text) -> Option<usize> {
        let key = (!self.shaped.is_empty()).then(|| (text.right_to_left, spelled(text)))?;
        self.shaped.get(&key).copied()
    }

    pub fn line(&self, text: &Text) -> String {
        match self.number_of(text) {
            Some(number) => format!(r"\racchar{{{}}}{{line{number}}}", spelled(text)),
            None => spelled(text),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_and_ligatures_stay_text() {
        let escape = |text| escape(text, Script::Normal);
        assert_eq!(escape(r"\input{x}"), r"{\textbackslash}input\{x\}");
        assert_eq!(escape("50% x_1 a--b"), r"50\% x\_1 a{-}{-}b");
        assert_eq!(escape("Łódź 日"), r"{\L}\'{o}d\'{z} \racchar{日}{65E5}");
    }

    #[test]
    fn every_accented_letter_has_a_plain_one() {
        for (_, accented, plain) in ACCENTS {
            assert_eq!(accented.chars().count(), plain.len(), "{accented}");
        }
    }
}
