//! `outer-rac spqr`.

mod tree;

use std::cell::RefCell;

use spqr::{Decomposer, Forest, Kind};

use crate::{
    args,
    console::{Console, text::counted},
    input::Input,
    json,
    problem::{Problem, Stop},
    sweep::{self, Destinations, Entry, Harvest, Pace, Task},
    target::Target,
};

thread_local! {
    /// Keeps its memory from one graph of a stream to the next.
    static DECOMPOSER: RefCell<Decomposer> = RefCell::default();
}

pub fn run(mut args: args::Spqr, console: &Console) -> Result<(), Stop> {
    let path = args.output.as_deref();
    match Target::named(None, path)? {
        Some(Target::Picture(_)) => {
            let problem = Problem::bad_input("spqr writes no pictures");
            return Err(problem.remedy("end the name in .txt or .json").into());
        }
        named => args.json |= named == Some(Target::JSON),
    }
    let destinations = Destinations::results(path, &[args.input.clone()])?;
    let input = Input::graphs(&args.input, &args.read, console)?;
    sweep::run(input, args, destinations, console)
}

impl Task for args::Spqr {
    fn pace(&self) -> Pace {
        Pace::Quick
    }

    fn process(&self, entry: &Entry, harvest: &mut Harvest) -> Result<(), Problem> {
        let (graph, echo) = (entry.graph, entry.echo(self.echo)?);
        let (n, edges) = (graph.vertex_count(), graph.edges());
        let write = if self.json { write_json } else { write_text };
        let mut report =
            |forest: &Forest| write(entry, forest, echo.as_deref(), self.tree, harvest);
        match entry.origin.is_stream {
            true => DECOMPOSER.with_borrow_mut(|reused| reused.decompose(n, edges).map(report)),
            false => Forest::from_edges(n, edges).map(|forest| report(&forest)),
        }
        .map_err(Problem::bad_input)
    }
}

/// The blocks of three or more vertices, then the S-, P- and R-nodes. The graph is simple, so
/// every other block is a bridge.
fn counts(forest: &Forest) -> [usize; 4] {
    let blocks = forest.blocks();
    let [s, p, r] = [Kind::Series, Kind::Parallel, Kind::Rigid].map(|kind| forest.count(kind));
    [blocks.len() - blocks.bridges().count(), s, p, r]
}

fn write_json(entry: &Entry, forest: &Forest, echo: Option<&str>, tree: bool, out: &mut Harvest) {
    let ([blocks, s, p, r], graph) = (counts(forest), entry.graph);
    json::line(&mut out.results, |line| {
        if let Some(echo) = echo {
            line.put("graph", echo);
        }
        line.put("blocks", blocks)
            .put("s", s)
            .put("p", p)
            .put("r", r);
        line.put("n", graph.vertex_count())
            .put("m", graph.edges().len());
        if tree {
            tree::put_json(graph, forest, line);
        }
    });
}

fn write_text(entry: &Entry, forest: &Forest, echo: Option<&str>, tree: bool, out: &mut Harvest) {
    let [blocks, s, p, r] = counts(forest);
    if let Some(echo) = echo {
        write!(out, "{echo}\t");
    }
    let [s, p, r] = [(s, "S-node"), (p, "P-node"), (r, "R-node")].map(|(n, kind)| counted(n, kind));
    let bridges = counted(forest.blocks().len() - blocks, "bridge");
    writeln!(
        out,
        "{} and {bridges}: {s}, {p}, {r}",
        counted(blocks, "block")
    );
    if tree {
        tree::write_text(entry, forest, out);
    }
}
