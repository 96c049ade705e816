//! Kienzle's specific forces.

use shearplane_units::{Stress, check, round_to_digits};

use crate::provenance::cited;
use crate::{MaterialError, Trust};

/// Significant digits with which a fitted law is saved.
const SAVED_DIGITS: u8 = 5;

/// Kienzle's law for one force component: F = k1.1 · b · h^(1 − m), with the width of cut b and the
/// uncut chip thickness h in millimetres.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct KienzleLaw {
    /// k1.1, the specific force at an uncut chip thickness of 1 mm.
    pub specific_force: Stress,
    /// m, the rate at which the specific force rises as the chip thins.
    pub exponent: f64,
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

impl KienzleTable {
    pub(crate) fn fitted(
        cutting: KienzleLaw,
        [feed, passive]: [Option<KienzleLaw>; 2],
        source: &str,
    ) -> Self {
        let stress = |law: KienzleLaw| round_to_digits(law.specific_force.mpa(), SAVED_DIGITS);
        let exponent = |law: KienzleLaw| round_to_digits(law.exponent, SAVED_DIGITS);

        Self {
            kc11_mpa: stress(cutting),
            mc: exponent(cutting),
            kf11_mpa: feed.map(stress),
            mf: feed.map(exponent),
            kp11_mpa: passive.map(stress),
            mp: passive.map(exponent),
            source: source.to_owned(),
            trust: Trust::Fitted,
            ..Self::default()
        }
    }

    /// Kienzle's laws for the cutting, feed and passive force, where the table has them.
    pub(crate) fn laws(&self) -> [Option<KienzleLaw>; 3] {
        let law = |stress: Option<f64>, exponent: Option<f64>| {
            Some(KienzleLaw {
                specific_force: Stress::from_mpa(stress?),
                exponent: exponent?,
            })
        };
        [
            law(Some(self.kc11_mpa), Some(self.mc)),
            law(self.kf11_mpa, self.mf),
            law(self.kp11_mpa, self.mp),
        ]
    }

    pub(crate) fn check(&self) -> Result<(), MaterialError> {
        check_law(
            "kienzle.kc11_mpa",
            Some(self.kc11_mpa),
            "kienzle.mc",
            Some(self.mc),
        )?;
        check_law("kienzle.kf11_mpa", self.kf11_mpa, "kienzle.mf", self.mf)?;
        check_law("kienzle.kp11_mpa", self.kp11_mpa, "kienzle.mp", self.mp)
    }
}

fn check_law(
    stress_key: &'static str,
    stress: Option<f64>,
    exponent_key: &'static str,
    exponent: Option<f64>,
) -> Result<(), MaterialError> {
    match (stress, exponent) {
        (Some(stress), Some(exponent)) => {
            check(stress_key, stress, 0.1..=50000.0)?;
            check(exponent_key, exponent, -1.0..=1.0)?;
            Ok(())
        }
        (None, None) => Ok(()),
        _ => Err(MaterialError::Malformed(format!(
            "{stress_key} and {exponent_key} go together; give both"
        ))),
    }
}
