//! Fits Kienzle's constants to measured cuts.

use shearplane_materials::KienzleLaw;
use shearplane_units::{Force, Stress};

use super::trial::Trial;

/// Prior values of the exponents mc, mf and mp, which prevail where the chip thickness hardly
/// varies. They are usual values, assumed.
const USUAL_EXPONENTS: [f64; 3] = [0.25, 0.5, 0.5];
/// Weight of the prior exponents in the regression, as a sum of squared deviations of log
/// thickness.
const PRIOR_WEIGHT: f64 = 0.02;

/// One measurement, as logarithms.
struct LogPoint {
    thickness: f64,
    specific_force: f64,
}

/// Regresses log specific force on log chip thickness for one force component, with the slope
/// shrunk towards the usual exponent. Drilling trials are left out.
pub(super) fn fit(trials: &[Trial], axis: usize) -> Option<KienzleLaw> {
    let point = |trial: &Trial| {
        let (thickness, width) = trial.cut().conditions().nominal;
        let force = trial.measured()[axis].filter(|force| *force > Force::ZERO)?;
        Some(LogPoint {
            thickness: thickness.mm().ln(),
            specific_force: (force.newtons() / (thickness * width).mm2()).ln(),
        })
    };
    let points: Vec<LogPoint> = (trials.iter().filter(|trial| !trial.is_drilling()))
        .filter_map(point)
        .collect();
    if points.len() < 2 {
        return None;
    }

    let count = points.len() as f64;
    let mut mean = LogPoint {
        thickness: 0.0,
        specific_force: 0.0,
    };
    for point in &points {
        mean.thickness += point.thickness / count;
        mean.specific_force += point.specific_force / count;
    }

    let mut squares = 0.0;
    let mut products = 0.0;
    for point in &points {
        let offset = point.thickness - mean.thickness;
        squares += offset.powi(2);
        products += offset * (point.specific_force - mean.specific_force);
    }

    let exponent = (PRIOR_WEIGHT * USUAL_EXPONENTS[axis] - products) / (squares + PRIOR_WEIGHT);
    let exponent = exponent.clamp(-1.0, 1.0);
    let mpa = (mean.specific_force + exponent * mean.thickness).exp();
    (0.1..=50_000.0).contains(&mpa).then_some(KienzleLaw {
        specific_force: Stress::from_mpa(mpa),
        exponent,
    })
}

/// Whether the chip thickness varies so little that the prior exponents outweigh the cuts.
pub(super) fn is_assumed(trials: &[Trial]) -> bool {
    let logs = trials.iter().map(|trial| {
        let (thickness, _) = trial.cut().conditions().nominal;
        thickness.mm().ln()
    });

    let mean = logs.clone().sum::<f64>() / trials.len() as f64;
    logs.map(|log| (log - mean).powi(2)).sum::<f64>() < PRIOR_WEIGHT
}
