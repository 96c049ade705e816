//! The least-squares fit of a steady level, a linear ramp and an exponential tail to all channels,
//! with shared break times.
//!
//! Times are in revolutions. For a given [`Shape`] the model is linear in the forces, so only the
//! shape's three parameters need a nonlinear search.

use std::f64::consts::TAU;

use argmin::core::{CostFunction, Executor};
use argmin::solver::neldermead::NelderMead;
use nalgebra::{Matrix5, Vector5};

/// The zeroed signal, averaged over short bins.
#[derive(Clone, Copy)]
pub(super) struct Signal<'a> {
    pub(super) times: &'a [f64],
    /// The sine and cosine of the spindle's angle at each time.
    pub(super) phases: &'a [(f64, f64)],
    /// For each bin, each channel's value.
    pub(super) values: &'a [Vec<f64>],
}

pub(super) fn phase(revolutions: f64) -> (f64, f64) {
    (TAU * revolutions).sin_cos()
}

impl Signal<'_> {
    pub(super) fn between(self, from: f64, to: f64) -> Self {
        let start = self.times.partition_point(|time| *time < from);
        let bins = start..self.times.partition_point(|time| *time <= to).max(start);
        Self {
            times: &self.times[bins.clone()],
            phases: &self.phases[bins.clone()],
            values: &self.values[bins],
        }
    }
}

/// The break times and the tail's time constant, which all channels share.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Shape {
    /// The time at which the feed stops.
    pub(super) stop: f64,
    /// The time from the stop to the knee.
    pub(super) ramp: f64,
    /// The tail's time constant.
    pub(super) decay: f64,
}

impl Shape {
    pub(super) fn knee(&self) -> f64 {
        self.stop + self.ramp
    }

    /// The basis functions at this time: the weights of the steady level, of the force at the knee
    /// and of the tail's tilt.
    pub(super) fn basis(&self, time: f64) -> (f64, f64, f64) {
        let ramp_fraction = ((time - self.stop) / self.ramp).max(0.0);
        let time_constants = (time - self.knee()) / self.decay;
        if ramp_fraction <= 1.0 {
            (1.0 - ramp_fraction, ramp_fraction, 0.0)
        } else {
            (
                0.0,
                (-time_constants).exp(),
                time_constants * (-time_constants).exp(),
            )
        }
    }
}

/// How once-per-revolution runout appears in the force. If runout were not modelled, it would shift
/// the fitted knee.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Runout {
    /// The runout is proportional to the force. The value is the force at the knee as a fraction of
    /// the steady force.
    InProportion(f64),
    /// The runout fades with the chip thickness.
    WithChip,
    /// The runout is constant, and ends at the knee.
    UntilKnee,
    /// The runout continues after the knee, as an unbalance does.
    Throughout,
}

/// One channel's part of a fit.
#[derive(Debug, Clone, Copy)]
pub(super) struct ChannelFit {
    /// The steady force before the stop.
    pub(super) level: f64,
    /// The force at the knee.
    pub(super) knee: f64,
    /// The coefficient of the first-order correction to the shared time constant of the tail.
    pub(super) tilt: f64,
    /// The standard error of a bin, inflated for the lag-one autocorrelation of the residuals.
    pub(super) noise: f64,
    /// The standard error of `knee`, if the shape is taken as exact.
    pub(super) knee_error: f64,
}

pub(super) struct Fit {
    pub(super) shape: Shape,
    pub(super) runout: Runout,
    pub(super) channels: Vec<ChannelFit>,
    /// The residual sum of squares over all channels.
    pub(super) residual_squares: f64,
}

impl Fit {
    /// The linear least-squares fit of the forces for this shape.
    pub(super) fn linear(signal: Signal<'_>, shape: Shape, runout: Runout) -> Self {
        Self::solve_levels(signal, shape, runout, false)
    }

    /// Refits the same shape, with each channel's tail free to decay faster or slower than the
    /// others. The passive force outlasts the cutting force, and one shared time constant would
    /// raise its force at the knee.
    pub(super) fn with_own_tails(&self, signal: Signal<'_>) -> Self {
        Self::solve_levels(signal, self.shape, self.runout, true)
    }

