//! Suggests the inputs that an unknown name is likely to mean. A wrong tip misleads more than no
//! tip does, so a name that resembles nothing gets none.

use crate::declaration::{Kind, Parameter};

const MAX_SUGGESTIONS: usize = 3;
/// A longer name is no input's, and comparing it would take long.
const MAX_NAME_BYTES: usize = 64;
/// One typing error is allowed for each run of this many letters.
const LETTERS_PER_TYPO: usize = 4;
/// The shortest text that counts as the start of a word.
const MIN_PREFIX_BYTES: usize = 3;

/// The flags that the user probably meant by an unknown name: at most three, and often none. They
/// are chosen among the parameters, by any of their names, and among the front end's `own_flags`.
///
/// ```
/// use shearplane_operations::{find, likely_inputs};
///
/// let parameters = find("turn")?.parameters();
/// assert_eq!(likely_inputs("power", &parameters, &[]), ["max-power"]);
/// assert_eq!(likely_inputs("coolant", &parameters, &[]), [""; 0]);
/// # Ok::<(), shearplane_operations::Diagnostic>(())
/// ```
pub fn likely_inputs<'a>(
    unknown: &str,
    parameters: &[&Parameter],
    own_flags: &[&'a str],
) -> Vec<&'a str> {
    if unknown.len() > MAX_NAME_BYTES {
        return Vec::new();
    }
    let wanted = unknown.to_lowercase().replace(['_', ' '], "-");
    let mut flags: Vec<&str> = own_flags.to_vec();
    flags.extend(parameters.iter().map(|parameter| parameter.flag));
    flags.sort_unstable();
    flags.dedup();
    let flags_that =
        |fits: &dyn Fn(&str) -> bool| flags.iter().copied().filter(|flag| fits(flag)).collect();

    let letters = |name: &str| name.replace([' ', '-'], "");
    let is_other_name = |flag: &str| {
        let named = parameters.iter().filter(|parameter| parameter.flag == flag);
        let mut names = named.flat_map(|parameter| words_for(parameter));
        flag == wanted || names.any(|name| letters(&name) == letters(&wanted))
    };
    let has_words = |flag: &str| format!("-{flag}-").contains(&format!("-{wanted}-"));
    let typos = |flag: &str| strsim::osa_distance(flag, &wanted);
    let fewest_typos = flags.iter().map(|flag| typos(flag)).min().unwrap_or(0);
    let allowed_typos = ((wanted.len() + 1) / LETTERS_PER_TYPO)
        .min(2)
        .min(fewest_typos);
    let is_abbreviated = |flag: &str| wanted.len() >= MIN_PREFIX_BYTES && flag.starts_with(&wanted);

    // The surest kind of likeness that any flag has decides.
    let kinds: [Vec<&str>; 4] = [
        flags_that(&is_other_name),
        flags_that(&has_words),
        flags_that(&|flag| typos(flag) <= allowed_typos),
        flags_that(&is_abbreviated),
    ];
    let likely = kinds.into_iter().find(|flags| !flags.is_empty());
    likely
        .filter(|flags| flags.len() <= MAX_SUGGESTIONS)
        .unwrap_or_default()
}

/// The words that point to a parameter: its names, the shop's abbreviations such as `woc` and `sfm`,
/// and its choices, such as `climb`.
fn words_for(parameter: &Parameter) -> Vec<String> {
    let choices = match parameter.kind {
        Kind::Choice(words) => words,
        _ => &[],
    };
    let spellings = parameter.spellings.iter().map(|(spelling, _)| spelling);
    let headings = parameter.headings;
    let others = (headings.synonyms.iter().chain(headings.units))
        .chain(choices)
        .chain(spellings);
    let mut words = parameter.names();
    words.extend(others.map(|word| (*word).to_owned()));
    words
}

/// The end of a message about an unknown name, which is empty if nothing is likely.
pub(crate) fn tip(likely: &[&str]) -> String {
    match likely {
        [] => String::new(),
        [flag] => format!("; the nearest is `{flag}`"),
        flags => format!("; the nearest are `{}`", flags.join("`, `")),
    }
}
