//! Certificates as `outer-rac classify --json` saves them: a reason, edges by id, and any cases.

use std::{
    io::{self, Read, Write},
    sync::Arc,
};

use rac_verify::{Case, Certificate, Reason};

use crate::{
    ErrorKind, Graph, ReadError,
    error::{malformed, quoted},
    input::{Source, decode, is_json_lines},
    model::Interner,
    read::json::{Name, Scanner},
    write_json_id,
};

/// A certificate that names its vertices, and is not yet tied to a graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SavedCertificate {
    /// What the edges are said to form.
    pub reason: Reason,
    /// The edges, as pairs of ids.
    pub edges: Vec<[String; 2]>,
    /// The case analysis, if there is one.
    pub cases: Option<Arc<[Case]>>,
}

impl SavedCertificate {
    /// The same claim about the vertices of `graph`, for `rac_verify` to check. Fails only if
    /// the graph lacks one of the ids.
    pub fn resolve(&self, graph: &Graph) -> Result<Certificate, ReadError> {
        let (mut ids, mut digits) = (Interner::new(graph.vertex_count()), itoa::Buffer::new());
        for vertex in graph.vertices() {
            ids.intern(graph.id_in(vertex, &mut digits));
        }
        let find = |id: &str| {
            ids.find(id).ok_or_else(|| {
                let message = format!("the certificate names {}, which is no vertex", quoted(id));
                let remedy = "give the graph that the certificate was made for";
                ReadError::new(ErrorKind::Malformed, message, remedy)
            })
        };
        let edges = self.edges.iter().map(|[a, b]| Ok([find(a)?, find(b)?]));
        let edges = edges.collect::<Result<_, ReadError>>()?;
        let mut certificate = Certificate::new(self.reason, edges);
        certificate.cases.clone_from(&self.cases);
        Ok(certificate)
    }
}

/// Writes `"reason":"k25","certificate":{"edges":[["a","b"]]}`, as fields of the caller's object.
/// A case analysis follows the edges as `"cases"`.
///
/// # Panics
/// If the certificate has a vertex that `graph` lacks.
pub fn write_certificate(
    out: &mut impl Write,
    graph: &Graph,
    certificate: &Certificate,
) -> io::Result<()> {
    out.write_all(b"\"reason\":\"")?;
    out.write_all(certificate.reason.name().as_bytes())?;
    out.write_all(b"\",\"certificate\":{\"edges\":[")?;
    for (index, &[a, b]) in certificate.edges.iter().enumerate() {
        out.write_all(if index == 0 { b"[" } else { b",[" })?;
        write_json_id(out, graph, a)?;
        out.write_all(b",")?;
        write_json_id(out, graph, b)?;
        out.write_all(b"]")?;
    }
    if let Some(cases) = &certificate.cases {
        out.write_all(b"],\"cases\":[")?;
        for (index, case) in cases.iter().enumerate() {
            out.write_all(if index == 0 { b"{" } else { b",{" })?;
            write_case(out, case)?;
        }
    }
    out.write_all(b"]}")
}

fn write_case(out: &mut impl Write, case: &Case) -> io::Result<()> {
    write_numbers(out, b"\"ring\":[", case.ring())?;
    match case {
        Case::Cycle { edges, .. } => write_numbers(out, b"],\"cycle\":[", edges)?,
        Case::Insertion { vertex, gaps, .. } => {
            write_numbers(out, b"],\"insert\":", &[*vertex])?;
            write_numbers(out, b",\"gaps\":[", gaps)?;
        }
        Case::Barrier { ends, side, .. } => {
            write_numbers(out, b"],\"path\":[", ends)?;
            write_numbers(out, b"],\"side\":[", side)?;
        }
    }
    out.write_all(b"]}")
}

fn write_numbers(out: &mut impl Write, opening: &[u8], numbers: &[u32]) -> io::Result<()> {
    out.write_all(opening)?;
    let mut digits = itoa::Buffer::new();
    for (index, &number) in numbers.iter().enumerate() {
        match (index, number) {
            // Sweeps write hundreds of millions of these.
            (1.., ..=9) => out.write_all(&[b',', b'0' + number as u8])?,
            _ => {
                out.write_all(if index == 0 { b"" } else { b"," })?;
                out.write_all(digits.format(number).as_bytes())?;
            }
        }
    }
    Ok(())
}

type Saved = Result<Option<SavedCertificate>, ReadError>;

/// Reads saved verdicts as they arrive: a certificate for each `no`, and `None` for any other.
pub fn read_certificates<R: Read>(
    input: R,
) -> Result<impl Iterator<Item = Result<Option<SavedCertificate>, ReadError>>, ReadError> {
    let mut source = Source::new(input, None)?;
    let whole = match is_json_lines(source.head()?) {
        true => Vec::new(),
        false => verdicts(&source.rest()?, 1),
    };
    let batches = std::iter::from_fn(move || source.lines().transpose());
    Ok(whole.into_iter().chain(batches.flat_map(|batch| {
        match batch {
            Ok((text, first)) => (text.split(|&byte| byte == b'\n').zip(first..))
                .flat_map(|(line, number)| verdicts(line, number))
                .collect(),
            Err(error) => vec![Err(error)],
        }
    })))
}

