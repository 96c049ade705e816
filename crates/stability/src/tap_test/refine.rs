//! Moves all modes together to the least weighted squares, by Levenberg and Marquardt's method.
//!
//! The crate `levenberg-marquardt` takes no bounds, without which a mode can leave the band or
//! shrink onto one noisy point. It also factors the whole Jacobian, where the normal equations
//! are several times faster.

use nalgebra::{Complex, DMatrix, DVector};

use super::bins::Bins;
use super::noise::Band;
use crate::modes::magnification;

/// The bounds on a fitted damping ratio.
const DAMPING: [f64; 2] = [5e-4, 0.3];
/// A peak's half width is at least this fraction of the frequency step.
const NARROWEST: f64 = 0.1;
/// A mode above the band stands for all the flexibility up there. It lies at most this factor
/// above the band.
pub(super) const FURTHEST_ABOVE: f64 = 1.5;
/// The test does not show the peak of such a mode, so its damping is at least this fraction of
/// its distance from the band.
const DAMPING_ABOVE: f64 = 0.2;
const MAX_RETRIES: usize = 8;

/// One mode, by the numbers that can be read off its peak.
#[derive(Clone, Copy)]
pub(super) struct Peak {
    pub(super) hertz: f64,
    pub(super) damping: f64,
    /// The magnitude at resonance, in m/N.
    pub(super) height: f64,
}

impl Peak {
    /// The static compliance, in m/N.
    pub(super) fn compliance(&self) -> f64 {
        2.0 * self.damping * self.height
    }

    pub(super) fn at(&self, hertz: f64) -> Complex<f64> {
        magnification(hertz / self.hertz, self.damping) * self.compliance()
    }

    /// The nearest peak that this band can show.
    pub(super) fn within(self, band: &Band) -> Self {
        let hertz = self.hertz.clamp(band.bottom(), FURTHEST_ABOVE * band.top());
        let least = (NARROWEST * band.step_at(hertz) / hertz)
            .max(DAMPING_ABOVE * (hertz / band.top() - 1.0))
            .clamp(DAMPING[0], DAMPING[1]);
        Self {
            hertz,
            damping: self.damping.clamp(least, DAMPING[1]),
            height: self.height.max(1e-6 * band.peak),
        }
    }

    /// The peak after a step in the logarithms of its frequency, damping and height.
    fn stepped(self, step: &[f64], band: &Band) -> Self {
        let factor = |index: usize| step[index].clamp(-1.0, 1.0).exp();
        Self {
            hertz: self.hertz * factor(0),
            damping: self.damping * factor(1),
            height: self.height * factor(2),
        }
        .within(band)
    }

    fn numbers(&self) -> [f64; 3] {
        [self.hertz, self.damping, self.height]
    }
}

/// Modes, and a term that falls as 1/f². That term takes up an accelerometer's drift and the modes
/// below the band, neither of which chatters.
#[derive(Clone, Default)]
pub(super) struct Model {
    pub(super) peaks: Vec<Peak>,
    drift: Complex<f64>,
}

impl Model {
    pub(super) fn at(&self, hertz: f64) -> Complex<f64> {
        let modes: Complex<f64> = self.peaks.iter().map(|peak| peak.at(hertz)).sum();
        modes + self.drift / (hertz * hertz)
    }

    /// Takes up to so many steps, and stops when one gains less than this fraction of χ².
    /// Returns χ².
    pub(super) fn refine(&mut self, bins: &Bins, band: &Band, steps: usize, tolerance: f64) -> f64 {
        let mut chi_square = bins.chi_square(self);
        let mut marquardt = 1e-3;
        for _ in 0..steps {
            let (normal, gradient) = self.normal_equations(bins, band);
            let better = (0..MAX_RETRIES).find_map(|_| {
                let next = self.after_step(&normal, &gradient, marquardt, band);
                let next = next.map(|next| (bins.chi_square(&next), next));
                let better = next.filter(|(new, _)| *new < chi_square);
                marquardt *= if better.is_some() { 0.2 } else { 6.0 };
                better
            });
            let Some((new, next)) = better else { break };
            *self = next;
            if std::mem::replace(&mut chi_square, new) - new < tolerance * new {
                break;
            }
        }
        chi_square
    }

