//! XML as a series of start tags, text and end tags, on top of `quick-xml`.
//!
//! No entity is expanded but XML's own five, and no DTD is fetched.

use std::borrow::Cow;

use quick_xml::{
    NsReader, XmlVersion,
    events::{BytesStart, Event},
    name::{QName, ResolveResult},
};

use crate::{
    ErrorKind, ReadError,
    advice::or_another_format,
    error::{Result, malformed, quoted, within},
    limits,
    read::entities,
};

pub(crate) enum Piece<'a> {
    Start(Tag<'a>),
    /// Text as it stands between tags, where line breaks may be mere indentation.
    Text(Cow<'a, str>),
    /// Text from a CDATA section or an entity.
    Literal(Cow<'a, str>),
    End,
}

pub(crate) struct Tag<'a> {
    tag: BytesStart<'a>,
    /// The length of the prefix in the name, with its colon.
    prefix: usize,
    pub at: usize,
    /// Whether the element is in GraphML's namespace, the root's, or none.
    pub is_native: bool,
}

impl Tag<'_> {
    pub fn name(&self) -> &str {
        &self.tag.name().into_inner()[self.prefix..]
    }

    /// The values of the attributes with these names.
    pub fn attributes<const N: usize>(
        &self,
        names: [&str; N],
    ) -> Result<[Option<Cow<'_, str>>; N]> {
        self.attributes_by(names, |key| key.0)
    }

    /// The same, whatever prefix each attribute has.
    pub fn local_attributes<const N: usize>(
        &self,
        names: [&str; N],
    ) -> Result<[Option<Cow<'_, str>>; N]> {
        self.attributes_by(names, |key| key.local_name().into_inner())
    }

    #[inline]
    fn attributes_by<const N: usize>(
        &self,
        names: [&str; N],
        name_of: impl Fn(QName<'_>) -> &str,
    ) -> Result<[Option<Cow<'_, str>>; N]> {
        let mut values = [const { None }; N];
        for attribute in self.tag.attributes() {
            let attribute = attribute.map_err(|error| broken(self.at, &error))?;
            let key = name_of(attribute.key);
            if let Some(which) = names.iter().position(|&name| name == key) {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                values[which] = Some(value.map_err(|error| broken(self.at, &error))?);
            }
        }
        Ok(values)
    }
}

pub(crate) struct Xml<'a> {
    reader: NsReader<&'a [u8]>,
    /// The offsets of the open elements.
    open: Vec<usize>,
    root_namespace: Option<String>,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = NsReader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            open: Vec::new(),
            root_namespace: None,
        }
    }

    pub fn next(&mut self) -> Result<Option<Piece<'a>>> {
        loop {
            let at = self.reader.buffer_position() as usize;
            let event = self
                .reader
                .read_event()
                .map_err(|error| broken(at, &error))?;
            return Ok(Some(match event {
                Event::Start(tag) => Piece::Start(self.start(tag, at)?),
                Event::End(_) => {
                    self.open.pop();
                    Piece::End
                }
                Event::Text(text) => Piece::Text(text.into_inner()),
                Event::CData(text) => Piece::Literal(text.into_inner()),
                Event::GeneralRef(name) => Piece::Literal(reference(&name, at)?),
                Event::DocType(content) if content.contains("<!ENTITY") => {
                    let message = "the XML declares entities, which are never expanded";
                    let remedy = "write their text out, and remove the declarations";
                    return Err(ReadError::new(ErrorKind::Limit, message, remedy).at(at));
                }
                Event::Eof => {
                    let remedy = "check that the file is whole";
                    let unclosed = |&at| Err(malformed(at, "this element never ends", remedy));
                    return self.open.last().map_or(Ok(None), unclosed);
                }
                _ => continue,
            }));
        }
    }

    fn start(&mut self, tag: BytesStart<'a>, at: usize) -> Result<Tag<'a>> {
        self.open.push(at);
        within(self.open.len(), limits::NESTING, "nested elements", at)?;
        let (namespace, local) = self.reader.resolver().resolve_element(tag.name());
        let prefix = tag.name().into_inner().len() - local.into_inner().len();
        let namespace = match namespace {
            ResolveResult::Bound(namespace) => namespace.into_inner(),
            ResolveResult::Unbound => "",
            ResolveResult::Unknown(_) => "undeclared",
        };
        let is_native = self.root_namespace.get_or_insert_with(|| namespace.into()) == namespace
            || namespace.is_empty()
            || namespace.starts_with("http://graphml.graphdrawing.org/");
        Ok(Tag {
            tag,
            prefix,
            at,
            is_native,
        })
    }
}

fn reference(name: &str, at: usize) -> Result<Cow<'static, str>> {
    let unknown = || {
        let message = format!("the entity {} is not known", quoted(name));
        malformed(at, message, "write the character itself, and & as &amp;")
    };
    Ok(entities::character(name)
        .ok_or_else(unknown)?
        .to_string()
        .into())
}

fn broken(at: usize, error: &dyn std::error::Error) -> ReadError {
    let cause: String = error
        .to_string()
        .chars()
        .filter(|c| !c.is_control())
        .take(160)
        .collect();
    let remedy = or_another_format("correct the XML");
    malformed(at, format!("the XML is not well formed ({cause})"), remedy)
}
