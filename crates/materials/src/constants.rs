//! The fitted constants of the default cutting model, as distinct from the published constants.
//!
//! The table at the foot of this file is their only declaration. A row gives a field of
//! [`CuttingConstants`], its key in a material file, its allowed range, and how it is calibrated.

use std::ops::RangeInclusive;

use shearplane_units::{Angle, OutOfRange, Quantity, Temperature, check};

use crate::provenance::cited;

/// The current version of the default model, as the `form` key of a `[fitted]` table records it. A
/// table without that key is for the model's first form.
pub(crate) const CURRENT_FORM: u8 = 2;

/// The prior standard deviation of a constant in a calibration: how far one workshop's value is
/// expected to lie from its family's. docs/validation.md compares each with the spread between the
/// measured tables.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Spread {
    /// A standard deviation, in the unit of the constant's key.
    Linear(f64),
    /// A standard deviation of the constant's natural logarithm, for a constant that is a factor.
    Logarithmic(f64),
}

impl Spread {
    /// The value that lies `spreads` standard deviations from `start`.
    pub fn shift(self, start: f64, spreads: f64) -> f64 {
        match self {
            Self::Linear(spread) => start + spread * spreads,
            Self::Logarithmic(spread) => start * (spread * spreads).exp(),
        }
    }
}

/// The measurements that can identify a constant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// The forces of any cut.
    EveryCut,
    /// The forces of the cuts that the constant affects, such as those of a worn tool.
    SomeCuts,
    /// A measured chip thickness: forces alone cannot separate the constant from the others.
    ChipThickness,
    /// Only the cuts of many tools and materials together. A calibration holds the constant fixed.
    ManyWorkshops,
}

/// One field of [`CuttingConstants`], for code that treats them all alike.
#[derive(Debug, Clone)]
pub struct FittedConstant {
    /// The constant's key in a material file, which ends in its unit.
    pub key: &'static str,
    /// The range of values that a calibration may give the constant, in the unit of its key.
    pub search: RangeInclusive<f64>,
    /// The constant's prior standard deviation in a calibration.
    pub spread: Spread,
    /// The measurements that can identify the constant.
    pub evidence: Evidence,
    get: fn(&CuttingConstants) -> f64,
    set: fn(&mut CuttingConstants, f64),
}

impl FittedConstant {
    /// Reads this constant from `constants`, in the unit of its key.
    pub fn get(&self, constants: &CuttingConstants) -> f64 {
        (self.get)(constants)
    }

    /// Writes this constant into `constants`, in the unit of its key.
    pub fn set(&self, constants: &mut CuttingConstants, value: f64) {
        (self.set)(constants, value);
    }
}

/// The type in which a file stores a constant. A constant with a default is optional.
macro_rules! stored {
    () => { f64 };
    ($default:literal) => { Option<f64> };
}

