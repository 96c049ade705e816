//! The errors of the force models.

use shearplane_geometry::GeometryError;
use shearplane_materials::MaterialError;
use shearplane_stability::StabilityError;
use shearplane_units::{
    Angle, Coded, Force, Length, OutOfRange, Stiffness, Temperature, significant,
};

/// A cut that cannot be made, or that a model cannot solve.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CutError {
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The tool or the uncut chip section is geometrically impossible.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    /// The material lacks constants that the model needs.
    #[error(transparent)]
    Material(#[from] MaterialError),
    /// The workpiece is at or too near its melting point.
    #[error("work temperature is {temperature}; it must be below the melting point, {melting}")]
    WorkMelts {
        /// The workpiece temperature.
        temperature: Temperature,
        /// The material's melting point.
        melting: Temperature,
    },
    /// The depth of cut is more than the workpiece's radius.
    #[error("depth is {depth}; it must be at most half the workpiece diameter of {diameter}")]
    DepthExceedsWork {
        /// The depth of cut.
        depth: Length,
        /// The workpiece diameter.
        diameter: Length,
    },
    /// No shear angle balances the stresses of Oxley's theory.
    #[error(
        "Oxley's theory has no solution here: no shear angle above 5° balances the stress on the \
         rake face with the chip's strength, as happens in slow, thin or very negative cuts \
         and in hot ones with a high rake; model `auto` answers them"
    )]
    NoEquilibrium,
    /// The predicted shear angle is outside the range in which a chip forms.
    #[error("the shear angle is {0} at this rake, so no chip forms; it must be from 1° to 90°")]
    NoShearPlane(Angle),
    /// A component of the flank force is larger than that of the total force.
    #[error(
        "flank {component} is {flank}, more than the total of {total}; the flank force must be a \
         part of the total force"
    )]
    FlankExceedsTotal {
        /// The name of the force component.
        component: &'static str,
        /// The component's value on the flank.
        flank: Force,
        /// The component's value on the whole tool.
        total: Force,
    },
    /// The normal force on a face is not positive, so the face has no coefficient of friction.
    #[error(
        "the normal force on the {face} is {normal_force}; a coefficient of friction needs a \
         positive normal force, so check the forces, their signs and the angles"
    )]
    NoNormalForce {
        /// The name of the face.
        face: &'static str,
        /// The normal force on the face.
        normal_force: Force,
    },
    /// The uncut chip thickness exceeds the edge radius, so the edge cuts instead of ploughing.
    #[error(
        "thickness {thickness} is above the edge radius, {edge_radius}, so a chip forms and the \
         ploughing model does not apply"
    )]
    ChipForms {
        /// The uncut chip thickness.
        thickness: Length,
        /// The edge radius.
        edge_radius: Length,
    },
    /// At this chip flow angle, no shear angle balances the forces along the edge.
    #[error(
        "too much of the edge has no equilibrium at flow angle {0}: at no shear angle does the shear plane \
         balance the friction along the edge; lower the flow angle or the friction stress, or leave \
         the angle out to have it predicted"
    )]
    NoEquilibriumAtFlow(Angle),
    /// The cutting force of an oblique element has no minimum inside the range of shear angles.
    #[error(
        "no shear angle minimises the cutting force at this rake and friction stress; the model \
         is for negative rakes"
    )]
    NoLeastForce,
    /// The iteration for the named quantity did not converge.
    #[error("the iteration for {0} did not converge")]
    NotConverged(&'static str),
    /// A builder was not given a required input.
    #[error("{0} is missing; the cut needs it")]
    MissingInput(&'static str),
    /// The chatter stability limit cannot be found.
    #[error(transparent)]
    Stability(#[from] StabilityError),
    /// A stiffness is so low that its unit must be wrong.
    #[error(
        "{parameter} is {stiffness}, which is implausibly low; a bare number is in N/m, so write \
         its unit, as in 20N/um"
    )]
    #[non_exhaustive]
    StiffnessInWrongUnit {
        /// The name of the stiffness parameter.
        parameter: &'static str,
        /// The stiffness that was given.
        stiffness: Stiffness,
    },
    /// No shear angle gives a chip of the measured thickness.
    #[error(
        "the chip is {} times as thick as the uncut chip, which no shear angle from 1° to 90° \
         gives at this rake; check both thicknesses and their units",
        significant(*chip_ratio, 3)
    )]
    #[non_exhaustive]
    ImpossibleChip {
        /// Chip thickness divided by uncut chip thickness.
        chip_ratio: f64,
    },
    /// The measured forces have no positive component along the shear plane.
    #[error(
        "the force along the shear plane is {0}, so these forces cannot form this chip; check \
         the chip thickness, and that the cutting and feed forces are not swapped"
    )]
    NoShearForce(Force),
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
            Self::ImpossibleChip { .. } => "impossible-chip",
            Self::NoShearForce(_) => "no-shear-force",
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
            Self::ImpossibleChip { .. } => Some("chip-thickness"),
            Self::NoShearForce(_) => Some("feed-force"),
            _ => None,
        }
    }
}
