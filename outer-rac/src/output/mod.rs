//! From a result to a file.

mod document;
mod staged;
mod target;

pub use document::{Document, Warning, save};
pub use staged::StagedFile;
pub use target::Target;

/// Gives a result that has `export` its `save` and `save_with`.
macro_rules! saves {
    () => {
        /// Writes a file in the format that its extension names, whole or not at all, and returns
        /// what the file does not show or keep.
        pub fn save(
            &self,
            path: impl AsRef<std::path::Path>,
        ) -> Result<Vec<$crate::output::Warning>, $crate::error::Error> {
            self.save_with(path, &Default::default())
        }

        /// As [`save`](Self::save), with a look for pictures.
        pub fn save_with(
            &self,
            path: impl AsRef<std::path::Path>,
            look: &$crate::look::Look,
        ) -> Result<Vec<$crate::output::Warning>, $crate::error::Error> {
            $crate::output::save(path.as_ref(), |target| self.export(target, look))
        }
    };
}
pub(crate) use saves;
