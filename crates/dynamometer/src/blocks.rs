//! The means and standard deviations of a recording over short blocks of samples. Cuts are found
//! and zeros are fitted on these blocks.

use std::ops::Range;

use crate::memory::check_memory;
use crate::statistics::{mean, norm, standard_deviation};
use crate::{Recording, RecordingError, threads};

/// The duration of a block in seconds, unless the recording is too short for [`MIN_BLOCKS`] blocks
/// of that duration. A rule of thumb, with no source.
const DURATION: f64 = 0.01;
/// The blocks of a short recording are shortened to give this many. A rule of thumb, with no
/// source.
const MIN_BLOCKS: usize = 200;
/// The fewest samples in a block, unless the whole recording has fewer.
const MIN_SAMPLES: usize = 4;
/// The search for cuts stores two numbers per block and channel, and at most this many more per
/// block.
const SCRATCH_NUMBERS: usize = 12;

/// The statistics of a recording's consecutive blocks of equal length.
pub(crate) struct Blocks {
    /// The number of samples in a block. Samples left over at the recording's end are in no block.
    pub(crate) size: usize,
    /// For each channel, each block's mean.
    pub(crate) means: Vec<Vec<f64>>,
    /// Each block's standard deviation, as the root sum of squares over the force channels.
    pub(crate) deviations: Vec<f64>,
    /// The indices of the force channels.
    pub(crate) forces: Vec<usize>,
    /// The time at the centre of the first block, in seconds.
    first_centre_time: f64,
    /// The duration of one block, in seconds.
    pub(crate) duration: f64,
}

impl Blocks {
    /// Divides a recording into blocks. Fails if the blocks, and the analysis of them, would not
    /// fit in memory.
    pub(crate) fn new(recording: &Recording) -> Result<Self, RecordingError> {
        let samples = recording.sample_count();
        let size = ((DURATION * recording.rate).round() as usize)
            .min(samples / MIN_BLOCKS)
            .max(MIN_SAMPLES)
            .min(samples);
        check_memory(samples / size * (2 * recording.channels.len() + SCRATCH_NUMBERS))?;

        let forces = recording.force_channels();
        let means = threads::map(&recording.channels, samples, |channel| {
            channel.samples.chunks_exact(size).map(mean).collect()
        });
        let deviation = |block: usize| {
            norm(forces.iter().map(|channel| {
                standard_deviation(&recording.channels[*channel].samples[block * size..][..size])
            }))
        };
        Ok(Self {
            size,
            means,
            deviations: (0..samples / size).map(deviation).collect(),
            forces,
            first_centre_time: recording.start + 0.5 * (size - 1) as f64 / recording.rate,
            duration: size as f64 / recording.rate,
        })
    }

    pub(crate) fn count(&self) -> usize {
        self.deviations.len()
    }

    /// The time at a block's centre, in seconds.
    pub(crate) fn time(&self, block: usize) -> f64 {
        self.first_centre_time + block as f64 * self.duration
    }

    /// The number of blocks in this duration: at least one, and at most all of them.
    pub(crate) fn count_in(&self, seconds: f64) -> usize {
        ((seconds / self.duration).round() as usize).clamp(1, self.count())
    }

    /// The mean of each force channel over some blocks.
    pub(crate) fn level(&self, blocks: Range<usize>) -> Vec<f64> {
        self.forces
            .iter()
            .map(|channel| mean(&self.means[*channel][blocks.clone()]))
            .collect()
    }

    /// The standard deviation of the samples in these blocks, as the root sum of squares over the
    /// force channels.
    pub(crate) fn noise(&self, blocks: Range<usize>) -> f64 {
        // The total variance is the variance between the blocks plus the mean variance within them.
        let between_blocks = norm(
            self.forces
                .iter()
                .map(|channel| standard_deviation(&self.means[*channel][blocks.clone()])),
        );
        between_blocks.hypot(
            norm(self.deviations[blocks.clone()].iter().copied())
                / (blocks.len().max(1) as f64).sqrt(),
        )
    }
}
