//! Lists in sentences.

/// `a, b and c`, or `None` for no items.
pub(crate) fn listed(items: &[String]) -> Option<String> {
    Some(match items.split_last()? {
        (last, []) => last.clone(),
        (last, others) => format!("{} and {last}", others.join(", ")),
    })
}
