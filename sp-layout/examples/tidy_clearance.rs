//! Prints the clearance of `tidy` beside that of Graphviz's `neato`, as a Markdown table.
//!
//! Needs `neato` and the real graphs (see `fixtures::data_dir`).

use std::{
    error::Error,
    io::Write,
    process::{Command, Stdio},
    thread,
};

use rac_verify::{Drawing, verify};
use sp_layout::{
    Engine, Graph, Options,
    families::{Nesting, series_parallel},
    tidy::clearance,
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let mut rows = fixtures::collections();
    rows.retain(|row| row.crossings > Some(0) && (8..=150).contains(&row.graph.n));
    let real = rows
        .into_iter()
        .map(|row| Ok(Graph::new(row.graph.n, row.graph.edges)?));
    let deep = (0..100).map(|seed| Ok(series_parallel(60, 4, Nesting::Deep, seed)?));
    let sets: [(&str, Result<Vec<Graph>>); 2] =
        [("real", real.collect()), ("deep", deep.collect())];

    println!("| graphs | layout | drawn | median | tenth percentile | least | outer-RAC |");
    println!("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
    for (name, graphs) in sets {
        let graphs = graphs?;
        print_row(name, "`tidy`", &tidy(&graphs, false));
        print_row(name, "`neato`", &neato(&graphs)?);
        if name == "real" {
            print_row(name, "`tidy --axis-parallel`", &tidy(&graphs, true));
        }
    }
    Ok(())
}

fn print_row(graphs: &str, layout: &str, drawings: &[Drawing]) {
    let mut figures: Vec<f64> = drawings.iter().filter_map(clearance).collect();
    figures.sort_by(f64::total_cmp);
    let count = figures.len();
    let [median, tenth, least] = [(count - 1) / 2, count / 10, 0].map(|rank| figures[rank]);
    let valid = drawings
        .iter()
        .filter(|drawing| verify(drawing).is_valid())
        .count();
    println!("| {graphs} | {layout} | {count} | {median:.2} | {tenth:.2} | {least:.2} | {valid} |");
}

/// The drawings of those graphs that are covered. One that fell back to `grid` counts as it is.
fn tidy(graphs: &[Graph], axis_parallel: bool) -> Vec<Drawing> {
    let options = Options::default()
        .engine(Engine::Tidy)
        .axis_parallel(axis_parallel);
    let layouts = graphs.iter().filter_map(|graph| graph.draw(&options).ok());
    layouts.map(|layout| layout.into_drawing()).collect()
}

fn dot(graph: &Graph) -> String {
    let nodes = (0..graph.vertex_count()).map(|v| format!("{v};"));
    let edges = graph.edges().iter().map(|[a, b]| format!("{a}--{b};"));
    format!(
        "graph {{ node [shape=point]; {} }}\n",
        nodes.chain(edges).collect::<String>()
    )
}

fn neato(graphs: &[Graph]) -> Result<Vec<Drawing>> {
    let mut command = Command::new("neato");
    command
        .arg("-Tplain")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = command
        .spawn()
        .map_err(|e| format!("cannot run neato: {e}"))?;
    let mut input = child.stdin.take().ok_or("neato has no input")?;
    let text: String = graphs.iter().map(dot).collect();
    let writer = thread::spawn(move || input.write_all(text.as_bytes()));
    let output = child.wait_with_output()?;
    writer.join().map_err(|_| "the writer panicked")??;

    let output = String::from_utf8(output.stdout)?;
    let pages: Vec<&str> = output.split_terminator("stop\n").collect();
    if pages.len() != graphs.len() {
        return Err("neato did not draw every graph".into());
    }
    graphs
        .iter()
        .zip(pages)
        .map(|(graph, page)| read_plain(graph, page))
        .collect()
}

fn read_plain(graph: &Graph, page: &str) -> Result<Drawing> {
    let mut points = vec![[0; 2]; graph.vertex_count()];
    let millionths = |inches: &str| inches.parse::<f64>().map(|x| (x * 1e6).round() as i64);
    for line in page.lines() {
        if let ["node", vertex, x, y, ..] = line.split(' ').collect::<Vec<_>>()[..] {
            points[vertex.parse::<usize>()?] = [millionths(x)?, millionths(y)?];
        }
    }
    Ok(Drawing::from_i64(points, graph.edges().to_vec())?)
}
