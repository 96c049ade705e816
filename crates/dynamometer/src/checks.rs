//! Checks a measurement for clipping and for a step in the force. The thresholds are rules of
//! thumb, with no source.

use std::ops::Range;

use crate::blocks::Blocks;
use crate::statistics::{mean, standard_deviation};
use crate::{Channel, Recording, Warning, segmentation, threads};

/// A clipped channel is at its extreme value in at least this fraction of the samples.
const MIN_CLIPPED_FRACTION: f64 = 0.005;
/// A clipped channel is at its extreme value in at least this many samples.
const MIN_CLIPPED_SAMPLES: usize = 8;
/// A clipped channel's extreme value occurs at least this many times as often as the next value. A
/// coarsely quantised sine gives 2.4.
const MIN_PILE_UP_RATIO: usize = 4;
/// An extreme below this fraction of the channel's largest magnitude is the channel's idle level,
/// not the limit of its measuring range.
const IDLE_LEVEL_FRACTION: f64 = 0.25;
/// The number of samples at the start of a channel in which its noise is examined.
const NOISE_SAMPLES: usize = 500;
/// A measured signal has at least this many turning points in its first [`NOISE_SAMPLES`] samples.
/// A signal with fewer is synthetic, and may be flat without being clipped.
const MIN_TURNING_POINTS: usize = 10;

/// A step changes the force by more than this fraction of the lower level.
const MIN_STEP_FRACTION: f64 = 0.1;
/// A step changes the force by more than this many standard deviations.
const MIN_STEP_DEVIATIONS: f64 = 4.0;
/// The level on each side of a step lasts at least this fraction of the cut.
const MIN_SIDE_FRACTION: f64 = 0.15;
/// The level on each side of a step lasts at least this many blocks.
const MIN_SIDE_BLOCKS: usize = 10;
/// A level below this fraction of the other level is the tool rubbing, so the change between them
/// is not a step.
const RUBBING_FRACTION: f64 = 0.4;

impl Recording {
    /// A warning for each force channel that is clipped within these samples.
    pub(crate) fn clipping(&self, samples: Range<usize>) -> Vec<Warning> {
        let clipped = |index: &usize| {
            let channel = &self.channels[*index];
            Some(Warning::Clipped {
                channel: channel.name.clone(),
                share: clipped_fraction(channel, samples.clone())?,
            })
        };
        let warnings = threads::map(&self.force_channels(), samples.len(), clipped);
        warnings.into_iter().flatten().collect()
    }
}

/// The fraction of these samples at the limit of the measuring range, if the channel is clipped.
fn clipped_fraction(channel: &Channel, within: Range<usize>) -> Option<f64> {
    let samples = &channel.samples[within];
    let min_count = MIN_CLIPPED_SAMPLES.max((MIN_CLIPPED_FRACTION * samples.len() as f64) as usize);
    let [lowest, highest] = [-1.0, 1.0].map(|side| Extreme::of(samples, side));
    let largest = lowest.value.abs().max(highest.value.abs());

    let is_piled_up = |extreme: &&Extreme| {
        extreme.count >= min_count.max(MIN_PILE_UP_RATIO * extreme.next_count)
            && extreme.value.abs() > IDLE_LEVEL_FRACTION * largest
    };
    let piled = [&lowest, &highest].into_iter().filter(is_piled_up);
    let count = piled.map(|extreme| extreme.count).max()?;

    // A channel that stays at its idle level also repeats its extremes, but only within its noise.
    let start = &channel.samples[..channel.samples.len().min(NOISE_SAMPLES)];
    (turning_points(start) >= MIN_TURNING_POINTS && !is_coarsely_quantised(samples, start))
        .then(|| count as f64 / samples.len() as f64)
}

