//! The least-squares fit of a level, a ramp and a tail to all channels, with shared break times.
//!
//! Times are in revolutions. For given break times the levels are linear, so only three numbers
//! are searched.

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

/// The break times, which all channels share.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Shape {
    pub(super) stop: f64,
    /// From the stop to the knee.
    pub(super) ramp: f64,
    /// The tail's time constant.
    pub(super) decay: f64,
}

impl Shape {
    pub(super) fn knee(&self) -> f64 {
        self.stop + self.ramp
    }

    /// The shares of the steady level, of the knee's force and of the tail's tilt at this time.
    pub(super) fn shares(&self, time: f64) -> (f64, f64, f64) {
        let along = ((time - self.stop) / self.ramp).max(0.0);
        let decays = (time - self.knee()) / self.decay;
        if along <= 1.0 {
            (1.0 - along, along, 0.0)
        } else {
            (0.0, (-decays).exp(), decays * (-decays).exp())
        }
    }
}

/// How a once-a-revolution runout shows in the force. Left out, it would shift the knee.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Runout {
    /// It scales the force, of which the knee has this share.
    InProportion(f64),
    /// It fades with the chip.
    WithChip,
    /// It ends at the knee.
    UntilKnee,
    /// It goes on, as an unbalance does.
    Throughout,
}

/// One channel's part of a fit.
#[derive(Debug, Clone, Copy)]
pub(super) struct ChannelFit {
    pub(super) level: f64,
    pub(super) knee: f64,
    pub(super) tilt: f64,
    /// The standard error of a bin, raised for the correlation between neighbours.
    pub(super) noise: f64,
    /// The standard error of `knee`, if the shape is right.
    pub(super) knee_error: f64,
}

pub(super) struct Fit {
    pub(super) shape: Shape,
    pub(super) runout: Runout,
    pub(super) channels: Vec<ChannelFit>,
    pub(super) misfit: f64,
}

impl Fit {
    /// The best levels for this shape.
    pub(super) fn linear(signal: Signal<'_>, shape: Shape, runout: Runout) -> Self {
        Self::levels(signal, shape, runout, false)
    }

    /// The same shape, with each channel's tail free to die away faster or slower than the others'.
    /// The passive force outlasts the cutting force, and one shared decay would raise its knee.
    pub(super) fn with_own_tails(&self, signal: Signal<'_>) -> Self {
        Self::levels(signal, self.shape, self.runout, true)
    }

    fn levels(signal: Signal<'_>, shape: Shape, runout: Runout, tilts: bool) -> Self {
        let terms = |(&time, &(sin, cos)): (&f64, &(f64, f64))| {
            let (level, knee, tilt) = shape.shares(time);
            let wobble = match runout {
                Runout::InProportion(share) => level + share * knee,
                Runout::WithChip => level,
                Runout::UntilKnee => ((shape.knee() - time) * 20.0 + 0.5).clamp(0.0, 1.0),
                Runout::Throughout => 1.0,
            };
            Vector5::new(
                level,
                knee,
                if tilts { tilt } else { 0.0 },
                wobble * sin,
                wobble * cos,
            )
        };
        let rows: Vec<Vector5<f64>> = signal.times.iter().zip(signal.phases).map(terms).collect();
        let normal: Matrix5<f64> = rows.iter().map(|row| row * row.transpose()).sum();
        let inverse = (normal + Matrix5::identity() * 1e-9)
            .try_inverse()
            .unwrap_or_default();
        let mut misfit = 0.0;
        let fit_channel = |channel: usize| {
            let data = || {
                rows.iter()
                    .zip(signal.values)
                    .map(|(row, values)| (row, values[channel]))
            };
            let fitted = inverse * data().map(|(row, value)| row * value).sum::<Vector5<f64>>();
            let (squares, lagged, _) =
                data().fold((0.0, 0.0, 0.0), |(squares, lagged, last), (row, value)| {
                    let left = value - row.dot(&fitted);
                    (squares + left * left, lagged + left * last, left)
                });
            misfit += squares;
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
            misfit,
        }
    }

    /// The best shape near `start`, by Nelder and Mead. It is never worse than `start`.
    pub(super) fn refined(signal: Signal<'_>, start: Shape, runout: Runout) -> Self {
        let origin = vec![start.stop, start.ramp.ln(), start.decay.ln()];
        let mut simplex = vec![origin; 4];
        for (axis, step) in [0.05, 0.1, 0.3].into_iter().enumerate() {
            simplex[axis + 1][axis] += step;
        }
        let first = Self::linear(signal, start, runout);
        let search = Search {
            signal,
            runout,
            scale: first.misfit.max(f64::MIN_POSITIVE),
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
            .filter(|found| found.misfit <= first.misfit)
            .unwrap_or(first)
    }
}

struct Search<'a> {
    signal: Signal<'a>,
    runout: Runout,
    scale: f64,
}

fn shape_of(point: &[f64]) -> Shape {
    Shape {
        stop: point[0],
        ramp: point[1].exp().clamp(0.02, 6.0),
        decay: point[2].exp().clamp(0.05, 200.0),
    }
}

impl CostFunction for Search<'_> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, point: &Vec<f64>) -> Result<f64, argmin::core::Error> {
        Ok(Fit::linear(self.signal, shape_of(point), self.runout).misfit / self.scale)
    }
}
