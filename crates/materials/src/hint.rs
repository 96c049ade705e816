//! Suggests a material for an unknown name. Spelling is compared only within the name's family, if
//! it has one.

use crate::names::{DataFile, FILES, normalise, without_standard};

/// Only this many characters of a name are compared.
const MAX_COMPARED_CHARS: usize = 32;

/// One typing error is allowed for each run of this many letters.
const LETTERS_PER_TYPO: usize = 5;

/// Stands in `UnknownName::nearest` when nothing is near.
pub(crate) const DEFAULT_SUGGESTION: &str = "steel";

/// A family in `data/hints.txt`: its material name, and the folder of its grades.
struct Family {
    word: &'static str,
    folder: &'static str,
}

/// The material that `name` is a misspelling of, or else the name of its family.
pub(crate) fn suggest(name: &str) -> Option<&'static str> {
    let wanted: String = normalise(name).chars().take(MAX_COMPARED_CHARS).collect();
    let bare = without_standard(&wanted).unwrap_or(&wanted);
    let family = family_of(&wanted).or_else(|| family_of(bare));

    // A short name is one typing error from many others, so it must match a family too.
    let allowed = (wanted.chars().count() / LETTERS_PER_TYPO).max(usize::from(family.is_some()));

    let is_related = |file: &&DataFile| {
        family
            .as_ref()
            .is_none_or(|family| file.folder == family.folder || file.name == family.word)
    };
    let misspelt = FILES
        .iter()
        .filter(is_related)
        .filter_map(|file| Some((edit_distance(file, &wanted)?, file.name)))
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance);

    misspelt
        .map(|(_, name)| name)
        .or(family.map(|family| family.word))
}

/// The end of the message about an unknown name.
pub(crate) fn advice(name: &str, nearest: &str) -> String {
    if nearest == DEFAULT_SUGGESTION && suggest(name).is_none() {
        "a family such as `steel`, `stainless` or `brass` will do".to_owned()
    } else {
        format!("the nearest is `{nearest}`")
    }
}

/// The smallest edit distance from `wanted` to one of the file's names. A name with other digits is
/// another metal, not a typing error, and is skipped.
fn edit_distance(file: &DataFile, wanted: &str) -> Option<usize> {
    let wanted_digits = sorted_digits(wanted);
    file.names()
        .filter(|known| sorted_digits(known) == wanted_digits)
        .map(|known| strsim::osa_distance(&normalise(known), wanted))
        .min()
}

fn sorted_digits(name: &str) -> Vec<u8> {
    let mut digits: Vec<u8> = name.bytes().filter(u8::is_ascii_digit).collect();
    digits.sort_unstable();
    digits
}

fn family_of(name: &str) -> Option<Family> {
    let lines = include_str!("../data/hints.txt").lines();
    lines
        .filter(|line| !line.starts_with('#'))
        .find_map(|line| {
            let mut words = line.split_whitespace();
            let family = Family {
                word: words.next()?,
                folder: words.next()?,
            };
            words
                .any(|pattern| matches_pattern(pattern, name))
                .then_some(family)
        })
}

/// Whether the start of `name` matches `pattern`. `data/hints.txt` explains the wildcards.
fn matches_pattern(pattern: &str, name: &str) -> bool {
    let mut signs = pattern.chars();
    let mut letters = name.chars();
    match (signs.next(), letters.next()) {
        (None, _) => true,
        (Some('$'), letter) => letter.is_none(),
        (Some('*'), letter) => {
            matches_pattern(signs.as_str(), name)
                || (letter.is_some() && matches_pattern(pattern, letters.as_str()))
        }
        (Some(sign), Some(letter)) => {
            let same = sign == letter || (sign == '#' && letter.is_ascii_digit());
            same && matches_pattern(signs.as_str(), letters.as_str())
        }
        (Some(_), None) => false,
    }
}
