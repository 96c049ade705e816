//! The choice of one response among those of a file, and its conversion to a receptance.

use rustfft::num_complex::Complex64;
use shearplane_units::{Compliance, Frequency};

use super::heading::Label;
use super::options::Choices;
use super::{
    Axis, FrequencyResponse, Motion, ResponsePoint, ResponseUnit, TapColumn, TapError, TapNote,
};
use crate::statistics::median;

/// Numbers without a unit are taken as a receptance in m/N only if their median magnitude is below
/// this. In every other usual unit, a tool tip's response is numerically larger. A rule of thumb,
/// with no source.
const MAX_UNITLESS_RECEPTANCE: f64 = 3e-5;
/// The most missing points that a response may have, as a fraction of its usable points. A rule of
/// thumb, with no source.
const MAX_MISSING_FRACTION: f64 = 0.1;

/// One frequency response, in the units of its file.
#[derive(Default)]
pub(super) struct Spectrum {
    /// The frequencies. NaN marks a missing number, here and in `values`.
    pub(super) hertz: Vec<f64>,
    pub(super) values: Vec<Complex64>,
    pub(super) coherence: Option<Vec<f64>>,
    /// The line number of each point; empty in a file that has no lines.
    pub(super) lines: Vec<usize>,
    /// The response's unit as written, which may be an unknown one.
    pub(super) unit: Option<String>,
    /// The motion that the file names, whether or not it gives a unit.
    pub(super) motion: Option<Motion>,
    pub(super) is_decibels: bool,
    /// Whether the values are already converted from the units of two channels.
    pub(super) is_converted: bool,
    pub(super) columns: Vec<TapColumn>,
    pub(super) notes: Vec<TapNote>,
}

/// A response that a file offers.
pub(super) struct Candidate {
    pub(super) sheet: String,
    /// The sheet's name, and whatever distinguishes the response from the others in that sheet.
    pub(super) name: String,
    pub(super) label: Option<Label>,
    pub(super) spectrum: Result<Spectrum, TapError>,
}

/// Chooses the only direct response, or else the only one in this direction.
pub(super) fn choose(
    mut all: Vec<Candidate>,
    axis: Axis,
    choices: &Choices<'_>,
) -> Result<Candidate, TapError> {
    choices.keep_sheet(&mut all, |candidate| [&candidate.sheet, &candidate.name]);
    let names = |all: &[Candidate]| all.iter().take(12).map(|one| one.name.clone()).collect();
    // A name such as "X-Y test" also reads as a cross response, so a file's only response is kept,
    // with a warning.
    let is_alone = all.len() == 1;
    let offered = names(&all);
    all.retain(|candidate| is_alone || candidate.label != Some(Label::Cross));
    if all.len() > 1 {
        all.retain(|candidate| candidate.label == Some(Label::Along(axis)));
    }

    let Ok([mut chosen]) = <[Candidate; 1]>::try_from(all) else {
        return Err(TapError::WhichResponse {
            axis,
            names: offered,
        });
    };
    if let Ok(spectrum) = &mut chosen.spectrum {
        spectrum.notes.extend(match chosen.label {
            Some(Label::Cross) => Some(TapNote::CrossResponse(chosen.name.clone())),
            Some(Label::Along(own)) if own != axis => {
                Some(TapNote::OtherDirection { own, used_as: axis })
            }
            _ => (!is_alone).then(|| TapNote::Chosen {
                name: chosen.name.clone(),
                axis,
            }),
        });
    }
    Ok(chosen)
}

impl Candidate {
    pub(super) fn into_receptance(
        self,
        given: Option<ResponseUnit>,
    ) -> Result<FrequencyResponse, TapError> {
        let mut spectrum = self.spectrum?;
        let kept = spectrum.rising_points()?;
        let unit = spectrum.resolve_unit(given, &kept)?;
        let point = |index: &usize| {
            let hertz = spectrum.hertz[*index];
            let value = unit.to_receptance(spectrum.values[*index], hertz);
            ResponsePoint {
                frequency: Frequency::from_hertz(hertz),
                real: Compliance::from_m_per_n(value.re),
                imaginary: Compliance::from_m_per_n(value.im),
            }
        };
        Ok(FrequencyResponse {
            name: self.name,
            points: kept.iter().map(point).collect(),
            coherence: spectrum
                .coherence
                .as_deref()
                .map(|all| coherence_at(all, &kept))
                .transpose()?,
            columns: spectrum.columns,
            notes: spectrum.notes,
            names_found: Vec::new(),
        })
    }
}

/// The coherence of the kept points as fractions, though the file may have per cent. A missing
/// value becomes 1, so that its point is not discarded.
fn coherence_at(all: &[f64], kept: &[usize]) -> Result<Vec<f64>, TapError> {
    let values = || {
        kept.iter()
            .map(|index| all.get(*index).copied().unwrap_or(f64::NAN))
    };
    let full_scale = if values().any(|value| value > 1.5) {
        100.0
    } else {
        1.0
    };
    if let Some(outlier) =
        values().find(|value| *value < -0.01 * full_scale || *value > 1.5 * full_scale)
    {
        return Err(TapError::Columns(format!(
            "coherence must lie from 0 to 1, but one value is {outlier}"
        )));
    }
    Ok(values()
        .map(|value| {
            if value.is_nan() {
                1.0
            } else {
                (value / full_scale).clamp(0.0, 1.0)
            }
        })
        .collect())
}

