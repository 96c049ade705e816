//! What an operation declares so that `calibrate` can fit a table of its measured cuts.

use shearplane_optimisation::Cut;

use crate::case::Case;
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::operation::Operation;

/// A kind of measured cut, and how `calibrate` recognises a table of such cuts.
pub(super) struct CutKind {
    pub(super) operation: &'static Operation,
    /// The kind's name in a message, such as "turning".
    pub(super) name: &'static str,
    /// The sets of parameters that give the size of the cut. A table is of this kind if it gives
    /// every parameter of one set. Messages name the first set.
    pub(super) sizes: &'static [&'static [&'static Parameter]],
    /// Results that identify the kind where the size alone does not. If there are any, the table
    /// must measure one of them, and must not measure a cutting force.
    pub(super) identified_by: &'static [&'static Outcome],
    /// The kind's precedence. If a table matches several kinds, the lowest rank is chosen.
    pub(super) rank: u8,
    pub(super) fit: Fit,
}

/// What is fitted, and to which measurements.
#[derive(Clone, Copy)]
pub(super) enum Fit {
    /// Fits a material to the three force components. The function reads the cut from a row.
    Forces(fn(&mut Case<'_>) -> Result<Cut, Diagnostic>),
    /// Fits a material to a drill's thrust and torque. The function reads the cut from a row.
    ThrustAndTorque(fn(&mut Case<'_>) -> Result<Cut, Diagnostic>),
    /// Fits the milling coefficients to mean forces.
    Coefficients,
}
