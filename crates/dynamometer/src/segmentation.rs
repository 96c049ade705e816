//! Divides a recording into idle stretches and cuts, and finds the steady part of a cut. The
//! thresholds are rules of thumb, with no source.

use std::ops::Range;

use crate::blocks::Blocks;
use crate::statistics::{median, median_and_robust_deviation, norm};

/// The shortest idle stretch, in seconds. A shorter pause is a gap between a cutter's teeth.
const MIN_PAUSE: f64 = 0.15;
/// The tool is cutting while the force is above this fraction of the peak force.
const CUTTING_FRACTION: f64 = 0.04;
/// A stretch that never exceeds this fraction of the peak force is a touch, not a cut.
const MIN_CUT_FRACTION: f64 = 0.08;
/// The largest drift between the two ends of a recording, as a fraction of the peak force.
const MAX_DRIFT_FRACTION: f64 = 0.25;

/// The blocks of each cut, and the peak force. `None` if the recording has no idle stretch.
pub(crate) fn cuts(blocks: &Blocks, revolution: Option<f64>) -> Option<(Vec<Range<usize>>, f64)> {
    let count = blocks.count();
    if count < 20 {
        return None;
    }
    let pause = blocks
        .count_in(MIN_PAUSE)
        .min(count / 10)
        .max(revolution.map_or(0, |period| blocks.count_in(1.2 * period)));
    let window = blocks.count_in(0.05).clamp(2, count / 10);
    let idle = Idle::find(blocks, window)?;
    let activity = idle.activity(blocks);
    let peak = despiked_peak(&activity);

    let threshold = (CUTTING_FRACTION * peak).max(idle.noise);
    let mut cuts: Vec<Range<usize>> = Vec::new();
    for block in (0..count).filter(|block| activity[*block] > threshold) {
        match cuts.last_mut() {
            Some(cut) if block - cut.end < pause => cut.end = block + 1,
            _ => cuts.push(block..block + 1),
        }
    }
    cuts.retain(|cut| {
        cut.len() >= 5
            && despiked_peak(&activity[cut.clone()])
                > (MIN_CUT_FRACTION * peak).max(2.0 * threshold)
    });
    // A pause at either end of the recording is not idle if it could be a gap between teeth.
    for cut in &mut cuts {
        let longest_gap = activity[cut.clone()]
            .split(|activity| *activity > threshold)
            .map(<[f64]>::len)
            .max()
            .unwrap_or(0);
        let min_idle_blocks = (longest_gap + 2).max(window);
        *cut = if cut.start < min_idle_blocks {
            0
        } else {
            cut.start
        }..if count - cut.end < min_idle_blocks {
            count
        } else {
            cut.end
        };
    }
    let cutting_blocks: usize = cuts.iter().map(ExactSizeIterator::len).sum();
    (0 < cutting_blocks && cutting_blocks < count).then_some((cuts, peak))
}

/// The maximum after a three-point median filter, so that a single spike does not count.
fn despiked_peak(values: &[f64]) -> f64 {
    values
        .windows(3)
        .map(|three| {
            three[0]
                .min(three[1])
                .max(three[2].min(three[0].max(three[1])))
        })
        .fold(0.0, f64::max)
}

/// The force channels' idle levels at the first and the last block, and their noise.
struct Idle {
    first: Vec<f64>,
    last: Vec<f64>,
    noise: f64,
}

impl Idle {
    /// Takes the quietest window nearest zero as idle. `None` if the rest of the recording does not
    /// stand out from that level.
    fn find(blocks: &Blocks, window: usize) -> Option<Self> {
        let count = blocks.count();
        let at = |start: usize| {
            let level = blocks.level(start..start + window);
            Self {
                first: level.clone(),
                last: level,
                noise: blocks.noise(start..start + window),
            }
        };
        let score = |idle: &Self| norm(idle.first.iter().copied()) + 3.0 * idle.noise;
        let lowest = (0..=count - window)
            .step_by(window)
            .map(at)
            .min_by(|one, other| score(one).total_cmp(&score(other)))?;
        let head = at(0);
        let tail = at(count - window);
        let peak = despiked_peak(&lowest.activity(blocks));
        let distance = |one: &Self, other: &Self| {
            norm(
                one.first
                    .iter()
                    .zip(&other.first)
                    .map(|(one, other)| one - other),
            )
        };

        // If both ends are quiet and agree, both are idle, even far from zero, and the drift is
        // linear between them.
        let quiet = head.noise.max(tail.noise) < (3.0 * lowest.noise).max(0.03 * peak);
        let both_ends = quiet
            && distance(&head, &tail) < MAX_DRIFT_FRACTION * peak
            && score(&head) < 3.0 * score(&lowest) + MAX_DRIFT_FRACTION * peak;
        let idle = if both_ends {
            Self {
                noise: head.noise.min(tail.noise),
                first: head.first,
                last: tail.last,
            }
        } else {
            lowest
        };
        let peak = despiked_peak(&idle.activity(blocks));
        let offset = norm(idle.first.iter().copied());
        let stands_out =
            peak > 5.0 * idle.noise && peak > if both_ends { 0.2 * offset } else { offset };
        stands_out.then_some(idle)
    }

    /// How far each block is from idle: the root sum of squares of its offset from the idle level
    /// and its vibration in excess of the noise.
    fn activity(&self, blocks: &Blocks) -> Vec<f64> {
        let of_block = |block: usize| {
            let fraction = block as f64 / (blocks.count() - 1) as f64;
            let levels = blocks.forces.iter().zip(self.first.iter().zip(&self.last));
            let offsets = levels.map(|(channel, (first, last))| {
                blocks.means[*channel][block] - first - fraction * (last - first)
            });
            norm(offsets).hypot((blocks.deviations[block] - 2.0 * self.noise).max(0.0))
        };
        (0..blocks.count()).map(of_block).collect()
    }
}

/// The blocks of a cut's steady part, from the magnitude of the zeroed and smoothed force in each
/// block.
pub(crate) fn steady(magnitudes: &[f64]) -> Range<usize> {
    /// The least half-width of the steady band, as a fraction of the steady level.
    const MIN_BAND_FRACTION: f64 = 0.02;
    /// The fraction of the steady part that is trimmed from each end.
    const MARGIN_FRACTION: f64 = 0.04;
    // A force-weighted mean finds the main level: a short entry peak and a long, low tail both have
    // little weight.
    let weighted_mean = magnitudes.iter().map(|size| size * size).sum::<f64>()
        / magnitudes.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let high = median(
        magnitudes
            .iter()
            .copied()
            .filter(|size| *size >= 0.7 * weighted_mean),
    );
    let (level, deviation) = median_and_robust_deviation(
        magnitudes
            .iter()
            .copied()
            .filter(|size| (size - high).abs() <= 0.3 * high),
    );
    let inside =
        |size: &f64| (size - level).abs() <= (2.5 * deviation).max(MIN_BAND_FRACTION * level);
    // At entry the force can cross the band on its way to a peak, so it must dwell in the band.
    let dwell = (magnitudes.len() / 25).max(1);
    let settled = |run: &[f64]| run.iter().all(inside);
    let start = magnitudes.windows(dwell).position(settled).unwrap_or(0);
    let end = magnitudes
        .windows(dwell)
        .rposition(settled)
        .map_or(magnitudes.len(), |last| last + dwell);
    let margin =
        ((MARGIN_FRACTION * (end - start) as f64).ceil() as usize).min((end - start - 1) / 2);
    start + margin..end - margin
}
