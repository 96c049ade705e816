//! What a user should know about a result.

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
        /// Which constants.
        title: &'static str,
        /// Whom they are attributed to.
        source: String,
        /// How far they are trusted.
        trust: Trust,
    },
    /// The chip ratio is below 1.
    ChipThinnerThanCut,
    /// Friction on the rake face comes out below zero.
    NegativeFrictionAngle,
    /// Manovitsky's model is used outside its class.
    NotLowPlasticity(Plasticity),
    /// Manokhin's model is used outside its class.
    NotHardenedSteel,
    /// The material gives no Sb, so this estimate was used.
    TrueStrengthEstimated(Stress),
    /// Not raised by any model; see [`Self::FlowAngleReplaced`].
    FlowAnglePredicted {
        /// How many took the predicted flow angle.
        elements: usize,
        /// How many there are.
        of: usize,
    },
    /// The given flow angle is above the inclination.
    FlowBeyondInclination,
    /// Kim's l₂ was not given.
    RecoveryLengthEstimated,
    /// A milling tooth spends most of its work on rubbing.
    ToothRubs,
    /// Runout keeps some tooth out of the work.
    ToothMissesWork,
    /// The milling coefficients would have the work drive the cutter.
    NegativePower,
    /// Measured forces give a friction that no rake face has.
    ImplausibleFriction,
    /// The contact is cool enough for a built-up edge.
    BuiltUpEdge,
    /// The material cuts by its class's constants.
    NoBackingCuts,
    /// The cut is unlike those that the material was fitted to.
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
    /// A part of the edge has no equilibrium at the given flow angle, and takes the nearest.
    #[non_exhaustive]
    FlowAngleReplaced {
        /// Its share of the uncut area.
        share: f64,
    },
    /// The least force lies at a plastic zone that no metal could have.
    #[non_exhaustive]
    ImplausibleZone {
        /// Which of the zone's sizes: `depth` or `overhang`.
        size: &'static str,
        /// That size.
        found: Length,
        /// The paper's first estimate of it.
        estimated: Length,
    },
    /// The interface is hotter than this tool material survives.
    ToolTooHot(ToolMaterial),
    /// A milling cut is more than three diameters deep.
    DepthFarBeyondDiameter,
    /// The teeth were taken as straight, in a cut so deep that a helix would matter.
    HelixUnknown,
    /// The speed is more than twice the handbook's top for this tool material, which is this speed.
    FarBeyondHandbook(ToolMaterial, Speed),
    /// The feed is more than three times the handbook's top, which is this feed.
    FeedFarBeyondHandbook(Length),
    /// The work is about as hard as the HSS edge.
    TooHardForHss,
}

impl Warning {
    /// The warning for these constants, if they deserve one.
    pub fn about(title: &'static str, provenance: Provenance<'_>) -> Option<Self> {
        let Provenance { source, trust, .. } = provenance;
        trust.is_doubtful().then(|| Self::DoubtfulConstants {
            title,
            source: source.to_owned(),
            trust,
        })
    }

    /// The warning for a material's flow stress and thermal constants, if they deserve one.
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
            Self::ChipThinnerThanCut => {
                f.write_str("the chip ratio is below 1, so the chip would be thinner than the cut")
            }
            Self::NegativeFrictionAngle => {
                f.write_str("the friction angle is negative, which no real rake face has")
            }
            Self::PositiveRake => f.write_str(
                "the rake is positive; the model is for negative rakes, which compress the layer",
            ),
            Self::NotLowPlasticity(class) => write!(
                f,
                "the material is {class}; the model is for yield/tensile ratios of 0.70 to 0.90"
            ),
            Self::NotHardenedSteel => {
                f.write_str("the model is for hardened steel, and this material is none")
            }
            Self::TrueStrengthEstimated(stress) => write!(
                f,
                "the material has no [true_strength]; Sb is estimated as {stress} from its flow \
                 stress"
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
                "the zone's {size} comes out as {found:.3}, against a first estimate of \
                 {estimated:.3}; no metal deforms so, and its strains and stresses are not to be \
                 trusted; a constant flow-stress avoids it"
            ),
            Self::ToothRubs => f.write_str(
                "the feed is so low for this edge that the tooth mostly rubs; raise the feed \
                 per tooth",
            ),
            Self::ToothMissesWork => f.write_str(
                "the runout is so large for this feed that a tooth, or a part of it, never cuts",
            ),
            Self::DepthFarBeyondDiameter => {
                f.write_str("the depth is more than three diameters, and few flutes are so long")
            }
            Self::HelixUnknown => f.write_str(
                "no helix is given, so the teeth are taken as straight, and at this depth that \
                 overstates the peak force; most end mills have a helix of 30° to 45°",
            ),
            Self::NegativePower => f.write_str(
                "the power is negative, so ktc or kte has the wrong sign; check the axes that \
                 they were measured on",
            ),
            Self::ImplausibleFriction => f.write_str(
                "the friction on the rake face is implausibly high; check which force is which",
            ),
            Self::BuiltUpEdge => f.write_str(
                "a built-up edge is likely, and it spoils the finish; a higher speed removes it",
            ),
            Self::NoBackingCuts => f.write_str(
                "no measured cuts back this material, so it cuts as its class does; a \
                 calibration would help",
            ),
            Self::FarFromBackingCuts => {
                f.write_str("this cut lies far outside the measured cuts that back the material")
            }
            Self::ToolTooHot(material) => write!(
                f,
                "the interface is hotter than a {material} edge survives, about {}; \
                 lower the speed, or choose another tool material",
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
                f.write_str("HSS cannot cut work that is this hard; use carbide, ceramic or CBN")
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
            Self::ChipThinnerThanCut => "chip-thinner-than-cut",
            Self::NegativeFrictionAngle => "negative-friction-angle",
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
            Self::TooHardForHss => Some("tool-material"),
            Self::BuiltUpEdge | Self::ToolTooHot(_) | Self::FarBeyondHandbook(..) => Some("speed"),
            Self::NoBackingCuts => Some("material"),
            Self::InputsIgnored { inputs, .. } => inputs.first().copied(),
            Self::IncompleteChamfer { missing } => Some(missing),
            _ => None,
        }
    }
}
