//! Two graphs as many tools and habits save them. Each way gives the graph, or an error with a
//! reading that does, whatever the file is called.

use outer_rac_formats::{Graph, ReadOptions, read_graph};

use crate::support::*;

const NAMES: [&str; 6] = ["ash", "elm", "fir", "oak", "yew", "box"];
const PRISM: [[usize; 2]; 9] = [
    [0, 1],
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 4],
    [2, 5],
    [3, 4],
    [3, 5],
    [4, 5],
];
/// The complete bipartite graph, in which no name is in both columns.
const UTILITIES: [[usize; 2]; 9] = [
    [0, 3],
    [0, 4],
    [0, 5],
    [1, 3],
    [1, 4],
    [1, 5],
    [2, 3],
    [2, 4],
    [2, 5],
];

/// A line for each edge: `{a}` and `{b}` are names, `{u}` and `{v}` numbers from 0, `{U}` and
/// `{V}` from 1, `{i}` and `{I}` the row's number, `{w}` a weight and `{r}` a relation.
fn rows(edges: &[[usize; 2]], pattern: &str) -> String {
    let row = |(i, &[u, v]): (usize, &[usize; 2])| {
        let numbers = [
            ("u", u),
            ("v", v),
            ("U", u + 1),
            ("V", v + 1),
            ("i", i),
            ("I", i + 1),
            ("w", i * 5 % 4 + 2),
        ];
        let words = [
            ("a", NAMES[u]),
            ("b", NAMES[v]),
            ("r", ["LIKES", "FEEDS"][i % 2]),
        ];
        let all = numbers.map(|(k, n)| (k, n.to_string())).into_iter();
        let all = all.chain(words.map(|(k, word)| (k, word.into())));
        all.fold(pattern.to_owned(), |row, (k, value)| {
            row.replace(&format!("{{{k}}}"), &value)
        })
    };
    edges.iter().enumerate().map(row).collect()
}

/// A line for each vertex, with `{*}` for its `cell`s joined by `between`.
fn lines(edges: &[[usize; 2]], pattern: &str, between: &str, cell: Cell) -> String {
    let line = |u: usize| {
        let joined = |v| edges.contains(&[u, v]) || edges.contains(&[v, u]);
        let cells: Vec<_> = (0..6).filter_map(|v| cell(u, v, joined(v))).collect();
        rows(&[[u, u]], pattern).replace("{*}", &cells.join(between))
    };
    (0..6).map(line).collect()
}

type Cell = fn(usize, usize, bool) -> Option<String>;
const NAME: Cell = |_, v, joined| joined.then(|| NAMES[v].into());
const QUOTED: Cell = |_, v, joined| joined.then(|| format!("'{}'", NAMES[v]));
const LATER: Cell = |u, v, joined| (joined && v > u).then(|| NAMES[v].into());
const FROM_0: Cell = |_, v, joined| joined.then(|| v.to_string());
const FROM_1: Cell = |_, v, joined| joined.then(|| (v + 1).to_string());
const WEIGHED: Cell = |u, v, joined| joined.then(|| format!("{} {}", v + 1, u + v + 7));
const BIT: Cell = |_, _, joined| Some(u8::from(joined).to_string());
const UPPER: Cell = |u, v, joined| Some(u8::from(joined && v > u).to_string());
const LOWER: Cell = |u, v, joined| (v <= u).then(|| u8::from(joined).to_string());
const WEIGHT: Cell = |u, v, joined| Some((usize::from(joined) * (u + v + 1)).to_string());
const FLOAT: Cell = |_, _, joined| Some(format!("{}.000000000000000000e+00", u8::from(joined)));
const CROSS: Cell = |_, _, joined| Some(if joined { "x" } else { "" }.into());
const TRUTH: Cell = |_, _, joined| Some(if joined { "TRUE" } else { "FALSE" }.into());

