//! The `NI_Scale` properties, which convert A/D converter counts to volts or newtons.

use super::object::Object;
use crate::read::tdms::bytes::{Fault, Parsed};

/// The input source that stands for the values as stored.
const RAW_INPUT: u32 = 0xFFFF_FFFF;
const MAX_SCALES: usize = 16;
const MAX_COEFFICIENTS: usize = 32;

/// A channel's scales as polynomials, constant term first, in the order in which they apply.
///
/// `owners` are the channel, its group and the file. The scales come from the first that has any.
pub(super) fn polynomials(channel: &Object, owners: &[&Object]) -> Parsed<Vec<Vec<f64>>> {
    let refuse = |cause: &str| {
        Fault::new(format!(
            "`{}` {cause}; save the channel scaled",
            channel.name()
        ))
    };
    let raw_id = channel
        .layout
        .as_ref()
        .and_then(|layout| layout.daqmx.as_ref()?.scale_id);

    if channel.text("NI_Scaling_Status") == Some("scaled") {
        return Ok(Vec::new());
    }
    let Some((owner, mut source)) = owners
        .iter()
        .find_map(|owner| Some((owner, last_scale(owner)?)))
    else {
        return match raw_id {
            Some(_) => Err(refuse("holds DAQmx counts and no scale")),
            None => Ok(Vec::new()),
        };
    };
    if owner.text("NI_Scaling_Status") == Some("scaled") {
        return Ok(Vec::new());
    }

    let mut chain = Vec::new();
    while source != RAW_INPUT && Some(source) != raw_id {
        if chain.len() == MAX_SCALES {
            return Err(refuse(&format!(
                "has a chain of more than {MAX_SCALES} scales"
            )));
        }
        let property = |name: &str| format!("NI_Scale[{source}]_{name}");
        let number = |name: &str| {
            let name = property(name);
            owner
                .number(&name)
                .filter(|value| value.is_finite())
                .ok_or_else(|| refuse(&format!("lacks {name}")))
        };

        let kind = owner.text(&property("Scale_Type")).unwrap_or("unnamed");
        chain.push(match kind {
            "Linear" => vec![number("Linear_Y_Intercept")?, number("Linear_Slope")?],
            "Polynomial" => {
                // DAQmx's calibration polynomial has four coefficients, and may omit its size.
                let size = number("Polynomial_Coefficients_Size").unwrap_or(4.0) as usize;
                if !(1..=MAX_COEFFICIENTS).contains(&size) {
                    return Err(refuse(&format!("has a polynomial of {size} coefficients")));
                }
                (0..size)
                    .map(|power| number(&format!("Polynomial_Coefficients[{power}]")))
                    .collect::<Parsed<_>>()?
            }
            _ => {
                return Err(refuse(&format!(
                    "has a scale of type `{kind}`, which is not supported"
                )));
            }
        });

        // Some writers store the raw input as a signed -1.
        let input = owner.number(&property(&format!("{kind}_Input_Source")));
        source = input
            .filter(|&input| input >= 0.0)
            .map_or(RAW_INPUT, |input| input as u32);
    }
    chain.reverse();
    Ok(chain)
}

/// The number of the scale whose output is the channel's value.
fn last_scale(owner: &Object) -> Option<u32> {
    match owner.number("NI_Number_Of_Scales") {
        Some(count) => (count as u32).checked_sub(1),
        None => (0..MAX_SCALES as u32).rfind(|index| {
            owner
                .text(&format!("NI_Scale[{index}]_Scale_Type"))
                .is_some()
        }),
    }
}

/// Replaces each sample by the polynomial's value there, by Horner's rule.
pub(super) fn apply(coefficients: &[f64], samples: &mut [f64]) {
    for sample in samples {
        *sample = coefficients
            .iter()
            .rev()
            .fold(0.0, |sum, coefficient| sum * *sample + coefficient);
    }
}
