//! TikZ: a one-page document whose `tikzpicture` can be pasted into any other.

use std::fmt::Write;

use super::{Document, sheet::Sheet, tex};
use crate::{
    Error, Format, Warning,
    geometry::Point,
    path::Step,
    scene::{Anchor, Layer, Shapes},
    style::Colour,
};

/// pdfLaTeX holds a whole page in five million words of memory.
const MOST_SHAPES: usize = 20_000;

pub(super) fn write(document: &Document, warnings: &mut Vec<Warning>) -> Result<String, Error> {
    let Document {
        scene,
        title,
        creator,
        ..
    } = document;
    let sheet = Sheet::of(document, Format::Tikz)?;
    let shapes = scene.layers.iter().map(|layer| layer.shapes.len()).sum();
    if shapes > MOST_SHAPES {
        warnings.push(Warning::HeavyForTex(shapes));
    }
    let source = tex::Source::of(document, warnings);
    let [width, height] = sheet.size();
    let mut out = format!(
        r"% {title}; {creator}
\documentclass{{article}}
\usepackage[paperwidth={width}bp, paperheight={height}bp, margin=0pt]{{geometry}}
\usepackage{{tikz}}
\pagestyle{{empty}}
\setlength{{\topskip}}{{0pt}}
\begin{{document}}
\noindent
\begin{{tikzpicture}}[x=1bp, y=1bp, line cap=round, line join=round]
{}\useasboundingbox (0,0) rectangle ({width},{height});
",
        source.definitions
    );
    if let Some(paper) = scene.background {
        _ = writeln!(
            out,
            r"\fill[fill={}] (0,0) rectangle ({width},{height});",
            colour(paper)
        );
    }
    for layer in &scene.layers {
        _ = writeln!(
            out,
            "% {}\n\\begin{{scope}}[{}]",
            layer.name,
            style(layer, sheet).join(", ")
        );
        shapes_of(layer, sheet, &source, &mut out);
        out.push_str("\\end{scope}\n");
    }
    Ok(out + "\\end{tikzpicture}\n\\end{document}\n")
}

fn colour(Colour([r, g, b]): Colour) -> String {
    format!("{{rgb,255:red,{r};green,{g};blue,{b}}}")
}

fn style(layer: &Layer, sheet: Sheet) -> Vec<String> {
    let mut keys = Vec::new();
    if let Shapes::Texts { font_size, .. } = layer.shapes {
        keys.extend(layer.fill.map(|ink| format!("text={}", colour(ink))));
        keys.push(format!(
            "nodes={{inner sep=0pt, scale={}, font={}}}",
            tex::scale(sheet, font_size),
            tex::FONT
        ));
        return keys;
    }
    keys.extend(layer.fill.map(|fill| format!("fill={}", colour(fill))));
    if let Some(stroke) = layer.stroke {
        keys.push(format!("draw={}", colour(stroke.colour)));
        keys.push(format!("line width={}bp", sheet.length(stroke.width)));
        let dash = stroke
            .dash
            .map(|dash| dash.map(|length| sheet.length(length)));
        keys.extend(dash.map(|[on, off]| format!("dash pattern=on {on}bp off {off}bp")));
        if stroke.phase > 0.0 {
            keys.push(format!("dash phase={}bp", sheet.length(stroke.phase)));
        }
    }
    keys
}

fn shapes_of(layer: &Layer, sheet: Sheet, source: &tex::Source, out: &mut String) {
    let at = |point: Point| {
        let [x, y] = sheet.point(point);
        format!("({x},{y})")
    };
    let command = match (layer.fill, layer.stroke) {
        (Some(_), Some(_)) => r"\filldraw",
        (Some(_), None) => r"\fill",
        (None, _) => r"\draw",
    };
    match &layer.shapes {
        Shapes::Segments(segments) => {
            for &[a, b] in segments {
                _ = writeln!(out, "  {command} {} -- {};", at(a), at(b));
            }
        }
        Shapes::Polygons(polygons) => {
            for corners in polygons {
                // TeX cannot read a line of any length.
                let rows = corners.chunks(6).map(|row| {
                    row.iter()
                        .map(|&p| at(p) + " --")
                        .collect::<Vec<_>>()
                        .join(" ")
                });
                _ = writeln!(
                    out,
                    "  {command} {} cycle;",
                    rows.collect::<Vec<_>>().join("\n    ")
                );
            }
        }
        Shapes::Paths(paths) => {
            for path in paths {
                let steps = path.steps.iter().map(|&step| match step {
                    Step::Move(to) => format!(" {}", at(to)),
                    Step::Line(to) => format!(" -- {}", at(to)),
                    Step::Curve([a, b, to]) => {
                        format!("\n    .. controls {} and {} .. {}", at(a), at(b), at(to))
                    }
                    Step::Close => " -- cycle".into(),
                });
                _ = writeln!(out, "  {command}{};", steps.collect::<String>());
            }
        }
        Shapes::Discs(discs) => {
            for disc in discs {
                _ = writeln!(
                    out,
                    "  {command} {} circle ({});",
                    at(disc.centre),
                    sheet.length(disc.radius)
                );
            }
        }
        Shapes::Texts { texts, .. } => {
            for text in texts {
                let anchor = match text.anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                _ = writeln!(
                    out,
                    r"  \node[anchor={anchor}] at {} {{{}}};",
                    at(text.at),
                    source.line(text)
                );
            }
        }
    }
}
