//! The formats of Cytoscape, yEd, Pajek, Gephi, Mermaid, METIS and SteinLib.

use outer_rac_formats::{
    ErrorKind::{Limit, Malformed, Unsupported},
    Format,
};

use crate::support::*;

const GEXF: &str = r##"<?xml version="1.0"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph defaultedgetype="directed">
<attributes class="node"><attribute id="0" title="age" type="integer"><default>7</default></attribute></attributes>
<edges><edge source="a" target="b" label="x" weight="2"><viz:color hex="#00ff00"/><viz:shape value="dashed"/></edge>
<edge source="b" target="c" type="undirected"/><edge source="c" target="a" type="mutual"/></edges>
<nodes><node id="a" label="A &amp; B"><attvalues><attvalue for="0" value="9"/></attvalues>
<viz:color r="255" g="0" b="16"/><viz:position x="0" y="1.5"/>
<nodes><node id="b"><viz:position x="1" y="0"/></node></nodes></node><node id="c"><viz:position x="2" y="2"/></node></nodes>
</graph></gexf>"##;

/// Files, and all that is read from them.
#[rustfmt::skip]
pub const FILES: [(Format, &str, &str); 16] = [
    (Format::Sif, "a binds b c\nd\n", "a-b interaction=binds; a-c interaction=binds"),
    (Format::Sif, "a 1\tinteracts with\tb 2\n", "a 1-b 2 interaction=interacts with"),
    (Format::Tgf, "1 Old Mill\n2\n#\n1 2 runs to\n", "1>2 label=runs to; 1 \"Old Mill\""),
    (Format::Lgl, "# a\nb 2\nc\n# d\n", "a-b weight=2; a-c"),
    (Format::Metis, "4 2 011\n5 2 7\n6 1 7 3 8\n% c\n7 2 8\n9\n", "1-2 weight=7; 2-3 weight=8; 1 weight=5; 2 weight=6; 3 weight=7; 4 weight=9"),
    (Format::SteinLib, "33D32945 STP File\nSECTION Comment\nName \"x\"\nEND\nSECTION Graph\nNodes 3\nArcs 1\nA 1 2 5\nEND\nSECTION Terminals\nTerminals 1\nT 2\nEND\nSECTION Tree Decomposition\n1 3\nEND\nEOF", "1>2 weight=5; 2 terminal=true"),
    (Format::Pajek, "% x\n*Network n\n*Vertices 3\n1 \"a b\" 0.1 0.2 0.5 box ic Red\n*Arcs :1 \"likes\"\n1 2 3 c Blue l \"x y\"\n*Edges\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n", "1>2 weight=3 color=Blue label=x y; 2-3; 1 \"a b\" shape=box fill=Red"),
    (Format::Pajek, "*Vertices 3 1\n*Matrix\n0 4\n", "1-3 weight=4"),
    (Format::Gexf, GEXF, "a>b label=x weight=2 color=#00ff00 style=dashed; b-c; c>a dir=both; a \"A & B\" age=9 fill=#ff0010; b age=7; c age=7"),
    (Format::Mermaid, "flowchart LR\na & b-->c---d", "a>c; b>c; c-d"),
    (Format::Mermaid, "graph TD; a-- one -->b; b -.->|two| c; c == \"x--y\" === d; d-. z .-a", "a>b label=one; b>c label=two style=dotted; c-d label=x--y style=bold; d-a label=z style=dotted"),
    (Format::Mermaid, "---\ntitle: T\n---\n%%{init: {}}%%\ngraph\n%% a --> z\na <--> b ~~~ ox\nox e1@---> my-node\ne1@{ animate: true }", "a>b dir=both; b-ox style=invis; ox>my-node"),
    (Format::Mermaid, "flowchart TB\na([\"x (1)<br>#35;2 #amp;\"]) --- b{y?}\nc@{ shape: hex, label: \"p, q\" }", "a-b; a \"x (1)\\n#2 &\" shape=stadium; b \"y?\" shape=diamond; c \"p, q\" shape=hex"),
    (Format::Mermaid, "flowchart TB\nsubgraph s [A title]\ndirection LR\na:::hot --- b\nend\nclick a \"u;v\"\nclassDef hot fill:#f00,stroke-width:2px\nstyle b stroke:blue\nlinkStyle 0 stroke:red;", "a-b stroke=red; a fill=#f00 penwidth=2; b stroke=blue"),
    (Format::Mermaid, "graph LR\na\n  --> b\nx-->o", "a>b; x>o"),
    (Format::Konect, "% asym positive\n1 2 5\n", "1>2 weight=5"),
];

