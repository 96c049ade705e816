//! `optimise`: the cut with the highest removal rate that stays within every limit.
//!
//! Each operation supplies a [`search::Search`], which names its free parameters. The rest of the
//! code is shared.

mod answer;
pub(super) mod drilling;
pub(super) mod grooving;
pub(super) mod milling;
mod ranges;
mod search;
pub(super) mod turning;
mod window;

pub(super) const ABOUT: &str =
    "Find the cut with the highest removal rate within the machine's limits";
