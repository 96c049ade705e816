//! Modes from a measured receptance.
//!
//! The deepest dip of the imaginary part that is still unexplained starts each new mode, and least
//! squares then moves them all. It ends when another mode explains little more.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{Complex, DMatrix, DVector, Dyn, Owned};
use shearplane_units::{Frequency, Stiffness};

use crate::modes::magnification;
use crate::{Mode, Receptance, StabilityError, StabilityWarning};

const MIN_POINTS: usize = 10;
/// A longer test is averaged down to this many points.
const MAX_POINTS: usize = 8192;
const MAX_MODES: usize = 8;
/// An accelerometer's noise swamps the receptance below this share of the highest frequency.
const NOISY_SHARE: f64 = 0.01;
/// A mode is kept if it leaves less than this share of the squared miss.
const WORTHWHILE: f64 = 0.9;
/// No more are sought once the error is below this.
const GOOD_FIT: f64 = 0.005;
const POOR_FIT: f64 = 0.1;
const NO_FIT: f64 = 0.6;
/// The bounds on a fitted damping ratio.
const DAMPING: [f64; 2] = [5e-4, 0.3];

/// Modes that stand for a tap test.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ModalFit {
    /// From the lowest frequency up.
    pub modes: Vec<Mode>,
    /// The root mean square of their miss, over that of the test.
    pub error: f64,
    /// The part of the test that they were fitted to.
    pub measured: Vec<Receptance>,
}

impl ModalFit {
    /// The reason to doubt it, if there is one.
    pub fn warning(&self) -> Option<StabilityWarning> {
        (self.error > POOR_FIT).then_some(StabilityWarning::PoorFit(self.error))
    }
}

/// The logarithms of each mode's frequency, damping and static compliance.
#[derive(Clone)]
struct Problem<'a> {
    /// Each frequency, and its receptance over the largest.
    points: &'a [(f64, Complex<f64>)],
    logarithms: DVector<f64>,
}

impl Problem<'_> {
    fn modes(&self) -> impl Iterator<Item = [f64; 3]> {
        self.logarithms
            .as_slice()
            .as_chunks::<3>()
            .0
            .iter()
            .map(|mode| mode.map(f64::exp))
    }

    fn misses(&self) -> Vec<Complex<f64>> {
        let mut misses: Vec<_> = self.points.iter().map(|(_, measured)| -measured).collect();
        for [natural, damping, compliance] in self.modes() {
            for (miss, (hertz, _)) in misses.iter_mut().zip(self.points) {
                *miss += magnification(hertz / natural, damping) * compliance;
            }
        }
        misses
    }

    fn squared_miss(&self) -> f64 {
        self.misses().iter().map(Complex::norm_sqr).sum()
    }

    /// With a mode at the deepest dip that is left, as wide as that dip is at half its depth.
    fn with_another_mode(&self) -> Option<Self> {
        let misses = self.misses();
        // The least of three neighbours, so that one stray point starts no mode.
        let depth = |at: usize| {
            misses[at - 1..=at + 1]
                .iter()
                .map(|miss| miss.im)
                .fold(f64::INFINITY, f64::min)
        };
        let peak =
            (1..misses.len() - 1).max_by(|one, other| depth(*one).total_cmp(&depth(*other)))?;
        let height = misses[peak].im;
        let is_low = |at: &usize| misses[*at].im < 0.5 * height;
        let left = (0..peak).rfind(is_low).unwrap_or(0);
        let right = (peak..misses.len())
            .find(is_low)
            .unwrap_or(misses.len() - 1);

        let natural = self.points[peak].0;
        let damping = ((self.points[right].0 - self.points[left].0) / (2.0 * natural))
            .clamp(DAMPING[0], DAMPING[1]);
        let mode = [natural, damping, 2.0 * damping * height].map(f64::ln);
        let logarithms: Vec<f64> = self.logarithms.iter().copied().chain(mode).collect();
        (height > 0.0).then(|| Self {
            points: self.points,
            logarithms: logarithms.into(),
        })
    }

    /// Whether each mode lies in or near the test, and is damped as a structure is.
    fn is_plausible(&self) -> bool {
        let band = 0.8 * self.points[0].0..=1.2 * self.points[self.points.len() - 1].0;
        self.modes().all(|[natural, damping, _]| {
            band.contains(&natural) && (DAMPING[0]..=DAMPING[1]).contains(&damping)
        })
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, logarithms: &DVector<f64>) {
        self.logarithms.copy_from(logarithms);
    }

    fn params(&self) -> DVector<f64> {
        self.logarithms.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        let parts: Vec<f64> = self
            .misses()
            .iter()
            .flat_map(|miss| [miss.re, miss.im])
            .collect();
        Some(parts.into())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let mut jacobian = DMatrix::zeros(2 * self.points.len(), self.logarithms.len());
        for (mode, [natural, damping, compliance]) in self.modes().enumerate() {
            for (point, (hertz, _)) in self.points.iter().enumerate() {
                let ratio = hertz / natural;
                let magnified = magnification(ratio, damping);
                let squared = magnified * magnified * compliance;
                let slopes = [
                    squared * Complex::new(-2.0 * ratio * ratio, 2.0 * damping * ratio),
                    squared * Complex::new(0.0, -2.0 * damping * ratio),
                    magnified * compliance,
                ];
                for (place, slope) in slopes.into_iter().enumerate() {
                    jacobian[(2 * point, 3 * mode + place)] = slope.re;
                    jacobian[(2 * point + 1, 3 * mode + place)] = slope.im;
                }
            }
        }
        Some(jacobian)
    }
}

