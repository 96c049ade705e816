//! The segmented chip of hardened steel.
//!
//! The shear plane cracks and slips once in each segment, and carries the full stress only in
//! between. The peak stress therefore matches the hardness, while the mean force is low.

use shearplane_materials::Material;

/// The shear stress of hardened steel in a cut, in MPa for each Vickers number. Tabor's rule gives
/// 1.9 at a strain of 8 %, and the power law in Manokhin's paper gives 2.2 at the strains of a
/// chip.
const SHEAR_STRESS_PER_HV: f64 = 2.2;
/// The weight of the hardened-steel family from which the chip is fully segmented. It corresponds
/// to 45 HRC. Assumed.
const FULLY_SEGMENTED_WEIGHT: f64 = 0.47;

/// The fraction of the time for which the shear plane bears its load. `mean_stress` is the shear
/// stress in MPa that the mean force implies, at room temperature.
pub(super) fn load_bearing_share(material: &Material, mean_stress: f64) -> f64 {
    let weight = (material.hardened_weight() / FULLY_SEGMENTED_WEIGHT).min(1.0);
    if weight == 0.0 {
        return 1.0;
    }
    let stress_from_hardness = SHEAR_STRESS_PER_HV * material.hardness().vickers();
    (mean_stress / stress_from_hardness).min(1.0).powf(weight)
}

/// The factor by which pulsed heating raises the temperature above that of the mean energy. The
/// temperature rise of a surface is proportional to the heat flux times the square root of the
/// pulse's duration.
pub(super) fn heating_factor(load_bearing_share: f64) -> f64 {
    load_bearing_share.sqrt().recip()
}
