//! The command line. Comments on fields and variants are the text of `--help`.

mod choice;
mod examples;
mod family;
mod format;
mod picture;
mod read;
mod search;

use std::{num::NonZeroUsize, path::PathBuf};

use clap::{
    Args, Parser, Subcommand, ValueHint,
    builder::{PossibleValue, TypedValueParser},
};
use outer_rac::{Engine, Family, Reason, Target};

use choice::choice;
pub use picture::PictureArgs;
pub use read::ReadArgs;
use search::SearchArgs;

/// Draw a graph with every crossing at exactly 90° and every vertex on the outer cell, or prove
/// that straight edges cannot do that
#[derive(Parser)]
#[command(
    name = "outer-rac",
    version,
    propagate_version = true,
    max_term_width = 100
)]
#[command(after_help = examples::OVERVIEW)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,

    /// Threads to work on [default: one for each core]
    #[arg(
        short,
        long,
        global = true,
        value_name = "N",
        help_heading = "Running",
        display_order = 90
    )]
    pub jobs: Option<NonZeroUsize>,

    /// No progress, notes or closing counts; errors and warnings still show
    #[arg(
        short,
        long,
        global = true,
        help_heading = "Running",
        display_order = 91
    )]
    pub quiet: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Draw a graph; each drawing is verified exactly before it is written
    #[command(after_help = examples::DRAW)]
    Draw(Draw),
    /// Check a drawing, whoever made it, or a saved proof that none exists
    #[command(after_help = examples::VERIFY)]
    Verify(Verify),
    /// Say whether a graph has an outer-RAC drawing: yes, no with a proof, or unknown
    #[command(after_help = examples::CLASSIFY)]
    Classify(Classify),
    /// Count or list the blocks and SPQR-tree nodes of a graph
    #[command(after_help = examples::SPQR)]
    Spqr(Spqr),
    /// Make a graph of a named family, or one of the paper's special drawings
    #[command(after_help = format!("{}\n{}", family::table(), examples::GENERATE))]
    Generate(Generate),
    /// Print a completion script for a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions {
        /// The shell
        #[arg(ignore_case = true)]
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = examples::MAN)]
    Man,
}

#[derive(Args)]
pub struct Draw {
    /// The graph's file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub input: PathBuf,
    /// Write here, not to standard output; %d or %03d stands for each graph's number
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The output format [default: from the extension of -o, else svg]
    #[arg(long, value_name = "FORMAT", value_parser = format::drawings(), ignore_case = true)]
    pub to: Option<Target>,
    /// How vertices are placed
    #[arg(long, default_value = "auto", value_parser = engines(), ignore_case = true)]
    pub engine: Engine,
    /// Give all crossed edges one of two perpendicular slopes
    #[arg(long)]
    pub axis_parallel: bool,
    /// Draw any graph: edges bend where straight ones cannot do
    #[arg(long)]
    pub bends: bool,
    #[command(flatten)]
    pub search: SearchArgs,
    #[command(flatten)]
    pub read: ReadArgs,
    #[command(flatten)]
    pub picture: PictureArgs,
}

#[derive(Args)]
pub struct Verify {
    /// A file with positions, or - for standard input; with --certificate, any graph file
    #[arg(value_name = "DRAWING", value_hint = ValueHint::FilePath)]
    pub input: PathBuf,
    /// Print the report as JSON, with the crossing blocks of a faultless drawing
    #[arg(long)]
    pub json: bool,
    /// Leave the crossing blocks and the embedding out of the JSON
    #[arg(long)]
    pub no_structure: bool,
    /// Count a crossed edge off the two axes as a fault
    #[arg(long)]
    pub axis_parallel: bool,
    /// Take the routes of edges in DOT, GraphML, GML and contest files as bends
    #[arg(long)]
    pub bends: bool,
    /// Stop after this many faults
    #[arg(long, value_name = "N", default_value = "100")]
    pub max_faults: NonZeroUsize,
    /// Check this saved output of `classify --json` against the graph instead
    #[arg(long, value_name = "FILE", conflicts_with_all = ["bends", "max_faults", "blocks", "no_structure", "nth"])]
    pub certificate: Option<PathBuf>,
    /// Also write a picture with the faults marked; a file that is no picture gets the report
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The picture's format [default: from the extension of -o]
    #[arg(long, value_name = "FORMAT", value_parser = format::pictures(), ignore_case = true)]
    pub to: Option<Target>,
    #[command(flatten)]
    pub read: ReadArgs,
    #[command(flatten)]
    pub picture: PictureArgs,
}

