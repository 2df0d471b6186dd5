//! Saved certificates.

use outer_rac_formats::{Graph, read_certificates, write_certificate};
use rac_verify::{Certificate, Reason};

use crate::support::*;

#[test]
fn a_certificate_survives_with_any_names() {
    let graph = Graph::named(AWKWARD, vec![]).unwrap();
    let edges = vertices(&graph).skip(1).map(|v| [v, v - 1]).collect();
    let certificate = Certificate::new(Reason::K25, edges);
    let mut line = b"{\"verdict\":\"no\",".to_vec();
    write_certificate(&mut line, &graph, &certificate).unwrap();
    line.push(b'}');
    let value: serde_json::Value = serde_json::from_slice(&line).unwrap();
    for text in [line, serde_json::to_vec_pretty(&value).unwrap()] {
        let all: Vec<_> = read_certificates(&text[..]).unwrap().collect();
        let [Ok(Some(saved))] = &all[..] else {
            panic!("{all:?}");
        };
        assert_eq!(saved.resolve(&graph).unwrap(), certificate);
        assert!(
            saved
                .resolve(&example().0)
                .unwrap_err()
                .message()
                .contains("no vertex")
        );
    }
}

#[test]
fn each_line_of_a_stream_has_its_own_outcome() {
    let text = r#"{"verdict":"yes"}
        {"verdict":"no"}
        {"verdict":"no","reason":"hunch","certificate":{"edges":[]}}
        {"verdict":"no","reason":"k25","certificate":{"edges":[["a"]]}}
        {"verdict":"no","reason":"density","certificate":{"edges":[[0,1]]}}"#;
    let outcomes: Vec<_> = read_certificates(text.as_bytes())
        .unwrap()
        .map(|line| {
            line.map(|saved| saved.map(|s| s.reason))
                .map_err(|e| e.location().unwrap().line)
        })
        .collect();
    assert_eq!(
        outcomes,
        [Ok(None), Err(2), Err(3), Err(4), Ok(Some(Reason::Density))]
    );
}
