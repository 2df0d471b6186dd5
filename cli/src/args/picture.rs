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
    /// Leave out the file's directions, loops, colours, shapes and edge labels
    #[arg(long)]
    plain: bool,
    /// Label with this attribute: of the vertices if they have it, else of the edges (or edge:NAME)
    #[arg(long, value_name = "ATTRIBUTE")]
    label_by: Vec<String>,
    /// Colour by this attribute, with a legend; vertices always have degree
    #[arg(long, value_name = "ATTRIBUTE", alias = "colour-by")]
    color_by: Vec<String>,
    /// Size vertices, or widen edges, by this numeric attribute, with a legend
    #[arg(long, value_name = "ATTRIBUTE")]
    size_by: Vec<String>,
    /// TikZ and Ipe: typeset $v_1$ in a label as mathematics
    #[arg(long, aliases = ["maths", "tex-math"])]
    math: bool,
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
        look.label_by = self.label_by.clone();
        look.color_by = self.color_by.clone();
        look.size_by = self.size_by.clone();
        let options = &mut look.picture;
        options.math = self.math;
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
        // This one has a meaning for other output too.
        look.plain = self.plain;
        Ok(look)
    }
}
