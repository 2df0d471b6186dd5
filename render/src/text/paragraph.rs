//! Text broken into lines.

use std::ops::Range;

use unicode_bidi::{Direction, get_base_direction_full};

use super::{
    font,
    math::{Stretch, stretches},
    printable,
};
use crate::{
    geometry::Point,
    style::{Label, Script},
};

/// From one baseline to the next, in ems.
pub(crate) const LEADING: f64 = 1.2;
/// From the top of a paragraph to its first baseline, in ems. Digits sit in the middle.
pub(crate) const ASCENT: f64 = 0.85;

const LABEL_WIDTH: f64 = 13.0;
const LABEL_LINES: usize = 8;
/// A word stays whole up to this many times the width of its paragraph.
const OVERHANG: f64 = 1.5;

/// Printable text that is set in one way.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub text: String,
    pub script: Script,
    /// TeX source to set instead; `text` then only has its width.
    pub formula: Option<String>,
}

impl Script {
    /// The font size and how far the baseline drops, in ems.
    pub(crate) fn size_and_drop(self) -> (f64, f64) {
        match self {
            Self::Normal => (1.0, 0.0),
            Self::Sub => (0.72, 0.2),
            Self::Super => (0.72, -0.36),
        }
    }
}

/// Lines without space at their ends.
#[derive(Clone, Debug, Default)]
pub(crate) struct Paragraph {
    pub lines: Vec<Vec<Run>>,
    /// Of the longest line, in ems.
    width: f64,
    /// Whether its first letter is of a script that runs from right to left.
    pub right_to_left: bool,
    pub shortened: bool,
    /// Whether something between dollar signs had to stay text.
    pub refused_formula: bool,
}

impl Paragraph {
    /// With `math`, formulas are told from text.
    pub fn label(label: &Label, math: bool) -> Self {
        let (runs, refused_formula) = runs(label, math);
        // A formula cannot be broken.
        let width = match runs.iter().any(|run| run.formula.is_some()) {
            true => f64::INFINITY,
            false => LABEL_WIDTH,
        };
        Self {
            refused_formula,
            ..Self::wrapped(&runs, width, width * OVERHANG, LABEL_LINES)
        }
    }

    /// No line is wider than `width` ems.
    pub fn caption(text: &str, width: f64) -> Self {
        Self::wrapped(&runs(&text.into(), false).0, width, width, usize::MAX)
    }

    fn wrapped(runs: &[Run], width: f64, word_width: f64, most_lines: usize) -> Self {
        let whole: String = runs.iter().map(|run| run.text.as_str()).collect();
        let text = whole.trim_end();
        let mut rest = text.trim_start();
        let mut lines = Vec::new();
        while !rest.is_empty() && lines.len() < most_lines {
            let (line, after) = rest.split_at(line_end(rest, width, word_width));
            let start = text.len() - after.len() - line.trim_start().len();
            lines.push(slice(runs, start..start + line.trim().len()));
            rest = after.trim_start_matches(' ');
            rest = rest.strip_prefix('\n').unwrap_or(rest);
        }
        let shortened = !rest.is_empty();
        if let Some(line) = lines.last_mut().filter(|_| shortened) {
            match line.last_mut().filter(|run| run.formula.is_none()) {
                Some(run) => run.text.push('…'),
                None => line.push(run("…".into(), Script::Normal)),
            }
        }
        let run_width = |run: &Run| font::width(&run.text) * run.script.size_and_drop().0;
        let widths = lines.iter().map(|line| line.iter().map(run_width).sum());
        Self {
            width: widths.fold(0.0, f64::max),
            lines,
            right_to_left: !text.is_ascii() && get_base_direction_full(text) == Direction::Rtl,
            shortened,
            refused_formula: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn size(&self, font_size: f64) -> Point {
        let height = 1.0 + LEADING * self.lines.len().saturating_sub(1) as f64;
        Point::new(self.width, height) * font_size
    }
}

fn run(text: String, script: Script) -> Run {
    Run {
        text,
        script,
        formula: None,
    }
}

/// Also tells whether a formula was refused.
fn runs(label: &Label, math: bool) -> (Vec<Run>, bool) {
    let (mut runs, mut refused) = (Vec::new(), false);
    for &(ref text, script) in &label.spans {
        let text = printable(text);
        if !math {
            runs.push(run(text, script));
            continue;
        }
        for stretch in stretches(&text) {
            refused |= matches!(stretch, Stretch::Refused(_));
            runs.push(match stretch {
                Stretch::Text(text) | Stretch::Refused(text) => run(text.into(), script),
                Stretch::Formula(source, shown) => Run {
                    formula: Some(source.into()),
                    ..run(shown, script)
                },
            });
        }
    }
    (runs, refused)
}

/// What `runs` have in this range of their joined text.
fn slice(runs: &[Run], range: Range<usize>) -> Vec<Run> {
    let mut start = 0;
    let parts = runs.iter().filter_map(|whole| {
        let [from, to] =
            [range.start, range.end].map(|at| at.saturating_sub(start).min(whole.text.len()));
        start += whole.text.len();
        (from < to).then(|| Run {
            formula: whole.formula.clone(),
            ..run(whole.text[from..to].into(), whole.script)
        })
    });
    parts.collect()
}

/// The length in bytes of the first line. Breaks at a space, else after punctuation, else anywhere.
fn line_end(text: &str, width: f64, word_width: f64) -> usize {
    let (mut used, mut space, mut joint) = (0.0, None, None);
    for (at, c) in text.char_indices() {
        match c {
            '\n' => return at,
            ' ' if at > 0 => space = Some(at),
            _ => {}
        }
        // The floor bounds the length of a line of combining marks.
        used += font::advance(c).max(0.1);
        match space {
            Some(space) if used > width => return space,
            None if used > word_width && at > 0 => return joint.unwrap_or(at),
            _ if "/_-.,:;".contains(c) && used > width / 2.0 => joint = Some(at + 1),
            _ => {}
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str) -> Vec<String> {
        let lines = Paragraph::label(&text.into(), false).lines.into_iter();
        lines
            .map(|line| line.into_iter().map(|run| run.text).collect())
            .collect()
    }

    #[test]
    fn lines_break_at_line_ends_then_spaces_then_punctuation() {
        assert_eq!(lines("a\r\n\rb\n"), ["a", "", "b"]);
        assert_eq!(
            lines("Kansas City International Airport"),
            ["Kansas City International", "Airport"]
        );
        assert_eq!(
            lines("a_name_that_is_rather_long_stays"),
            ["a_name_that_is_rather_long_stays"]
        );
        assert_eq!(
            lines("org.example.product.internal.module.ClassName"),
            ["org.example.product.internal.module.", "ClassName"]
        );
        assert!(lines(" \t\n").is_empty());
    }

    #[test]
    fn endless_labels_are_cut() {
        for c in ["x", "\u{301}", "x\n"] {
            let lines = lines(&c.repeat(100_000));
            assert!(lines.concat().len() < 4_000 && lines[LABEL_LINES - 1].ends_with('…'));
        }
    }
}
