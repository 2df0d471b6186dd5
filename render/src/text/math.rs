//! Formulas between dollar signs, for TikZ and Ipe.
//!
//! Only the commands listed here get through, so a label can neither read a file nor redefine
//! anything, and needs no package.

/// Commands that set a symbol.
const SYMBOLS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota \
    kappa lambda mu nu xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega \
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega aleph ell hbar imath jmath wp Re Im \
    infty emptyset partial nabla forall exists neg lnot top bot angle triangle prime dagger ddagger \
    sharp flat sum prod int bigcup bigcap bigvee bigwedge langle rangle lfloor rfloor lceil rceil \
    vert Vert backslash colon vdots ddots sqrt";
/// Operators, relations and dots, which take twice the room.
const WIDE_SYMBOLS: &str = "pm mp times div cdot ast star circ bullet diamond cap cup sqcap sqcup \
    vee wedge land lor setminus oplus ominus otimes odot le leq ge geq ne neq ll gg equiv sim simeq \
    approx cong prec succ preceq succeq subset supset subseteq supseteq in notin ni mid parallel \
    perp propto models vdash dashv to gets mapsto leftarrow rightarrow leftrightarrow Leftarrow \
    Rightarrow Leftrightarrow uparrow downarrow iff dots ldots cdots quad";
/// Commands that set their own name.
const FUNCTIONS: &str =
    "arg cos deg det dim exp gcd inf ker lg lim ln log max min bmod sin sup tan";
/// Commands that take no room themselves.
const MODIFIERS: &str = "mathrm mathit mathbf mathsf mathtt mathcal textrm textit textbf textsf \
    texttt hat widehat tilde widetilde bar vec dot ddot check breve acute grave overline underline \
    frac not left right big Big";

/// A stretch of a label.
pub(super) enum Stretch<'a> {
    Text(&'a str),
    /// The source with its dollar signs, and text of about the same width.
    Formula(&'a str, String),
    /// What looks like a formula, but cannot be let through.
    Refused(&'a str),
}

/// A formula has no space just inside its dollar signs and no digit right after them, so that
/// prices stay text.
pub(super) fn stretches(mut text: &str) -> Vec<Stretch<'_>> {
    let (mut all, mut from) = (Vec::new(), 0);
    let dollar = |text: &str, from: usize| text[from..].find('$').map(|at| from + at);
    while let Some(open) = dollar(text, from)
        && let Some(close) = dollar(text, open + 1)
    {
        let (inside, after) = (&text[open + 1..close], &text[close + 1..]);
        if inside.is_empty() || inside != inside.trim() || after.starts_with(char::is_numeric) {
            from = close;
            continue;
        }
        let source = &text[open..=close];
        all.push(Stretch::Text(&text[..open]));
        all.push(match stand_in(inside) {
            Some(shown) => Stretch::Formula(source, shown),
            None => Stretch::Refused(source),
        });
        (text, from) = (after, 0);
    }
    all.push(Stretch::Text(text));
    all
}

fn stand_in(formula: &str) -> Option<String> {
    const LONGEST: usize = 200;
    if formula.len() > LONGEST || formula.contains("^^") {
        return None;
    }
    let (mut shown, mut rest) = (String::new(), formula);
    // For each open group: whether its last atom has a subscript, and a superscript.
    let mut groups = vec![[false; 2]];
    // Whether the next atom is the argument of `_` or `^`.
    let mut is_script = false;
    while let Some(c) = rest.chars().next().filter(char::is_ascii) {
        rest = &rest[1..];
        let scripts = groups.last_mut()?;
        match c {
            ' ' => continue,
            '_' | '^' | '}' if is_script => return None,
            '_' | '^' if std::mem::replace(&mut scripts[usize::from(c == '^')], true) => {
                return None;
            }
            '_' | '^' => {}
            '}' => _ = groups.pop(),
            _ if !is_script => *scripts = [false; 2],
            _ => {}
        }
        is_script = matches!(c, '_' | '^');
        match c {
            '{' => groups.push([false; 2]),
            '_' | '^' | '}' => {}
            '%' | '#' | '&' | '\n' => return None,
            '\\' => rest = command(rest, &mut shown)?,
            '+' | '-' | '=' | '<' | '>' => shown.push_str("xx"),
            _ => shown.push(c),
        }
    }
    (rest.is_empty() && groups.len() == 1 && !is_script).then_some(shown + ".")
}

/// Takes the name of a command off `source`.
fn command<'a>(source: &'a str, shown: &mut String) -> Option<&'a str> {
    let rest = source.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &source[..source.len() - rest.len()];
    let is_in = |list: &str| list.split(' ').any(|known| known == name);
    shown.push_str(match name {
        "" => {
            shown.push('x');
            return source.strip_prefix(['{', '}', ',', ';', '!', '|', ' ', '%', '#', '&', '_']);
        }
        _ if is_in(SYMBOLS) => "X",
        _ if is_in(WIDE_SYMBOLS) => "XX",
        _ if is_in(FUNCTIONS) => name,
        _ if is_in(MODIFIERS) && !rest.is_empty() => "",
        _ => return None,
    });
    Some(rest)
}
