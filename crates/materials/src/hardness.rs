//! A material file's hardness: its limits, its estimation, and its coupling to the flow stress.

use std::ops::RangeInclusive;

use shearplane_units::{Hardness, check};

use crate::file::{GIVEN_STATE, HardnessTable, MaterialFile, Pairing};
use crate::{JohnsonCook, MaterialClass, MaterialError, Trust};

/// Vickers hardness from which a steel counts as hardened: 45 HRC, by DIN 50150.
const HARDENED_FROM_HV: f64 = 446.0;

/// Lowest Vickers hardness (50 HRC) that is assumed for a hardened steel whose file states none.
const ASSUMED_HARDENED_HV: f64 = 514.0;

/// Tensile strength in MPa per Vickers number, from DIN 50150 for steel. Assumed for other wrought
/// metals.
pub(crate) const TENSILE_MPA_PER_HV: f64 = 3.2;

/// The representative strain of an indentation. By Tabor, The Hardness of Metals, the indenter's
/// pressure is three times the flow stress at a strain of 8 %.
const TABOR_STRAIN: f64 = 0.08;
/// Flow stress in MPa per Vickers number (kgf/mm²), by Tabor's factor of three.
const TABOR_MPA_PER_HV: f64 = 9.806_65 / 3.0;

/// Relative change of hardness up to which stresses are not rescaled: a hardness test scatters as
/// much.
const HARDNESS_TOLERANCE: f64 = 0.02;

/// Relative difference from the recorded flow stress above which the law counts as edited.
const STRESS_TOLERANCE: f64 = 1e-4;

/// Suffix for the `source` of a table whose stresses were scaled to another hardness.
const SCALED_SUFFIX: &str = ", scaled to this hardness";

/// The hardnesses that metals of a family can have, in HV. Wide, to catch only a wrong scale.
fn possible_hv(class: MaterialClass) -> RangeInclusive<f64> {
    match class {
        MaterialClass::Steel | MaterialClass::HardenedSteel => 80.0..=940.0,
        MaterialClass::StainlessSteel => 100.0..=600.0,
        MaterialClass::Titanium => 100.0..=550.0,
        MaterialClass::Nickel => 80.0..=600.0,
        MaterialClass::Aluminium => 15.0..=250.0,
        MaterialClass::CastIron => 100.0..=750.0,
        MaterialClass::Copper => 35.0..=450.0,
    }
}

fn indentation_stress_mpa(law: &JohnsonCook) -> f64 {
    law.hardened(TABOR_STRAIN).mpa()
}

/// Rounds to three decimal places, so that a saved file stays readable.
fn round_to_thousandths(value: f64) -> f64 {
    (1000.0 * value).round() / 1000.0
}

impl HardnessTable {
    pub(crate) fn new(hv: f64, source: &str, trust: Trust) -> Self {
        Self {
            hv,
            source: source.to_owned(),
            trust,
            ..Self::default()
        }
    }

    fn convert_to_vickers(&mut self) -> Result<(), MaterialError> {
        let vickers = (self.hv != 0.0).then_some(self.hv);
        self.hv = match (vickers, self.hb.take(), self.hrc.take()) {
            (Some(hv), None, None) => hv,
            (None, Some(hb), None) => Hardness::from_brinell(hb)?.vickers(),
            (None, None, Some(hrc)) => Hardness::from_rockwell_c(hrc)?.vickers(),
            _ => {
                let cause = "[hardness] needs exactly one of hv, hb and hrc, above zero";
                return Err(MaterialError::Malformed(cause.to_owned()));
            }
        };
        Ok(())
    }

    pub(crate) fn assumed(hv: f64, source: &str) -> Self {
        Self {
            assumed: vec!["hv".to_owned()],
            ..Self::new(hv, source, Trust::Assumed)
        }
    }
}

impl MaterialFile {
    /// Gives the file a hardness that its class and its flow stress agree with, and returns it.
    pub(crate) fn settle_hardness(&mut self) -> Result<Hardness, MaterialError> {
        let mut table = self
            .hardness
            .take()
            .unwrap_or_else(|| self.estimate_hardness());
        table.convert_to_vickers()?;
        check("hardness.hv", table.hv, possible_hv(self.class))?;

        if let Some(pairing) = table.paired {
            check("hardness.paired.hv", pairing.hv, 1.0..=3000.0)?;
            check("hardness.paired.stress_mpa", pairing.stress_mpa, 1.0..=2e4)?;
            self.follow_edit(&mut table, pairing);
        }
        Ok(self.record_hardness(table))
    }

