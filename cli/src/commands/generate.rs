//! `outer-rac generate`.

use formats::{Format, Graph};
use rac_verify::{Drawing, verify};
use sp_layout::{
    Options,
    families::{FamilyError, Nesting},
};

use super::draw::refusal;
use crate::{
    args::Generate,
    console::Console,
    family::Maker,
    output::Files,
    problem::{Exit, Problem, Stop},
    target::{Document, Look, Target},
};

/// What the output names as the maker of a drawing that no engine made.
const BY_DESIGN: &str = "figure";

pub fn run(args: &Generate, console: &Console) -> Result<(), Stop> {
    let (family, path) = (args.family, args.output.as_deref());
    let default = match family.maker {
        Maker::Drawing(_) => Target::SVG,
        Maker::Graph(_) | Maker::Random(_) => Target::Data(Format::EdgeList),
    };
    if args.deep && !matches!(family.maker, Maker::Random(_)) {
        console.warn(format_args!(
            "{} is not random, so --deep does nothing",
            family.name()
        ));
    }
    let target = default.unless_named(args.to, path, console)?;
    let look = args.picture.look(target.is_picture(), console)?;
    let output = Files::single(path, target, &[])?;

    let numbers = family.numbers(&args.args)?;
    let misuse = |error: FamilyError| family.misuse(error);
    let of_graph = |graph| graph_document(&graph, target, &look, console);
    let document = match family.maker {
        Maker::Graph(make) => of_graph(make(&numbers).map_err(misuse)?)?,
        Maker::Random(make) => {
            let nesting = if args.deep {
                Nesting::Deep
            } else {
                Nesting::Shallow
            };
            of_graph(make(&numbers, nesting, args.seed).map_err(misuse)?)?
        }
        Maker::Drawing(make) => {
            let figure = make(&numbers).map_err(misuse)?;
            figure_document(figure.names(), figure.drawing(), target, &look)?
        }
    };
    console.progress.clear();
    document.warnings.iter().for_each(|text| console.warn(text));
    output.finish_with(&document.bytes)
}

/// The graph alone where the format allows that, else its drawing.
fn graph_document(
    graph: &sp_layout::Graph,
    target: Target,
    look: &Look,
    console: &Console,
) -> Result<Document, Problem> {
    let numbered = Graph::numbered(graph.vertex_count(), graph.edges().to_vec());
    let numbered = numbered.map_err(Problem::bad_input)?;
    match target {
        Target::Data(format) if format != Format::Contest => Document::of_graph(&numbered, format),
        _ => {
            let progress = |done| console.progress.fraction(done);
            let layout = graph.draw_with_progress(&Options::default(), &progress);
            let layout = layout.map_err(|error| refusal(&error, &|v| v.to_string()))?;
            look.drawing(target, &numbered, layout.drawing(), layout.engine().name())
        }
    }
}

/// The drawing where the format allows that, else its graph.
fn figure_document(
    names: impl Iterator<Item = String>,
    drawing: &Drawing,
    target: Target,
    look: &Look,
) -> Result<Document, Problem> {
    if let Some(fault) = verify(drawing).faults().first() {
        let message = format!("internal error: the drawing failed its exact check ({fault})");
        return Err(Problem::new(Exit::NotCovered, message).remedy("please report this command"));
    }
    let graph = Graph::named(names, drawing.edges().to_vec()).map_err(Problem::bad_input)?;
    match target {
        Target::Data(format) if !format.holds_drawings() => Document::of_graph(&graph, format),
        _ => look.drawing(target, &graph, drawing, BY_DESIGN),
    }
}