/// Files that are read without help.
#[rustfmt::skip]
pub fn clear(edges: &[[usize; 2]]) -> Vec<String> {
    let by_edge = [
        ("", "{a} {b} {w}\n", ""),
        ("", "{u} {v} {w}\n", ""),
        ("", "{U}\t{V}\t{w}\t16000000{i}\n", ""),
        ("", "{a},{b},2024-01-0{I}\n", ""),
        ("", "0.{I} {a} {b}\n", ""),
        ("", "{u}.000000000000000000e+00 {v}.000000000000000000e+00\n", ""),
        (",0,1\n", "{i},{a},{b}\n", ""),
        (",0,1\n", "{i},{u},{v}\n", ""),
        (",0,1,2\n", "{i},{u},{v},{w}\n", ""),
        (",player,opponent\n", "{i},{a},{b}\n", ""),
        ("Unnamed: 0,u,v\n", "{i},{u},{v}\n", ""),
        ("0,1\n", "{a},{b}\n", ""),
        ("      0    1\n", "{i}  {a}  {b}\n", ""),
        ("\"V1\" \"V2\"\n", "\"{I}\" \"{a}\" \"{b}\"\n", ""),
        ("\"V1\" \"V2\"\n", "\"{I}\" {U} {V}\n", ""),
        ("\"from\" \"to\" \"weight\"\n", "\"{I}\" \"{a}\" \"{b}\" {w}\n", ""),
        ("from\tto\n", "{I}\t{U}\t{V}\n", ""),
        ("\"\",\"V1\",\"V2\"\n", "\"{I}\",{U},{V}\n", ""),
        ("\"V1\",\"V2\"\n", "\"{a}\",\"{b}\"\n", ""),
        ("id,player,opponent\n", "10{i},{a},{b}\n", ""),
        ("match,home,away\n", "{I},{a},{b}\n", ""),
        ("", "{i},{a},{b}\n", ""),
        ("subject,predicate,object\n", "{a},{r},{b}\n", ""),
        ("head\trelation\ttail\n", "{a}\t{r}\t{b}\n", ""),
        ("gene;interaction;protein\n", "{a};{r};{b}\n", ""),
        (":START_ID,:TYPE,:END_ID\n", "{u},{r},{v}\n", ""),
        ("from_city,line,to_city\n", "{a},{r},{b}\n", ""),
        ("", "{a} {r} {b}\n", ""),
        ("", "{a},{b},{r}\n", ""),
        ("", "{a} knows {b}\n", ""),
        ("", "{u} knows {v}\n", ""),
        ("", "<x:{a}> <x:p> <x:{b}> .\n", ""),
        ("| who | whom |\n|---|---|\n", "| {a} | {b} |\n", ""),
        ("source,target\n", "#{a},#{b}\n", ""),
        ("6 9\n", "{U} {V}\n", ""),
        ("6 9\n", "{u} {v} {w}\n", ""),
        ("6\n9\n", "{u} {v}\n", ""),
        ("6 6 9\n", "{U} {V} 1\n", ""),
        ("% sym unweighted\n% 9 6 6\n", "{U} {V}\n", ""),
        ("[", "('{a}', '{b}'), ", "]"),
        ("edges = [\n", "    ({u}, {v}, {'weight': {w}}),\n", "]\n"),
        ("EdgeView([", "(np.int64({u}), np.int64({v})), ", "])"),
        ("[", "(({u}, 0), ({v}, 0)), ", "]"),
        ("[", "[{u} {v}]\n ", "]"),
        ("[", "[\"{a}\", \"{r}\", \"{b}\"],", "]"),
        ("```csv\n", "{a},{b}\n", "```\n"),
        ("{", "({u}, {v}): 0.{w}, ", "}"),
        ("Graph[{", "{U} <-> {V}, ", "}]"),
        ("", "({u}, {v})\n", ""),
        ("", "[\"{a}\", \"{b}\"]\n", ""),
        ("", "{a}->{b}\n", ""),
("", "{a} -- {b};\n", ""),
("", "Old {a} - Old {b}\n", ""),
("\"V1\",\"V2\",\"V3\"\n", "{a},{r},{b}\n", ""),
("\"\",\"V1\",\"V2\",\"V3\"\n", "{I},{U},{V},{w}\n", ""),
        ("", "Old {a} -> Old {b}\n", ""),
        ("", "{a}: {b}\n", ""),
        ("", "{a}\tpp\t{b}\n", ""),
        ("graph TD;\n", "  {a}-->{b};\n", ""),
        ("# Trees\n\n```mermaid\nflowchart LR\n", "{a} -- {r} --- {b}\n", "```\nThe end.\n"),
        ("*Vertices 6\n*Edges\n", "{U} {V} {w}\n", ""),
        ("SECTION Graph\nNodes 6\nEdges 9\n", "E {U} {V} {w}\n", "END\n\nEOF\n"),
        ("1 A b\n2\n3 c\n4 d\n5 e\n6 f\n#\n", "{U} {V} {r}\n", ""),
        ("", "# {a}\n{b}\n", ""),
    ];
    let names = ",ash,elm,fir,oak,yew,box\n";
    let by_vertex = [
        ("", "{a} {*}\n", " ", NAME, ""),
        ("", "{a} {*}\n", " ", LATER, ""),
        ("", "{a},{*}\n", ",", LATER, ""),
        ("", "{u} {*}\n", " ", FROM_0, ""),
        ("node,neighbours\n", "{a},\"{*}\"\n", ", ", NAME, ""),
        ("node\tneighbors\n", "{a}\t{*}\n", " ", LATER, ""),
        ("", "{a}: {*}\n", " ", LATER, ""),
        ("", "{a}:{*}\n", ",", NAME, ""),
        ("", "{a}: [{*}]\n", ", ", QUOTED, ""),
        ("---\n", "{a}:\n  - {*}\n", "\n  - ", NAME, ""),
        ("\nGraph 1, order 6.\n", "  {u} : {*};\n", " ", FROM_0, ""),
        ("", "{u} -> {*}\n", ", ", FROM_0, ""),
        ("{", "'{a}': [{*}], ", ", ", QUOTED, "}"),
        ("graph = {", "{u}: {{*}},\n", ", ", FROM_0, "}"),
        ("[", "[{*}], ", ", ", FROM_0, "]"),
        ("", "{*}\n", " ", FROM_1, ""),
        ("6\n", "{*}\n", " ", FROM_0, ""),
        ("% a mesh\n6 9\n", "{*}\n", " ", FROM_1, ""),
        ("6 9 1\n", "{*}\n", " ", WEIGHED, ""),
        ("6 9 011 2\n", "4 1 {*}\n", " ", WEIGHED, ""),
        ("6 9 110\n", "3 2 {*}\n", " ", FROM_1, ""),
        ("", "{*}\n", " ", BIT, ""),
        ("", "{*}\n", "", BIT, ""),
        ("", "{*},\n", ",", BIT, ""),
        ("", "{*}\n", " ", UPPER, ""),
        ("", "{*}\n", "\t", WEIGHT, ""),
        ("", "{*}\n", " ", FLOAT, ""),
        ("6\n", "{*}\n", " ", WEIGHT, ""),
        ("My trees\n\n", "{*}\n", ",", BIT, ""),
        ("[", "[{*}]\n ", " ", BIT, "]"),
        ("array([", "[{*}],\n", ", ", WEIGHT, "], dtype=int64)"),
        (names, "{a},{*}\n", ",", WEIGHT, ""),
        (names, "{a},{*}\n", ",", CROSS, ""),
        ("Date,today,,,,,,\n,,ash,elm,fir,oak,yew,box\n", ",{a},{*}\n", ",", BIT, ""),
        (names, "{a},{*}\n", ",", TRUTH, ""),
        (names, "{a},{*}\n", ",", LOWER, ""),
        (&names[1..], "{*}\n", ",", BIT, ""),
        (&names[1..], "{a},{*}\n", ",", BIT, ""),
        ("name,ash,elm,fir,oak,yew,box\n", "{a},{*}\n", ",", BIT, ""),
        ("", "{a} {*}\n", " ", BIT, ""),
        (",0,1,2,3,4,5\n", "{u},{*}\n", ",", BIT, ""),
        ("0,1,2,3,4,5\n", "{*}\n", ",", WEIGHT, ""),
        ("0 1 2 3 4 5 6\n", "{U} {*}\n", " ", BIT, ""),
        ("\"V1\" \"V2\" \"V3\" \"V4\" \"V5\" \"V6\"\n", "\"{U}\" {*}\n", " ", BIT, ""),
        ("\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\"\n", "\"{a}\",{*}\n", ",", WEIGHT, ""),
        ("     [,1] [,2] [,3] [,4] [,5] [,6]\n", "[{U},] {*}\n", " ", BIT, ""),
        ("", "{U},{*}\n", ",", WEIGHT, ""),
        ("*Vertices 6\n*Matrix\n", "{*}\n", " ", WEIGHT, ""),
        ("*vertices 6\n*edgeslist\n", "{U} {*}\n", " ", FROM_1, ""),
    ];
    let by_edge = by_edge.map(|(top, row, end)| format!("{top}{}{end}", rows(edges, row)));
    let by_vertex = by_vertex.map(|(top, line, between, cell, end)| format!("{top}{}{end}", lines(edges, line, between, cell)));
    by_edge.into_iter().chain(by_vertex).collect()
}

