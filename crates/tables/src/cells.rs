//! Classifies the text of a cell as a value, a unit or a dash.

use shearplane_units::{Dimension, Unit};

/// Unit symbols that instruments write, including some that `Unit::find` does not know.
const INSTRUMENT_UNITS: &str = "V mV kV µV μV uV volt volts Volt Volts VOLT Volt(s) В мВ pC Hz kHz \
    s ms us µs μs ns sec secs msec second seconds Second Seconds millisecond milliseconds \
    newton newtons Newton Newtons mA dB %";

/// Whether a cell is a bare number, a date or a clock time.
pub(crate) fn is_value(cell: &str) -> bool {
    let digits = cell.trim_start_matches(['-', '+', '−', '.', ',']);
    let is_clock = digits.contains(':');
    let fits = |mark: char| {
        mark.is_ascii_digit()
            || ".,:eE+-/'\u{a0}\u{202f}".contains(mark)
            || (is_clock && " TZAPM".contains(mark))
    };
    digits.starts_with(|first: char| first.is_ascii_digit()) && digits.chars().all(fits)
}

pub(crate) fn unbracketed(cell: &str) -> &str {
    cell.trim_matches(['[', ']', '(', ')', ' '])
}

/// Whether a cell is blank, a dash or a slash, each of which means "no unit".
pub(crate) fn is_dash(cell: &str) -> bool {
    let cell = unbracketed(cell);
    cell == "/" || cell.chars().all(|mark| "-–—−".contains(mark))
}

pub(crate) fn is_unit(symbol: &str) -> bool {
    INSTRUMENT_UNITS.split(' ').any(|unit| unit == symbol)
        || Unit::find(symbol).is_some_and(|unit| unit.dimension() != Dimension::Ratio)
        || is_motion_or_response(symbol)
}

/// Whether a symbol is a unit of acceleration or of a frequency response, such as `m/s²` or `g/N`.
fn is_motion_or_response(symbol: &str) -> bool {
    let has_part = |parts: &[&str]| parts.iter().any(|part| symbol.ends_with(part));
    symbol.len() < 16 && !symbol.contains(' ') && has_part(&["/s2", "/s²", "/s^2", "/N", "/lbf"])
}
