//! A fit of the default model's constants, and the measured cuts behind it.

use std::ops::RangeInclusive;

use shearplane_units::{
    Angle, Hardness, Length, Quantity, Speed, Temperature, check, round_to_digits,
};

use crate::constants::{CURRENT_FORM, FittedTable};
use crate::{CuttingConstants, MaterialError, Trust};

/// Significant digits with which a fit is saved.
const SAVED_DIGITS: u8 = 5;

/// The measured cuts behind a set of [`CuttingConstants`].
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Backing {
    /// The number of measured cuts.
    pub cuts: usize,
    /// The ranges of conditions that the cuts cover.
    pub coverage: Option<Coverage>,
    /// The mean relative error to expect in the cutting force within the coverage, as a fraction.
    pub cutting_error: f64,
    /// The mean relative error to expect in the feed and the passive force, as a fraction.
    pub thrust_error: f64,
    /// The number of laboratories that measured the material's family. A calibration counts as one.
    pub laboratories: usize,
    /// The hardnesses that the cuts cover.
    pub hardness: Option<RangeInclusive<Hardness>>,
}

/// The conditions that a set of cuts covers.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Coverage {
    /// The range of cutting speeds.
    pub speed: RangeInclusive<Speed>,
    /// The range of mean uncut chip thicknesses.
    pub thickness: RangeInclusive<Length>,
    /// The range of effective rake angles.
    pub rake: RangeInclusive<Angle>,
    /// The range of flank wear land widths.
    pub wear: RangeInclusive<Length>,
    /// The range of edge radii.
    pub edge_radius: RangeInclusive<Length>,
    /// The range of workpiece temperatures.
    pub work_temperature: RangeInclusive<Temperature>,
}

/// A material's `[fitted]` table, before it is checked.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Fit(pub(crate) FittedTable);

impl Fit {
    /// Records fitted constants and the measured cuts behind them. `source` says what they were
    /// fitted to. `held` names the keys that the cuts said nothing about. Numbers are rounded to
    /// five significant digits.
    pub fn new(
        constants: CuttingConstants,
        backing: &Backing,
        source: &str,
        held: &[&str],
    ) -> Self {
        let mut rounded = constants;
        for constant in CuttingConstants::ALL {
            let value = round_to_digits(constant.get(&constants), SAVED_DIGITS);
            constant.set(&mut rounded, value);
        }
        let percent = |share: f64| (1000.0 * share).round() / 10.0;
        let coverage = backing.coverage.as_ref();

        Self(FittedTable {
            cutting_error_percent: percent(backing.cutting_error),
            thrust_error_percent: percent(backing.thrust_error),
            cuts: backing.cuts,
            laboratories: Some(backing.laboratories),
            hardness_hv: backing.hardness.as_ref().map(saved_ends),
            speed_m_min: coverage.map(|all| saved_ends(&all.speed)),
            thickness_mm: coverage.map(|all| saved_ends(&all.thickness)),
            rake_deg: coverage.map(|all| saved_ends(&all.rake)),
            wear_mm: coverage.map(|all| saved_ends(&all.wear)),
            edge_radius_mm: coverage.map(|all| saved_ends(&all.edge_radius)),
            work_temperature_c: coverage.map(|all| saved_ends(&all.work_temperature)),
            source: source.to_owned(),
            trust: Trust::Fitted,
            assumed: held.iter().map(|key| (*key).to_owned()).collect(),
            ..FittedTable::from_constants(rounded)
        })
    }

    /// The table's keys and values, as a material file has them.
    pub fn to_toml(&self) -> String {
        toml::to_string(&self.0).unwrap_or_default()
    }
}

impl FittedTable {
    pub(crate) fn check(&self) -> Result<(), MaterialError> {
        check(
            "fitted.form",
            f64::from(self.form.unwrap_or(1)),
            1.0..=CURRENT_FORM.into(),
        )?;
        self.check_constants()?;
        check(
            "fitted.cutting_error_percent",
            self.cutting_error_percent,
            0.0..=1e9,
        )?;
        check(
            "fitted.thrust_error_percent",
            self.thrust_error_percent,
            0.0..=1e9,
        )?;

        for (key, span, least) in [
            ("fitted.speed_m_min", self.speed_m_min, 1e-9),
            ("fitted.thickness_mm", self.thickness_mm, 1e-9),
            ("fitted.hardness_hv", self.hardness_hv, 1.0),
            ("fitted.rake_deg", self.rake_deg, -90.0),
            ("fitted.wear_mm", self.wear_mm, 0.0),
            ("fitted.edge_radius_mm", self.edge_radius_mm, 0.0),
            ("fitted.work_temperature_c", self.work_temperature_c, -273.0),
        ] {
            if let Some([low, high]) = span {
                check(key, high, least..=1e6)?;
                check(key, low, least..=high)?;
            }
        }
        Ok(())
    }

    pub(crate) fn backing(&self) -> Backing {
        Backing {
            cuts: self.cuts,
            coverage: self.coverage(),
            cutting_error: self.cutting_error_percent / 100.0,
            thrust_error: self.thrust_error_percent / 100.0,
            laboratories: self.laboratories.unwrap_or(usize::from(self.cuts > 0)),
            hardness: self.hardness_hv.map(range_of),
        }
    }

    fn coverage(&self) -> Option<Coverage> {
        Some(Coverage {
            speed: range_of(self.speed_m_min?),
            thickness: range_of(self.thickness_mm?),
            rake: range_of(self.rake_deg?),
            wear: range_of(self.wear_mm?),
            edge_radius: range_of(self.edge_radius_mm?),
            work_temperature: range_of(self.work_temperature_c?),
        })
    }
}

fn saved_ends<Q: Quantity>(range: &RangeInclusive<Q>) -> [f64; 2] {
    [range.start(), range.end()].map(|end| round_to_digits(end.in_workshop_unit(), SAVED_DIGITS))
}

fn range_of<Q: Quantity>([low, high]: [f64; 2]) -> RangeInclusive<Q> {
    Q::from_workshop_unit(low)..=Q::from_workshop_unit(high)
}
