//! What bending does to a tool, to the work and to the finished surface.

use shearplane_units::{Length, Stress};

use super::warning::BendingWarning;

/// A deflection beyond this multiple of the usual limit gets a warning.
const ALARMING_DEFLECTION: f64 = 2.0;

/// How far a tool or the work bends, and how near it comes to failing.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Bending {
    /// The largest deflection at the cut. That of a drill is its shortening.
    pub deflection: Length,
    /// The largest bending stress. That of a drill is the shear stress of its torque.
    pub stress: Stress,
    /// The stress that such a tool or bar is taken to bear for good.
    pub allowable_stress: Stress,
    /// The deflection up to which such a cut usually runs well. A drill has none.
    pub usual_deflection_limit: Option<Length>,
    /// For a drill, its thrust over the thrust that it is allowed against buckling.
    pub buckling: Option<f64>,
}

impl Bending {
    pub(super) fn warning(&self) -> Option<BendingWarning> {
        let limit = self.usual_deflection_limit?;
        (self.deflection > limit * ALARMING_DEFLECTION).then_some(BendingWarning::LargeDeflection)
    }
}

/// The error of a wall or of a diameter at one place.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ErrorPoint {
    /// On a wall, the height above the cutter's tip. In turning, the distance from the chuck.
    pub position: Length,
    /// Positive where material is left.
    pub error: Length,
}

/// The error of largest size, with its sign.
pub(super) fn largest<'a>(points: impl IntoIterator<Item = &'a ErrorPoint>) -> Option<Length> {
    points
        .into_iter()
        .map(|point| point.error)
        .max_by(|one, other| one.abs().mm().total_cmp(&other.abs().mm()))
}

/// The bending of turned work, or of a boring bar.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TurningBending {
    /// The deflection and the stress, with the tool where each is largest.
    pub bending: Bending,
    /// The work's unsupported length, or the bar's stick-out, as given or assumed.
    pub length: Length,
    /// The diameter's error along the work. A bore's error is the same all along.
    pub profile: Vec<ErrorPoint>,
    /// Reasons to read the result with care.
    pub warnings: Vec<BendingWarning>,
}

impl TurningBending {
    /// The diameter's error of largest size. It is positive where material is left: a shaft comes
    /// out too large, and a bore too small.
    pub fn diameter_error(&self) -> Length {
        largest(&self.profile).unwrap_or_default()
    }
}
