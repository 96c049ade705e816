//! A safeguarded secant method for the inner loops, where a good initial guess is available.

/// A root, or a guess at one, with the residual's slope there.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Estimate {
    pub(crate) at: f64,
    pub(crate) slope: f64,
}

/// Why a root search stopped.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The step or the bracket shrank to the tolerance, inside the range.
    Converged,
    /// The search reached a bound of the range, so any root lies there or beyond.
    AtBound,
    /// The search reached its iteration limit.
    OutOfSteps,
}

/// The result of a root search.
pub(crate) struct Found<T> {
    /// The state that the last evaluation of the residual returned with its value.
    pub(crate) state: T,
    pub(crate) stop: Stop,
}

/// The number of secant steps after which the search only bisects.
const SECANT_STEPS: usize = 12;
/// The largest number of bisections that follow the secant steps.
const BISECTIONS: usize = 80;

impl Estimate {
    /// A guess for a residual of the form x − g(x), where g changes slowly.
    pub(crate) const fn near(at: f64) -> Self {
        Self { at, slope: 1.0 }
    }

    /// Moves the estimate to where `residual` rises through zero in `lowest..=highest`, or to the
    /// bound beyond which it does. The last evaluation of `residual` is within about `tolerance` of
    /// that point.
    ///
    /// Secant steps are kept inside a shrinking bracket and fall back to bisection, so the search
    /// always ends at a sign change or a bound.
    #[inline]
    pub(crate) fn find_root<T>(
        &mut self,
        (lowest, highest): (f64, f64),
        tolerance: f64,
        mut residual: impl FnMut(f64) -> (f64, T),
    ) -> Found<T> {
        let mut low = lowest;
        let mut high = highest;
        let mut tried_low = false;
        let mut tried_high = false;
        let mut at = self.at.max(low).min(high);
        let (mut value, mut state) = residual(at);

        for step in 0..SECANT_STEPS + BISECTIONS {
            if value < 0.0 {
                low = at;
                tried_low = true;
            } else {
                high = at;
                tried_high = true;
            }

            let mut next = (at - value / self.slope).max(low).min(high);
            if (next - at).abs() <= tolerance || high - low <= tolerance {
                self.at = next;
                let stop = if at <= lowest || at >= highest {
                    Stop::AtBound
                } else {
                    Stop::Converged
                };
                return Found { state, stop };
            }
            // Bisect if the secant method is slow, or would return to an end that was already
            // tried.
            if step >= SECANT_STEPS || (next == low && tried_low) || (next == high && tried_high) {
                next = 0.5 * (low + high);
            }

            let (next_value, next_state) = residual(next);
            let slope = (next_value - value) / (next - at);
            // Where the residual is flat or falling, the secant gives no direction. A smaller slope
            // lengthens the next step, to get past that stretch.
            self.slope = if slope > 0.0 && slope.is_finite() {
                slope
            } else {
                0.25 * self.slope
            };
            at = next;
            value = next_value;
            state = next_state;
        }

        self.at = at;
        Found {
            state,
            stop: Stop::OutOfSteps,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_or_the_end_beyond_which_it_lies() {
        let cube_root = |of: f64| {
            let found = Estimate::near(0.1).find_root((0.0, 3.0), 1e-12, |x| (x * x * x - of, x));
            (found.state, found.stop)
        };

        let (root, stop) = cube_root(8.0);
        assert!((root - 2.0).abs() < 1e-10);
        assert_eq!(stop, Stop::Converged);
        assert_eq!(cube_root(64.0), (3.0, Stop::AtBound));
        assert_eq!(cube_root(-1.0), (0.0, Stop::AtBound));
    }
}
