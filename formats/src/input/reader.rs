//! The entry points for reading.

use std::{borrow::Cow, fmt, io::Read, sync::Arc};

use super::{Batch, Source, decode, detect, encoding::overruled_declaration};
use crate::{
    ErrorKind, Format, Graph, ReadError, ReadOptions, Setting, Wording, advice::advice, read,
};

/// The graphs of a file or pipe, in order.
///
/// graph6, sparse6 and JSON lines are streams: they are read as they arrive, in constant memory,
/// and a bad line spoils only itself. Other input is parsed whole, and its first error is its
/// last item.
///
/// ```
/// use outer_rac_formats::{ReadOptions, Reader};
///
/// let stream = "Bw\nC!\nC~\n";
/// let results: Vec<_> = Reader::new(stream.as_bytes(), &ReadOptions::default())?.collect();
/// assert_eq!(results[1].as_ref().unwrap_err().location().unwrap().line, 2);
/// assert_eq!(results[2].as_ref().unwrap().edges().len(), 6);
/// # Ok::<(), outer_rac_formats::ReadError>(())
/// ```
pub struct Reader<R> {
    format: Format,
    /// Present for a stream.
    source: Option<Source<R>>,
    json: Option<Arc<ReadOptions>>,
    current: Batch,
    wording: Wording,
}

impl<R: Read> Reader<R> {
    /// Starts to read. `input` needs no buffering, and may be gzipped.
    ///
    /// The format comes from the options, the extension of their `path` or else the content.
    pub fn new(input: R, options: &ReadOptions) -> Result<Self, ReadError> {
        Self::start(input, options).map_err(|error| error.worded(options.wording))
    }

    fn start(input: R, options: &ReadOptions) -> Result<Self, ReadError> {
        use Format::{Contest, Graph6, Json, Sparse6};
        let mut source = Source::new(input, options.encoding)?;
        let by_extension = options.path.as_ref().and_then(Format::from_path);
        let head = source.head()?;
        let named = options.format.or(by_extension);
        let named = named.or_else(|| detect::nauty_format(head));
        let (format, json) = match named {
            Some(format @ (Graph6 | Sparse6)) => (format, None),
            None | Some(Json | Contest) if detect::is_json_lines(head) => {
                (named.unwrap_or(Json), Some(Arc::new(options.clone())))
            }
            _ => return Self::document(source, named, options),
        };
        require_positions(format, options)?;
        Ok(Self {
            format,
            source: Some(source),
            json,
            current: Batch::default(),
            wording: options.wording,
        })
    }

    fn document(
        mut source: Source<R>,
        named: Option<Format>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let bytes = source.rest()?;
        let (text, mut note) = decode(&bytes).map_err(|error| error.locate(&bytes, 1))?;
        if matches!(text, Cow::Borrowed(_)) && !source.is_decoded() {
            note = overruled_declaration(&text);
        }
        if text.trim_start().is_empty() {
            return Err(empty());
        }
        let format = match named {
            Some(format) if options.format.is_some() || !is_table(format) => format,
            // Nearly any text passes for an edge list, so there the content outranks the extension.
            _ => match detect::document_format(&text).map_err(|e| e.locate(text.as_bytes(), 1))? {
                Format::EdgeList => named.unwrap_or(Format::EdgeList),
                format => format,
            },
        };
        require_positions(format, options)?;
        Ok(Self {
            format,
            source: None,
            json: None,
            current: Batch::of_graphs(
                read::parse(&text, 1, format, options, note),
                options.wording,
            ),
            wording: options.wording,
        })
    }

    /// The format that is being read.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Whether the input has one graph a line and is read as it arrives.
    pub fn is_stream(&self) -> bool {
        self.source.is_some()
    }

    /// The next graphs, to be decoded on any thread: all of a document's, or about 64 KB of a
    /// stream's. Returns as soon as one whole line has arrived. An error ends the input.
    pub fn next_batch(&mut self) -> Option<Result<Batch, ReadError>> {
        if self.current.has_more() {
            return Some(Ok(std::mem::take(&mut self.current)));
        }
        let lines = self.source.as_mut()?.lines().transpose()?;
        Some(match lines {
            Ok((text, first)) => Ok(Batch::of_lines(
                text,
                first,
                self.json.clone(),
                self.wording,
            )),
            Err(error) => Err(error.worded(self.wording)),
        })
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Graph, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut graph = Graph::default();
        loop {
            if let Some(result) = self.current.read_into(&mut graph) {
                return Some(result.map(|()| graph));
            }
            match self.next_batch()? {
                Ok(batch) => self.current = batch,
                Err(error) => return Some(Err(error)),
            }
        }
    }
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Reader");
        fields.field("format", &self.format).finish_non_exhaustive()
    }
}

/// Reads input that holds exactly one graph.
pub fn read_graph(input: impl Read, options: &ReadOptions) -> Result<Graph, ReadError> {
    let mut reader = Reader::new(input, options)?;
    let graph = reader.next().ok_or_else(empty)??;
    let Some(second) = reader.next().transpose()? else {
        return Ok(graph);
    };
    let message = format!("a second graph starts on line {}", second.line());
    let remedy = "give a file with one graph";
    Err(ReadError::new(ErrorKind::Ambiguous, message, remedy))
}

fn is_table(format: Format) -> bool {
    matches!(format, Format::EdgeList | Format::Csv | Format::Tsv)
}

fn empty() -> ReadError {
    let remedy = "give a graph, for example one edge a line such as \"a b\"";
    ReadError::new(ErrorKind::Malformed, "the input is empty", remedy)
}

fn require_positions(format: Format, options: &ReadOptions) -> Result<(), ReadError> {
    if !options.positions || format.holds_drawings() {
        return Ok(());
    }
    let message = format!("the input was taken as {format}, which has no positions");
    let remedy = advice![
        "give a drawing in JSON, DOT, GraphML or GML; ",
        Setting::Format(None),
        " names the format"
    ];
    Err(ReadError::new(ErrorKind::Unsupported, message, remedy))
}