/// Files that the values alone need not settle.
fn doubtful(edges: &[[usize; 2]]) -> Vec<String> {
    let by_edge = [
        "{i} {u} {v}\n",
        "{a} {b} {w},5\n",
        "{I},{U},{V},{w}\n",
        "10{i} {U} {V}\n",
        "e{i} {u} {v}\n",
        "e{i},{a},{b}\n",
        "{a} {w} {b}\n",
        "{a} -> {b}\n",
        "{u} -> {v} {w}\n",
        "e {U} {V}\n",
        "160000000{w} {u} {v}\n",
        "{u}-{v}\n",
        "{a} tree {b} tree\n",
        "Node {u} Node {v}\n",
        "{a} {a}wood {b} {b}wood\n",
        "{a} is next to {b}\n",
        "Room {a} 1,Room {b} 1\n",
    ];
    let filled = |text: String| {
        let has_list =
            |line: &&str| line.trim_end().contains([' ', ',']) && !line.ends_with([',', '\t']);
        text.lines()
            .filter(has_list)
            .flat_map(|line| [line, "\n"])
            .collect()
    };
    let later: Cell = |u, v, joined| (joined && v > u).then(|| (v + 1).to_string());
    let by_vertex = [
        filled(lines(edges, "{a} {*}\n", " ", LATER)),
        filled(lines(edges, "{a},{*}\n", ",", LATER)),
        filled(lines(edges, "{U} {*}\n", " ", later)),
        lines(edges, "{a},\"{*}\"\n", ";", NAME),
        lines(edges, "{a}\t{*}\n", " ", NAME),
        format!(
            "id,label\n{}from,to\n{}",
            rows(edges, "{i},{a}\n{I}0,{b}\n"),
            rows(edges, "{u},{v}\n")
        ),
        "1 A\n2 B\n3 C\n4 D\n5 E\n6 F\n\n".to_owned() + &rows(edges, "{U} {V}\n"),
        lines(edges, "{a} binds {*}\n", " ", NAME),
    ];
    let by_edge = by_edge.map(|row| rows(edges, row));
    by_edge.into_iter().chain(by_vertex).collect()
}

