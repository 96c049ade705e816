//! The six coefficients of the linear milling model.

use serde::{Deserialize, Serialize};
use shearplane_units::{ForcePerLength, OutOfRange, Stress, check};

use crate::parse::parse;
use crate::provenance::cited;
use crate::{FORMAT_VERSION, MaterialError, Trust};

cited! {
    pub(crate) struct MillingTable {
        ktc_mpa: f64,
        krc_mpa: f64,
        kac_mpa: f64,
        kte_n_mm: f64,
        kre_n_mm: f64,
        kae_n_mm: f64,
    }
}

/// A file that holds only coefficients.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct CoefficientFile {
    format_version: i64,
    milling: MillingTable,
}

/// The coefficients of the linear milling model. Each force on a slice dz of a tooth is (k_c h +
/// k_e) dz, where h is the uncut chip thickness. The order is tangential, radial, axial.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct MillingCoefficients {
    cutting: [Stress; 3],
    edge: [ForcePerLength; 3],
}

impl MillingCoefficients {
    /// Takes the cutting coefficients ktc, krc and kac, and the edge coefficients kte, kre and kae.
    /// A fit may make any of them negative.
    ///
    /// # Errors
    ///
    /// If a coefficient is not finite, or is larger in size than 10⁶ MPa or 10⁵ N/mm.
    pub fn new(cutting: [Stress; 3], edge: [ForcePerLength; 3]) -> Result<Self, OutOfRange> {
        for axis in 0..3 {
            check(["ktc", "krc", "kac"][axis], cutting[axis], -1e6..=1e6)?;
            check(["kte", "kre", "kae"][axis], edge[axis], -1e5..=1e5)?;
        }
        Ok(Self { cutting, edge })
    }

    /// The cutting coefficients ktc, krc and kac.
    pub fn cutting(&self) -> [Stress; 3] {
        self.cutting
    }

    /// The edge coefficients kte, kre and kae.
    pub fn edge(&self) -> [ForcePerLength; 3] {
        self.edge
    }

    /// Reads a file that holds a `[milling]` table and no material.
    ///
    /// # Errors
    ///
    /// As [`Material::from_toml`](crate::Material::from_toml).
    pub fn from_toml(text: &str) -> Result<Self, MaterialError> {
        let file = parse::<CoefficientFile>(text, |file| file.format_version)?;
        Ok(file.milling.coefficients()?)
    }

    /// The text of a file that holds only a `[milling]` table. `source` says what the coefficients
    /// were fitted to.
    pub fn to_toml(&self, source: &str) -> String {
        toml::to_string(&CoefficientFile {
            format_version: FORMAT_VERSION,
            milling: self.table(source),
        })
        .unwrap_or_default()
    }

    pub(crate) fn table(&self, source: &str) -> MillingTable {
        let kept = |value: f64| shearplane_units::round_to_digits(value, 6);
        let [ktc_mpa, krc_mpa, kac_mpa] = self.cutting.map(|stress| kept(stress.mpa()));
        let [kte_n_mm, kre_n_mm, kae_n_mm] = self.edge.map(|load| kept(load.n_per_mm()));

        MillingTable {
            ktc_mpa,
            krc_mpa,
            kac_mpa,
            kte_n_mm,
            kre_n_mm,
            kae_n_mm,
            source: source.to_owned(),
            trust: Trust::Fitted,
            ..MillingTable::default()
        }
    }
}

#[cfg(feature = "serde")]
impl<'de> Deserialize<'de> for MillingCoefficients {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Unchecked {
            cutting: [Stress; 3],
            edge: [ForcePerLength; 3],
        }

        let Unchecked { cutting, edge } = Unchecked::deserialize(deserializer)?;
        Self::new(cutting, edge).map_err(serde::de::Error::custom)
    }
}

impl MillingTable {
    pub(crate) fn coefficients(&self) -> Result<MillingCoefficients, OutOfRange> {
        MillingCoefficients::new(
            [self.ktc_mpa, self.krc_mpa, self.kac_mpa].map(Stress::from_mpa),
            [self.kte_n_mm, self.kre_n_mm, self.kae_n_mm].map(ForcePerLength::from_n_per_mm),
        )
    }
}
