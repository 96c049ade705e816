//! The warnings that accompany a predicted force.

use std::fmt;

use shearplane_geometry::ToolMaterial;
use shearplane_materials::{Provenance, Trust};
use shearplane_units::{Coded, Length, Speed, Stress};

use crate::plasticity::Plasticity;

/// A reason to read a result with care.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Warning {
    /// The result rests on constants that are borrowed or unverified.
    DoubtfulConstants {
        /// The name of the set of constants.
        title: &'static str,
        /// The source that the constants are attributed to.
        source: String,
        /// How far the constants are trusted.
        trust: Trust,
    },
    /// The chip ratio is below 1.
    ChipThinnerThanCut,
    /// The friction angle on the rake face is negative.
    NegativeFrictionAngle,
    /// Manovitsky's model is used on a material that is not of low plasticity.
    NotLowPlasticity(Plasticity),
    /// Manokhin's model is used on a material that is not hardened steel.
    NotHardenedSteel,
    /// The material gives no true tensile strength Sb, so this estimate was used.
    TrueStrengthEstimated(Stress),
    /// Not raised by any model; see [`Self::FlowAngleReplaced`].
    FlowAnglePredicted {
        /// The number of edge elements that took the predicted flow angle.
        elements: usize,
        /// The total number of edge elements.
        of: usize,
    },
    /// The given chip flow angle is larger than the inclination angle.
    FlowBeyondInclination,
    /// The elastic recovery length, Kim's l₂, was not given and is estimated.
    RecoveryLengthEstimated,
    /// A milling tooth spends most of its energy on rubbing, or its chip is thinner than the edge
    /// radius.
    ToothRubs,
    /// Runout keeps a tooth, or a part of one, out of the workpiece.
    ToothMissesWork,
    /// The milling coefficients give a negative cutting power.
    NegativePower,
    /// Measured forces give an implausibly high coefficient of friction on the rake face.
    ImplausibleFriction,
    /// The tool-chip interface is cool enough for a built-up edge.
    BuiltUpEdge,
    /// The material has no measured cuts, so the constants of its class are used.
    NoBackingCuts,
    /// The cut lies far outside the range of the measured cuts that the material was fitted to.
    FarFromBackingCuts,
    /// The cut sets inputs that the model does not read.
    #[non_exhaustive]
    InputsIgnored {
        /// The model's name.
        model: &'static str,
        /// The inputs' names, such as `edge-radius`.
        inputs: Vec<&'static str>,
    },
    /// The tool has a chamfer's width or its angle, but not both.
    #[non_exhaustive]
    IncompleteChamfer {
        /// The input that is zero.
        missing: &'static str,
    },
    /// Manovitsky's model is used at a positive rake.
    PositiveRake,
    /// A part of the edge has no equilibrium at the given chip flow angle, and takes the nearest
    /// angle that has one.
    #[non_exhaustive]
    FlowAngleReplaced {
        /// The fraction of the uncut chip area that is affected.
        share: f64,
    },
    /// The plastic zone that minimises the force has a physically implausible size.
    #[non_exhaustive]
    ImplausibleZone {
        /// The implausible dimension of the zone: `depth` or `overhang`.
        size: &'static str,
        /// The value that was found for that dimension.
        found: Length,
        /// The paper's first estimate of that dimension.
        estimated: Length,
    },
    /// The tool-chip interface is above the temperature limit of this tool material.
    ToolTooHot(ToolMaterial),
    /// A milling cut is more than three diameters deep.
    DepthFarBeyondDiameter,
    /// The teeth were taken as straight, in a cut so deep that a helix would matter.
    HelixUnknown,
    /// The speed is more than twice the handbook's highest for this tool material. The variant
    /// holds that highest speed.
    FarBeyondHandbook(ToolMaterial, Speed),
    /// The feed is more than three times the handbook's highest. The variant holds that highest
    /// feed.
    FeedFarBeyondHandbook(Length),
    /// The workpiece is about as hard as the HSS edge.
    TooHardForHss,
    /// A measured chip is thinner than the uncut chip.
    MeasuredChipTooThin,
    /// The given radial milling coefficient krc is negative.
    NegativeRadialCoefficient,
    /// A measured chip and its forces give a shear stress that no metal has.
    ImplausibleShearStress,
}

impl Warning {
    /// The warning for a coefficient of friction that was found from measured forces, if it is
    /// implausible.
    pub(crate) fn about_measured_friction(friction: f64) -> Option<Self> {
        match friction {
            ..0.0 => Some(Self::NegativeFrictionAngle),
            // This threshold is about twice the highest value in Shaturov and Sukhotsky's paper.
            3.0.. => Some(Self::ImplausibleFriction),
            _ => None,
        }
    }

