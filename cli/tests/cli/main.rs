//! The program, run as a user runs it.

mod classify;
mod draw;
mod files;
mod generate;
mod help;
mod real_data;
mod sandbox;
mod spqr;
mod streams;
mod verify;
