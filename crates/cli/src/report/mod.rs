//! From solved cases to records, and from records to the screen or a file.

mod layout;
mod output;
mod people;
mod sink;
mod tally;

pub(crate) use layout::{Comparison, Layout};
pub(crate) use output::{Output, refuse_overwriting, write_file};
pub(crate) use sink::{Records, Sink, View, format_of};
pub(crate) use tally::Tally;
