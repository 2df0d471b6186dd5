//! The `outer-rac` command.

fn main() {}
