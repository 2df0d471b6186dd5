//! One parser for each format. They see UTF-8 with `\n` line endings, and blame byte offsets.

mod arcs;
mod dimacs;
pub(crate) mod dot;
mod entities;
pub(crate) mod gexf;
pub(crate) mod gml;
pub(crate) mod graph6;
mod graphml;
pub(crate) mod json;
pub(crate) mod lgl;
mod literal;
pub(crate) mod marked;
mod matrix_market;
pub(crate) mod mermaid;
pub(crate) mod metis;
pub(crate) mod pairs;
pub(crate) mod pajek;
pub(crate) mod sif;
pub(crate) mod steinlib;
pub(crate) mod table;
pub(crate) mod tgf;
mod words;
pub(crate) mod workbook;

pub(crate) use crate::context::Context;
use crate::{Format, Graph, ReadOptions, advice::Advice, error::Result};

/// The graphs of `text`, followed by the error that stopped the parser, if any. The first graph
/// gets `note`.
pub(crate) fn parse(
    text: &str,
    first_line: u64,
    format: Format,
    options: &ReadOptions,
    note: Option<Advice>,
) -> Vec<Result<Graph>> {
    let context = &Context::new(text, first_line, options);
    let mut graphs = Vec::new();
    let single = match format {
        Format::Json if !options.positions && pairs::is_printed(text) => {
            pairs::read(context).map(Some)
        }
        Format::Json | Format::Contest => json::read(context, &mut graphs).map(|()| None),
        Format::Dot => dot::read(context, &mut graphs).map(|()| None),
        Format::GraphMl => graphml::read(context, &mut graphs).map(|()| None),
        Format::Gml => gml::read(context).map(Some),
        Format::MatrixMarket => matrix_market::read(context).map(Some),
        Format::Dimacs => dimacs::read(context).map(Some),
        Format::Gexf => gexf::read(context).map(Some),
        Format::Pajek => pajek::read(context, &mut graphs).map(|()| None),
        Format::Mermaid => mermaid::read(context, &mut graphs).map(|()| None),
        Format::Metis => metis::read(context).map(Some),
        Format::SteinLib => steinlib::read(context).map(Some),
        Format::Sif => sif::read(context).map(Some),
        Format::Tgf => tgf::read(context).map(Some),
        Format::Lgl => lgl::read(context).map(Some),
        Format::Pairs => pairs::read(context).map(Some),
        Format::AdjacencyList
        | Format::AdjacencyMatrix
        | Format::Biadjacency
        | Format::Incidence
            if pairs::is_printed(text) =>
        {
            pairs::read(context).map(Some)
        }
        Format::AdjacencyList if marked::is_marked(text, options.skip_lines) => {
            marked::read(context).map(Some)
        }
        // Streams and workbooks never come here as such.
        _ => table::read(context, format).map(Some),
    };
    graphs.extend(
        single
            .map_err(|error| error.locate(text.as_bytes(), first_line))
            .transpose(),
    );
    if let Some(Ok(first)) = graphs.first_mut() {
        first.notes.extend(note.map(|note| context.say(&note)));
    }
    graphs
}
