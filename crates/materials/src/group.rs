//! The material groups of the tool makers' catalogues.

use std::sync::LazyLock;

use serde::Deserialize;
use shearplane_units::{Hardness, Stress};

use crate::names::letters;
use crate::{KienzleLaw, MaterialClass, Provenance, Trust};

/// Kienzle's exponent where the catalogue states none: that of most groups.
const DEFAULT_EXPONENT: f64 = 0.25;

/// A maker's group of metals that cut alike.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct CatalogueGroup {
    /// Sandvik's MC code, such as `P2.2.Z.AN`, or the number of VDI 3323, such as `vdi14`.
    pub code: String,
    /// The metals in the group, and their condition.
    pub description: String,
    /// The family of alloys that the group belongs to.
    pub class: MaterialClass,
    /// The hardness that the specific force is stated for.
    pub hardness: Hardness,
    /// Kienzle's law for the cutting force, at a rake of 0°.
    pub kienzle: KienzleLaw,
    /// The catalogue that the group comes from.
    pub source: &'static str,
    /// How far the group's figures have been checked.
    pub trust: Trust,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) details: Details,
}

/// The parts of a catalogue group that only this crate uses.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Details {
    /// The hardness in the catalogue's own scale.
    pub(crate) stated_hardness: String,
    /// The grade whose flow-stress law and thermal properties the group borrows when used as a
    /// material.
    pub(crate) borrows: String,
    /// The names, separated by spaces, of the series that link the same metals at different
    /// hardnesses.
    series: String,
    note: String,
    assumed: Vec<String>,
}

/// One row of `data/groups.csv`.
#[derive(Deserialize)]
struct Row {
    code: String,
    class: MaterialClass,
    hardness_hv: f64,
    stated_hardness: String,
    kc11_mpa: f64,
    mc: Option<f64>,
    series: String,
    borrows: String,
    description: String,
}

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static GROUPS: LazyLock<Vec<CatalogueGroup>> = LazyLock::new(|| {
    csv::ReaderBuilder::new()
        .comment(Some(b'#'))
        .from_reader(include_bytes!("../data/groups.csv").as_slice())
        .deserialize()
        .map(|row| CatalogueGroup::from_row(row.expect("a valid catalogue group")))
        .collect()
});

impl CatalogueGroup {
    /// Every group: Sandvik's, then those of VDI 3323.
    pub fn all() -> &'static [Self] {
        &GROUPS
    }

    /// Where the group's figures come from.
    pub fn provenance(&self) -> Provenance<'_> {
        Provenance {
            source: self.source,
            trust: self.trust,
            note: &self.details.note,
            assumed: &self.details.assumed,
        }
    }

    fn from_row(row: Row) -> Self {
        let (source, trust) = if is_vdi(&row.code) {
            let source = "ISCAR catalogues, material groups after VDI 3323";
            (source, Trust::SecondHandCopies)
        } else {
            let source = "Sandvik Coromant, Workpiece materials (MC codes)";
            (source, Trust::OneCopy)
        };

        Self {
            details: Details {
                note: format!("group {}, at a rake of 0°", row.code),
                assumed: Vec::from_iter(row.mc.is_none().then(|| "mc".to_owned())),
                stated_hardness: row.stated_hardness,
                borrows: row.borrows,
                series: row.series,
            },
            code: row.code,
            description: row.description,
            class: row.class,
            hardness: Hardness::from_vickers(row.hardness_hv),
            kienzle: KienzleLaw {
                specific_force: Stress::from_mpa(row.kc11_mpa),
                exponent: row.mc.unwrap_or(DEFAULT_EXPONENT),
            },
            source,
            trust,
        }
    }

    /// The index in [`Self::all`] of the group with this code, however it is punctuated.
    pub(crate) fn position(code: &str) -> Option<usize> {
        let exact = GROUPS.iter().position(|group| group.code == code);
        exact.or_else(|| {
            GROUPS
                .iter()
                .position(|group| letters(&group.code).eq(letters(code)))
        })
    }

    pub(crate) fn find(code: &str) -> Option<&'static Self> {
        GROUPS.get(Self::position(code)?)
    }

    /// The code of the default catalogue group for a metal of this family.
    pub(crate) const fn usual_code(class: MaterialClass) -> &'static str {
        match class {
            MaterialClass::Steel | MaterialClass::HardenedSteel => "P2.2.Z.AN",
            MaterialClass::StainlessSteel => "M1.0.Z.AQ",
            MaterialClass::Titanium => "S4.3.Z.AN",
            MaterialClass::Nickel => "S2.0.Z.AG",
            MaterialClass::Aluminium => "N1.2.Z.AG",
            MaterialClass::CastIron => "K2.2.C.UT",
            MaterialClass::Copper => "N3.1.U.UT",
        }
    }

    /// The group itself, or for hardened steel the same catalogue's annealed low-alloy steel.
    pub(crate) fn unhardened(&'static self) -> &'static Self {
        let code = match self.class {
            MaterialClass::HardenedSteel if is_vdi(&self.code) => "vdi6",
            MaterialClass::HardenedSteel => Self::usual_code(MaterialClass::Steel),
            _ => return self,
        };
        Self::find(code).unwrap_or(self)
    }

    /// The group of the same catalogue that holds this group's metals at the nearest hardness.
    pub(crate) fn at_hardness(
        &'static self,
        class: MaterialClass,
        hardness: Hardness,
    ) -> &'static Self {
        let series = self.details.series.split(' ').next().unwrap_or("");
        let is_candidate = |group: &&Self| {
            group.class == class
                && if class == MaterialClass::HardenedSteel {
                    is_vdi(&group.code) == is_vdi(&self.code)
                } else {
                    group.code.get(..2) == self.code.get(..2)
                        && group.details.series.split(' ').any(|name| name == series)
                }
        };
        let distance = |group: &Self| (group.hardness.vickers() - hardness.vickers()).abs();

        // The group itself comes first, to win a tie.
        [self]
            .into_iter()
            .chain(GROUPS.iter())
            .filter(is_candidate)
            .min_by(|one, other| distance(one).total_cmp(&distance(other)))
            .unwrap_or(self)
    }
}

fn is_vdi(code: &str) -> bool {
    code.starts_with("vdi")
}
