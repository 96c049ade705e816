//! The results of a bending calculation: deflection, stress and dimensional error.

use shearplane_units::{Length, Stress};

use super::warning::BendingWarning;

/// A deflection beyond this multiple of the usual limit gets a warning.
const DEFLECTION_WARNING_RATIO: f64 = 2.0;

/// How far a tool or the workpiece bends, and how near it comes to failing.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Bending {
    /// The largest deflection at the cut. For a drill, it is the axial shortening.
    pub deflection: Length,
    /// The largest bending stress. For a drill, it is the torsional shear stress.
    pub stress: Stress,
    /// The stress that such a tool or workpiece is taken to carry indefinitely.
    pub allowable_stress: Stress,
    /// The deflection up to which such a cut usually runs well. A drill has none.
    pub usual_deflection_limit: Option<Length>,
    /// For a drill, the thrust divided by the allowable buckling load.
    pub buckling: Option<f64>,
}

impl Bending {
    pub(super) fn warning(&self) -> Option<BendingWarning> {
        let limit = self.usual_deflection_limit?;
        (self.deflection > limit * DEFLECTION_WARNING_RATIO)
            .then_some(BendingWarning::LargeDeflection)
    }
}

/// The dimensional error of a wall or of a diameter at one position.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ErrorPoint {
    /// On a wall, the height above the cutter's tip. In turning, the distance from the chuck.
    pub position: Length,
    /// The error, positive where material is left.
    pub error: Length,
}

/// The error of largest magnitude, with its sign.
pub(super) fn largest_error<'a>(
    points: impl IntoIterator<Item = &'a ErrorPoint>,
) -> Option<Length> {
    points
        .into_iter()
        .map(|point| point.error)
        .max_by(|one, other| one.abs().mm().total_cmp(&other.abs().mm()))
}

/// The bending of a turned workpiece or of a boring bar.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TurningBending {
    /// The deflection and the stress, with the tool where each is largest.
    pub bending: Bending,
    /// The workpiece's unsupported length, or the bar's stick-out, as given or assumed.
    pub length: Length,
    /// The diameter error along the workpiece. A bore's error is the same all along.
    pub profile: Vec<ErrorPoint>,
    /// Reasons to read the result with care.
    pub warnings: Vec<BendingWarning>,
}

impl TurningBending {
    /// The diameter error of largest magnitude. It is positive where material is left: a shaft
    /// comes out too large, and a bore too small.
    pub fn diameter_error(&self) -> Length {
        largest_error(&self.profile).unwrap_or_default()
    }
}
