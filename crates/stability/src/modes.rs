//! The vibration modes of the tool or the workpiece, and their receptance.

use std::f64::consts::{PI, TAU};

use nalgebra::Complex;
use shearplane_units::{Compliance, Frequency, Mass, Stiffness, check};

use crate::{StabilityError, StabilityWarning};

/// The lowest modal stiffness accepted, in N/m. Even a thin wall is stiffer.
const MIN_STIFFNESS: f64 = 5e3;
/// A modal stiffness below this, in N/m, raises a warning. Few tools are softer.
const WARNING_STIFFNESS: f64 = 5e4;
/// The highest damping ratio accepted.
const MAX_DAMPING: f64 = 0.5;
/// The most modes accepted, in both directions together.
const MAX_MODES: f64 = 40.0;

/// One mode of vibration, as seen at the tool tip.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Mode {
    frequency: Frequency,
    damping: f64,
    stiffness: Stiffness,
}

/// Displacement over force, at one frequency.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Receptance {
    /// The frequency.
    pub frequency: Frequency,
    /// The part in phase with the force.
    pub real: Compliance,
    /// The part in quadrature with the force. It is negative, since the displacement lags.
    pub imaginary: Compliance,
}

impl Receptance {
    /// The receptance of these modes together at one frequency.
    pub fn of(modes: &[Mode], frequency: Frequency) -> Self {
        let sum = response(modes, frequency.hertz());
        Self {
            frequency,
            real: Compliance::from_m_per_n(sum.re),
            imaginary: Compliance::from_m_per_n(sum.im),
        }
    }
}

/// The complex receptance of these modes at one frequency, in m/N.
pub(crate) fn response(modes: &[Mode], hertz: f64) -> Complex<f64> {
    let of_mode = |mode: &Mode| {
        magnification(hertz / mode.frequency.hertz(), mode.damping) / mode.stiffness.n_per_m()
    };
    modes.iter().map(of_mode).sum()
}

/// A mode's complex dynamic magnification: its receptance divided by its static compliance. `ratio`
/// is the frequency divided by the natural frequency.
pub(crate) fn magnification(ratio: f64, damping: f64) -> Complex<f64> {
    Complex::new(1.0 - ratio * ratio, 2.0 * damping * ratio).inv()
}

impl Mode {
    /// A mode with this natural frequency, damping ratio and modal stiffness.
    ///
    /// # Errors
    ///
    /// If the frequency is outside 1 Hz to 200 kHz, the damping outside 0.0001 to 0.5, or the
    /// stiffness outside 5 N/mm to 10¹³ N/m.
    pub fn new(
        frequency: Frequency,
        damping: f64,
        stiffness: Stiffness,
    ) -> Result<Self, StabilityError> {
        if damping <= 0.0 {
            return Err(StabilityError::NoDamping(damping));
        }
        if damping > MAX_DAMPING && damping < 100.0 * MAX_DAMPING {
            return Err(StabilityError::DampingInPercent(damping));
        }
        if stiffness > Stiffness::ZERO && stiffness.n_per_m() < MIN_STIFFNESS {
            return Err(StabilityError::TooSoft(stiffness));
        }
        Ok(Self {
            frequency: check("natural frequency", frequency, 1.0..=2e5)?,
            damping: check("damping", damping, 1e-4..=MAX_DAMPING)?,
            stiffness: check("stiffness", stiffness, MIN_STIFFNESS..=1e13)?,
        })
    }

    /// A mode with this natural frequency, damping ratio and modal mass.
    ///
    /// # Errors
    ///
    /// If the mass is outside 0.1 mg to 1000 t, and else as [`Self::new`].
    pub fn from_mass(
        frequency: Frequency,
        damping: f64,
        mass: Mass,
    ) -> Result<Self, StabilityError> {
        let kilograms = check("modal mass", mass, 1e-7..=1e6)?.kg();
        let stiffness = kilograms * (TAU * frequency.hertz()).powi(2);
        Self::new(frequency, damping, Stiffness::from_n_per_m(stiffness))
    }

    /// The natural frequency.
    pub fn frequency(&self) -> Frequency {
        self.frequency
    }

    /// The damping ratio.
    pub fn damping(&self) -> f64 {
        self.damping
    }

    /// The modal stiffness.
    pub fn stiffness(&self) -> Stiffness {
        self.stiffness
    }
}

