//! One web page: the SVG, the graph as JSON, and the script and style of `page/`.

use std::fmt::{Display, Write};

use super::{Document, Fixed, css, escape_markup, svg};
use crate::{Theme, scene::Palette};

const STYLE: &str = include_str!("../../page/page.css");
const CONTROLS: &str = include_str!("../../page/controls.html");
const SCRIPT: &str = include_str!("../../page/page.js");

pub(super) fn write(document: &Document) -> String {
    let [title, creator] = [&document.title, &document.creator].map(|text| escape_markup(text));
    let palette = Palette::of(document.options.theme);
    let [paper, ink, muted, accent, highlight] = [
        palette.paper,
        palette.ink,
        palette.edge,
        palette.accent,
        palette.fault,
    ]
    .map(css);
    let scheme = if document.options.theme == Theme::Dark {
        "dark"
    } else {
        "light"
    };
    let (picture, graph) = (svg::write(document, svg::Use::Page), graph(document));
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="{creator}">
<title>{title}</title>
<style>
:root {{ color-scheme: {scheme}; --paper: {paper}; --ink: {ink}; --muted: {muted}; --accent: {accent}; --highlight: {highlight}; }}
{STYLE}</style>
</head>
<body>
{CONTROLS}<main id="stage" tabindex="0" aria-label="Drawing. Arrow keys pan, plus and minus zoom, zero fits, slash finds.">
{picture}</main>
<footer id="status" role="status">{title}</footer>
<script type="application/json" id="graph">{graph}</script>
<script type="module">
{SCRIPT}</script>
</body>
</html>
"#
    )
}

/// The `Graph` of `page.js`.
fn graph(document: &Document) -> String {
    let Document {
        scene,
        figure,
        name,
        ..
    } = document;
    let names = list((0..scene.points.len()).map(|vertex| json_string(&name(vertex))));
    let points = list(
        scene
            .points
            .iter()
            .flat_map(|p| [p.x, p.y])
            .map(|c| Fixed(c, scene.decimals)),
    );
    let edges = list(figure.edges.as_flattened().iter());
    let labelled = list(scene.texts().filter_map(|text| text.vertex));
    let curve = |(edge, path)| format!(r#""{edge}":"{}""#, svg::path_data(path, scene.decimals));
    let curves = match list(scene.curves.iter().map(curve)) {
        none if none.is_empty() => none,
        all => format!(r#","curves":{{{all}}}"#),
    };
    format!(
        r#"{{"names":[{names}],"points":[{points}],"edges":[{edges}],"labelled":[{labelled}]{curves}}}"#
    )
}

fn list(items: impl Iterator<Item = impl Display>) -> String {
    let mut joined = String::new();
    for item in items {
        _ = write!(joined, "{item},");
    }
    joined.pop();
    joined
}

/// `<` is escaped too, so that no name can end the script element or open a comment in it.
fn json_string(printable: &str) -> String {
    let escaped = printable
        .replace('\\', r"\\")
        .replace('"', "\\\"")
        .replace('\n', r"\n")
        .replace('<', r"\u003c");
    format!("\"{escaped}\"")
}
