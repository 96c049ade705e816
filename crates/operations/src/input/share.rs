//! Lengths that are given as a percentage of the diameter, such as `25%`.

use shearplane_units::round_to_digits;

use super::conversion::{DIGITS, given_number};
use crate::case::Input;
use crate::declaration::{Parameter, Purpose, Schema};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

pub(super) fn is_share(parameter: &Parameter, text: &str) -> bool {
    parameter.takes_share && text.contains('%')
}

pub(super) fn share(value: Value) -> Value {
    Value::Share(Box::new(value))
}

/// Converts each fraction of the diameter among the inputs to a length.
pub(super) fn convert_shares(schema: &Schema, inputs: &mut [Input]) -> Result<(), Diagnostic> {
    for index in 0..inputs.len() {
        let (share, as_input): (_, fn(Value) -> Input) = match &inputs[index] {
            Input::Flag(Value::Share(share)) => (share.clone(), Input::Flag),
            Input::Cell(Value::Share(share)) => (share.clone(), Input::Cell),
            _ => continue,
        };
        inputs[index] = Input::Absent;

        let flag = schema.parameters[index].flag;
        let diameter = given_number(schema, inputs, Purpose::Diameter).ok_or_else(|| {
            let message = format!(
                "{flag} is given as a percentage of the diameter, so the diameter is needed"
            );
            Diagnostic::error("missing-input", message).about(flag)
        })?;
        let length = |share: f64| round_to_digits(share * diameter, DIGITS);
        inputs[index] = as_input(match *share {
            Value::Number(1.0) => Value::Number(diameter),
            Value::Number(share) => Value::Number(length(share)),
            Value::Free(low, high) => Value::Free(length(low), length(high)),
            other => other,
        });
    }
    Ok(())
}
