//! The program, run as a user runs it.

mod bends;
mod classify;
mod draw;
mod files;
mod generate;
mod help;
mod looks;
mod real_data;
mod sandbox;
mod search;
mod shapes;
mod spqr;
mod streams;
mod verify;
