//! One step of the search: the linear programme around a cut. All values are natural logarithms.

use std::ops::RangeInclusive;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

/// Penalty on a limit's violation, per unit of log load, in units of log removal rate. It is so
/// large that a step accepts no violation that it can avoid.
pub(super) const OVERLOAD_PENALTY: f64 = 1000.0;
/// Margin in log load by which a step aims inside each limit, so that it lands on the feasible
/// side.
const MARGIN: f64 = 1e-4;

/// The linearisation of a function around a cut: its value there, and its slope along each
/// variable.
pub(super) struct Linearisation {
    pub(super) value: f64,
    pub(super) slopes: Vec<f64>,
}

impl Linearisation {
    /// The value that the linearisation predicts after `step`.
    pub(super) fn after(&self, step: &[f64]) -> f64 {
        let changes = self
            .slopes
            .iter()
            .zip(step)
            .map(|(slope, step)| slope * step);
        self.value + changes.sum::<f64>()
    }
}

/// The step within `bounds` that maximises the removal rate less the penalties on violated limits.
pub(super) fn best_step(
    removal: &Linearisation,
    loads: &[Linearisation],
    bounds: &[RangeInclusive<f64>],
) -> Option<Vec<f64>> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let steps: Vec<_> = (removal.slopes.iter().zip(bounds))
        .map(|(slope, bounds)| problem.add_var(*slope, (*bounds.start(), *bounds.end())))
        .collect();

    // Each limit has its own slack variable, so one that cannot be met does not loosen the others.
    for load in loads {
        let overload = problem.add_var(-OVERLOAD_PENALTY, (0.0, f64::INFINITY));
        let mut terms: Vec<_> = steps
            .iter()
            .copied()
            .zip(load.slopes.iter().copied())
            .collect();
        terms.push((overload, -1.0));
        problem.add_constraint(&terms, ComparisonOp::Le, -load.value - MARGIN);
    }

    let solution = problem.solve().ok()?.into_solution().ok()?;
    Some(steps.iter().map(|step| solution.var_value(*step)).collect())
}
