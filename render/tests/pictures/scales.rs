//! Colours and sizes by an attribute, and their legends.

use outer_rac_render::{ColourScale, Legend, Part, Picture, SizeScale, Style};

use crate::{
    samples::{kite, vertex},
    svg::{Svg, numbers},
};

fn words(legend: Legend) -> Vec<String> {
    let mut style = Style::default();
    style.add_legend(legend);
    let texts = Svg::of(&Picture::new(&kite()).style(&style))
        .layer("legend", |shape| shape.text().map(str::to_owned));
    texts.into_iter().flatten().collect()
}

#[test]
fn a_legend_shows_each_category_in_its_colour_beside_the_drawing() {
    let values = ["10", "<b>", "9", "", "9"];
    let (scale, mut style) = (ColourScale::new(Part::Vertices, values), Style::default());
    assert_eq!(words(scale.legend("a & b")), ["a & b", "9", "10", "<b>"]);
    for (v, value) in (0..).zip(values) {
        style.set_vertex(v, vertex(|look| look.fill = scale.colour(value)));
    }
    style.add_legend(scale.legend("group"));
    let svg = Svg::of(&Picture::new(&kite()).style(&style));
    let dots = svg.dots("vertices");
    let fill_of = |name| {
        let index = dots.iter().position(|dot| dot.0 == name).unwrap();
        svg.inherited("vertices", "fill").remove(index)
    };
    assert_eq!(
        svg.inherited("legend", "fill")[1..4],
        ["2", "0", "1"].map(fill_of)
    );
    assert_eq!(fill_of("2"), fill_of("4"));
    let lefts = svg.layer("legend", |shape| {
        shape.attribute("x").map(|_| numbers(shape, "x")[0])
    });
    assert!(
        lefts
            .iter()
            .flatten()
            .all(|&x| dots.iter().all(|dot| dot.1[0] < x))
    );
}

#[test]
fn rare_categories_share_a_colour() {
    let values = (0..30).chain([29]).map(|i| format!("c{i}"));
    let scale = ColourScale::new(Part::Edges, values.clone());
    let colours: std::collections::BTreeSet<_> = values.map(|v| scale.colour(&v)).collect();
    assert_eq!(colours.len(), 21);
    let words = words(scale.legend("kind"));
    assert!(words.contains(&"c29".into()) && words[21] == "10 more");
}

#[test]
fn measurements_go_on_a_ramp() {
    let scale = ColourScale::new(Part::Vertices, ["0.1", "NA", "0.2", "0.5"]);
    assert_eq!(words(scale.legend("p")), ["p", "0.5", "0.3", "0.1"]);
    let green = |value| scale.colour(value).map(|colour| colour.0[1]);
    assert!(green("NA").is_none() && green("0.1") < green("0.2") && green("0.2") < green("0.5"));

    let extreme = ColourScale::new(Part::Vertices, ["-1e308", "0.5", "1e308"]);
    assert_eq!(words(extreme.legend("x")), ["x", "1e308", "0", "-1e308"]);
    assert_eq!(extreme.colour("0.5"), scale.colour("0.3"));
}

#[test]
fn areas_grow_evenly_and_the_legend_is_to_scale() {
    let values = ["1", "3", "5", "none"];
    let (scale, mut style) = (
        SizeScale::new(Part::Vertices, values).unwrap(),
        Style::default(),
    );
    for (v, value) in (0..).zip(values) {
        style.set_vertex(v, vertex(|look| look.size = scale.size(value)));
    }
    style.add_legend(scale.legend("load"));
    let svg = Svg::of(&Picture::new(&kite()).style(&style));
    let radii = |class| {
        svg.layer(class, |dot| {
            dot.attribute("r").map(|_| numbers(dot, "r")[0])
        })
    };
    let [small, middle, large] = [0, 1, 2].map(|v| radii("vertices")[v].unwrap());
    assert!(
        ((large * large - middle * middle) / (middle * middle - small * small) - 1.0).abs() < 0.01
    );
    assert_eq!(radii("legend")[1..4], [large, middle, small].map(Some));
    assert_eq!(words(scale.legend("load")), ["load", "5", "3", "1"]);
    assert_eq!(SizeScale::new(Part::Edges, ["few", "inf"]), None);
}
