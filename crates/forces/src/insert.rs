//! The shape of a turning insert in plan view.

use shearplane_geometry::CodedTool;
use shearplane_units::{Angle, Length};

/// The shape of a turning tool's tip in plan view.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Insert {
    /// The entering angle κ, between the main edge and the feed direction.
    pub entering_angle: Angle,
    /// The minor cutting edge angle κ′, between the minor edge and the machined surface.
    pub minor_angle: Angle,
    /// The nose radius; zero for a sharp tip.
    pub nose_radius: Length,
}

impl Insert {
    /// Entering angle 90°, minor angle 5°, nose radius 0.8 mm.
    pub const DEFAULT: Self = Self {
        entering_angle: CodedTool::DEFAULT_ENTERING_ANGLE,
        minor_angle: CodedTool::DEFAULT_MINOR_ANGLE,
        nose_radius: CodedTool::DEFAULT_NOSE_RADIUS,
    };
}

impl From<&CodedTool> for Insert {
    fn from(coded: &CodedTool) -> Self {
        Self {
            entering_angle: coded.entering_angle(),
            minor_angle: coded.minor_angle(),
            nose_radius: coded.nose_radius(),
        }
    }
}