/// The points above the noise of the lowest frequencies, and not too many.
fn usable(test: &[Receptance]) -> Result<Vec<Receptance>, StabilityError> {
    let is_finite = |point: &Receptance| {
        (point.frequency.hertz() + point.real.m_per_n() + point.imaginary.m_per_n()).is_finite()
    };
    let rises = test.is_sorted_by(|one, next| one.frequency < next.frequency);
    let lowest = test
        .last()
        .map_or(Frequency::ZERO, |last| last.frequency * NOISY_SHARE);
    let mut kept = &test[test.partition_point(|point| point.frequency <= lowest)..];

    // That noise falls as the square of the frequency, where a receptance is level or rises.
    let size = |points: &[Receptance]| {
        points
            .iter()
            .map(|point| point.real.m_per_n().hypot(point.imaginary.m_per_n()))
            .sum::<f64>()
    };
    let stretch = (kept.len() / 100).max(2);
    for _ in 0..10 {
        if kept.len() < 10 * stretch
            || size(&kept[..stretch]) < 1.3 * size(&kept[stretch..2 * stretch])
        {
            break;
        }
        kept = &kept[stretch..];
    }
    if !rises || !test.iter().all(is_finite) || lowest <= Frequency::ZERO || kept.len() < MIN_POINTS
    {
        return Err(StabilityError::BadFrequencies);
    }

    let mean = |points: &[Receptance]| {
        let count = points.len() as f64;
        Receptance {
            frequency: points.iter().map(|point| point.frequency / count).sum(),
            real: points.iter().map(|point| point.real / count).sum(),
            imaginary: points.iter().map(|point| point.imaginary / count).sum(),
        }
    };
    Ok(kept
        .chunks(kept.len().div_ceil(MAX_POINTS))
        .map(mean)
        .collect())
}

/// Fits up to eight modes to the direct receptance of the tool's tip in one direction.
///
/// # Errors
///
/// If the frequencies are few or do not rise, the receptance has the wrong sign or unit, or no modes
/// resemble it.
pub fn fit_modes(test: &[Receptance]) -> Result<ModalFit, StabilityError> {
    let measured = usable(test)?;
    let value = |point: &Receptance| Complex::new(point.real.m_per_n(), point.imaginary.m_per_n());
    let scale = measured
        .iter()
        .map(|point| value(point).l1_norm())
        .fold(f64::MIN_POSITIVE, f64::max);
    let points: Vec<_> = measured
        .iter()
        .map(|point| (point.frequency.hertz(), value(point) / scale))
        .collect();
    if points
        .iter()
        .map(|(_, value)| value.im.powi(3))
        .sum::<f64>()
        > 0.0
    {
        return Err(StabilityError::WrongSign);
    }

    let highest = (0..points.len()).max_by(|one, other| {
        points[*one]
            .1
            .norm_sqr()
            .total_cmp(&points[*other].1.norm_sqr())
    });
    if scale > f64::MIN_POSITIVE && highest >= Some(points.len() - 1 - points.len() / 200) {
        return Err(StabilityError::EndsBelowMode);
    }

    let mut best = Problem {
        points: &points,
        logarithms: DVector::zeros(0),
    };
    let whole = best.squared_miss().max(f64::MIN_POSITIVE);
    while best.modes().count() < MAX_MODES
        && best.squared_miss() > GOOD_FIT.powi(2) * whole
        && let Some(start) = best.with_another_mode()
    {
        let solver = LevenbergMarquardt::new()
            .with_tol(1e-7)
            .with_stepbound(0.1)
            .with_patience(10);
        let (next, _) = solver.minimize(start);
        let is_better = next.squared_miss() < WORTHWHILE * best.squared_miss();
        if !is_better || !next.is_plausible() {
            break;
        }
        best = next;
    }

    let error = if best.logarithms.is_empty() {
        1.0
    } else {
        (best.squared_miss() / whole).sqrt()
    };
    if error > NO_FIT {
        return Err(StabilityError::NoFit(error));
    }
    let mode = |[natural, damping, compliance]: [f64; 3]| {
        let stiffness = Stiffness::from_n_per_m(1.0 / (compliance * scale));
        Mode::new(Frequency::from_hertz(natural), damping, stiffness).map_err(|error| match error {
            StabilityError::TooSoft(stiffness) => StabilityError::ReceptanceInWrongUnit(stiffness),
            other => other,
        })
    };
    let mut modes = best.modes().map(mode).collect::<Result<Vec<_>, _>>()?;
    modes.sort_by(|one, other| {
        one.frequency()
            .hertz()
            .total_cmp(&other.frequency().hertz())
    });
    Ok(ModalFit {
        modes,
        error,
        measured,
    })
}
