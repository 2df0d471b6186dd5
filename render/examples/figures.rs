//! Draws the figures of `docs/pictures.md` into a folder.
//!
//! `cargo run -p outer-rac-render --example figures -- docs/figures`

use std::{env, error::Error, fs, path::PathBuf};

use outer_rac_render::{EdgeStyle, Format, Options, Picture, Shape, Style, VertexStyle};
use rac_verify::{Certificate, Drawing, Reason, verify};

const NAMES: [&str; 12] = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"];

/// The edges of words such as `abc`, which is the path from `a` through `b` to `c`.
fn edges(paths: &str) -> Vec<[u32; 2]> {
    let steps = paths
        .split(' ')
        .flat_map(|path| path.as_bytes().array_windows());
    steps
        .map(|step: &[u8; 2]| step.map(|name| u32::from(name - b'a')))
        .collect()
}

/// A state machine with loops, opposite edges and repeated ones.
fn machine() -> Style {
    let mut style = Style::default();
    for vertex in 0..5 {
        let mut state = VertexStyle::default();
        state.shape = Some(if vertex == 4 {
            Shape::DoubleCircle
        } else {
            Shape::Circle
        });
        style.set_vertex(vertex, state);
    }
    let steps = edges("ab ba bd dc ca ad bc de de ee cc");
    for (ends, symbol) in steps
        .into_iter()
        .zip("01001120100".split_inclusive(|_| true))
    {
        let mut step = EdgeStyle::default();
        (step.head, step.label) = (true, symbol.into());
        style.add_edge(ends, step);
    }
    style
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::args().nth(1).ok_or("give a folder")?);
    fs::create_dir_all(&folder)?;
    let save = |name: &str, picture: Picture| -> Result<(), Box<dyn Error>> {
        let rendered = picture
            .labels(&NAMES)
            .render(Format::Svg, &Options::default())?;
        Ok(fs::write(folder.join(name), rendered.bytes)?)
    };

    let points = [[0, 0], [8, 0], [8, 5], [0, 5], [16, 2], [11, 2]];
    let faulty = Drawing::new(points, edges("abcda ac bd bec fb"))?;
    save("faults.svg", Picture::new(&faulty).report(&verify(&faulty)))?;

    let points = [
        [0, 3],
        [3, 0],
        [6, 0],
        [9, 3],
        [6, 6],
        [3, 6],
        [13, 7],
        [13, -1],
        [17, 3],
        [17, 7],
        [21, 7],
        [21, 3],
    ];
    let crossed = Drawing::new(points, edges("afedcb ad bf ce di gh dg hi ik jl jkli"))?;
    save("blocks.svg", Picture::new(&crossed).blocks())?;

    let states = Drawing::new(
        [[0, 0], [0, 1], [1, 0], [1, 1], [2, 1]],
        edges("abdcade bc"),
    )?;
    save("styles.svg", Picture::new(&states).style(&machine()))?;

    let k33 = Certificate::new(Reason::Nonplanar, edges("ad age af bhid be bf cd cje cf"));
    save("obstruction.svg", Picture::obstruction(&k33))
}
