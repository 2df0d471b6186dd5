//! Converts a graph file: `cargo run --example convert -- INPUT FORMAT`.

use std::{
    env,
    error::Error,
    fs::File,
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use outer_rac_formats::{Format, ReadOptions, Reader, write_graph};

fn convert() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [path, format] = &arguments[..] else {
        return Err("usage: convert INPUT FORMAT".into());
    };
    let format = Format::from_name(format).ok_or("unknown format")?;
    let mut options = ReadOptions::default();
    options.path = Some(path.into());

    let mut out = BufWriter::new(io::stdout().lock());
    for graph in Reader::new(File::open(path)?, &options)? {
        let graph = graph?;
        graph
            .notes()
            .iter()
            .for_each(|note| eprintln!("note: {note}"));
        if !graph.dropped().is_empty() {
            eprintln!("note: {}", graph.dropped());
        }
        for warning in write_graph(&mut out, format, &graph)? {
            eprintln!("warning: {warning}");
        }
    }
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    match convert() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