impl Spectrum {
    fn fault(&self, index: usize, cause: String) -> TapError {
        match self.lines.get(index) {
            Some(line) => TapError::Row { line: *line, cause },
            None => TapError::Columns(format!("point {}: {cause}", index + 1)),
        }
    }

    /// The indices of the points above 0 Hz that have a value, by rising frequency.
    fn rising_points(&mut self) -> Result<Vec<usize>, TapError> {
        let is_complete =
            |index: &usize| self.hertz[*index].is_finite() && self.values[*index].is_finite();
        let mut kept: Vec<usize> = (0..self.hertz.len())
            .filter(is_complete)
            .filter(|index| self.hertz[*index] > 1e-6)
            .collect();
        let [first, .., last] = kept[..] else {
            return Err(TapError::Columns("it has no values above 0 Hz".to_owned()));
        };
        let gaps: Vec<usize> = (first..last).filter(|index| !is_complete(index)).collect();
        if let Some(gap) = gaps.first() {
            let cause = format!(
                "a value is missing or is no number, as at {} points in all",
                gaps.len()
            );
            let fault = self.fault(*gap, cause);
            if gaps.len() as f64 > MAX_MISSING_FRACTION * kept.len() as f64 {
                return Err(fault);
            }
            self.notes.push(TapNote::PointsLeftOut(fault.to_string()));
        }

        if self.hertz[first] > self.hertz[last]
            && kept.is_sorted_by(|one, next| self.hertz[*one] >= self.hertz[*next])
        {
            kept.reverse();
        }
        if let Some(pair) = kept
            .windows(2)
            .find(|pair| self.hertz[pair[1]] < self.hertz[pair[0]])
        {
            let [from, to] =
                [pair[0], pair[1]].map(|index| Frequency::from_hertz(self.hertz[index]));
            let cause = format!(
                "the frequency goes back from {from} to {to}; give each test its own columns, sheet or \
                 file, or add a column `direction` with x and y"
            );
            return Err(self.fault(pair[1], cause));
        }
        // Frequencies that are printed with too few digits repeat.
        kept.dedup_by(|one, other| self.hertz[*one] == self.hertz[*other]);
        Ok(kept)
    }

    /// The response's unit: the user's, or else the file's, or else m/N if the values suggest it.
    fn resolve_unit(
        &mut self,
        given: Option<ResponseUnit>,
        kept: &[usize],
    ) -> Result<ResponseUnit, TapError> {
        let stated = self.unit.as_deref().map(str::parse::<ResponseUnit>);
        match (given.filter(|_| !self.is_converted), stated) {
            (Some(given), Some(Ok(stated))) if given != stated => {
                self.notes
                    .extend(self.unit.clone().map(TapNote::UnitReplaced));
                return Ok(given);
            }
            (Some(given), _) => return Ok(given),
            (None, Some(stated)) => return stated,
            (None, None) => {}
        }

        let values: Vec<Complex64> = kept.iter().map(|index| self.values[*index]).collect();
        let motion = self.motion.or_else(|| motion_from_phase(&values));
        let is_small = median(values.iter().map(|value| value.norm())) < MAX_UNITLESS_RECEPTANCE;
        // A reversed sensor gives a receptance the phase of an accelerance, but not its magnitude.
        let may_be_receptance = match self.motion {
            Some(named) => named == Motion::Displacement,
            None => motion != Some(Motion::Velocity),
        };
        if !is_small || !may_be_receptance || self.is_decibels {
            return Err(TapError::UnitNeeded(motion));
        }
        self.notes.push(TapNote::ReceptanceAssumed);
        Ok(ResponseUnit::METRES_PER_NEWTON)
    }
}

/// Infers the motion from the largest values, which lie around the resonances. There, a
/// receptance's imaginary part is negative, a mobility's real part keeps its sign, and an
/// accelerance's imaginary part is positive.
fn motion_from_phase(values: &[Complex64]) -> Option<Motion> {
    let mut largest = values.to_vec();
    largest.sort_by(|one, other| other.norm_sqr().total_cmp(&one.norm_sqr()));
    largest.truncate((values.len() / 10).max(5));
    let fraction = |holds: fn(&&Complex64) -> bool| {
        largest.iter().filter(holds).count() as f64 / largest.len() as f64
    };
    match (
        fraction(|value| value.im < 0.0),
        fraction(|value| value.re < 0.0),
    ) {
        (0.9.., _) => Some(Motion::Displacement),
        (..0.1, _) => Some(Motion::Acceleration),
        (_, ..0.02 | 0.98..) => Some(Motion::Velocity),
        _ => None,
    }
}
