//! Graphviz's DOT, after the grammar at <https://graphviz.org/doc/info/lang.html>.

mod attributes;
mod edges;
mod groups;
mod keep;
pub(crate) mod label;
mod lexer;
mod parser;
mod route;

use self::{
    lexer::{Kind, Lexer},
    parser::read_graph,
};
use super::Context;
use crate::{Graph, error::Result};

/// Whether `text` opens as a DOT graph does. `graph theory` alone is a line of an edge list.
pub(crate) fn starts_a_graph(text: &str) -> bool {
    let check = || {
        let mut lexer = Lexer::new(text)?;
        lexer.eat(Kind::Strict)?;
        let is_graph = lexer.eat(Kind::Graph)? || lexer.eat(Kind::Digraph)?;
        lexer.optional_id()?;
        // A name with a space in it is broken DOT, and is to be reported as that.
        let rest_of_line = text[lexer.next.at..].lines().next().unwrap_or_default();
        let opens = lexer.next.kind == Kind::Mark(b'{') || rest_of_line.trim_end().ends_with('{');
        Ok(is_graph && opens)
    };
    let result: Result<bool> = check();
    result.unwrap_or(false)
}

pub(super) fn read(context: &Context<'_>, graphs: &mut Vec<Result<Graph>>) -> Result<()> {
    let mut lexer = Lexer::new(context.text)?;
    loop {
        graphs.push(Ok(read_graph(context, &mut lexer)?));
        lexer.eat(Kind::Mark(b';'))?;
        if lexer.next.kind == Kind::End {
            return Ok(());
        }
    }
}
