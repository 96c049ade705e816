//! Checks whether the error of a modal fit changes the limiting depth of a cut.
//!
//! The zero-order frequency-domain solution of Altintas and Budak (1995) averages the directional
//! factors over a tooth period, and so works on a measured receptance with no modal fit. It is
//! solved for the tap test and for the fitted modes, and the two limits are compared.

use std::f64::consts::PI;

use nalgebra::{Complex, ComplexField, Matrix2};
use shearplane_units::Length;

use crate::modes::response;
use crate::{ModalFit, ProcessAtSpeed, StabilityWarning};

/// The ratios of the fitted modes' limit to the tap test's that raise no warning. The range is
/// tighter above 1, since a limit that is too deep is the worse error.
const ACCEPTED_RATIOS: std::ops::RangeInclusive<f64> = 0.8..=1.1;
/// If the zero-order solution allows more than this multiple of the limiting depth, the limit is
/// set by an instability that it does not capture, and the comparison says nothing.
const MAX_RELEVANT_DEPTH_RATIO: f64 = 2.0;
const MM_PER_M: f64 = 1e3;

impl ProcessAtSpeed {
    /// Returns a warning if the tap tests along and across the feed give a different limiting depth
    /// from the modes that were fitted to them. `limit` is the limiting depth from the modes.
    pub fn check_fit(
        &self,
        limit: Length,
        fits: [Option<&ModalFit>; 2],
    ) -> Option<StabilityWarning> {
        let mut grid: Vec<f64> = (fits.iter().flatten())
            .flat_map(|fit| fit.residuals.iter().map(|(hertz, _)| *hertz))
            .collect();
        grid.sort_by(f64::total_cmp);
        grid.dedup();

        let modes = self.dynamics.modes();
        let fitted: Vec<[Complex<f64>; 2]> = (grid.iter())
            .map(|hertz| modes.map(|modes| response(modes, *hertz)))
            .collect();
        let measured = grid.iter().zip(&fitted).map(|(hertz, fitted)| {
            [0, 1].map(|direction| fitted[direction] + residual_at(fits[direction], *hertz))
        });

        let factors = self.teeth(limit).mean_factors() * MM_PER_M;
        let solve = |receptances: &mut dyn Iterator<Item = [Complex<f64>; 2]>| {
            largest_loop_gain(&grid, receptances, &factors, self.tooth_period())
        };
        let measured_gain = solve(&mut measured.into_iter());
        let fitted_gain = solve(&mut fitted.iter().copied());
        if measured_gain.max(fitted_gain) * MAX_RELEVANT_DEPTH_RATIO < 1.0 {
            return None;
        }
        let ratio = measured_gain.max(1.0 / MAX_RELEVANT_DEPTH_RATIO)
            / fitted_gain.max(1.0 / MAX_RELEVANT_DEPTH_RATIO);
        (!ACCEPTED_RATIOS.contains(&ratio)).then_some(StabilityWarning::FitChangesLimit(ratio))
    }
}

/// The residual of a fit at a frequency, in m/N: interpolated linearly, and zero outside the tap
/// test's band.
fn residual_at(fit: Option<&ModalFit>, hertz: f64) -> Complex<f64> {
    let residuals = fit.map_or(&[][..], |fit| &fit.residuals);
    let above = residuals.partition_point(|(at, _)| *at < hertz);
    match residuals
        .get(above.wrapping_sub(1))
        .zip(residuals.get(above))
    {
        Some(((from, low), (to, high))) => low + (high - low) * ((hertz - from) / (to - from)),
        None => Complex::new(0.0, 0.0),
    }
}

/// The largest gain of the regenerative loop at a phase crossover. It equals the cut's depth
/// divided by the limiting depth of the zero-order solution.
///
/// With λ an eigenvalue of the directional factors times the receptance, the cut is at its limit
/// where (1 − e^(−iωτ)) λ = −1. That product is real where arg λ − ωτ/2 is an odd multiple of π/2,
/// and it is then 2 Re λ.
fn largest_loop_gain(
    grid: &[f64],
    receptances: &mut dyn Iterator<Item = [Complex<f64>; 2]>,
    factors: &Matrix2<f64>,
    tooth_period: f64,
) -> f64 {
    let mut largest = 0.0_f64;
    let mut last: Option<(f64, [Complex<f64>; 2])> = None;
    for (hertz, [x, y]) in grid.iter().copied().zip(receptances) {
        let half_trace = (x * factors.m11 + y * factors.m22) * 0.5;
        let half_difference =
            ComplexField::sqrt(half_trace * half_trace - x * y * factors.determinant());
        let mut roots = [half_trace + half_difference, half_trace - half_difference];
        if let Some((last_hertz, last_roots)) = last {
            // Each eigenvalue is paired with the nearer one at the previous frequency.
            if ((last_roots[0] - last_roots[1]).conj() * half_difference).re < 0.0 {
                roots.swap(0, 1);
            }
            for (from, to) in last_roots.into_iter().zip(roots) {
                if -2.0 * from.re.min(to.re) <= largest {
                    continue;
                }
                // The phase is in units of π, shifted so that each crossover is an integer.
                let start = from.argument() / PI - last_hertz * tooth_period + 0.5;
                let phase_change =
                    (to * from.conj()).argument() / PI - (hertz - last_hertz) * tooth_period;
                let [low, high] = [
                    start.min(start + phase_change),
                    start.max(start + phase_change),
                ];
                for crossing in [low.ceil(), high.floor()] {
                    if (low..=high).contains(&crossing) && phase_change != 0.0 {
                        let fraction = (crossing - start) / phase_change;
                        largest = largest.max(-2.0 * (from.re + fraction * (to.re - from.re)));
                    }
                }
            }
        }
        last = Some((hertz, roots));
    }
    largest
}
