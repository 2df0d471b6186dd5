//! The module `outer_rac._native`: the crate `outer-rac` by vertex numbers. The Python files beside
//! it translate them to the caller's nodes.

mod attributes;
mod errors;
mod export;
mod graph;
mod keywords;
mod many;
mod names;
mod numbering;
mod numbers;
mod pairs;
mod results;
mod worker;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        export::export,
        graph::{Graph, generate},
        many::classify_many,
        results::{Classification, Drawing, Refusal, Spqr, Verification},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
