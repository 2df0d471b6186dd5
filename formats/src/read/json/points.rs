//! Positions and bends.

use super::Scanner;
use crate::{
    error::{Result, malformed},
    model::Exact,
};

/// Reads an array of points.
pub(super) fn bends(mut list: Scanner<'_>) -> Result<Vec<[Exact; 2]>> {
    let mut bends = Vec::new();
    list.array(|scanner| {
        let at = scanner.offset();
        let lacking = || malformed(at, "this bend has no position", "give it \"x\" and \"y\"");
        bends.push(nested_point(scanner.skip()?)?.ok_or_else(lacking)?);
        Ok(())
    })?;
    Ok(bends)
}

/// Reads `{"x": 1, "y": 2}` or `[1, 2]`.
pub(super) fn nested_point(mut scanner: Scanner<'_>) -> Result<Option<[Exact; 2]>> {
    let mut point = [None, None];
    let mut read = |scanner: &mut Scanner<'_>, axis: usize| {
        let at = scanner.offset();
        let Some(coordinate) = point.get_mut(axis) else {
            let message = "this position has more than two coordinates";
            return Err(malformed(at, message, "give x and y only"));
        };
        *coordinate = Some(Exact::parse(&scanner.scalar()?, at)?);
        Ok(())
    };
    let mut axes = 0..;
    match scanner.peek() {
        Some(b'[') => scanner.array(|scanner| read(scanner, axes.next().unwrap_or(0)))?,
        Some(b'{') => scanner.object(|scanner, key| match key {
            "x" | "y" => read(scanner, usize::from(key == "y")),
            _ => scanner.skip().map(drop),
        })?,
        _ => {}
    }
    let [x, y] = point;
    Ok(x.zip(y).map(Into::into))
}
