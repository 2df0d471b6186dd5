//! Where results go.

mod files;
mod numbered;
mod sink;

pub use files::Files;
pub use numbered::Numbered;
pub use sink::{Output, is_standard};
