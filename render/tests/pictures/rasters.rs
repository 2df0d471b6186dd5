//! PNG and PDF.

use std::{fs, io::Cursor};

use outer_rac_render::{Error, Format, Labels, Options, Picture, Theme, Warning};
use rac_verify::Drawing;

use crate::{
    samples::{AWKWARD, bent_k5, k4_chain, kite, motley, options, ring, with},
    svg::Svg,
    tools::{pdf_text, run, scratch},
};

/// Width and height, and the pixels as RGBA.
fn decoded(picture: &Picture, options: &Options) -> ([u32; 2], Vec<[u8; 4]>) {
    let bytes = picture.render(Format::Png, options).unwrap().bytes;
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    ([frame.width, frame.height], pixels.as_chunks().0.to_vec())
}

#[test]
fn latin_labels_show_without_installed_fonts() {
    let drawing = Drawing::new([[0, 0]], vec![]).unwrap();
    let ink = |label: &str, labels| {
        let (_, pixels) = decoded(
            &Picture::new(&drawing).labels(&[label]),
            &with(|o| o.labels = labels),
        );
        pixels.iter().filter(|pixel| pixel[0] < 128).count()
    };
    let dot = ink("Zürich", Labels::None);
    assert!(ink("Zürich", Labels::Auto) > dot + 200);
    // Boxes for missing glyphs would all weigh the same.
    assert!(ink("ŴŴŴ", Labels::Auto) - dot > 2 * (ink("ìíî", Labels::Auto) - dot));
}

#[test]
fn missing_glyphs_are_reported() {
    let drawing = k4_chain(1);
    let picture = Picture::new(&drawing).labels(&["Łódź", "αβ Жук", "東京", "京\u{7}"]);
    for format in [Format::Png, Format::Pdf] {
        assert_eq!(
            picture.render(format, &options()).unwrap().warnings,
            [Warning::MissingGlyphs(vec!['京', '東'])]
        );
    }
}

#[test]
fn size_and_background_are_as_asked() {
    let drawing = kite();
    let picture = Picture::new(&drawing);
    assert_eq!(
        f64::from(decoded(&picture, &options()).0[0]),
        2.0 * Svg::of(&picture).root("width")[0]
    );
    let (size, pixels) = decoded(
        &picture,
        &with(|o| (o.size, o.theme) = (Some(501), Theme::Dark)),
    );
    assert_eq!(size[0], 501);
    assert!(pixels[0][0] < 40 && pixels.iter().all(|pixel| pixel[3] == 255));
    assert_eq!(
        decoded(&picture, &with(|o| o.transparent = true)).1[0][3],
        0
    );
}

#[test]
fn oversized_pictures_are_refused() {
    for format in [Format::Png, Format::Pdf] {
        for size in [20_000, u32::MAX] {
            let result = Picture::new(&kite()).render(format, &with(|o| o.size = Some(size)));
            assert!(
                matches!(
                    result,
                    Err(Error::TooLarge {
                        largest: 10_000..20_000,
                        ..
                    })
                ),
                "{format}"
            );
        }
    }
}

#[test]
fn every_format_names_the_engine_and_is_reproducible() {
    let drawing = kite();
    for &format in Format::ALL {
        let render = || {
            Picture::new(&drawing)
                .engine("tidy")
                .render(format, &options())
                .unwrap()
                .bytes
        };
        assert!(
            String::from_utf8_lossy(&render()).contains("outer-rac, engine tidy"),
            "{format}"
        );
        assert_eq!(render(), render(), "{format}");
    }
}

#[test]
#[ignore = "needs poppler-utils and a Japanese font, such as fonts-droid-fallback"]
fn pdf_holds_its_labels_as_text() {
    let (folder, drawing) = (scratch("pdf"), ring());
    let rendered = Picture::new(&drawing)
        .labels(&AWKWARD)
        .render(Format::Pdf, &Options::default())
        .unwrap();
    fs::write(folder.join("awkward.pdf"), rendered.bytes).unwrap();
    let text = pdf_text(&folder, "awkward.pdf");
    for label in AWKWARD[..5].iter().chain(&AWKWARD[6..13]) {
        assert!(text.contains(label), "{label} is not in {text}");
    }
    assert!(run(&folder, "pdffonts awkward.pdf").contains("+Roboto"));
    // No font has the private-use character, and some font has the Japanese.
    assert!(
        matches!(&rendered.warnings[..], [Warning::MissingGlyphs(all)] if !all.contains(&'東'))
    );
}

#[test]
#[ignore = "needs poppler-utils and a Hebrew font, such as fonts-dejavu-core"]
fn pdf_and_png_show_the_same() {
    let (folder, drawing, style) = (scratch("same"), bent_k5(), motley());
    let picture = Picture::new(&drawing).style(&style);
    let mut options = Options::default();
    options.size = Some(900);
    let pdf = picture.render(Format::Pdf, &options).unwrap();
    assert_eq!(pdf.warnings, []);
    fs::write(folder.join("k5.pdf"), pdf.bytes).unwrap();
    // From left to right, the mark that ends a Hebrew label comes first.
    assert!(
        pdf_text(&folder, "k5.pdf")
            .replace(['\u{202B}', '\u{202C}'], "")
            .contains("!שלום")
    );

    let ([width, height], ours) = decoded(&picture, &options);
    run(
        &folder,
        &format!("pdftoppm -r 96 -W {width} -H {height} -singlefile k5.pdf k5"),
    );
    let file = fs::read(folder.join("k5.ppm")).unwrap();
    let theirs = file[file.len() - 3 * ours.len()..].as_chunks::<3>().0;
    let inked = ours.iter().filter(|pixel| pixel[1] < 200).count();
    let differing = ours
        .iter()
        .zip(theirs)
        .filter(|(a, b)| a[1].abs_diff(b[1]) > 140)
        .count();
    assert!(
        inked > 5_000 && differing < inked / 20,
        "{differing} of {inked}"
    );
}
