//! The two drawing algorithms of Förster, Katheder and Ortali, *Outer-(ap)RAC Graphs*
//! (arXiv 2411.17565), for biconnected series-parallel graphs.
//!
//! | highest degree | drawing | coordinates |
//! | --- | --- | --- |
//! | 3 | outer-apRAC: crossed edges have slopes ±1 | up to n/3 bits |
//! | 4 | outer-RAC | O(log n) bits |
//!
//! ```
//! use sp_layout::{families, paper};
//!
//! let drawing = paper::draw(&families::k2k(4)?, false)?;
//! assert_eq!(rac_verify::verify(&drawing).crossing_count(), 2);
//!
//! let refusal = paper::draw(&families::k2k(5)?, false).unwrap_err();
//! assert_eq!(refusal, paper::Refusal::HighDegree { vertex: 0, degree: 5 });
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Both walk down the rooted SPQR-tree and draw each node in a region that is reserved for it,
//! with a linear number of arithmetic steps. `docs/paper-engine.md` has the proofs, the two cases
//! that the paper misses, and the choices made where it leaves one.

mod refusal;
mod root;
mod subcubic;
mod subquartic;
mod tree;

use dashu_int::IBig;
use rac_verify::Drawing;
pub use refusal::Refusal;
use tree::{Root, Tree};

use crate::Graph;

/// The most vertices that [`draw`] takes. No coordinate then has more than 2,010 digits.
pub const MAX_VERTICES: usize = 20_000;

type Point = [IBig; 2];

/// An outer-RAC drawing of `graph`, with its vertices and edges in their order.
///
/// The drawing is outer-apRAC if the degree is at most 3. It has no crossing if the graph is
/// outerplanar. With `axis_parallel`, any other graph is refused.
///
/// # Errors
/// If the graph is not biconnected, series-parallel and of degree at most 4, or has more than
/// [`MAX_VERTICES`] vertices.
pub fn draw(graph: &Graph, axis_parallel: bool) -> Result<Drawing, Refusal> {
    let forest = refusal::admit(graph)?;
    let quartic = (0..).zip(graph.degrees()).find(|&(_, degree)| degree == 4);
    let points = match (Root::choose(&forest, graph.vertex_count()), quartic) {
        (Root::Cycle(ring), _) => root::place_cycle(&ring),
        (Root::Tree(tree), None) => subcubic::place(&tree),
        (Root::Tree(tree), Some((vertex, _))) if axis_parallel && needs_crossing(&tree) => {
            return Err(Refusal::NotAxisParallel { vertex });
        }
        (Root::Tree(tree), Some(_)) => subquartic::place(&tree),
    };
    Ok(Drawing::new(points, graph.edges().to_vec()).expect("every vertex has a point"))
}

/// Two S-children and the parent make a subdivided K2,3.
fn needs_crossing(tree: &Tree) -> bool {
    tree.parallel_nodes().any(|node| tree.paths(node).len() > 1)
}
