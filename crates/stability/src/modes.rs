//! The modes of the tool, or of the work.

use nalgebra::Complex;
use shearplane_units::{Compliance, Frequency, Stiffness, check};

use crate::{StabilityError, StabilityWarning};

/// In N/m. Even a thin wall is stiffer than the first, and few tools are softer than the second.
const LEAST_STIFFNESS: f64 = 5e3;
const USUAL_STIFFNESS: f64 = 5e4;
const MOST_DAMPING: f64 = 0.5;
const MAX_MODES: f64 = 40.0;

/// One mode of vibration, as it shows at the tool's tip.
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
    /// The part a quarter of a cycle ahead of it, which is negative.
    pub imaginary: Compliance,
}

impl Receptance {
    /// That of these modes together.
    pub fn of(modes: &[Mode], frequency: Frequency) -> Self {
        let sum = response(modes, frequency.hertz());
        Self {
            frequency,
            real: Compliance::from_m_per_n(sum.re),
            imaginary: Compliance::from_m_per_n(sum.im),
        }
    }
}

/// In m/N.
pub(crate) fn response(modes: &[Mode], hertz: f64) -> Complex<f64> {
    let of_mode = |mode: &Mode| {
        magnification(hertz / mode.frequency.hertz(), mode.damping) / mode.stiffness.n_per_m()
    };
    modes.iter().map(of_mode).sum()
}

/// A mode's response over its static one, at this ratio of its natural frequency.
pub(crate) fn magnification(ratio: f64, damping: f64) -> Complex<f64> {
    Complex::new(1.0 - ratio * ratio, 2.0 * damping * ratio).inv()
}

impl Mode {
    /// From its natural frequency, its damping ratio and its stiffness.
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
        if damping > MOST_DAMPING && damping < 100.0 * MOST_DAMPING {
            return Err(StabilityError::DampingInPercent(damping));
        }
        if stiffness > Stiffness::ZERO && stiffness.n_per_m() < LEAST_STIFFNESS {
            return Err(StabilityError::TooSoft(stiffness));
        }
        Ok(Self {
            frequency: check("natural frequency", frequency, 1.0..=2e5)?,
            damping: check("damping", damping, 1e-4..=MOST_DAMPING)?,
            stiffness: check("stiffness", stiffness, LEAST_STIFFNESS..=1e13)?,
        })
    }

    /// The natural frequency.
    pub fn frequency(&self) -> Frequency {
        self.frequency
    }

    /// The damping ratio.
    pub fn damping(&self) -> f64 {
        self.damping
    }

    /// The stiffness.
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
    /// From the modes of each direction.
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

    /// A round tool, with this mode in both directions.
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

    /// The reason to doubt them, if there is one.
    pub fn warning(&self) -> Option<StabilityWarning> {
        let soft = self
            .all()
            .find(|mode| mode.stiffness.n_per_m() < USUAL_STIFFNESS)?;
        Some(StabilityWarning::VerySoft(soft.stiffness))
    }

    fn all(&self) -> impl Iterator<Item = &Mode> {
        self.x.iter().chain(&self.y)
    }

    /// A bound on the size of the receptance, in mm/N.
    pub(crate) fn largest_compliance(&self) -> f64 {
        let peak = |mode: &Mode| {
            1e3 / (2.0
                * mode.damping
                * (1.0 - mode.damping.powi(2)).sqrt()
                * mode.stiffness.n_per_m())
        };
        let [x, y] = self
            .modes()
            .map(|modes| modes.iter().map(peak).sum::<f64>());
        x.max(y)
    }
}
