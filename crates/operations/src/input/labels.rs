//! Labels: cells of free text in a parameter's column, which are copied to the record and have no
//! effect on the results.
//!
//! Real tables describe an insert as `flat` or a tool as `PVD-coated`, and must still run.

use crate::declaration::Parameter;
use crate::diagnostic::Diagnostic;

/// The choice that appears as a whole word in the cell, if exactly one does: `hss` in `HSS-Co5`.
pub(super) fn choice_within(words: &[&'static str], text: &str) -> Option<&'static str> {
    let is_in_text = |word: &&&str| {
        let mut parts = text.split(|letter: char| !letter.is_alphanumeric());
        parts.any(|part| part.eq_ignore_ascii_case(word))
    };
    let mut found = words.iter().filter(is_in_text);
    found.next().copied().filter(|_| found.next().is_none())
}

/// Whether the error shows that the cell is an unusable number, rather than a label.
pub(super) fn is_bad_number(cause: &Diagnostic) -> bool {
    matches!(cause.code, "out-of-range" | "ambiguous-number")
}

/// The warning that a cell could not be read as its parameter, and so has no effect.
pub(super) fn not_read(parameter: &Parameter, cause: &Diagnostic) -> Diagnostic {
    let flag = parameter.flag;
    let advice = match cause.code {
        "no-scale" => ", or name the column `hardness_hb`, `hardness_hrc` or `hardness_hv`",
        _ => "",
    };
    let message = format!("{flag} is not read, and is only copied to the output: {cause}{advice}");
    Diagnostic::warning("cell-not-read", message).about(flag)
}

/// Whether a cell that is not a valid ISO code was evidently meant as one, such as `CNMG120480`.
pub(super) fn resembles_code(text: &str) -> bool {
    let letters = text.chars().take_while(|letter| letter.is_alphabetic());
    let digits = text.chars().filter(char::is_ascii_digit);
    (4..=5).contains(&letters.count()) && digits.count() >= 3
}

/// The note, given once in a run, for a column of codes that holds other text.
pub(super) fn no_code(parameter: &Parameter) -> Diagnostic {
    let flag = parameter.flag;
    let message = format!("{flag} cells that are not ISO codes are only copied to the output");
    Diagnostic::note("cell-not-read", message).about(flag)
}
