//! Which stretches of a recording are idle, which are cuts, and where a cut is steady.

use std::ops::Range;

use crate::blocks::Blocks;
use crate::statistics::{median, median_and_scatter, norm};

/// A shorter pause, in seconds, is a gap between teeth and no idle stretch.
const MIN_PAUSE: f64 = 0.15;
/// The tool cuts while the force is above this share of the largest.
const CUTTING: f64 = 0.04;
/// A stretch that never reaches this share of the largest force is a touch, not a cut.
const SMALLEST_CUT: f64 = 0.08;
/// Drift may part the two ends of a recording by this share of the largest force.
const MAX_DRIFT: f64 = 0.25;

/// The blocks of each cut, and the largest force. `None` if nothing is idle.
pub(crate) fn cuts(blocks: &Blocks, revolution: Option<f64>) -> Option<(Vec<Range<usize>>, f64)> {
    let count = blocks.count();
    if count < 20 {
        return None;
    }
    let pause = blocks
        .lasting(MIN_PAUSE)
        .min(count / 10)
        .max(revolution.map_or(0, |period| blocks.lasting(1.2 * period)));
    let window = blocks.lasting(0.05).clamp(2, count / 10);
    let idle = Idle::find(blocks, window)?;
    let activity = idle.activity(blocks);
    let peak = largest(&activity);

    let threshold = (CUTTING * peak).max(idle.noise);
    let mut cuts: Vec<Range<usize>> = Vec::new();
    for block in (0..count).filter(|block| activity[*block] > threshold) {
        match cuts.last_mut() {
            Some(cut) if block - cut.end < pause => cut.end = block + 1,
            _ => cuts.push(block..block + 1),
        }
    }
    cuts.retain(|cut| {
        cut.len() >= 5
            && largest(&activity[cut.clone()]) > (SMALLEST_CUT * peak).max(2.0 * threshold)
    });
    // A gap between teeth at either end is no idle stretch either.
    for cut in &mut cuts {
        let longest_gap = activity[cut.clone()]
            .split(|activity| *activity > threshold)
            .map(<[f64]>::len)
            .max()
            .unwrap_or(0);
        let least = (longest_gap + 2).max(window);
        *cut = if cut.start < least { 0 } else { cut.start }..if count - cut.end < least {
            count
        } else {
            cut.end
        };
    }
    let busy: usize = cuts.iter().map(ExactSizeIterator::len).sum();
    (0 < busy && busy < count).then_some((cuts, peak))
}

/// The largest value that lasts, so that a spike does not count.
fn largest(values: &[f64]) -> f64 {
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
    /// The quietest window that lies nearest zero is idle, if the rest stands out from it.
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
        let peak = largest(&lowest.activity(blocks));
        let apart = |one: &Self, other: &Self| {
            norm(
                one.first
                    .iter()
                    .zip(&other.first)
                    .map(|(one, other)| one - other),
            )
        };

        // Two quiet ends that agree are both idle, even far from zero, and drift runs between them.
        let quiet = head.noise.max(tail.noise) < (3.0 * lowest.noise).max(0.03 * peak);
        let both_ends = quiet
            && apart(&head, &tail) < MAX_DRIFT * peak
            && score(&head) < 3.0 * score(&lowest) + MAX_DRIFT * peak;
        let idle = if both_ends {
            Self {
                noise: head.noise.min(tail.noise),
                first: head.first,
                last: tail.last,
            }
        } else {
            lowest
        };
        let peak = largest(&idle.activity(blocks));
        let offset = norm(idle.first.iter().copied());
        let stands_out =
            peak > 5.0 * idle.noise && peak > if both_ends { 0.2 * offset } else { offset };
        stands_out.then_some(idle)
    }

    /// How far each block is from idle, in level or in shaking.
    fn activity(&self, blocks: &Blocks) -> Vec<f64> {
        let of_block = |block: usize| {
            let share = block as f64 / (blocks.count() - 1) as f64;
            let levels = blocks.forces.iter().zip(self.first.iter().zip(&self.last));
            let offsets = levels.map(|(channel, (first, last))| {
                blocks.means[*channel][block] - first - share * (last - first)
            });
            norm(offsets).hypot((blocks.spreads[block] - 2.0 * self.noise).max(0.0))
        };
        (0..blocks.count()).map(of_block).collect()
    }
}

/// The steady part of a cut, from the size of its zeroed and smoothed force in each block.
pub(crate) fn steady(sizes: &[f64]) -> Range<usize> {
    const NARROWEST_BAND: f64 = 0.02;
    const MARGIN: f64 = 0.04;
    // The level that carries most of the force: an entry's peak and a long, low tail carry little.
    let weight = sizes.iter().map(|size| size * size).sum::<f64>()
        / sizes.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let high = median(sizes.iter().copied().filter(|size| *size >= 0.7 * weight));
    let (level, scatter) = median_and_scatter(
        sizes
            .iter()
            .copied()
            .filter(|size| (size - high).abs() <= 0.3 * high),
    );
    let inside = |size: &f64| (size - level).abs() <= (2.5 * scatter).max(NARROWEST_BAND * level);
    // An entry can pass through the level on its way to a peak, so it must stay there a while.
    let stay = (sizes.len() / 25).max(1);
    let settled = |run: &[f64]| run.iter().all(inside);
    let start = sizes.windows(stay).position(settled).unwrap_or(0);
    let end = sizes
        .windows(stay)
        .rposition(settled)
        .map_or(sizes.len(), |last| last + stay);
    let margin = ((MARGIN * (end - start) as f64).ceil() as usize).min((end - start - 1) / 2);
    start + margin..end - margin
}
