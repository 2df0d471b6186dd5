//! Opens a file or standard input, and hands out its graphs.

use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    num::NonZeroU64,
    path::Path,
};

use outer_rac::{
    Batch, DataFormat as Format, Graph, ReadError, ReadOptions, Reader,
    text::{counted, os_words},
};

use crate::{args::ReadArgs, console::Console, output::is_standard, problem::Problem};

pub type Source = Box<dyn Read + Send>;

/// Opens `path`, and returns it with the name that messages give it.
pub fn open(path: &Path, console: &Console) -> Result<(Source, String), Problem> {
    if is_standard(path) {
        if io::stdin().is_terminal() {
            console.note("reading from the keyboard; end with Ctrl-D");
        }
        return Ok((Box::new(io::stdin()), "<stdin>".into()));
    }
    let name = path.display().to_string();
    let file = match path.is_dir() {
        true => Err(io::ErrorKind::IsADirectory.into()),
        false => File::open(path),
    };
    match file {
        Ok(file) => Ok((Box::new(file), name)),
        Err(error) => Err(
            Problem::bad_input(format!("cannot read: {}", os_words(&error)))
                .at(name)
                .remedy("give the path of a readable file, or - for standard input"),
        ),
    }
}

/// What is known of the input as a whole.
#[derive(Clone)]
pub struct Origin {
    pub name: String,
    /// Whether it has one graph a line.
    pub is_stream: bool,
    /// Whether those lines are graph6 or sparse6.
    pub is_nauty: bool,
}

pub struct Input {
    pub origin: Origin,
    /// The only graph that is wanted.
    pub nth: Option<NonZeroU64>,
    reader: Reader<Source>,
}

/// One graph, or the bad line in its place.
pub struct Item {
    /// Its place in the input, from 1.
    pub number: u64,
    pub graph: Result<Graph, ReadError>,
    pub line: Option<Vec<u8>>,
}

impl Input {
    /// `keep` turns on what the command needs of a graph beyond its edges.
    pub fn open(
        path: &Path,
        args: &ReadArgs,
        keep: impl FnOnce(&mut ReadOptions),
        console: &Console,
    ) -> Result<Self, Problem> {
        let (source, name) = open(path, console)?;
        let mut options = args.options();
        options.path = Some(path.to_owned());
        keep(&mut options);
        let reader = Reader::new(source, &options).map_err(|e| Problem::unreadable(&name, &e))?;
        let origin = Origin {
            name,
            is_stream: reader.is_stream(),
            is_nauty: matches!(reader.format(), Format::Graph6 | Format::Sparse6),
        };
        Ok(Self {
            origin,
            nth: args.nth,
            reader,
        })
    }

    /// Runs of lines that are not decoded yet.
    pub fn batches(mut self) -> impl Iterator<Item = Result<Batch, ReadError>> {
        std::iter::from_fn(move || self.reader.next_batch())
    }

    pub fn items(self) -> impl Iterator<Item = Item> {
        items(self.batches(), 0)
    }

    /// The graph that `--nth` names, or else the only one. `remedy` says what to do with several.
    pub fn single(self, remedy: &str) -> Result<Item, Problem> {
        let (name, nth) = (self.origin.name.clone(), self.nth);
        let (mut items, mut count) = (self.items(), 0);
        let wanted = nth.map_or(1, NonZeroU64::get);
        let mut found = items.by_ref().inspect(|item| count = item.number);
        // A document's first error ends it, and is then the reason that a graph is missing.
        let mut last_error = None;
        let item = found.find(|item| {
            last_error = item.graph.as_ref().err().cloned();
            item.number == wanted
        });
        match (item, last_error) {
            (Some(item), _) if nth.is_some() => Ok(item),
            (_, Some(error)) => Err(Problem::unreadable(&name, &error)),
            (Some(item), None) => match items.next().map(|second| second.graph) {
                None => Ok(item),
                Some(Err(error)) => Err(Problem::unreadable(&name, &error)),
                Some(Ok(_)) => {
                    let message = "the input holds several graphs, and the output has room for one";
                    Err(Problem::bad_input(message).at(name).remedy(remedy))
                }
            },
            (None, None) => {
                let message = format!("the input holds {}", counted(count, "graph"));
                let remedy = match count {
                    0 => "give a file with a graph in it".to_owned(),
                    _ => format!("give --nth a number from 1 to {count}"),
                };
                Err(Problem::bad_input(message).at(name).remedy(remedy))
            }
        }
    }
}

/// The graphs of `batches`, numbered on from `number`.
pub fn items(
    mut batches: impl Iterator<Item = Result<Batch, ReadError>>,
    mut number: u64,
) -> impl Iterator<Item = Item> {
    let mut batch = Batch::default();
    std::iter::from_fn(move || {
        let mut graph = Graph::default();
        let read = loop {
            match graph.read_next(&mut batch) {
                Some(read) => break read,
                None => match batches.next()? {
                    Ok(next) => batch = next,
                    Err(error) => break Err(error),
                },
            }
        };
        number += 1;
        Some(Item {
            number,
            graph: read.map(|()| graph),
            line: batch.last_line().map(<[u8]>::to_vec),
        })
    })
}
