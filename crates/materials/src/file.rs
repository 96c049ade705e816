//! The layout of a material file.

use serde::{Deserialize, Serialize};

use crate::constants::FittedTable;
use crate::curve::Curve;
use crate::kienzle::KienzleTable;
use crate::milling::MillingTable;
use crate::provenance::{CITING_KEYS, cited};
use crate::{CatalogueGroup, Ductility, JohnsonCook, MaterialClass, MaterialError, Trust};

/// The `state` of a material whose hardness was set by its user.
pub(crate) const GIVEN_STATE: &str = "hardness as given";

/// The keys of the published constants. A file is a built-in grade only if they all match the
/// grade's.
const PUBLISHED_KEYS: [&str; 11] = [
    "class",
    "group",
    "johnson_cook",
    "density",
    "conductivity",
    "specific_heat",
    "strength",
    "true_strength",
    "shear_power_law",
    "kienzle",
    "ductility",
];

/// A material file, as it is read and written.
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
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) state: String,
    /// The code of the material's catalogue group.
    pub(crate) group: Option<String>,
    /// The built-in grade that the file claims to be. The claim is tested when the file is read.
    pub(crate) grade: Option<String>,
    pub(crate) hardness: Option<HardnessTable>,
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

impl MaterialFile {
    pub(crate) fn to_table(&self) -> toml::Table {
        // Strings, finite numbers and tables of them always serialise.
        toml::Table::try_from(self).unwrap_or_default()
    }

    pub(crate) fn from_table(table: toml::Table) -> Result<Self, MaterialError> {
        table.try_into().map_err(|error: toml::de::Error| {
            MaterialError::Malformed(error.to_string().trim().replace('\n', " "))
        })
    }

    /// The published constants, without their citation keys.
    pub(crate) fn published_numbers(&self) -> toml::Table {
        let mut tables = self.to_table();
        tables.retain(|key, _| PUBLISHED_KEYS.contains(&key));
        for table in tables
            .iter_mut()
            .filter_map(|(_, value)| value.as_table_mut())
        {
            table.retain(|key, _| !CITING_KEYS.contains(&key));
        }
        tables
    }

    /// The catalogue group that the file names, or else the usual group of its family.
    pub(crate) fn named_group(&self) -> Result<&'static CatalogueGroup, MaterialError> {
        let usual = CatalogueGroup::usual_code(self.class);
        let code = self.group.as_deref().unwrap_or(usual);

        let cause = match CatalogueGroup::find(code) {
            Some(group) if group.class.unhardened() == self.class.unhardened() => return Ok(group),
            Some(group) => format!("is for {}, but the class is {}", group.class, self.class),
            None => "is in no catalogue".to_owned(),
        };
        Err(MaterialError::Malformed(format!(
            "group `{code}` {cause}; the usual one is `{usual}`"
        )))
    }

    /// In an edited copy of `grade`, clears what was copied from the grade and is no longer true:
    /// the hardness or its source, the state and the catalogue group.
    pub(crate) fn forget_stale_state(&mut self, grade: &Self) {
        if let (Some(own), Some(old)) = (&mut self.hardness, &grade.hardness)
            && own.hv != old.hv
        {
            if own.source == old.source {
                own.source = "as given".to_owned();
                own.trust = Trust::Measured;
                own.assumed.clear();
            }
            if self.state == grade.state {
                self.state = GIVEN_STATE.to_owned();
            }
        }

        if self.class == grade.class {
            return;
        }
        if self.hardness == grade.hardness {
            self.hardness = None;
            self.state.clear();
        }
        if self.group == grade.group && self.class.unhardened() != grade.class.unhardened() {
            self.group = None;
        }
    }
}

cited! {
    pub(crate) struct HardnessTable {
        /// The Vickers hardness. It is zero until a Brinell or Rockwell number has been converted.
        #[serde(default)]
        hv: f64,
        hb: Option<f64>,
        hrc: Option<f64>,
        paired: Option<Pairing>,
    }
}

/// The hardness, and the flow stress at 8 % strain, at the time that the file was written. They
/// show which of the two has been edited since.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pairing {
    pub(crate) hv: f64,
    pub(crate) stress_mpa: f64,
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
        yield_mpa: Option<f64>,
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