/// Of the two graphs with six vertices of degree 3, only the prism has a triangle.
fn is(graph: &Graph, edges: &[[usize; 2]]) -> bool {
    let joined = |a, b| graph.edges().iter().any(|&e| e == [a, b] || e == [b, a]);
    let is_cubic = vertices(graph).all(|a| vertices(graph).filter(|&b| joined(a, b)).count() == 3);
    let in_triangle = |&[a, b]: &[u32; 2]| vertices(graph).any(|c| joined(a, c) && joined(b, c));
    graph.vertex_count() == 6
        && is_cubic
        && graph.edges().iter().any(in_triangle) == (edges == PRISM)
}

fn names() -> [ReadOptions; 3] {
    [None, Some("g.txt"), Some("g.csv")].map(|path| options(|o| o.path = path.map(Into::into)))
}

/// What went wrong with `text`, if anything.
fn fault(text: &str, options: &ReadOptions, edges: &[[usize; 2]], may_ask: bool) -> Option<String> {
    let error = match read_graph(text.as_bytes(), options) {
        Ok(graph) => return (!is(&graph, edges)).then(|| format!("{text}\n=> {}", sketch(&graph))),
        Err(error) => error,
    };
    let is_remedy = |setting: &outer_rac_formats::Setting| {
        let mut options = options.clone();
        setting.apply(&mut options);
        read_graph(text.as_bytes(), &options).is_ok_and(|graph| is(&graph, edges))
    };
    let is_settled = may_ask && error.settings().any(is_remedy);
    (!is_settled).then(|| format!("{text}\n=> {error}"))
}

#[track_caller]
fn check(files: fn(&[[usize; 2]]) -> Vec<String>, may_ask: bool) {
    let mut faults = Vec::new();
    for edges in [PRISM, UTILITIES] {
        for text in files(&edges) {
            faults.extend(
                names()
                    .iter()
                    .find_map(|options| fault(&text, options, &edges, may_ask)),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn what_the_values_settle_is_read() {
    check(clear, false);
}

#[test]
fn what_they_leave_open_is_read_rightly_or_has_a_remedy_that_works() {
    check(doubtful, true);
}

pub fn samples() -> Vec<String> {
    [clear(&PRISM), doubtful(&UTILITIES)].concat()
}

#[test]
#[ignore = "needs the shared data"]
fn the_collected_shapes_hold_by_extension_and_by_content() {
    let folder = fixtures::data_dir().join("shapes");
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let bytes = std::fs::read(folder.join(cells[0])).unwrap();
        for path in [Some(cells[0].into()), None] {
            let found = read_graph(&bytes[..], &options(|o| o.path = path));
            let holds = match (cells[3], &found) {
                ("note", Ok(graph)) => !graph.notes().is_empty(),
                ("read or note", Ok(graph)) if !graph.notes().is_empty() => true,
                (_, Ok(graph)) => is(graph, &UTILITIES),
                (must, Err(error)) => must == "read or refuse" && !error.readings().is_empty(),
            };
            assert!(holds, "{row}: {:?}", found.map(|graph| sketch(&graph)));
        }
    }
}
