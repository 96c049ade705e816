//! Headings other than a parameter's own names: its declared synonyms, and any name after one of
//! its usual prefixes. Such a column is read only if no other column gives the parameter.

use crate::declaration::{AVERAGES, Parameter};

/// Names that mean a feed per minute whatever their unit.
pub(super) const FEED_SPEEDS: &[&str] = &["vf", "table feed", "feed speed", "feed per minute"];
/// Names that mean a feed per minute if their unit is a speed.
pub(super) const FEEDS: &[&str] = &["feed", "feed rate", "f", "подача", "vorschub", "avance"];

/// The parameter's names with their synonyms, each also after its usual prefixes.
pub(super) fn widen(parameter: &Parameter) -> Vec<String> {
    let headings = parameter.headings;
    let mut plain = parameter.names();
    plain.extend(headings.synonyms.iter().map(|name| (*name).to_owned()));

    // After a prefix, one letter may mean anything: `Avg T`, `Part D`.
    let words = || plain.iter().filter(|name| name.chars().count() > 1);
    let prefixed = (headings.prefixes.iter().copied().flatten())
        .flat_map(|prefix| words().map(move |name| format!("{prefix} {name}")));
    // A word for the mean may also follow the name: `VB avg`.
    let averages = if headings.prefixes.contains(&AVERAGES) {
        AVERAGES
    } else {
        &[]
    };
    let suffixed = averages
        .iter()
        .flat_map(|suffix| words().map(move |name| format!("{name} {suffix}")));
    prefixed
        .chain(suffixed)
        .chain(plain.iter().cloned())
        .collect()
}
