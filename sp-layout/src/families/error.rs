//! The range of the generators' arguments.

/// The most vertices that a generator makes.
pub const MAX_VERTICES: usize = 10_000_000;

/// An argument for which a family has no member, or none that is small enough to make.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FamilyError {
    /// An argument is below its range.
    #[error("{what} must be at least {least}, but is {given}")]
    TooSmall {
        /// The argument, in words.
        what: &'static str,
        /// Its value.
        given: usize,
        /// The least value allowed.
        least: usize,
    },
    /// An argument is above its range.
    #[error("{what} must be at most {most}, but is {given}")]
    TooLarge {
        /// The argument, in words.
        what: &'static str,
        /// Its value.
        given: usize,
        /// The greatest value allowed.
        most: usize,
    },
}

/// `given`, if it lies in `least..=most`, which must lie within `u32`.
pub(super) fn within(
    what: &'static str,
    given: usize,
    least: usize,
    most: usize,
) -> Result<u32, FamilyError> {
    if given < least {
        Err(FamilyError::TooSmall { what, given, least })
    } else if given > most {
        Err(FamilyError::TooLarge { what, given, most })
    } else {
        Ok(given as u32)
    }
}
