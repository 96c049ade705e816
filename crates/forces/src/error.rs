//! Why a cut has no answer.

use shearplane_geometry::GeometryError;
use shearplane_materials::MaterialError;
use shearplane_stability::StabilityError;
use shearplane_units::{Angle, Coded, Force, Length, OutOfRange, Stiffness, Temperature};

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
    /// The cut would pass the work's axis.
    #[error("depth is {depth}; it must be at most half the work's diameter of {diameter}")]
    DepthExceedsWork {
        /// The depth of cut.
        depth: Length,
        /// The work's diameter.
        diameter: Length,
    },
    /// No shear angle balances the stresses of Oxley's theory.
    #[error(
        "Oxley's theory has no solution here: no shear angle above 5° balances the stress on the \
         rake face with the chip's strength, as happens in slow, thin or very negative cuts \
         and in hot ones with a high rake; model `auto` answers them"
    )]
    NoEquilibrium,
    /// The rake and the friction leave no room for a shear plane.
    #[error(
        "the shear angle comes out as {0} at this rake, which makes no chip; it must be from 1° \
         to 90°"
    )]
    NoShearPlane(Angle),
    /// The flank cannot carry more than the whole tool.
    #[error(
        "flank {component} is {flank}, more than the total of {total}; it must be a part of it"
    )]
    FlankExceedsTotal {
        /// Which component.
        component: &'static str,
        /// On the flank.
        flank: Force,
        /// On the whole tool.
        total: Force,
    },
    /// Nothing presses on a face, so it has no coefficient of friction.
    #[error(
        "the normal force on the {face} comes out as {normal_force}; friction needs a positive \
         one, so check the forces, their signs and the angles"
    )]
    NoNormalForce {
        /// Which face.
        face: &'static str,
        /// Its normal force.
        normal_force: Force,
    },
    /// The edge is too deep to plough.
    #[error(
        "thickness {thickness} is above the edge radius, {edge_radius}, so a chip forms and the \
         ploughing model does not apply"
    )]
    ChipForms {
        /// The uncut thickness.
        thickness: Length,
        /// The edge radius.
        edge_radius: Length,
    },
    /// At this flow angle, no shear angle balances the forces along the edge.
    #[error(
        "too much of the edge has no equilibrium at flow angle {0}: at no shear angle does the shear plane \
         balance the friction along the edge; lower the flow angle or the friction stress, or leave \
         the angle out to have it predicted"
    )]
    NoEquilibriumAtFlow(Angle),
    /// An oblique element's cutting force falls all the way to a bound of the shear angle.
    #[error(
        "no shear angle makes the cutting force least at this rake and friction stress; the \
         model is for negative rakes"
    )]
    NoLeastForce,
    /// An iteration did not settle.
    #[error("the iteration for {0} did not converge")]
    NotConverged(&'static str),
    /// A builder was not given a required input.
    #[error("{0} is missing; the cut needs it")]
    MissingInput(&'static str),
    /// The limit of chatter cannot be found.
    #[error(transparent)]
    Stability(#[from] StabilityError),
    /// A stiffness is so low that its unit must be wrong.
    #[error(
        "{parameter} is {stiffness}, which nothing has; a bare number is in N/m, so write its unit, as in 20N/um"
    )]
    #[non_exhaustive]
    StiffnessInWrongUnit {
        /// Which stiffness.
        parameter: &'static str,
        /// What was given.
        stiffness: Stiffness,
    },
}

impl Coded for CutError {
    fn code(&self) -> &'static str {
        match self {
            Self::OutOfRange(error) => error.code(),
            Self::Geometry(error) => error.code(),
            Self::Material(error) => error.code(),
            Self::Stability(error) => error.code(),
            Self::StiffnessInWrongUnit { .. } => "too-soft",
            Self::WorkMelts { .. } => "work-melts",
            Self::DepthExceedsWork { .. } => "depth-exceeds-work",
            Self::NoEquilibrium => "no-equilibrium",
            Self::NoShearPlane(_) => "no-shear-plane",
            Self::FlankExceedsTotal { .. } => "flank-exceeds-total",
            Self::NoNormalForce { .. } => "no-normal-force",
            Self::ChipForms { .. } => "chip-forms",
            Self::NoEquilibriumAtFlow(_) => "no-equilibrium-at-flow",
            Self::NoLeastForce => "no-least-force",
            Self::NotConverged(_) => "not-converged",
            Self::MissingInput(_) => "missing-input",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::Geometry(error) => error.parameter(),
            Self::Material(error) => error.parameter(),
            Self::Stability(error) => error.parameter(),
            Self::StiffnessInWrongUnit { parameter, .. } => Some(parameter),
            Self::WorkMelts { .. } => Some("work-temperature"),
            Self::DepthExceedsWork { .. } => Some("depth"),
            Self::NoEquilibrium => Some("model"),
            Self::NoShearPlane(_) => Some("rake"),
            Self::ChipForms { .. } => Some("thickness"),
            Self::NoEquilibriumAtFlow(_) => Some("flow-angle"),
            Self::NoLeastForce => Some("rake"),
            Self::MissingInput(name) => Some(name),
            _ => None,
        }
    }
}
