//! Cells under a parameter's heading that are the user's own text, and only pass through.
//!
//! Tables name their inserts `flat` and their tools `PVD-coated`. Such a table still runs.

use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;

/// The one choice that stands as a word in the cell: `hss` in `HSS-Co5`.
pub(super) fn choice_within(words: &[&'static str], text: &str) -> Option<&'static str> {
    let is_in_text = |word: &&&str| {
        let mut parts = text.split(|letter: char| !letter.is_alphanumeric());
        parts.any(|part| part.eq_ignore_ascii_case(word))
    };
    let mut found = words.iter().filter(is_in_text);
    found.next().copied().filter(|_| found.next().is_none())
}

/// Whether the cell is a number that cannot be used, and so no text of the user's own.
pub(super) fn is_bad_number(cause: &Diagnostic) -> bool {
    matches!(cause.code, "out-of-range" | "ambiguous-number")
}

/// Why a cell that is not read as its parameter has no effect.
pub(super) fn not_read(parameter: &Parameter, cause: &Diagnostic) -> Diagnostic {
    let flag = parameter.flag;
    let advice = match cause.code {
        "no-scale" => ", or name the column `hardness_hb`, `hardness_hrc` or `hardness_hv`",
        _ => "",
    };
    let message = format!("{flag} is not read and only passes through: {cause}{advice}");
    Diagnostic::warning("cell-not-read", message).about(flag)
}

/// Whether a cell that cannot be read as a code was evidently meant as one: `CNMG120480`.
pub(super) fn resembles_code(text: &str) -> bool {
    let letters = text.chars().take_while(|letter| letter.is_alphabetic());
    let digits = text.chars().filter(char::is_ascii_digit);
    (4..=5).contains(&letters.count()) && digits.count() >= 3
}

/// The note, given once in a run, for a column of codes that holds other text.
pub(super) fn no_code(parameter: &Parameter) -> Diagnostic {
    let flag = parameter.flag;
    let message = format!("{flag} cells that are no ISO code only pass through");
    Diagnostic::note("cell-not-read", message).about(flag)
}
