//! What a file says beyond its graph: in pictures, and in the files that `draw` writes.

use crate::sandbox::{K25, Sandbox, run};

const MACHINE: &str = r##"digraph {
  idle [shape=doublecircle, team=core, load=1]; busy [style=filled, fillcolor="#ffd700", team=io, load=9]
  idle -> busy [label=start, cost=3]; busy -> idle [label=stop, cost=8]; busy -> busy [label=tick]
}"##;

fn svg(flags: &str) -> String {
    run(&format!("draw - {flags}"), MACHINE).exits(0).out
}

#[test]
fn a_picture_shows_the_users_graph_unless_it_is_plain() {
    let (styled, plain) = (
        run("draw -", MACHINE).exits(0),
        run("draw - --plain", MACHINE),
    );
    for part in [
        "\"arrows\"",
        "\"loops\"",
        "\"edge-labels\"",
        ">tick<",
        "#ffd700",
    ] {
        assert!(
            styled.out.contains(part) && !plain.out.contains(part),
            "{part}"
        );
    }
    assert_eq!(styled.err, "");
    assert_eq!(plain.out, run("draw -", "idle busy\n").out);
    plain.says("dropped 3 edge directions");
}

#[test]
fn what_cannot_be_shown_gets_one_note() {
    let dot = "graph { a [fontname=Courier, image=\"a.png\"]; a -- b }";
    let drawn = run("draw -", dot).exits(0).says("note: ").says("fonts");
    assert_eq!(drawn.err.lines().count(), 1);
}

#[test]
fn any_attribute_labels_colours_or_sizes() {
    let labelled = svg("--label-by team --label-by cost");
    assert!(labelled.contains(">core<") && !labelled.contains(">idle</text>"));
    assert!(labelled.contains(">3") && !labelled.contains("start"));

    let coloured = svg("--color-by team");
    assert!(
        coloured.contains(">team<") && coloured.contains(">io<") && !coloured.contains("#ffd700")
    );
    let sized = svg("--plain --size-by load --size-by edge:cost");
    assert!(sized.contains(">load<") && sized.contains(">cost<") && !sized.contains("\"arrows\""));
    assert!(
        run("generate ladder 3 --to svg --color-by degree", "")
            .exits(0)
            .out
            .contains(">degree<")
    );
}

#[test]
fn an_attribute_that_does_not_fit_is_refused_with_the_choices() {
    let sandbox = Sandbox::with(&[("m.dot", MACHINE)]);
    let refused = |flags| {
        sandbox
            .run(&format!("draw m.dot -o m.svg {flags}"))
            .exits(2)
    };
    refused("--color-by club")
        .says("no attribute club")
        .says("team")
        .says("cost");
    refused("--size-by team").says("is a number");
    refused("--color-by team --color-by load").says("one scale");
    assert_eq!(sandbox.files(), ["m.dot"]);
}

#[test]
fn an_obstruction_takes_labels_from_an_attribute() {
    let dot = format!("graph {{ s [city=Ulm]\n{} }}", K25.replace(' ', " -- "));
    let drawn = run("classify - --to svg --label-by city --color-by city", &dot).exits(0);
    assert!(drawn.says("its own colours").out.contains(">Ulm<"));
}

#[test]
fn mathematics_is_passed_on_only_when_asked() {
    let tikz = |flag| {
        run(&format!("draw - --to tikz {flag}"), "$v_1$ b\n")
            .exits(0)
            .out
    };
    assert!(tikz("--math").contains("$v_1$") && !tikz("").contains("$v_1$"));
}

#[test]
fn a_pipeline_keeps_the_attributes_and_still_verifies() {
    for format in ["json", "dot", "graphml", "gml"] {
        let drawn = run(&format!("draw - --to {format}"), MACHINE).exits(0);
        run("verify -", &drawn.out).exits(0);
        let again = run("draw - --color-by team", &drawn.out).exits(0).out;
        for part in ["\"arrows\"", ">tick<", ">core<"] {
            assert!(again.contains(part), "{format}: {part}");
        }
        let plain = run(&format!("draw - --plain --to {format}"), MACHINE).exits(0);
        assert!(!plain.out.contains("tick"), "{format}");
    }
}

#[test]
fn positions_are_written_as_a_table() {
    let sandbox = Sandbox::with(&[("g.txt", "=1+1 b\n")]);
    sandbox.run("draw g.txt -o p.csv").exits(0);
    let table = sandbox.read("p.csv");
    assert_eq!(table.lines().count(), 3);
    assert!(
        table.starts_with("id,")
            && !table
                .lines()
                .any(|row| row.trim_start_matches('"').starts_with('='))
    );
    sandbox
        .run("draw g.txt -o p.g6")
        .exits(2)
        .says("no place for positions");
}