/// The modes along the feed, x, and across it, y. A direction with none is rigid.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Dynamics {
    x: Vec<Mode>,
    y: Vec<Mode>,
}

impl Dynamics {
    /// The dynamics with these modes along the feed, `x`, and across it, `y`.
    ///
    /// # Errors
    ///
    /// If there is no mode, or there are more than 40.
    pub fn new(x: Vec<Mode>, y: Vec<Mode>) -> Result<Self, StabilityError> {
        if x.is_empty() && y.is_empty() {
            return Err(StabilityError::NoModes);
        }
        check(
            "number of modes",
            (x.len() + y.len()) as f64,
            1.0..=MAX_MODES,
        )?;
        Ok(Self { x, y })
    }

    /// The dynamics of an axisymmetric tool, with this mode in both directions.
    pub fn symmetric(mode: Mode) -> Self {
        Self {
            x: vec![mode],
            y: vec![mode],
        }
    }

    /// The modes along the feed, and those across it.
    pub fn modes(&self) -> [&[Mode]; 2] {
        [&self.x, &self.y]
    }

    /// The highest natural frequency.
    pub fn highest_frequency(&self) -> Frequency {
        Frequency::from_hertz(
            self.all()
                .map(|mode| mode.frequency.hertz())
                .fold(0.0, f64::max),
        )
    }

    /// A warning if a mode's stiffness is so low that its unit may be wrong.
    pub fn warning(&self) -> Option<StabilityWarning> {
        let soft = self
            .all()
            .find(|mode| mode.stiffness.n_per_m() < WARNING_STIFFNESS)?;
        Some(StabilityWarning::VerySoft(soft.stiffness))
    }

    fn all(&self) -> impl Iterator<Item = &Mode> {
        self.x.iter().chain(&self.y)
    }

    /// The mode with the highest peak, which sets the spacing of the lobes that matter most.
    pub fn most_flexible(&self) -> Option<&Mode> {
        let peak_height = |mode: &Mode| (mode.damping * mode.stiffness.n_per_m()).recip();
        self.all()
            .max_by(|one, other| peak_height(one).total_cmp(&peak_height(other)))
    }

    /// The largest |1 − e^(−iωτ)| · |G(ω)| in mm/N, with G the receptance and τ this tooth period
    /// in seconds: the largest regenerative displacement that one newton can cause.
    pub(crate) fn largest_regeneration(&self, tooth_period: f64) -> f64 {
        // The receptance is sampled at these offsets from each natural frequency, in half-power
        // half widths. `MARGIN` covers a maximum that falls between two samples.
        const OFFSETS: [f64; 13] = [
            -6.0, -3.5, -2.0, -1.3, -0.8, -0.4, 0.0, 0.4, 0.8, 1.3, 2.0, 3.5, 6.0,
        ];
        const MARGIN: f64 = 1.15;
        let of_direction = |modes: &[Mode]| {
            let around = |mode: &Mode| {
                OFFSETS.map(|offset| mode.frequency.hertz() * (1.0 + offset * mode.damping))
            };
            let mut grid: Vec<f64> = modes
                .iter()
                .flat_map(around)
                .filter(|hertz| *hertz > 0.0)
                .collect();
            grid.push(0.0);
            grid.sort_by(f64::total_cmp);
            let magnitudes: Vec<f64> = grid
                .iter()
                .map(|hertz| response(modes, *hertz).norm_sqr().sqrt())
                .collect();

            let between = |(hertz, magnitude): (&[f64], &[f64])| {
                // The delay's factor is 2 |sin πfτ|, which peaks where fτ is a half-integer.
                let [from, to] = [hertz[0], hertz[1]].map(|hertz| hertz * tooth_period - 0.5);
                let [at_from, at_to] = [from, to].map(|cycles| (PI * cycles).cos().abs());
                let delay = if from.floor() < to.floor() {
                    1.0
                } else {
                    at_from.max(at_to)
                };
                2.0 * delay * magnitude[0].max(magnitude[1])
            };
            let beyond = 2.0 * magnitudes[magnitudes.len() - 1];
            grid.windows(2)
                .zip(magnitudes.windows(2))
                .map(between)
                .fold(beyond, f64::max)
        };
        let [x, y] = self.modes().map(of_direction);
        1e3 * MARGIN * x.max(y)
    }
}
