//! The numbers by which users select channels.
//!
//! Users' commands contain these numbers, so they must not change when the detection of roles
//! improves. The short lists here therefore must not grow: a column that is recognised as a counter
//! or a time in any other way still takes up a number.

use shearplane_units::Dimension;

use super::group::RawColumn;
use super::options::OpenOptions;
use super::roles::GIVEN;
use crate::{ColumnReading, Role};

const TIME_NAMES: [&str; 8] = [
    "time",
    "t",
    "x_value",
    "timestamp",
    "zeit",
    "время",
    "tiempo",
    "temps",
];
const FIRST_COLUMN_NAMES: [&str; 8] = ["sample", "samples", "index", "no", "nr", "n", "#", "№"];

/// For each column, the count of numbered columns up to and including it. For a channel, that count
/// is its number.
pub(super) fn channel_numbers(
    columns: &[RawColumn],
    readings: &[ColumnReading],
    options: &OpenOptions,
) -> Vec<usize> {
    let has_plain_clock = options.sample_rate.is_some()
        || readings.iter().any(is_plain_time)
        || columns.iter().any(|column| column.interval.is_some());

    let takes_number = |at: usize| {
        let reading = &readings[at];
        let name = reading.name.to_lowercase();
        match reading.role {
            role if role.is_channel() => true,
            _ if name.is_empty() || columns[at].is_text || is_plain_time(reading) => false,
            Role::Text => false,
            Role::Time => has_plain_clock && reading.role_origin != GIVEN,
            _ => at > 0 || !FIRST_COLUMN_NAMES.contains(&name.as_str()),
        }
    };
    let numbers = (0..readings.len()).scan(0, |number, at| {
        *number += usize::from(takes_number(at));
        Some(*number)
    });
    numbers.collect()
}

fn is_plain_time(reading: &ColumnReading) -> bool {
    match &reading.unit {
        Some(unit) => Dimension::Time.unit(unit).is_ok(),
        None => TIME_NAMES.contains(&reading.name.to_lowercase().as_str()),
    }
}
