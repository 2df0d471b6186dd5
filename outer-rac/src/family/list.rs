//! The families, under the names that people try.

use sp_layout::{
    Graph,
    families::{self, Arrangement, FamilyError, Figure, Nesting},
};

/// A family of graphs, or of the paper's special drawings.
///
/// ```
/// use outer_rac::{Family, Nesting};
///
/// let chain = Family::named("K4_chain")?.member(&[3], 0, Nesting::Shallow)?;
/// assert_eq!(chain.graph().vertex_count(), 8);
/// # Ok::<(), outer_rac::Error>(())
/// ```
#[derive(Debug)]
pub struct Family {
    /// The name, then other names.
    pub(super) names: &'static [&'static str],
    pub(super) parameters: &'static [Parameter],
    pub(super) about: &'static str,
    pub(super) maker: Maker,
}

/// A name, and a default if it may be left out.
type Parameter = (&'static str, Option<usize>);

/// Takes the family's numbers, all present.
#[derive(Debug)]
pub enum Maker {
    Graph(fn(&[usize]) -> Result<Graph, FamilyError>),
    Random(fn(&[usize], Nesting, u64) -> Result<Graph, FamilyError>),
    Drawing(fn(&[usize]) -> Result<Figure, FamilyError>),
}

const K: &[Parameter] = &[("K", None)];

pub static FAMILIES: &[Family] = &[
    Family {
        names: &["k4-chain", "chain", "k4s"],
        parameters: K,
        about: "K copies of K4 in a row, with 2.5n − 4 edges",
        maker: Maker::Graph(|a| families::k4_chain(a[0])),
    },
    Family {
        names: &["lk", "l", "linked-k23"],
        parameters: K,
        about: "the paper's L_k: a ring of K linked copies of K2,3",
        maker: Maker::Graph(|a| families::linked_k23(a[0])),
    },
    Family {
        names: &["k2k", "k2n", "k2"],
        parameters: K,
        about: "K2,k: outer-RAC up to K = 4",
        maker: Maker::Graph(|a| families::k2k(a[0])),
    },
    Family {
        names: &["octahedron", "k222"],
        parameters: &[],
        about: "planar and of degree 4, but not outer-RAC",
        maker: Maker::Graph(|_| Ok(families::octahedron())),
    },
    Family {
        names: &["ladder"],
        parameters: &[("RUNGS", None)],
        about: "two paths joined by rungs",
        maker: Maker::Graph(|a| families::ladder(a[0])),
    },
    Family {
        names: &["cycle", "ring"],
        parameters: &[("N", None)],
        about: "a cycle of N vertices",
        maker: Maker::Graph(|a| families::cycle(a[0])),
    },
    Family {
        names: &["grid", "square-grid"],
        parameters: &[("ROWS", None), ("COLUMNS", None)],
        about: "a square grid",
        maker: Maker::Graph(|a| families::square_grid(a[0], a[1])),
    },
    Family {
        names: &[
            "series-parallel",
            "sp",
            "random-sp",
            "random-series-parallel",
        ],
        parameters: &[("N", None), ("DEGREE", Some(4))],
        about: "random, biconnected, of this highest degree",
        maker: Maker::Random(|a, nesting, seed| {
            families::series_parallel(a[0], a[1], nesting, seed)
        }),
    },
    Family {
        names: &[
            "outer-1-planar",
            "o1p",
            "random-o1p",
            "random-outer-1-planar",
        ],
        parameters: &[("N", None), ("PERCENT", Some(0))],
        about: "random glued K4s and triangles, less PERCENT of the edges",
        maker: Maker::Random(|a, nesting, seed| {
            families::outer_1_planar(a[0], a[1], nesting, seed)
        }),
    },
    Family {
        names: &["k4-chain-aprac", "k4-chain-drawing"],
        parameters: K,
        about: "the K4 chain, axis-parallel",
        maker: Maker::Drawing(|a| families::k4_chain_ap_rac(a[0])),
    },
    Family {
        names: &["lk-rac", "lk-drawing"],
        parameters: K,
        about: "L_k with its backbone uncrossed",
        maker: Maker::Drawing(|a| families::linked_k23_rac(a[0])),
    },
    Family {
        names: &["lk-aprac"],
        parameters: K,
        about: "L_k, axis-parallel",
        maker: Maker::Drawing(|a| families::linked_k23_ap_rac(a[0])),
    },
    Family {
        names: &["two-paths", "p2"],
        parameters: &[("WHICH", Some(2))],
        about: "arrangement 1, 2 or 3 of two parallel 2-paths",
        maker: Maker::Drawing(|a| {
            arranged(
                &[Arrangement::P2_1, Arrangement::P2_2, Arrangement::P2_3],
                a[0],
            )
        }),
    },
    Family {
        names: &["three-paths", "p3"],
        parameters: &[("WHICH", Some(1))],
        about: "arrangement 1 or 2 of three parallel 2-paths",
        maker: Maker::Drawing(|a| arranged(&[Arrangement::P3_1, Arrangement::P3_2], a[0])),
    },
    Family {
        names: &["degree-6", "degree-six"],
        parameters: &[],
        about: "axis-parallel and series-parallel, with degree 6",
        maker: Maker::Drawing(|_| Ok(families::degree_six())),
    },
];

fn arranged(choices: &[Arrangement], given: usize) -> Result<Figure, FamilyError> {
    let (what, least, most) = ("the arrangement", 1, choices.len());
    match given {
        0 => Err(FamilyError::TooSmall { what, given, least }),
        _ if given > most => Err(FamilyError::TooLarge { what, given, most }),
        _ => Ok(families::parallel_paths(choices[given - 1])),
    }
}
