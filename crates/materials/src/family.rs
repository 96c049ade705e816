//! What a material takes from its family: the fitted constants, and the cuts that back them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::constants::FittedTable;
use crate::{Backing, CuttingConstants, FittedConstant, Material, MaterialClass};

/// Between these Vickers numbers, 34 and 56 HRC, a steel passes from its family's constants to those
/// of the hardened steels. Assumed: no table lies between 35 and 50 HRC.
const BLEND_STARTS: f64 = 336.0;
const BLEND_ENDS: f64 = 613.0;
/// Its strength starts on that way later, at 38 HRC. Assumed.
const STRENGTH_BLEND_STARTS: f64 = 372.0;
/// Between these, 43 and 53 HRC, a steel's catalogue group ceases to count, and so does a built-up
/// edge. Assumed. The forces of calibrated materials depend on both numbers.
const HARDENING_STARTS: f64 = 430.0;
const HARDENING_ENDS: f64 = 560.0;

/// A steel of this Vickers hardness and this kc1.1, in MPa, has a strength level of 1.
const REFERENCE_HARDNESS: f64 = 200.0;
const REFERENCE_SPECIFIC_FORCE: f64 = 1700.0;
/// Measured forces grow as this power of the catalogue's. Chosen: a round value near the best fit
/// between the families.
const CATALOGUE_WEIGHT: f64 = 0.7;
/// The same among steels, which differ far less in the measured tables than in catalogues. Chosen.
const CATALOGUE_WEIGHT_IN_STEEL: f64 = 0.35;

/// The error, as a share, that a metal which the library does not know adds in quadrature. Assumed.
const UNKNOWN_METAL_ERROR: f64 = 0.1;
/// How the source of a `[fitted]` table starts in a file that format 1 exported from the library.
const LIBRARY_SOURCE: &str = "the measured tables";

#[derive(Deserialize)]
struct Families {
    /// What all families have in common.
    shared: FittedTable,
    family: BTreeMap<MaterialClass, FittedTable>,
    /// The measured cuts of each grade.
    cuts: BTreeMap<MaterialClass, BTreeMap<String, usize>>,
}

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static FAMILIES: LazyLock<Families> = LazyLock::new(|| {
    toml::from_str(include_str!("../data/fitted.toml")).expect("valid family constants")
});

fn table_of(class: MaterialClass) -> &'static FittedTable {
    FAMILIES.family.get(&class).unwrap_or(&FAMILIES.shared)
}

impl CuttingConstants {
    /// What all families have in common, and what one with no measured cuts keeps.
    pub fn shared() -> Self {
        FAMILIES.shared.constants()
    }
}

impl Material {
    /// The material's own table, or else its family's.
    pub(crate) fn fitted_table(&self) -> &FittedTable {
        self.file
            .fitted
            .as_ref()
            .unwrap_or_else(|| table_of(self.class()))
    }

    /// The constants of the default cutting model: the material's own, or else its family's.
    pub fn cutting_constants(&self) -> CuttingConstants {
        match &self.file.fitted {
            Some(own) => own.constants(),
            None => self.family_constants(),
        }
    }

    /// The constants of its family, whether or not it has its own.
    pub fn family_constants(&self) -> CuttingConstants {
        if self.hardened_share().is_none() {
            return table_of(self.class()).constants();
        }
        let soft = table_of(MaterialClass::Steel).constants();
        let hard = table_of(MaterialClass::HardenedSteel).constants();
        match self.hardened_weight() {
            0.0 => soft,
            1.0 => hard,
            _ => soft.towards(&hard, |constant| {
                self.family_weight(MaterialClass::HardenedSteel, constant)
            }),
        }
    }

    /// The weight of one of its families in one constant. It is that of [`Material::family_weights`],
    /// except that a steel keeps its own family's strength a little longer than its friction.
    pub fn family_weight(&self, class: MaterialClass, constant: &FittedConstant) -> f64 {
        let hardened = match constant.key {
            "strength" => self
                .steel_share(STRENGTH_BLEND_STARTS, BLEND_ENDS)
                .unwrap_or(0.0),
            _ => self.hardened_weight(),
        };
        if class == MaterialClass::HardenedSteel {
            hardened
        } else {
            f64::from(class == self.class().unhardened()) * (1.0 - hardened)
        }
    }

