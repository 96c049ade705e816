//! The layout of a material file.

use serde::{Deserialize, Serialize};

use crate::constants::FittedTable;
use crate::curve::Curve;
use crate::kienzle::KienzleTable;
use crate::milling::MillingTable;
use crate::provenance::cited;
use crate::{Ductility, JohnsonCook, MaterialClass};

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
