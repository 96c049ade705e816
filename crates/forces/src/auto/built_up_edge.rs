//! Work metal that welds to a cool edge, and cuts in its place.

/// It lowers the friction angle by this many degrees. Chosen.
pub(super) const FRICTION_RELIEF: f64 = 9.0;
/// It covers the rounded edge, and leaves these shares of its drag and of its pressure. Chosen.
const DRAG_LEFT: f64 = 0.55;
const PRESSURE_LEFT: f64 = 0.2;

/// How far it is formed, from 0 to 1, when the contact is so many kelvin above the temperature at
/// which it goes. It comes and goes over about `width` kelvin.
pub(super) fn share(overheating: f64, width: f64) -> f64 {
    0.5 - 0.5 * (0.5 * overheating / width).tanh()
}

/// The shares of the rounded edge's drag and pressure that remain at this strength of its effect.
pub(super) fn uncovered(effect: f64) -> [f64; 2] {
    [DRAG_LEFT, PRESSURE_LEFT].map(|left| 1.0 - effect * (1.0 - left))
}
