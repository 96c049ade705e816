//! The cuts of a recording, and their steady forces.

use std::ops::Range;

use shearplane_units::{Force, RotationalSpeed, Time, check};

use crate::blocks::Blocks;
use crate::statistics::{moving_mean, norm};
use crate::{Channel, Recording, RecordingError, Warning, Zero, checks, segmentation, zero};

/// Optional inputs to the search for cuts. By default, none is given.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Search {
    /// The start of the steady part. If this or `to` is given, only one cut is returned.
    pub from: Option<Time>,
    /// The steady part's end.
    pub to: Option<Time>,
    /// The spindle speed. The steady part is then shortened to whole revolutions.
    pub rotation: Option<RotationalSpeed>,
}

/// The statistics of one channel over the steady part, after its zero is subtracted. A channel that
/// is not a force keeps its own unit.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Level {
    /// The mean.
    pub mean: Force,
    /// The standard deviation.
    pub spread: Force,
    /// The lowest sample.
    pub min: Force,
    /// The highest sample.
    pub max: Force,
    /// The zero that was subtracted.
    pub zero: Zero,
}

/// One cut in a recording.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Cut {
    /// The steady part's start.
    pub start: Time,
    /// The steady part's end.
    pub end: Time,
    /// The statistics of each channel, in the order of the recording's channels.
    pub levels: Vec<Level>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
    /// The samples from the tool's entry to the next cut.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) extent: Range<usize>,
    /// The standard deviation of the force divided by its mean.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) vibration: f64,
}

/// Vibration is heavy if the force's standard deviation exceeds this fraction of its mean. A rule
/// of thumb, with no source.
const HEAVY_VIBRATION_RATIO: f64 = 0.25;

impl Cut {
    /// A warning if the force varies widely about its mean. The warning is not among
    /// [`Cut::warnings`], because such variation is normal in milling.
    pub fn heavy_vibration(&self) -> Option<Warning> {
        (self.vibration > HEAVY_VIBRATION_RATIO).then_some(Warning::HeavyVibration(self.vibration))
    }
}

/// A cut before it is measured: its ranges of samples and each channel's zero.
struct LocatedCut {
    steady: Range<usize>,
    extent: Range<usize>,
    zeros: Vec<Zero>,
    warnings: Vec<Warning>,
}

impl Recording {
    /// Finds each cut, zeroes it on the idle stretches beside it, and measures its steady part. A
    /// recording with no idle stretch is treated as one cut, and is not zeroed.
    ///
    /// # Errors
    ///
    /// [`RecordingError::EmptyWindow`] if the given window holds no samples,
    /// [`RecordingError::OutOfRange`] for an impossible spindle speed, and
    /// [`RecordingError::OutOfMemory`].
    pub fn cuts(&self, search: Search) -> Result<Vec<Cut>, RecordingError> {
        let revolution = search.rotation.map(revolution_period).transpose()?;
        let mut found = self.locate_cuts(&Blocks::new(self)?, revolution);
        if search.from.is_some() || search.to.is_some() {
            found = Vec::from_iter(self.in_window(found, search)?);
        }
        Ok(found
            .into_iter()
            .map(|found| self.measure(found, revolution))
            .collect())
    }

    fn locate_cuts(&self, blocks: &Blocks, revolution: Option<f64>) -> Vec<LocatedCut> {
        let everything = 0..self.sample_count();
        let Some((cuts, peak)) = segmentation::cuts(blocks, revolution) else {
            let zeros = vec![Zero::default(); self.channels.len()];
            let (steady, step) = steady_part(blocks, 0..blocks.count(), &zeros, revolution);
            // A nearly steady or very short recording has no entry or exit to omit, so all of it is
            // used.
            let steady = if steady.len() > everything.len() * 8 / 10 || blocks.count() < 20 {
                everything.clone()
            } else {
                steady
            };
            return vec![LocatedCut {
                steady,
                extent: everything,
                zeros,
                warnings: [Warning::NoIdleStretch].into_iter().chain(step).collect(),
            }];
        };

        let locate = |(index, cut): (usize, &Range<usize>)| {
            let before = index.checked_sub(1).map_or(0, |last| cuts[last].end)..cut.start;
            let after = cut.end
                ..cuts
                    .get(index + 1)
                    .map_or(blocks.count(), |next| next.start);
            let (zeros, is_drift_removed) = zero::fit(blocks, before, after.clone(), peak);
            let (steady, step) = steady_part(blocks, cut.clone(), &zeros, revolution);
            let drift = (!is_drift_removed).then_some(Warning::DriftNotRemoved);
            LocatedCut {
                steady,
                extent: cut.start * blocks.size..after.end * blocks.size,
                zeros,
                warnings: drift.into_iter().chain(step).collect(),
            }
        };
        cuts.iter().enumerate().map(locate).collect()
    }

