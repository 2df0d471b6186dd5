//! Edge lists, CSV and TSV.

use outer_rac_formats::ErrorKind::{Ambiguous, Malformed, Unsupported};

use crate::support::*;

#[test]
fn ordinary_layouts_give_the_same_graph_without_a_note() {
    for text in [
        "a b\nb c\n",
        "  a \t b  \n\n\nb\tc",
        "a\tb\nb c\n",
        "a b\nb\tc\n",
        "a,b\nb,c\n",
        "a, b\nb , c\n",
        "a;b\nb;c\n",
        "a|b\nb|c\n",
        "a,b,\nb,c,\n",
        "\"a\",\"b\"\n\"b\",\"c\"\n",
        "'a' 'b'\n'b' 'c'\n",
        "a b 1.5\nb c\n",
        "a b 1,5\nb c 2,5\n",
        "a;b;1,5\nb;c;2,5\n",
        "a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}\n",
        "# one, two\n% three\n// four\na b # five, six\nb c # seven, eight\n",
        "source target\na b\nb c\n",
        "Source,Target,Weight\na,b,1\n,,\nb,c,\n",
        "id;TO;weight;FROM\n1;b;0,5;a\n2;c;1;b\n",
        ",source_id,target_id\n0,a,b\n1,b,c\n",
        "# id source target\n1 a b\n2 b c\n",
        "sep=;\na;b\nb;c\n",
        "from,to,note\na,b,\"two\nlines, and a \"\"quote\"\"\"\nb,c,\n",
    ] {
        let graph = read(text);
        assert_eq!(sketch(&graph), "a-b b-c", "{text}");
        assert!(graph.notes().is_empty(), "{text}: {:?}", graph.notes());
    }
}

#[test]
fn names_are_kept_as_typed() {
    for (text, expected) in [
        (
            "New York,Los Angeles\nNew York,Ulm",
            "New York-Los Angeles New York-Ulm",
        ),
        ("\"New York\" Ulm", "New York-Ulm"),
        (
            "\"Curie, M\" Ulm\n\"Curie, P\" Ulm",
            "Curie, M-Ulm Curie, P-Ulm",
        ),
        (
            "Ulm \"Curie, M\"\nUlm \"Curie, P\"",
            "Ulm-Curie, M Ulm-Curie, P",
        ),
        ("Curie, M;Ulm\nCurie, P;Ulm", "Curie, M-Ulm Curie, P-Ulm"),
        (
            "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}",
            "(0, 0)-(0, 1) (0, 1)-(1, 1)",
        ),
        (
            "7 07\n7 7.0\n7 99999999999999999999",
            "7-07 7-7.0 7-99999999999999999999",
        ),
        ("node1 node2\nnode2 node3", "node1-node2 node2-node3"),
        ("u v\nv w", "u-v v-w"),
        ("0 0", "0"),
        ("# from A to B\na b 1 2", "a-b"),
        ("hub x\nhub 1\nx 2", "hub-x hub-1 x-2"),
        ("a b\n1 2\n2 3\n3 a", "a-b 1-2 2-3 3-a"),
        ("graph theory\ntheory proof", "graph-theory theory-proof"),
        ("p q\nc p", "p-q c-p"),
        ("<a> <b>", "<a>-<b>"),
        ("0 1 1\n1 2 1\n2 0 1", "0-1 1-2 2-0"),
    ] {
        assert_eq!(sketch(&read(text)), expected);
    }
}

