//! The constants of the default cutting model, which stand apart from the published ones.
//!
//! The table at the foot of this file is their one declaration. A row gives a field of
//! [`CuttingConstants`], a key of the material file, its check, and its place in a calibration.

use std::ops::RangeInclusive;

use shearplane_units::{Angle, OutOfRange, Quantity, Temperature, check};

use crate::provenance::cited;

/// How far a constant is expected to lie from its starting value in a calibration. Each is
/// assumed, from the spread between the measured materials.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Spread {
    /// A standard deviation, in the constant's workshop unit.
    Linear(f64),
    /// A standard deviation of its logarithm, for a factor.
    Logarithmic(f64),
}

impl Spread {
    /// The value that lies this many spreads from `start`.
    pub fn shift(self, start: f64, spreads: f64) -> f64 {
        match self {
            Self::Linear(spread) => start + spread * spreads,
            Self::Logarithmic(spread) => start * (spread * spreads).exp(),
        }
    }
}

/// The measurements that can settle a constant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// The forces of any cut.
    EveryCut,
    /// The forces of those cuts on which it acts, such as those of a worn tool.
    SomeCuts,
    /// A chip's thickness: forces alone cannot tell it from the others.
    ChipThickness,
}

/// One field of [`CuttingConstants`], for code that treats them all alike.
#[derive(Debug, Clone)]
pub struct FittedConstant {
    /// Its key in a material file, which ends in its unit.
    pub key: &'static str,
    /// The values that a calibration may give it, in that unit.
    pub search: RangeInclusive<f64>,
    /// How far a calibration expects it to move.
    pub spread: Spread,
    /// What can settle it.
    pub evidence: Evidence,
    get: fn(&CuttingConstants) -> f64,
    set: fn(&mut CuttingConstants, f64),
}

impl FittedConstant {
    /// Its value, in the unit of its key.
    pub fn get(&self, constants: &CuttingConstants) -> f64 {
        (self.get)(constants)
    }

    /// Sets its value, in the unit of its key.
    pub fn set(&self, constants: &mut CuttingConstants, value: f64) {
        (self.set)(constants, value);
    }
}

/// The type of a constant's key in a file. One with a default may be left out.
macro_rules! stored {
    () => { f64 };
    ($default:literal) => { Option<f64> };
}

/// A row reads `field: type as key in allowed, search range, spread, evidence;`.
///
/// Saved files must keep opening, so a row added to a released format ends in `, default value`.
macro_rules! cutting_constants {
    ($(
        $(#[$doc:meta])*
        $field:ident: $type:ty as $key:ident in $allowed:expr,
        search $search:expr, $scale:ident($spread:literal), $evidence:ident
        $(, default $default:literal)?;
    )*) => {
        /// What the default cutting model needs beyond the published constants.
        #[derive(Debug, Clone, Copy, PartialEq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[non_exhaustive]
        pub struct CuttingConstants {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl CuttingConstants {
            /// Every constant, in the order of a material file.
            pub const ALL: &'static [FittedConstant] = &[$(FittedConstant {
                key: stringify!($key),
                search: $search,
                spread: Spread::$scale($spread),
                evidence: Evidence::$evidence,
                get: |all| all.$field.in_workshop_unit(),
                set: |all, value| all.$field = Quantity::from_workshop_unit(value),
            }),*];
        }

        cited! {
            pub(crate) struct FittedTable {
                $($key: stored!($($default)?),)*
                cutting_error_percent: f64,
                thrust_error_percent: f64,
                #[serde(default)]
                cuts: usize,
                speed_m_min: Option<[f64; 2]>,
                thickness_mm: Option<[f64; 2]>,
                rake_deg: Option<[f64; 2]>,
                wear_mm: Option<[f64; 2]>,
                edge_radius_mm: Option<[f64; 2]>,
                work_temperature_c: Option<[f64; 2]>,
            }
        }

        impl FittedTable {
            /// A table of these constants, with nothing to back them.
            pub(crate) fn from_constants(constants: CuttingConstants) -> Self {
                Self {
                    $($key: constants.$field.in_workshop_unit().into(),)*
                    ..Self::default()
                }
            }

            pub(crate) fn constants(&self) -> CuttingConstants {
                CuttingConstants {
                    $($field: Quantity::from_workshop_unit(self.$key $(.unwrap_or($default))?),)*
                }
            }

            pub(crate) fn check_constants(&self) -> Result<(), OutOfRange> {
                $(
                    let value = self.$key $(.unwrap_or($default))?;
                    check(concat!("fitted.", stringify!($key)), value, $allowed)?;
                )*
                Ok(())
            }
        }
    };
}

cutting_constants! {
    /// A factor on the flow stress.
    strength: f64 as strength in 0.02..=50.0,
        search 0.05..=20.0, Logarithmic(0.15), EveryCut;

    /// The friction angle at zero rake, with the contact at 70 % of the absolute melting point.
    friction: Angle as friction_deg in 0.0..=65.0,
        search 2.0..=60.0, Linear(6.0), EveryCut;

    /// How far that angle falls as the contact's absolute temperature rises by a factor of e.
    friction_softening: Angle as friction_softening_deg in -60.0..=90.0,
        search -30.0..=60.0, Linear(8.0), SomeCuts;

    /// How far the shear angle stays below Merchant's.
    shear_lag: Angle as shear_lag_deg in -20.0..=25.0,
        search -15.0..=20.0, Linear(3.0), ChipThickness;

    /// A factor on the rounded edge's force along the cutting speed.
    edge_drag: f64 as edge_drag in 0.01..=100.0,
        search 0.05..=50.0, Logarithmic(0.5), EveryCut;

    /// A factor on the rounded edge's force out of the work.
    edge_pressure: f64 as edge_pressure in 0.01..=100.0,
        search 0.05..=50.0, Logarithmic(0.5), EveryCut;

    /// The pressure on a wear land, over the flow stress.
    wear_pressure: f64 as wear_pressure in 0.01..=100.0,
        search 0.05..=20.0, Logarithmic(0.5), SomeCuts;

    /// Below this contact temperature, unhardened steel cuts with a built-up edge.
    built_up_edge: Temperature as built_up_edge_c in 0.0..=1500.0,
        search 300.0..=1200.0, Linear(40.0), SomeCuts;

    /// A factor on how much that edge lowers the forces. It depends on the tool.
    built_up_edge_effect: f64 as built_up_edge_effect in -1.0..=1.2,
        search -1.0..=1.2, Linear(0.5), SomeCuts;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_calibration_cannot_leave_what_a_file_allows() {
        for constant in CuttingConstants::ALL {
            for end in [constant.search.start(), constant.search.end()] {
                let mut constants = CuttingConstants::shared();
                constant.set(&mut constants, *end);

                let table = FittedTable::from_constants(constants);
                assert_eq!(table.check_constants(), Ok(()));
                assert_eq!(
                    toml::Table::try_from(table).unwrap()[constant.key].as_float(),
                    Some(*end)
                );
            }
        }
    }
}
