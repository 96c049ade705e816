//! A milling cut on a flexible machine.

use std::f64::consts::TAU;

use shearplane_geometry::MillEngagement;
use shearplane_units::{Length, RotationalSpeed, Stress, check};

use crate::arnoldi::{self, Dominant, Precision};
use crate::factors::Teeth;
use crate::period::PeriodMap;
use crate::{Dynamics, StabilityError, StabilityWarning};

/// The most cycles of the highest mode that a tooth period may span. The time to solve one speed
/// grows as the cube of that number.
const MAX_CYCLES_PER_PERIOD: f64 = 150.0;

/// A cutter's radial engagement and cutting coefficients, for any spindle speed and axial depth.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MillingProcess {
    cut: MillEngagement,
    /// The tangential and radial cutting coefficients, ktc and krc, in MPa.
    coefficients: [f64; 2],
}

/// A milling process with the machine's dynamics, at one spindle speed.
#[derive(Debug, Clone, PartialEq)]
pub struct ProcessAtSpeed {
    process: MillingProcess,
    pub(crate) dynamics: Dynamics,
    rotation: RotationalSpeed,
}

impl MillingProcess {
    /// Builds a process. `cut` gives the cutter, the radial depth and the direction; its feed, its
    /// axial depth and any runout play no part. `ktc` and `krc` are the cutting coefficients: the
    /// slopes of the tangential and the radial force against the uncut chip area.
    ///
    /// # Errors
    ///
    /// If `ktc` is outside 1 to 100 000 MPa, or the magnitude of `krc` exceeds 100 000 MPa.
    pub fn new(cut: &MillEngagement, ktc: Stress, krc: Stress) -> Result<Self, StabilityError> {
        Ok(Self {
            cut: *cut,
            coefficients: [
                check("ktc", ktc, 1.0..=1e5)?.mpa(),
                check("krc", krc, -1e5..=1e5)?.mpa(),
            ],
        })
    }

    /// The process on a machine with these modes, at this speed.
    ///
    /// # Errors
    ///
    /// If the speed is out of range, or so low that a tooth period spans more than 150 cycles of
    /// the highest mode.
    pub fn at(
        &self,
        dynamics: &Dynamics,
        rotation: RotationalSpeed,
    ) -> Result<ProcessAtSpeed, StabilityError> {
        let rotation = check("rpm", rotation, 0.01..=1e6)?;
        let teeth = self.cut.cutter().teeth() as f64;
        let least = RotationalSpeed::from_rpm(
            (60.0 * dynamics.highest_frequency().hertz() / (teeth * MAX_CYCLES_PER_PERIOD)).ceil(),
        );
        if rotation < least {
            return Err(StabilityError::TooSlow { least });
        }
        Ok(ProcessAtSpeed {
            process: *self,
            dynamics: dynamics.clone(),
            rotation,
        })
    }
}

impl ProcessAtSpeed {
    /// The modulus of the dominant Floquet multiplier at this depth: the factor by which a
    /// vibration grows from one tooth to the next. Above 1, the cut chatters.
    ///
    /// # Errors
    ///
    /// If the depth is outside 1 µm to 2 m, or the multiplier does not converge.
    pub fn multiplier(&self, depth: Length) -> Result<f64, StabilityError> {
        let (_, dominant) = self.solve(check("depth", depth, 1e-3..=2000.0)?, Precision::Full)?;
        Ok(dominant.modulus())
    }

    /// A warning if the radial cutting coefficient is negative.
    pub(crate) fn warning(&self) -> Option<StabilityWarning> {
        let [_, krc] = self.process.coefficients;
        (krc < 0.0).then_some(StabilityWarning::NegativeRadialCoefficient)
    }

    pub(crate) fn process(&self) -> &MillingProcess {
        &self.process
    }

    /// Another process on the same machine, at the same speed.
    pub(crate) fn with_process(&self, process: MillingProcess) -> Self {
        Self {
            process,
            ..self.clone()
        }
    }

    pub(crate) fn teeth(&self, depth: Length) -> Teeth {
        Teeth::new(&self.process.cut, depth, self.process.coefficients)
    }

    pub(crate) fn solve(
        &self,
        depth: Length,
        precision: Precision,
    ) -> Result<(PeriodMap, Dominant), StabilityError> {
        let teeth = self.teeth(depth);
        let angular_speed = TAU / self.rotation.period().seconds();
        let map = PeriodMap::new(&teeth, &self.dynamics, angular_speed, self.tooth_period());
        let dominant =
            arnoldi::dominant(&map, precision).ok_or(StabilityError::NotConverged(depth))?;
        Ok((map, dominant))
    }

    /// The tooth period, in seconds.
    pub(crate) fn tooth_period(&self) -> f64 {
        self.rotation.period().seconds() / self.process.cut.cutter().teeth() as f64
    }

    pub(crate) fn diameter(&self) -> Length {
        self.process.cut.cutter().diameter()
    }

    /// A depth up to which the regenerative loop's gain is below 1 at any phase, so that the cut is
    /// stable by the small-gain theorem.
    pub(crate) fn guaranteed_stable_depth(&self) -> Length {
        let MillingProcess {
            cut,
            coefficients: [ktc, krc],
        } = self.process;
        let teeth = cut.cutter().teeth() as f64;
        // The engagement arc is longest at the smallest radius that cuts.
        let innermost = if cut.cutter().is_square() {
            self.diameter() * 0.5
        } else {
            Length::from_mm(1e-9)
        };
        let (entry, exit) = cut.arc_at(innermost);
        let in_cut = (teeth * (exit - entry).radians() / TAU).ceil();
        // Teeth that point different ways cannot all push along one direction. For a square cutter
        // the norm of the factors is that of Σ v vᵀ, with v each tooth's radial direction.
        let aligned = if cut.cutter().is_square() {
            let turns =
                (0..in_cut as usize).map(|tooth| (2.0 * TAU * tooth as f64 / teeth).sin_cos());
            let (sin, cos) = turns.fold((0.0, 0.0), |sum, turn| (sum.0 + turn.0, sum.1 + turn.1));
            in_cut.midpoint(f64::hypot(sin, cos))
        } else {
            in_cut
        };
        let regeneration = self.dynamics.largest_regeneration(self.tooth_period());
        Length::from_mm(1.0 / (aligned * ktc.hypot(krc) * regeneration))
    }
}
