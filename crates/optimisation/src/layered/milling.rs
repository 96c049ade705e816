//! A measured milling cut, as the layered fit takes it.

use nalgebra::{Matrix2, Vector2};
use shearplane_forces::CutError;
use shearplane_forces::geometry::{MillEngagement, Tool};
use shearplane_forces::milling::{self, MillForces, Revolution};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Force, ForcePerLength, Speed, Stress};

/// What a source reports of a milling cut.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum MillReading {
    /// The mean force.
    MeanForce(MillForces),
    /// The magnitude of the mean force in the plane normal to the cutter's axis.
    MeanRadialResultant(Force),
    /// The peak magnitude of each force component.
    PeakForce(MillForces),
    /// The root sum of squares of the three components' peaks, for a source whose axes are not
    /// known.
    PeakResultant(Force),
    /// The identified cutting coefficients ktc, krc and kac, as far as the source states them.
    CuttingCoefficients([Option<Stress>; 3]),
    /// The coefficients of the model with no edge force: Kt, the tangential force per unit area of
    /// uncut chip, and Kr, the ratio of radial to tangential force.
    SpecificForce(Stress, f64),
}

/// A milling cut, and what was measured in it.
#[derive(Debug, Clone, PartialEq)]
pub struct MillObservation {
    cut: MillEngagement,
    speed: Speed,
    tool: Tool,
    readings: Vec<MillReading>,
}

/// One measured value and its prediction, both in N or MPa, or both a ratio.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MillComparison {
    name: &'static str,
    predicted: f64,
    measured: f64,
    /// The scatter of such a measurement about a good model, as a fraction. Assumed.
    scatter: f64,
    /// A value below this magnitude has its error scaled by this magnitude, and not by its own.
    small: f64,
}

impl MillComparison {
    /// What is compared, such as `Mean normal force` or `ktc`.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The relative error of the prediction. It is positive if the prediction is larger in
    /// magnitude.
    pub fn error(&self) -> f64 {
        self.predicted / self.measured - 1.0
    }

    /// The residual, in units of the scatter. Through asinh, it is a log ratio for values of
    /// ordinary size, yet stays finite through zero.
    pub(super) fn residual(&self) -> f64 {
        let stretched = |value: f64| (2.0 * value / self.small).asinh();
        (stretched(self.predicted) - stretched(self.measured)) / self.scatter
    }
}

/// Pairs predicted and measured numbers under their names and scatters.
fn compare<const N: usize>(
    kinds: [(&'static str, f64); N],
    predicted: [f64; N],
    measured: [Option<f64>; N],
    small: f64,
) -> Vec<MillComparison> {
    let pairs = predicted.into_iter().zip(measured);
    kinds
        .into_iter()
        .zip(pairs)
        .filter_map(|((name, scatter), (predicted, measured))| {
            Some(MillComparison {
                name,
                predicted,
                measured: measured?,
                scatter,
                small,
            })
        })
        .collect()
}

impl MillObservation {
    /// The readings of a milling cut with the cutting edge `tool`. `speed` is the cutting speed at
    /// the cutter's diameter.
    pub fn new(
        cut: MillEngagement,
        speed: Speed,
        tool: Tool,
        readings: impl IntoIterator<Item = MillReading>,
    ) -> Self {
        Self {
            cut,
            speed,
            tool,
            readings: Vec::from_iter(readings),
        }
    }

    /// Each measured number beside its prediction from this material.
    ///
    /// # Errors
    ///
    /// As [`milling::predict`].
    pub fn compare(&self, material: &Material) -> Result<Vec<MillComparison>, CutError> {
        let revolution = milling::predict(&self.cut, self.speed, &self.tool, material)?;
        let mut comparisons = Vec::new();
        for reading in &self.readings {
            comparisons.extend(self.compare_one(*reading, &revolution)?);
        }
        Ok(comparisons)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.readings.is_empty()
    }

    fn compare_one(
        &self,
        reading: MillReading,
        revolution: &Revolution,
    ) -> Result<Vec<MillComparison>, CutError> {
        let newtons = |forces: MillForces| forces.components().map(Force::newtons);
        let mean = revolution.mean;
        Ok(match reading {
            MillReading::MeanForce(measured) => compare(
                [
                    ("Mean feed force", 0.1),
                    ("Mean normal force", 0.1),
                    ("Mean axial force", 0.25),
                ],
                newtons(mean),
                newtons(measured).map(Some),
                0.3 * measured.resultant().newtons(),
            ),
            MillReading::PeakForce(measured) => compare(
                [
                    ("Peak feed force", 0.2),
                    ("Peak normal force", 0.1),
                    ("Peak axial force", 0.2),
                ],
                newtons(revolution.peak),
                newtons(measured).map(Some),
                0.1 * measured.resultant().newtons(),
            ),
            MillReading::MeanRadialResultant(measured) => compare(
                [("Mean force across the axis", 0.2)],
                [mean.feed.hypot(mean.normal).newtons()],
                [Some(measured.newtons())],
                1e-3,
            ),
            MillReading::PeakResultant(measured) => compare(
                [("Peak force", 0.1)],
                [revolution.peak.resultant().newtons()],
                [Some(measured.newtons())],
                1e-3,
            ),
            MillReading::CuttingCoefficients(measured) => compare(
                [("ktc", 0.1), ("krc", 0.2), ("kac", 0.3)],
                revolution.coefficients.cutting().map(Stress::mpa),
                measured.map(|stress| stress.map(Stress::mpa)),
                10.0,
            ),
            MillReading::SpecificForce(tangential, radial_ratio) => compare(
                [("Kt", 0.05), ("Kr", 0.1)],
                self.specific_force(mean)?,
                [Some(tangential.mpa()), Some(radial_ratio)],
                0.01,
            ),
        })
    }

    /// Kt in MPa and Kr, as a laboratory works them out from this mean force.
    fn specific_force(&self, mean: MillForces) -> Result<[f64; 2], CutError> {
        let in_plane =
            |forces: MillForces| Vector2::new(forces.feed.newtons(), forces.normal.newtons());
        let of_unit = |cutting: [f64; 3]| {
            MillingCoefficients::new(cutting.map(Stress::from_mpa), [ForcePerLength::ZERO; 3])
                .map(|unit| in_plane(milling::linear_mean(&self.cut, unit)))
        };
        // The mean force is linear in the two coefficients, so a 2 × 2 system gives them.
        let effects =
            Matrix2::from_columns(&[of_unit([1.0, 0.0, 0.0])?, of_unit([0.0, 1.0, 0.0])?]);
        let stresses = effects
            .lu()
            .solve(&in_plane(mean))
            .ok_or(CutError::NotConverged("Kt and Kr"))?;
        Ok([stresses.x, stresses.y / stresses.x])
    }
}
