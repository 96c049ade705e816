//! A record's `assumed` column, which names the inputs that the user did not give.
//!
//! A default stands as its name, and a value that was worked out as `name=value`. When the record
//! comes back as a table, such a cell counts as not given, unless the user has changed it since.

use shearplane_tables::Cell;
use shearplane_units::significant;

use crate::case::Origin;
use crate::declaration::Parameter;
use crate::value::Value;

pub(crate) const HEADING: &str = "assumed";
const SEPARATOR: &str = "; ";
/// A spreadsheet that saves the record again keeps more digits than this.
const DIGITS: u8 = 6;
const TOLERANCE: f64 = 1e-5;

/// Adds an input to the column's text, if the user did not give it.
pub(crate) fn add(list: &mut String, parameter: &Parameter, cell: &Cell, origin: Origin) {
    if origin == Origin::User {
        return;
    }
    if !list.is_empty() {
        list.push_str(SEPARATOR);
    }
    list.push_str(parameter.flag);

    if origin == Origin::WorkedOut {
        list.push('=');
        match cell {
            Cell::Text(text) => list.push_str(text),
            _ => list.extend(cell.number().map(|number| significant(number, DIGITS))),
        }
    }
}

/// Whether the column's text names this parameter, and its cell still holds what the run put there.
pub(crate) fn is_untouched(list: &str, parameter: &Parameter, value: &Value) -> bool {
    let mut entries = list
        .split(SEPARATOR)
        .map(|entry| match entry.split_once('=') {
            Some((flag, written)) => (flag, Some(written)),
            None => (entry, None),
        });
    let Some((_, written)) = entries.find(|(flag, _)| *flag == parameter.flag) else {
        return false;
    };

    match (value.cell(), written) {
        (Cell::Number(number), Some(written)) => written
            .parse()
            .is_ok_and(|written: f64| (number - written).abs() <= TOLERANCE * written.abs()),
        (Cell::Text(text), Some(written)) => text == written,
        (cell, _) => parameter.default.map(|default| Value::from(default).cell()) == Some(cell),
    }
}
