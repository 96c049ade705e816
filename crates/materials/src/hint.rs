//! What to suggest for a name that is not known. Spelling counts only within a family.

use crate::names::{DataFile, FILES, normalise, without_standard};

/// A name is compared by this much of it.
const MAX_COMPARED_CHARS: usize = 32;

/// One slip of the keys is forgiven in every so many letters.
const LETTERS_PER_SLIP: usize = 5;

/// Stands in `UnknownName::nearest` when nothing is near.
pub(crate) const DEFAULT_SUGGESTION: &str = "steel";

struct Family {
    word: &'static str,
    folder: &'static str,
}

/// The material that the name is a misspelling of, or else the word for its family.
pub(crate) fn suggest(name: &str) -> Option<&'static str> {
    let wanted: String = normalise(name).chars().take(MAX_COMPARED_CHARS).collect();
    let bare = without_standard(&wanted).unwrap_or(&wanted);
    let family = family_of(&wanted).or_else(|| family_of(bare));

    // A short name is one slip from many others, so it needs its family to vouch for it.
    let allowed = (wanted.chars().count() / LETTERS_PER_SLIP).max(usize::from(family.is_some()));

    let is_related = |file: &&DataFile| {
        family
            .as_ref()
            .is_none_or(|family| file.folder == family.folder || file.name == family.word)
    };
    let misspelt = FILES
        .iter()
        .filter(is_related)
        .filter_map(|file| Some((fewest_slips(file, &wanted)?, file.name)))
        .filter(|(slips, _)| *slips <= allowed)
        .min_by_key(|(slips, _)| *slips);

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

/// How many keys were mistyped. Other digits make another metal, not a slip.
fn fewest_slips(file: &DataFile, wanted: &str) -> Option<usize> {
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
            words.any(|pattern| fits(pattern, name)).then_some(family)
        })
}

/// Whether the name starts as the pattern does; `data/hints.txt` explains its signs.
fn fits(pattern: &str, name: &str) -> bool {
    let mut signs = pattern.chars();
    let mut letters = name.chars();
    match (signs.next(), letters.next()) {
        (None, _) => true,
        (Some('$'), letter) => letter.is_none(),
        (Some('*'), letter) => {
            fits(signs.as_str(), name) || (letter.is_some() && fits(pattern, letters.as_str()))
        }
        (Some(sign), Some(letter)) => {
            let same = sign == letter || (sign == '#' && letter.is_ascii_digit());
            same && fits(signs.as_str(), letters.as_str())
        }
        (Some(_), None) => false,
    }
}
