//! Character entities, as GML strings and Graphviz labels use them.

use std::borrow::Cow;

/// HTML's names for U+00A0 to U+00FF, in order.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy \
    reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml \
    divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// HTML's names for U+03B1 to U+03C9, in order. The capitals lie 32 lower.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
    omicron pi rho sigmaf sigma tau upsilon phi chi psi omega";

/// The character for what stands between `&` and `;`.
pub(super) fn character(name: &str) -> Option<char> {
    let among = |names: &str, name: &str| {
        (0..)
            .zip(names.split(' '))
            .find(|n| n.1 == name)
            .map(|n| n.0)
    };
    char::from_u32(match name.as_bytes() {
        b"amp" => '&'.into(),
        b"lt" => '<'.into(),
        b"gt" => '>'.into(),
        b"quot" => '"'.into(),
        b"apos" => '\''.into(),
        [b'#', b'x' | b'X', ..] => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', ..] => name[1..].parse().ok()?,
        _ => match among(LATIN_1, name) {
            Some(place) => 0xa0 + place,
            None => {
                let capital = name.starts_with(char::is_uppercase);
                0x3b1 + among(GREEK, &name.to_ascii_lowercase())? - 32 * u32::from(capital)
            }
        },
    })
}

/// Replaces the known entities; any other `&` stays as it is.
pub(super) fn decode(text: &str) -> Cow<'_, str> {
    let Some((start, rest)) = text.split_once('&') else {
        return text.into();
    };
    let mut decoded = start.to_owned();
    for part in rest.split('&') {
        let entity = part
            .split_once(';')
            .and_then(|(name, after)| Some((character(name)?, after)));
        let (first, after) = entity.unwrap_or(('&', part));
        decoded.push(first);
        decoded.push_str(after);
    }
    decoded.into()
}
