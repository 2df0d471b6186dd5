//! Adjacency lists in which a colon or an arrow follows each vertex: `a: b c`, `a -> b, c`,
//! YAML's lists, and what nauty's `showg` prints.

use foldhash::HashSet;

use super::{
    Context,
    arcs::Arcs,
    literal::arrow_at_start,
    table::{comment, is_number},
    words,
};
use crate::{
    Format, Graph, Setting,
    advice::advice,
    error::{Result, ambiguous, malformed, quoted},
    model::Builder,
};

struct Line<'a> {
    head: &'a str,
    mark: &'a str,
    rest: &'a str,
}

/// The lines with data, and their offsets.
fn lines(text: &str, skipped: usize) -> impl Iterator<Item = (usize, &str)> + Clone {
    let all = words::lines_after(text, skipped).map(|line| (line.at, line.rest().trim_end()));
    let is_showg_title = |line: &str| line.starts_with("Graph 1, order ");
    all.filter(move |&(_, line)| comment(line).is_none() && line != "---" && !is_showg_title(line))
}

/// Whether a dash between spaces comes next, in a line with no other separator.
fn is_dash(head: &str, tail: &str) -> bool {
    head.ends_with(' ') && tail.starts_with("- ") && !tail.contains([',', ';', '|', '\t'])
}

fn split(line: &str) -> Option<Line<'_>> {
    let quote = line.chars().next().filter(|c| "\"'".contains(*c));
    let closed = quote.and_then(|quote| line[1..].find(quote));
    let from = closed.map_or(0, |end| end + 2);
    let marks = line[from..].char_indices().take(200);
    for (index, c) in marks.filter(|(_, c)| !c.is_ascii_alphanumeric() && *c != ' ') {
        let (head, tail) = line.split_at(from + index);
        let mark = match arrow_at_start(tail) {
            Some((arrow, _)) => arrow,
            None if c == ':' && !tail.starts_with("://") => ":",
            None if is_dash(head, tail) => "-",
            None if ",;|{#\"".contains(c) => return None,
            None => continue,
        };
        let (head, rest) = (head.trim_end(), &tail[mark.len()..]);
        let is_plain = !head.is_empty() && !head.contains('\t');
        return is_plain.then_some(Line { head, mark, rest });
    }
    None
}

/// Whether most of the first lines have a mark, and are not an edge list's with marks in names.
pub(crate) fn is_marked(text: &str, skipped: usize) -> bool {
    let top = lines(text, skipped).take(200).map(|(_, line)| line);
    let top: Vec<_> = top.filter(|line| !line.starts_with("- ")).collect();
    let marked: Vec<_> = top.iter().filter_map(|line| split(line)).collect();
    if 2 * marked.len() <= top.len() || split(top[0]).is_none() && top[0].contains([',', '\t']) {
        return false;
    }
    let is_spaced = |line: &Line<'_>| line.rest.chars().next().is_none_or(char::is_whitespace);
    let count = |line: &Line<'_>| parts(line.rest, None).count();
    let heads: HashSet<_> = marked.iter().map(|line| line.head).collect();
    if marked[0].mark != ":" {
        // The table of three columns `a -> b` has its own remedy.
        let is_row = |line: &Line<'_>| is_spaced(line) && !line.head.contains(' ');
        let has_commas = marked.iter().any(|line| line.rest.contains([',', ';']));
        let width = count(&marked[0]);
        // In `a -> b 5` the last word may be a weight or a label.
        let is_even = marked
            .iter()
            .all(|line| is_row(line) && count(line) == width);
        let is_table = !has_commas && is_even && (width <= 2 || heads.len() < marked.len());
        let is_in_name =
            |line: &Line<'_>| !is_spaced(line) && line.mark.starts_with("--") && count(line) > 1;
        return !is_table && !marked.iter().any(is_in_name);
    } else if marked.iter().all(is_spaced) {
        return true;
    }
    // Without a space the colon may be part of a name or a time.
    let is_plain = |line: &Line<'_>| !line.rest.contains(':') && !line.head.contains(' ');
    let is_head = |name: &str| heads.contains(name);
    let lists = |line: &Line<'_>| count(line) > 2 || parts(line.rest, None).any(is_head);
    marked.iter().all(is_plain)
        && (marked.iter().all(|line| count(line) <= 1)
            || heads.len() == marked.len() && marked.iter().any(lists))
}