#[test]
fn each_format_gives_its_directions_labels_and_attributes() {
    for (format, text, expected) in FILES {
        assert_eq!(in_full(text, Some(format)), expected, "{text}");
        if !matches!(format, Format::Sif | Format::Metis) {
            assert_eq!(in_full(text, None), expected, "{text}");
        }
    }
    assert_eq!(points(GEXF), [[0, 15], [10, 0], [20, 20]]);
}

#[test]
fn a_shared_extension_gives_way_to_the_content() {
    for (name, text, expected) in [
        ("g.net", "a b\n", "a-b"),
        ("g.graph", "1 2\n2 3\n", "1-2 2-3"),
        ("g.graph", "3 1\n2\n1\n\n", "1-2 3"),
        (
            "g.gr",
            "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\nEND\n",
            "1-2",
        ),
        ("g.xlsx", "a,b\n", "a-b"),
        ("g.json", "[[1, 2], [2, 3]]", "1-2 2-3"),
        ("g.edges", "a b red\nc d blue\n", "a-b c-d"),
    ] {
        assert_eq!(
            sketch(&read_with(text, &options(|o| o.path = Some(name.into())))),
            expected
        );
    }
}

#[test]
fn faults_are_placed() {
    use Format::*;
    let too_deep = "[".repeat(2000);
    for (format, text, kind, place, words) in [
        (Sif, "a pp b\nc pp\n", Malformed, (2, 1), "no target"),
        (Sif, "a\u{a0}pp\u{a0}b", Malformed, (1, 1), "no-break"),
        (Tgf, "1\n#\n1 2\n", Malformed, (3, 1), "no node has that id"),
        (Metis, "3 2\n2\n1 3\n", Malformed, (1, 1), "3 neighbours"),
        (Metis, "3 1\n2\n3\n\n", Malformed, (1, 1), "only one"),
        (Metis, "2 1\n2\n1\n1\n", Malformed, (4, 1), "more lines"),
        (
            SteinLib,
            "SECTION Graph\nNodes 2\nEdges 2\nE 1 2 1\n",
            Malformed,
            (3, 1),
            "1 are listed",
        ),
        (
            Pajek,
            "*Vertices 2\n*Edges\n0 1\n",
            Malformed,
            (3, 1),
            "1 to 2",
        ),
        (
            Pajek,
            "*Vertices 2\n*Matrix\n0 1 1\n",
            Malformed,
            (2, 1),
            "has 3",
        ),
        (Pajek, "*Vertices 24000000\n", Limit, (1, 1), "expand"),
        (
            Gexf,
            "<gexf><graph>\n<edge source='a'/>",
            Malformed,
            (2, 1),
            "lacks an end",
        ),
        (Mermaid, "graph LR\na -> b", Malformed, (2, 3), "a link"),
        (
            Mermaid,
            "graph LR\na[x --> b\nc[y]",
            Malformed,
            (2, 3),
            "not closed",
        ),
        (
            Mermaid,
            "graph LR\nsubgraph s\na",
            Malformed,
            (2, 1),
            "never ends",
        ),
        (
            Mermaid,
            "sequenceDiagram\na->>b: hi",
            Unsupported,
            (1, 1),
            "sequenceDiagram",
        ),
        (Pairs, &too_deep, Limit, (1, 1001), "nested"),
        (
            MatrixMarket,
            "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 3 1",
            Malformed,
            (3, 3),
            "size line",
        ),
    ] {
        refused_with(
            text,
            &options(|o| o.format = Some(format)),
            kind,
            place,
            words,
        );
    }
    let many = "a & ".repeat(7000);
    refused(
        &format!("graph LR\n{many}a --> {many}a"),
        Limit,
        (2, 28_003),
        "expand",
    );
}

#[test]
fn a_project_or_a_page_may_hold_several_graphs() {
    let chart = "```mermaid\ngraph LR\na --- b\n```\n";
    for text in [
        "*Network x\n*Vertices 2\n*Edges\n1 2\n".repeat(2),
        chart.repeat(2),
    ] {
        let graphs = read_all(text, &options(|_| ()));
        let sizes: Vec<_> = graphs.iter().flatten().map(|g| g.edges().len()).collect();
        assert_eq!(sizes, [1, 1]);
    }
}