    fn solve_levels(signal: Signal<'_>, shape: Shape, runout: Runout, fits_tilt: bool) -> Self {
        let terms = |(&time, &(sin, cos)): (&f64, &(f64, f64))| {
            let (level, knee, tilt) = shape.basis(time);
            let runout_envelope = match runout {
                Runout::InProportion(knee_fraction) => level + knee_fraction * knee,
                Runout::WithChip => level,
                Runout::UntilKnee => ((shape.knee() - time) * 20.0 + 0.5).clamp(0.0, 1.0),
                Runout::Throughout => 1.0,
            };
            Vector5::new(
                level,
                knee,
                if fits_tilt { tilt } else { 0.0 },
                runout_envelope * sin,
                runout_envelope * cos,
            )
        };
        let rows: Vec<Vector5<f64>> = signal.times.iter().zip(signal.phases).map(terms).collect();
        let normal: Matrix5<f64> = rows.iter().map(|row| row * row.transpose()).sum();
        // The small ridge keeps the normal matrix invertible when a term is unused.
        let inverse = (normal + Matrix5::identity() * 1e-9)
            .try_inverse()
            .unwrap_or_default();
        let mut residual_squares = 0.0;
        let fit_channel = |channel: usize| {
            let data = || {
                rows.iter()
                    .zip(signal.values)
                    .map(|(row, values)| (row, values[channel]))
            };
            let fitted = inverse * data().map(|(row, value)| row * value).sum::<Vector5<f64>>();
            let (squares, lagged, _) =
                data().fold((0.0, 0.0, 0.0), |(squares, lagged, last), (row, value)| {
                    let residual = value - row.dot(&fitted);
                    (
                        squares + residual * residual,
                        lagged + residual * last,
                        residual,
                    )
                });
            residual_squares += squares;
            let correlation = (lagged / squares.max(f64::MIN_POSITIVE)).clamp(0.0, 0.9);
            let noise =
                (squares / rows.len() as f64 * (1.0 + correlation) / (1.0 - correlation)).sqrt();
            ChannelFit {
                level: fitted.x,
                knee: fitted.y,
                tilt: fitted.z,
                noise,
                knee_error: noise * inverse.m22.abs().sqrt(),
            }
        };
        let channels = (0..signal.values.first().map_or(0, Vec::len))
            .map(fit_channel)
            .collect();
        Self {
            shape,
            runout,
            channels,
            residual_squares,
        }
    }

    /// The best shape near `start`, by the Nelder–Mead method. The result is never worse than
    /// `start`.
    pub(super) fn refined(signal: Signal<'_>, start: Shape, runout: Runout) -> Self {
        let origin = vec![start.stop, start.ramp.ln(), start.decay.ln()];
        let mut simplex = vec![origin; 4];
        for (axis, step) in [0.05, 0.1, 0.3].into_iter().enumerate() {
            simplex[axis + 1][axis] += step;
        }
        let first = Self::linear(signal, start, runout);
        let search = ShapeCost {
            signal,
            runout,
            scale: first.residual_squares.max(f64::MIN_POSITIVE),
        };
        let best = NelderMead::new(simplex)
            .with_sd_tolerance(1e-7)
            .and_then(|solver| {
                Executor::new(search, solver)
                    .configure(|state| state.max_iters(200))
                    .run()
            });
        let found = best
            .ok()
            .and_then(|result| result.state.best_param)
            .map(|best| Self::linear(signal, shape_of(&best), runout));
        found
            .filter(|found| found.residual_squares <= first.residual_squares)
            .unwrap_or(first)
    }
}

/// The cost of a shape for the Nelder–Mead search: its residual sum of squares divided by `scale`.
struct ShapeCost<'a> {
    signal: Signal<'a>,
    runout: Runout,
    scale: f64,
}

/// The shape at a point of the search. The ramp and the time constant are searched as logarithms,
/// which keeps them positive.
fn shape_of(point: &[f64]) -> Shape {
    Shape {
        stop: point[0],
        ramp: point[1].exp().clamp(0.02, 6.0),
        decay: point[2].exp().clamp(0.05, 200.0),
    }
}

impl CostFunction for ShapeCost<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, point: &Vec<f64>) -> Result<f64, argmin::core::Error> {
        Ok(Fit::linear(self.signal, shape_of(point), self.runout).residual_squares / self.scale)
    }
}