#[test]
fn a_likely_reading_leaves_a_note() {
    for (text, expected, words) in [
        ("My roads\n\nsource,target\na,b\n", "a-b", "title"),
        ("My roads, 2024,,\nfrom,to,km\na,b,1\n", "a-b", "title"),
        ("Graphs\nsource\ttarget\na\tb\n", "a-b", "title"),
        ("Roads of Peru\nu v\n1 2\n2 3\n", "1-2 2-3", "title"),
        ("u,v\n1,2\n2,3\n", "1-2 2-3", "--header no"),
        (
            "line,stop1,stop2\nU1,a,b\n",
            "a-b",
            "\"stop1\" and \"stop2\"",
        ),
        ("who,whom,years\na,b,3\n", "a-b", "--header no"),
        ("who,whom\na,b\nb,c\n", "who-whom a-b b-c", "--header yes"),
        ("3 2\n1 2\n2 0\n", "3-2 1-2 2-0", "--header yes"),
        ("1,2.0\n2,3.0\n", "1-2.0 2-3.0", "\"2\" and \"2.0\""),
        ("é a\ne\u{301} a\n", "é-a e\u{301}-a", "accents"),
        ("a,b\n#tag,b\n", "a-b", "--no-comments"),
    ] {
        let graph = read(text);
        assert_eq!(sketch(&graph), expected);
        assert!(
            graph.notes().concat().contains(words),
            "{text}: {:?}",
            graph.notes()
        );
    }
}

#[test]
fn a_doubtful_reading_names_the_flag_that_settles_it() {
    let columns = |text: &str| options(|o| o.columns = text.parse().ok());
    for (text, line, flag, settled, expected) in [
        (
            "a,b;c\nd,e;c",
            1,
            "--delimiter",
            options(|o| o.delimiter = ";".parse().ok()),
            "a,b-c d,e-c",
        ),
        (
            "source target\ntarget x",
            1,
            "--header",
            options(|o| o.header = Some(false)),
            "source-target target-x",
        ),
        (
            "My roads\nfrom to\na b",
            2,
            "--skip-lines",
            options(|o| o.skip_lines = 1),
            "a-b",
        ),
        (
            "a b\nNew York Ulm",
            2,
            "--columns",
            columns("1,2"),
            "a-b New-York",
        ),
        ("1 2 3 4\n2 3", 2, "--columns", columns("1,2"), "1-2 2-3"),
        (
            "from,to\nCurie,M,Ulm",
            2,
            "--columns",
            columns("from,to"),
            "Curie-M",
        ),
        (
            "a -> b\nb -> c",
            1,
            "--columns 1,3",
            columns("1,3"),
            "a-b b-c",
        ),
    ] {
        refused(text, Ambiguous, (line, 1), flag);
        assert_eq!(sketch(&read_with(text, &settled)), expected);
    }
}

#[test]
fn options_override_detection() {
    let by_name = options(|o| o.columns = "WHO,whom".parse().ok());
    assert_eq!(
        sketch(&read_with("Title\nx,whom,who\n1,b,a", &by_name)),
        "a-b"
    );
    refused_with("x,y\na,b", &by_name, Malformed, (1, 1), "no column \"WHO\"");
    assert_eq!(
        sketch(&read_with("x y\na b", &options(|o| o.header = Some(true)))),
        "a-b"
    );
    assert_eq!(
        sketch(&read_with("#a #b", &options(|o| o.no_comments = true))),
        "#a-#b"
    );
    assert_eq!(
        sketch(&read_with("a b\nc\n", &options(|o| o.lone_vertices = true))),
        "a-b c"
    );
}

#[test]
fn broken_rows_are_placed() {
    refused("a b\n\n  c\n", Malformed, (3, 3), "--lone-vertices");
    refused("a,b\nb,c\n,d\n", Malformed, (3, 1), "both ends");
    refused("a,b\nb,c\né,\"d\n", Malformed, (3, 3), "never closed");
    refused("a,b\nb,c\n\"d\"e,f\n", Malformed, (3, 1), "closing quote");
    refused("LEDA.GRAPH\nstring\n", Unsupported, (1, 1), "LEDA");
}

#[test]
fn loops_and_repeats_are_counted_and_the_first_edge_stays() {
    for size in [3, 300] {
        let path: String = (0..size)
            .rev()
            .map(|v| format!("{} {v}\n", v + 1))
            .collect();
        let graph = read(format!("{path}0 1\n2 2\n{path}"));
        assert_eq!(graph.edges(), read(&path).edges());
        let expected = format!("dropped 1 loop, {} repeated edges", size + 1);
        assert!(graph.dropped().to_string().ends_with(&expected));
    }
}
