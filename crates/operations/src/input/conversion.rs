//! Converts a feed per minute to the feed per revolution or per tooth that the operation takes.

use shearplane_units::{Dimension, Length, Quantity, Speed, round_to_digits, split_number};

use crate::case::Input;
use crate::declaration::{Parameter, Purpose, Schema};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

const MM_PER_M: f64 = 1000.0;
/// Significant digits kept after a conversion, which removes floating-point rounding error.
pub(super) const DIGITS: u8 = 14;

/// The value given for the parameter with this purpose, if it is a single number.
pub(super) fn given_number(schema: &Schema, inputs: &[Input], purpose: Purpose) -> Option<f64> {
    let index = schema.index_for(purpose)?;
    match inputs[index] {
        Input::Flag(Value::Number(number)) | Input::Cell(Value::Number(number)) => Some(number),
        _ => None,
    }
}

/// Parses a feed speed, if the parameter is a feed and the text has a unit such as mm/min.
pub(super) fn feed_speed(parameter: &Parameter, text: &str) -> Option<Value> {
    if !matches!(
        parameter.purpose,
        Some(Purpose::FeedPerRevolution | Purpose::FeedPerTooth)
    ) {
        return None;
    }
    let (number, symbol) = split_number(text).filter(|(_, symbol)| !symbol.is_empty())?;
    let unit = Dimension::Speed.unit(symbol).ok()?;
    Some(Value::FeedSpeed(unit.to_workshop(number)))
}

/// Converts the value that [`feed_speed`] parsed, if the inputs hold one, to a feed.
pub(super) fn convert_feed_speeds(schema: &Schema, inputs: &mut [Input]) -> Result<(), Diagnostic> {
    let is_speed = |input: &Input| {
        matches!(
            input,
            Input::Flag(Value::FeedSpeed(_)) | Input::Cell(Value::FeedSpeed(_))
        )
    };
    match inputs.iter().position(is_speed) {
        Some(index) => feed_from_speed(schema, index, inputs),
        None => Ok(()),
    }
}

/// Converts the feed speed at this index, in m/min, to a feed in mm per revolution or per tooth.
pub(super) fn feed_from_speed(
    schema: &Schema,
    index: usize,
    inputs: &mut [Input],
) -> Result<(), Diagnostic> {
    let (feed_speed, as_input): (f64, fn(Value) -> Input) = match inputs[index] {
        Input::Cell(Value::Number(speed) | Value::FeedSpeed(speed)) => (speed, Input::Cell),
        Input::Flag(Value::FeedSpeed(speed)) => (speed, Input::Flag),
        _ => return Ok(()),
    };
    inputs[index] = Input::Absent;

    let positive = |purpose| given_number(schema, inputs, purpose).filter(|number| *number > 0.0);
    let from_speed = || {
        let speed = Speed::from_workshop_unit(positive(Purpose::CuttingSpeed)?);
        let diameter = Length::from_workshop_unit(positive(Purpose::Diameter)?);
        Some(speed.rotation(diameter).in_workshop_unit())
    };

    let flag = schema.parameters[index].flag;
    let lacks = |what: &str| {
        let message = format!("{flag} is given per minute, and converting it needs {what}");
        Diagnostic::error("missing-input", message).about(flag)
    };
    let rpm = positive(Purpose::SpindleSpeed)
        .or_else(from_speed)
        .ok_or_else(|| lacks("the rpm, or the cutting speed and the diameter, above zero"))?;
    let teeth = match schema.parameters[index].purpose {
        Some(Purpose::FeedPerTooth) => {
            positive(Purpose::Teeth).ok_or_else(|| lacks("a number of teeth above zero"))?
        }
        _ => 1.0,
    };

    let feed = feed_speed * MM_PER_M / (rpm * teeth);
    if !feed.is_finite() {
        return Err(lacks("a larger rpm"));
    }
    inputs[index] = as_input(Value::Number(round_to_digits(feed, DIGITS)));
    Ok(())
}
