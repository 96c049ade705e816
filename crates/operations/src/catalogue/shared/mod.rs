//! Parameters and results that several operations share.

mod codes;
mod conditions;
mod outcomes;
mod parameters;
mod tool_kind;
mod work;

pub(crate) use codes::*;
pub(crate) use conditions::*;
pub(crate) use outcomes::*;
pub(crate) use parameters::*;
pub(crate) use tool_kind::*;
pub(crate) use work::*;
