//! xlsx and ods, and binary files that cannot be read.

use std::io::{Cursor, Write};

use outer_rac_formats::{ErrorKind, ReadError, read_graph};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use crate::support::*;

pub type Parts = Vec<(String, String)>;

pub fn zipped(parts: &[(String, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        let is_long = content.as_ref().len() > 2000;
        let method = if is_long {
            CompressionMethod::Deflated
        } else {
            CompressionMethod::Stored
        };
        zip.start_file(
            name,
            SimpleFileOptions::default().compression_method(method),
        )
        .unwrap();
        zip.write_all(content.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook with these shared strings, and sheets of these names and rows.
fn xlsx(strings: &str, sheets: &[(&str, &str)]) -> Parts {
    let mut parts = vec![("xl/strings.xml".into(), format!("<sst>{strings}</sst>"))];
    let mut links =
        String::from("<Relationship Id='s' Type='x/sharedStrings' Target='/xl/strings.xml'/>");
    let mut listed = String::new();
    for (i, (name, rows)) in sheets.iter().enumerate() {
        links += &format!("<Relationship Id='r{i}' Type='x/worksheet' Target='{i}.xml'/>");
        listed += &format!("<sheet name='{name}' r:id='r{i}'/>");
        parts.push((
            format!("xl/{i}.xml"),
            format!("<worksheet>{rows}</worksheet>"),
        ));
    }
    parts.push((
        "xl/_rels/workbook.xml.rels".into(),
        format!("<all>{links}</all>"),
    ));
    parts.push((
        "xl/workbook.xml".into(),
        format!("<workbook xmlns:r='r'>{listed}</workbook>"),
    ));
    parts
}

fn rows(table: &str) -> String {
    let cell = |text| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
    let row = |line: &str| {
        format!(
            "<row>{}</row>",
            line.split('|')
                .map(|t| cell(t.to_owned()))
                .collect::<String>()
        )
    };
    table.lines().map(row).collect()
}

fn ods(rows: &str) -> Parts {
    let content = format!("<doc xmlns:t='t'><t:table t:name='One'>{rows}</t:table></doc>");
    let media_type = "application/vnd.oasis.opendocument.spreadsheet";
    vec![
        ("mimetype".into(), media_type.into()),
        ("content.xml".into(), content),
    ]
}

pub fn samples() -> [Parts; 2] {
    let strings =
        "<si><r><t>Ul</t></r><r><t>m</t></r><rPh><t>x</t></rPh></si><si><t>a,_x0042_</t></si>";
    let cells = "<row r='3'><c r='C3' t='s'><v>0</v></c><c r='D3'><f>1+6</f><v>7</v></c></row>\
                 <row><c r='C4'><v>7.0</v></c><c t='s'><v>1</v></c><c r='F4' s='1'/></row>";
    let table = "<t:table-row><t:table-cell t:number-columns-repeated='2'/>\
        <t:table-cell><annotation><p>x</p></annotation><p>Ul<span>m</span></p></t:table-cell>\
        <t:table-cell t:value='7'><p>7,00</p></t:table-cell></t:table-row>\
        <t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='2'/>\
        <t:table-cell><p>7</p></t:table-cell><t:table-cell><p>a,B</p></t:table-cell></t:table-row>\
        <t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";
    [xlsx(strings, &[("Empty", ""), ("One", cells)]), ods(table)]
}

fn error(bytes: &[u8]) -> ReadError {
    read_graph(bytes, &options(|_| ())).unwrap_err()
}

#[test]
fn cells_are_read_wherever_and_however_they_are_stored() {
    for parts in samples() {
        assert_eq!(sketch(&read(zipped(&parts))), "Ulm-7 7-a,B");
        assert_eq!(sketch(&read(gzip(&zipped(&parts)))), "Ulm-7 7-a,B");
    }
}

#[test]
fn a_sheet_is_judged_as_any_table_is() {
    for table in [
        "My roads\n\nTo|km|From\nb|1|a\nc|2|b",
        "|a|b|c\na||1|\nb|1||1\nc||1|",
        "a,b\nb,c",
        "a|b\nb|c\nc",
    ] {
        assert_eq!(
            sketch(&read(zipped(&xlsx("", &[("S", &rows(table))])))),
            "a-b b-c"
        );
    }
    let gap = error(&zipped(&xlsx("", &[("S", &rows("from|to\na|b\n\nc|"))])));
    assert_eq!(gap.location().unwrap().line, 4);
}

#[test]
fn one_of_several_sheets_is_chosen_by_evidence_or_by_the_caller() {
    let [nodes, edges, other] = ["Id|Label\n1|x", "Source|Target\na|b", "c|d"].map(rows);
    let graph = read(zipped(&xlsx("", &[("N", &nodes), ("E", &edges)])));
    assert!(sketch(&graph) == "a-b" && graph.notes()[0].contains("\"E\""));

    let book = zipped(&xlsx("", &[("N", &nodes), ("My sheet", &other)]));
    assert!(error(&book).remedy().contains("--sheet My sheet"));
    for sheet in ["my sheet", "2"] {
        assert_eq!(
            sketch(&read_with(
                &book,
                &options(|o| o.sheet = Some(sheet.into()))
            )),
            "c-d"
        );
    }
}

#[test]
fn a_small_workbook_cannot_fill_the_memory() {
    let long = "x".repeat(1 << 20);
    let repeated = format!(
        "<t:table-row t:number-rows-repeated='4000000000'><t:table-cell><p>{long}</p></t:table-cell></t:table-row>"
    );
    let shared = "<row><c t='s'><v>0</v></c></row>".repeat(100);
    for parts in [
        ods(&repeated),
        ods("<t:table-row><t:table-cell><p><s t:c='4000000000'/></p></t:table-cell></t:table-row>"),
        ods(&"<a>".repeat(2000)),
        xlsx(&format!("<si><t>{long}</t></si>"), &[("S", &shared)]),
        xlsx("", &[("S", "<row r='99999999999'><c><v>1</v></c></row>")]),
    ] {
        assert_eq!(error(&zipped(&parts)).kind(), ErrorKind::Limit);
    }
}

#[test]
fn a_binary_file_is_named_and_never_echoed() {
    let archive = zipped(&[("g.csv".into(), "a,b")]);
    for (bytes, words) in [
        (&b"%PDF-1.7\n1 0 obj\n"[..], "PDF"),
        (b"\x89PNG\r\n\x1a\n", "PNG"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "xls"),
        (b"\xfd7zXZ\0", "xz"),
        (b"PAR1\x15\x04", "Parquet"),
        (b"\x93NUMPY\x01\0", "NumPy"),
        (b"secret\x01\xfe \x02", "binary"),
        (b"secret\0", "binary"),
        (&archive, "zip archive"),
        (&archive[..40], "cut short"),
    ] {
        let error = error(bytes);
        assert!(error.message().contains(words), "{error}");
        assert!(error.location().is_none_or(|at| at.excerpt.is_empty()));
    }
    assert_eq!(sketch(&read("PAR1 PK\n")), "PAR1-PK");
}
