//! Encodings, line endings, gzip and the choice of format.

use outer_rac_formats::{ErrorKind, Format, ReadOptions, Reader, read_graph};

use crate::support::*;

#[test]
fn resaved_copies_give_the_same_graph() {
    let (graph, _) = example();
    let writable = Format::ALL.iter().filter(|format| format.holds_graphs());
    let mut texts: Vec<String> = writable
        .map(|&format| written(format, &graph, None))
        .collect();
    texts.push("c é\np edge 3 1\ne 1 2\n".into());
    texts.push("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 2\n".into());
    for text in texts {
        let clean = read(&text);
        for (how, bytes) in resaved(&text) {
            let copy = read(bytes);
            assert_eq!(
                (sketch(&copy), shown(&copy)),
                (sketch(&clean), shown(&clean)),
                "{how}"
            );
        }
    }
}

#[test]
fn a_code_page_is_declared_chosen_or_noted() {
    let assumed = read(b"caf\xe9 \x80");
    assert_eq!(sketch(&assumed), "café-€");
    assert!(assumed.notes()[0].contains("--encoding"));
    let cyrillic = options(|o| o.encoding = "windows-1251".parse().ok());
    assert_eq!(sketch(&read_with(b"\xe0 \xe1", &cyrillic)), "а-б");
    let xml = b"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xb3'/></graph></graphml>";
    for (bytes, id) in [
        (&xml[..], "ł"),
        (b"graph { charset=\"big-5\"; \"\xa4\xa4\" }", "中"),
    ] {
        let graph = read(bytes);
        assert_eq!((sketch(&graph), graph.notes()), (id.into(), &[][..]));
    }
    let stale = read("graph { charset=latin1; é }");
    assert_eq!((sketch(&stale), stale.notes().len()), ("é".into(), 1));
}

#[test]
fn text_that_cannot_be_decoded_is_placed() {
    for (bytes, kind) in [
        (&b"\xc3\xa9 a\nb \xe9"[..], ErrorKind::Ambiguous),
        (b"\xef\xbb\xbfa b\nb \xe9 c", ErrorKind::Malformed),
        (b"\xff\xfea\0 \0b\0\n\0b\0\0\xd8a\0", ErrorKind::Malformed),
        (b"a b\nb \0", ErrorKind::Unsupported),
    ] {
        let error = read_graph(bytes, &ReadOptions::default()).unwrap_err();
        assert_eq!(
            (error.kind(), error.location().unwrap().line),
            (kind, 2),
            "{error}"
        );
    }
}

#[test]
fn the_option_outranks_the_extension_and_that_the_content() {
    let format = |text: &str, path: &str, named| {
        let options = options(|o| (o.path, o.format) = (Some(path.into()), named));
        Reader::new(text.as_bytes(), &options).unwrap().format()
    };
    assert_eq!(format("graph {}", "a.txt", None), Format::Dot);
    assert_eq!(format("graph {}", "a.csv", None), Format::Dot);
    assert_eq!(format("graph {}", "a.GML.GZ", None), Format::Gml);
    assert_eq!(format("graph {}", "a.gml", Some(Format::Csv)), Format::Csv);
}

#[test]
fn an_excerpt_is_short_printable_and_points_at_the_fault() {
    let padding = "é".repeat(500);
    let text = format!("graph {{ {padding} \"\u{1b}\" -> {padding} }}");
    let error = read_graph(text.as_bytes(), &ReadOptions::default()).unwrap_err();
    let at = error.location().unwrap();
    assert_eq!(at.column, 514);
    assert_eq!(at.excerpt.chars().nth(at.excerpt_column - 1), Some('-'));
    assert!(at.excerpt.len() < 140 && !at.excerpt.contains(char::is_control));
}
