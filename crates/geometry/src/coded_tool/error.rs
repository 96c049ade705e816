//! Errors in building a tool from its codes and given values.

use shearplane_units::{Angle, Coded};

use crate::{CodeError, GeometryError};

/// Why a tool cannot be built from its codes and given values.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CodedToolError {
    /// A code cannot be read, or the insert does not fit the holder.
    #[error(transparent)]
    Code(#[from] CodeError),
    /// The entering angle and the insert's corner leave a negative minor angle.
    #[error(
        "entering angle is {entering_angle}, at which this insert's minor edge would dig into the \
         work; it must be at most {largest}"
    )]
    #[non_exhaustive]
    MinorEdgeDigsIn {
        /// The entering angle.
        entering_angle: Angle,
        /// The entering angle at which the minor edge lies on the machined surface.
        largest: Angle,
    },
    /// An angle or a radius is outside its range, or the angles make no wedge or no tip.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
}

impl Coded for CodedToolError {
    fn code(&self) -> &'static str {
        match self {
            Self::Code(error) => error.code(),
            Self::MinorEdgeDigsIn { .. } => "no-tip",
            Self::Geometry(error) => error.code(),
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::Code(error) => error.parameter(),
            Self::MinorEdgeDigsIn { .. } => Some("entering-angle"),
            Self::Geometry(error) => error.parameter(),
        }
    }
}
