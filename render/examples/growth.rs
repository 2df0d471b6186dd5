//! Times pictures of rows of K4s at three sizes, to show how the time grows.
//!
//! `cargo run --release -p outer-rac-render --example growth -- [FORMAT]`

use std::{env, error::Error, time::Instant};

use outer_rac_render::{Format, MOST_CROSSINGS, Options, Picture};
use rac_verify::{Drawing, DrawingError, verify_with};

/// Rows of squares with their diagonals, about as many rows as fill a square page.
fn rows_of_k4s(edges: u32) -> Result<Drawing, DrawingError> {
    let rows = (edges / 10).isqrt();
    let squares = edges / 5 / rows;
    let (mut points, mut edges) = (Vec::new(), Vec::new());
    for row in 0..rows {
        for column in 0..=squares {
            let v = points.len() as u32;
            points.extend([0, 1].map(|up| [column, 2 * row + up]));
            edges.push([v, v + 1]);
            if column > 0 {
                edges.extend([[v - 2, v], [v - 1, v + 1], [v - 2, v + 1], [v - 1, v]]);
            }
        }
    }
    Drawing::new(points, edges)
}

fn main() -> Result<(), Box<dyn Error>> {
    let name = env::args().nth(1).unwrap_or("svg".into());
    let format = Format::from_name(&name).ok_or("no such format")?;
    println!("edges\tseconds\tmegabytes written");
    for edges in [10_000, 100_000, 1_000_000] {
        let drawing = rows_of_k4s(edges)?;
        let report = verify_with(
            &drawing,
            &rac_verify::Options::default().list_crossings(MOST_CROSSINGS),
        );
        let start = Instant::now();
        let rendered = Picture::new(&drawing)
            .report(&report)
            .render(format, &Options::default())?;
        let (seconds, megabytes) = (
            start.elapsed().as_secs_f64(),
            rendered.bytes.len() as f64 / 1e6,
        );
        println!("{}\t{seconds:.2}\t{megabytes:.1}", drawing.edges().len());
    }
    Ok(())
}
