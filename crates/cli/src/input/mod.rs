//! From flags and a table to cases.

mod binding;
mod source;
mod sweep;
pub(crate) mod values;

pub(crate) use binding::Binding;
pub(crate) use source::{Job, Source, open};
pub(crate) use sweep::Sweep;
