//! Drawing JSON, and the node-link JSON of networkx, D3, Cytoscape.js, graphology and the Graph
//! Drawing Contest. They differ so little that one reader takes them all.

mod document;
mod element;
mod keep;
mod lists;
mod name;
mod points;
mod scanner;
mod shapes;

pub(crate) use keep::value;
pub(crate) use name::Name;
pub(crate) use scanner::Scanner;

use self::document::Document;
use super::Context;
use crate::{
    ErrorKind, Graph, ReadError,
    error::{Result, quoted},
};

pub(crate) fn is_one_value(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.skip().is_ok() && scanner.peek().is_none()
}

/// Reads each of the values that follow one another in the text.
pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut scanner = Scanner::new(context.text);
    while scanner.peek().is_some() {
        let start = scanner.offset();
        let document = Document::read(context, &mut scanner)?;
        graphs.push(match &document.verdict {
            Some(verdict) if !document.has_lists() => {
                let message = format!("this is the verdict {}, not a graph", quoted(verdict));
                let error = ReadError::new(ErrorKind::Verdict, message, "give the graph itself");
                let line = &context.text.as_bytes()[start..];
                Err(error.at(0).locate(line, context.line_of(start)))
            }
            _ => Ok(document.finish()?),
        });
    }
    Ok(())
}
