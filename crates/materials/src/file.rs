//! The layout of a material file.

use std::fmt;

use serde::{Deserialize, Serialize};
use shearplane_units::Stress;

use crate::curve::Curve;
use crate::fitted::FittedTable;
use crate::milling::MillingTable;
use crate::provenance::cited;
use crate::{Ductility, JohnsonCook, MaterialError};

/// The version of the material file format that this release writes.
pub const FORMAT_VERSION: i64 = 1;

/// A family of alloys that cut alike.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MaterialClass {
    /// Carbon and alloy steels up to about 45 HRC.
    Steel,
    /// Austenitic stainless steels.
    StainlessSteel,
    /// Steels above about 45 HRC.
    HardenedSteel,
    /// Titanium alloys.
    Titanium,
    /// Nickel superalloys.
    Nickel,
    /// Wrought aluminium alloys.
    #[serde(alias = "aluminum")]
    Aluminium,
}

impl MaterialClass {
    /// Young's modulus: the usual value of the class, assumed. It only sets how far the work springs
    /// back behind a rounded edge.
    pub const fn elastic_modulus(self) -> Stress {
        Stress::from_mpa(match self {
            Self::Steel | Self::HardenedSteel => 210_000.0,
            Self::StainlessSteel | Self::Nickel => 200_000.0,
            Self::Titanium => 114_000.0,
            Self::Aluminium => 70_000.0,
        })
    }
}

impl fmt::Display for MaterialClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MaterialFile {
    pub(crate) format_version: i64,
    pub(crate) name: String,
    #[serde(default)]
    pub(crate) description: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) aliases: Vec<String>,
    pub(crate) class: MaterialClass,
    pub(crate) johnson_cook: JohnsonCook,
    pub(crate) density: DensityTable,
    pub(crate) conductivity: ConductivityTable,
    pub(crate) specific_heat: SpecificHeatTable,
    pub(crate) strength: Option<StrengthTable>,
    pub(crate) true_strength: Option<TrueStrengthTable>,
    pub(crate) shear_power_law: Option<ShearPowerLawTable>,
    pub(crate) kienzle: Option<KienzleTable>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) ductility: Vec<Ductility>,
    pub(crate) fitted: Option<FittedTable>,
    pub(crate) fitted_kienzle: Option<KienzleTable>,
    pub(crate) milling: Option<MillingTable>,
}

cited! {
    pub(crate) struct DensityTable {
        kg_m3: f64,
    }
}

cited! {
    pub(crate) struct ConductivityTable {
        w_mk: Curve,
    }
}

cited! {
    pub(crate) struct SpecificHeatTable {
        j_kgk: Curve,
    }
}

cited! {
    pub(crate) struct StrengthTable {
        yield_mpa: f64,
        tensile_mpa: f64,
    }
}

cited! {
    pub(crate) struct TrueStrengthTable {
        sb_mpa: f64,
    }
}

cited! {
    pub(crate) struct ShearPowerLawTable {
        stress_mpa: f64,
        exponent: f64,
    }
}

cited! {
    pub(crate) struct KienzleTable {
        kc11_mpa: f64,
        mc: f64,
        kf11_mpa: Option<f64>,
        mf: Option<f64>,
        kp11_mpa: Option<f64>,
        mp: Option<f64>,
    }
}

/// Reads a file of the current format.
pub(crate) fn parse<T: serde::de::DeserializeOwned>(
    text: &str,
    version: fn(&T) -> i64,
) -> Result<T, MaterialError> {
    #[derive(Deserialize)]
    struct Version {
        format_version: i64,
    }
    let parsed = toml::from_str::<T>(text);
    // A later format fails on its new keys; the version is then the better message.
    let version = match &parsed {
        Ok(file) => Some(version(file)),
        Err(_) => toml::from_str::<Version>(text)
            .ok()
            .map(|file| file.format_version),
    };
    if let Some(version) = version.filter(|version| *version != FORMAT_VERSION) {
        return Err(MaterialError::UnknownVersion(version));
    }
    parsed.map_err(|error| {
        let start = error.span().map_or(0, |span| span.start);
        let line = text
            .bytes()
            .take(start)
            .filter(|byte| *byte == b'\n')
            .count();
        let shown: String = text
            .lines()
            .nth(line)
            .unwrap_or("")
            .chars()
            .take(60)
            .collect();
        MaterialError::Malformed(format!(
            "line {} (`{}`): {}",
            line + 1,
            shown.trim(),
            error.message()
        ))
    })
}
