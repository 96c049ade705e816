//! `optimise`: the highest removal rate of an operation that keeps every limit.
//!
//! An operation joins with a [`search::Search`], which names its free parameters; the rest is shared.

mod answer;
pub(super) mod drilling;
pub(super) mod grooving;
pub(super) mod milling;
mod ranges;
mod search;
pub(super) mod turning;
mod window;

pub(super) const ABOUT: &str =
    "The cut with the highest removal rate that keeps the machine's limits";
