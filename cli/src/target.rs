//! Output formats: which one is meant, and the bytes of a drawing in it.

use std::{fmt, path::Path};

use formats::Graph;
use rac_verify::Drawing;
use render::Picture;

use crate::{console::Console, problem::Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Picture(render::Format),
    Data(formats::Format),
}

impl Target {
    pub const SVG: Self = Self::Picture(render::Format::Svg);
    pub const JSON: Self = Self::Data(formats::Format::Json);

    /// The format that `--to` names, or else the extension of `-o`.
    pub fn named(to: Option<Self>, output: Option<&Path>) -> Result<Option<Self>, Problem> {
        let Some((path, extension)) = output.and_then(|path| Some((path, extension(path)?))) else {
            return Ok(to);
        };
        if extension == "gz" || extension == "svgz" || extension == "graphmlz" {
            let problem = Problem::bad_input("output is not compressed").at(path.display());
            return Err(problem.remedy("leave out -o, and pipe the output through gzip"));
        }
        let picture = render::Format::from_name(&extension).map(Self::Picture);
        let data = formats::Format::from_name(&extension).map(Self::Data);
        Ok(to.or(picture).or(data))
    }

    /// The same, or else `self`, with a warning if the extension promises something else.
    pub fn unless_named(
        self,
        to: Option<Self>,
        output: Option<&Path>,
        console: &Console,
    ) -> Result<Self, Problem> {
        let named = Self::named(to, output)?;
        if let (None, Some(extension)) = (named, output.and_then(extension))
            && !(extension == "txt" && self == Self::Data(formats::Format::EdgeList))
        {
            console.warn(format_args!(
                "the extension .{extension} names no format, so the file gets {self}; --to chooses another"
            ));
        }
        Ok(named.unwrap_or(self))
    }

    pub fn is_binary(self) -> bool {
        matches!(self, Self::Picture(format) if format.is_binary())
    }

    pub fn is_picture(self) -> bool {
        matches!(self, Self::Picture(_))
    }

    pub fn holds_drawings(self) -> bool {
        !matches!(self, Self::Data(format) if !format.holds_drawings())
    }
}

fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_string_lossy().to_ascii_lowercase())
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Picture(format) => format.fmt(f),
            Self::Data(format) => format.fmt(f),
        }
    }
}

/// A file's content, and what the user should know about it.
pub struct Document {
    pub bytes: Vec<u8>,
    pub warnings: Vec<String>,
}

impl Document {
    fn new(bytes: Vec<u8>, warnings: &[impl ToString]) -> Self {
        let warnings = warnings.iter().map(ToString::to_string).collect();
        Self { bytes, warnings }
    }

    /// `graph` without positions.
    pub fn of_graph(graph: &Graph, format: formats::Format) -> Result<Self, Problem> {
        let mut bytes = Vec::new();
        let warnings = formats::write_graph(&mut bytes, format, graph);
        Ok(Self::new(bytes, &warnings.map_err(Problem::bad_input)?))
    }
}

/// How pictures look.
pub struct Look {
    pub options: render::Options,
    pub blocks: bool,
}

impl Look {
    /// `drawing` in any format that holds one, with the names of `graph`.
    pub fn drawing(
        &self,
        target: Target,
        graph: &Graph,
        drawing: &Drawing,
        engine: &str,
    ) -> Result<Document, Problem> {
        match target {
            Target::Picture(format) => {
                let picture = Picture::new(drawing).engine(engine);
                let picture = if self.blocks {
                    picture.blocks()
                } else {
                    picture
                };
                self.render(picture, format, graph)
            }
            Target::Data(format) => {
                let mut bytes = Vec::new();
                let warnings = formats::write_drawing(&mut bytes, format, graph, drawing, engine);
                Ok(Document::new(bytes, &warnings.map_err(Problem::bad_input)?))
            }
        }
    }

    /// `picture` with the labels of `graph`.
    pub fn render<'a>(
        &self,
        picture: Picture<'a>,
        format: render::Format,
        graph: &'a Graph,
    ) -> Result<Document, Problem> {
        let picture = picture.labels_with(|v| graph.display_name(v).into_owned());
        let rendered = picture.render(format, &self.options);
        let rendered = rendered.map_err(Problem::bad_input)?;
        Ok(Document::new(rendered.bytes, &rendered.warnings))
    }
}