    /// The warning for these constants, if their provenance is doubtful.
    pub fn about(title: &'static str, provenance: Provenance<'_>) -> Option<Self> {
        let Provenance { source, trust, .. } = provenance;
        trust.is_doubtful().then(|| Self::DoubtfulConstants {
            title,
            source: source.to_owned(),
            trust,
        })
    }

    /// The warning for a material's flow stress and thermal constants, if their provenance is
    /// doubtful.
    pub fn about_material(material: &shearplane_materials::Material) -> Option<Self> {
        material
            .doubtful_constants()
            .and_then(|(title, provenance)| Self::about(title, provenance))
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DoubtfulConstants {
                title,
                source,
                trust,
            } => {
                write!(f, "the {title} constants are {trust} ({source})")
            }
            Self::ChipThinnerThanCut => f.write_str(
                "the chip ratio is below 1, so the chip would be thinner than the uncut chip",
            ),
            Self::MeasuredChipTooThin => f.write_str(
                "the chip is thinner than the uncut chip, which is rare except in a segmented \
                 chip; check that the two thicknesses are not swapped",
            ),
            Self::NegativeRadialCoefficient => f.write_str(
                "krc is negative, so the direction of the force and the wall error are probably \
                 wrong; check the signs of the forces that the coefficients were fitted to",
            ),
            Self::ImplausibleShearStress => f.write_str(
                "the shear stress is far outside the range of metals; check the units of the \
                 forces and the lengths",
            ),
            Self::NegativeFrictionAngle => {
                f.write_str("the friction angle is negative, which is physically impossible")
            }
            Self::PositiveRake => f.write_str(
                "the rake is positive; the model is for negative rakes, which compress the layer",
            ),
            Self::NotLowPlasticity(class) => write!(
                f,
                "the material is {class}; the model is for yield/tensile ratios of 0.70 to 0.90"
            ),
            Self::NotHardenedSteel => f.write_str(
                "the model is for hardened steel, and this material is not a hardened steel",
            ),
            Self::TrueStrengthEstimated(stress) => write!(
                f,
                "the material has no [true_strength]; the true tensile strength Sb is estimated \
                 as {stress} from its flow stress"
            ),
            Self::FlowAnglePredicted { elements, of } => {
                write!(
                    f,
                    "{elements} of {of} elements have no equilibrium at the given flow angle \
                     and take the predicted one"
                )
            }
            Self::FlowAngleReplaced { share } => write!(
                f,
                "{} % of the uncut area has no equilibrium at the given flow angle and takes the \
                 nearest that has one",
                shearplane_units::significant(100.0 * share, 2)
            ),
            Self::FlowBeyondInclination => f.write_str(
                "the flow angle is above the inclination; only a very thick chip balances there",
            ),
            Self::RecoveryLengthEstimated => f.write_str(
                "the recovery length is estimated from elastic spring-back; the paper gives none",
            ),
            Self::ImplausibleZone {
                size,
                found,
                estimated,
            } => write!(
                f,
                "the plastic zone's {size} is {found:.3}, against a first estimate of \
                 {estimated:.3}; that is physically implausible, so the zone's strains and \
                 stresses are unreliable; a constant flow-stress avoids this"
            ),
            Self::ToothRubs => f.write_str(
                "the feed is so low for this edge that the tooth mostly rubs; raise the feed \
                 per tooth",
            ),
            Self::ToothMissesWork => f.write_str(
                "the runout is so large for this feed that a tooth, or a part of it, never cuts",
            ),
            Self::DepthFarBeyondDiameter => f.write_str(
                "the depth is more than three diameters, and few cutters have flutes that long",
            ),
            Self::HelixUnknown => f.write_str(
                "no helix is given, so the teeth are taken as straight, and at this depth that \
                 overstates the peak force; most end mills have a helix of 30° to 45°",
            ),
            Self::NegativePower => f.write_str(
                "the power is negative, so ktc or kte has the wrong sign; check the axes that \
                 they were measured on",
            ),
            Self::ImplausibleFriction => f.write_str(
                "the friction on the rake face is implausibly high; check that the force \
                 components are not swapped",
            ),
            Self::BuiltUpEdge => f.write_str(
                "a built-up edge is likely, and it spoils the finish; a higher speed removes it",
            ),
            Self::NoBackingCuts => f.write_str(
                "the material is not one of the measured grades, so its family's constants are \
                 used; a calibration would help",
            ),
            Self::FarFromBackingCuts => f.write_str(
                "this cut lies far outside the measured cuts that the material was fitted to",
            ),
            Self::ToolTooHot(material) => write!(
                f,
                "the tool-chip interface is above the temperature limit of a {material} edge, \
                 about {}; lower the speed, or choose another tool material",
                material.temperature_limit()
            ),
            Self::FarBeyondHandbook(tool, top) => write!(
                f,
                "the speed is more than twice the handbook's highest for {tool} in this material, \
                 {top:.3}, so expect the edge to fail soon"
            ),
            Self::FeedFarBeyondHandbook(top) => write!(
                f,
                "the feed is more than three times the handbook's highest for this tool and \
                 material, {top:.3}, so the edge may break; its strength is not modelled"
            ),
            Self::TooHardForHss => {
                f.write_str("HSS cannot cut a workpiece this hard; use carbide, ceramic or CBN")
            }
            Self::InputsIgnored { model, inputs } => {
                write!(f, "model {model} ignores {}", inputs.join(", "))
            }
            Self::IncompleteChamfer { .. } => f.write_str(
                "a chamfer needs both chamfer-width and chamfer-angle; one alone changes nothing",
            ),
        }
    }
}

