//! What to draw.

use std::{borrow::Cow, fmt};

use rac_verify::{Certificate, Drawing, Report, Structure, verify_with, verify_with_structure};

use crate::{
    Error, Format, Options, Rendered,
    figure::{Figure, ruled_out},
    outcome::counted,
    output::Document,
    scene::compose,
    style::Style,
    text::{one_line, printable},
};

/// A picture shows at most this many crossings. A [`Report`] that lists as many saves it a plane sweep.
pub const MOST_CROSSINGS: usize = 1_000_000;

/// A drawing or an obstruction, with what should be said about it.
#[must_use = "call `render` to get the picture"]
pub struct Picture<'a> {
    subject: Subject<'a>,
    label: Box<dyn Fn(u32) -> String + 'a>,
    /// The length of the list behind `label`, if there is one.
    label_count: Option<usize>,
    report: Option<&'a Report>,
    style: Option<&'a Style>,
    blocks: bool,
    engine: Option<String>,
    caption: Option<String>,
}

#[derive(Clone, Copy, Debug)]
enum Subject<'a> {
    Drawing(&'a Drawing),
    Obstruction(&'a Certificate),
}

impl<'a> Picture<'a> {
    /// A picture of any drawing. Crossed edges are drawn heavier, crossings at exactly 90° are
    /// marked, and bends are rounded. Vertices are labelled with their indices.
    pub fn new(drawing: &'a Drawing) -> Self {
        Self::of(Subject::Drawing(drawing))
    }

    /// A picture of the subgraph that rules out an outer-RAC drawing, with a caption that says why.
    ///
    /// ```
    /// use outer_rac_render::{Format, Options, Picture};
    /// use rac_verify::{Certificate, Reason};
    ///
    /// let edges = (2..7).flat_map(|v| [[0, v], [1, v]]).collect();
    /// let certificate = Certificate::new(Reason::K25, edges);
    /// let svg = Picture::obstruction(&certificate).render(Format::Svg, &Options::default())?;
    /// assert!(String::from_utf8_lossy(&svg.bytes).contains("K2,5"));
    /// # Ok::<(), outer_rac_render::Error>(())
    /// ```
    pub fn obstruction(certificate: &'a Certificate) -> Self {
        Self::of(Subject::Obstruction(certificate))
    }

    fn of(subject: Subject<'a>) -> Self {
        Self {
            subject,
            label: Box::new(|vertex| vertex.to_string()),
            label_count: None,
            report: None,
            style: None,
            blocks: false,
            engine: None,
            caption: None,
        }
    }

    /// Labels the vertices from a list, by index. Any text will do; an empty one means no label.
    pub fn labels(self, labels: &'a [impl AsRef<str>]) -> Self {
        Self {
            label_count: Some(labels.len()),
            ..self.labels_with(|vertex| labels[vertex as usize].as_ref().to_owned())
        }
    }

    /// Labels the vertices by a function, which may be called more than once for each.
    ///
    /// A drawing numbers its vertices from 0 without gaps, so a vertex is a graph's node of that
    /// position, which need not be the node of that index:
    ///
    /// ```
    /// use outer_rac_render::{Drawing, Format, Options, Picture};
    /// use petgraph::stable_graph::StableUnGraph;
    ///
    /// let mut graph = StableUnGraph::<(&str, [i32; 2]), ()>::default();
    /// let cities = [("Bodø", [4, 9]), ("Oslo", [3, 0]), ("Bergen", [0, 1])];
    /// let [gone, a, b] = cities.map(|city| graph.add_node(city));
    /// graph.add_edge(a, b, ());
    /// graph.remove_node(gone);
    ///
    /// let drawing = Drawing::from_graph(&graph, |node| graph[node].1)?;
    /// let nodes: Vec<_> = graph.node_indices().collect();
    /// let picture = Picture::new(&drawing).labels_with(|v| graph[nodes[v as usize]].0.into());
    /// let svg = picture.render(Format::Svg, &Options::default())?;
    /// assert!(String::from_utf8(svg.bytes)?.contains(">Bergen</text>"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn labels_with(self, label: impl Fn(u32) -> String + 'a) -> Self {
        Self {
            label: Box::new(label),
            label_count: None,
            ..self
        }
    }

    /// Shows the graph's directions, loops, colours, shapes and edge labels. The marks of faults
    /// and crossing blocks take precedence. Has no effect on an obstruction.
    pub fn style(self, style: &'a Style) -> Self {
        Self {
            style: Some(style),
            ..self
        }
    }

    /// Marks the faults of `report`, which must be this drawing's, and explains the first few in
    /// the caption. Has no effect on an obstruction.
    pub fn report(self, report: &'a Report) -> Self {
        Self {
            report: Some(report),
            ..self
        }
    }

    /// Colours and outlines the crossing blocks, and dashes one slope set of each. The drawing must
    /// be outer-RAC.
    pub fn blocks(self) -> Self {
        Self {
            blocks: true,
            ..self
        }
    }

    /// Names the engine that made the drawing in the file's metadata.
    pub fn engine(self, engine: &str) -> Self {
        Self {
            engine: Some(engine.into()),
            ..self
        }
    }

    /// Sets text under the picture in place of its own caption. An empty one means none.
    pub fn caption(self, caption: &str) -> Self {
        Self {
            caption: Some(caption.into()),
            ..self
        }
    }

    /// The picture as the content of a file.
    pub fn render(&self, format: Format, options: &Options) -> Result<Rendered, Error> {
        options.check()?;
        let (mut figure, title) = match self.subject {
            Subject::Drawing(drawing) => self.drawing_figure(drawing)?,
            Subject::Obstruction(certificate) => self.obstruction_figure(certificate)?,
        };
        if let Some(caption) = &self.caption {
            figure.caption = Vec::from_iter((!caption.trim().is_empty()).then(|| caption.clone()));
        }
        let name = |vertex| printable(&(self.label)(figure.original(vertex)));
        let mut warnings = Vec::new();
        let math = options.math && matches!(format, Format::Tikz | Format::Ipe);
        let scene = compose(&figure, &name, options, math, &mut warnings);
        let creator = match &self.engine {
            Some(engine) => format!("outer-rac, engine {}", one_line(engine)),
            None => "outer-rac".into(),
        };
        let document = Document {
            scene: &scene,
            figure: &figure,
            name: &name,
            title,
            creator,
            options,
        };
        let bytes = document.write(format, &mut warnings)?;
        Ok(Rendered { bytes, warnings })
    }

    fn drawing_figure(&self, drawing: &'a Drawing) -> Result<(Figure<'a>, String), Error> {
        self.require_labels(drawing.vertex_count())?;
        let (listed, structure) = self.crossings(drawing)?;
        let pieces = drawing.subdivided();
        let mut figure = Figure::of_drawing(drawing, &pieces);
        figure.add_crossings(&pieces, listed.on_pieces().crossings())?;
        if let Some(style) = self.style {
            figure.add_style(style)?;
        }
        if let Some(structure) = structure {
            figure.add_blocks(&structure);
        }
        if let Some(report) = self.report {
            figure.add_faults(report, &|vertex| self.mention(vertex))?;
        }
        let mut title = format!(
            "{}, {}, {}{}",
            counted(drawing.vertex_count(), "vertex", "vertices"),
            counted(drawing.edges().len(), "edge", "edges"),
            if listed.stopped_early() {
                "at least "
            } else {
                ""
            },
            counted(listed.crossing_count() as usize, "crossing", "crossings"),
        );
        if drawing.bend_count() > 0 {
            title += &format!(", {}", counted(drawing.bend_count(), "bend", "bends"));
        }
        Ok((figure, title))
    }

    /// A report that lists the crossings, and the structure if blocks are wanted.
    fn crossings(&self, drawing: &Drawing) -> Result<(Cow<'a, Report>, Option<Structure>), Error> {
        let listing = rac_verify::Options::default().list_crossings(MOST_CROSSINGS);
        if self.blocks {
            let (report, structure) = verify_with_structure(drawing, &listing);
            let structure = structure
                .map_err(|error| Error::Blocks(error.explain(&|vertex| self.mention(vertex))))?;
            return Ok((Cow::Owned(report), Some(structure)));
        }
        let given = self.report.filter(|report| {
            report.crossings().len() as u64 >= report.crossing_count().min(MOST_CROSSINGS as u64)
        });
        Ok((
            given.map_or_else(|| Cow::Owned(verify_with(drawing, &listing)), Cow::Borrowed),
            None,
        ))
    }

    fn obstruction_figure(&self, certificate: &Certificate) -> Result<(Figure<'a>, String), Error> {
        if self.blocks {
            return Err(Error::Blocks("an obstruction has none".into()));
        }
        let highest = certificate.edges.as_flattened().iter().max();
        self.require_labels(highest.map_or(0, |&vertex| vertex as usize + 1))?;
        Ok((
            Figure::of_obstruction(certificate, &|vertex| self.mention(vertex))?,
            format!("Why the graph has no {}", ruled_out(certificate.reason)),
        ))
    }

    fn mention(&self, vertex: u32) -> String {
        Some(one_line(&(self.label)(vertex)))
            .filter(|name| !name.trim().is_empty())
            .unwrap_or_else(|| vertex.to_string())
    }

    fn require_labels(&self, needed: usize) -> Result<(), Error> {
        match self.label_count {
            Some(count) if count < needed => Err(Error::MissingLabel(count as u32)),
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Picture<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Picture")
            .field("subject", &self.subject)
            .finish_non_exhaustive()
    }
}
