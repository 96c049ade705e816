//! The choice of model, and what it predicts.

use shearplane_units::{Angle, Force, Length, Power, StrainRate, Stress, Temperature};

use crate::{Assessment, Forces, Warning, inputs};

/// How the chip is solved.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Model {
    /// The model with the least error on measured cuts. It answers every cut.
    #[default]
    Auto,
    /// Oxley's theory as published (Oxley 1989; Lalwani, Mehta and Jain 2009). It takes the edge
    /// as sharp and unworn, and reads only a material's published constants.
    Oxley,
    /// Merchant's shear angle for a given friction on the rake face, with a sharp, unworn edge.
    Merchant {
        /// The coefficient of friction.
        friction: f64,
    },
}

impl Model {
    /// The inputs of a cut that this model does not read, such as `edge-radius`.
    pub const fn ignored_inputs(self) -> &'static [&'static str] {
        match self {
            Self::Auto => &[],
            Self::Oxley | Self::Merchant { .. } => inputs::IGNORED_BY_SHARP_EDGE,
        }
    }
}

/// The chip, the forces and the temperatures of one cut.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Prediction {
    /// The chip's force on the rake face.
    pub rake: Forces,
    /// The force on the rounded edge and the flank.
    pub flank: Forces,
    /// The chip's force in the plane normal to the edge: along the motion, and out of the work.
    pub in_normal_plane: [Force; 2],
    /// The shear angle φ, in the plane normal to the edge.
    pub shear_angle: Angle,
    /// The rake that the chip meets in that plane.
    pub effective_rake: Angle,
    /// In a straight cut, on the rake face from the edge's normal. In turning, in plan from the
    /// feed axis.
    pub flow_angle: Angle,
    /// The uncut thickness; in turning, its mean.
    pub uncut_thickness: Length,
    /// Chip thickness over uncut thickness.
    pub chip_ratio: f64,
    /// How far the chip touches the rake face.
    pub contact_length: Length,
    /// The shear flow stress in the shear zone.
    pub shear_stress: Stress,
    /// The shear strain of the chip.
    pub shear_strain: f64,
    /// The equivalent strain rate in the shear zone.
    pub strain_rate: StrainRate,
    /// The mean temperature of the shear zone.
    pub shear_zone_temperature: Temperature,
    /// The mean temperature between chip and rake face.
    pub interface_temperature: Temperature,
    /// Friction force over normal force on the rake face.
    pub rake_friction: f64,
    /// Cutting force times speed.
    pub power: Power,
    /// What the iteration left of the model's closing equation, as a share of its terms.
    pub residual: f64,
    /// The regime and the error to expect, from [`Model::Auto`].
    pub assessment: Option<Assessment>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl Prediction {
    /// The whole force on the tool.
    pub fn total(&self) -> Forces {
        self.rake + self.flank
    }

    /// The chip's thickness; in turning, its mean.
    pub fn chip_thickness(&self) -> Length {
        self.uncut_thickness * self.chip_ratio
    }
}
