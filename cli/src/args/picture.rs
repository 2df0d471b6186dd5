//! How pictures look.

use clap::{Args, builder::PossibleValue};
use outer_rac::{Labels, Look, PictureOptions, Theme};

use super::choice::choice;
use crate::{console::Console, problem::Problem};

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct PictureArgs {
    /// The longer side in pixels [default: grows with the graph]
    #[arg(long, value_name = "PIXELS")]
    size: Option<u32>,
    /// Which vertices get a label; auto labels those with room for one
    #[arg(long, value_name = "WHICH", default_value = "auto", ignore_case = true, value_parser = choice(vec![
        (PossibleValue::new("auto"), Labels::Auto),
        (PossibleValue::new("all"), Labels::All),
        (PossibleValue::new("none"), Labels::None),
    ]))]
    labels: Labels,
    /// The labels' font size, before --size scales the picture
    #[arg(long, value_name = "PIXELS", default_value_t = PictureOptions::default().label_size)]
    label_size: f64,
    /// The colours
    #[arg(long, default_value = "light", ignore_case = true, value_parser = choice(vec![
        (PossibleValue::new("light"), Theme::Light),
        (PossibleValue::new("dark"), Theme::Dark),
    ]))]
    theme: Theme,
    /// Colour and outline the blocks of edges that cross each other
    #[arg(long)]
    blocks: bool,
    /// Leave out the right-angle marks
    #[arg(long)]
    no_marks: bool,
    /// Leave the background unpainted
    #[arg(long)]
    transparent: bool,
    /// Use only the built-in font, so that PNG and PDF are the same on every machine
    #[arg(long)]
    no_system_fonts: bool,
}

impl PictureArgs {
    /// The look asked for, with a warning if there is no picture to give it to.
    pub fn look(&self, has_picture: bool, console: &Console) -> Result<Look, Problem> {
        let mut look = Look::default();
        look.blocks = self.blocks;
        let options = &mut look.picture;
        options.size = self.size;
        options.labels = self.labels;
        options.label_size = self.label_size;
        options.theme = self.theme;
        options.marks = !self.no_marks;
        options.transparent = self.transparent;
        options.system_fonts = !self.no_system_fonts;
        look.check()?;
        if !has_picture && look != Look::default() {
            console.warn("picture options do nothing without a picture; add -o FILE.svg");
        }
        Ok(look)
    }
}
