//! The families by which handbooks list metals, and the fallback for a family with no row.

use serde::Deserialize;

use crate::{Material, MaterialClass};

/// Vickers hardness (45 HRC) above which tool makers list any steel as hardened.
const HARDENED_HV: f64 = 445.0;

/// A family of metals, as the handbooks list them.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Family {
    LowCarbonSteel,
    AlloySteel,
    ToolSteel,
    HardenedSteel,
    AusteniticStainless,
    MartensiticStainless,
    DuplexStainless,
    GreyIron,
    DuctileIron,
    WroughtAluminium,
    CastAluminium,
    HighSiliconAluminium,
    Brass,
    Copper,
    Titanium,
    Nickel,
}

/// Each family with the catalogue groups that it serves. The first match counts.
const GROUPS: &[(Family, &[&str])] = &[
    (Family::LowCarbonSteel, &["P1.1", "P1.4", "vdi1"]),
    (Family::ToolSteel, &["P3", "vdi10", "vdi11"]),
    (Family::MartensiticStainless, &["P5", "vdi12", "vdi13"]),
    (Family::DuplexStainless, &["M2", "M3"]),
    (Family::GreyIron, &["K2", "vdi15", "vdi16"]),
    (Family::CastAluminium, &["N1.3", "vdi23", "vdi24"]),
    (Family::HighSiliconAluminium, &["N1.4", "vdi25"]),
    (Family::Brass, &["N3.2", "N3.3", "vdi26", "vdi27"]),
];

impl Family {
    pub(super) fn of(material: &Material) -> Self {
        let of_class = match material.class() {
            MaterialClass::Steel | MaterialClass::CastIron
                if material.hardness().vickers() > HARDENED_HV =>
            {
                return Self::HardenedSteel;
            }
            MaterialClass::HardenedSteel => return Self::HardenedSteel,
            MaterialClass::Steel => Self::AlloySteel,
            MaterialClass::StainlessSteel => Self::AusteniticStainless,
            MaterialClass::CastIron => Self::DuctileIron,
            MaterialClass::Aluminium => Self::WroughtAluminium,
            MaterialClass::Copper => Self::Copper,
            MaterialClass::Titanium => Self::Titanium,
            MaterialClass::Nickel => Self::Nickel,
        };
        let code = &material.catalogue_group().code;
        // A group's code stands for those that start with it, but `vdi1` not for `vdi14`.
        let serves =
            |group: &&str| code == group || (!code.starts_with("vdi") && code.starts_with(group));
        let listed = GROUPS.iter().find(|(_, groups)| groups.iter().any(serves));
        listed.map_or(of_class, |(family, _)| *family)
    }

    /// This family, and then the families whose rows it may borrow, the nearest first.
    pub(super) fn and_nearest(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |family| match family {
            Self::HardenedSteel => Some(Self::ToolSteel),
            Self::ToolSteel => Some(Self::AlloySteel),
            Self::DuplexStainless | Self::MartensiticStainless => Some(Self::AusteniticStainless),
            Self::DuctileIron => Some(Self::GreyIron),
            Self::HighSiliconAluminium => Some(Self::CastAluminium),
            Self::CastAluminium => Some(Self::WroughtAluminium),
            Self::Brass => Some(Self::Copper),
            Self::Copper => Some(Self::LowCarbonSteel),
            Self::Nickel => Some(Self::AusteniticStainless),
            _ => None,
        })
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::LowCarbonSteel => "low-carbon steel",
            Self::AlloySteel => "medium-carbon and alloy steel",
            Self::ToolSteel => "tool steel",
            Self::HardenedSteel => "hardened steel",
            Self::AusteniticStainless => "austenitic stainless steel",
            Self::MartensiticStainless => "martensitic stainless steel",
            Self::DuplexStainless => "duplex stainless steel",
            Self::GreyIron => "grey iron",
            Self::DuctileIron => "ductile iron",
            Self::WroughtAluminium => "wrought aluminium",
            Self::CastAluminium => "cast aluminium",
            Self::HighSiliconAluminium => "high-silicon aluminium",
            Self::Brass => "brass",
            Self::Copper => "copper",
            Self::Titanium => "titanium",
            Self::Nickel => "nickel alloys",
        }
    }
}
