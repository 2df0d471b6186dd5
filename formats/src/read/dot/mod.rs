pub(crate) fn starts_a_graph(_: &str) -> bool {
    false
}
