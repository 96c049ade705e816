//! The default model. docs/model.md explains it.
//!
//! The flow stress and the temperatures are Oxley's. In place of his closing equation, which has no
//! root in many real cuts, the friction follows the contact temperature, and the shear angle
//! follows the friction. The rounded edge ploughs as in Kim's paper, and a wear land rubs as in
//! Manokhin's. Nothing is iterated to a root, so every cut has an answer that is continuous in its
//! inputs.

mod assessment;
mod constants;
mod solution;

pub use assessment::{Assessment, Regime};
pub(crate) use solution::solve;
