//! One step of the search: the linear programme around a cut. All is in logarithms.

use std::ops::RangeInclusive;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

/// What an overload costs, in removal rate. It is so dear that a step takes on none that it can avoid.
pub(super) const OVERLOAD_COST: f64 = 1000.0;
/// A step aims this far inside each limit, so that it lands inside.
const MARGIN: f64 = 1e-4;

/// A function near a cut.
pub(super) struct Plane {
    pub(super) value: f64,
    pub(super) slopes: Vec<f64>,
}

impl Plane {
    pub(super) fn after(&self, step: &[f64]) -> f64 {
        let changes = self
            .slopes
            .iter()
            .zip(step)
            .map(|(slope, step)| slope * step);
        self.value + changes.sum::<f64>()
    }
}

/// The step within these bounds that removes most and overloads least.
pub(super) fn best_step(
    removal: &Plane,
    loads: &[Plane],
    bounds: &[RangeInclusive<f64>],
) -> Option<Vec<f64>> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let steps: Vec<_> = (removal.slopes.iter().zip(bounds))
        .map(|(slope, bounds)| problem.add_var(*slope, (*bounds.start(), *bounds.end())))
        .collect();

    // Each limit has its own overload, so one that cannot be met does not loosen the others.
    for load in loads {
        let overload = problem.add_var(-OVERLOAD_COST, (0.0, f64::INFINITY));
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
