//! Draws the graph in one file into another: `file_to_picture town.csv town.pdf`.

use outer_rac::{Graph, Options};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, input, output] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("give a graph's file and a picture's file".into());
    };
    let drawing = Graph::read(input)?.draw(&Options::default().bends(true))?;
    for warning in drawing.save(output)? {
        eprintln!("warning: {warning}");
    }
    Ok(())
}
