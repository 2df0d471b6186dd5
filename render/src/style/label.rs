//! Text that may have subscripts and superscripts.

use std::fmt;

/// Where a stretch of a [`Label`] sits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Script {
    /// On the baseline.
    #[default]
    Normal,
    /// Lowered and small.
    Sub,
    /// Raised and small.
    Super,
}

/// Text, in which no character has a meaning but the line break. It displays without its scripts.
///
/// ```
/// use outer_rac_render::{Label, Script};
///
/// let mut label = Label::from("q");
/// label.push("0", Script::Sub);
/// assert_eq!(label.to_string(), "q0");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    /// None is empty, and neighbours differ in script.
    pub(crate) spans: Vec<(String, Script)>,
}

impl Label {
    /// Adds text at the end.
    pub fn push(&mut self, text: &str, script: Script) {
        match self.spans.last_mut() {
            _ if text.is_empty() => {}
            Some((last, same)) if *same == script => last.push_str(text),
            _ => self.spans.push((text.into(), script)),
        }
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.spans.iter().all(|(text, _)| text.trim().is_empty())
    }
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        let mut label = Self::default();
        label.push(text, Script::Normal);
        label
    }
}

impl From<String> for Label {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans
            .iter()
            .try_for_each(|(text, _)| f.write_str(text))
    }
}