/// The names in a list, between `separator` or else between spaces and commas.
fn parts(list: &str, separator: Option<char>) -> impl Iterator<Item = &str> {
    let list = list.trim().trim_end_matches(';');
    let bracketed = |[open, close]: [char; 2]| list.strip_prefix(open)?.strip_suffix(close);
    let list = [['[', ']'], ['{', '}']]
        .into_iter()
        .find_map(bracketed)
        .unwrap_or(list);
    let (mut quote, mut is_start) = (None, true);
    let splits = move |c: char| {
        match quote {
            Some(open) => quote = (c != open).then_some(open),
            None if is_start && (c == '"' || c == '\'') => quote = Some(c),
            None => {
                let splits = separator.map_or(c.is_whitespace() || c == ',', |s| c == s);
                is_start = splits || is_start && c == ' ';
                return splits;
            }
        }
        false
    };
    list.split(splits).map(str::trim).filter(|p| !p.is_empty())
}

fn unquoted(name: &str) -> &str {
    let inside = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(name)
}

pub(super) fn read(context: &Context<'_>) -> Result<Graph> {
    let all = lines(context.text, context.options.skip_lines);
    let marked = || all.clone().filter_map(|(_, line)| split(line));
    let separates = |mark: &char| marked().any(|line| parts(line.rest, Some(*mark)).count() > 1);
    let spaced_names =
        marked().any(|line| unquoted(line.head) == line.head && line.head.contains(' '));
    let has_arrows = marked().all(|line| line.mark != ":");
    // After `New York ->` the rest of the line is one name.
    let whole_line = (spaced_names && has_arrows).then_some('\n');
    let separator = [',', ';', '\t'].into_iter().find(separates).or(whole_line);
    let heads: HashSet<_> = marked().map(|line| unquoted(line.head)).collect();

    let (mut builder, mut arcs) = (Builder::new(context, 0), Arcs::default());
    let (mut vertex, mut directed) = (None, has_arrows);
    for (at, text) in all.clone() {
        let listed = match (text.strip_prefix("- "), vertex, split(text)) {
            (Some(item), Some(_), _) => parts(item, Some('\n')),
            (_, _, Some(line)) => {
                vertex = Some(builder.vertex(unquoted(line.head), at)?);
                directed &= arrow_at_start(line.mark).is_some_and(|arrow| arrow.1);
                if spaced_names && separator.is_none() && parts(line.rest, None).count() > 0 {
                    let message = "a name before a colon has a space, so spaces may not part names";
                    let remedy = "put commas between the neighbours, or quotes around such names";
                    return Err(ambiguous(at, message, remedy).or(or_edge_list()));
                }
                parts(line.rest, separator)
            }
            _ if vertex.is_some() && !text.contains([' ', '\t', ',']) => {
                vertex = Some(builder.vertex(unquoted(text), at)?);
                continue;
            }
            _ => {
                let title = Setting::SkipLines(Some(context.line_of(at) as usize));
                let remedy = match vertex {
                    None => advice!["give ", title, " if it is a title"],
                    Some(_) => "write a vertex, a colon and its neighbours".into(),
                };
                return Err(malformed(at, "this line has no colon or arrow", remedy));
            }
        };
        for part in listed {
            if !heads.contains(unquoted(part)) {
                check_name(part, &heads, at)?;
            }
            let other = builder.vertex(unquoted(part), at)?;
            arcs.push([vertex.unwrap_or(other), other], None, at)?;
        }
    }
    arcs.add_to(&mut builder, directed)?;
    if !context.is_named(Format::AdjacencyList) {
        let mark = if has_arrows { "arrow" } else { "colon" };
        builder.note(&format!(
            "read as an adjacency list: the name before each {mark} is joined to each one after it"
        ));
    }
    builder.finish("")
}

fn or_edge_list() -> crate::advice::Advice {
    let setting = Setting::Format(Some(Format::EdgeList));
    advice!["; if each line has two names and no more, give ", setting]
}

/// Refuses a neighbour that may have a weight, a label or further names in it.
fn check_name(part: &str, heads: &HashSet<&str>, at: usize) -> Result<()> {
    let has_arrow = (part.char_indices()).any(|(i, _)| arrow_at_start(&part[i..]).is_some());
    let has_marks = part.contains([':', '=', '(', ')', '[', ']', '{', '}']);
    let has_names = part.contains(' ') && part.split(' ').any(|word| heads.contains(word));
    let is_numbered = heads.iter().take(1).any(|head| is_number(head));
    let is_weight = is_number(part) && (!is_numbered || part.contains('.'));
    let has_words = part.contains(char::is_alphanumeric) || !part.is_ascii();
    let doubt = match part {
        _ if unquoted(part) != part => return Ok(()),
        _ if has_arrow => "may go on along a path, or list more neighbours of the first vertex",
        _ if has_marks || has_names || is_weight || !has_words => {
            "may be more than a neighbour's name"
        }
        _ => return Ok(()),
    };
    let remedy =
        "list only the neighbours, with quotes around such a name, or write one edge a line";
    Err(ambiguous(at, format!("{} {doubt}", quoted(part)), remedy))
}