impl Coded for Warning {
    fn code(&self) -> &'static str {
        match self {
            Self::DoubtfulConstants { .. } => "doubtful-constants",
            Self::ChipThinnerThanCut | Self::MeasuredChipTooThin => "chip-thinner-than-cut",
            Self::NegativeRadialCoefficient => "negative-coefficient",
            Self::NegativeFrictionAngle => "negative-friction-angle",
            Self::ImplausibleShearStress => "implausible-shear-stress",
            Self::PositiveRake => "positive-rake",
            Self::NotLowPlasticity(_) => "not-low-plasticity",
            Self::NotHardenedSteel => "not-hardened-steel",
            Self::TrueStrengthEstimated(_) => "true-strength-estimated",
            Self::FlowAnglePredicted { .. } => "flow-angle-predicted",
            Self::FlowAngleReplaced { .. } => "flow-angle-replaced",
            Self::FlowBeyondInclination => "flow-beyond-inclination",
            Self::RecoveryLengthEstimated => "recovery-length-estimated",
            Self::ImplausibleZone { .. } => "implausible-zone",
            Self::ToothRubs => "tooth-rubs",
            Self::ToothMissesWork => "tooth-misses-work",
            Self::HelixUnknown => "helix-unknown",
            Self::NegativePower => "negative-power",
            Self::ImplausibleFriction => "implausible-friction",
            Self::BuiltUpEdge => "built-up-edge",
            Self::NoBackingCuts => "no-backing-cuts",
            Self::FarFromBackingCuts => "far-from-backing-cuts",
            Self::ToolTooHot(_) => "tool-too-hot",
            Self::FarBeyondHandbook(..) => "far-beyond-handbook",
            Self::FeedFarBeyondHandbook(_) => "feed-far-beyond-handbook",
            Self::TooHardForHss => "too-hard-for-hss",
            Self::DepthFarBeyondDiameter => "depth-far-beyond-diameter",
            Self::InputsIgnored { .. } => "inputs-ignored",
            Self::IncompleteChamfer { .. } => "incomplete-chamfer",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::DoubtfulConstants { .. } => Some("material"),
            Self::NotHardenedSteel => Some("material"),
            Self::TrueStrengthEstimated(_) => Some("material"),
            Self::FlowAnglePredicted { .. } => Some("flow-angle"),
            Self::FlowAngleReplaced { .. } => Some("flow-angle"),
            Self::FlowBeyondInclination => Some("flow-angle"),
            Self::RecoveryLengthEstimated => Some("recovery-length"),
            Self::ImplausibleZone { .. } => Some("flow-stress"),
            Self::ToothRubs => Some("feed-per-tooth"),
            Self::ToothMissesWork => Some("runout"),
            Self::DepthFarBeyondDiameter => Some("depth"),
            Self::HelixUnknown => Some("helix"),
            Self::PositiveRake => Some("rake"),
            Self::NegativeRadialCoefficient => Some("krc"),
            Self::MeasuredChipTooThin => Some("chip-thickness"),
            Self::TooHardForHss => Some("tool-material"),
            Self::BuiltUpEdge | Self::ToolTooHot(_) | Self::FarBeyondHandbook(..) => Some("speed"),
            Self::NoBackingCuts => Some("material"),
            Self::InputsIgnored { inputs, .. } => inputs.first().copied(),
            Self::IncompleteChamfer { missing } => Some(missing),
            _ => None,
        }
    }
}