/// Declares the cutting constants. A row reads
/// `field: type as key in allowed, search range, spread, evidence;`.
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
            is_first_form: bool,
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
                form: Option<u8>,
                $($key: stored!($($default)?),)*
                cutting_error_percent: f64,
                thrust_error_percent: f64,
                #[serde(default)]
                cuts: usize,
                laboratories: Option<usize>,
                speed_m_min: Option<[f64; 2]>,
                thickness_mm: Option<[f64; 2]>,
                rake_deg: Option<[f64; 2]>,
                wear_mm: Option<[f64; 2]>,
                edge_radius_mm: Option<[f64; 2]>,
                work_temperature_c: Option<[f64; 2]>,
                hardness_hv: Option<[f64; 2]>,
            }
        }

        impl FittedTable {
            /// A `[fitted]` table of these constants, with no measured cuts behind them.
            pub(crate) fn from_constants(constants: CuttingConstants) -> Self {
                Self {
                    $($key: constants.$field.in_workshop_unit().into(),)*
                    form: (!constants.is_first_form).then_some(CURRENT_FORM),
                    ..Self::default()
                }
            }

            pub(crate) fn constants(&self) -> CuttingConstants {
                CuttingConstants {
                    $($field: Quantity::from_workshop_unit(self.$key $(.unwrap_or($default))?),)*
                    is_first_form: self.form != Some(CURRENT_FORM),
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
    /// A factor on the shear stress, on top of the effects of the hardness and the catalogue group.
    strength: f64 as strength in 0.02..=50.0,
        search 0.05..=20.0, Logarithmic(0.1), EveryCut;

    /// The friction angle at zero rake, 100 m/min and an uncut chip thickness of 0.1 mm.
    friction: Angle as friction_deg in 0.0..=65.0,
        search 2.0..=60.0, Linear(4.0), EveryCut;

    /// The fall of the friction angle as the cutting speed, and with it the heat, rises by a factor
    /// of e.
    friction_softening: Angle as friction_softening_deg in -60.0..=90.0,
        search -30.0..=60.0, Linear(1.7), SomeCuts;

    /// The shear lag: how far the shear angle lies below Merchant's, at an uncut chip thickness of
    /// 0.1 mm.
    shear_lag: Angle as shear_lag_deg in -20.0..=25.0,
        search -15.0..=20.0, Linear(2.3), ChipThickness;

    /// A factor on the rounded edge's ploughing force along the cutting speed.
    edge_drag: f64 as edge_drag in 0.01..=100.0,
        search 0.05..=50.0, Logarithmic(0.4), EveryCut;

    /// A factor on the rounded edge's ploughing force normal to the machined surface.
    edge_pressure: f64 as edge_pressure in 0.01..=100.0,
        search 0.05..=50.0, Logarithmic(0.5), EveryCut;

    /// The pressure on the flank wear land, divided by the flow stress.
    wear_pressure: f64 as wear_pressure in 0.01..=100.0,
        search 0.05..=20.0, Logarithmic(0.4), SomeCuts;

    /// Below this contact temperature, unhardened and stainless steel cut with a built-up edge.
    built_up_edge: Temperature as built_up_edge_c in 0.0..=1500.0,
        search 200.0..=1200.0, Linear(40.0), SomeCuts;

    /// A factor on how much a built-up edge lowers the forces. It depends on the tool.
    built_up_edge_effect: f64 as built_up_edge_effect in -1.0..=1.2,
        search -1.0..=1.2, Linear(0.4), SomeCuts;

    /// The size effect: the shear stress falls as this power of the uncut chip thickness.
    size_effect: f64 as size_effect in -0.5..=0.6,
        search -0.3..=0.5, Linear(0.04), SomeCuts, default 0.0;

    /// The shear stress falls as this power of the cutting speed.
    speed_effect: f64 as speed_effect in -0.5..=0.5,
        search -0.3..=0.3, Linear(0.03), SomeCuts, default 0.0;

    /// The ratio of thrust to cutting force on the rake face falls as this power of the uncut chip
    /// thickness.
    thrust_size_effect: f64 as thrust_size_effect in -1.0..=1.0,
        search -0.6..=0.8, Linear(0.07), SomeCuts, default 0.0;

    /// In turning, how far the thrust is turned from the edge's normal towards the passive axis.
    thrust_direction: Angle as thrust_direction_deg in -45.0..=45.0,
        search -30.0..=30.0, Linear(5.0), SomeCuts, default 0.0;

    /// In turning, the load on the edge falls as this power of the engaged edge's length.
    edge_length_effect: f64 as edge_length_effect in -0.8..=0.8,
        search -0.6..=0.6, Linear(0.12), SomeCuts, default 0.0;

    /// A factor on the heating of the tool-chip interface.
    heating: f64 as heating in 0.1..=10.0,
        search 0.3..=3.0, Logarithmic(0.1), SomeCuts, default 1.0;

    /// A factor on a drill's thrust, for the way that its point is ground.
    drill_thrust: f64 as drill_thrust in 0.05..=20.0,
        search 0.1..=10.0, Logarithmic(0.3), SomeCuts, default 1.0;

    /// The fall of the shear lag as the uncut chip thickness rises by a factor of e.
    shear_lag_fall: Angle as shear_lag_fall_deg in -10.0..=15.0,
        search 0.0..=10.0, Linear(0.0), ManyWorkshops, default 0.0;

    /// The rise of the friction angle, in degrees for each degree of rake.
    friction_per_rake: f64 as friction_per_rake in -0.5..=0.95,
        search 0.0..=0.9, Linear(0.0), ManyWorkshops, default 0.4;

    /// The rounded edge's ploughing force is multiplied by exp(−k γ), where k is this constant and
    /// γ is the rake in radians.
    edge_rake_effect: f64 as edge_rake_effect in 0.0..=5.0,
        search 0.0..=4.0, Linear(0.0), ManyWorkshops, default 0.0;

    /// The rake angle that a chip breaker's groove adds.
    chip_breaker_rake: Angle as chip_breaker_rake_deg in 0.0..=30.0,
        search 0.0..=20.0, Linear(0.0), ManyWorkshops, default 0.0;

    /// The shear stress rises as this power of the hardness.
    hardness_effect: f64 as hardness_effect in 0.0..=1.5,
        search 0.05..=1.0, Linear(0.0), ManyWorkshops, default 0.0;
    /// In a mill or a drill, the chip's force along an inclined edge, divided by its cutting force
    /// and by the tangent of the inclination.
    side_force: f64 as side_force in 0.0..=1.0,
        search 0.0..=1.0, Linear(0.0), ManyWorkshops, default 0.33;
    /// The pressure on the wear land of a mill or a drill, as a multiple of the pressure in
    /// turning.
    rotating_land_pressure: f64 as rotating_land_pressure in 0.01..=10.0,
        search 0.02..=5.0, Logarithmic(0.0), ManyWorkshops, default 0.2;
    /// The coefficient of friction on the wear land of a mill or a drill.
    rotating_land_friction: f64 as rotating_land_friction in 0.01..=5.0,
        search 0.05..=1.5, Logarithmic(0.0), ManyWorkshops, default 1.0;
    /// The effect of a built-up edge in a mill or a drill, as a multiple of its effect in turning.
    rotating_built_up_edge: f64 as rotating_built_up_edge in 0.0..=1.5,
        search 0.0..=1.2, Linear(0.0), ManyWorkshops, default 0.5;
    /// The thrust on a drill's lip, as a multiple of the thrust of a free cut with the same angles.
    lip_thrust: f64 as lip_thrust in 0.05..=5.0,
        search 0.1..=3.0, Logarithmic(0.0), ManyWorkshops, default 0.7;
    /// The friction angle of a mill or a drill, less the friction angle of a steady cut.
    rotating_friction: Angle as rotating_friction_deg in -30.0..=30.0,
        search -20.0..=20.0, Linear(0.0), ManyWorkshops, default 0.0;
}

impl CuttingConstants {
    /// Whether these constants are for the first form of the default model, which files of format 1
    /// were calibrated to. That form reads only the first nine constants, and has its own measures
    /// of strength and heat.
    pub const fn is_first_form(&self) -> bool {
        self.is_first_form
    }

    /// Interpolates each constant towards `other` by its own fraction; a factor, geometrically.
    pub(crate) fn towards(
        mut self,
        other: &Self,
        share_of: impl Fn(&FittedConstant) -> f64,
    ) -> Self {
        for constant in Self::ALL {
            let share = share_of(constant);
            let from = constant.get(&self);
            let to = constant.get(other);
            let between = match constant.spread {
                Spread::Linear(_) => from + share * (to - from),
                Spread::Logarithmic(_) => from * (to / from).powf(share),
            };
            constant.set(&mut self, between);
        }
        self
    }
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
