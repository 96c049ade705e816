//! The pseudo-Huber loss, which keeps one wrong row from dragging a fit.
//!
//! A residual is counted in standard deviations of its measurement.

/// The pseudo-Huber threshold, in standard deviations. Beyond it, the loss grows about linearly.
const HUBER_THRESHOLD: f64 = 1.5;

/// The residual, shrunk so that half its square is its [`loss`]: the form for least squares.
pub(crate) fn robust(residual: f64) -> f64 {
    residual * (2.0 / (1.0 + (residual / HUBER_THRESHOLD).hypot(1.0))).sqrt()
}

/// The pseudo-Huber loss: half the square of a small residual, and linear in a large one.
pub(crate) fn loss(residual: f64) -> f64 {
    0.5 * robust(residual).powi(2)
}

/// The derivative of [`loss`] divided by the residual: its weight in iteratively reweighted least
/// squares.
pub(crate) fn weight(residual: f64) -> f64 {
    HUBER_THRESHOLD / residual.hypot(HUBER_THRESHOLD)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_weight_agrees_with_the_slope_of_the_loss() {
        for residual in [-20.0, -0.3, 1.5, 4.0] {
            let slope = (loss(residual + 1e-6) - loss(residual - 1e-6)) / 2e-6;
            assert!((slope - residual * weight(residual)).abs() < 1e-7);
        }
    }
}
