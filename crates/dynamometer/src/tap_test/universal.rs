//! The frequency responses of a Universal File.

use rustfft::num_complex::Complex64;
use shearplane_units::Dimension;

use super::candidate::{Candidate, Spectrum};
use super::heading::{Label, direction_label};
use super::{Motion, ResponseUnit, TapColumn, TapError, TapRole};
use crate::read::uff::{self, Function};

/// The frequency responses in the file. The list is empty if it has no complex function of
/// frequency.
pub(super) fn candidates(file: &[u8]) -> Result<Vec<Candidate>, TapError> {
    let functions = uff::functions(file)?;
    let complex = || {
        functions
            .iter()
            .zip(1..)
            .filter(|(function, _)| !function.imaginary.is_empty())
    };
    // Some analysers give a frequency response the type "general".
    let is_response = |function: &Function| {
        function.code == uff::FREQUENCY_RESPONSE
            || (function.code == 0 && function.abscissa.code == uff::FREQUENCY)
    };
    let candidate = |(function, number): (&Function, usize)| {
        let (response, reference) = (function.response, function.reference);
        let is_stated = response.direction != 0 && reference.direction != 0;
        let label = match is_stated && response.direction != reference.direction {
            true => Some(Label::Cross),
            false => direction_label(response.letter()).or(direction_label(&function.title)),
        };
        Candidate {
            sheet: number.to_string(),
            name: format!(
                "{number}: {}{}/{}{} {}",
                response.node,
                response.letter(),
                reference.node,
                reference.letter(),
                function.title
            )
            .trim()
            .to_owned(),
            label,
            spectrum: Ok(spectrum(function, &functions)),
        }
    };
    let mut found: Vec<(&Function, usize)> = complex()
        .filter(|(function, _)| is_response(function))
        .collect();
    // A roving hammer also gives transfer responses between points. Only a driving-point response
    // is direct.
    let is_direct =
        |(function, _): &(&Function, usize)| function.response.node == function.reference.node;
    if found.iter().any(is_direct) {
        found.retain(is_direct);
    }
    Ok(found.into_iter().map(candidate).collect())
}

fn spectrum(function: &Function, all: &[Function]) -> Spectrum {
    let hertz = Dimension::Frequency
        .unit(&function.abscissa.unit)
        .map_or(1.0, |unit| unit.to_workshop(1.0));
    let coherence = all.iter().find(|other| {
        other.code == uff::COHERENCE
            && (other.response, other.real.len()) == (function.response, function.real.len())
            && (other.reference == function.reference || other.reference.direction == 0)
    });
    let motion = match function.numerator.code {
        uff::DISPLACEMENT => Some(Motion::Displacement),
        uff::VELOCITY => Some(Motion::Velocity),
        uff::ACCELERATION => Some(Motion::Acceleration),
        _ => None,
    };

    let (above, below) = (&function.numerator.unit, &function.denominator.unit);
    let (unit, factor) = match (function.unit_system, motion) {
        _ if ResponseUnit::find(above).is_some() => (Some(above.clone()), 1.0),
        _ if !above.is_empty() => (Some(format!("({above})/{below}")), 1.0),
        (Some([metres, newtons]), Some(motion)) => {
            (Some(motion.si_unit().to_owned()), metres / newtons)
        }
        _ => (None, 1.0),
    };

    let column = |number, name: &str, role, unit: &str| TapColumn {
        number,
        name: name.to_owned(),
        role,
        role_origin: "the format",
        unit: unit.to_owned(),
    };
    let part = |number, role| {
        column(
            number,
            &function.numerator.name,
            role,
            unit.as_deref().unwrap_or(""),
        )
    };
    let mut columns = vec![
        column(
            1,
            &function.abscissa.name,
            TapRole::Frequency,
            &function.abscissa.unit,
        ),
        part(2, TapRole::Real),
        part(3, TapRole::Imaginary),
    ];
    columns.extend(coherence.map(|coherence| column(4, &coherence.title, TapRole::Coherence, "")));
    Spectrum {
        hertz: function
            .abscissas()
            .iter()
            .map(|frequency| frequency * hertz)
            .collect(),
        values: (function.real.iter().zip(&function.imaginary))
            .map(|(real, imaginary)| Complex64::new(*real, *imaginary) * factor)
            .collect(),
        coherence: coherence.map(|coherence| coherence.real.clone()),
        unit,
        motion,
        columns,
        ..Spectrum::default()
    }
}
