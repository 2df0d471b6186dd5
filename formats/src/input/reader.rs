//! The entry points for reading.

use std::{borrow::Cow, fmt, io::Read, sync::Arc};

use super::{Batch, Source, decode, detect, encoding::overruled_declaration};
use crate::{
    Delimiter, ErrorKind, Format, Graph, ReadError, ReadOptions, Setting, Wording, advice::advice,
    read,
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
        if let Some(bytes) = &source.archive {
            return Self::workbook(bytes, options);
        }
        let by_extension = options.path.as_ref().and_then(Format::from_path);
        let head = source.head()?;
        // A file that is called a workbook but is text is told by its content.
        let named = options
            .format
            .or(by_extension)
            .filter(|f| !matches!(f, Format::Xlsx | Format::Ods));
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
        let (text, mut note) = decode(&bytes).map_err(|error| match error.kind() {
            ErrorKind::Unsupported => error.locate(&bytes, 1).without_excerpt(),
            _ => error.locate(&bytes, 1),
        })?;
        if matches!(text, Cow::Borrowed(_)) && !source.is_decoded() {
            note = overruled_declaration(&text);
        }
        if text.trim_start().is_empty() {
            return Err(empty());
        }
        let (text, first_line) = detect::unfenced(&text);
        let format = detect::document_format(text, named, options);
        let format = format.map_err(|error| error.locate(text.as_bytes(), first_line))?;
        require_positions(format, options)?;
        Ok(Self::of_graphs(
            format,
            read::parse(text, first_line, format, options, note),
            options,
        ))
    }

    fn workbook(bytes: &[u8], options: &ReadOptions) -> Result<Self, ReadError> {
        let sheet = read::workbook::open(bytes, options)?;
        require_positions(sheet.format, options)?;
        if sheet.text.is_empty() {
            return Err(empty());
        }
        let mut options = options.clone();
        if sheet.text.contains('\t') {
            options.delimiter = Some(Delimiter(b'\t'));
        }
        let shape = options
            .format
            .filter(|&format| detect::is_table(format) || format == Format::Sif);
        let graphs = read::parse(
            &sheet.text,
            1,
            shape.unwrap_or(Format::Tsv),
            &options,
            sheet.note,
        );
        Ok(Self::of_graphs(sheet.format, graphs, &options))
    }

    fn of_graphs(
        format: Format,
        graphs: Vec<Result<Graph, ReadError>>,
        options: &ReadOptions,
    ) -> Self {
        Self {
            format,
            source: None,
            json: None,
            current: Batch::of_graphs(graphs, options.wording),
            wording: options.wording,
        }
    }

    /// The format that is being read. A list or a matrix that only its values tell from an edge
    /// list counts as one.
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

fn empty() -> ReadError {
    let remedy = "give a graph, for example one edge a line such as \"a b\"";
    ReadError::new(ErrorKind::Malformed, "the input is empty", remedy)
}

fn require_positions(format: Format, options: &ReadOptions) -> Result<(), ReadError> {
    if !options.positions || format.holds_drawings() || format == Format::Gexf {
        return Ok(());
    }
    let message = format!("the input was taken as {format}, which has no positions");
    let remedy = advice![
        "give a drawing in JSON, DOT, GraphML, GML or GEXF; ",
        Setting::Format(None),
        " names the format"
    ];
    Err(ReadError::new(ErrorKind::Unsupported, message, remedy))
}
