//! Temperature where the chip rubs the rake face, after Oxley.

use std::f64::consts::LN_10;

use super::{PlaneCut, RakeLoad, ShearPlane, ShearZone, TEMPERATURE_TOLERANCE};
use crate::solve::Estimate;

/// δ for models that do not solve for it: near the geometric middle of Oxley's 0.005 to 0.2.
const USUAL_SECONDARY_ZONE: f64 = 0.03;

/// The mean interface temperature is `entry + rise · exp(−decay · δ)`, where δ is the secondary
/// shear zone's share of the chip's thickness.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Interface {
    pub(crate) entry: f64,
    pub(crate) rise: f64,
    pub(crate) decay: f64,
}

impl Interface {
    #[inline]
    pub(crate) fn solve(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
        chip_temperature: &mut Estimate,
    ) -> Self {
        let entry = cut.work_temperature + zone.temperature_rise;
        let friction_work = zone.stress * load.friction.max(0.0) / plane.chip_ratio;
        let (celsius, heat_capacity) =
            chip_temperature.settle((entry, entry + 1e5), TEMPERATURE_TOLERANCE, |celsius| {
                let heat_capacity = cut.heat_capacity(celsius);
                (celsius - entry - friction_work / heat_capacity, (celsius, heat_capacity))
            });
        let thermal_number = cut.thermal_number(heat_capacity, celsius);
        let steepness = (thermal_number * plane.chip_ratio / load.contact).sqrt();
        // 0.9 · 10^0.06, from the fit Tint = entry + 0.9 ΔTc s 10^(0.06 − 0.195 δ s).
        const MEAN_OVER_THIN_ZONE: f64 = 1.033_338_259_347_194_6;
        Self {
            entry,
            rise: MEAN_OVER_THIN_ZONE * steepness * friction_work / heat_capacity,
            decay: 0.195 * LN_10 * steepness,
        }
    }

    /// The temperature with the usual secondary zone, no higher than the melting point.
    pub(crate) fn usual_temperature(
        cut: &PlaneCut<'_>,
        plane: &ShearPlane,
        zone: &ShearZone,
        load: &RakeLoad,
    ) -> f64 {
        let interface = Self::solve(cut, plane, zone, load, &mut Estimate::near(zone.temperature));
        let melting = cut.material.johnson_cook().melting_temperature().celsius();
        (interface.entry + interface.rise * (-interface.decay * USUAL_SECONDARY_ZONE).exp())
            .min(melting)
    }
}
