//! Times the engine `tidy` on graphs of many shapes, embedding and verification included.
//!
//! The arguments are vertex counts, by default 100, 1000 and 10000, and names of shapes, by
//! default all.

use std::{env, error::Error, fs, time::Instant};

use fixtures::Rng;
use rac_verify::Drawing;
use sp_layout::{
    Engine, Graph, Options,
    families::{self, Nesting},
    tidy::clearance,
};

const SHAPES: [&str; 13] = [
    "path",
    "ring",
    "ladder",
    "star",
    "fan",
    "binary-tree",
    "random-tree",
    "hubs",
    "k4-chain",
    "series-parallel",
    "deep-series-parallel",
    "glued",
    "deep-glued",
];

fn generate(shape: &str, n: usize) -> Result<Graph, Box<dyn Error>> {
    let tree = |parent: &dyn Fn(usize) -> usize| {
        Graph::new(n, (1..n).map(|v| [parent(v) as u32, v as u32]).collect())
    };
    let any_below = |bound, v| Rng(v as u64).below(bound);
    Ok(match shape {
        "path" => tree(&|v| v - 1)?,
        "ring" => families::cycle(n)?,
        "ladder" => families::ladder(n / 2)?,
        "star" => tree(&|_| 0)?,
        "fan" => Graph::new(
            n,
            (1..n as u32).flat_map(|v| [[0, v], [v - 1, v]]).collect(),
        )?,
        "binary-tree" => tree(&|v| (v - 1) / 2)?,
        "random-tree" => tree(&|v| any_below(v, v))?,
        "hubs" => tree(&|v| any_below(v.min(n / 30 + 1), v))?,
        "k4-chain" => families::k4_chain((n / 2).saturating_sub(1))?,
        "series-parallel" => families::series_parallel(n, 4, Nesting::Shallow, 1)?,
        "deep-series-parallel" => families::series_parallel(n, 4, Nesting::Deep, 1)?,
        "glued" => families::outer_1_planar(n, 0, Nesting::Shallow, 1)?,
        "deep-glued" => families::outer_1_planar(n, 0, Nesting::Deep, 1)?,
        _ => return Err(format!("no shape {shape}; choose from {}", SHAPES.join(", ")).into()),
    })
}

/// In median edge lengths.
fn longer_side(drawing: &Drawing) -> Option<f64> {
    let points = drawing.points_i64()?;
    let length = |edge: &[u32; 2]| {
        let [a, b] = edge.map(|v| points[v as usize]);
        ((a[0] - b[0]) as f64).hypot((a[1] - b[1]) as f64)
    };
    let mut lengths: Vec<f64> = drawing.edges().iter().map(length).collect();
    lengths.sort_by(f64::total_cmp);
    // The least x and the least y are 0.
    Some(*points.as_flattened().iter().max()? as f64 / lengths.get(lengths.len() / 2)?)
}

/// The most memory that the process has held, where the system tells.
fn peak_memory() -> Option<String> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().to_owned())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (mut sizes, mut shapes) = (Vec::new(), Vec::new());
    for argument in env::args().skip(1) {
        match argument.parse::<usize>() {
            Ok(size) => sizes.push(size),
            Err(_) => shapes.push(argument),
        }
    }
    if sizes.is_empty() {
        sizes = vec![100, 1000, 10_000];
    }
    if shapes.is_empty() {
        shapes = SHAPES.map(String::from).to_vec();
    }

    println!("| shape | vertices | seconds | engine | clearance | longer side |");
    println!("| --- | ---: | ---: | --- | ---: | ---: |");
    for n in sizes {
        for shape in &shapes {
            let graph = generate(shape, n)?;
            let start = Instant::now();
            let layout = graph.draw(&Options::default().engine(Engine::Tidy))?;
            let seconds = start.elapsed().as_secs_f64();
            let (engine, room) = (
                layout.engine(),
                clearance(layout.drawing()).unwrap_or(f64::NAN),
            );
            let side = longer_side(layout.drawing()).unwrap_or(f64::NAN) / (n as f64).sqrt();
            println!("| {shape} | {n} | {seconds:.3} | {engine} | {room:.3} | {side:.1} √n |");
        }
    }
    if let Some(peak) = peak_memory() {
        println!("\nPeak memory: {peak}");
    }
    Ok(())
}
