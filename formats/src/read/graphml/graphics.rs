//! The graphics of yEd and yEd Live, under the names that yEd gives them in GML.

use super::{keys::Domain, xml::Tag};
use crate::{
    Value,
    error::{Result, malformed, quoted},
    model::{Exact, Table},
};

/// An element, one of its attributes, and the name under which that is kept.
const OF_NODES: [[&str; 3]; 13] = [
    ["Shape", "type", "graphics.type"],
    ["Fill", "color", "graphics.fill"],
    ["BorderStyle", "color", "graphics.outline"],
    ["BorderStyle", "type", "graphics.outlineStyle"],
    ["BorderStyle", "width", "graphics.outlineWidth"],
    ["Geometry", "width", "graphics.w"],
    ["Geometry", "height", "graphics.h"],
    ["GenericNode", "configuration", "graphics.type"],
    ["NodeLabel", "textColor", "LabelGraphics.color"],
    ["NodeLabel", "fontFamily", "LabelGraphics.fontName"],
    ["NodeLabel", "fontSize", "LabelGraphics.fontSize"],
    ["ShapeNodeStyle", "shape", "graphics.type"],
    ["ShapeNodeStyle", "fill", "graphics.fill"],
];

const OF_EDGES: [[&str; 3]; 8] = [
    ["LineStyle", "color", "graphics.fill"],
    ["LineStyle", "type", "graphics.style"],
    ["LineStyle", "width", "graphics.width"],
    ["Arrows", "source", "graphics.sourceArrow"],
    ["Arrows", "target", "graphics.targetArrow"],
    ["EdgeLabel", "textColor", "LabelGraphics.color"],
    ["EdgeLabel", "fontFamily", "LabelGraphics.fontName"],
    ["EdgeLabel", "fontSize", "LabelGraphics.fontSize"],
];

/// Keeps what the element says of the look of `owner`.
pub(super) fn keep(tag: &Tag<'_>, domain: Domain, table: &mut Table, owner: u32) -> Result<()> {
    let known = match domain {
        Domain::Node => &OF_NODES[..],
        _ => &OF_EDGES,
    };
    for [element, attribute, name] in known.iter().filter(|known| known[0] == tag.name()) {
        let [Some(text), transparent] = tag.attributes([attribute, "transparent"])? else {
            continue;
        };
        let value = match (*element, text.strip_prefix('#')) {
            _ if transparent.as_deref() == Some("true") => continue,
            // yEd Live puts the opacity first.
            ("ShapeNodeStyle", Some(hex)) if hex.len() == 8 && hex.is_ascii() => {
                format!("#{}", &hex[2..]).into()
            }
            ("GenericNode", _) => flowchart_shape(&text).into(),
            ("BorderStyle", _) if *attribute == "width" => {
                Value::guess(text.trim_end_matches(".0"))
            }
            _ => Value::guess(&*text),
        };
        table.set(owner, name, &value);
    }
    Ok(())
}

fn flowchart_shape(configuration: &str) -> &str {
    match configuration.strip_prefix("com.yworks.flowchart.") {
        Some("process") => "rectangle",
        Some("decision") => "diamond",
        Some("start1") => "ellipse",
        Some("start2" | "onPageReference") => "circle",
        Some("terminator") => "roundrectangle",
        Some("data") => "parallelogram",
        Some("preparation") => "hexagon",
        other => other.unwrap_or(configuration),
    }
}

/// The bend that a `Point` of yEd or a `Bend` of yEd Live stands for, with y pointing up.
pub(super) fn bend(tag: &Tag<'_>) -> Result<[Exact; 2]> {
    let [x, y, location] = tag.attributes(["x", "y", "Location"])?;
    let both = x.as_deref().zip(y.as_deref());
    let Some((x, y)) = both.or_else(|| location.as_deref()?.split_once(',')) else {
        return Err(malformed(
            tag.at,
            "this bend has no position",
            "give it x and y",
        ));
    };
    Ok([Exact::parse(x, tag.at)?, Exact::parse(y, tag.at)?.negated()])
}

/// The bends in the text `x y x y ...`, as OGDF and our writer give them.
pub(super) fn listed_bends(text: &str, at: usize) -> Result<Vec<[Exact; 2]>> {
    let words = text.split(|c: char| c.is_whitespace() || c == ',');
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let (pairs, []) = words.as_chunks() else {
        let message = format!("the bends {} are not pairs of numbers", quoted(text));
        return Err(malformed(at, message, "write x and y for each bend"));
    };
    let point = |[x, y]: &[&str; 2]| Ok([Exact::parse(x, at)?, Exact::parse(y, at)?]);
    pairs.iter().map(point).collect()
}
