//! The catalogue of operations. To add one, add a file here and an entry in [`OPERATIONS`].

mod bending;
mod bounds;
pub(crate) mod calibrate;
mod chatter;
mod chip;
mod cut;
mod cut_kind;
mod drill;
mod groove;
mod handbook;
mod headings;
mod machine;
mod mill;
mod oblique_turn;
mod optimise;
mod orthogonal;
mod plough;
mod section;
mod shared;
mod shear_angle;
mod split;
pub(crate) mod trace;
mod turn;

pub use calibrate::{MeasuredCut, measured_cuts};

use crate::diagnostic::Diagnostic;
use crate::operation::Operation;

static OPERATIONS: &[&Operation] = &[
    &turn::OPERATION,
    &orthogonal::OPERATION,
    &mill::OPERATION,
    &drill::OPERATION,
    &groove::OPERATION,
    &chatter::OPERATION,
    &optimise::turning::OPERATION,
    &optimise::milling::OPERATION,
    &optimise::drilling::OPERATION,
    &optimise::grooving::OPERATION,
    &chip::OPERATION,
    &section::OPERATION,
    &shear_angle::OPERATION,
    &split::OPERATION,
    &plough::OPERATION,
    &oblique_turn::OPERATION,
    &trace::OPERATION,
    &calibrate::OPERATION,
];

/// The summary of the group of operations whose names start with this word, such as `optimise`.
pub fn about_group(word: &str) -> Option<&'static str> {
    (word == "optimise").then_some(optimise::ABOUT)
}

/// Every operation.
pub fn all() -> impl Iterator<Item = &'static Operation> {
    OPERATIONS.iter().copied()
}

/// The operations whose measured cuts `calibrate` can fit.
pub fn calibrated_operations() -> impl Iterator<Item = &'static Operation> {
    calibrate::operations()
}

/// The operation with this name, spelt with hyphens, underscores or spaces. `optimize` stands for
/// `optimise`.
///
/// # Errors
///
/// If no operation has this name.
pub fn find(name: &str) -> Result<&'static Operation, Diagnostic> {
    let wanted = name
        .replace(['_', ' '], "-")
        .replace("optimize", "optimise");
    all()
        .find(|operation| operation.name.replace(' ', "-") == wanted)
        .ok_or_else(|| {
            let names: Vec<&str> = all().map(|operation| operation.name).collect();
            let message = format!(
                "no operation is called `{name}`; choose from {}",
                names.join(", ")
            );
            Diagnostic::usage("unknown-operation", message)
        })
}

pub(crate) use chatter::tap_tests;
