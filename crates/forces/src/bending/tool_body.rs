//! The materials of tool bodies. docs/bending.md has the evidence for each value.

use shearplane_geometry::ToolMaterial;
use shearplane_units::{Length, OutOfRange, check};

/// The mechanical properties of a tool body.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct BodyMaterial {
    /// Young's modulus, in MPa.
    pub(super) modulus: f64,
    /// The density, in kg/m³. Assumed.
    pub(super) density: f64,
    /// The bending stress that the body can carry indefinitely, in MPa.
    pub(super) allowable_stress: f64,
}

/// Cemented carbide. The modulus is that of Roebuck's fit for 10 % cobalt. Nearly all cuts that
/// tool makers recommend for solid end mills stay below the allowable stress.
pub(super) const CARBIDE: BodyMaterial = BodyMaterial {
    modulus: 580_000.0,
    density: 14_500.0,
    allowable_stress: 800.0,
};

/// High-speed steel. The allowable stress is assumed, as the few known tool makers' cuts are light.
pub(super) const HIGH_SPEED_STEEL: BodyMaterial = BodyMaterial {
    modulus: 210_000.0,
    density: 8_100.0,
    allowable_stress: 500.0,
};

/// The body of an indexable cutter or of a boring bar. The allowable stress is assumed.
pub(super) const TOOLHOLDER_STEEL: BodyMaterial = BodyMaterial {
    modulus: 210_000.0,
    density: 7_850.0,
    allowable_stress: 400.0,
};

impl BodyMaterial {
    /// The body material of a solid tool, which is that of its edge. Cermet, ceramic and CBN edges
    /// sit on a carbide shank.
    pub(super) fn of_solid_tool(edge: ToolMaterial) -> Self {
        match edge {
            ToolMaterial::Hss => HIGH_SPEED_STEEL,
            _ => CARBIDE,
        }
    }
}

/// Checks a length of a tool or of the workpiece, if it is given.
pub(super) fn check_length(
    name: &'static str,
    length: Option<Length>,
) -> Result<Option<Length>, OutOfRange> {
    length
        .map(|length| check(name, length, 0.01..=100_000.0))
        .transpose()
}

/// Interpolates linearly in a table that is sorted by its first column. Beyond either end, the
/// value is extrapolated in proportion to the key.
pub(super) fn interpolate(table: &[(f64, f64)], at: f64) -> f64 {
    let above = table.partition_point(|(key, _)| *key < at);
    match (
        above.checked_sub(1).and_then(|below| table.get(below)),
        table.get(above),
    ) {
        (Some((from, low)), Some((to, high))) => low + (high - low) * (at - from) / (to - from),
        (Some((key, value)), None) | (None, Some((key, value))) => at * value / key,
        (None, None) => at,
    }
}
