//! Modes from a measured receptance.
//!
//! `noise` finds how far each point can be trusted, `bins` averages neighbouring points where the
//! curve is smooth, `search` adds modes one at a time, and `refine` moves them all by least squares.

mod bins;
mod delay;
mod noise;
mod refine;
mod search;

use std::ops::RangeInclusive;

use nalgebra::Complex;
use shearplane_units::{Compliance, Frequency, Stiffness, check};

use crate::{Mode, Receptance, StabilityError, StabilityWarning};
use bins::Bins;
use noise::{Band, Sample};
use refine::Model;

const MIN_POINTS: usize = 10;
/// A fit whose relative error passes the first draws a warning, and the second is refused.
const POOR_FIT: f64 = 0.1;
const NO_FIT: f64 = 0.6;
/// A mode matters to the limit if its peak is at least this fraction of the largest.
const DOMINANT: f64 = 0.3;
/// A peak is resolved if its half width is at least this fraction of the frequency step.
const RESOLVED: f64 = 0.25;
/// Below this coherence at a dominant peak, the peak's height is doubtful.
const GOOD_COHERENCE: f64 = 0.8;

/// The direct receptance of the tool's tip in one direction, as it was measured.
#[derive(Debug, Clone, PartialEq)]
pub struct TapTest {
    points: Vec<Receptance>,
    coherence: Option<Vec<f64>>,
}

/// Modes that stand for a tap test.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ModalFit {
    /// The modes, from the lowest frequency up.
    pub modes: Vec<Mode>,
    /// The root mean square of the residual that noise does not explain, divided by that of the test.
    pub error: f64,
    /// The points of the test that stand clear of its noise.
    pub measured: Vec<Receptance>,
    #[cfg_attr(feature = "serde", serde(skip))]
    warnings: Vec<StabilityWarning>,
    /// Frequencies in Hz, each with the part of the residual that noise does not explain, in m/N.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) misfit: Vec<(f64, Complex<f64>)>,
}

impl ModalFit {
    /// The first of its [`Self::warnings`].
    pub fn warning(&self) -> Option<StabilityWarning> {
        self.warnings.first().copied()
    }

    /// The reasons to doubt these modes in any cut. [`crate::ProcessAtSpeed::check_fit`] judges
    /// them in one cut.
    pub fn warnings(&self) -> &[StabilityWarning] {
        &self.warnings
    }

    /// Whether the test seems to leave out a flexible mode, so that no depth can be called stable.
    pub fn may_lack_mode(&self) -> bool {
        use StabilityWarning::{IncoherentPeakLeftOut, ModeAboveBand, ModeBelowBand};
        (self.warnings.iter()).any(|warning| {
            matches!(
                warning,
                ModeAboveBand(_) | ModeBelowBand(_) | IncoherentPeakLeftOut(_)
            )
        })
    }
}

/// Fits up to twenty modes to the direct receptance of the tool's tip in one direction.
///
/// # Errors
///
/// As [`TapTest::new`] and [`TapTest::fit`].
pub fn fit_modes(test: &[Receptance]) -> Result<ModalFit, StabilityError> {
    TapTest::new(test.to_vec())?.fit()
}

impl TapTest {
    /// A test of these points.
    ///
    /// # Errors
    ///
    /// If fewer than ten frequencies lie above zero, they do not rise, or a number is not finite.
    pub fn new(points: Vec<Receptance>) -> Result<Self, StabilityError> {
        let is_usable = |point: &Receptance| {
            point.frequency.hertz().abs() < 1e12 && value_of(point).l1_norm() < 1e30
        };
        let rises = points.is_sorted_by(|one, next| one.frequency < next.frequency);
        let above_zero = points.iter().filter(|point| point.frequency.hertz() > 1e-6);
        if !rises || !points.iter().all(is_usable) || above_zero.count() < MIN_POINTS {
            return Err(StabilityError::BadFrequencies);
        }
        Ok(Self {
            points,
            coherence: None,
        })
    }

    /// Adds the coherence of each point. A point then counts for less as its coherence falls, and
    /// not at all below 0.5.
    ///
    /// # Errors
    ///
    /// If there is not one value for each point, or a value is outside 0 to 1.
    pub fn with_coherence(mut self, coherence: Vec<f64>) -> Result<Self, StabilityError> {
        let count = self.points.len() as f64;
        check(
            "number of coherences",
            coherence.len() as f64,
            count..=count,
        )?;
        for value in &coherence {
            check("coherence", *value, 0.0..=1.0)?;
        }
        self.coherence = Some(coherence);
        Ok(self)
    }

    /// Only the points within these frequencies.
    ///
    /// # Errors
    ///
    /// If fewer than ten are left.
    pub fn within(&self, band: RangeInclusive<Frequency>) -> Result<Self, StabilityError> {
        let is_kept = |index: &usize| band.contains(&self.points[*index].frequency);
        let kept = || (0..self.points.len()).filter(is_kept);
        Ok(Self {
            coherence: (self.coherence.as_ref())
                .map(|all| kept().map(|index| all[index]).collect()),
            ..Self::new(kept().map(|index| self.points[index]).collect())?
        })
    }