/// Whether the samples span only a few quantisation steps, as on a quiet channel. The size of a
/// step is estimated from `start`, the first samples of the recording.
fn is_coarsely_quantised(samples: &[f64], start: &[f64]) -> bool {
    const FEW_STEPS: f64 = 8.0;
    let changes = start.windows(2).map(|pair| (pair[1] - pair[0]).abs());
    let step = changes
        .filter(|change| *change > 0.0)
        .fold(f64::INFINITY, f64::min);

    let idle_level = mean(start);
    samples
        .iter()
        .all(|sample| (sample - idle_level).abs() < FEW_STEPS * step)
}

/// The number of local maxima and minima. Repeated samples count as one.
fn turning_points(samples: &[f64]) -> usize {
    let changes = samples.windows(2).filter(|pair| pair[0] != pair[1]);
    let rises: Vec<bool> = changes.map(|pair| pair[1] > pair[0]).collect();
    rises.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// The lowest or the highest value of a signal, and how often it and the next distinct value occur.
struct Extreme {
    value: f64,
    count: usize,
    next_count: usize,
}

impl Extreme {
    /// Finds the maximum if `side` is 1, and the minimum if it is -1.
    fn of(samples: &[f64], side: f64) -> Self {
        let mut first = (f64::NEG_INFINITY, 0);
        let mut second = first;
        for value in samples.iter().map(|sample| side * sample) {
            if value < second.0 {
                continue;
            }
            if value > first.0 {
                second = std::mem::replace(&mut first, (value, 1));
            } else if value == first.0 {
                first.1 += 1;
            } else if value == second.0 {
                second.1 += 1;
            } else {
                second = (value, 1);
            }
        }
        Self {
            value: side * first.0,
            count: first.1,
            next_count: second.1,
        }
    }
}

/// Looks for a step within the steady blocks, or between them and another level of the same cut.
/// `magnitudes` is the resultant force in each block of the cut, which starts at `first_block`.
pub(crate) fn step(
    blocks: &Blocks,
    first_block: usize,
    magnitudes: &[f64],
    steady: Range<usize>,
) -> Option<Warning> {
    let shortest = MIN_SIDE_BLOCKS.max((MIN_SIDE_FRACTION * magnitudes.len() as f64) as usize);
    let level_in = |range: Range<usize>| {
        let level =
            (range.len() >= shortest).then(|| segmentation::steady(&magnitudes[range.clone()]))?;
        Some(range.start + level.start..range.start + level.end)
    };
    let middle = steady.start + change_point(&magnitudes[steady.clone()]);

    let sides = [
        [level_in(steady.start..middle), level_in(middle..steady.end)],
        [level_in(0..steady.start), Some(steady.clone())],
        [Some(steady.clone()), level_in(steady.end..magnitudes.len())],
    ];
    sides.into_iter().find_map(|[before, after]| {
        let is_long = |side: &Range<usize>| side.len() >= shortest;
        let before = before.filter(is_long)?;
        let after = after.filter(is_long)?;

        let block = first_block + before.end.midpoint(after.start);
        Some(Warning::Step {
            seconds: blocks.time(block),
            change: relative_step(&magnitudes[before], &magnitudes[after])?,
        })
    })
}

/// The change as a fraction of the first level, if the two are distinct levels of cutting.
fn relative_step(before: &[f64], after: &[f64]) -> Option<f64> {
    let [from, to] = [before, after].map(mean);
    let deviation = standard_deviation(before).max(standard_deviation(after));

    let min_step = (MIN_STEP_FRACTION * from.min(to)).max(MIN_STEP_DEVIATIONS * deviation);
    ((to - from).abs() > min_step && from.min(to) > RUBBING_FRACTION * from.max(to))
        .then(|| to / from - 1.0)
}

/// The likeliest change point: the index at which the cumulative sum (CUSUM) of the deviations from
/// the mean is farthest from zero.
fn change_point(values: &[f64]) -> usize {
    let mean = mean(values);
    let sums = values.iter().scan(0.0, |sum, value| {
        *sum += value - mean;
        Some(f64::abs(*sum))
    });
    let farthest = sums
        .enumerate()
        .max_by(|one, other| one.1.total_cmp(&other.1));
    farthest.map_or(0, |(index, _)| index)
}
