//! Character entities, as GML strings and Graphviz labels use them.

use std::{borrow::Cow, sync::LazyLock};

use foldhash::HashMap;

/// The names of HTML 4, and XML's `apos`. Those after `#code` stand for consecutive characters
/// from that one on.
const NAMES: &str = "#22 quot #26 amp apos #3c lt #3e gt \
    #a0 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
    plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest \
    Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
    Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
    Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc \
    euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave \
    uacute ucirc uuml yacute thorn yuml #152 OElig oelig #160 Scaron scaron #178 Yuml #192 fnof \
    #2c6 circ #2dc tilde #391 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu \
    Nu Xi Omicron Pi Rho #3a3 Sigma Tau Upsilon Phi Chi Psi Omega #3b1 alpha beta gamma delta \
    epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi \
    chi psi omega #3d1 thetasym upsih #3d6 piv #2002 ensp emsp #2009 thinsp #200c zwnj zwj lrm \
    rlm #2013 ndash mdash #2018 lsquo rsquo sbquo #201c ldquo rdquo bdquo #2020 dagger Dagger \
    bull #2026 hellip #2030 permil #2032 prime Prime #2039 lsaquo rsaquo #203e oline #2044 frasl \
    #20ac euro #2111 image #2118 weierp #211c real #2122 trade #2135 alefsym #2190 larr uarr rarr \
    darr harr #21b5 crarr #21d0 lArr uArr rArr dArr hArr #2200 forall #2202 part exist #2205 \
    empty #2207 nabla isin notin #220b ni #220f prod #2211 sum minus #2217 lowast #221a radic \
    #221d prop infin #2220 ang #2227 and or cap cup int #2234 there4 #223c sim #2245 cong #2248 \
    asymp #2260 ne equiv #2264 le ge #2282 sub sup nsub #2286 sube supe #2295 oplus #2297 otimes \
    #22a5 perp #22c5 sdot #2308 lceil rceil lfloor rfloor #2329 lang rang #25ca loz #2660 spades \
    #2663 clubs #2665 hearts diams";

static CHARACTERS: LazyLock<HashMap<&str, u32>> = LazyLock::new(|| {
    let runs = NAMES.split('#').filter_map(|run| run.split_once(' '));
    let runs = runs.filter_map(|(code, names)| Some((u32::from_str_radix(code, 16).ok()?, names)));
    runs.flat_map(|(first, names)| names.split_whitespace().zip(first..))
        .collect()
});

/// The character for what stands between `&` and `;`.
pub(crate) fn character(name: &str) -> Option<char> {
    char::from_u32(match name.as_bytes() {
        [b'#', b'x' | b'X', ..] => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', ..] => name[1..].parse().ok()?,
        _ => *CHARACTERS.get(name)?,
    })
}

/// Replaces the known entities; any other `&` stays as it is.
pub(crate) fn decode(text: &str) -> Cow<'_, str> {
    let Some(first) = text.bytes().position(|byte| byte == b'&') else {
        return text.into();
    };
    let mut decoded = text[..first].to_owned();
    for part in text[first + 1..].split('&') {
        let entity = part
            .split_once(';')
            .and_then(|(name, after)| Some((character(name)?, after)));
        let (first, after) = entity.unwrap_or(('&', part));
        decoded.push(first);
        decoded.push_str(after);
    }
    decoded.into()
}
