//! The simplest fraction in an interval that is known only through comparisons.

use std::cmp::Ordering;

/// The direction `[p, q]` with the least positive p and q that `locate` calls `Equal`.
///
/// `locate` says whether the slope q/p is below, in or above an open interval of positive slopes.
/// This walks down the Stern–Brocot tree in strides, with O(log(p + q)) calls.
pub(super) fn simplest_direction(locate: impl Fn([i128; 2]) -> Ordering) -> [i128; 2] {
    let (mut flat, mut steep) = ([1, 0], [0, 1]);
    loop {
        let mediant = step(flat, steep, 1);
        match locate(mediant) {
            Ordering::Equal => return mediant,
            Ordering::Less => flat = stride(mediant, steep, |d| locate(d).is_lt()),
            Ordering::Greater => steep = stride(mediant, flat, |d| locate(d).is_gt()),
        }
    }
}

fn step(from: [i128; 2], by: [i128; 2], times: i128) -> [i128; 2] {
    [from[0] + times * by[0], from[1] + times * by[1]]
}

/// The last of `from`, `from + by`, `from + 2·by`, … that is still `outside`.
fn stride(mut from: [i128; 2], by: [i128; 2], outside: impl Fn([i128; 2]) -> bool) -> [i128; 2] {
    let mut times = 1;
    while outside(step(from, by, times)) {
        from = step(from, by, times);
        times *= 2;
    }
    while times > 1 {
        times /= 2;
        if outside(step(from, by, times)) {
            from = step(from, by, times);
        }
    }
    from
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_search_by_size() {
        let directions = || (2..60i128).flat_map(|sum| (1..sum).map(move |p| [p, sum - p]));
        let below = |a: [i128; 2], b: [i128; 2]| a[1] * b[0] < b[1] * a[0];
        for low in directions().take(150) {
            for high in directions().take(150).filter(|&high| below(low, high)) {
                let locate = |d| match (below(low, d), below(d, high)) {
                    (false, _) => Ordering::Less,
                    (_, false) => Ordering::Greater,
                    _ => Ordering::Equal,
                };
                let expected = directions().find(|&d| locate(d).is_eq());
                assert_eq!(Some(simplest_direction(locate)), expected);
            }
        }
    }
}
