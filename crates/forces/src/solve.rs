//! The scalar solver of the inner loops, where a good first guess is at hand.

/// A root, or a guess at one, with the residual's slope there.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Estimate {
    pub(crate) at: f64,
    pub(crate) slope: f64,
}

impl Estimate {
    /// A guess for a residual of the form x − g(x), where g changes slowly.
    pub(crate) const fn near(at: f64) -> Self {
        Self { at, slope: 1.0 }
    }

    /// Moves to where `residual` rises through zero in `low..=high`, or to the end beyond which it
    /// does. Returns what the last call of `residual` gave beside its value, at a point within about
    /// `tolerance` of the root.
    ///
    /// Secant steps are kept inside a shrinking bracket and give way to bisection, so this always
    /// ends at a sign change or an end.
    #[inline]
    pub(crate) fn settle<T>(
        &mut self,
        (mut low, mut high): (f64, f64),
        tolerance: f64,
        mut residual: impl FnMut(f64) -> (f64, T),
    ) -> T {
        const SECANT_STEPS: usize = 12;
        const BISECTIONS: usize = 80;
        let (mut tried_low, mut tried_high) = (false, false);
        let mut at = self.at.max(low).min(high);
        let (mut value, mut state) = residual(at);
        for step in 0..SECANT_STEPS + BISECTIONS {
            if value < 0.0 {
                (low, tried_low) = (at, true);
            } else {
                (high, tried_high) = (at, true);
            }
            let mut next = (at - value / self.slope).max(low).min(high);
            if (next - at).abs() <= tolerance || high - low <= tolerance {
                at = next;
                break;
            }
            if step >= SECANT_STEPS || (next == low && tried_low) || (next == high && tried_high) {
                next = 0.5 * (low + high);
            }
            let (next_value, next_state) = residual(next);
            let slope = (next_value - value) / (next - at);
            // A flat or falling stretch gives no direction; a longer step looks beyond it.
            self.slope = if slope > 0.0 && slope.is_finite() {
                slope
            } else {
                0.25 * self.slope
            };
            (at, value, state) = (next, next_value, next_state);
        }
        self.at = at;
        state
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_or_the_end_beyond_which_it_lies() {
        let cube_root =
            |of: f64| Estimate::near(0.1).settle((0.0, 3.0), 1e-12, |x| (x * x * x - of, x));
        assert!((cube_root(8.0) - 2.0).abs() < 1e-10);
        assert_eq!(cube_root(64.0), 3.0);
        assert_eq!(cube_root(-1.0), 0.0);
    }
}
