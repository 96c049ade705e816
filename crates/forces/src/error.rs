//! Why a cut has no answer.

use shearplane_geometry::GeometryError;
use shearplane_materials::MaterialError;
use shearplane_units::{Angle, OutOfRange, Temperature};

/// A cut that cannot be made, or that a model cannot solve.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CutError {
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The tool or the section cannot exist.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    /// The material lacks what the model needs.
    #[error(transparent)]
    Material(#[from] MaterialError),
    /// The work is not solid.
    #[error("work temperature is {temperature}; it must be below the melting point, {melting}")]
    WorkMelts {
        /// The work's temperature.
        temperature: Temperature,
        /// The material's melting point.
        melting: Temperature,
    },
    /// No shear angle balances the stresses of Oxley's theory.
    #[error(
        "Oxley's theory has no solution here: no shear angle above 5° balances the stress on the \
         rake face with the chip's strength, as happens in slow, thin or very negative cuts; \
         model `auto` answers them"
    )]
    NoEquilibrium,
    /// The rake and the friction leave no room for a shear plane.
    #[error(
        "the shear angle comes out as {0}, which makes no chip; raise the rake or lower the friction"
    )]
    NoShearPlane(Angle),
    /// An iteration did not settle.
    #[error("the iteration for {0} did not converge")]
    NotConverged(&'static str),
}
