//! An element's steady state at a given flow angle.
//!
//! Each shear angle β has one steady state, with its own flow angle η. As β falls, η rises to a
//! peak, and no larger flow angle has an equilibrium. The search is in β because the paper's loop,
//! temperature → qf → β, loses the root whenever a trial qf is too high, even where a steady state
//! exists.

use shearplane_units::{Angle, Length};

use super::element::shear_angles;
use super::thermal::{Closure, Conditions, SteadyState};
use crate::CutError;
use crate::solve::Estimate;

/// The step of the scan over β, in radians.
const STEP: f64 = 4.0f64.to_radians();
/// Tolerance on β at the peak of η, in radians.
const PEAK_TOLERANCE: f64 = 1e-3;
/// Tolerance on β at the given flow angle, in radians.
const ROOT_TOLERANCE: f64 = 1e-8;

/// The state at the given flow angle, or at the nearest one that balances.
pub(super) struct Nearest {
    pub(super) state: SteadyState,
    pub(super) is_replaced: bool,
}

/// Follows the states down from the highest β and stops at the first peak of η, so that the answer
/// is continuous in the flow angle.
pub(super) fn solve(
    conditions: &Conditions<'_>,
    rake: Angle,
    thickness: Length,
    flow_angle: Angle,
) -> Result<Nearest, CutError> {
    let state_at = |angle: f64| conditions.solve_element(rake, thickness, Closure::Shear(angle));
    let shortfall =
        |angle: f64| state_at(angle).map(|state| (flow_angle - state.element.flow_angle).radians());
    let replaced = |angle: f64| {
        state_at(angle).map(|state| Nearest {
            state,
            is_replaced: true,
        })
    };

    let (lowest, highest) = shear_angles(rake.radians());
    let mut low = highest;
    let mut least = shortfall(low)?;
    if least < 0.0 {
        return replaced(highest);
    }

    while least > 0.0 {
        let next = (low - STEP).max(lowest);
        let at_next = shortfall(next)?;
        if at_next >= least {
            // The scan has passed the peak of η, which may still reach the given flow angle.
            low = find_minimum(shortfall, next, (low + STEP).min(highest))?;
            if shortfall(low)? > 0.0 {
                return replaced(low);
            }
            break;
        }
        low = next;
        least = at_next;
    }

    let high = (low + 2.0 * STEP).min(highest);
    let mut estimate = Estimate {
        at: 0.5 * (low + high),
        slope: 0.5,
    };
    let root = estimate.find_root((low, high), ROOT_TOLERANCE, |angle| {
        (shortfall(angle).unwrap_or(0.0), angle)
    });
    // A failed evaluation counts as a zero residual and ends the search, so its error is reported
    // here.
    Ok(Nearest {
        state: state_at(root.state)?,
        is_replaced: false,
    })
}

/// Finds the minimum of a unimodal function by ternary search.
fn find_minimum(
    function: impl Fn(f64) -> Result<f64, CutError>,
    mut low: f64,
    mut high: f64,
) -> Result<f64, CutError> {
    while high - low > PEAK_TOLERANCE {
        let third = (high - low) / 3.0;
        if function(low + third)? < function(high - third)? {
            high -= third;
        } else {
            low += third;
        }
    }
    Ok(0.5 * (low + high))
}