    /// Changes the hardness, and scales the metal's stresses in proportion to it.
    pub(crate) fn change_hardness(
        &mut self,
        from: Hardness,
        to: HardnessTable,
    ) -> Result<(), MaterialError> {
        check(
            "hardness",
            Hardness::from_vickers(to.hv),
            possible_hv(self.class),
        )?;
        self.scale_stresses(to.hv / from.vickers());
        self.record_hardness(to);
        self.state = GIVEN_STATE.to_owned();
        Ok(())
    }

    /// The hardness estimated from the tensile strength. Cast iron has no such estimate.
    pub(crate) fn hardness_from_strength(&self) -> Option<HardnessTable> {
        let strength = self.strength.as_ref()?;
        let hv = strength.tensile_mpa / TENSILE_MPA_PER_HV;
        (self.class != MaterialClass::CastIron)
            .then(|| self.estimated(hv, "estimated from the tensile strength, as in DIN 50150"))
    }

    fn estimate_hardness(&self) -> HardnessTable {
        self.hardness_from_strength().unwrap_or_else(|| {
            let hv = indentation_stress_mpa(&self.johnson_cook) / TABOR_MPA_PER_HV;
            self.estimated(hv, "estimated from the flow stress, by Tabor's rule")
        })
    }

    /// A table for an estimated hardness, clamped so that the metal stays in the class that its
    /// file states.
    fn estimated(&self, hv: f64, source: &str) -> HardnessTable {
        let hv = match self.class {
            MaterialClass::Steel => hv.min(HARDENED_FROM_HV - 1.0),
            MaterialClass::HardenedSteel => hv.max(ASSUMED_HARDENED_HV),
            _ => hv,
        };
        HardnessTable::assumed(self.nearest_possible_hv(hv.round()), source)
    }

    fn nearest_possible_hv(&self, hv: f64) -> f64 {
        let possible = possible_hv(self.class);
        hv.clamp(*possible.start(), *possible.end())
    }

    /// If only one of the hardness and the flow-stress law was edited, scales the other to match.
    fn follow_edit(&mut self, table: &mut HardnessTable, pairing: Pairing) {
        let stress_ratio = indentation_stress_mpa(&self.johnson_cook) / pairing.stress_mpa;
        let law_edited = (stress_ratio - 1.0).abs() > STRESS_TOLERANCE;
        let hardness_edited = table.hv != pairing.hv;

        if hardness_edited && !law_edited {
            self.scale_stresses(table.hv / pairing.hv);
        } else if law_edited && !hardness_edited && self.fitted.is_none() {
            let hv = self.nearest_possible_hv(round_to_thousandths(table.hv * stress_ratio));
            *table = HardnessTable::assumed(hv, "in proportion to the edited flow stress");
            self.state = "hardness from its flow stress".to_owned();
        }
    }

    /// Stores the hardness with the stress that goes with it, and puts a steel in its class.
    fn record_hardness(&mut self, mut table: HardnessTable) -> Hardness {
        let hv = table.hv;
        table.paired = Some(Pairing {
            hv,
            stress_mpa: round_to_thousandths(indentation_stress_mpa(&self.johnson_cook)),
        });
        self.hardness = Some(table);

        if self.class.unhardened() == MaterialClass::Steel {
            self.class = if hv < HARDENED_FROM_HV {
                MaterialClass::Steel
            } else {
                MaterialClass::HardenedSteel
            };
        }
        Hardness::from_vickers(hv)
    }

    /// Multiplies the flow stress and the strengths by `ratio`, and marks them as borrowed.
    fn scale_stresses(&mut self, ratio: f64) {
        if (ratio - 1.0).abs() <= HARDNESS_TOLERANCE {
            return;
        }

        macro_rules! scale {
            ($table:expr, $($key:ident),*) => {{
                $($table.$key = round_to_thousandths($table.$key * ratio);)*
                $table.trust = Trust::Borrowed;
                $table.note.clear();
                if !$table.source.ends_with(SCALED_SUFFIX) {
                    $table.source.push_str(SCALED_SUFFIX);
                }
            }};
        }

        scale!(self.johnson_cook, a_mpa, b_mpa);
        if let Some(strength) = &mut self.strength {
            strength.yield_mpa = strength
                .yield_mpa
                .map(|mpa| round_to_thousandths(mpa * ratio));
            scale!(strength, tensile_mpa);
        }
        if let Some(strength) = &mut self.true_strength {
            scale!(strength, sb_mpa);
        }
        if let Some(law) = &mut self.shear_power_law {
            scale!(law, stress_mpa);
        }

        // Specific forces are not in proportion to hardness: the catalogue's group takes over.
        self.kienzle = None;
        if let Some(laws) = &mut self.fitted_kienzle {
            laws.trust = Trust::Borrowed;
            laws.note = "fitted at another hardness".to_owned();
        }
    }
}
