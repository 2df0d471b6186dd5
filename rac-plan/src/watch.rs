//! How a long call reports progress and is stopped.

use std::ops::ControlFlow;

/// What a long call is busy with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Looking for a ring order, or for a proof that none passes.
    Searching,
    /// Choosing crossings and bends.
    Planning,
    /// Finding coordinates.
    Placing,
}

/// The observer asked the call to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// An observer of a long call. It has no influence on a result, but can stop the call.
///
/// ```
/// use std::ops::ControlFlow;
/// use rac_plan::{Stage, Watch};
///
/// let until_half = |_, share| match share < 0.5 {
///     true => ControlFlow::Continue(()),
///     false => ControlFlow::Break(()),
/// };
/// let watch = Watch::new(&until_half);
/// assert!(watch.report(Stage::Placing, 0.9).is_err());
/// assert!(watch.part(0.0, 0.5).report(Stage::Placing, 0.9).is_ok());
/// ```
#[derive(Clone, Copy)]
pub struct Watch<'a> {
    observer: Option<&'a dyn Fn(Stage, f64) -> ControlFlow<()>>,
    start: f64,
    width: f64,
}

impl<'a> Watch<'a> {
    /// Nobody watches.
    pub const NONE: Self = Self {
        observer: None,
        start: 0.0,
        width: 1.0,
    };

    /// `observer` is told the stage and the share of it that is done, from 0 to 1. It is called
    /// often, and stops the call with `Break`.
    pub fn new(observer: &'a dyn Fn(Stage, f64) -> ControlFlow<()>) -> Self {
        Self {
            observer: Some(observer),
            ..Self::NONE
        }
    }

    /// The watch for the part of the work between the shares `from` and `to`.
    #[must_use]
    pub fn part(self, from: f64, to: f64) -> Self {
        Self {
            start: self.start + from * self.width,
            width: (to - from) * self.width,
            ..self
        }
    }

    /// Tells the observer how far the work is.
    ///
    /// # Errors
    /// If the observer wants it stopped.
    pub fn report(self, stage: Stage, share: f64) -> Result<(), Cancelled> {
        let share = self.start + share.clamp(0.0, 1.0) * self.width;
        match self.observer.map(|observer| observer(stage, share)) {
            Some(ControlFlow::Break(())) => Err(Cancelled),
            _ => Ok(()),
        }
    }
}
