//! Turns named inputs and a table into cases.

pub(crate) mod assumed;
mod binding;
pub(crate) mod choices;
mod claims;
mod conversion;
mod doubts;
mod each;
mod file;
mod free;

mod jobs;
mod labels;
mod names;
pub(crate) mod options;
mod request;
mod runs;
pub(crate) mod saved;
mod share;
mod source;
mod sweep;
mod synonyms;
mod unit_columns;
mod unread;
mod vocabulary;

pub(crate) use crate::inputs::Inputs;
pub(crate) use binding::Account;
pub(crate) use file::OpenTable;
pub use jobs::{Job, Jobs};
pub(crate) use names::beside;
pub(crate) use request::Request;
pub(crate) use source::Source;
pub(crate) use vocabulary::UnitSource;
