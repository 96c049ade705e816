//! Flank forces from a stopped feed (Shaturov and Sukhotsky 2020).
//!
//! With the feed off, the uncut chip thickness falls to zero over one revolution. Chip formation
//! ends a little earlier, and the force has a knee there. The force that remains at the knee acts
//! on the flank.

mod fit;

use fit::{Fit, Runout, Shape, Signal};
use shearplane_units::{Angle, Force, Length, RotationalSpeed, Time, check};

use crate::cut::revolution_period;
use crate::statistics::{mean, moving_mean, norm, standard_deviation};
use crate::{Cut, Recording, RecordingError, Warning};

/// The signal is averaged into about this many bins per revolution. A rule of thumb, with no
/// source.
const BINS_PER_REVOLUTION: f64 = 80.0;
/// The fewest samples per revolution that the fit accepts. A rule of thumb, with no source.
const MIN_SAMPLES_PER_REVOLUTION: f64 = 10.0;
/// The fall is located where the force last has this fraction of its steady value. A rule of thumb,
/// with no source.
const FALL_THRESHOLD: f64 = 0.8;
/// The number of revolutions fitted before the stop. A rule of thumb, with no source.
const LEAD_REVOLUTIONS: f64 = 3.0;
/// The number of revolutions fitted after the knee. The first value gives the result, and the
/// others show its sensitivity to that choice. Rules of thumb, with no source.
const TAIL_REVOLUTIONS: [f64; 3] = [2.0, 1.25, 3.0];

/// One channel's force at the knee.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct KneeForce {
    /// The flank force.
    pub force: Force,
    /// The flank force's standard uncertainty, from the noise, the knee's time and the choice of
    /// window.
    pub uncertainty: Force,
    /// The fitted level just before the stop.
    pub level: Force,
    tilt: Force,
}

/// A feed stop at the end of a cut.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FeedStop {
    /// When the feed stopped.
    pub stop: Time,
    /// When chip formation ended.
    pub knee: Time,
    /// The time of one revolution.
    pub revolution: Time,
    /// The time constant with which the rubbing force decays.
    pub decay: Time,
    /// The force at the knee of each channel, in the order of the recording's channels.
    pub flank: Vec<KneeForce>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl FeedStop {
    /// τ n, the revolutions from the stop to the knee.
    pub fn ramp_revolutions(&self) -> f64 {
        (self.knee - self.stop) / self.revolution
    }

    /// a₁ = S sin κ (1 − τ n), the uncut chip thickness at which chip formation ends. `None` if the
    /// knee comes more than a revolution after the stop.
    ///
    /// # Errors
    ///
    /// [`RecordingError::OutOfRange`] for an impossible feed or entering angle.
    pub fn elastic_deflection(
        &self,
        feed: Length,
        entering_angle: Angle,
    ) -> Result<Option<Length>, RecordingError> {
        let thickness = check("feed", feed, 1e-4..=50.0)?
            * check("entering angle", entering_angle, 1.0..=179.0)?
                .radians()
                .sin();
        let remaining_fraction = 1.0 - self.ramp_revolutions();
        Ok((remaining_fraction >= 0.0).then_some(thickness * remaining_fraction))
    }

    /// The fitted force of each channel at this time, without the runout.
    pub fn fitted(&self, time: Time) -> impl Iterator<Item = Force> {
        let shape = Shape {
            stop: self.stop.seconds(),
            ramp: (self.knee - self.stop).seconds(),
            decay: self.decay.seconds(),
        };
        let (level, knee, tilt) = shape.basis(time.seconds());
        self.flank
            .iter()
            .map(move |channel| channel.level * level + channel.force * knee + channel.tilt * tilt)
    }
}

fn no_feed_stop<T>(reason: impl Into<String>) -> Result<T, RecordingError> {
    Err(RecordingError::NoFeedStop(reason.into()))
}

