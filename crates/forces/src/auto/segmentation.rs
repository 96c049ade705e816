//! The segmented chip of hardened steel.
//!
//! Its shear plane cracks and slips once a segment, and bears the full stress only in between. So
//! the stress is as high as the hardness says, and yet the mean force is low.

use shearplane_materials::Material;

/// The shear stress of hardened steel in a cut, in MPa for each Vickers number. Tabor's rule gives
/// 1.9 at a strain of 8 %, and the power law in Manokhin's paper gives 2.2 at the strains of a chip.
const SHEAR_STRESS_PER_HV: f64 = 2.2;
/// The chip is wholly segmented from this weight of the hardened family, which is 45 HRC. Assumed.
const WHOLLY_SEGMENTED: f64 = 0.47;

/// The fraction of the time for which the shear plane bears its load. `mean_stress` is the shear
/// stress in MPa that the mean force implies, at room temperature.
pub(super) fn load_bearing_share(material: &Material, mean_stress: f64) -> f64 {
    let weight = (material.hardened_weight() / WHOLLY_SEGMENTED).min(1.0);
    if weight == 0.0 {
        return 1.0;
    }
    let of_hardness = SHEAR_STRESS_PER_HV * material.hardness().vickers();
    (mean_stress / of_hardness).min(1.0).powf(weight)
}

/// How much hotter a contact gets than the mean energy would make it. A surface that is heated in
/// pulses rises as the flux times the root of the pulse's length.
pub(super) fn heating_factor(load_bearing_share: f64) -> f64 {
    load_bearing_share.sqrt().recip()
}
