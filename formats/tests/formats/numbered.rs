//! graph6, sparse6, Matrix Market and DIMACS.

use outer_rac_formats::{
    ErrorKind::{Malformed, Unsupported},
    Format,
};

use crate::support::*;

#[test]
fn the_examples_of_nautys_description_are_read_and_written() {
    for (line, format, expected) in [
        ("DQc", Format::Graph6, "0-2 1-3 0-4 3-4"),
        (":Fa@x^", Format::Sparse6, "0-1 0-2 1-2 5-6 3 4"),
        ("?", Format::Graph6, ""),
        (":@", Format::Sparse6, "0"),
    ] {
        let graph = read(line);
        assert_eq!(sketch(&graph), expected);
        assert_eq!(written(format, &graph, None), format!("{line}\n"));
        assert_eq!(sketch(&read(format!(">>{format}<<{line}"))), expected);
    }
    let directed = read("&DI?AO?");
    assert_eq!(
        (sketch(&directed), directed.dropped().directions),
        ("0-2 0-4 3-1 3-4".into(), 4)
    );
}

#[test]
fn sparse6_may_have_loops_repeats_and_spare_padding() {
    assert_eq!(sketch(&read(":Fa@x^~~~")), "0-1 0-2 1-2 5-6 3 4");
    let graph = read(":AG^");
    assert_eq!(
        (
            sketch(&graph),
            graph.dropped().loops,
            graph.dropped().repeats
        ),
        ("0-1".into(), 2, 1)
    );
}

#[test]
fn broken_nauty_lines_are_placed() {
    refused("DQc\nDQ", Malformed, (2, 1), "needs 2 characters");
    refused("DQc\nDQcc", Malformed, (2, 1), "not 3");
    refused("DQc\nD c", Malformed, (2, 2), "not ' '");
    refused("DQc\nDQd", Malformed, (2, 3), "no pair");
    refused("DQc\n~?", Malformed, (2, 1), "vertex count");
    refused(":Fa@x^\n:Fa@x^~a@", Malformed, (2, 1), "past its 7");
    refused(":Fa@x^\n;a", Unsupported, (2, 1), "incremental");
}

#[test]
fn matrices_are_read_in_both_layouts() {
    for (text, expected) in [
        (
            "coordinate real general\n% c\n\n4 4 3\n1 2 .5\n2 1 1\n3 3 1",
            "1-2 3 4",
        ),
        ("COORDINATE PATTERN SYMMETRIC\n2 2 1\n2 1", "2-1"),
        ("array real general\n2 2\n0\n-0.0e5\n1e-400\n0", "1-2"),
        ("array integer symmetric\n3 3\n0\n0\n1\n0\n1\n0", "3-1 3-2"),
        ("array real skew-symmetric\n3 3\n0\n0\n2", "3-2 1"),
        ("array complex hermitian\n2 2\n0 0\n0 1\n0 0", "2-1"),
    ] {
        assert_eq!(
            sketch(&read(format!("%%MatrixMarket matrix {text}"))),
            expected
        );
    }
    for (text, kind, place, words) in [
        (
            "coordinate real general\n2 3 0",
            Unsupported,
            (2, 1),
            "square",
        ),
        (
            "coordinate real general\n2 2 2\n1 2 1",
            Malformed,
            (2, 1),
            "but 1 follow",
        ),
        (
            "coordinate real general\n2 2 1\n1 0 1",
            Malformed,
            (3, 3),
            "1 to 2",
        ),
        ("array real general\n1 1\nx", Malformed, (3, 1), "a number"),
        ("coordinate real sideways\n", Malformed, (1, 1), "sideways"),
    ] {
        refused(&format!("%%MatrixMarket matrix {text}"), kind, place, words);
    }
}

#[test]
fn dimacs_and_pace_keep_isolated_vertices() {
    for text in [
        "c x\np edge 4 2\ne 1 2\nc y\nn 1 5\ne 2 3 7",
        "p tw 4 2\n1 2\n2 3",
        "p sp 4 2\na 1 2 1\na 2 3 1",
        "p ocr 1 3 2\n1 2\n2 3",
        "P EDGE 4 2\nE 1 2\nE 2 1\nE 2 3\nE 3 2",
    ] {
        let graph = read(text);
        assert_eq!(
            (sketch(&graph), graph.notes()),
            ("1-2 2-3 4".into(), &[][..]),
            "{text}"
        );
    }
    for text in ["p edge 3 1\ne 1 2\ne 2 3", "p edge 3 2\ne 1 2"] {
        assert!(read(text).notes()[0].contains("declares"));
    }
    refused("p edge 3 3\ne 1 2", Malformed, (1, 1), "whole");
    refused("p edge 3 1\ne 1 4", Malformed, (2, 5), "1 to 3");
    refused("p edge 3 1\ne 1", Malformed, (2, 4), "a vertex");
    refused("p edge 3 1\nq 1 2", Malformed, (2, 1), "\"q\"");
}
