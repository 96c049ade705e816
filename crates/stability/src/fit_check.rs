//! Whether the fit of modes to a tap test changes the limit of one cut.
//!
//! The frequency-domain solution of Altintas and Budak (1995) averages the directional factors
//! over a tooth period, and so runs on a measured receptance with no modes at all. It is solved
//! for the tap test and for the fitted modes, and the two limits are compared.

use std::f64::consts::PI;

use nalgebra::{Complex, ComplexField, Matrix2};
use shearplane_units::Length;

use crate::modes::response;
use crate::{ModalFit, ProcessAtSpeed, StabilityWarning};

/// The ratios of the fit's limit to the test's that draw no warning. Too deep is the worse fault.
const HARMLESS: std::ops::RangeInclusive<f64> = 0.8..=1.1;
/// If the averaged solution allows this multiple of the limit, another instability sets the limit.
const NOT_DECISIVE: f64 = 2.0;
const MM_PER_M: f64 = 1e3;

impl ProcessAtSpeed {
    /// A warning if the tap tests along the feed and across it give another limit than the modes
    /// that were fitted to them. `limit` is that of the modes.
    pub fn check_fit(
        &self,
        limit: Length,
        fits: [Option<&ModalFit>; 2],
    ) -> Option<StabilityWarning> {
        let mut grid: Vec<f64> = (fits.iter().flatten())
            .flat_map(|fit| fit.misfit.iter().map(|(hertz, _)| *hertz))
            .collect();
        grid.sort_by(f64::total_cmp);
        grid.dedup();

        let modes = self.dynamics.modes();
        let fitted: Vec<[Complex<f64>; 2]> = (grid.iter())
            .map(|hertz| modes.map(|modes| response(modes, *hertz)))
            .collect();
        let measured = grid.iter().zip(&fitted).map(|(hertz, fitted)| {
            [0, 1].map(|direction| fitted[direction] + misfit_at(fits[direction], *hertz))
        });

        let factors = self.teeth(limit).mean_factors() * MM_PER_M;
        let solve = |receptances: &mut dyn Iterator<Item = [Complex<f64>; 2]>| {
            largest_loop_gain(&grid, receptances, &factors, self.tooth_period())
        };
        let of_test = solve(&mut measured.into_iter());
        let of_fit = solve(&mut fitted.iter().copied());
        if of_test.max(of_fit) * NOT_DECISIVE < 1.0 {
            return None;
        }
        let ratio = of_test.max(1.0 / NOT_DECISIVE) / of_fit.max(1.0 / NOT_DECISIVE);
        (!HARMLESS.contains(&ratio)).then_some(StabilityWarning::FitChangesLimit(ratio))
    }
}

/// By linear interpolation, and zero outside the test's band.
fn misfit_at(fit: Option<&ModalFit>, hertz: f64) -> Complex<f64> {
    let misfit = fit.map_or(&[][..], |fit| &fit.misfit);
    let above = misfit.partition_point(|(at, _)| *at < hertz);
    match misfit.get(above.wrapping_sub(1)).zip(misfit.get(above)) {
        Some(((from, low), (to, high))) => low + (high - low) * ((hertz - from) / (to - from)),
        None => Complex::new(0.0, 0.0),
    }
}

/// The cut's depth over the limiting depth of the averaged solution.
///
/// With λ an eigenvalue of the factors times the receptance, the cut is at its limit where
/// (1 − e^(−iωτ)) λ = −1. That product is real where arg λ − ωτ/2 is an odd multiple of π/2, and it
/// is then 2 Re λ.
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
        let spread = ComplexField::sqrt(half_trace * half_trace - x * y * factors.determinant());
        let mut roots = [half_trace + spread, half_trace - spread];
        if let Some((last_hertz, last_roots)) = last {
            // Each root continues the nearer of the two before it.
            if ((last_roots[0] - last_roots[1]).conj() * spread).re < 0.0 {
                roots.swap(0, 1);
            }
            for (from, to) in last_roots.into_iter().zip(roots) {
                if -2.0 * from.re.min(to.re) <= largest {
                    continue;
                }
                let start = from.argument() / PI - last_hertz * tooth_period + 0.5;
                let turn = (to * from.conj()).argument() / PI - (hertz - last_hertz) * tooth_period;
                let [low, high] = [start.min(start + turn), start.max(start + turn)];
                for crossing in [low.ceil(), high.floor()] {
                    if (low..=high).contains(&crossing) && turn != 0.0 {
                        let share = (crossing - start) / turn;
                        largest = largest.max(-2.0 * (from.re + share * (to.re - from.re)));
                    }
                }
            }
        }
        last = Some((hertz, roots));
    }
    largest
}
