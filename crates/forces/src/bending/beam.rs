//! Euler-Bernoulli beams of round section. Lengths are in mm, forces in N and stresses in MPa.

use std::f64::consts::PI;

/// The second moment of area of a round section.
pub(super) fn second_moment(diameter: f64) -> f64 {
    PI * diameter.powi(4) / 64.0
}

/// The section modulus of a round section: bending moment divided by the largest bending stress.
pub(super) fn section_modulus(diameter: f64) -> f64 {
    PI * diameter.powi(3) / 32.0
}

/// A cantilever of two sections: a shank from the clamp to the step, and another from there on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct SteppedCantilever {
    /// The step's distance from the clamp.
    pub(super) step: f64,
    /// The flexural rigidity EI before the step, and after it.
    pub(super) rigidities: [f64; 2],
}

impl SteppedCantilever {
    /// The deflection at one distance from the clamp under 1 N at the other distance, by the
    /// unit-load method (Mohr's integral).
    pub(super) fn compliance(&self, one: f64, other: f64) -> f64 {
        let integral = |to: f64| to * (one * other - 0.5 * to * (one + other) + to * to / 3.0);
        let loaded = one.min(other).max(0.0);
        let in_shank = integral(loaded.min(self.step));
        in_shank / self.rigidities[0] + (integral(loaded) - in_shank) / self.rigidities[1]
    }
}
