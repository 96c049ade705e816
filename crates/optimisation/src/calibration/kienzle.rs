//! Kienzle's constants from measured cuts.

use shearplane_materials::KienzleLaw;
use shearplane_units::{Force, Stress};

use super::trial::Trial;

/// The exponents mc, mf and mp that stand where the thickness hardly varies: usual values, assumed.
const USUAL_EXPONENTS: [f64; 3] = [0.25, 0.5, 0.5];
/// They count as much as a spread in log thickness whose squares sum to this.
const PULL: f64 = 0.02;

/// The straight line through log specific force against log thickness, for one component.
pub(super) fn fit(trials: &[Trial], axis: usize) -> Option<KienzleLaw> {
    let point = |trial: &Trial| {
        let (thickness, width) = trial.cut().conditions().nominal;
        let force = trial.measured()[axis].filter(|force| *force > Force::ZERO)?;
        Some((
            thickness.mm().ln(),
            (force.newtons() / (thickness * width).mm2()).ln(),
        ))
    };
    let points: Vec<(f64, f64)> = trials.iter().filter_map(point).collect();
    if points.len() < 2 {
        return None;
    }
    let (x, y) = points.iter().fold((0.0, 0.0), |sum, point| {
        (
            sum.0 + point.0 / points.len() as f64,
            sum.1 + point.1 / points.len() as f64,
        )
    });
    let (xx, xy) = points.iter().fold((0.0, 0.0), |sum, point| {
        (
            sum.0 + (point.0 - x).powi(2),
            sum.1 + (point.0 - x) * (point.1 - y),
        )
    });
    let exponent = ((PULL * USUAL_EXPONENTS[axis] - xy) / (xx + PULL)).clamp(-1.0, 1.0);
    let specific_force = Stress::from_mpa((y + exponent * x).exp());
    (0.1..=50_000.0)
        .contains(&specific_force.mpa())
        .then_some(KienzleLaw {
            specific_force,
            exponent,
        })
}

/// Whether the usual exponents count for more than the cuts do.
pub(super) fn is_assumed(trials: &[Trial]) -> bool {
    let logs = || {
        trials
            .iter()
            .map(|trial| trial.cut().conditions().nominal.0.mm().ln())
    };
    let mean = logs().sum::<f64>() / trials.len() as f64;
    logs().map(|log| (log - mean).powi(2)).sum::<f64>() < PULL
}
