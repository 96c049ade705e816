//! What a material takes from its family: the fitted constants, and the measured cuts behind them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::constants::FittedTable;
use crate::{Backing, CuttingConstants, FittedConstant, Material, MaterialClass};

/// Vickers hardness (34 HRC) at which a steel's constants start to blend into those of the hardened
/// steels. Assumed: no measured table lies between 35 and 50 HRC.
const BLEND_STARTS: f64 = 336.0;
/// Vickers hardness (56 HRC) from which a steel has the hardened steels' constants alone. Assumed.
const BLEND_ENDS: f64 = 613.0;
/// Vickers hardness (38 HRC) at which the `strength` constant starts its blend, later than the
/// other constants. Assumed.
const STRENGTH_BLEND_STARTS: f64 = 372.0;
/// Vickers hardness (43 HRC) at which the effects of a steel's catalogue group and of a built-up
/// edge start to fade. Assumed. The forces of calibrated materials depend on this number.
const HARDENING_STARTS: f64 = 430.0;
/// Vickers hardness (53 HRC) from which a steel's catalogue group and a built-up edge have no
/// effect. Assumed. The forces of calibrated materials depend on this number.
const HARDENING_ENDS: f64 = 560.0;

/// Vickers hardness of the reference steel, whose strength level is 1.
const REFERENCE_HARDNESS: f64 = 200.0;
/// Specific cutting force kc1.1 of the reference steel, in MPa.
const REFERENCE_SPECIFIC_FORCE: f64 = 1700.0;
/// Measured forces grow as this power of the catalogue's specific force. It was chosen as a round
/// value near the best fit between the families.
const CATALOGUE_EXPONENT: f64 = 0.7;
/// Among steels, measured forces grow as this power of the catalogue's specific force. Steels
/// differ far less in the measured tables than in catalogues. A rule of thumb, with no source.
const CATALOGUE_EXPONENT_IN_STEEL: f64 = 0.35;

/// Relative error that is added in quadrature for a metal that is not a built-in grade. Assumed.
const UNKNOWN_METAL_ERROR: f64 = 0.1;
/// How the source of a `[fitted]` table starts in a file that format 1 exported from the library.
const LIBRARY_SOURCE: &str = "the measured tables";

/// The contents of `data/fitted.toml`.
#[derive(Deserialize)]
struct Families {
    /// The constants that all families share.
    shared: FittedTable,
    family: BTreeMap<MaterialClass, FittedTable>,
    /// The number of measured cuts of each grade.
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
    /// The constants that all families share. A family with no measured cuts has these.
    pub fn shared() -> Self {
        FAMILIES.shared.constants()
    }
}

impl Material {
    /// The material's own `[fitted]` table, or else its family's.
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

    /// The cutting constants of the material's family, even if the material has its own.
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

    /// The weight of the family `class` in one of the material's constants. It equals the weight in
    /// [`Material::family_weights`], except that a steel's `strength` starts to blend into the
    /// hardened steels' at a higher hardness.
    pub fn family_weight(&self, class: MaterialClass, constant: &FittedConstant) -> f64 {
        let hardened = match constant.key {
            "strength" => self
                .hardness_fraction(STRENGTH_BLEND_STARTS, BLEND_ENDS)
                .unwrap_or(0.0),
            _ => self.hardened_weight(),
        };
        if class == MaterialClass::HardenedSteel {
            hardened
        } else {
            f64::from(class == self.class().unhardened()) * (1.0 - hardened)
        }
    }

    /// The families whose constants the material blends, with positive weights that sum to 1. A
    /// partly hardened steel has two, the unhardened steels first; any other material has only its
    /// own class.
    pub fn family_weights(&self) -> impl Iterator<Item = (MaterialClass, f64)> + use<> {
        let (class, share) = match self.hardness_fraction(BLEND_STARTS, BLEND_ENDS) {
            Some(share) => (MaterialClass::Steel, share),
            None => (self.class(), 0.0),
        };
        [(class, 1.0 - share), (MaterialClass::HardenedSteel, share)]
            .into_iter()
            .filter(|(_, weight)| *weight > 0.0)
    }

    /// The [`Backing`] of the material's class, with the expected errors averaged by
    /// [`Material::family_weights`]. `of_family` gives the backing of each family.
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

    /// How far a steel cuts as a hardened one: from 0 at 43 HRC to 1 at 53 HRC. It is `None` for
    /// other metals.
    pub fn hardened_share(&self) -> Option<f64> {
        self.hardness_fraction(HARDENING_STARTS, HARDENING_ENDS)
    }

    /// The weight of the hardened steels among [`Material::family_weights`]: from 0 at 34 HRC to 1
    /// at 56 HRC, and 0 for any metal but steel.
    pub fn hardened_weight(&self) -> f64 {
        self.hardness_fraction(BLEND_STARTS, BLEND_ENDS)
            .unwrap_or(0.0)
    }

    /// For a steel, the position of its hardness between two Vickers numbers, from 0 to 1 on a
    /// logarithmic scale.
    fn hardness_fraction(&self, starts: f64, ends: f64) -> Option<f64> {
        let is_steel = matches!(
            self.class(),
            MaterialClass::Steel | MaterialClass::HardenedSteel
        );
        is_steel.then(|| {
            let past_start = (self.hardness().vickers() / starts).ln();
            (past_start / (ends / starts).ln()).clamp(0.0, 1.0)
        })
    }

    /// The material's strength in cutting, relative to a plain steel of 200 HV. It comes from the
    /// catalogue group's specific force, and from the ratio of the material's hardness to that
    /// group's.
    ///
    /// Catalogues give hardened steels twice the force that is measured, so there the hardness
    /// alone counts.
    pub fn strength_level(&self, constants: &CuttingConstants) -> f64 {
        let group = self.usual_group();
        let hardness = self.hardness();
        let catalogue = group.kienzle.specific_force.mpa() / REFERENCE_SPECIFIC_FORCE;

        let (share, weight) = match self.hardened_share() {
            Some(share) => (share, CATALOGUE_EXPONENT_IN_STEEL),
            None => (0.0, CATALOGUE_EXPONENT),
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
