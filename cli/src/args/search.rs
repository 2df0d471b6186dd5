//! How hard to look for a verdict.

use clap::Args;
use outer_rac::Options;

#[derive(Args)]
pub struct SearchArgs {
    /// The budget, in millions of steps, for a graph that no theorem settles; 0 is no search
    #[arg(long, value_name = "N", default_value_t = Options::DEFAULT_EFFORT, value_parser = effort, allow_negative_numbers = true)]
    pub effort: u32,
}

/// A budget past the greatest is as good as that, which no run would live to spend.
fn effort(text: &str) -> Result<u32, &'static str> {
    match text.parse::<u128>() {
        Ok(effort) => Ok(effort.try_into().unwrap_or(u32::MAX)),
        Err(_) => Err("expected a whole number, 0 or more"),
    }
}
