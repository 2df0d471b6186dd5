//! Files as other programs wrote them.

use std::{fs, path::PathBuf};

use outer_rac_formats::{Format, Graph, ReadOptions};

use crate::support::*;

/// Each file, with its number of graphs and the vertices and edges of the first.
fn expected() -> Vec<(PathBuf, [usize; 3])> {
    let folder = fixtures::data_dir().join("formats");
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let row = |line: &str| {
        let cells: Vec<&str> = line.split('\t').collect();
        (
            folder.join(cells[0]),
            [1, 2, 3].map(|i| cells[i].parse().unwrap()),
        )
    };
    table.lines().skip(1).map(row).collect()
}

fn graphs(bytes: &[u8], options: &ReadOptions, what: &str) -> Vec<Graph> {
    let all: Result<_, _> = read_all(bytes, options).into_iter().collect();
    all.unwrap_or_else(|error| panic!("{what}: {error}"))
}

#[test]
#[ignore = "needs the shared data"]
fn every_file_gives_its_counts_by_extension_and_by_content() {
    let files = expected();
    assert_eq!(files.len(), 73);
    for (path, counts) in files {
        let (bytes, name) = (fs::read(&path).unwrap(), path.display().to_string());
        for hint in [Some(path), Some(name.to_uppercase().into()), None] {
            let all = graphs(&bytes, &options(|o| o.path = hint), &name);
            assert_eq!(
                [all.len(), all[0].vertex_count(), all[0].edges().len()],
                counts,
                "{name}"
            );
        }
    }
}

#[test]
#[ignore = "needs the shared data"]
fn resaved_copies_give_the_same_graphs() {
    for (path, _) in expected() {
        let bytes = fs::read(&path).unwrap();
        let essence = |bytes: &[u8], how: &str| -> Vec<_> {
            let all = graphs(
                bytes,
                &ReadOptions::default(),
                &format!("{path:?} as {how}"),
            );
            all.iter()
                .map(|g| (ids(g), shown(g), g.edges().to_vec()))
                .collect()
        };
        let latin = |_| encoding_rs::WINDOWS_1252.decode(&bytes).0.into_owned();
        let text = String::from_utf8(bytes.clone()).unwrap_or_else(latin);
        let mut copies = resaved(text.trim_start_matches('\u{feff}'));
        if matches!(Format::from_path(&path), Some(Format::Csv | Format::Tsv)) {
            let separated = |by| text.replace([',', '\t'], by).into_bytes();
            copies.extend([",", ";", "\t", "|"].map(|by| (by, separated(by))));
        }
        let clean = essence(&bytes, "it is");
        for (how, copy) in copies {
            assert!(essence(&copy, how) == clean, "{path:?} as {how}");
        }
    }
}

#[test]
#[ignore = "needs the shared data"]
fn the_collections_are_decoded_as_the_fixtures_decode_them() {
    for row in fixtures::collections() {
        let graph = read(&row.line);
        assert_eq!(
            (graph.vertex_count(), graph.edges()),
            (row.graph.n, &row.graph.edges[..])
        );
    }
}