#[derive(Args)]
pub struct Classify {
    /// The graph's file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub input: PathBuf,
    /// Print JSON, one line a graph
    #[arg(long)]
    pub json: bool,
    /// Ask for a drawing whose crossed edges all have one of two perpendicular slopes
    #[arg(long)]
    pub axis_parallel: bool,
    #[command(flatten)]
    pub search: SearchArgs,
    /// Keep only graphs with these verdicts or reasons, as graph6 (as results under --json)
    #[arg(long, value_name = "VERDICTS", value_delimiter = ',', ignore_case = true, value_parser = outcomes())]
    pub only: Vec<&'static str>,
    /// Print nothing but the count of each verdict and reason
    #[arg(long, conflicts_with_all = ["only", "echo"])]
    pub count: bool,
    /// Repeat each graph's graph6 or sparse6 line in its result
    #[arg(long)]
    pub echo: bool,
    /// Also draw the obstruction (%d: each graph's number); a file that is no picture gets the
    /// results
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The picture's format [default: from the extension of -o]
    #[arg(long, value_name = "FORMAT", value_parser = format::pictures(), ignore_case = true)]
    pub to: Option<Target>,
    #[command(flatten)]
    pub read: ReadArgs,
    #[command(flatten)]
    pub picture: PictureArgs,
}

#[derive(Args)]
pub struct Spqr {
    /// The graph's file, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub input: PathBuf,
    /// Print JSON, one line a graph
    #[arg(long)]
    pub json: bool,
    /// List cut vertices, bridges and every node's skeleton too
    #[arg(long)]
    pub tree: bool,
    /// Repeat each graph's graph6 or sparse6 line in its result
    #[arg(long)]
    pub echo: bool,
    /// Write here, not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub read: ReadArgs,
}

#[derive(Args)]
pub struct Generate {
    /// One of the families below; letter case, hyphens and underscores do not matter
    #[arg(value_parser = family::Parser, hide_possible_values = true)]
    pub family: &'static Family,
    /// The family's numbers
    #[arg(allow_negative_numbers = true)]
    pub args: Vec<usize>,
    /// Chooses the member of a random family; the same on every machine
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Nest a random graph as deeply as it can be
    #[arg(long)]
    pub deep: bool,
    /// In a picture, let edges bend where straight ones cannot do
    #[arg(long)]
    pub bends: bool,
    /// Write here, not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The output format [default: from the extension of -o, else edgelist for a graph and svg for
    /// a drawing]
    #[arg(long, value_name = "FORMAT", value_parser = format::all(), ignore_case = true)]
    pub to: Option<Target>,
    #[command(flatten)]
    pub picture: PictureArgs,
}

fn outcomes() -> impl TypedValueParser<Value = &'static str> {
    let names = ["yes", "no", "unknown"]
        .into_iter()
        .chain(Reason::ALL.iter().map(|r| r.name()));
    choice(names.map(|name| (PossibleValue::new(name), name)).collect())
}

fn engines() -> impl TypedValueParser<Value = Engine> {
    let engine = |engine: Engine, help| (PossibleValue::new(engine.name()).help(help), engine);
    choice(vec![
        engine(
            Engine::Auto,
            "tidy, or grid where the graph is too large for it",
        ),
        engine(
            Engine::Paper,
            "the paper's: biconnected series-parallel, degree at most 4",
        ),
        engine(
            Engine::Grid,
            "outer-1-planar graphs of any size, on a polynomial grid",
        ),
        engine(
            Engine::Tidy,
            "any graph that can be drawn, with even edges and room to read",
        ),
    ])
}

#[test]
fn the_definition_is_consistent() {
    <Cli as clap::CommandFactory>::command().debug_assert();
}
