//! The constants that a calibration may move, and how far.

use shearplane_materials::CuttingConstants;
use shearplane_units::{Angle, Temperature};

/// One constant of [`CuttingConstants`].
pub(super) struct Constant {
    /// Its key in a material file.
    pub(super) key: &'static str,
    /// How far it is expected to lie from its starting value: a standard deviation, of the logarithm
    /// for a factor. Assumed, from the spread between the measured materials.
    spread: f64,
    is_factor: bool,
    range: (f64, f64),
    pub(super) get: fn(&CuttingConstants) -> f64,
    set: fn(&mut CuttingConstants, f64),
}

macro_rules! constant {
    ($key:literal, factor $field:ident, $spread:literal, $range:expr) => {
        Constant {
            key: $key,
            spread: $spread,
            is_factor: true,
            range: $range,
            get: |all| all.$field,
            set: |all, value| all.$field = value,
        }
    };
    ($key:literal, $field:ident in $to:ident / $from:path, $spread:literal, $range:expr) => {
        Constant {
            key: $key,
            spread: $spread,
            is_factor: false,
            range: $range,
            get: |all| all.$field.$to(),
            set: |all, value| all.$field = $from(value),
        }
    };
}

pub(super) const COUNT: usize = 9;
/// The first four act on every cut.
pub(super) const ALWAYS_ACTIVE: usize = 4;
pub(super) const SHEAR_LAG: usize = 5;

pub(super) const CONSTANTS: [Constant; COUNT] = [
    constant!("strength", factor strength, 0.15, (0.05, 20.0)),
    constant!("friction_deg", friction in degrees / Angle::from_degrees, 6.0, (2.0, 60.0)),
    constant!("edge_drag", factor edge_drag, 0.5, (0.05, 50.0)),
    constant!("edge_pressure", factor edge_pressure, 0.5, (0.05, 50.0)),
    constant!("friction_softening_deg", friction_softening in degrees / Angle::from_degrees, 8.0, (-30.0, 60.0)),
    constant!("shear_lag_deg", shear_lag in degrees / Angle::from_degrees, 3.0, (-15.0, 20.0)),
    constant!("wear_pressure", factor wear_pressure, 0.5, (0.05, 20.0)),
    constant!("built_up_edge_c", built_up_edge in celsius / Temperature::from_celsius, 40.0, (300.0, 1200.0)),
    Constant {
        key: "built_up_edge_effect",
        spread: 0.5,
        is_factor: false,
        range: (-1.0, 1.2),
        get: |all| all.built_up_edge_effect,
        set: |all, value| all.built_up_edge_effect = value,
    },
];

/// `start`, with each constant moved by so many of its spreads.
pub(super) fn moved(start: CuttingConstants, steps: &[f64]) -> CuttingConstants {
    let mut moved = start;
    for (constant, step) in CONSTANTS
        .iter()
        .zip(steps)
        .filter(|(_, step)| **step != 0.0)
    {
        let (from, shift) = ((constant.get)(&start), constant.spread * step);
        let value = if constant.is_factor {
            from * shift.exp()
        } else {
            from + shift
        };
        (constant.set)(
            &mut moved,
            value.max(constant.range.0).min(constant.range.1),
        );
    }
    moved
}
