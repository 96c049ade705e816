//! Warnings about a shear surface.

use std::fmt;

use shearplane_units::Coded;

/// A warning about a [`ShearSurface`](crate::ShearSurface).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum SurfaceWarning {
    /// No flow line from the edge reaches one corner of the section.
    CornerInShadow,
}

impl fmt::Display for SurfaceWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::CornerInShadow => f.write_str(
                "at this flow angle a corner of the uncut chip's section lies outside every flow \
                 line from the edge, so the shear surface leaves that corner out",
            ),
        }
    }
}

impl Coded for SurfaceWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::CornerInShadow => "corner-in-shadow",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::CornerInShadow => Some("flow-angle"),
        }
    }
}
