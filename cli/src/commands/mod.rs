//! One module for each command.

pub mod certificate;
pub mod classify;
pub mod draw;
pub mod generate;
pub mod manual;
pub mod spqr;
pub mod verify;
