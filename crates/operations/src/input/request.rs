//! One call of an operation.

use crate::diagnostic::Listener;
use crate::inputs::Inputs;
use crate::materials::Materials;

/// The caller's inputs and materials, and the listener that receives the run's diagnostics.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub(crate) inputs: &'a Inputs,
    pub(crate) materials: &'a Materials,
    pub(crate) listener: Listener<'a>,
}
