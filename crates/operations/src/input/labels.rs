//! Cells under a parameter's heading that are the user's own text, and only pass through.
//!
//! Tables name their inserts `flat` and their tools `PVD-coated`. Such a table still runs.

use shearplane_units::Dimension;

use crate::declaration::{Kind, Parameter};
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

/// Why a cell that is not read as its parameter has no effect.
pub(super) fn not_read(parameter: &Parameter, cause: &Diagnostic) -> Diagnostic {
    let flag = parameter.flag;
    let advice = match parameter.kind {
        Kind::Quantity(Dimension::Hardness) => {
            ", or name the column `hardness_hb`, `hardness_hrc` or `hardness_hv`"
        }
        _ => "",
    };
    let message = format!("{flag} is not read and only passes through: {cause}{advice}");
    Diagnostic::warning("cell-not-read", message).about(flag)
}
