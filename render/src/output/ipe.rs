//! Ipe 7 XML: an Ipe layer for each layer of the scene, an object for each shape.

use std::fmt::Write;

use super::{Document, Fixed, escape_markup, sheet::Sheet, tex};
use crate::{
    Error, Format, Warning,
    geometry::Point,
    path::{Path, Step},
    scene::{Anchor, Layer, Shapes},
    style::Colour,
};

pub(super) fn write(document: &Document, warnings: &mut Vec<Warning>) -> Result<String, Error> {
    let scene = document.scene;
    let sheet = Sheet::of(document, Format::Ipe)?;
    let source = tex::Source::of(document, warnings);
    let [width, height] = sheet.size();
    let [title, creator, preamble] =
        [&document.title, &document.creator, &source.definitions].map(|text| escape_markup(text));
    let mut out = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ipe SYSTEM "ipe.dtd">
<ipe version="70218" creator="{creator}">
<info title="{title}"/>
<preamble>{preamble}</preamble>
<ipestyle name="outer-rac">
<layout paper="{width} {height}" origin="0 0" frame="{width} {height}" crop="no"/>
<textstyle name="sans" type="label" begin="\sffamily\frenchspacing{{}}" end=""/>
</ipestyle>
<page>
<layer name="background" edit="no"/>
"#
    );
    let mut names = vec!["background"];
    for layer in &scene.layers {
        if !names.contains(&layer.name) {
            names.push(layer.name);
        }
    }
    for name in &names[1..] {
        _ = writeln!(out, r#"<layer name="{name}"/>"#);
    }
    _ = writeln!(
        out,
        r#"<view layers="{}" active="{}"/>"#,
        names.join(" "),
        names[names.len() - 1]
    );
    if let Some(paper) = scene.background {
        let outline = polyline(&scene.view.corners(), sheet);
        _ = writeln!(
            out,
            r#"<path layer="background" fill="{}">{outline} h</path>"#,
            colour(paper)
        );
    }
    for layer in &scene.layers {
        objects(layer, sheet, &source, &mut out);
    }
    Ok(out + "</page>\n</ipe>\n")
}

fn colour(Colour(channels): Colour) -> String {
    channels
        .map(|channel| Fixed(f64::from(channel) / 255.0, 3).to_string())
        .join(" ")
}

fn polyline(points: &[Point], sheet: Sheet) -> String {
    steps(&Path::through(points), sheet)
}

fn steps(path: &Path, sheet: Sheet) -> String {
    let at = |point| {
        let [x, y] = sheet.point(point);
        format!("{x} {y}")
    };
    let steps = path.steps.iter().map(|&step| match step {
        Step::Move(to) => at(to) + " m",
        Step::Line(to) => at(to) + " l",
        Step::Curve(points) => points.map(at).join(" ") + " c",
        Step::Close => "h".into(),
    });
    steps.collect::<Vec<_>>().join(" ")
}

fn attributes(layer: &Layer, sheet: Sheet) -> String {
    let mut all = format!(r#"layer="{}""#, layer.name);
    if let Some(fill) = layer.fill {
        let key = if matches!(layer.shapes, Shapes::Texts { .. }) {
            "stroke"
        } else {
            "fill"
        };
        _ = write!(all, r#" {key}="{}""#, colour(fill));
    }
    if let Some(stroke) = layer.stroke {
        _ = write!(
            all,
            r#" stroke="{}" pen="{}" cap="1" join="1""#,
            colour(stroke.colour),
            sheet.length(stroke.width)
        );
        if let Some([on, off]) = stroke.dash {
            _ = write!(
                all,
                r#" dash="[{} {}] {}""#,
                sheet.length(on),
                sheet.length(off),
                sheet.length(stroke.phase)
            );
        }
    }
    all
}

fn objects(layer: &Layer, sheet: Sheet, source: &tex::Source, out: &mut String) {
    let attributes = attributes(layer, sheet);
    let mut path = |data: String| _ = writeln!(out, "<path {attributes}>{data}</path>");
    match &layer.shapes {
        Shapes::Segments(segments) => segments.iter().for_each(|ends| path(polyline(ends, sheet))),
        Shapes::Polygons(polygons) => polygons
            .iter()
            .for_each(|corners| path(polyline(corners, sheet) + " h")),
        Shapes::Paths(paths) => paths.iter().for_each(|one| path(steps(one, sheet))),
        Shapes::Discs(discs) => {
            for disc in discs {
                let ([x, y], r) = (sheet.point(disc.centre), sheet.length(disc.radius));
                path(format!("{r} 0 0 {r} {x} {y} e"));
            }
        }
        Shapes::Texts { font_size, texts } => {
            let scale = tex::scale(sheet, *font_size);
            for text in texts {
                let ([x, y], source) = (sheet.point(text.at), escape_markup(&source.line(text)));
                let align = match text.anchor {
                    Anchor::Start => "left",
                    Anchor::Middle => "center",
                    Anchor::End => "right",
                };
                _ = write!(
                    out,
                    r#"<text {attributes} matrix="{scale} 0 0 {scale} {x} {y}" pos="0 0" transformations="affine""#
                );
                _ = writeln!(
                    out,
                    r#" type="label" style="sans" halign="{align}" valign="baseline">{source}</text>"#
                );
            }
        }
    }
}