impl Recording {
    /// Fits the end of one of this recording's cuts as a feed stop.
    ///
    /// # Errors
    ///
    /// [`RecordingError::NoFeedStop`], with the reason, if the cut does not end as a stopped feed
    /// does, and [`RecordingError::OutOfRange`] for an impossible spindle speed.
    pub fn feed_stop(
        &self,
        cut: &Cut,
        rotation: RotationalSpeed,
    ) -> Result<FeedStop, RecordingError> {
        let revolution = revolution_period(rotation)?;
        let samples = revolution * self.rate;
        if samples < MIN_SAMPLES_PER_REVOLUTION {
            return no_feed_stop(format!(
                "one revolution has only {samples:.1} samples, and the fit needs \
                 {MIN_SAMPLES_PER_REVOLUTION}"
            ));
        }

        let end = cut.extent.end.min(self.sample_count());
        let bin_size = ((samples / BINS_PER_REVOLUTION).round() as usize).max(1);
        let fall = self.fall(
            cut,
            bin_size,
            (0.25 * samples / bin_size as f64) as usize,
            end,
        )?;

        let around = (8.0 * samples) as usize;
        let starts = (fall.saturating_sub(around).max(self.sample_at(cut.start))
            ..end
                .min(fall.saturating_add(around))
                .saturating_sub(bin_size))
            .step_by(bin_size);
        let times: Vec<f64> = starts
            .clone()
            .map(|start| (start as f64 + 0.5 * (bin_size - 1) as f64 - fall as f64) / samples)
            .collect();
        let values: Vec<Vec<f64>> = starts
            .map(|start| self.zeroed(cut, start, bin_size).collect())
            .collect();
        let phases: Vec<_> = times.iter().copied().map(fit::phase).collect();
        let signal = Signal {
            times: &times,
            phases: &phases,
            values: &values,
        };

        if times.first().is_none_or(|first| *first > -1.0)
            || times.last().is_none_or(|last| *last < 1.0)
        {
            return no_feed_stop("the fit needs a revolution of signal on each side of the fall");
        }

        let rough = rough_fit(signal.between(-LEAD_REVOLUTIONS, 4.5));
        let window = |tail: f64| {
            signal.between(
                rough.shape.stop - LEAD_REVOLUTIONS,
                rough.shape.knee() + tail,
            )
        };
        let runouts = [
            Runout::InProportion(knee_fraction(&rough)),
            Runout::WithChip,
            Runout::UntilKnee,
            Runout::Throughout,
        ];
        let fits =
            runouts.map(|runout| Fit::refined(window(TAIL_REVOLUTIONS[0]), rough.shape, runout));
        // The physical, proportional runout is preferred: another kind must fit clearly better.
        let weighted_residual =
            |fit: &Fit| fit.residual_squares * if fit.runout == runouts[0] { 0.95 } else { 1.0 };
        let best = fits
            .iter()
            .min_by(|one, other| weighted_residual(one).total_cmp(&weighted_residual(other)))
            .unwrap_or(&rough);
        let warnings = check_shape(best, times.last().copied().unwrap_or(0.0))?;

        let window_fits = TAIL_REVOLUTIONS.map(|tail| {
            Fit::refined(window(tail), best.shape, best.runout).with_own_tails(window(tail))
        });
        let best = best.with_own_tails(window(TAIL_REVOLUTIONS[0]));

        let ramp_bins = (best.shape.ramp * samples / bin_size as f64).max(1.0);
        let force_drop = norm(
            best.channels
                .iter()
                .map(|channel| channel.level - channel.knee),
        );
        // The standard error at the end of a fitted line is twice that at its middle.
        let knee_time_error = 2.0 * norm(best.channels.iter().map(|channel| channel.noise))
            / ramp_bins.sqrt()
            * best.shape.ramp
            / force_drop;

        let flank = best.channels.iter().enumerate().map(|(index, channel)| {
            let window_deviation = standard_deviation(
                &window_fits
                    .each_ref()
                    .map(|fit| fit.channels.get(index).map_or(0.0, |other| other.knee)),
            );
            let uncertainty = norm([
                channel.knee_error,
                window_deviation,
                channel.knee / best.shape.decay * knee_time_error,
            ]);
            let [force, uncertainty, level, tilt] =
                [channel.knee, uncertainty, channel.level, channel.tilt].map(Force::from_newtons);
            KneeForce {
                force,
                uncertainty,
                level,
                tilt,
            }
        });

        let revolution = Time::from_seconds(revolution);
        let stop = self.time_of(fall) + revolution * best.shape.stop;
        let knee = self.time_of(fall) + revolution * best.shape.knee();
        Ok(FeedStop {
            stop,
            knee,
            revolution,
            decay: revolution * best.shape.decay,
            flank: flank.collect(),
            warnings,
        })
    }

