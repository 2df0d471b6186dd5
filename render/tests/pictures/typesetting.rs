//! TikZ under pdfLaTeX, and Ipe files in Ipe's own tools.

use std::fs;

use outer_rac_render::{Format, Options, Picture, Theme, Warning};
use rac_verify::{Drawing, verify};

use crate::{
    samples::{
        AWKWARD, bent_k5, bipartite, broken, k4_chain, motley, options, ring, subdivided, text,
        two_blocks, with,
    },
    tools::{pdf_text, run, scratch},
};

/// Calls `check` with a name, a picture and its options, and words that must come out as text.
fn for_each_case(check: impl Fn(&str, &Picture, &Options, &[&str])) {
    let words = [
        "<script>alert(1)</script>",
        "a&b &amp; ]]>",
        "50%",
        r"\input{x}",
        r"}\end{document}",
        r"bell\x07",
        "a--b",
    ];
    check(
        "awkward",
        &Picture::new(&ring()).labels(&AWKWARD).engine("%\n\\x\"<"),
        &Options::default(),
        &words,
    );

    let alphabet: String = ('\0'..='\u{17F}').chain('\u{2000}'..='\u{208F}').collect();
    let dark = with(|o| o.theme = Theme::Dark);
    check(
        "alphabet",
        &Picture::new(&two_blocks()).blocks().caption(&alphabet),
        &dark,
        &["12"],
    );

    let drawing = broken();
    check(
        "faults",
        &Picture::new(&drawing).report(&verify(&drawing)),
        &options(),
        &["Not outer-RAC"],
    );
    let mut math = Options::default();
    math.math = true;
    check(
        "styles",
        &Picture::new(&bent_k5()).style(&motley()),
        &math,
        &[r"\relax", "y1", "again", "load"],
    );
    let largest = with(|o| o.size = Some(19_200));
    check(
        "largest",
        &Picture::obstruction(&subdivided(&bipartite(3, 3), &[20])),
        &largest,
        &["planar"],
    );
    check(
        "empty",
        &Picture::new(&Drawing::from_i64(vec![], vec![]).unwrap()),
        &options(),
        &[],
    );
}

fn assert_holds(text: &str, words: &[&str]) {
    let text = text.replace(' ', "");
    for word in words {
        assert!(
            text.contains(&word.replace(' ', "")),
            "{word} is not in {text}"
        );
    }
}

#[test]
#[ignore = "needs pdflatex with TikZ, and poppler-utils"]
fn tikz_compiles() {
    let folder = scratch("tikz");
    for_each_case(|name, picture, options, words| {
        fs::write(
            folder.join(format!("{name}.tex")),
            text(picture, Format::Tikz, options),
        )
        .unwrap();
        run(
            &folder,
            &format!(
                "pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape {name}.tex"
            ),
        );
        let log = fs::read(folder.join(format!("{name}.log"))).unwrap();
        assert!(
            !String::from_utf8_lossy(&log).contains("Missing character"),
            "{name}"
        );
        assert_holds(&pdf_text(&folder, &format!("{name}.pdf")), words);
    });
}

#[test]
#[ignore = "needs Ipe, pdflatex and poppler-utils"]
fn ipe_opens() {
    let folder = scratch("ipe");
    for_each_case(|name, picture, options, words| {
        fs::write(
            folder.join(format!("{name}.ipe")),
            text(picture, Format::Ipe, options),
        )
        .unwrap();
        run(&folder, &format!("ipetoipe -pdf {name}.ipe {name}.pdf"));
        assert_holds(&pdf_text(&folder, &format!("{name}.pdf")), words);
    });
    run(
        &folder,
        "iperender -png -resolution 150 awkward.ipe awkward.png",
    );
    assert!(
        fs::read(folder.join("awkward.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
}

#[test]
fn characters_that_tex_cannot_set_are_reported() {
    let drawing = k4_chain(1);
    let picture = Picture::new(&drawing).labels(&["é", "Ж", "日", "ש"]);
    for format in [Format::Tikz, Format::Ipe] {
        assert_eq!(
            picture.render(format, &options()).unwrap().warnings,
            [Warning::NotTypeset(vec!['ש', '日'])]
        );
    }
}

#[test]
fn a_picture_too_heavy_for_tex_is_reported() {
    let warnings = Picture::new(&k4_chain(7_000))
        .render(Format::Tikz, &options())
        .unwrap()
        .warnings;
    assert!(
        warnings
            .iter()
            .any(|warning| matches!(warning, Warning::HeavyForTex(_)))
    );
}
