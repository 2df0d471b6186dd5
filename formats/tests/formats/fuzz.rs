//! Seeded mutation of valid files. `OUTER_RAC_FUZZ_ROUNDS` lengthens the run.

use fixtures::Rng;
use outer_rac_formats::{Format, Graph, read_certificates};

use crate::{dot::GRAMMAR, kinds, support::*, tools::FILES, workbooks};

const PIECES: [&str; 36] = [
    "{",
    "}",
    "[",
    "]",
    "<",
    ">",
    "\"",
    "\\",
    "\n",
    "\r",
    ",",
    ";",
    "&",
    "#",
    "--",
    "é",
    "\u{feff}",
    "-",
    "0",
    "4294967296",
    "1e400",
    "\\u",
    "/*",
    "~",
    " ",
    "\t",
    ":",
    "(",
    ")",
    "'",
    "->",
    "|",
    "*",
    "%",
    "1",
    "9223372036854775807",
];

fn seeds() -> Vec<String> {
    let (graph, drawing) = example();
    let drawn = DRAWING_FORMATS.map(|format| written(format, &graph, Some(&drawing)));
    let plain = Format::ALL.iter().filter(|format| format.holds_graphs());
    let others = [
        "c x\np edge 4 2\ne 1 2\ne 2 3\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 .5\n2 3 1\n",
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n0\n1\n2\n",
        "Title\nid;from;to\n1;\"a\"\"\";(b, c)\n",
        r#"[{"data":{"name":"a"},"position":{"x":"1/3","y":2.5}},{"source":0,"target":0}]"#,
        r#"{"verdict":"no","reason":"k25","certificate":{"edges":[["a","b"]]}}"#,
    ];
    let others = others
        .into_iter()
        .chain(GRAMMAR.map(|case| case.0))
        .map(String::from);
    plain
        .map(|&format| written(format, &graph, None))
        .chain(drawn)
        .chain(others)
        .chain(FILES.map(|file| file.1.into()))
        .chain(kinds::samples())
        .collect()
}

fn rounds() -> u64 {
    std::env::var("OUTER_RAC_FUZZ_ROUNDS").map_or(20_000, |n| n.parse().unwrap())
}

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>) {
    let start = rng.below(bytes.len() + 1);
    let end = bytes.len().min(start + rng.below(12));
    let (range, replacement) = match rng.below(8) {
        0 => (start..bytes.len(), Vec::new()),
        1 | 2 => (start..end, Vec::new()),
        3 => (start..start, bytes[start..end].to_vec()),
        4 => (start..end.min(start + 1), vec![rng.below(256) as u8]),
        _ => (start..start, PIECES[rng.below(PIECES.len())].into()),
    };
    bytes.splice(range, replacement);
}

/// The graph keeps the model's promises, and survives being written.
fn check(graph: &Graph) {
    if graph.vertex_count() < 1000 {
        let again = Graph::named(ids(graph), graph.edges().to_vec()).unwrap();
        assert!(again.dropped().is_empty());
        let back = read(written(Format::Json, graph, graph.drawing()));
        assert_eq!((back.edges(), shown(&back)), (graph.edges(), shown(graph)));
    }
}

#[test]
fn damaged_files_give_a_sound_graph_or_a_clear_error() {
    let rounds = rounds();
    let (seeds, mut rng) = (seeds(), Rng(rounds));
    for _ in 0..rounds {
        let mut bytes = seeds[rng.below(seeds.len())].clone().into_bytes();
        (0..=rng.below(4)).for_each(|_| mutate(&mut rng, &mut bytes));
        let format = Format::ALL.get(rng.below(3 * Format::ALL.len())).copied();
        let options = options(|o| {
            (o.format, o.positions) = (format, rng.below(8) == 0);
            (o.attributes, o.lone_vertices) = (rng.below(2) == 0, rng.below(8) == 0);
            o.header = [true, false].get(rng.below(16)).copied();
        });
        let graphs = read_all(&bytes, &options);
        graphs.iter().flatten().for_each(check);
        let saved = read_certificates(&bytes[..])
            .into_iter()
            .flatten()
            .filter_map(Result::err);
        for error in graphs.into_iter().filter_map(Result::err).chain(saved) {
            let text = error.to_string();
            assert!(
                !error.remedy().is_empty() && !text.contains(char::is_control),
                "{text:?}"
            );
        }
    }
}

#[test]
fn damaged_workbooks_give_a_sound_graph_or_a_clear_error() {
    let (samples, mut rng) = (workbooks::samples(), Rng(5));
    for round in 0..rounds() / 10 {
        let parts = samples[round as usize % 2].iter().cloned();
        let mut parts: Vec<_> = parts
            .map(|(name, text)| (name, text.into_bytes()))
            .collect();
        let (part, is_inside) = (rng.below(parts.len()), rng.below(4) > 0);
        if is_inside {
            mutate(&mut rng, &mut parts[part].1);
        }
        let mut bytes = workbooks::zipped(&parts);
        if !is_inside {
            mutate(&mut rng, &mut bytes);
        }
        for result in read_all(&bytes, &options(|_| ())) {
            match result {
                Ok(graph) => check(&graph),
                Err(error) => assert!(!error.to_string().contains(char::is_control), "{error:?}"),
            }
        }
    }
}
