//! `low..high`: a value that is left free within a range.

use shearplane_units::split_number;

use crate::diagnostic::Diagnostic;
use crate::value::Value;

/// Reads a number, or a range of two, each by `number`.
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
        _ => "it must start above 0, and rise",
    };
    Err(Diagnostic::error(
        "bad-range",
        format!("`{text}` is no range; {cause}"),
    ))
}
