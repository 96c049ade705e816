//! One call of an operation.

use crate::diagnostic::Listener;
use crate::inputs::Inputs;
use crate::materials::Materials;

/// What the caller gave, and who hears the notes.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub(crate) inputs: &'a Inputs,
    pub(crate) materials: &'a Materials,
    pub(crate) listener: Listener<'a>,
}
