//! How two cuts compare.

use shearplane_units::RemovalRate;

/// Loads that differ by less than this share are equally near.
const SAME_LOAD: f64 = 1e-3;

/// What one cut gives and takes.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Merit {
    /// What it removes.
    pub removal_rate: RemovalRate,
    /// The share of each limit that it takes, in the same order for every cut. 1 is all of it.
    pub loads: Vec<f64>,
}

impl Merit {
    /// A cut that removes this much, with these loads.
    pub fn new(removal_rate: RemovalRate, loads: Vec<f64>) -> Self {
        Self {
            removal_rate,
            loads,
        }
    }

    /// Whether no load is above 1.
    pub fn keeps_limits(&self) -> bool {
        self.overload() <= 1.0
    }

    /// Each limit that is missed adds to it, so one that cannot be met does not loosen the others.
    fn overload(&self) -> f64 {
        self.loads.iter().map(|load| load.max(1.0)).product()
    }

    pub(super) fn beats(&self, other: &Self) -> bool {
        let removes_more = self.removal_rate > other.removal_rate;
        if self.keeps_limits() || other.keeps_limits() {
            return self.keeps_limits() && (removes_more || !other.keeps_limits());
        }
        let ratio = self.overload() / other.overload();
        ratio < 1.0 - SAME_LOAD || (ratio <= 1.0 && removes_more)
    }
}
