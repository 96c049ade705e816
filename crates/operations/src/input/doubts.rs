//! Warnings about columns that are not read, but whose headings suggest that they should be.

use shearplane_tables::{Header, shortened};
use shearplane_units::Unit;

use super::vocabulary::Meaning;
use crate::declaration::{AVERAGES, Purpose};
use crate::diagnostic::{Diagnostic, INPUT};

/// Words which show that a heading denotes something other than the parameter that it mentions.
const EXCLUDING_WORDS: &[&str] = &[
    "force", "error", "percent", "min", "max", "std", "sd", "chip", "hole", "id", "code", "level",
];

/// A heading's name and unit, without a word such as `Avg`.
pub(super) fn without_average(header: &Header) -> Header {
    let key = header.key();
    let words: Vec<&str> = key
        .split('_')
        .filter(|word| !AVERAGES.contains(word))
        .collect();
    Header::new(&words.join("_"))
}

/// The warning that a column which resembles `meant` is not read, followed by this advice.
pub(super) fn not_read(header: &Header, meant: &Meaning, advice: &str) -> Diagnostic {
    let message = format!(
        "column `{}` is not read, and is only copied to the output; {advice}",
        shortened(header.text())
    );
    Diagnostic::warning("column-not-read", message).about(&meant.flag())
}

/// A warning if the heading is ambiguous for, is a misspelling of, or mentions one of the meanings
/// that no column gives.
pub(super) fn about_unread(header: &Header, unclaimed: &[&Meaning]) -> Option<Diagnostic> {
    let unclaimed = || unclaimed.iter().copied();
    let bare = without_average(header);
    // If a heading is ambiguous for two meanings, the entry that lists fewer headings is the more
    // specific.
    let ambiguous = unclaimed()
        .flat_map(|meaning| meaning.doubts.iter().map(move |doubt| (meaning, doubt)))
        .filter(|(_, doubt)| bare.reading(doubt.names).is_some())
        .min_by_key(|(_, doubt)| doubt.names.len())
        .map(|(meant, doubt)| not_read(header, meant, doubt.advice));
    let misspelt = || {
        let meant = unclaimed().find(|meaning| resembles(header, meaning))?;
        let advice = match header.unit() {
            // The name is right, so the fault is in a row of units or a group's heading.
            Some(unit) if header.text() == meant.column => {
                format!("its unit, `{}`, does not fit its name", shortened(unit))
            }
            _ => format!("did you mean `{}`?", meant.column),
        };
        Some(not_read(header, meant, &advice))
    };
    let mentioned = || {
        let meant = unclaimed().find(|meaning| mentions(header, meaning))?;
        let advice = format!(
            "if it is the {}, set {INPUT}column to '{}={}'; if not, name it in {INPUT}ignore",
            meant.stem.replace('_', " "),
            shortened(header.text()),
            meant.flag()
        );
        Some(not_read(header, meant, &advice))
    };
    ambiguous.or_else(misspelt).or_else(mentioned)
}

/// Whether the heading contains a parameter's name among other words, and has no unit of another
/// dimension.
fn mentions(header: &Header, meaning: &Meaning) -> bool {
    let key = header.key();
    let padded = format!("_{key}_");
    let has = |name: &str| padded.contains(&format!("_{}_", name.replace([' ', '-'], "_")));

    let stated = header.reading(&[&key]).and_then(|unit| Unit::find(&unit));
    let purpose = meaning.parameter.and_then(|parameter| parameter.purpose);
    let is_tool_property =
        has("tool") && (meaning.is_hardness() || purpose == Some(Purpose::Diameter));
    meaning.parameter.is_some()
        && meaning.dimension.is_some()
        && stated.is_none_or(|unit| Some(unit.dimension()) == meaning.dimension)
        && !is_tool_property
        && !EXCLUDING_WORDS.iter().any(|word| has(word))
        && (meaning.names.iter())
            // `speed` and `feed` are also aliases of other parameters.
            .filter(|name| **name == meaning.names[0] || name.contains(' '))
            .any(|name| has(name))
}

/// Whether a heading is within a small edit distance of this meaning's name, or is that name with
/// an unknown unit.
fn resembles(header: &Header, meaning: &Meaning) -> bool {
    // The edit distance takes quadratic time, and no known name is nearly this long.
    const MAX_KEY_BYTES: usize = 200;
    let key = header.key();
    if key.len() > MAX_KEY_BYTES {
        return false;
    }

    let words: Vec<&str> = key.split('_').collect();
    (words.len().saturating_sub(2).max(1)..=words.len()).any(|end| {
        let name = words[..end].join("_");
        let rest = words[end..].join("_");
        let distance = strsim::damerau_levenshtein(&name, &meaning.stem);
        let has_unit = rest.is_empty()
            || Unit::find(&rest).is_some_and(|unit| Some(unit.dimension()) == meaning.dimension);
        let has_unknown_unit =
            distance == 0 && end + 1 == words.len() && meaning.dimension.is_some();
        has_unknown_unit
            || (has_unit
                && name.len() > 2
                && distance <= if meaning.stem.len() > 7 { 2 } else { 1 })
    })
}
