//! GML, in ASCII, with y pointing down as yEd and Cytoscape expect.

mod keys;

use std::io::{self, Write};

use rac_verify::IBig;

use self::keys::{Gml, string};
use super::{
    Changes, EXACT_IN_DOUBLES, columns::Columns, content::Content, put, stand_ins::StandIns,
};
use crate::{
    Attributes,
    model::{Dialect, Interner},
    spelling::{ID_KEY, MAKER},
};

/// Keys with their values. A dot in a key stands for a nested list.
type Pairs = Vec<(String, String)>;

/// Coordinates are reals: GML's integers have 32 bits, and `gml2gv` takes none here.
fn point([x, y]: &[IBig; 2]) -> [String; 2] {
    [format!("{x}.0"), format!("{}.0", -y)]
}

/// Writes the graph, and tells whether other readers will round it.
pub(super) fn write(
    out: &mut impl Write,
    content: &Content<'_>,
    changes: &mut Changes,
) -> io::Result<bool> {
    let (graph, is_directed) = (content.graph, content.is_directed());
    let is_native = content.dialect() == Dialect::Gml;
    let [of_vertices, of_links, of_graph] = Columns::of(graph, &Gml { is_native }, changes);
    let ids = StandIns::integers(graph, i32::MAX as usize);
    // networkx names its nodes by `label` and refuses two alike. Repeated labels go where only
    // drawing programs look.
    let mut seen = Interner::new(graph.vertex_count());
    let labels_differ = graph
        .vertices()
        .all(|v| seen.intern(&graph.display_name(v)) == v);
    let creator = format!("{MAKER}{}", content.engine);
    writeln!(out, "Creator {}\ngraph [", string(creator.trim_end()))?;
    writeln!(out, "  directed {}", u8::from(is_directed))?;
    if has_parallel_lines(content, is_directed) {
        writeln!(out, "  multigraph 1")?;
    }
    for entry in entries(pairs(&of_graph, graph.attributes(), changes)) {
        writeln!(out, "  {entry}")?;
    }
    for vertex in graph.vertices() {
        let shown = graph.display_name(vertex);
        let label = if labels_differ {
            shown.clone()
        } else {
            graph.id(vertex)
        };
        writeln!(
            out,
            "  node [\n    id {}\n    label {}",
            ids.id(vertex),
            string(&label)
        )?;
        if let Some(id) = ids.true_id(vertex) {
            writeln!(out, "    {ID_KEY} \"{id}\"")?;
        }
        let mut all = pairs(&of_vertices, graph.vertex_attributes(vertex), changes);
        all.extend((label != shown).then(|| ("LabelGraphics.text".into(), string(&shown))));
        match content.point(vertex) {
            Some([x, y]) if all.is_empty() => writeln!(out, "    graphics [ x {x}.0 y {}.0 ]", -y)?,
            Some(position) => {
                let keys = ["graphics.x", "graphics.y"].map(String::from);
                all.splice(..0, keys.into_iter().zip(point(&position)));
            }
            None => {}
        }
        for entry in entries(all) {
            writeln!(out, "    {entry}")?;
        }
        out.write_all(b"  ]\n")?;
    }
    for line in content.lines() {
        let attributes = content.attributes(line);
        let mut all = pairs(&of_links, attributes, changes);
        if is_directed && !line.directed && attributes.get("dir").is_none() {
            all.push(("dir".into(), string("none")));
        }
        let route = content.has_bends().then(|| content.route(line));
        if let Some(route) = route.filter(|route| route.len() > 2) {
            let points = route
                .iter()
                .map(point)
                .map(|[x, y]| format!("point [ x {x} y {y} ] "));
            all.push((
                "graphics.Line".into(),
                format!("[ {}]", String::from_iter(points)),
            ));
        }
        let [source, target] = line.ends.map(|end| ids.id(end));
        put(out, ["  edge [ source ", &source, " target ", &target, " "])?;
        entries(all)
            .iter()
            .try_for_each(|entry| put(out, [entry, " "]))?;
        out.write_all(b"]\n")?;
    }
    writeln!(out, "]")?;
    Ok(content.reaches(EXACT_IN_DOUBLES))
}

/// Whether networkx needs to be told of a multigraph, which opposite arcs do not make.
fn has_parallel_lines(content: &Content<'_>, is_directed: bool) -> bool {
    let mut seen = foldhash::HashSet::default();
    let mut lines = content.lines().take_while(|_| content.has_details());
    lines.any(|line| match line.ends {
        [a, b] if !is_directed && a > b => !seen.insert([b, a]),
        ends => !seen.insert(ends),
    })
}

fn pairs<'a>(columns: &Columns<'a>, attributes: Attributes<'a>, changes: &mut Changes) -> Pairs {
    let mut pairs = Vec::new();
    for (_, column, value) in columns.values(attributes) {
        let values = keys::values(column.name.rsplit('.').next().unwrap_or_default(), &value);
        if values.is_empty() {
            changes.lose("sizes that are not finite");
        }
        pairs.extend(values.into_iter().map(|text| (column.name.clone(), text)));
    }
    pairs
}

/// The plain pairs, and then each list with all that is in it.
fn entries(pairs: Pairs) -> Vec<String> {
    if pairs.is_empty() {
        return Vec::new();
    }
    let (mut nested, plain): (Pairs, Pairs) =
        pairs.into_iter().partition(|pair| pair.0.contains('.'));
    let mut entries = Vec::from_iter(plain.into_iter().map(|(key, value)| key + " " + &value));
    let lists = |key: &str| {
        let path = key.rsplit_once('.').unwrap_or_default().0;
        Vec::from_iter(path.split('.').map(String::from))
    };
    nested.sort_by_cached_key(|pair| lists(&pair.0));
    let (mut open, mut entry) = (Vec::new(), String::new());
    for (index, (key, value)) in nested.iter().enumerate() {
        for list in lists(key).into_iter().skip(open.len()) {
            entry += &format!("{list} [ ");
            open.push(list);
        }
        entry += &format!("{} {value} ", key.rsplit('.').next().unwrap_or_default());
        let next = nested
            .get(index + 1)
            .map(|pair| lists(&pair.0))
            .unwrap_or_default();
        while !next.starts_with(&open) {
            open.pop();
            entry += "] ";
        }
        if open.is_empty() {
            entries.push(std::mem::take(&mut entry).trim_end().into());
        }
    }
    entries
}
