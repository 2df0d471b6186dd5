//! Pictures, read back as their users would read them.

mod bends;
mod browser;
mod drawings;
mod labels;
mod links;
mod obstructions;
mod overlays;
mod page;
#[cfg(all(feature = "png", feature = "pdf"))]
mod rasters;
mod samples;
mod scales;
mod snapshots;
mod styles;
mod svg;
mod tools;
mod typesetting;
mod writing;