    /// The cut nearest the user's window, with that window as its steady part.
    fn in_window(
        &self,
        found: Vec<LocatedCut>,
        search: Search,
    ) -> Result<Option<LocatedCut>, RecordingError> {
        let start = self.time_of(0);
        let end = self.time_of(self.sample_count() - 1);
        let from = search.from.unwrap_or(start);
        let to = search.to.unwrap_or(end);
        let first = self.sample_at(from);
        let last = self.sample_at(to);
        if first >= last {
            return Err(RecordingError::EmptyWindow {
                from,
                to,
                start,
                end,
            });
        }

        let anchor = match (search.from, search.to) {
            (Some(_), Some(_)) => first.midpoint(last),
            (Some(_), None) => first,
            (None, _) => last,
        };
        let distance = |cut: &LocatedCut| {
            cut.steady.start.saturating_sub(anchor) + anchor.saturating_sub(cut.steady.end)
        };

        Ok(found.into_iter().min_by_key(distance).map(|mut cut| {
            // A bound that the user omits is taken from the steady part that was detected.
            let first = if search.from.is_none() && cut.steady.start < last {
                cut.steady.start
            } else {
                first
            };
            let last = if search.to.is_none() && cut.steady.end > first + 1 {
                cut.steady.end - 1
            } else {
                last
            };
            let overlap = last
                .min(cut.steady.end)
                .saturating_sub(first.max(cut.steady.start));
            let window = self.time_of(first).seconds()..self.time_of(last).seconds();
            cut.warnings.retain(|warning| match warning {
                Warning::Step { seconds, .. } => window.contains(seconds),
                _ => true,
            });
            cut.warnings
                .extend((overlap < (last - first) * 4 / 5).then_some(Warning::WindowNotSteady));
            LocatedCut {
                steady: first..last + 1,
                ..cut
            }
        }))
    }

    /// The standard deviation of the force divided by its mean, each as the root sum of squares
    /// over the force channels.
    fn vibration(&self, levels: &[Level]) -> f64 {
        let forces = self.force_channels();
        let mean = norm(forces.iter().map(|index| levels[*index].mean.newtons()));
        let spread = norm(forces.iter().map(|index| levels[*index].spread.newtons()));

        if mean > 0.0 { spread / mean } else { 0.0 }
    }

    /// Shortens the steady part to whole revolutions, and computes each channel's statistics.
    fn measure(&self, found: LocatedCut, revolution: Option<f64>) -> Cut {
        let LocatedCut {
            mut steady,
            extent,
            zeros,
            mut warnings,
        } = found;

        if let Some(samples) = revolution.map(|period| period * self.rate) {
            match ((steady.len() as f64 + 0.5) / samples).floor() {
                0.0 => warnings.push(Warning::LessThanOneRevolution),
                whole => {
                    steady.end =
                        steady.start + ((whole * samples).round() as usize).clamp(1, steady.len())
                }
            }
        }

        let level = |&(channel, zero): &(&Channel, Zero)| {
            let zero_at = |sample| zero.at(self.time_of(sample)).newtons();
            let first_zero = zero_at(steady.start);
            let drift = (zero_at(steady.end) - first_zero) / steady.len() as f64;
            let values = || {
                let samples = channel.samples[steady.clone()].iter().enumerate();
                samples.map(|(offset, sample)| sample - (first_zero + drift * offset as f64))
            };

            let mut sum = 0.0;
            let mut min = f64::INFINITY;
            let mut max = f64::NEG_INFINITY;
            for value in values() {
                sum += value;
                // The samples are finite, so this avoids the cost of the NaN check in `f64::min`.
                min = if value < min { value } else { min };
                max = if value > max { value } else { max };
            }
            let mean = sum / steady.len() as f64;
            let spread = norm(values().map(|value| value - mean)) / (steady.len() as f64).sqrt();
            let [mean, spread, min, max] = [mean, spread, min, max].map(Force::from_newtons);
            Level {
                mean,
                spread,
                min,
                max,
                zero,
            }
        };

        let zeroed: Vec<_> = self.channels.iter().zip(zeros).collect();
        let levels = crate::threads::map(&zeroed, steady.len(), level);
        warnings.extend(self.clipping(steady.clone()));

        Cut {
            start: self.time_of(steady.start),
            end: self.time_of(steady.end - 1),
            vibration: self.vibration(&levels),
            levels,
            warnings,
            extent,
        }
    }
}

/// The time of one revolution, in seconds.
pub(crate) fn revolution_period(rotation: RotationalSpeed) -> Result<f64, RecordingError> {
    Ok(check("rpm", rotation, 0.1..=1e6)?.period().seconds())
}

/// The samples of a cut's steady part, and a warning if the cut has a step.
fn steady_part(
    blocks: &Blocks,
    cut: Range<usize>,
    zeros: &[Zero],
    revolution: Option<f64>,
) -> (Range<usize>, Option<Warning>) {
    let smoothing = revolution
        .map_or(0, |period| blocks.count_in(period).min(cut.len() / 3))
        .max(cut.len() / 40);
    let zeroed = |channel: &usize| {
        let value = |block| {
            blocks.means[*channel][block]
                - zeros[*channel]
                    .at(Time::from_seconds(blocks.time(block)))
                    .newtons()
        };
        moving_mean(&cut.clone().map(value).collect::<Vec<_>>(), smoothing)
    };

    let channels: Vec<Vec<f64>> = blocks.forces.iter().map(zeroed).collect();
    let magnitudes: Vec<f64> = (0..cut.len())
        .map(|block| norm(channels.iter().map(|values| values[block])))
        .collect();

    let steady = segmentation::steady(&magnitudes);
    let samples = (cut.start + steady.start) * blocks.size..(cut.start + steady.end) * blocks.size;
    (
        samples,
        checks::step(blocks, cut.start, &magnitudes, steady),
    )
}
