//! Fits modes to a measured receptance.
//!
//! `noise` estimates each point's standard deviation, `bins` averages neighbouring points where the
//! curve is smooth, `search` adds modes one at a time, and `refine` adjusts them all by nonlinear
//! least squares.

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
/// A fit whose relative error exceeds this raises a warning.
const POOR_FIT: f64 = 0.1;
/// A fit whose relative error exceeds this is refused.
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

/// The modes that were fitted to a tap test.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ModalFit {
    /// The modes, from the lowest frequency up.
    pub modes: Vec<Mode>,
    /// The root mean square of the residual that noise does not explain, divided by that of the
    /// measured receptance.
    pub error: f64,
    /// The points of the test whose noise is small compared with its largest peak.
    pub measured: Vec<Receptance>,
    #[cfg_attr(feature = "serde", serde(skip))]
    warnings: Vec<StabilityWarning>,
    /// Frequencies in Hz, each with the part of the residual that noise does not explain, in m/N.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) residuals: Vec<(f64, Complex<f64>)>,
}

impl ModalFit {
    /// The first of the fit's [`Self::warnings`].
    pub fn warning(&self) -> Option<StabilityWarning> {
        self.warnings.first().copied()
    }

    /// The warnings that apply to these modes in any cut. [`crate::ProcessAtSpeed::check_fit`]
    /// checks the fit for one particular cut.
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
    /// A tap test with these points.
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

    /// Adds the coherence of each point. A point's weight in the fit falls with its coherence, and
    /// a point below 0.5 is left out.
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

    /// A copy of the test with only the points within `band`.
    ///
    /// # Errors
    ///
    /// If fewer than ten points are left.
    pub fn within(&self, band: RangeInclusive<Frequency>) -> Result<Self, StabilityError> {
        let is_kept = |index: &usize| band.contains(&self.points[*index].frequency);
        let kept = || (0..self.points.len()).filter(is_kept);
        Ok(Self {
            coherence: (self.coherence.as_ref())
                .map(|all| kept().map(|index| all[index]).collect()),
            ..Self::new(kept().map(|index| self.points[index]).collect())?
        })
    }

    /// Corrects the signs of the test to those of a direct receptance, and returns whether any
    /// changed.
    ///
    /// A sensor that faces the hammer reverses both parts, and an analyser with the opposite phase
    /// convention reverses the imaginary part. A passive structure's imaginary part is negative,
    /// and its real part falls through each resonance.
    pub fn turn_upright(&mut self) -> bool {
        let Ok(band) = Band::of(&self.points, self.coherence.as_deref()) else {
            return false;
        };
        let imaginary = -weighted_imaginary_sum(&band.samples).signum();
        let fall = |three: &[Sample]| {
            (three[0].value.re - three[2].value.re)
                * (three[1].value.im * three[1].significant_magnitude()).powi(2)
        };
        let real = band.samples.windows(3).map(fall).sum::<f64>().signum();
        for point in &mut self.points {
            point.real *= real;
            point.imaginary *= imaginary;
        }
        real < 0.0 || imaginary < 0.0
    }

    /// Fits up to twenty modes, adding one for as long as it lowers χ² by more than noise would.
    ///
    /// # Errors
    ///
    /// If the receptance has the wrong sign or unit, ends below its largest peak, or is fitted by
    /// no modes.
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
        warnings.extend(peak_warnings(&model, &band));
        let has_low_noise = |sample: &&Sample| sample.noise < 0.15 * band.peak;
        Ok(ModalFit {
            modes: to_modes(&model)?,
            error,
            measured: (band.samples.iter().filter(has_low_noise))
                .map(|sample| Receptance {
                    frequency: Frequency::from_hertz(sample.hertz),
                    real: Compliance::from_m_per_n(sample.value.re),
                    imaginary: Compliance::from_m_per_n(sample.value.im),
                })
                .collect(),
            warnings,
            residuals: bins.significant_residuals(&model, band.peak),
        })
    }
}

fn value_of(point: &Receptance) -> Complex<f64> {
    Complex::new(point.real.m_per_n(), point.imaginary.m_per_n())
}

/// The modulus of a complex number. nalgebra's complex numbers come without that method.
fn modulus(value: Complex<f64>) -> f64 {
    value.norm_sqr().sqrt()
}

/// The sum of the imaginary parts, weighted so that it has their sign at the peaks.
fn weighted_imaginary_sum(samples: &[Sample]) -> f64 {
    samples
        .iter()
        .map(|sample| sample.value.im * sample.significant_magnitude().powi(2))
        .sum()
}

/// Refuses a curve that no direct receptance has, or that stops short of its main resonance.
fn check_shape(samples: &[Sample]) -> Result<(), StabilityError> {
    if weighted_imaginary_sum(samples) > 0.0 {
        return Err(StabilityError::WrongSign);
    }
    let by_magnitude = |one: &usize, other: &usize| {
        (samples[*one].significant_magnitude()).total_cmp(&samples[*other].significant_magnitude())
    };
    let last_points = samples.len() - 1 - samples.len() / 200;
    if (0..samples.len()).max_by(by_magnitude) >= Some(last_points) {
        return Err(StabilityError::EndsBelowMode);
    }
    Ok(())
}

/// At most one warning of each kind about dominant modes that lie above the band, are not resolved,
/// or have a low coherence.
fn peak_warnings(model: &Model, band: &Band) -> impl Iterator<Item = StabilityWarning> {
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
