//! The scalar solver of the inner loops, where a good first guess is at hand.

/// A root, or a guess at one, with the residual's slope there.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Estimate {
    pub(crate) at: f64,
    pub(crate) slope: f64,
}

/// Why a search for a root ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The step or the bracket shrank to the tolerance, inside the range.
    Converged,
    /// It reached an end of the range, and any root lies there or beyond.
    AtBound,
    /// It used up its steps.
    OutOfSteps,
}

/// The end of a search for a root.
pub(crate) struct Found<T> {
    /// What the last call of the residual gave beside its value.
    pub(crate) state: T,
    pub(crate) stop: Stop,
}

const SECANT_STEPS: usize = 12;
const BISECTIONS: usize = 80;

impl Estimate {
    /// A guess for a residual of the form x − g(x), where g changes slowly.
    pub(crate) const fn near(at: f64) -> Self {
        Self { at, slope: 1.0 }
    }

    /// Moves to where `residual` rises through zero in `low..=high`, or to the end beyond which it
    /// does. The last call of `residual` is within about `tolerance` of that point.
    ///
    /// Secant steps are kept inside a shrinking bracket and give way to bisection, so this always
    /// ends at a sign change or an end.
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
