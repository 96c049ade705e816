//! Flank forces from a stopped feed (Shaturov and Sukhotsky 2020).
//!
//! With the feed off, the uncut thickness falls to zero over one revolution. The chip ends a little
//! earlier, and the force has a knee there. What is left at the knee acts on the flank.

mod fit;

use fit::{Fit, Runout, Shape, Signal};
use shearplane_units::{Angle, Force, Length, RotationalSpeed, Time, check};

use crate::cut::revolution_of;
use crate::statistics::{mean, moving_mean, norm, standard_deviation};
use crate::{Cut, Recording, RecordingError, Warning};

const BINS_PER_REVOLUTION: f64 = 80.0;
const MIN_SAMPLES_PER_REVOLUTION: f64 = 10.0;
/// The fall is looked for where the force last has this share of its steady size.
const FALLEN: f64 = 0.8;
/// The revolutions fitted before the stop.
const LEAD: f64 = 3.0;
/// The revolutions fitted after the knee; the others show how much that choice matters.
const TAILS: [f64; 3] = [2.0, 1.25, 3.0];

/// One channel's force at the knee.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct KneeForce {
    /// The flank force.
    pub force: Force,
    /// Its standard uncertainty: from the noise, the knee's time and the choice of window.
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
    /// When the chip ended.
    pub knee: Time,
    /// The time of one revolution.
    pub revolution: Time,
    /// The time constant with which the rubbing force dies away.
    pub decay: Time,
    /// One for each channel.
    pub flank: Vec<KneeForce>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl FeedStop {
    /// τ n, the revolutions from the stop to the knee.
    pub fn ramp_revolutions(&self) -> f64 {
        (self.knee - self.stop) / self.revolution
    }

    /// a₁ = S sin κ (1 − τ n), the thickness at which the chip ends. There is none if the knee comes
    /// more than a revolution after the stop.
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
        let left = 1.0 - self.ramp_revolutions();
        Ok((left >= 0.0).then_some(thickness * left))
    }

    /// The fitted force of each channel at this time, without the runout.
    pub fn fitted(&self, time: Time) -> impl Iterator<Item = Force> {
        let shape = Shape {
            stop: self.stop.seconds(),
            ramp: (self.knee - self.stop).seconds(),
            decay: self.decay.seconds(),
        };
        let (level, knee, tilt) = shape.shares(time.seconds());
        self.flank
            .iter()
            .map(move |channel| channel.level * level + channel.force * knee + channel.tilt * tilt)
    }
}

