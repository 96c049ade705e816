//! The built-up edge: workpiece metal that welds to a cool edge and cuts in its place.

/// Fall of the friction angle under a fully formed built-up edge, in degrees. A rounded best fit.
pub(super) const FRICTION_RELIEF: f64 = 9.0;
/// Fraction of the ploughing drag that remains when a built-up edge covers the rounded edge. A
/// rounded best fit.
const REMAINING_DRAG: f64 = 0.55;
/// Fraction of the ploughing pressure that remains under a built-up edge. A rounded best fit.
const REMAINING_PRESSURE: f64 = 0.2;

/// The degree to which a built-up edge is formed, from 0 to 1. `overheating` is the interface
/// temperature less the temperature at which the built-up edge vanishes. The transition is a
/// logistic curve of scale `width`. Both are in kelvin.
pub(super) fn formation(overheating: f64, width: f64) -> f64 {
    0.5 - 0.5 * (0.5 * overheating / width).tanh()
}

/// The fractions of the ploughing drag and pressure that remain. `effect` is 0 with no built-up
/// edge, and 1 at its full effect.
pub(super) fn remaining_ploughing(effect: f64) -> [f64; 2] {
    [REMAINING_DRAG, REMAINING_PRESSURE].map(|left| 1.0 - effect * (1.0 - left))
}
