//! `25%`: a length as a share of the diameter.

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

/// Replaces each share by its length.
pub(super) fn settle_shares(schema: &Schema, inputs: &mut [Input]) -> Result<(), Diagnostic> {
    for place in 0..inputs.len() {
        let (share, as_input): (_, fn(Value) -> Input) = match &inputs[place] {
            Input::Flag(Value::Share(share)) => (share.clone(), Input::Flag),
            Input::Cell(Value::Share(share)) => (share.clone(), Input::Cell),
            _ => continue,
        };
        inputs[place] = Input::Absent;

        let flag = schema.parameters[place].flag;
        let diameter = given_number(schema, inputs, Purpose::Diameter).ok_or_else(|| {
            let message = format!("{flag} is given in per cent, which needs the diameter");
            Diagnostic::error("missing-input", message).about(flag)
        })?;
        let length = |share: f64| round_to_digits(share * diameter, DIGITS);
        inputs[place] = as_input(match *share {
            Value::Number(1.0) => Value::Number(diameter),
            Value::Number(share) => Value::Number(length(share)),
            Value::Free(low, high) => Value::Free(length(low), length(high)),
            other => other,
        });
    }
    Ok(())
}