fn none<T>(reason: impl Into<String>) -> Result<T, RecordingError> {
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
        let revolution = revolution_of(rotation)?;
        let samples = revolution * self.rate;
        if samples < MIN_SAMPLES_PER_REVOLUTION {
            return none(format!(
                "one revolution has only {samples:.1} samples, and the fit needs \
                 {MIN_SAMPLES_PER_REVOLUTION}"
            ));
        }

        let end = cut.reach.end.min(self.sample_count());
        let size = ((samples / BINS_PER_REVOLUTION).round() as usize).max(1);
        let fall = self.fall(cut, size, (0.25 * samples / size as f64) as usize, end)?;

        let around = (8.0 * samples) as usize;
        let starts = (fall.saturating_sub(around).max(self.sample_at(cut.start))
            ..end.min(fall.saturating_add(around)).saturating_sub(size))
            .step_by(size);
        let times: Vec<f64> = starts
            .clone()
            .map(|start| (start as f64 + 0.5 * (size - 1) as f64 - fall as f64) / samples)
            .collect();
        let values: Vec<Vec<f64>> = starts
            .map(|start| self.zeroed(cut, start, size).collect())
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
            return none("the fit needs a revolution of signal on each side of the fall");
        }

        let rough = rough_fit(signal.between(-LEAD, 4.5));
        let window = |tail: f64| signal.between(rough.shape.stop - LEAD, rough.shape.knee() + tail);
        let runouts = [
            Runout::InProportion(knee_share(&rough)),
            Runout::WithChip,
            Runout::UntilKnee,
            Runout::Throughout,
        ];
        let fits = runouts.map(|runout| Fit::refined(window(TAILS[0]), rough.shape, runout));
        // Another kind of runout must explain clearly more than the physical one.
        let handicap = |fit: &Fit| fit.misfit * if fit.runout == runouts[0] { 0.95 } else { 1.0 };
        let best = fits
            .iter()
            .min_by(|one, other| handicap(one).total_cmp(&handicap(other)))
            .unwrap_or(&rough);
        let warnings = judge(best, times.last().copied().unwrap_or(0.0))?;

        let others = TAILS.map(|tail| {
            Fit::refined(window(tail), best.shape, best.runout).with_own_tails(window(tail))
        });
        let best = best.with_own_tails(window(TAILS[0]));

        let ramp_bins = (best.shape.ramp * samples / size as f64).max(1.0);
        let fall_size = norm(
            best.channels
                .iter()
                .map(|channel| channel.level - channel.knee),
        );
        // The end of a fitted line is twice as uncertain as its middle.
        let knee_time_error = 2.0 * norm(best.channels.iter().map(|channel| channel.noise))
            / ramp_bins.sqrt()
            * best.shape.ramp
            / fall_size;

        let flank = best.channels.iter().enumerate().map(|(index, channel)| {
            let by_window = standard_deviation(
                &others
                    .each_ref()
                    .map(|fit| fit.channels.get(index).map_or(0.0, |other| other.knee)),
            );
            let uncertainty = norm([
                channel.knee_error,
                by_window,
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

    /// Each channel's mean over some samples, less its zero.
    fn zeroed(&self, cut: &Cut, start: usize, size: usize) -> impl Iterator<Item = f64> {
        let time = self.time_of(start + size / 2);
        self.channels
            .iter()
            .zip(&cut.levels)
            .map(move |(channel, level)| {
                mean(&channel.samples[start..start + size]) - level.zero.at(time).newtons()
            })
    }

    /// The last sample at which the force still has most of its steady size.
    fn fall(
        &self,
        cut: &Cut,
        size: usize,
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
        let share = |start: usize| {
            self.zeroed(cut, start, size)
                .zip(&steady)
                .map(|(value, steady)| value * steady)
                .sum::<f64>()
                / squared
        };
        let shares: Vec<f64> = (first..end.saturating_sub(size))
            .step_by(size)
            .map(share)
            .collect();

        match moving_mean(&shares, smoothing)
            .iter()
            .rposition(|share| *share >= FALLEN)
        {
            Some(bin) if bin + 1 < shares.len() => Ok(first + bin * size),
            _ => none("the force never falls from its steady level"),
        }
    }
}

/// The best of a coarse grid of shapes, refined.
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
        .min_by(|one, other| one.misfit.total_cmp(&other.misfit));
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

/// The force at the knee over the steady force.
fn knee_share(fit: &Fit) -> f64 {
    let along: f64 = fit
        .channels
        .iter()
        .map(|channel| channel.knee * channel.level)
        .sum();
    along
        / norm(fit.channels.iter().map(|channel| channel.level))
            .powi(2)
            .max(f64::MIN_POSITIVE)
}

/// Refuses a fall that a stopped feed cannot make, and warns of one that it makes only barely.
fn judge(fit: &Fit, last_time: f64) -> Result<Vec<Warning>, RecordingError> {
    let Shape { ramp, decay, .. } = fit.shape;
    let share = knee_share(fit);
    if !(0.25..=2.0).contains(&ramp) {
        return none(format!(
            "the force falls over {ramp:.2} revolutions, where a stopped feed takes about one; \
             check the rpm"
        ));
    }
    if share < 0.03 || decay < 0.2 {
        return none(
            "the force falls straight to zero with no knee, as when the tool leaves the work",
        );
    }
    if share > FALLEN {
        return none("the force sinks slowly, with no knee");
    }
    if last_time < fit.shape.knee() + 0.5 {
        return none("the recording ends before the knee can be seen");
    }

    let slope_after_over_before = share / decay * ramp / (1.0 - share);
    let doubtful = ramp < 0.5 || decay < 0.4 || share < 0.05 || slope_after_over_before > 0.6;
    Ok([
        doubtful.then_some(Warning::DoubtfulKnee),
        (ramp > 1.0).then_some(Warning::SpringBack(ramp)),
    ]
    .into_iter()
    .flatten()
    .collect())
}
