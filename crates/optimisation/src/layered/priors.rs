//! The priors of the layered fit: each constant's mean, and its standard deviation in each layer.
//! All are assumed, as round values from the handbooks' rules of thumb and from first fits to the
//! measured tables.

use shearplane_materials::{CuttingConstants, FittedConstant};

/// The prior of one constant. Standard deviations are in the constant's unit, or of its logarithm
/// if it is a factor. The dataset layer's is declared with the constant, since `calibrate` uses it
/// too.
#[derive(Debug, Clone, Copy)]
pub(super) struct Prior {
    key: &'static str,
    /// The prior mean, where the fit starts.
    pub(super) start: f64,
    /// The standard deviation of the value that all families share, about the prior mean.
    pub(super) shared: f64,
    /// The standard deviation of one family's value, about the shared value.
    pub(super) family: f64,
}

const fn prior(key: &'static str, start: f64, shared: f64, family: f64) -> Prior {
    Prior {
        key,
        start,
        shared,
        family,
    }
}

const PRIORS: &[Prior] = &[
    prior("strength", 1.0, 0.3, 0.12),
    prior("friction_deg", 28.0, 8.0, 5.0),
    prior("friction_softening_deg", 4.0, 2.0, 1.5),
    prior("shear_lag_deg", 6.0, 3.0, 2.5),
    prior("edge_drag", 0.7, 0.5, 0.1),
    prior("edge_pressure", 1.5, 0.5, 0.1),
    prior("wear_pressure", 0.45, 0.5, 0.2),
    prior("built_up_edge_c", 640.0, 100.0, 0.0),
    prior("built_up_edge_effect", 1.0, 0.3, 0.0),
    prior("size_effect", 0.12, 0.05, 0.05),
    prior("speed_effect", 0.0, 0.0, 0.0),
    prior("thrust_size_effect", 0.15, 0.1, 0.08),
    prior("thrust_direction_deg", 0.0, 0.0, 0.0),
    prior("edge_length_effect", 0.0, 0.0, 0.0),
    prior("heating", 1.0, 0.2, 0.15),
    prior("drill_thrust", 1.0, 0.0, 0.0),
    prior("shear_lag_fall_deg", 3.0, 3.0, 2.0),
    prior("friction_per_rake", 0.42, 0.12, 0.1),
    prior("edge_rake_effect", 1.5, 1.0, 0.0),
    prior("chip_breaker_rake_deg", 6.0, 3.0, 0.0),
    prior("hardness_effect", 0.25, 0.1, 0.0),
    // Without measurements, a mill or a drill is taken to cut as a turning tool does. A built-up
    // edge may or may not break off between its teeth, so that prior is in the middle.
    prior("side_force", 0.2, 0.2, 0.0),
    prior("rotating_land_pressure", 1.0, 1.0, 0.0),
    prior("rotating_land_friction", 0.38, 0.7, 0.0),
    prior("rotating_built_up_edge", 0.5, 0.3, 0.0),
    prior("lip_thrust", 1.0, 0.4, 0.0),
    prior("rotating_friction_deg", 0.0, 5.0, 8.0),
];

/// The prior of a constant. One that has none here is held at its built-in value in every family.
pub(super) fn of(constant: &FittedConstant) -> Prior {
    let found = PRIORS.iter().find(|prior| prior.key == constant.key);
    found.copied().unwrap_or_else(|| {
        prior(
            constant.key,
            constant.get(&CuttingConstants::shared()),
            0.0,
            0.0,
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_constant_has_a_prior() {
        let keys: Vec<_> = CuttingConstants::ALL
            .iter()
            .map(|constant| constant.key)
            .collect();
        assert_eq!(Vec::from_iter(PRIORS.iter().map(|prior| prior.key)), keys);
    }
}