    /// The families whose constants it takes, with positive weights that sum to 1. A steel that is
    /// partly hardened has two, the unhardened steels first; any other material has its own class.
    pub fn family_weights(&self) -> impl Iterator<Item = (MaterialClass, f64)> + use<> {
        let (class, share) = match self.steel_share(BLEND_STARTS, BLEND_ENDS) {
            Some(share) => (MaterialClass::Steel, share),
            None => (self.class(), 0.0),
        };
        [(class, 1.0 - share), (MaterialClass::HardenedSteel, share)]
            .into_iter()
            .filter(|(_, weight)| *weight > 0.0)
    }

    /// The backing of its class, with the expected errors averaged by [`Material::family_weights`].
    /// `of_family` gives the backing of each family.
    pub fn blended_backing(&self, of_family: impl Fn(MaterialClass) -> Backing) -> Backing {
        let mut blended = Backing {
            cutting_error: 0.0,
            thrust_error: 0.0,
            ..of_family(self.class())
        };
        for (class, weight) in self.family_weights() {
            let family = of_family(class);
            blended.cutting_error += weight * family.cutting_error;
            blended.thrust_error += weight * family.thrust_error;
        }
        blended
    }

    /// For a steel, how far it cuts as a hardened one: from 0 at 43 HRC to 1 at 53 HRC.
    pub fn hardened_share(&self) -> Option<f64> {
        self.steel_share(HARDENING_STARTS, HARDENING_ENDS)
    }

    /// The weight of the hardened steels among [`Material::family_weights`]: from 0 at 34 HRC to 1
    /// at 56 HRC, and 0 for any metal but steel.
    pub fn hardened_weight(&self) -> f64 {
        self.steel_share(BLEND_STARTS, BLEND_ENDS).unwrap_or(0.0)
    }

    /// For a steel, where its hardness lies between two Vickers numbers, on a logarithmic scale.
    fn steel_share(&self, starts: f64, ends: f64) -> Option<f64> {
        let is_steel = matches!(
            self.class(),
            MaterialClass::Steel | MaterialClass::HardenedSteel
        );
        is_steel.then(|| {
            let past_start = (self.hardness().vickers() / starts).ln();
            (past_start / (ends / starts).ln()).clamp(0.0, 1.0)
        })
    }

    /// How strong the grade is in a cut, beside a plain steel of 200 HV: from its catalogue group,
    /// and from its hardness over that group's.
    ///
    /// Catalogues give hardened steels twice the force that is measured, so there the hardness
    /// alone counts.
    pub fn strength_level(&self, constants: &CuttingConstants) -> f64 {
        let group = self.usual_group();
        let hardness = self.hardness();
        let catalogue = group.kienzle.specific_force.mpa() / REFERENCE_SPECIFIC_FORCE;

        let (share, weight) = match self.hardened_share() {
            Some(share) => (share, CATALOGUE_WEIGHT_IN_STEEL),
            None => (0.0, CATALOGUE_WEIGHT),
        };

        let by_group =
            weight * catalogue.ln() + constants.hardness_effect * (hardness / group.hardness).ln();
        let by_hardness =
            constants.hardness_effect * (hardness.vickers() / REFERENCE_HARDNESS).ln();
        (by_group + share * (by_hardness - by_group)).exp()
    }

    /// The measured cuts behind [`Material::cutting_constants`]. Only cuts of this very material
    /// are counted, so an edited copy of a built-in one has none.
    pub fn backing(&self) -> Backing {
        let own = self.file.fitted.as_ref();
        if let Some(calibration) = own.filter(|table| !table.source.starts_with(LIBRARY_SOURCE)) {
            return calibration.backing();
        }

        let mut backing = self.blended_backing(|class| table_of(class).backing());
        let Some(grade) = self.grade() else {
            return Backing {
                cuts: 0,
                cutting_error: backing.cutting_error.hypot(UNKNOWN_METAL_ERROR),
                thrust_error: backing.thrust_error.hypot(UNKNOWN_METAL_ERROR),
                ..backing
            };
        };
        let of_grade = FAMILIES
            .cuts
            .get(&self.class())
            .and_then(|cuts| cuts.get(grade));
        backing.cuts = own.map_or(of_grade.copied().unwrap_or(0), |table| table.cuts);
        backing
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_class_has_fitted_constants() {
        assert!(FAMILIES.family.keys().eq(MaterialClass::ALL));
    }
}
