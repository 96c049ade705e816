//! Classifies a row as values, names, units or a setting.

use shearplane_units::split_number;

use crate::cells::{is_dash, is_unit, is_value, unbracketed};
use crate::row::MAX_COLUMNS;
use crate::{Header, Row};

/// A longer cell is prose, not a heading.
const MAX_HEADING_BYTES: usize = 200;

/// A predicate that accepts the headings that the caller understands.
pub(crate) type Knows<'a> = &'a dyn Fn(&Header) -> bool;

/// The cells of a row that are not blank.
pub(crate) fn filled(row: &Row) -> impl Iterator<Item = &str> {
    let cells = row.cells().take(MAX_COLUMNS);
    cells.filter(|cell| !cell.is_empty())
}

pub(crate) fn is_known(cell: &str, knows: Knows<'_>) -> bool {
    cell.len() < MAX_HEADING_BYTES
        && cell.starts_with(|first: char| !first.is_ascii_digit())
        && knows(&Header::new(cell))
}

pub(crate) fn count_known(row: &Row, knows: Knows<'_>) -> usize {
    filled(row).filter(|cell| is_known(cell, knows)).count()
}

pub(crate) fn count_values(row: &Row) -> usize {
    filled(row).filter(|cell| is_value(cell)).count()
}

/// Whether a cell starts with a number; `1/min` does not.
pub(crate) fn is_quantity(cell: &str) -> bool {
    is_value(cell) || (split_number(cell).is_some() && !(cell.contains('/') && is_unit(cell)))
}

pub(crate) fn is_numeric(row: &Row) -> bool {
    let values = count_values(row);
    values > 0 && (is_value(row.cell(0)) || 2 * values >= filled(row).count())
}

/// Splits a setting such as `dt = 10 ms` into its name and its value.
pub(crate) fn split_setting(cell: &str) -> Option<(&str, &str)> {
    let (name, value) = cell.split_once([':', '='])?;
    let name = name.trim_start_matches('#').trim();
    name.starts_with(char::is_alphabetic)
        .then_some((name, value.trim()))
}

/// Whether a row is a setting that was split into words at its spaces.
pub(crate) fn is_spaced_setting(row: &Row) -> bool {
    row.aligned_by_spaces && row.cells().any(|word| word == "=" || word.ends_with(':'))
}

/// Whether a row is a setting marked by a colon or an equals sign: `Rate:,1000`, `Rate: 1000`, or
/// the same setting repeated over each channel.
pub(crate) fn is_marked_setting(row: &Row) -> bool {
    if is_spaced_setting(row) {
        return true;
    }
    let Some((name, value)) = split_setting(row.cell(0)) else {
        return false;
    };
    let repeats = |cell| split_setting(cell).is_some_and(|(other, _)| other == name);
    value.is_empty() || filled(row).all(repeats)
}

/// Whether a row is a marked setting, a name followed only by values, or a label such as `Vertical
/// Units` followed by units.
pub(crate) fn is_setting(row: &Row) -> bool {
    let values = count_values(row);
    let names_units = || {
        let mut others = filled(row).skip(1).peekable();
        row.cell(0).to_lowercase().contains("unit")
            && others.peek().is_some()
            && others.all(|cell| cell.len() == 1 || is_unit(cell))
    };
    is_marked_setting(row)
        || (values > 0 && values + 1 == filled(row).count() && !is_value(row.cell(0)))
        || (values == 0 && names_units() && filled(row).any(is_unit))
}

/// Whether the first `width` cells are units. A letter such as `s` or `N` may also be a quantity's
/// symbol, so the other cells decide.
pub(crate) fn is_units(row: &Row, width: usize, knows: Knows<'_>) -> bool {
    let mut letters = 0;
    let mut units = 0;
    let mut symbols = 0;
    let mut others = 0;
    for cell in row.cells().take(width.min(MAX_COLUMNS)) {
        let symbol = unbracketed(cell);
        if is_dash(cell) {
            continue;
        } else if is_quantity(cell) {
            return false;
        } else if is_unit(symbol) && cell.chars().count() == 1 && cell != "%" {
            letters += 1;
        } else if is_unit(symbol) {
            units += 1;
        } else if is_known(cell, knows) {
            symbols += 1;
        } else {
            others += 1;
        }
    }
    let only_dashes = letters + units + symbols + others == 0 && filled(row).next().is_some();
    only_dashes || units > symbols || (symbols == 0 && letters > 0 && letters >= others)
}
