//! Pajek's networks and projects. Each network is one graph, with vertices numbered from 1.

use super::{
    Context,
    arcs::Arcs,
    entities,
    table::{entry, is_number},
    words::{self, Words},
};
use crate::{
    Graph, Value,
    advice::or_another_format,
    error::{Result, malformed, quoted, unsupported},
    limits,
    model::Builder,
};

const SHAPES: [&str; 9] = [
    "ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman",
];

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Vertices,
    Edges { directed: bool },
    Lists { directed: bool },
    Matrix,
}

struct Network<'a> {
    builder: Builder<'a>,
    n: usize,
    /// In a two-mode network, the number of vertices of the first kind.
    first_mode: Option<usize>,
    section: Section,
    /// The entries of the open matrix, how many there were, and where it starts.
    matrix: (Arcs, usize, usize),
}

fn data_lines(text: &str) -> impl Iterator<Item = Words<'_>> {
    words::lines(text)
        .filter(|line| !line.starts_with(&['%', '#']) && !line.rest().starts_with("/*"))
}

pub(crate) fn starts_a_network(text: &str) -> bool {
    let first = data_lines(text).next().map_or("", |mut line| line.word());
    ["*vertices", "*network"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(first))
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let (mut open, mut is_skipping): (Option<Network<'_>>, _) = (None, false);
    for mut line in data_lines(context.text) {
        let at = line.at;
        let keyword = line
            .starts_with(&['*'])
            .then(|| line.word().to_ascii_lowercase());
        if let (Some(network), Some(_)) = (&mut open, &keyword) {
            network.close_matrix()?;
        }
        match (keyword.as_deref(), &mut open) {
            (Some("*network"), _) => is_skipping = false,
            // These have a `*Vertices` line of their own, and a number for each vertex.
            (Some("*partition" | "*vector" | "*permutation" | "*cluster" | "*hierarchy"), _) => {
                is_skipping = true;
            }
            _ if is_skipping => {}
            (Some("*vertices"), _) => {
                let earlier = open.replace(Network::new(context, line, at)?);
                graphs.extend(earlier.map(Network::finish).transpose()?.map(Ok));
            }
            (Some(keyword), Some(network)) => network.open(keyword, at)?,
            (None, Some(network)) => network.line(line)?,
            (_, None) => return Err(no_vertices(at)),
        }
    }
    graphs.push(Ok(open.ok_or_else(|| no_vertices(0))?.finish()?));
    Ok(())
}

fn no_vertices(at: usize) -> crate::ReadError {
    let remedy = or_another_format("start with \"*Vertices N\"");
    malformed(at, "the number of vertices is missing", remedy)
}

impl<'a> Network<'a> {
    fn new(context: &'a Context<'a>, mut line: Words<'_>, at: usize) -> Result<Self> {
        let n = line.count("vertices", limits::VERTICES)?;
        let first_mode = line
            .word()
            .parse()
            .ok()
            .filter(|&first| 0 < first && first < n);
        let mut builder = Builder::new(context, at);
        words::number_vertices(context, &mut builder, n, at)?;
        Ok(Self {
            builder,
            n,
            first_mode,
            section: Section::Vertices,
            matrix: Default::default(),
        })
    }

    fn open(&mut self, keyword: &str, at: usize) -> Result<()> {
        self.matrix.2 = at;
        self.section = match keyword.split(':').next().unwrap_or_default() {
            "*edges" => Section::Edges { directed: false },
            "*arcs" => Section::Edges { directed: true },
            "*edgeslist" => Section::Lists { directed: false },
            "*arcslist" => Section::Lists { directed: true },
            "*matrix" => Section::Matrix,
            _ => {
                let message = format!("the section {} is not supported", quoted(keyword));
                return Err(unsupported(
                    at,
                    message,
                    "save the network as a plain .net file",
                ));
            }
        };
        Ok(())
    }

    /// The rows and columns of a matrix.
    fn size(&self) -> [usize; 2] {
        self.first_mode
            .map_or([self.n; 2], |first| [first, self.n - first])
    }

    fn line(&mut self, mut line: Words<'_>) -> Result<()> {
        let (at, n) = (line.at, self.n);
        match self.section {
            Section::Vertices => {
                let vertex = line.vertex(n)?;
                if !line.is_empty() {
                    self.builder.label(vertex, &label(line.phrase()?));
                }
                self.describe(Some(vertex), line);
            }
            Section::Edges { directed } => {
                // A number and a colon name the relation.
                if line
                    .rest()
                    .split_whitespace()
                    .next()
                    .is_some_and(|w| w.ends_with(':'))
                {
                    line.word();
                }
                self.edge([line.vertex(n)?, line.vertex(n)?], directed, at)?;
                self.describe(None, line);
            }
            Section::Lists { directed } => {
                let vertex = line.vertex(n)?;
                while !line.is_empty() {
                    self.edge([vertex, line.vertex(n)?], directed, at)?;
                }
            }
            Section::Matrix => {
                let [rows, columns] = self.size();
                while !line.is_empty() {
                    let (cell, place) = (line.numeral("an entry")?, self.matrix.1);
                    if entry(cell) == Some(true) && place < rows * columns {
                        let ends = [place / columns, n - columns + place % columns];
                        self.matrix
                            .0
                            .push(ends.map(|end| end as u32), Some(cell), at)?;
                    }
                    self.matrix.1 += 1;
                }
            }
        }
        Ok(())
    }

    fn edge(&mut self, ends: [u32; 2], directed: bool, at: usize) -> Result<()> {
        self.builder.edge(ends, at)?;
        if directed {
            self.builder.direct_last();
        }
        Ok(())
    }

    /// The rest of the line of `vertex`, or of the latest edge: numbers, a shape, and pairs of a
    /// key and a value.
    fn describe(&mut self, vertex: Option<u32>, mut line: Words<'_>) {
        let mut is_first = true;
        while self.builder.keeps_attributes() && !line.is_empty() {
            let Ok(word) = line.phrase() else { return };
            let is_weight = std::mem::take(&mut is_first) && vertex.is_none();
            let (name, value) = match word {
                _ if is_number(word) && is_weight => ("weight", Value::numeral(word)),
                _ if is_number(word) || word.starts_with('[') => continue,
                _ if SHAPES.iter().any(|s| s.eq_ignore_ascii_case(word)) => ("shape", word.into()),
                _ => (
                    attribute_name(word),
                    Value::guess(label(line.phrase().unwrap_or(""))),
                ),
            };
            match vertex {
                Some(vertex) => self.builder.vertex_attribute(vertex, name, value),
                None => self.builder.edge_attribute(name, value),
            }
        }
    }

    fn close_matrix(&mut self) -> Result<()> {
        if self.section != Section::Matrix {
            return Ok(());
        }
        self.section = Section::Vertices;
        let ((arcs, listed, at), [rows, columns]) = (std::mem::take(&mut self.matrix), self.size());
        if listed != rows * columns {
            let message = format!("the matrix needs {rows} × {columns} entries, but has {listed}");
            return Err(malformed(at, message, "check that the file is whole"));
        }
        arcs.add_to(&mut self.builder, self.first_mode.is_none())
    }

    fn finish(mut self) -> Result<Graph> {
        self.close_matrix()?;
        self.builder.finish("")
    }
}

fn label(text: &str) -> String {
    entities::decode(text).replace("\\n", "\n")
}

fn attribute_name(key: &str) -> &str {
    match &*key.to_ascii_lowercase() {
        "ic" => "fill",
        "bc" => "stroke",
        "bw" => "borderwidth",
        "lc" => "labelcolor",
        "c" => "color",
        "w" => "width",
        "p" => "style",
        "l" => "label",
        _ => key,
    }
}