    fn after_step(
        &self,
        normal: &DMatrix<f64>,
        gradient: &DVector<f64>,
        marquardt: f64,
        band: &Band,
    ) -> Option<Self> {
        let mut damped = normal.clone();
        damped.set_diagonal(
            &normal
                .diagonal()
                .map(|entry| entry * (1.0 + marquardt) + 1e-12),
        );
        let step = damped.cholesky()?.solve(gradient);
        let (of_peaks, of_drift) = step.as_slice().split_at(3 * self.peaks.len());
        Some(Self {
            peaks: (self.peaks.iter().zip(of_peaks.chunks(3)))
                .map(|(peak, step)| peak.stepped(step, band))
                .collect(),
            drift: self.drift + Complex::new(of_drift[0], of_drift[1]) * drift_unit(band),
        })
    }

    /// JᵀJ and Jᵀr. A number that presses against its bound is held where it is.
    fn normal_equations(&self, bins: &Bins, band: &Band) -> (DMatrix<f64>, DVector<f64>) {
        let jacobian = self.jacobian(bins, band);
        let weighted = (bins.0.iter().zip(bins.residuals(self)))
            .flat_map(|(bin, residual)| [residual.re * bin.weight, residual.im * bin.weight]);
        let mut gradient = jacobian.tr_mul(&DVector::from_iterator(jacobian.nrows(), weighted));

        let mut is_free = vec![true; jacobian.ncols()];
        for (index, peak) in self.peaks.iter().enumerate() {
            for number in 0..3 {
                let mut nudge = [0.0; 3];
                nudge[number] = 1e-6_f64.copysign(gradient[3 * index + number]);
                if peak.stepped(&nudge, band).numbers()[number] == peak.numbers()[number] {
                    is_free[3 * index + number] = false;
                    gradient[3 * index + number] = 0.0;
                }
            }
        }

        let mut normal = DMatrix::identity(is_free.len(), is_free.len());
        for row in (0..is_free.len()).filter(|row| is_free[*row]) {
            // Cholesky's method reads only the lower triangle.
            for column in (0..=row).filter(|column| is_free[*column]) {
                normal[(row, column)] = jacobian.column(row).dot(&jacobian.column(column));
            }
        }
        (normal, gradient)
    }

    /// The weighted slopes of the model, with a row for the real and the imaginary part of each bin.
    fn jacobian(&self, bins: &Bins, band: &Band) -> DMatrix<f64> {
        let mut jacobian = DMatrix::zeros(2 * bins.0.len(), 3 * self.peaks.len() + 2);
        for (row, bin) in bins.0.iter().enumerate() {
            let mut set = |column: usize, slope: Complex<f64>| {
                jacobian[(2 * row, column)] = slope.re * bin.weight;
                jacobian[(2 * row + 1, column)] = slope.im * bin.weight;
            };
            for (index, peak) in self.peaks.iter().enumerate() {
                let ratio = bin.hertz / peak.hertz;
                let magnified = magnification(ratio, peak.damping);
                let value = magnified * peak.compliance();
                let friction = Complex::new(0.0, 2.0 * peak.damping * ratio);
                set(
                    3 * index,
                    value * magnified * (friction - 2.0 * ratio * ratio),
                );
                set(3 * index + 1, value - value * magnified * friction);
                set(3 * index + 2, value);
            }
            let drift = drift_unit(band) / bin.hertz.powi(2);
            set(3 * self.peaks.len(), Complex::new(drift, 0.0));
            set(3 * self.peaks.len() + 1, Complex::new(0.0, drift));
        }
        jacobian
    }
}

/// The drift that is as large as the largest peak at the bottom of the band.
fn drift_unit(band: &Band) -> f64 {
    band.peak * band.bottom().powi(2)
}
