//! Parses a search range, `low..high`, within which an operation chooses a value.

use shearplane_units::split_number;

use crate::diagnostic::Diagnostic;
use crate::value::Value;

/// Parses a number or a range, using `number` for each value.
pub(super) fn number_or_range(
    text: &str,
    number: impl Fn(&str) -> Result<f64, Diagnostic>,
) -> Result<Value, Diagnostic> {
    let Some((low, high)) = text.split_once("..") else {
        return number(text).map(Value::Number);
    };

    let is_bare = |end: &str| !end.contains(|letter: char| letter.is_alphabetic() || letter == '%');
    let cause = match (number(low)?, number(high)?) {
        _ if high.starts_with('.') || split_number(high).is_none() => {
            "write it as low..high, as in 0.1..0.5"
        }
        _ if is_bare(low) != is_bare(high) => "give a unit to both of its ends, or to neither",
        (low, high) if low > 0.0 && low <= high => return Ok(Value::Free(low, high)),
        _ => "its lower end must be above 0 and must not exceed its upper end",
    };
    Err(Diagnostic::error(
        "bad-range",
        format!("`{text}` is not a valid range; {cause}"),
    ))
}