    /// Each channel's mean over one bin, minus the channel's zero.
    fn zeroed(&self, cut: &Cut, start: usize, bin_size: usize) -> impl Iterator<Item = f64> {
        let time = self.time_of(start + bin_size / 2);
        self.channels
            .iter()
            .zip(&cut.levels)
            .map(move |(channel, level)| {
                mean(&channel.samples[start..start + bin_size]) - level.zero.at(time).newtons()
            })
    }

    /// The first sample of the last bin in which the smoothed force still has [`FALL_THRESHOLD`] of
    /// its steady value.
    fn fall(
        &self,
        cut: &Cut,
        bin_size: usize,
        smoothing: usize,
        end: usize,
    ) -> Result<usize, RecordingError> {
        let steady: Vec<f64> = cut
            .levels
            .iter()
            .map(|level| level.mean.newtons())
            .collect();
        let first = self.sample_at(cut.start);
        let squared = norm(steady.iter().copied()).powi(2);
        // The force is projected onto the steady force, so that all channels give one fraction.
        let fraction = |start: usize| {
            self.zeroed(cut, start, bin_size)
                .zip(&steady)
                .map(|(value, steady)| value * steady)
                .sum::<f64>()
                / squared
        };
        let fractions: Vec<f64> = (first..end.saturating_sub(bin_size))
            .step_by(bin_size)
            .map(fraction)
            .collect();

        match moving_mean(&fractions, smoothing)
            .iter()
            .rposition(|fraction| *fraction >= FALL_THRESHOLD)
        {
            Some(bin) if bin + 1 < fractions.len() => Ok(first + bin * bin_size),
            _ => no_feed_stop("the force never falls from its steady level"),
        }
    }
}

/// A first estimate: the best shape on a coarse grid, refined by the Nelder–Mead method.
fn rough_fit(signal: Signal<'_>) -> Fit {
    let runout = Runout::InProportion(0.3);
    let shapes = [0.1, 0.4, 0.7, 1.0, 1.4, 2.0, 3.0]
        .into_iter()
        .flat_map(|ramp| {
            [0.2, 0.3, 0.45, 0.65].into_iter().flat_map(move |before| {
                [0.15, 0.7, 3.0].map(|decay| Shape {
                    stop: -before * ramp,
                    ramp,
                    decay,
                })
            })
        });
    let best = shapes
        .map(|shape| Fit::linear(signal, shape, runout))
        .min_by(|one, other| one.residual_squares.total_cmp(&other.residual_squares));
    Fit::refined(
        signal,
        best.map_or(
            Shape {
                stop: 0.0,
                ramp: 1.0,
                decay: 1.0,
            },
            |fit| fit.shape,
        ),
        runout,
    )
}

/// The force at the knee, projected onto the steady force, as a fraction of the steady force.
fn knee_fraction(fit: &Fit) -> f64 {
    let dot_product: f64 = fit
        .channels
        .iter()
        .map(|channel| channel.knee * channel.level)
        .sum();
    dot_product
        / norm(fit.channels.iter().map(|channel| channel.level))
            .powi(2)
            .max(f64::MIN_POSITIVE)
}

/// Rejects a fall that a stopped feed cannot produce, and warns of a marginal one. The thresholds
/// are rules of thumb, with no source.
fn check_shape(fit: &Fit, last_time: f64) -> Result<Vec<Warning>, RecordingError> {
    let Shape { ramp, decay, .. } = fit.shape;
    let fraction = knee_fraction(fit);
    if !(0.25..=2.0).contains(&ramp) {
        return no_feed_stop(format!(
            "the force falls over {ramp:.2} revolutions, where a stopped feed takes about one; \
             check the rpm"
        ));
    }
    if fraction < 0.03 || decay < 0.2 {
        return no_feed_stop(
            "the force falls straight to zero with no knee, as when the tool leaves the work",
        );
    }
    if fraction > FALL_THRESHOLD {
        return no_feed_stop("the force decays slowly, with no knee");
    }
    if last_time < fit.shape.knee() + 0.5 {
        return no_feed_stop("the recording ends before the knee can be seen");
    }

    // The slope just after the knee divided by the slope before it. Near 1 there is no knee.
    let slope_ratio = fraction / decay * ramp / (1.0 - fraction);
    let doubtful = ramp < 0.5 || decay < 0.4 || fraction < 0.05 || slope_ratio > 0.6;
    Ok([
        doubtful.then_some(Warning::DoubtfulKnee),
        (ramp > 1.0).then_some(Warning::SpringBack(ramp)),
    ]
    .into_iter()
    .flatten()
    .collect())
}
