//! Installed fonts, for the characters that the embedded one lacks.

use std::{collections::BTreeSet, sync::LazyLock};

use fontdb::{Database, FaceInfo, Style, Weight};
use ttf_parser::Face;

use super::font::FACE;

/// Listed once, and only when some label needs it.
static INSTALLED: LazyLock<Database> = LazyLock::new(|| {
    let mut installed = Database::new();
    installed.load_system_fonts();
    installed
});

/// Offers installed fonts to `take`, best first, each with the characters that it is the first to
/// have. Returns the characters that no font has, the embedded one included.
pub(crate) fn cover(
    mut wanted: BTreeSet<char>,
    search: bool,
    mut take: impl FnMut(&FaceInfo, &Face, &[char]),
) -> BTreeSet<char> {
    wanted.retain(|&c| FACE.glyph_index(c).is_none());
    if wanted.is_empty() || !search {
        return wanted;
    }
    let mut faces: Vec<&FaceInfo> = INSTALLED.faces().collect();
    faces.sort_by_key(|info| {
        let name = &info.post_script_name;
        (
            info.style != Style::Normal,
            info.weight != Weight::NORMAL,
            info.monospaced,
            !name.contains("Sans"),
            name,
        )
    });
    for info in faces {
        INSTALLED.with_face_data(info.id, |data, index| {
            let Ok(face) = Face::parse(data, index) else {
                return;
            };
            let found: Vec<char> = wanted
                .extract_if(.., |&c| face.glyph_index(c).is_some())
                .collect();
            if !found.is_empty() {
                take(info, &face, &found);
            }
        });
        if wanted.is_empty() {
            break;
        }
    }
    wanted
}
