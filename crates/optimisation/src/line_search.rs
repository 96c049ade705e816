//! A one-dimensional minimisation over a length, by Brent's method.

use argmin::core::{CostFunction, Executor, State, TerminationReason};
use argmin::solver::brent::BrentOpt;
use shearplane_units::Length;

/// Half-width of the search bracket about the first estimate, in the natural logarithm of the
/// length.
const BRACKET_HALF_WIDTH: f64 = 12.0;

struct LineSearch<F>(F);

impl<F: Fn(f64) -> f64> CostFunction for LineSearch<F> {
    type Param = f64;
    type Output = f64;

    fn cost(&self, log_ratio: &f64) -> Result<f64, argmin::core::Error> {
        Ok(self.0(*log_ratio))
    }
}

/// The length of least cost near `first`, by Brent's method on its logarithm. `current` is returned
/// unless it is beaten, so that rounding on a flat cost cannot move it. Returns `None` if the
/// search does not converge.
pub(crate) fn least_along(
    first: Length,
    current: Length,
    cost: impl Fn(Length) -> f64,
) -> Option<Length> {
    let problem = LineSearch(|log_ratio: f64| cost(first * log_ratio.exp()));
    let solver = BrentOpt::new(-BRACKET_HALF_WIDTH, BRACKET_HALF_WIDTH).set_tolerance(1e-8, 1e-7);
    let result = Executor::new(problem, solver)
        .configure(|state| state.max_iters(200))
        .run()
        .ok()?;

    let state = result.state;
    if state.get_termination_reason() != Some(&TerminationReason::SolverConverged) {
        return None;
    }
    match state.best_param {
        Some(best) if state.best_cost < cost(current) * (1.0 - 1e-15) => Some(first * best.exp()),
        _ => Some(current),
    }
}