/// The verdicts in `bytes`, up to and including the first error.
fn verdicts(bytes: &[u8], first_line: u64) -> Vec<Saved> {
    let text = match decode(bytes) {
        Ok((text, _)) => text,
        Err(error) => return vec![Err(error.locate(bytes, first_line))],
    };
    let (mut scanner, mut all) = (Scanner::new(&text), Vec::new());
    while scanner.peek().is_some() && all.last().is_none_or(Saved::is_ok) {
        all.push(verdict(&mut scanner).map_err(|error| error.locate(text.as_bytes(), first_line)));
    }
    all
}

fn verdict(scanner: &mut Scanner<'_>) -> Saved {
    let start = scanner.offset();
    let (mut verdict, mut reason, mut edges, mut cases) = (None, None, None, None);
    scanner.object(|scanner, key| {
        match (key, scanner.peek()) {
            ("verdict", _) => verdict = Some(scanner.scalar()?),
            ("reason", Some(b'"')) => reason = Some((scanner.offset(), scanner.scalar()?)),
            ("certificate", Some(b'{')) => scanner.object(|scanner, key| match key {
                "edges" => named_edges(scanner).map(|list| edges = Some(list)),
                "cases" => list(scanner, case).map(|list| cases = Some(list.into())),
                _ => scanner.skip().map(drop),
            })?,
            _ => drop(scanner.skip()?),
        }
        Ok(())
    })?;
    let remedy = "give a verdict that was saved as JSON";
    match (verdict.as_deref(), reason, edges) {
        (Some("yes" | "unknown"), _, None) => Ok(None),
        (Some("no") | None, Some((at, name)), Some(edges)) => {
            let unknown = || malformed(at, format!("{} is no known reason", quoted(&name)), remedy);
            let reason = Reason::from_name(&name).ok_or_else(unknown)?;
            Ok(Some(SavedCertificate {
                reason,
                edges,
                cases,
            }))
        }
        _ => {
            let message = "expected the verdict \"no\" with a \"reason\" and a \"certificate\"";
            Err(malformed(start, message, remedy))
        }
    }
}

fn named_edges(scanner: &mut Scanner<'_>) -> Result<Vec<[String; 2]>, ReadError> {
    let mut edges = Vec::new();
    scanner.array(|scanner| {
        let (at, mut ends) = (scanner.offset(), Vec::new());
        scanner.array(|scanner| Name::read(scanner).map(|id| ends.push(id.text.into_owned())))?;
        let unpaired = |_| {
            malformed(
                at,
                "this edge does not have two ends",
                "write [\"a\",\"b\"]",
            )
        };
        edges.push(ends.try_into().map_err(unpaired)?);
        Ok(())
    })?;
    Ok(edges)
}

fn list<T>(
    scanner: &mut Scanner<'_>,
    item: fn(&mut Scanner<'_>) -> Result<T, ReadError>,
) -> Result<Vec<T>, ReadError> {
    let mut items = Vec::new();
    scanner.array(|scanner| item(scanner).map(|item| items.push(item)))?;
    Ok(items)
}

fn index(scanner: &mut Scanner<'_>) -> Result<u32, ReadError> {
    let at = scanner.offset();
    let not_an_index = |_| malformed(at, "expected an index", "write a whole number from 0");
    scanner.raw()?.parse().map_err(not_an_index)
}

fn case(scanner: &mut Scanner<'_>) -> Result<Case, ReadError> {
    const LISTS: [&str; 5] = ["ring", "cycle", "gaps", "path", "side"];
    let at = scanner.offset();
    let (mut lists, mut insert) = ([const { None }; LISTS.len()], None);
    scanner.object(
        |scanner, key| match LISTS.iter().position(|&name| name == key) {
            Some(which) => list(scanner, index).map(|list| lists[which] = Some(list)),
            None if key == "insert" => index(scanner).map(|vertex| insert = Some(vertex)),
            None => scanner.skip().map(drop),
        },
    )?;
    match (lists, insert) {
        ([Some(ring), Some(edges), None, None, None], None) => Ok(Case::Cycle { ring, edges }),
        ([Some(ring), None, Some(gaps), None, None], Some(vertex)) => {
            Ok(Case::Insertion { ring, vertex, gaps })
        }
        ([Some(ring), None, None, Some(path), Some(side)], None) if path.len() == 2 => {
            let ends = [path[0], path[1]];
            Ok(Case::Barrier { ring, ends, side })
        }
        _ => Err(malformed(
            at,
            "this case is no cycle, insertion or barrier",
            "beside \"ring\", give it \"cycle\", or \"insert\" and \"gaps\", or a \"path\" of two \
             ends and \"side\"",
        )),
    }
}
