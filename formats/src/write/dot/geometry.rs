//! Sizes and routes that make Graphviz show a drawing as it is.

use std::io::{self, Write};

use rac_verify::{Drawing, IBig};

use crate::spelling::PAGE;

/// The coordinates have no natural unit, so everything is sized to suit a typical edge.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    typical: f64,
}

fn step(from: &[IBig; 2], to: &[IBig; 2]) -> ([f64; 2], f64) {
    let [x, y] = [0, 1].map(|axis| (&to[axis] - &from[axis]).to_f64().value());
    ([x, y], (x * x + y * y).sqrt())
}

impl Scale {
    pub fn of(drawing: &Drawing) -> Self {
        let length = |&[a, b]: &[u32; 2]| step(&drawing.point(a), &drawing.point(b)).1;
        let mut lengths: Vec<f64> = drawing.edges().iter().take(1000).map(length).collect();
        lengths.sort_by(f64::total_cmp);
        let median = lengths.get(lengths.len() / 2);
        Self {
            typical: median.map_or(72.0, |length| length.clamp(1.0, 1e4)),
        }
    }

    /// The radius of a node, in points.
    pub fn radius(self) -> f64 {
        self.typical / 8.0
    }

    /// Fits the picture to a page and sizes its parts, which moves no position. A graph with
    /// `details` may have shapes that need a height, arrowheads and edge labels.
    pub fn write_defaults(self, out: &mut impl Write, details: bool) -> io::Result<()> {
        let Self { typical } = self;
        let (inches, font, pen) = (typical / 72.0 / 4.0, typical / 8.0, typical / 80.0);
        let (mut node, mut edge) = (String::new(), String::new());
        if details {
            node = format!(", height={inches:.3}");
            edge = format!(", fontsize={font:.2}, arrowsize={:.3}", self.arrow() / 10.0);
            // Graphviz widens its usual arrowhead with any pen above 4, out of all proportion.
            if pen > 4.0 {
                edge += ", arrowhead=vee, arrowtail=vee";
            }
        }
        writeln!(
            out,
            "  graph [notranslate=true, splines=false, size=\"{PAGE}\"]"
        )?;
        writeln!(
            out,
            "  node [shape=circle, fixedsize=shape, width={inches:.3}, fontsize={font:.2}, \
             penwidth={pen:.3}{node}]"
        )?;
        writeln!(out, "  edge [penwidth={pen:.3}{edge}]")
    }

    fn arrow(self) -> f64 {
        self.typical / 10.0
    }

    /// The `pos` of an edge along `route`: a spline whose pieces are straight and meet at the
    /// exact bends. Graphviz does not clip a given spline, so each end stops short by the node's
    /// radius, and by the arrowhead that it may have.
    pub fn spline(self, route: &[[IBig; 2]], radii: [f64; 2], arrows: [bool; 2]) -> String {
        let mut knots: Vec<String> = route.iter().map(|[x, y]| format!("{x},{y}")).collect();
        let (mut words, last) = (Vec::new(), route.len() - 1);
        for (end, (own, next, mark)) in [(0, 1, 's'), (last, last - 1, 'e')].into_iter().enumerate()
        {
            let (along, length) = step(&route[own], &route[next]);
            let at = |distance: f64| {
                let part = (distance / length).min(if last == 1 { 0.45 } else { 0.9 });
                let [x, y] = [0, 1].map(|i| route[own][i].to_f64().value() + along[i] * part);
                (x.abs() < 1e12 && y.abs() < 1e12).then(|| format!("{x:.3},{y:.3}"))
            };
            let head = if arrows[end] { self.arrow() } else { 0.0 };
            if let (Some(tip), Some(base)) = (at(radii[end]), at(radii[end] + head)) {
                words.extend(arrows[end].then(|| format!("{mark},{tip}")));
                knots[own] = base;
            }
        }
        words.push(knots[0].clone());
        for piece in knots.windows(2) {
            words.push(format!("{0} {1} {1}", piece[0], piece[1]));
        }
        words.join(" ")
    }
}
