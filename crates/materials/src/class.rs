//! Families of alloys.

use std::fmt;

use serde::{Deserialize, Serialize};
use shearplane_units::Stress;

/// A family of alloys that cut alike.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MaterialClass {
    /// Carbon, alloy, ferritic and martensitic stainless steels below 45 HRC.
    Steel,
    /// Austenitic and duplex stainless steels.
    StainlessSteel,
    /// Steels from 45 HRC up.
    HardenedSteel,
    /// Titanium alloys.
    Titanium,
    /// Nickel superalloys.
    Nickel,
    /// Aluminium alloys.
    #[serde(alias = "aluminum")]
    Aluminium,
    /// Grey, nodular and malleable irons.
    CastIron,
    /// Copper, brass and bronze.
    Copper,
}

impl MaterialClass {
    /// Every class, in ascending order.
    pub const ALL: &[Self] = &[
        Self::Steel,
        Self::StainlessSteel,
        Self::HardenedSteel,
        Self::Titanium,
        Self::Nickel,
        Self::Aluminium,
        Self::CastIron,
        Self::Copper,
    ];

    /// The class of the same metal before it is hardened.
    pub(crate) const fn unhardened(self) -> Self {
        match self {
            Self::HardenedSteel => Self::Steel,
            other => other,
        }
    }

    /// Young's modulus: the usual value of the class, assumed. It only sets the elastic recovery of
    /// the workpiece behind a rounded edge.
    pub const fn elastic_modulus(self) -> Stress {
        Stress::from_mpa(match self {
            Self::Steel | Self::HardenedSteel => 210_000.0,
            Self::StainlessSteel | Self::Nickel => 200_000.0,
            Self::Titanium => 114_000.0,
            Self::Aluminium => 70_000.0,
            Self::CastIron => 130_000.0,
            Self::Copper => 110_000.0,
        })
    }
}

impl fmt::Display for MaterialClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
