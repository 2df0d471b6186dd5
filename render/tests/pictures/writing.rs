//! Scripts, formulas and the direction of text.

use outer_rac_render::{Drawing, Format, Label, Picture, Script, Style, Warning};

use crate::{
    samples::{AWKWARD, arrow, options, ring, text, vertex, with},
    svg::Svg,
};

fn dot() -> Drawing {
    Drawing::new([[0, 0]], vec![]).unwrap()
}

#[test]
fn scripts_are_lowered_and_raised() {
    let (mut label, mut style) = (Label::from("x"), Style::default());
    label.push("<i>", Script::Sub);
    label.push("2", Script::Super);
    label.push(" = 1", Script::Normal);
    style.set_vertex(0, vertex(|look| look.label = Some(label)));
    let drawing = dot();
    let picture = Picture::new(&drawing).style(&style);

    let spans = Svg::of(&picture).layer("labels", |text| {
        let parts = |span: roxmltree::Node| {
            [span.text(), span.attribute("dy")].map(|part| part.unwrap().to_owned())
        };
        text.children().map(parts).collect::<Vec<_>>()
    });
    assert_eq!(
        spans[0],
        [["x", "0"], ["<i>", "2.4"], ["2", "-6.72"], [" = 1", "4.32"]]
    );
    let source = r"x\textsubscript{{\textless}i{\textgreater}}\textsuperscript{2} = 1";
    for format in [Format::Tikz, Format::Ipe] {
        assert!(text(&picture, format, &options()).contains(source));
    }
}

#[test]
fn the_first_letter_gives_the_direction() {
    let direction = |label| {
        let svg = Svg::of(&Picture::new(&dot()).labels(&[label]));
        svg.layer("labels", |text| text.attribute("direction") == Some("rtl"))
    };
    assert_eq!(direction("12 שלום!"), [true]);
    assert_eq!(direction("مرحبا\nabc"), [true, true]);
    assert_eq!(direction("abc שלום"), [false]);
}

fn as_tex(label: &str, format: Format, math: bool) -> (String, Vec<Warning>) {
    let (drawing, labels) = (dot(), [label]);
    let picture = Picture::new(&drawing).labels(&labels);
    let rendered = picture.render(format, &with(|o| o.math = math)).unwrap();
    (
        String::from_utf8(rendered.bytes).unwrap(),
        rendered.warnings,
    )
}

#[test]
fn formulas_get_through_only_when_asked() {
    for format in [Format::Tikz, Format::Ipe] {
        assert!(!as_tex("$v_1$", format, false).0.contains('$'));
        for formula in [
            "$v_1$",
            r"$\hat{x}_{i_1}^2 \le \frac{\alpha}{2}$",
            r"$\{a\}$",
        ] {
            let (source, warnings) = as_tex(&format!("50% of {formula}"), format, true);
            assert!(source.contains(&format!(r"50\% of {formula}")) && warnings.is_empty());
        }
        let (source, warnings) = as_tex("from $5 to $7, or $8-$9", format, true);
        assert!(!source.contains('$') && warnings.is_empty());
    }
    assert!(as_tex("$v_1$", Format::Svg, true).0.contains(">$v_1$<"));
}

#[test]
fn a_formula_that_could_do_harm_stays_text() {
    let formulas = [
        r"\input{x}",
        r"\csname x\endcsname",
        "^^5cinput",
        "a}",
        "{a",
        "}{",
        "a%",
        "#1",
        "a&b",
        r"a\\b",
        r"a\",
        "a_",
        "a_1_2",
        "a^{1}^2",
        "é",
    ];
    for formula in formulas {
        let (source, warnings) = as_tex(&format!("${formula}$"), Format::Tikz, true);
        assert!(!source.contains('$'), "{formula}");
        assert_eq!(warnings, [Warning::FormulasAsText(1)], "{formula}");
    }
}

#[test]
fn markup_in_edge_labels_stays_text() {
    let (drawing, mut style) = (ring(), Style::default());
    for (&ends, label) in drawing.edges().iter().zip(AWKWARD) {
        style.add_edge(ends, arrow(label));
    }
    let picture = Picture::new(&drawing).style(&style);
    assert_eq!(Svg::of(&picture).texts("edge-labels")[..5], AWKWARD[..5]);
    assert_eq!(
        text(&picture, Format::Html, &options())
            .matches("<script")
            .count(),
        2
    );
    for format in [Format::Tikz, Format::Ipe] {
        assert!(!text(&picture, format, &options()).contains(r"\input"));
    }
}
