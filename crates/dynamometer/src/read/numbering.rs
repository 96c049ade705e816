//! The numbers by which channels are picked.
//!
//! Users' commands hold these numbers, so they must not move when the guessing of roles improves.
//! Hence the short lists here, which must not grow: a column that is known as a counter or a time
//! by any other sign still takes up a number.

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

/// For each column, how many up to it take a number. That is the number of a channel.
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
