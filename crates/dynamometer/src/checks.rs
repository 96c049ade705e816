//! Checks of the measurement itself: clipping and a step. The thresholds are chosen.

use std::ops::Range;

use crate::blocks::Blocks;
use crate::statistics::{mean, standard_deviation};
use crate::{Channel, Recording, Warning, segmentation, threads};

/// A clipped channel sits at its extreme in this share of the samples, and in no fewer than these.
const CLIPPED_SHARE: f64 = 0.005;
const MIN_CLIPPED: usize = 8;
/// That is this many times as often as at the next value. A coarsely digitised sine gives 2.4.
const PILE_UP: usize = 4;
/// An extreme under this share of the channel's largest value is its rest, not its range's end.
const NEAR_REST: f64 = 0.25;
/// A real signal turns round this often in its first samples. One that does not is made up, and flat.
const NOISE_SAMPLES: usize = 500;
const MIN_TURNS: usize = 10;

/// A step changes the force by at least this share, and by this many standard deviations.
const LEAST_STEP: f64 = 0.1;
const STEP_OVER_SCATTER: f64 = 4.0;
/// Each side of it lasts at least this share of the cut, and this many blocks.
const SHORTEST_SIDE: f64 = 0.15;
const MIN_SIDE_BLOCKS: usize = 10;
/// A level under this share of the steady one is the tool rubbing, and no step.
const RUBBING: f64 = 0.4;

impl Recording {
    /// The force channels that sit at the end of their range among these samples.
    pub(crate) fn clipping(&self, samples: Range<usize>) -> Vec<Warning> {
        let clipped = |place: &usize| {
            let channel = &self.channels[*place];
            Some(Warning::Clipped {
                channel: channel.name.clone(),
                share: clipped_share(channel, samples.clone())?,
            })
        };
        let warnings = threads::map(&self.force_channels(), samples.len(), clipped);
        warnings.into_iter().flatten().collect()
    }
}

fn clipped_share(channel: &Channel, within: Range<usize>) -> Option<f64> {
    let samples = &channel.samples[within];
    let least = MIN_CLIPPED.max((CLIPPED_SHARE * samples.len() as f64) as usize);
    let [lowest, highest] = [-1.0, 1.0].map(|side| Extreme::of(samples, side));
    let largest = lowest.value.abs().max(highest.value.abs());

    let is_piled_up = |extreme: &&Extreme| {
        extreme.count >= least.max(PILE_UP * extreme.next_count)
            && extreme.value.abs() > NEAR_REST * largest
    };
    let piled = [&lowest, &highest].into_iter().filter(is_piled_up);
    let count = piled.map(|extreme| extreme.count).max()?;

    // A channel that never leaves its rest is flat too, but no higher than its noise.
    let start = &channel.samples[..channel.samples.len().min(NOISE_SAMPLES)];
    (turns(start) >= MIN_TURNS && !is_coarse(samples, start))
        .then(|| count as f64 / samples.len() as f64)
}

/// Whether the samples span only a few steps of the digitiser, as on a quiet channel. The start
/// of the recording shows the size of a step.
fn is_coarse(samples: &[f64], start: &[f64]) -> bool {
    const FEW_STEPS: f64 = 8.0;
    let changes = start.windows(2).map(|pair| (pair[1] - pair[0]).abs());
    let step = changes
        .filter(|change| *change > 0.0)
        .fold(f64::INFINITY, f64::min);

    let rest = mean(start);
    samples
        .iter()
        .all(|sample| (sample - rest).abs() < FEW_STEPS * step)
}

fn turns(samples: &[f64]) -> usize {
    let changes = samples.windows(2).filter(|pair| pair[0] != pair[1]);
    let rises: Vec<bool> = changes.map(|pair| pair[1] > pair[0]).collect();
    rises.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// The farthest value on one side, and how often it and the next farthest occur.
struct Extreme {
    value: f64,
    count: usize,
    next_count: usize,
}

impl Extreme {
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

/// A step within the steady blocks, or between them and another level of the same cut.
/// `sizes` is the size of the force in each block of the cut, which starts at `first_block`.
pub(crate) fn step(
    blocks: &Blocks,
    first_block: usize,
    sizes: &[f64],
    steady: Range<usize>,
) -> Option<Warning> {
    let shortest = MIN_SIDE_BLOCKS.max((SHORTEST_SIDE * sizes.len() as f64) as usize);
    let level_in = |range: Range<usize>| {
        let level =
            (range.len() >= shortest).then(|| segmentation::steady(&sizes[range.clone()]))?;
        Some(range.start + level.start..range.start + level.end)
    };
    let middle = steady.start + likeliest_split(&sizes[steady.clone()]);

    let sides = [
        [level_in(steady.start..middle), level_in(middle..steady.end)],
        [level_in(0..steady.start), Some(steady.clone())],
        [Some(steady.clone()), level_in(steady.end..sizes.len())],
    ];
    sides.into_iter().find_map(|[before, after]| {
        let is_long = |side: &Range<usize>| side.len() >= shortest;
        let before = before.filter(is_long)?;
        let after = after.filter(is_long)?;

        let block = first_block + before.end.midpoint(after.start);
        Some(Warning::Step {
            seconds: blocks.time(block),
            change: change_between(&sizes[before], &sizes[after])?,
        })
    })
}

/// The change as a share of the first level, if the two are distinct levels of cutting.
fn change_between(before: &[f64], after: &[f64]) -> Option<f64> {
    let [from, to] = [before, after].map(mean);
    let scatter = standard_deviation(before).max(standard_deviation(after));

    let least = (LEAST_STEP * from.min(to)).max(STEP_OVER_SCATTER * scatter);
    ((to - from).abs() > least && from.min(to) > RUBBING * from.max(to)).then(|| to / from - 1.0)
}

/// Where the running sum about the mean strays farthest.
fn likeliest_split(values: &[f64]) -> usize {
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
