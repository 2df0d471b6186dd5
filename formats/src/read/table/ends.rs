//! Finds the columns that hold the ends, where no header calls them source and target.

use super::{
    evidence::{Body, Kind},
    numbers::{may_be_index, may_be_time, may_list_numbers},
    other_text::refuse_other_text,
    readings::{columns_setting, of_columns, of_lists, of_unclear_ends, pairs_of, with_header},
    rows::Row,
    vocabulary::{Role, paired_ends, role, starts_a_series},
};
use crate::{
    Format, Reading, Setting,
    error::{Result, undecided},
    read::Context,
};

/// The ends are looked for among this many columns.
const COLUMNS: usize = 24;

pub(super) fn find(
    context: &Context<'_>,
    body: Body<'_>,
    header: Option<&Row<'_>>,
) -> Result<[usize; 2]> {
    let paired = header.and_then(|header| paired_ends(header, body.0));
    let is_series = header
        .zip(paired)
        .is_some_and(|(header, pair)| starts_a_series(header, pair));
    if let Some(pair) = paired.filter(|_| !is_series) {
        return Ok(pair);
    }
    let Some(first) = body.0.first() else {
        return Ok([0, 1]);
    };
    let width = first.fields.len().min(COLUMNS);
    let used: Vec<_> = (0..width)
        .filter(|&c| body.values(c).next().is_some())
        .collect();
    if used.len() < 2 {
        return Ok([0, 1]);
    }
    let found = match header {
        // Such names say no more than none do.
        Some(header) if is_series => {
            let has_data = |column: &usize| role(header, *column) != Role::Index;
            let columns: Vec<_> = used.iter().copied().filter(has_data).collect();
            among(
                body,
                if columns.len() < 2 { &used } else { &columns },
                false,
            )
            .map_err(|error| with_header(&error, first))
        }
        Some(header) => under_header(body, header, &used),
        None => among(body, &used, false),
    };
    // What the values leave open, the name of the format settles.
    let first_two = context
        .is_named(Format::EdgeList)
        .then_some([used[0], used[1]]);
    let ends = found.or_else(|error| first_two.ok_or(error))?;
    if !context.is_named(Format::EdgeList) {
        refuse_other_text(body, ends, |at| context.line_of(at))?;
    }
    if let Some(header) = header.filter(|_| !context.options.two_sided) {
        check_sides(body, header, ends)?;
    }
    Ok(ends)
}

fn under_header(body: Body<'_>, header: &Row<'_>, used: &[usize]) -> Result<[usize; 2]> {
    let with = |roles: &[Role]| -> Vec<usize> {
        let has_role = |column: &usize| roles.contains(&role(header, *column));
        used.iter().copied().filter(has_role).collect()
    };
    let own = with(&[Role::Id, Role::Name, Role::Unknown]);
    if let [parent] = with(&[Role::Parent])[..]
        && let Some(&child) = own.iter().find(|&&own| body.share([own, parent]))
    {
        return Ok([child, parent]);
    }
    let mut free = with(&[Role::Unknown, Role::Item, Role::Parent, Role::Neighbours]);
    let (ids, names) = (with(&[Role::Id]), with(&[Role::Name]));
    let describes_nodes = ids.first().is_some_and(|&id| body.is_unique(id))
        && (names.first().is_some_and(|&name| body.is_unique(name)) || free.is_empty());
    if describes_nodes && !pairs_of(&free).into_iter().any(|pair| body.share(pair)) {
        let message = "this looks like a table of nodes, not of edges";
        return Err(of_unclear_ends(body, used, Vec::new(), message));
    }
    if free.len() < 2 || ids.is_empty() && names.first() == used.first() {
        free = with(&[
            Role::Unknown,
            Role::Item,
            Role::Parent,
            Role::Neighbours,
            Role::Name,
        ]);
    }
    if free.len() < 2 {
        free = used
            .iter()
            .copied()
            .filter(|&c| role(header, c) != Role::Index)
            .collect();
    }
    among(body, if free.len() < 2 { used } else { &free }, true)
}

/// Refuses columns such as `user` and `item` whose numbers overlap.
fn check_sides(body: Body<'_>, header: &Row<'_>, ends: [usize; 2]) -> Result<()> {
    let items = ends.iter().filter(|&&c| role(header, c) == Role::Item);
    if items.count() == 1 && body.kind(ends[0]) == Kind::Whole && body.share(ends) {
        let readings = vec![
            Reading::new("a numbering of its own in each", [Setting::TwoSided]),
            Reading::new("one numbering in both", [columns_setting(ends)]),
        ];
        let message = "the same number in the two columns may be one vertex or two";
        return Err(undecided(header.at, message, readings));
    }
    Ok(())
}

