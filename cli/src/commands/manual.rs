//! `outer-rac completions` and `outer-rac man`.

use std::io::{self, Write};

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::{
    Man,
    roff::{Roff, roman},
};

use crate::{args::Cli, output::Output, problem::Stop};

const PROGRAM: &str = "outer-rac";

pub fn completions(shell: Shell) -> Result<(), Stop> {
    // Buffered, because clap panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), PROGRAM, &mut script);
    Output::open(None, &[])?.finish_with(&script)
}

/// One page for all commands, where clap_mangen alone would refer to a page for each.
pub fn man_page() -> Result<(), Stop> {
    let mut page = Vec::new();
    write_page(&mut page).expect("a Vec grows");
    Output::open(None, &[])?.finish_with(&page)
}

fn write_page(page: &mut Vec<u8>) -> io::Result<()> {
    let program = Cli::command().disable_help_subcommand(true);
    let man = Man::new(program.clone()).title(PROGRAM.to_uppercase());
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_options_section(page)?;
    write_closing_text(&program, "SH", page)?;
    for command in program.get_subcommands() {
        let name = command.get_name();
        let man = Man::new(command.clone().bin_name(format!("{PROGRAM} {name}")));
        let mut body = Vec::new();
        man.render_synopsis_section(&mut body)?;
        man.render_description_section(&mut body)?;
        man.render_options_section(&mut body)?;
        writeln!(page, ".SH \"COMMAND {}\"", name.to_uppercase())?;
        page.extend(
            String::from_utf8_lossy(&body)
                .replace("\n.SH ", "\n.SS ")
                .bytes(),
        );
        write_closing_text(command, "SS", page)?;
    }
    Ok(())
}

/// The paragraphs that end `--help`, each under its heading and with its lines as they are.
fn write_closing_text(command: &Command, heading: &str, page: &mut Vec<u8>) -> io::Result<()> {
    let text = command.get_after_help().map(ToString::to_string);
    let mut roff = Roff::new();
    for paragraph in text.iter().flat_map(|text| text.split("\n\n")) {
        let (title, lines) = paragraph.split_once(":\n").expect("each has a heading");
        roff.control(heading, [title.to_uppercase().as_str()])
            .control("nf", []);
        for line in lines.lines() {
            roff.text([roman(line.trim_start())]);
        }
        roff.control("fi", []);
    }
    roff.to_writer(page)
}
