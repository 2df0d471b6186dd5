//! Tests of the public interface.

mod attributes;
mod certificates;
mod dot;
mod encodings;
mod fuzz;
mod gml;
mod graphml;
mod json;
mod judgement;
mod kinds;
mod limits;
mod numbered;
mod peers;
mod real_files;
mod round_trip;
mod streams;
mod support;
mod tables;
mod tools;
mod workbooks;
mod writers;