fn among(body: Body<'_>, columns: &[usize], has_header: bool) -> Result<[usize; 2]> {
    let kinds: Vec<Kind> = (0..COLUMNS).map(|column| body.kind(column)).collect();
    let may_name = |column: &usize| matches!(kinds[*column], Kind::Whole | Kind::Text);
    let names: Vec<usize> = columns.iter().copied().filter(may_name).collect();
    let first_two = [columns[0], columns[1]];
    let doubt = |columns: &[usize], message| {
        let lists = if has_header {
            Vec::new()
        } else {
            of_lists(body)
        };
        Err(of_unclear_ends(body, columns, lists, message))
    };
    if !first_two.iter().all(may_name) && body.share(first_two) && body.loops(first_two) == 0 {
        return Ok(first_two);
    }
    let [a, b, ref rest @ ..] = names[..] else {
        let is_measured = first_two.iter().any(|&column| kinds[column] == Kind::Real);
        if is_measured && body.0.len() > 2 {
            let message = "this looks like a table of measurements, not of names";
            return Err(of_unclear_ends(body, columns, Vec::new(), message));
        }
        return Ok(first_two);
    };
    let texts = names.iter().filter(|&&c| kinds[c] == Kind::Text).count();
    if [kinds[a], kinds[b]] == [Kind::Whole; 2] && (texts < 2 || body.share([a, b])) {
        if texts == 0 && !has_header && may_list_numbers(body) {
            return doubt(
                &names,
                "the later numbers in a row may be neighbours or weights",
            );
        } else if let [c, ..] = *rest
            && kinds[c] == Kind::Whole
            && (may_be_index(body, [a, b, c]) || may_be_time(body, [a, b, c]))
        {
            let readings = [[b, c], [a, b]].map(|pair| of_columns(pair, &body.0[0]));
            let message = "the first column may number the rows, give a time, or hold an end";
            return Err(undecided(body.0[0].at, message, readings.into()));
        } else if !has_header && body.0.len() == 2 && names.len() > 4 {
            return doubt(&names, "two long rows may hold one edge in each column");
        }
        return Ok([a, b]);
    }
    let has_weights = rest.iter().all(|&column| kinds[column] == Kind::Whole);
    if rest.is_empty() || has_weights && (texts == 2 || !has_rival(body, [a, b, rest[0]], &kinds)) {
        return Ok([a, b]);
    }
    let may_be_list = !has_header && texts == names.len() && body.is_unique(a);
    let is_explained = |ends: &[usize; 2]| {
        let mut others = names.iter().filter(|column| !ends.contains(column));
        let is_first = *ends == [a, b] && !may_be_list && body.share(*ends);
        has_header
            || is_first
            || others.all(|&column| kinds[column] != Kind::Text || body.is_relation(column))
    };
    match by_values(body, &names, &kinds).filter(is_explained) {
        Some(ends) => Ok(ends),
        None => doubt(
            &names,
            "more than two columns could hold the ends of the edges",
        ),
    }
}

/// Whether `e1 4 5`, `edge 4 5` or `4 knows 5` may be meant, and not two ends and a weight.
fn has_rival(body: Body<'_>, [a, b, c]: [usize; 3], kinds: &[Kind]) -> bool {
    match kinds[a] {
        Kind::Text => {
            let is_tag = body.distinct(a) <= 2
                && (!body.is_simple([a, b]) || body.share([b, c]) && body.loops([b, c]) == 0);
            (body.is_unique(a) || is_tag) && body.is_simple([b, c])
        }
        _ => {
            body.is_simple([a, c])
                && (body.share([a, c]) || !body.is_simple([a, b]) || body.is_constant(b))
        }
    }
}

/// The pair that the values single out, if any.
fn by_values(body: Body<'_>, names: &[usize], kinds: &[Kind]) -> Option<[usize; 2]> {
    let (pairs, rows) = (pairs_of(names), body.0.len());
    let others = |pair: [usize; 2]| names.iter().copied().filter(move |c| !pair.contains(c));
    let is_text = |pair: &[usize; 2]| pair.iter().all(|&column| kinds[column] == Kind::Text);
    let sharing: Vec<_> = pairs
        .iter()
        .filter(|&p| is_text(p) && body.share(*p))
        .collect();
    match sharing[..] {
        [&[a, b]] => {
            // `Room 1 Hall 2`: each name takes two columns.
            let is_split = b > a + 1 && body.share([a + 1, b + 1]);
            return (!is_split && 2 * body.loops([a, b]) < rows).then_some([a, b]);
        }
        [] => {}
        _ => return None,
    }
    if let [a, b, c] = *names {
        let constant = [a, b, c].map(|column| body.is_constant(column));
        match constant {
            [_, true, false] if body.is_simple([a, c]) && !body.counts(a) => return Some([a, c]),
            [_, false, true] => return Some([a, b]),
            _ => {}
        }
    }
    if let [a, b, c, ref rest @ ..] = *names
        && body.counts(a)
        && is_text(&[b, c])
        && rest.iter().all(|&column| kinds[column] == Kind::Whole)
        && body.is_simple([b, c])
        && !body.is_unique(b)
        && !body.is_unique(c)
    {
        return Some([b, c]);
    }
    // A relation has few values, and taken for an end it would repeat edges.
    let simple: Vec<_> = pairs.into_iter().filter(|&p| body.is_simple(p)).collect();
    let [pair] = simple[..] else { return None };
    let fewest = body.distinct(pair[0]).min(body.distinct(pair[1]));
    (others(pair).all(|column| body.distinct(column) <= fewest)).then_some(pair)
}
