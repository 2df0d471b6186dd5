//! What is said about a table, and what is refused as no edge list.

use fixtures::Rng;
use outer_rac_formats::{
    ErrorKind::{Ambiguous, Malformed, Unsupported},
    Format, ReadOptions, Setting, read_graph,
};

use crate::support::*;

#[test]
fn names_that_look_like_something_else_are_kept() {
    for (text, expected) in [
        ("Room A 1,101\nRoom B 2,102\n", "Room A 1-101 Room B 2-102"),
        (
            "\"Big Al\" Smith\tBo\nBo\t\"5 inch\n",
            "\"Big Al\" Smith-Bo Bo-\"5 inch",
        ),
        (
            "from,to\na,b\n# of users,b\n% of GDP,b\n",
            "a-b # of users-b % of GDP-b",
        ),
        ("a,b,NaN\nb,c,2\n", "a-b b-c"),
        (
            "Al,University of Ulm\nBo,Bank of Kiel\n",
            "Al-University of Ulm Bo-Bank of Kiel",
        ),
        (
            "1 2 5 70\n1 3 6 80\n2 3 7 90\n3 4 8 95\n",
            "1-2 1-3 2-3 3-4",
        ),
        ("a #b\n#b c\n", "a-#b #b-c"),
        ("start end\nend next\n", "start-end end-next"),
        ("1.1 1.2\n1.2 1.3\n1.3 2.1\n", "1.1-1.2 1.2-1.3 1.3-2.1"),
        ("go:1 go:2\ngo:2 go:3\n", "go:1-go:2 go:2-go:3"),
        ("1 2\n2 3\n#\n3 4\n", "1-2 2-3 3-4"),
        ("# 1\n1 2\n2 3\n# 2\n3 4\n", "1-2 2-3 3-4"),
        ("a,b,c,d\nb\nc\nd\n", "a-b a-c a-d"),
        ("2 -1 -1\n-1 2 -1\n-1 -1 2\n", "0-1 0-2 1-2"),
        (",5,7\n5,,\n7,,\n", "0-1 0-2"),
        ("graph LR\nLR TD\n", "graph-LR LR-TD"),
        ("1.00e+00 2.00e+00\n2.00e+00 1.00e+01\n", "1-2 2-10"),
        ("id,name,boss\n1,Al,2\n2,Bo,3\n3,Cy,1\n", "1-2 2-3 3-1"),
        ("% bip unweighted\n1 1\n1 2\n", "L1-R1 L1-R2"),
        (",b,a,c\na,1,0,0\nb,0,1,1\nc,1,0,0\n", "a-b b-c"),
        (
            ",gas,oil\nAl,1,1\nBo,1,1\nCy,1,0\n",
            "Al-gas Al-oil Bo-gas Bo-oil Cy-gas",
        ),
        (
            "#x\n# GMT Mon\n# \na 2\nb {}\nc {'w': 1, 'x': 2}\nb 0\nc 0\n",
            "a-b a-c",
        ),
        ("tensor([[0, 1, 2, 3], [1, 2, 3, 4]])", "0-1 1-2 2-3 3-4"),
        (r#"[["\u00e9\ud83d\ude00", "a\"b"]]"#, "é😀-a\"b"),
        (
            "{'a': [('b', 2)], 'b': {'c': {'weight': 1}}, 'd': set()}",
            "a-b b-c d",
        ),
        ("5 5\n1 2\n2 3\n3 1\n3 4\n4 1\n", "1-2 2-3 3-1 3-4 4-1 5"),
    ] {
        assert_eq!(sketch(&read(text)), expected, "{text}");
    }
}

#[test]
fn what_was_assumed_or_left_out_is_noted_once() {
    for (text, words) in [
        ("0 1 5\n1 2 5\n", "columns 1 and 2"),
        ("a is b\nb is c\nc is a\n", "columns 1 and 3"),
        ("id,who,whom\n1,a,b\n2,b,c\n", "\"who\" and \"whom\""),
        ("#rust,#go\na,b\n#c,#d\n", "lines 1 and 3 were skipped"),
        ("a b\nb c\n# a c\n", "line 3 was skipped"),
        ("from,to\na,b\nb,c\n#a,c\n", "line 4 was skipped"),
        ("from,to\na,b\n#c,b\n", "line 3 was read as an edge"),
        ("a b c\nb c\nc\n", "adjacency list"),
        ("0 1 1\n1 0 1\n1 1 0\n", "adjacency matrix"),
        ("0,1\n1,2\n2,3\n3,1\n", "if it is a header"),
        ("# a\nb 1\nc 2\n", "give --from lgl"),
        ("a b\nb NA\n", "missing value"),
        ("% sym unweighted\n% 3 3 3\n1 2\n", "declares 3 edges"),
    ] {
        let graph = read(text);
        assert!(
            matches!(graph.notes(), [note] if note.contains(words)),
            "{text}: {:?}",
            graph.notes()
        );
    }
    let graph = read_with("w,from,to\n1,a,b\n", &options(|o| o.note_columns = true));
    assert!(graph.notes()[0].contains("\"from\" and \"to\""));
}

#[test]
fn a_first_row_that_numbers_the_columns_is_noted_where_its_weight_stands_out() {
    for (text, is_noted) in [
        ("0,1,2\n0,2,0.5\n2,3,1.0\n3,1,2.5\n", true),
        (
            "0\t1\t2\n0\t2\tred\n2\t3\tblue\n3\t1\tred\n0\t4\tred\n",
            true,
        ),
        ("0,1,2\n0,2,0.5\n2,3,1\n3,1,2.5\n", false),
        ("0,1,2.0\n0,2,0.5\n2,3,1.0\n3,1,2.5\n", false),
    ] {
        let graph = read(text);
        let doubts = |note: &String| note.contains("if it is a header");
        assert_eq!(graph.notes().iter().any(doubts), is_noted, "{text}");
    }
}

#[test]
fn text_that_is_no_edge_list_is_refused() {
    for (text, kind, words) in [
        ("Id,Label\n1,Al\n2,Bo\n", Ambiguous, "table of nodes"),
        ("0.5 1.25\n2.5 3.75\n4.5 0.1\n", Ambiguous, "measurements"),
        ("user,movie\n1,1\n1,2\n2,1\n", Ambiguous, "--two-sided"),
        (
            "1 1 0 1\n0 1 1 1\n1 0 1 1\n",
            Ambiguous,
            "--from biadjacency",
        ),
        (
            "1 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 0 1\n",
            Ambiguous,
            "--from incidence",
        ),
        ("0 1 0 1\n1 0 1\n0 1 0 1\n1 0 1 0\n", Malformed, "3 entries"),
        ("4 3\n1 2\n2 3\n2 4\n", Ambiguous, "how large"),
        ("0 0 1 1 2 2\n3 4 3 4 3 4\n", Ambiguous, "each column"),
        ("a: b(3) c(2)\nb: c(1)\n", Ambiguous, "more than"),
        ("0 -> 1 -> 2\n1 -> 0\n", Ambiguous, "path"),
        (
            "Dear Al, how are you?\nI am well.\nYours, Bo\n",
            Malformed,
            "both ends",
        ),
        ("[(1, 2), (2, 3), ..., (8, 9)]", Malformed, "leaves a part"),
        ("[(1, 2), (2, 3)", Malformed, "never closed"),
        ("#a,#b\n#b,#c\n", Ambiguous, "--no-comments"),
        ("0,0,1\n1,0,3\n2,1,2\n3,2,3\n", Ambiguous, "number the rows"),
        ("# 0\n1 5\n2 7\n# 1\n2 3\n", Ambiguous, "--from lgl"),
        ("a x y\nb x y\nc x z\n", Ambiguous, "--from adjlist"),
        (
            ",a,b,c\na,0,1,1\nb,?!,0,1\nc,1,1,0\n",
            Malformed,
            "not a number",
        ),
        (
            "a,b,c,\n0,1,2,a\n1,0,3,b\n2,3,0,c\n",
            Malformed,
            "not a number",
        ),
        ("a x y\nb y z\nc z x\n", Ambiguous, "--from adjlist"),
        (
            "0,1,1,0\n1,0,one,1\n1,1,0,0\n0,1,0,0\n",
            Malformed,
            "not a number",
        ),
        ("G.add_edge(1, 2)\nG.add_edge(2, 3)\n", Ambiguous, "bracket"),
        (
            "from,target1,target2\na,x,y\nb,x,z\n",
            Ambiguous,
            "--from adjlist --header yes",
        ),
        ("a x b\nb y c\na y c\n", Ambiguous, "--columns 1,3"),
        ("@startuml\na -> b\n", Unsupported, "PlantUML"),
        (
            "version https://git-lfs.github.com/spec/v1\nsize 7\n",
            Unsupported,
            "Git LFS",
        ),
    ] {
        let found = read_graph(text.as_bytes(), &options(|_| ())).map(|graph| sketch(&graph));
        let fits =
            |e: &outer_rac_formats::ReadError| e.kind() == kind && e.to_string().contains(words);
        assert!(found.as_ref().is_err_and(fits), "{text}: {found:?}");
    }
}

#[test]
fn a_reading_holds_the_settings_that_choose_it() {
    let (text, mut options) = ("a x y z\nb x y z\n", ReadOptions::default());
    let error = read_graph(text.as_bytes(), &options).unwrap_err();
    assert!(error.remedy().contains("`format = adjlist`") && !error.remedy().contains("--"));
    let settings = &error.readings()[0].settings;
    assert_eq!(settings, &[Setting::Format(Some(Format::AdjacencyList))]);
    settings[0].apply(&mut options);
    assert_eq!(
        sketch(&read_with(text, &options)),
        "a-x a-y a-z b-x b-y b-z"
    );

    assert_eq!(
        sketch(&read_with("1 -> 2 3\n2 -> 3 4\n", &options)),
        "1-2 1-3 2-3 2-4"
    );
    let incidence = crate::support::options(|o| o.format = Some(Format::Incidence));
    assert_eq!(
        sketch(&read_with("1 0\n-1 1\n0 -1\n", &incidence)),
        "0-1 1-2"
    );
    let two_sided = crate::support::options(|o| o.two_sided = true);
    assert_eq!(
        sketch(&read_with("user,item\n1,1\n2,1\n", &two_sided)),
        "L1-R1 L2-R1"
    );
}

/// Weights are small whole numbers, which could pass for vertices, row numbers or a matrix.
#[test]
fn random_weighted_edge_lists_are_never_misread_and_seldom_refused() {
    let (mut rng, mut refusals) = (Rng(13), Vec::new());
    const ROUNDS: usize = 1500;
    for round in 0..ROUNDS {
        let (n, first) = (4 + rng.below(12), rng.below(2));
        let mut edges: Vec<_> = (1..n).map(|v| [rng.below(v), v]).collect();
        edges.extend((0..rng.below(2 * n)).map(|_| [rng.below(n), rng.below(n)]));
        edges.retain(|[a, b]| a < b);
        edges.sort_unstable();
        edges.dedup();
        let (mut plain, mut weighted) = (String::from("# source target\n"), String::new());
        for [a, b] in edges.iter().map(|edge| edge.map(|v| v + first)) {
            let [a, b] = if round % 3 == 0 { [b, a] } else { [a, b] };
            plain += &format!("{a} {b}\n");
            let time = format!(" {}", 1000 + rng.below(9));
            let time = if round % 4 == 0 { &time } else { "" };
            weighted += &format!("{a} {b} {}{time}\n", 1 + rng.below(9));
        }
        match read_graph(weighted.as_bytes(), &ReadOptions::default()) {
            Ok(graph) => assert_eq!(sketch(&graph), sketch(&read(plain)), "{weighted}"),
            Err(error) => refusals.push(format!("{weighted}{error}")),
        }
    }
    assert!(refusals.len() * 100 < ROUNDS, "{}", refusals.join("\n"));
}

#[test]
fn matrices_and_lists_longer_than_the_sample_are_read_whole() {
    let n = 260;
    let joined = |a: usize, b: usize| matches!(a.abs_diff(b), 1 | 7);
    let text = |line: &dyn Fn(usize) -> Vec<usize>| -> String {
        let words = |a| line(a).iter().map(|v| format!("{v} ")).collect::<String>();
        (0..n).map(|a| words(a) + "\n").collect()
    };
    let neighbours = |a| (0..n).filter(move |&b| joined(a, b));
    for text in [
        text(&|a| (0..n).map(|b| joined(a, b).into()).collect()),
        text(&|a| [a].into_iter().chain(neighbours(a)).collect()),
        text(&|a| {
            [a].into_iter()
                .chain(neighbours(a).filter(|&b| b > a))
                .collect()
        }),
        format!("{n} {}\n", 2 * n - 8) + &text(&|a| neighbours(a).map(|b| b + 1).collect()),
    ] {
        let graph = read(text);
        assert_eq!((graph.vertex_count(), graph.edges().len()), (n, 2 * n - 8));
        assert!(graph.dropped().is_empty());
    }
}

#[test]
fn columns_become_attributes() {
    for (text, expected) in [
        (
            ",Source,Target,Type,color\n0,a,b,Directed,red\n1,b,c,Undirected,\n",
            "a>b color=red; b-c",
        ),
        ("a b 1.5\nb a\na a 2\n", "a-b weight=1.5; b-a; a-a weight=2"),
        (
            "a is b\nb is c\nc has a\n",
            "a-b label=is; b-c label=is; c-a label=has",
        ),
        (
            "a b {'color': 'red', 'w': 2}\nb c {}\n",
            "a-b color=red w=2; b-c",
        ),
        ("0 1 0\n1 0 3\n0 3 0\n", "0-1 weight=1; 1-2 weight=3"),
        ("0 1 0\n0 0 1\n1 0 0\n", "0>1; 1>2; 2>0"),
        ("a -> b, c\nb -> c\n", "a>b; a>c; b>c"),
    ] {
        assert_eq!(in_full(text, None), expected, "{text}");
    }
}
