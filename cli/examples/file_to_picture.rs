//! Reads a graph in any format from standard input, and writes its drawing as SVG.

use std::{
    error::Error,
    io::{Write, stdin, stdout},
};

use render::{Format, Picture};

fn main() -> Result<(), Box<dyn Error>> {
    let file = formats::read_graph(stdin(), &Default::default())?;
    let name = |vertex| file.display_name(vertex).into_owned();

    let graph = sp_layout::Graph::new(file.vertex_count(), file.edges().to_vec())?;
    let layout = graph.draw(&Default::default());
    let layout = layout.map_err(|why| why.explain(&name))?;

    let picture = Picture::new(layout.drawing()).labels_with(name);
    let svg = picture.render(Format::Svg, &Default::default())?;
    Ok(stdout().write_all(&svg.bytes)?)
}
