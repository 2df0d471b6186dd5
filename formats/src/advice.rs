//! Remedies that name options, kept apart from how a program spells those.
//!
//! The same remedy reads `give columns = 1,3` to a Rust programmer, and has a flag in that place
//! on a command line.

use crate::{Setting, Wording};

/// One way to read doubtful input, with the settings that choose it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What the input is then taken to be, such as `an adjacency list`.
    pub meaning: String,
    /// What to [`apply`](Setting::apply) to the options before reading again.
    pub settings: Vec<Setting>,
}

impl Reading {
    pub(crate) fn new(meaning: impl Into<String>, settings: impl Into<Vec<Setting>>) -> Self {
        Self {
            meaning: meaning.into(),
            settings: settings.into(),
        }
    }
}

/// A sentence with settings in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Advice {
    text: String,
    /// Each setting, and its offset in `text`.
    settings: Vec<(usize, Setting)>,
}

/// Joins text and settings into one [`Advice`].
macro_rules! advice {
    ($($part:expr),+ $(,)?) => {
        $crate::advice::Advice::default()$(.then($part))+
    };
}
pub(crate) use advice;

impl Advice {
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        let (more, length) = (more.into(), self.text.len());
        let moved = more.settings.into_iter().map(|(at, s)| (length + at, s));
        self.settings.extend(moved);
        self.text += &more.text;
        self
    }

    /// `give A for this, B for that, or C for the other`.
    pub fn choice(readings: &[Reading]) -> Self {
        let mut all = Self::from("give");
        for (index, reading) in readings.iter().enumerate() {
            all = all.then(match index {
                0 => " ",
                _ if index + 1 == readings.len() => ", or ",
                _ => ", ",
            });
            for setting in &reading.settings {
                all = all.then(setting.clone()).then(" ");
            }
            all = all.then("for ").then(&*reading.meaning);
        }
        all
    }

    pub fn settings(&self) -> impl Iterator<Item = &Setting> {
        self.settings.iter().map(|(_, setting)| setting)
    }

    pub fn worded(&self, wording: Wording) -> String {
        let (mut worded, mut from) = (String::new(), 0);
        for (at, setting) in &self.settings {
            worded += &self.text[from..*at];
            worded += &wording.spell(setting);
            from = *at;
        }
        worded + &self.text[from..]
    }
}

/// `remedy`, or else to say that the file is in another format.
pub(crate) fn or_another_format(remedy: &str) -> Advice {
    advice![
        remedy,
        ", or name another format with ",
        Setting::Format(None)
    ]
}

impl From<String> for Advice {
    fn from(text: String) -> Self {
        let settings = Vec::new();
        Self { text, settings }
    }
}

impl From<&str> for Advice {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<Setting> for Advice {
    fn from(setting: Setting) -> Self {
        Self {
            text: String::new(),
            settings: vec![(0, setting)],
        }
    }
}
