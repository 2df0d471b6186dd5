//! Cytoscape's simple interaction format: a source, a relation and its targets on each line.
//!
//! Tabs separate the fields if the file has any, and else spaces do.

use super::{Context, words};
use crate::{
    Format, Graph,
    advice::or_another_format,
    error::{Result, malformed},
    model::Builder,
};

/// The relations that Cytoscape's manual lists, and its default one.
const RELATIONS: [&str; 9] = [
    "pp",
    "pd",
    "pr",
    "rc",
    "cr",
    "gl",
    "pm",
    "mp",
    "interacts with",
];

fn fields(line: &str, has_tabs: bool) -> impl Iterator<Item = &str> {
    let all = line.split(if has_tabs { '\t' } else { ' ' });
    all.map(str::trim).filter(|field| !field.is_empty())
}

/// Whether the first lines have nothing but the usual relations in second place.
pub(crate) fn has_usual_relations(text: &str) -> bool {
    let mut lines = text.lines().take(200).map(|line| {
        let mut rest = fields(line, line.contains('\t')).skip(1);
        let relation = rest.next()?;
        Some(RELATIONS.contains(&relation) && rest.next().is_some())
    });
    lines.find_map(|fits| fits) == Some(true) && lines.flatten().all(|fits| fits)
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let mut builder = Builder::new(context, 0);
    let has_tabs = words::lines(context.text).any(|line| line.rest().trim_end().contains('\t'));
    let is_separated =
        |mark| !has_tabs && words::lines(context.text).all(|line| line.rest().contains(mark));
    // A table that the caller says is SIF may have other separators.
    let separator = [',', ';']
        .into_iter()
        .find(|&mark| is_separated(mark) && context.options.format.is_some());
    for line in words::lines_after(context.text, context.options.skip_lines) {
        let at = line.at;
        let all: Vec<&str> = match separator {
            Some(mark) => line
                .rest()
                .split(mark)
                .map(str::trim)
                .filter(|f| !f.is_empty())
                .collect(),
            None => fields(line.rest(), has_tabs).collect(),
        };
        let [source, rest @ ..] = &all[..] else {
            continue;
        };
        if source.starts_with('#')
            && !context.options.no_comments
            && (rest.is_empty() || *source == "#")
        {
            continue;
        }
        if rest.is_empty() && !has_tabs {
            words::refuse_joined_words(source, at)?;
        }
        let source = builder.vertex(source, at)?;
        match rest {
            [] => {}
            [_] => {
                let remedy =
                    or_another_format("write a source, a relation and at least one target");
                return Err(malformed(
                    at,
                    "this line has a relation but no target",
                    remedy,
                ));
            }
            [relation, targets @ ..] => {
                for target in targets {
                    let ends = [source, builder.vertex(target, at)?];
                    builder.edge(ends, at)?;
                    if builder.keeps_attributes() {
                        context.spend(relation.len() / 16, at)?;
                        builder.edge_attribute("interaction", (*relation).into());
                    }
                }
            }
        }
    }
    if !context.is_named(Format::Sif) {
        builder.note("read as SIF: each line has a source, a relation and its targets");
    }
    builder.finish("")
}
