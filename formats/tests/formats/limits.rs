//! Input past the limits is refused, and input just within them is read.

use std::io::{self, Read};

use outer_rac_formats::{ErrorKind, ReadOptions, limits, read_graph};
use rac_verify::IBig;

use crate::support::*;

#[track_caller]
fn is_past(input: impl AsRef<[u8]>, options: &ReadOptions, words: &str) {
    let error = read_graph(input.as_ref(), options).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert!(error.message().contains(words), "{error}");
}

fn drawing(xs: impl Iterator<Item = String>) -> String {
    let node = |(id, x)| format!("{{\"id\":{id},\"x\":\"{x}\",\"y\":0}}");
    format!(
        "{{\"nodes\":[{}]}}",
        xs.enumerate().map(node).collect::<Vec<_>>().join(",")
    )
}

#[test]
fn headers_that_claim_too_much() {
    let matrix = "%%MatrixMarket matrix coordinate real general\n";
    for (text, words) in [
        ("p edge 1000000000000 1\n".into(), "vertices"),
        ("p tw 2 99999999999999999999999999\n".into(), "edges"),
        (format!("{matrix}1000000000000 1000000000000 1"), "vertices"),
        (format!("{matrix}2 2 1000000000000"), "edges"),
        (":~~~~~~~~\n".into(), "vertices"),
        ("~~~~~~~~\n".into(), "vertices"),
    ] {
        is_past(text, &ReadOptions::default(), words);
    }
    assert_eq!(
        read(format!("p tw {} 0", limits::VERTICES)).vertex_count(),
        limits::VERTICES
    );
}

#[test]
fn numbers_with_too_many_digits() {
    let long = "9".repeat(limits::DIGITS + 1);
    for x in [
        "1e999999999",
        "1e-999999999",
        "1e99999999999999999999999",
        "1/1e999999",
        &long,
    ] {
        is_past(drawing([x.into()].into_iter()), &placed(), "digits");
        is_past(
            format!("graph {{ a [pos=\"{x},0\"] }}"),
            &placed(),
            "digits",
        );
        is_past(
            format!("graph [ node [ id 1 graphics [ x {x} y 0 ] ] ]"),
            &placed(),
            "digits",
        );
    }
    let graph = read_with(drawing([long[1..].into()].into_iter()), &placed());
    assert_eq!(
        graph.drawing().unwrap().point(0)[0],
        IBig::from(10).pow(limits::DIGITS) - 1
    );
}

#[test]
fn short_files_that_expand() {
    is_past(
        drawing((0..1000).map(|_| "1e99000".into())),
        &placed(),
        "memory",
    );
    is_past(
        drawing((1..20_000).map(|q| format!("1/{}", 1_000_000 + q))),
        &placed(),
        "memory",
    );
    let nodes: String = (0..10_000).map(|v| format!("{v} ")).collect();
    let plain = ReadOptions::default();
    is_past(
        format!("graph {{ {{{nodes}}} -- {{{nodes}}} }}"),
        &plain,
        "edges",
    );
    is_past(
        format!("graph {{ node [label={}] {nodes} }}", "x".repeat(10_000)),
        &plain,
        "expand",
    );
    is_past(
        format!(
            "graph {{ {} [label=\"{}\"] }}",
            "x".repeat(9000),
            "\\N".repeat(9000)
        ),
        &plain,
        "expand",
    );
    is_past(
        "<!DOCTYPE g [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><graphml>&b;</graphml>",
        &plain,
        "entities",
    );
    is_past(
        "<!DOCTYPE g [<!ENTITY a SYSTEM 'other.txt'>]><graphml>&a;</graphml>",
        &plain,
        "entities",
    );
    is_past(gzip(&[b' '; 1 << 20]).repeat(100), &plain, "gzip");
}

#[test]
fn deep_nesting_on_a_small_stack() {
    let check = || {
        for (before, open, close, after) in [
            ("{\"nodes\":[],\"x\":", "[", "]", "}"),
            ("graph {", "{", "}", "}"),
            ("graph { a [label=", "<", ">", "] }"),
            ("graph [", "a [", "]", "]"),
            ("<graphml><graph>", "<a>", "</a>", "</graph></graphml>"),
        ] {
            let nested = |n| format!("{before}{}{}{after}", open.repeat(n), close.repeat(n));
            assert!(read(nested(limits::NESTING - 2)).edges().is_empty());
            is_past(nested(100_000), &ReadOptions::default(), "nested");
        }
        is_past("[".repeat(100_000), &ReadOptions::default(), "nested");
    };
    std::thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(check)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn endless_binary_data_is_refused_at_once() {
    let mut zeros = io::repeat(0).take(u64::MAX);
    let error = read_graph(&mut zeros, &ReadOptions::default()).unwrap_err();
    assert!(error.message().contains("binary") && u64::MAX - zeros.limit() < 2 << 20);
}
