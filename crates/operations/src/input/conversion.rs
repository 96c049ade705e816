//! A feed per minute, as the feed per revolution or per tooth that the operation takes.

use shearplane_units::{Dimension, Length, Quantity, Speed, round_to_digits, split_number};

use crate::case::Input;
use crate::declaration::{Parameter, Purpose, Schema};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

const MM_PER_M: f64 = 1000.0;
/// Drops the binary noise of a conversion.
pub(super) const DIGITS: u8 = 14;

/// The number given for the parameter of this purpose, where it is a plain one.
pub(super) fn given_number(schema: &Schema, inputs: &[Input], purpose: Purpose) -> Option<f64> {
    let place = schema.place_for(purpose)?;
    match inputs[place] {
        Input::Flag(Value::Number(number)) | Input::Cell(Value::Number(number)) => Some(number),
        _ => None,
    }
}

/// The value, if this is a feed and the text has a unit such as mm/min.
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

/// Replaces each value that [`feed_speed`] gave.
pub(super) fn settle_feed_speeds(schema: &Schema, inputs: &mut [Input]) -> Result<(), Diagnostic> {
    let is_speed = |input: &Input| {
        matches!(
            input,
            Input::Flag(Value::FeedSpeed(_)) | Input::Cell(Value::FeedSpeed(_))
        )
    };
    match inputs.iter().position(is_speed) {
        Some(place) => feed_from_speed(schema, place, inputs),
        None => Ok(()),
    }
}

/// Replaces the feed speed at this place, in m/min, by the feed.
pub(super) fn feed_from_speed(
    schema: &Schema,
    place: usize,
    inputs: &mut [Input],
) -> Result<(), Diagnostic> {
    let (feed_speed, as_input): (f64, fn(Value) -> Input) = match inputs[place] {
        Input::Cell(Value::Number(speed) | Value::FeedSpeed(speed)) => (speed, Input::Cell),
        Input::Flag(Value::FeedSpeed(speed)) => (speed, Input::Flag),
        _ => return Ok(()),
    };
    inputs[place] = Input::Absent;

    let positive = |purpose| given_number(schema, inputs, purpose).filter(|number| *number > 0.0);
    let from_speed = || {
        let speed = Speed::from_workshop_unit(positive(Purpose::CuttingSpeed)?);
        let diameter = Length::from_workshop_unit(positive(Purpose::Diameter)?);
        Some(speed.rotation(diameter).in_workshop_unit())
    };

    let flag = schema.parameters[place].flag;
    let lacks = |what: &str| {
        let message = format!("{flag} is given per minute, which needs {what}, above zero");
        Diagnostic::error("missing-input", message).about(flag)
    };
    let rpm = positive(Purpose::SpindleSpeed)
        .or_else(from_speed)
        .ok_or_else(|| lacks("the rpm, or the speed and the diameter"))?;
    let teeth = match schema.parameters[place].purpose {
        Some(Purpose::FeedPerTooth) => {
            positive(Purpose::Teeth).ok_or_else(|| lacks("the teeth"))?
        }
        _ => 1.0,
    };

    let feed = feed_speed * MM_PER_M / (rpm * teeth);
    if !feed.is_finite() {
        return Err(lacks("a larger rpm"));
    }
    inputs[place] = as_input(Value::Number(round_to_digits(feed, DIGITS)));
    Ok(())
}
