//! How two edges lie in a ring order.

/// An edge, as the places of its earlier and its later end.
pub(super) type Chord = (usize, usize);

pub(super) fn between(a: usize, b: usize) -> Chord {
    (a.min(b), a.max(b))
}

pub(super) fn cross(first: Chord, second: Chord) -> bool {
    leads(first, second) || leads(second, first)
}

/// Whether the two cross, and the first begins first.
pub(super) fn leads((a, c): Chord, (b, d): Chord) -> bool {
    a < b && b < c && c < d
}

/// A strict bound on the direction of the second less that of the first, if they share one end.
pub(super) fn bound_at_shared_end((a, c): Chord, (b, d): Chord) -> Option<i64> {
    match (a == b, c == d) {
        (true, false) => Some(if c < d { 4 } else { 0 }),
        (false, true) => Some(if a < b { 4 } else { 0 }),
        (false, false) if c == b || d == a => Some(2),
        _ => None,
    }
}

/// Whether `new` and two of `others` are a clash: one of the three crosses the other two, and so
/// makes them parallel, but those two meet or cross.
pub(super) fn clashes(new: Chord, others: &[Chord]) -> bool {
    let meet = |first, second| bound_at_shared_end(first, second).is_some();
    let mut crossed = others.iter().filter(|&&other| cross(new, other));
    crossed.any(|&crossed| {
        others.iter().any(|&third| match cross(new, third) {
            true => meet(crossed, third) || cross(crossed, third),
            false => meet(new, third) && cross(crossed, third),
        })
    })
}
