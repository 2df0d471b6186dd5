//! The web page, used with mouse, keyboard and fingers.

use std::fs;

use outer_rac_render::{Format, Picture};
use serde_json::json;

use crate::{
    browser::Browser,
    samples::{AWKWARD, bent_k5, motley, options, ring, text},
    svg::{Point, Svg, distance},
    tools::scratch,
};

/// The middle of an element in the window, and its width.
fn place(browser: &mut Browser, selector: &str) -> (Point, f64) {
    let found = browser.value(&format!(
        "document.querySelector('{selector}').getBoundingClientRect().toJSON()"
    ));
    let [x, y, width, height] =
        ["x", "y", "width", "height"].map(|key| found[key].as_f64().unwrap());
    ([x + width / 2.0, y + height / 2.0], width)
}

fn vertex(browser: &mut Browser, index: usize) -> Point {
    place(
        browser,
        &format!(".vertices circle:nth-of-type({})", index + 1),
    )
    .0
}

fn spread(browser: &mut Browser) -> f64 {
    distance(vertex(browser, 0), vertex(browser, 10))
}

fn click(browser: &mut Browser, selector: &str) {
    let (at, _) = place(browser, selector);
    browser.drag(at, at);
}

fn status(browser: &mut Browser) -> String {
    browser
        .value("document.querySelector('#status').textContent")
        .as_str()
        .unwrap()
        .into()
}

fn lit_edges(browser: &mut Browser) -> usize {
    let data = browser.value("document.querySelector('#highlight path')?.getAttribute('d') ?? ''");
    data.as_str().unwrap().matches('L').count()
}

fn find(browser: &mut Browser, query: &str) -> String {
    browser.press("Escape");
    browser.press("/");
    browser.call("Input.insertText", json!({"text": query}));
    status(browser)
}

fn pans(browser: &mut Browser) {
    let [x, y] = vertex(browser, 0);
    browser.drag([500.0, 400.0], [460.0, 430.0]);
    assert!(distance(vertex(browser, 0), [x - 40.0, y + 30.0]) < 1.0);
    browser.touch(&[[500.0, 400.0]], &[[500.0, 370.0]]);
    browser.press("ArrowRight");
    assert!(distance(vertex(browser, 0), [x - 100.0, y]) < 1.0);
    browser.press("0");
    assert!(distance(vertex(browser, 0), [x, y]) < 1.0);
}

fn zooms(browser: &mut Browser) {
    let (whole, [x, y]) = (spread(browser), vertex(browser, 3));
    browser.call(
        "Input.dispatchMouseEvent",
        json!({"type": "mouseWheel", "x": x, "y": y, "deltaX": 0, "deltaY": -400}),
    );
    assert!(spread(browser) > 2.0 * whole);
    assert!(
        distance(vertex(browser, 3), [x, y]) < 3.0,
        "the point under the pointer stays"
    );

    let (closer, (_, dot)) = (spread(browser), place(browser, ".vertices circle"));
    browser.press("+");
    assert!(spread(browser) > 1.3 * closer);
    assert!(
        (place(browser, ".vertices circle").1 - dot).abs() < 0.1,
        "dots stop growing"
    );

    click(browser, "#fit");
    browser.touch(
        &[[450.0, 400.0], [550.0, 400.0]],
        &[[400.0, 400.0], [600.0, 400.0]],
    );
    assert!((spread(browser) / whole - 2.0).abs() < 0.05);
    click(browser, "#fit");
    click(browser, "#zoom-out");
    assert!(spread(browser) < 0.8 * whole);
}

