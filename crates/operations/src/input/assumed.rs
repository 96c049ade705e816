//! A record's `assumed` column, which names the inputs that the user did not give.
//!
//! A default is listed as its name, and a derived value as `name=value`. When the record is read
//! back as a table, such a cell counts as not given, unless the user has edited it.

use shearplane_tables::Cell;
use shearplane_units::significant;

use crate::case::Origin;
use crate::declaration::Parameter;
use crate::value::Value;

pub(crate) const HEADING: &str = "assumed";
const SEPARATOR: &str = "; ";
/// Significant digits of a derived value in the list. A spreadsheet that saves the record again
/// keeps more digits than this.
const DIGITS: u8 = 6;
/// Relative difference within which a cell equals its listed value. It covers the rounding to
/// [`DIGITS`].
const TOLERANCE: f64 = 1e-5;

/// Appends an input to the text of the `assumed` column, if the user did not give it.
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

/// Whether the text of the `assumed` column lists this parameter, and the parameter's cell still
/// holds the value that the earlier run wrote.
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
