//! A progress bar that shows only on a terminal, and only once work has proved slow.

use std::{
    io::{IsTerminal, stderr},
    ops::ControlFlow,
    sync::{Once, OnceLock},
    time::{Duration, Instant},
};

use indicatif::{ProgressBar, ProgressStyle};
use outer_rac::{Stage, Watch, text::grouped};

const DELAY: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(200);
const STEPS: u64 = 1000;
const DRAWING: &str = "{prefix} [{wide_bar}] {percent:>3}% {elapsed}";
const COUNTING: &str = "{spinner} {human_pos} graphs in {elapsed}, {msg} a second";

pub struct Progress {
    wanted: bool,
    start: Instant,
    bar: OnceLock<ProgressBar>,
    counting: Once,
}

impl Progress {
    pub(super) fn new(quiet: bool) -> Self {
        Self {
            wanted: !quiet && stderr().is_terminal(),
            start: Instant::now(),
            bar: OnceLock::new(),
            counting: Once::new(),
        }
    }

    /// Runs `work` on one graph, and shows how far it is if it is `shown`.
    pub fn watch<T>(&self, shown: bool, work: impl FnOnce(Watch) -> T) -> T {
        let observer = |stage, done| {
            self.fraction(stage, done);
            ControlFlow::Continue(())
        };
        work(match shown && self.wanted {
            true => Watch::new(&observer),
            false => Watch::NONE,
        })
    }

    fn fraction(&self, stage: Stage, done: f64) {
        if let Some(bar) = self.bar(DRAWING) {
            bar.set_prefix(match stage {
                Stage::Searching => "searching",
                Stage::Planning => "planning",
                _ => "drawing",
            });
            bar.set_position((done * STEPS as f64) as u64);
        }
    }

    /// A stream, whose length nobody knows, has yielded this many graphs.
    pub fn graphs(&self, count: u64) {
        if let Some(bar) = self.bar(COUNTING) {
            self.counting.call_once(|| bar.set_style(style(COUNTING)));
            let rate = count as f64 / self.start.elapsed().as_secs_f64();
            bar.set_position(count);
            bar.set_message(grouped(rate.round() as u64));
        }
    }

    /// Takes the bar off the screen while `write` runs.
    pub fn suspend<T>(&self, write: impl FnOnce() -> T) -> T {
        match self.bar.get() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    pub fn clear(&self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }

    fn bar(&self, template: &str) -> Option<&ProgressBar> {
        (self.wanted && self.start.elapsed() >= DELAY).then(|| {
            self.bar.get_or_init(|| {
                let bar = ProgressBar::new(STEPS).with_style(style(template));
                let bar = bar.with_elapsed(self.start.elapsed());
                bar.enable_steady_tick(TICK);
                bar
            })
        })
    }
}

fn style(template: &str) -> ProgressStyle {
    let style = ProgressStyle::with_template(template).expect("a valid template");
    style.progress_chars("=> ")
}