fn finds_and_highlights(browser: &mut Browser) {
    assert_eq!(
        find(browser, "50%"),
        r"50%: 2 edges, to a&b &amp; ]]>, \input{x}"
    );
    assert_eq!(lit_edges(browser), 2);
    assert!(find(browser, "東京").starts_with("東京タワー:"));
    assert!(find(browser, "NAIVE").starts_with("Łódź"));
    assert!(find(browser, "script").contains("1 of 2 (Enter for the next) · <script>alert(1)"));
    browser.press("Enter");
    assert!(status(browser).contains("2 of 2 (Enter for the next) · </script><!--:"));
    assert!(find(browser, "<img src=x>").starts_with("No vertex"));
    assert_eq!(lit_edges(browser), 0);

    browser.press("Escape");
    browser.press("0");
    let [third, fourth] = [2, 3].map(|index| vertex(browser, index));
    browser.drag(third, third);
    assert!(status(browser).starts_with("50%:"));
    browser.touch(&[fourth], &[fourth]);
    assert!(status(browser).starts_with(r"\input{x}:"));
}

#[test]
#[ignore = "needs chromium"]
fn the_page_works_in_chromium() {
    let (folder, drawing) = (scratch("page"), ring());
    let picture = Picture::new(&drawing).labels(&AWKWARD);
    fs::write(
        folder.join("ring.html"),
        text(&picture, Format::Html, &options()),
    )
    .unwrap();
    let mut browser = Browser::open(&folder.join("ring.html"));

    pans(&mut browser);
    zooms(&mut browser);
    finds_and_highlights(&mut browser);

    click(&mut browser, "#download");
    browser.wait_for(|event| {
        event["method"] == "Browser.downloadProgress" && event["params"]["state"] == "completed"
    });
    let (saved, original) = (
        Svg(fs::read_to_string(folder.join("ring.svg")).unwrap()),
        Svg::of(&picture),
    );
    assert_eq!(saved.root("viewBox"), original.root("viewBox"));
    assert_eq!(saved.texts("labels"), original.texts("labels"));
    assert!(!saved.0.contains("highlight"));

    assert_eq!(browser.value("document.scripts.length"), 2);
    for event in &browser.events {
        let trouble = [
            "Runtime.exceptionThrown",
            "Page.javascriptDialogOpening",
            "Log.entryAdded",
        ];
        assert!(
            !trouble.contains(&event["method"].as_str().unwrap()),
            "{event}"
        );
        let requested = event["params"]["request"]["url"].as_str();
        assert!(
            requested.is_none_or(|url| url.ends_with("/ring.html")),
            "{event}"
        );
    }
}

#[test]
#[ignore = "needs chromium"]
fn the_page_follows_bends_and_shapes() {
    let (folder, drawing, style) = (scratch("styled-page"), bent_k5(), motley());
    let page = text(
        &Picture::new(&drawing).style(&style),
        Format::Html,
        &options(),
    );
    fs::write(folder.join("k5.html"), page).unwrap();
    let mut browser = Browser::open(&folder.join("k5.html"));

    click(&mut browser, ".vertices polygon");
    assert!(status(&mut browser).starts_with("2: 4 edges"));
    let lit = browser.value("document.querySelector('#highlight path').getAttribute('d')");
    assert_eq!(
        lit.as_str().unwrap().matches('C').count(),
        8,
        "two edges of four bends"
    );
    assert_eq!(
        browser.value("document.querySelectorAll('#highlight [data-vertex]').length"),
        4
    );
    browser.press("Escape");

    // Close up, all that belongs to a vertex keeps its size and stays with it.
    let mut measure = |presses| {
        (0..presses).for_each(|_| browser.press("+"));
        let (dot, _) = place(&mut browser, ".vertices circle:not([data-vertex])");
        let (ring, width) = place(&mut browser, ".loops path");
        [
            distance(dot, ring),
            width,
            place(&mut browser, ".arrows polygon").1,
            place(&mut browser, ".edge-labels text").1,
        ]
    };
    let (near, nearer) = (measure(4), measure(2));
    assert!(
        near.iter().zip(nearer).all(|(a, b)| (a - b).abs() < 1.0),
        "{near:?} {nearer:?}"
    );
    assert_eq!(
        browser.value("getComputedStyle(document.querySelector('.shafts')).display"),
        "inline"
    );
    assert!(
        browser
            .events
            .iter()
            .all(|event| event["method"] != "Runtime.exceptionThrown")
    );
}
