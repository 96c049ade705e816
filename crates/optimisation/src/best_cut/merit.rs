//! Ranks cuts by feasibility and removal rate.

use shearplane_units::RemovalRate;

/// Relative difference below which two infeasible cuts count as equally overloaded.
const OVERLOAD_TOLERANCE: f64 = 1e-3;

/// The objective and the constraints at one cut: its removal rate and its loads.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Merit {
    /// The cut's material removal rate, which the search maximises.
    pub removal_rate: RemovalRate,
    /// Each load as a fraction of its limit, in the same order for every cut. 1 is at the limit.
    pub loads: Vec<f64>,
}

impl Merit {
    /// The merit of a cut with this removal rate and these loads.
    pub fn new(removal_rate: RemovalRate, loads: Vec<f64>) -> Self {
        Self {
            removal_rate,
            loads,
        }
    }

    /// Whether the cut is feasible: no load is above 1.
    pub fn keeps_limits(&self) -> bool {
        self.overload() <= 1.0
    }

    /// The product of the loads above 1. Every exceeded limit counts, so one that cannot be met
    /// does not loosen the others.
    fn overload(&self) -> f64 {
        self.loads.iter().map(|load| load.max(1.0)).product()
    }

    /// Whether this cut is better than `other`. A feasible cut beats an infeasible one. Feasible
    /// cuts rank by removal rate, and infeasible ones first by their overload.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let removes_more = self.removal_rate > other.removal_rate;
        if self.keeps_limits() || other.keeps_limits() {
            return self.keeps_limits() && (removes_more || !other.keeps_limits());
        }
        let ratio = self.overload() / other.overload();
        ratio < 1.0 - OVERLOAD_TOLERANCE || (ratio <= 1.0 && removes_more)
    }
}
