//! Parameters and results that several operations have.

mod conditions;
mod outcomes;
mod parameters;

pub(crate) use conditions::*;
pub(crate) use outcomes::*;
pub(crate) use parameters::*;
