//! What an operation declares so that `calibrate` can fit a table of its measured cuts.

use shearplane_optimisation::Cut;

use crate::case::Case;
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::operation::Operation;

/// One operation's cuts, as rows of measurements.
pub(super) struct CutKind {
    pub(super) operation: &'static Operation,
    /// Its name in a message: "turning".
    pub(super) name: &'static str,
    /// A table is of this kind if it gives one of these sets whole. A message names the first.
    pub(super) sizes: &'static [&'static [&'static Parameter]],
    /// Where the size says too little, one of these must be measured, and no cutting force.
    pub(super) told_by: &'static [&'static Outcome],
    /// Of the kinds that a table could be, the one with the lowest rank is chosen.
    pub(super) rank: u8,
    pub(super) fit: Fit,
}

/// What is fitted, and to which measurements.
#[derive(Clone, Copy)]
pub(super) enum Fit {
    /// A material, to the three force components of the cut that this reads.
    Forces(fn(&mut Case<'_>) -> Result<Cut, Diagnostic>),
    /// A material, to the thrust and torque of the hole that this reads.
    ThrustAndTorque(fn(&mut Case<'_>) -> Result<Cut, Diagnostic>),
    /// The milling coefficients, to mean forces.
    Coefficients,
}
