//! Outer-RAC drawings: a graph in, and a verdict, a drawing or a picture out.
