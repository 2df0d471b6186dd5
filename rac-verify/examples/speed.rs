//! Times the verifier on drawings that strain it in different ways, and the certificate check.
//!
//! `cargo run --release -p rac-verify --example speed`

use std::{hint::black_box, time::Instant};

use fixtures::Rng;
use rac_verify::{Certificate, Drawing, IBig, Reason, Structure, check_certificate, verify};

type Figure = (Vec<[i64; 2]>, Vec<[u32; 2]>);

/// Squares in a row, each with both diagonals.
fn k4_chain(squares: u32) -> Figure {
    let points = (0..=i64::from(squares)).flat_map(|x| [[x, 0], [x, 1]]);
    let square = |i: u32| [[0, 2], [1, 3], [2, 3], [0, 3], [1, 2]].map(|e| e.map(|v| 2 * i + v));
    let edges = (0..squares).flat_map(square).chain([[0, 1]]);
    (points.collect(), edges.collect())
}

/// A ladder on a parabola, all of whose rungs are on the scan line at once.
fn arch(rungs: u32) -> Figure {
    let last = 2 * rungs - 1;
    let points = (0..=i64::from(last)).map(|x| [x, x * (i64::from(last) - x)]);
    let rails = (0..last).map(|v| [v, v + 1]);
    let edges = rails.chain((0..rungs - 1).map(|v| [v, last - v]));
    (points.collect(), edges.collect())
}

/// Parallel edges that start in random order, so that each start is a search.
fn comb(teeth: u32) -> Figure {
    let mut starts: Vec<i64> = (0..teeth.into()).collect();
    Rng(2).shuffle(&mut starts);
    let tooth = |(x, y)| [[x, y], [x + i64::from(teeth), y]];
    let points = starts.into_iter().zip(0..).flat_map(tooth);
    (points.collect(), matching(teeth))
}

fn hub(spokes: u32) -> Figure {
    let points = (0..spokes.into()).map(|y| [1, y]).chain([[0, 0]]);
    (points.collect(), (0..spokes).map(|v| [v, spokes]).collect())
}

fn grid(k: u32) -> Figure {
    let far = i64::from(k) + 1;
    let points = (1..far).flat_map(|i| [[0, i], [far, i], [i, 0], [i, far]]);
    (points.collect(), matching(2 * k))
}

fn matching(m: u32) -> Vec<[u32; 2]> {
    (0..m).map(|e| [2 * e, 2 * e + 1]).collect()
}

/// The figure, scaled by 2^`shift`, with its vertices and edges in random order.
fn shuffled((points, edges): Figure, shift: usize) -> Drawing {
    let mut rng = Rng(1);
    let mut order: Vec<usize> = (0..points.len()).collect();
    rng.shuffle(&mut order);
    let mut name = vec![0; points.len()];
    order
        .iter()
        .zip(0..)
        .for_each(|(&old, new)| name[old] = new);
    let mut edges: Vec<_> = edges.iter().map(|e| e.map(|v| name[v as usize])).collect();
    rng.shuffle(&mut edges);
    let points = order
        .iter()
        .map(|&v| points[v].map(|c| IBig::from(c) << shift));
    Drawing::new(points, edges).expect("every edge has its points")
}

/// The mean time of one call in the fastest of five rounds.
fn time(calls: u32, work: impl Fn() -> bool) -> String {
    let round = |_| {
        let start = Instant::now();
        assert!((0..calls).all(|_| work()));
        start.elapsed() / calls
    };
    format!("{:.1?}", (0..5).map(round).min().unwrap_or_default())
}

fn row(name: &str, calls: u32, drawing: &Drawing) {
    let (m, k) = (drawing.edges().len(), verify(drawing).crossing_count());
    let plain = time(calls, || verify(black_box(drawing)).is_outer_rac());
    let full = time(calls, || Structure::of(black_box(drawing)).is_ok());
    println!("| {name} | {m} | {k} | {plain} | {full} |");
}

fn main() {
    println!("| drawing | edges | crossings | verify | with structure |");
    println!("| --- | --- | --- | --- | --- |");
    row("K4 chain", 500, &shuffled(k4_chain(4), 0));
    row("K4 chain", 1, &shuffled(k4_chain(200_000), 0));
    row("K4 chain, 80 bits", 1, &shuffled(k4_chain(200_000), 62));
    row("K4 chain, 4000 bits", 1, &shuffled(k4_chain(2000), 3989));
    row("arch", 1, &shuffled(arch(333_334), 0));
    row("arch, 80 bits", 1, &shuffled(arch(333_334), 43));
    row("comb", 1, &shuffled(comb(1_000_000), 0));
    row("hub", 1, &shuffled(hub(1_000_000), 0));
    row("grid", 1, &shuffled(grid(1000), 0));

    let all = (0..10).flat_map(|v| (0..v).map(move |u| [u, v]));
    let paths = [0, 1, 2].map(|u| [[u, 3], [u, 4], [u, u + 6], [u + 6, 5]]);
    let certificate = Certificate::new(Reason::Nonplanar, paths.concat());
    let graph: Vec<_> = all.step_by(4).chain(certificate.edges.clone()).collect();
    let check = || check_certificate(10, black_box(&graph), &certificate).is_ok();
    println!(
        "\nA subdivided K3,3 in a graph of 10 vertices: {}",
        time(5000, check)
    );
}
