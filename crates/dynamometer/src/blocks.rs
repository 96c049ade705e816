//! A recording boiled down to short blocks, on which cuts and zeros are found.

use std::ops::Range;

use crate::memory::check_room;
use crate::statistics::{mean, norm, standard_deviation};
use crate::{Recording, RecordingError, threads};

/// A block's length in seconds, unless the recording is too short for [`MIN_BLOCKS`] of them.
const DURATION: f64 = 0.01;
const MIN_BLOCKS: usize = 200;
const MIN_SAMPLES: usize = 4;
/// The search for cuts holds two numbers a block for each channel, and at most this many more.
const SCRATCH_NUMBERS: usize = 12;

pub(crate) struct Blocks {
    /// Samples in a block. What is left over at the end belongs to none.
    pub(crate) size: usize,
    /// For each channel, each block's mean.
    pub(crate) means: Vec<Vec<f64>>,
    /// Each block's standard deviation, over the force channels together.
    pub(crate) spreads: Vec<f64>,
    pub(crate) forces: Vec<usize>,
    first_middle: f64,
    pub(crate) duration: f64,
}

impl Blocks {
    /// Fails if the blocks, and the work on them, would not fit in memory.
    pub(crate) fn new(recording: &Recording) -> Result<Self, RecordingError> {
        let samples = recording.sample_count();
        let size = ((DURATION * recording.rate).round() as usize)
            .min(samples / MIN_BLOCKS)
            .max(MIN_SAMPLES)
            .min(samples);
        check_room(samples / size * (2 * recording.channels.len() + SCRATCH_NUMBERS))?;

        let forces = recording.force_channels();
        let means = threads::map(&recording.channels, samples, |channel| {
            channel.samples.chunks_exact(size).map(mean).collect()
        });
        let spread = |block: usize| {
            norm(forces.iter().map(|channel| {
                standard_deviation(&recording.channels[*channel].samples[block * size..][..size])
            }))
        };
        Ok(Self {
            size,
            means,
            spreads: (0..samples / size).map(spread).collect(),
            forces,
            first_middle: recording.start + 0.5 * (size - 1) as f64 / recording.rate,
            duration: size as f64 / recording.rate,
        })
    }

    pub(crate) fn count(&self) -> usize {
        self.spreads.len()
    }

    /// The time of a block's middle.
    pub(crate) fn time(&self, block: usize) -> f64 {
        self.first_middle + block as f64 * self.duration
    }

    /// How many blocks last this long; at least one.
    pub(crate) fn lasting(&self, seconds: f64) -> usize {
        ((seconds / self.duration).round() as usize).clamp(1, self.count())
    }

    /// The mean of each force channel over some blocks.
    pub(crate) fn level(&self, blocks: Range<usize>) -> Vec<f64> {
        self.forces
            .iter()
            .map(|channel| mean(&self.means[*channel][blocks.clone()]))
            .collect()
    }

    /// The standard deviation of the samples in some blocks, over the force channels together.
    pub(crate) fn noise(&self, blocks: Range<usize>) -> f64 {
        let between = norm(
            self.forces
                .iter()
                .map(|channel| standard_deviation(&self.means[*channel][blocks.clone()])),
        );
        between.hypot(
            norm(self.spreads[blocks.clone()].iter().copied())
                / (blocks.len().max(1) as f64).sqrt(),
        )
    }
}