    /// Gives the test the signs of a direct receptance, and says whether any had to change.
    ///
    /// A sensor that faces the hammer reverses both parts, and an analyser with the other convention
    /// for phase reverses the imaginary one. Since a structure only absorbs energy, its imaginary
    /// part is negative, and its real part falls through each resonance.
    pub fn turn_upright(&mut self) -> bool {
        let Ok(band) = Band::of(&self.points, self.coherence.as_deref()) else {
            return false;
        };
        let imaginary = -skew(&band.samples).signum();
        let fall = |three: &[Sample]| {
            (three[0].value.re - three[2].value.re)
                * (three[1].value.im * three[1].clear_size()).powi(2)
        };
        let real = band.samples.windows(3).map(fall).sum::<f64>().signum();
        for point in &mut self.points {
            point.real *= real;
            point.imaginary *= imaginary;
        }
        real < 0.0 || imaginary < 0.0
    }

    /// Fits up to twenty modes, for as long as another explains more than noise would.
    ///
    /// # Errors
    ///
    /// If the receptance has the wrong sign or unit, ends below its largest peak, or no modes
    /// resemble it.
    pub fn fit(&self) -> Result<ModalFit, StabilityError> {
        let band = Band::of(&self.points, self.coherence.as_deref())?;
        check_shape(&band.samples)?;

        let mut bins = Bins::of(&band);
        let model = search::modes(&mut bins, &band);
        let error = match model.peaks.is_empty() {
            true => 1.0,
            false => bins.relative_error(&model, band.peak),
        };
        if error > NO_FIT {
            return Err(StabilityError::NoFit(error.min(1.0)));
        }

        let mut warnings =
            Vec::from_iter((error > POOR_FIT).then_some(StabilityWarning::PoorFit(error)));
        warnings.extend(&band.warnings);
        warnings.extend(doubts_about_peaks(&model, &band));
        let is_clear = |sample: &&Sample| sample.noise < 0.15 * band.peak;
        Ok(ModalFit {
            modes: to_modes(&model)?,
            error,
            measured: (band.samples.iter().filter(is_clear))
                .map(|sample| Receptance {
                    frequency: Frequency::from_hertz(sample.hertz),
                    real: Compliance::from_m_per_n(sample.value.re),
                    imaginary: Compliance::from_m_per_n(sample.value.im),
                })
                .collect(),
            warnings,
            misfit: bins.significant_residuals(&model, band.peak),
        })
    }
}

fn value_of(point: &Receptance) -> Complex<f64> {
    Complex::new(point.real.m_per_n(), point.imaginary.m_per_n())
}

/// The modulus. nalgebra's complex numbers come without one.
fn modulus(value: Complex<f64>) -> f64 {
    value.norm_sqr().sqrt()
}

/// A sum that has the sign of the imaginary part at the peaks.
fn skew(samples: &[Sample]) -> f64 {
    samples
        .iter()
        .map(|sample| sample.value.im * sample.clear_size().powi(2))
        .sum()
}

/// Refuses a curve that no direct receptance has, or that stops short of its main resonance.
fn check_shape(samples: &[Sample]) -> Result<(), StabilityError> {
    if skew(samples) > 0.0 {
        return Err(StabilityError::WrongSign);
    }
    let by_size = |one: &usize, other: &usize| {
        (samples[*one].clear_size()).total_cmp(&samples[*other].clear_size())
    };
    let last_points = samples.len() - 1 - samples.len() / 200;
    if (0..samples.len()).max_by(by_size) >= Some(last_points) {
        return Err(StabilityError::EndsBelowMode);
    }
    Ok(())
}

/// One warning of each kind, about the dominant modes that the test does not show well.
fn doubts_about_peaks(model: &Model, band: &Band) -> impl Iterator<Item = StabilityWarning> {
    let find = |is_doubtful: &dyn Fn(&refine::Peak) -> bool| {
        let mut dominant = (model.peaks.iter()).filter(|peak| peak.height > DOMINANT * band.peak);
        let peak = dominant.find(|peak| is_doubtful(peak))?;
        Some(Frequency::from_hertz(peak.hertz))
    };
    let top = band.top();
    [
        find(&|peak| peak.hertz > top)
            .map(|_| StabilityWarning::ModeAboveBand(Frequency::from_hertz(top))),
        find(&|peak| peak.hertz * peak.damping < RESOLVED * band.step_at(peak.hertz))
            .map(StabilityWarning::UnresolvedPeak),
        find(&|peak| band.coherence_at(peak.hertz) < GOOD_COHERENCE)
            .map(StabilityWarning::LowCoherence),
    ]
    .into_iter()
    .flatten()
}

fn to_modes(model: &Model) -> Result<Vec<Mode>, StabilityError> {
    let mut peaks = model.peaks.clone();
    peaks.sort_by(|one, other| one.hertz.total_cmp(&other.hertz));
    let to_mode = |peak: &refine::Peak| {
        let stiffness = Stiffness::from_n_per_m(peak.compliance().recip());
        Mode::new(Frequency::from_hertz(peak.hertz), peak.damping, stiffness).map_err(|error| {
            match error {
                StabilityError::TooSoft(stiffness) => {
                    StabilityError::ReceptanceInWrongUnit(stiffness)
                }
                other => other,
            }
        })
    };
    peaks.iter().map(to_mode).collect()
}
