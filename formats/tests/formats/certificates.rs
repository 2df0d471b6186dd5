//! Saved certificates.

use outer_rac_formats::{Graph, read_certificates, write_certificate};
use rac_verify::{Case, Certificate, Reason};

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

#[test]
fn a_case_analysis_survives() {
    let graph = Graph::named(["a", "b", "c"], vec![]).unwrap();
    let ring = || vec![0, 12, 2];
    let (edges, gaps, side) = (vec![10, 9], vec![0, 0, 1], vec![]);
    let (vertex, ends) = (3, [2, 0]);
    let cases = vec![
        Case::Cycle {
            ring: ring(),
            edges,
        },
        Case::Barrier {
            ring: ring(),
            ends,
            side,
        },
        Case::Insertion {
            ring: ring(),
            vertex,
            gaps,
        },
    ];
    let certificate = Certificate::new(Reason::AxisDirections, vec![[2, 0]]).with_cases(cases);
    let mut line = b"{".to_vec();
    write_certificate(&mut line, &graph, &certificate).unwrap();
    line.push(b'}');
    let expected = concat!(
        r#"{"reason":"axis_directions","certificate":{"edges":[["c","a"]],"cases":["#,
        r#"{"ring":[0,12,2],"cycle":[10,9]},{"ring":[0,12,2],"path":[2,0],"side":[]},"#,
        r#"{"ring":[0,12,2],"insert":3,"gaps":[0,0,1]}]}}"#
    );
    assert_eq!(String::from_utf8_lossy(&line), expected);
    let saved = read_certificates(&line[..]).unwrap().next().unwrap();
    assert_eq!(
        saved.unwrap().unwrap().resolve(&graph).unwrap(),
        certificate
    );
}

#[test]
fn a_malformed_case_is_an_error() {
    let cases = [
        r#"{"ring":[0,1]}"#,
        r#"{"cycle":[0]}"#,
        r#"{"ring":[0],"cycle":[0],"insert":1,"gaps":[0]}"#,
        r#"{"ring":[0],"path":[0],"side":[]}"#,
        r#"{"ring":[-1],"cycle":[0]}"#,
        r#"{"ring":[0.5],"cycle":[0]}"#,
        r#"{"ring":[4294967296],"cycle":[0]}"#,
        "7",
    ];
    for case in cases {
        let text =
            format!(r#"{{"reason":"directions","certificate":{{"edges":[],"cases":[{case}]}}}}"#);
        let first = read_certificates(text.as_bytes()).unwrap().next().unwrap();
        assert!(first.unwrap_err().location().is_some(), "{case}");
    }
}
