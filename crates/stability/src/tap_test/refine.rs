//! Refines all modes together by weighted least squares, with the Levenberg-Marquardt method.
//!
//! The crate `levenberg-marquardt` takes no bounds, without which a mode can leave the band or
//! shrink onto one noisy point. It also factors the whole Jacobian, where the normal equations
//! are several times faster.

use nalgebra::{Complex, DMatrix, DVector};

use super::bins::Bins;
use super::noise::Band;
use crate::modes::magnification;

/// The bounds on a fitted damping ratio.
const DAMPING_BOUNDS: [f64; 2] = [5e-4, 0.3];
/// A peak's half width is at least this fraction of the frequency step.
const MIN_HALF_WIDTH: f64 = 0.1;
/// The highest natural frequency, as a multiple of the band's upper end. A mode above the band
/// represents the residual flexibility of all higher modes.
pub(super) const MAX_ABOVE_BAND: f64 = 1.5;
/// The smallest damping ratio of a mode above the band, as a fraction of its relative distance from
/// the band. The test does not show such a mode's peak.
const DAMPING_ABOVE: f64 = 0.2;
/// Most attempts at one step, each with a larger Marquardt parameter.
const MAX_RETRIES: usize = 8;

/// One mode, described by its peak: natural frequency, damping ratio and height.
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

    /// The peak with its parameters clamped to the bounds that this band sets.
    pub(super) fn within(self, band: &Band) -> Self {
        let hertz = self.hertz.clamp(band.bottom(), MAX_ABOVE_BAND * band.top());
        let least = (MIN_HALF_WIDTH * band.step_at(hertz) / hertz)
            .max(DAMPING_ABOVE * (hertz / band.top() - 1.0))
            .clamp(DAMPING_BOUNDS[0], DAMPING_BOUNDS[1]);
        Self {
            hertz,
            damping: self.damping.clamp(least, DAMPING_BOUNDS[1]),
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

    fn parameters(&self) -> [f64; 3] {
        [self.hertz, self.damping, self.height]
    }
}

/// The fitted model: modes, and a term that falls as 1/f². That term absorbs an accelerometer's
/// drift and the modes below the band, and is left out of the stability analysis.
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

    /// Takes up to `steps` Levenberg-Marquardt steps, and stops when one lowers χ² by less than the
    /// fraction `tolerance`. Returns χ².
    pub(super) fn refine(&mut self, bins: &Bins, band: &Band, steps: usize, tolerance: f64) -> f64 {
        let mut chi_square = bins.chi_square(self);
        let mut marquardt = 1e-3;
        for _ in 0..steps {
            let (normal, gradient) = self.normal_equations(bins, band);
            let better = (0..MAX_RETRIES).find_map(|_| {
                let next = self.after_step(&normal, &gradient, marquardt, band);
                let next = next.map(|next| (bins.chi_square(&next), next));
                let better = next.filter(|(next_chi_square, _)| *next_chi_square < chi_square);
                marquardt *= if better.is_some() { 0.2 } else { 6.0 };
                better
            });
            let Some((next_chi_square, next)) = better else {
                break;
            };
            *self = next;
            if std::mem::replace(&mut chi_square, next_chi_square) - next_chi_square
                < tolerance * next_chi_square
            {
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

    /// The normal equations, JᵀJ and Jᵀr. A parameter whose bound is active is held fixed.
    fn normal_equations(&self, bins: &Bins, band: &Band) -> (DMatrix<f64>, DVector<f64>) {
        let jacobian = self.jacobian(bins, band);
        let weighted = (bins.0.iter().zip(bins.residuals(self)))
            .flat_map(|(bin, residual)| [residual.re * bin.weight, residual.im * bin.weight]);
        let mut gradient = jacobian.tr_mul(&DVector::from_iterator(jacobian.nrows(), weighted));

        let mut is_free = vec![true; jacobian.ncols()];
        for (index, peak) in self.peaks.iter().enumerate() {
            for parameter in 0..3 {
                let mut nudge = [0.0; 3];
                nudge[parameter] = 1e-6_f64.copysign(gradient[3 * index + parameter]);
                if peak.stepped(&nudge, band).parameters()[parameter]
                    == peak.parameters()[parameter]
                {
                    is_free[3 * index + parameter] = false;
                    gradient[3 * index + parameter] = 0.0;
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

    /// The weighted Jacobian of the model. Each bin has one row for its real part and one for its
    /// imaginary part. The derivatives for a peak are by the logarithms of its parameters.
    fn jacobian(&self, bins: &Bins, band: &Band) -> DMatrix<f64> {
        let mut jacobian = DMatrix::zeros(2 * bins.0.len(), 3 * self.peaks.len() + 2);
        for (row, bin) in bins.0.iter().enumerate() {
            let mut set = |column: usize, derivative: Complex<f64>| {
                jacobian[(2 * row, column)] = derivative.re * bin.weight;
                jacobian[(2 * row + 1, column)] = derivative.im * bin.weight;
            };
            for (index, peak) in self.peaks.iter().enumerate() {
                let ratio = bin.hertz / peak.hertz;
                let magnified = magnification(ratio, peak.damping);
                let value = magnified * peak.compliance();
                let damping_term = Complex::new(0.0, 2.0 * peak.damping * ratio);
                set(
                    3 * index,
                    value * magnified * (damping_term - 2.0 * ratio * ratio),
                );
                set(3 * index + 1, value - value * magnified * damping_term);
                set(3 * index + 2, value);
            }
            let drift = drift_unit(band) / bin.hertz.powi(2);
            set(3 * self.peaks.len(), Complex::new(drift, 0.0));
            set(3 * self.peaks.len() + 1, Complex::new(0.0, drift));
        }
        jacobian
    }
}

/// The scale of the drift parameters: the drift coefficient that equals the largest peak at the
/// band's lowest frequency.
fn drift_unit(band: &Band) -> f64 {
    band.peak * band.bottom().powi(2)
}
