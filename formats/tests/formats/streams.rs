//! Input with one graph a line.

use std::io::{self, Read};

use outer_rac_formats::{ErrorKind, Format, Graph, ReadOptions, Reader};

use crate::support::*;

/// Hands out one piece for each read, then fails the test: a real pipe would block there.
struct Pipe(std::vec::IntoIter<&'static [u8]>, &'static [u8]);

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.1.is_empty() {
            self.1 = self
                .0
                .next()
                .expect("the reader waited for more than it needed");
        }
        self.1.read(buffer)
    }
}

#[test]
fn a_graph_is_handed_out_as_soon_as_its_line_ends() {
    let json: &[u8] = b"{\"nodes\":[1]}\n";
    for pieces in [vec![&b"@\n"[..], b"B", b"w\r", b"\nC~\n"], vec![json; 3]] {
        let reader = Reader::new(Pipe(pieces.into_iter(), b""), &ReadOptions::default()).unwrap();
        assert!(reader.is_stream());
        let lines: Vec<u64> = reader.take(3).map(|graph| graph.unwrap().line()).collect();
        assert_eq!(lines, [1, 2, 3]);
    }
}

#[test]
fn batches_are_bounded_and_number_their_lines_on_any_thread() {
    let text = format!("{}\nC!\n>>sparse6<<:An", "C~\r\n".repeat(100_000));
    let mut reader = Reader::new(text.as_bytes(), &ReadOptions::default()).unwrap();
    let mut seen = Vec::new();
    while let Some(batch) = reader.next_batch() {
        let (mut batch, mut graph) = (batch.unwrap(), Graph::default());
        let work = move || {
            let mut lines = Vec::new();
            while let Some(result) = batch.read_into(&mut graph) {
                let line = result.map_or_else(|e| e.location().unwrap().line, |()| graph.line());
                lines.push((
                    line,
                    graph.edges().len(),
                    batch.last_line().unwrap().to_vec(),
                ));
            }
            lines
        };
        let lines = std::thread::spawn(work).join().unwrap();
        assert!(lines.len() < 30_000);
        seen.extend(lines);
    }
    let tail = seen.split_off(100_000);
    assert!(
        seen.into_iter()
            .eq((1..=100_000).map(|line| (line, 6, b"C~".to_vec())))
    );
    assert_eq!(
        tail,
        [(100_002, 0, b"C!".to_vec()), (100_003, 1, b":An".to_vec())]
    );
}

#[test]
fn json_lines_go_on_after_verdicts_and_bad_lines() {
    let (graph, drawing) = example();
    let line = written(Format::Json, &graph, Some(&drawing));
    let text = format!("{{\"n\":5,\"verdict\":\"unknown\"}}\n{line}{{\"nodes\":\n{line}");
    let outcomes: Vec<_> = read_all(text, &placed())
        .into_iter()
        .map(|result| {
            result
                .map(|g| g.line())
                .map_err(|e| (e.kind(), e.location().unwrap().line))
        })
        .collect();
    assert_eq!(
        outcomes,
        [
            Err((ErrorKind::Verdict, 1)),
            Ok(2),
            Err((ErrorKind::Malformed, 3)),
            Ok(4)
        ]
    );
}

#[test]
fn a_broken_first_line_does_not_hide_the_stream() {
    for text in ["C!\nC~\nC~\n", "C\nC~\n", "C!\nC~\n"] {
        let results = read_all(text, &ReadOptions::default());
        assert!(results[0].is_err() && results[1].is_ok(), "{text}");
    }
}

#[test]
fn results_before_damaged_gzip_data_are_kept() {
    let packed = [gzip(b"C~\nBw\n"), gzip(b"C~\n")[..12].to_vec()].concat();
    let results = read_all(packed, &ReadOptions::default());
    assert!(matches!(&results[..], [Ok(_), Ok(_), Err(e)] if e.message().contains("gzip")));
}

#[test]
fn empty_input_is_an_error_unless_it_is_named_a_stream() {
    assert!(matches!(
        &read_all(" \n", &ReadOptions::default())[..],
        [Err(_)]
    ));
    assert!(read_all("", &options(|o| o.path = Some("none.G6.gz".into()))).is_empty());
}
