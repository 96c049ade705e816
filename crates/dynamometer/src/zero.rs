//! The zero of each channel, from the idle stretches around a cut.

use std::ops::Range;

use nalgebra::{Matrix3, Vector3};
use shearplane_units::{Force, Time};

use crate::blocks::Blocks;
use crate::statistics::{median, median_and_robust_deviation};

/// What a channel would read with no force on the tool: an offset and a linear drift.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Zero {
    time: f64,
    level: f64,
    slope: f64,
}

impl Zero {
    /// The zero at this time.
    pub fn at(&self, time: Time) -> Force {
        Force::from_newtons(self.level + self.slope * (time.seconds() - self.time))
    }
}

/// Fits each channel's zero to the idle blocks before and after a cut, and says whether the fit
/// includes drift. `peak` is the recording's peak force.
pub(crate) fn fit(
    blocks: &Blocks,
    before: Range<usize>,
    after: Range<usize>,
    peak: f64,
) -> (Vec<Zero>, bool) {
    // The stretch before the cut is trimmed: its start may hold the previous cut's tail, and its
    // end the tool's first contact.
    let first = if before.start == 0 {
        0
    } else {
        before.start + before.len() / 3
    };
    let before = without_outliers(blocks, first..before.end - before.len() / 10);
    let after = after.start + after.len() / 20
        ..after.end
            - if after.end == blocks.count() {
                0
            } else {
                after.len() / 10
            };
    let median_deviation = |stretch: &mut dyn Iterator<Item = usize>| {
        median(stretch.map(|block| blocks.deviations[block]))
    };
    // A tool that still rubs vibrates more than an idle one.
    let is_rubbing = median_deviation(&mut after.clone().skip(after.len() / 2))
        > 3.0 * median_deviation(&mut before.iter().copied()) + 0.002 * peak;
    if before.is_empty() {
        return (fit_with_tail(blocks, &[], after, peak).0, false);
    }
    if !after.is_empty() && !is_rubbing {
        let (zeros, settled) = fit_with_tail(blocks, &before, after, peak);
        if settled {
            return (zeros, true);
        }
    }
    (least_squares(blocks, &before, 0..0, None).0, false)
}

/// The blocks in which every force channel is within four robust standard deviations of its median,
/// or all blocks if none is.
fn without_outliers(blocks: &Blocks, stretch: Range<usize>) -> Vec<usize> {
    let statistics = |channel: &usize| {
        (
            *channel,
            median_and_robust_deviation(blocks.means[*channel][stretch.clone()].iter().copied()),
        )
    };
    let statistics: Vec<_> = blocks.forces.iter().map(statistics).collect();
    let is_inlier = |block: &usize| {
        statistics.iter().all(|(channel, (centre, deviation))| {
            (blocks.means[*channel][*block] - centre).abs() <= 4.0 * deviation
        })
    };
    let kept: Vec<usize> = stretch.clone().filter(is_inlier).collect();
    if kept.is_empty() {
        stretch.collect()
    } else {
        kept
    }
}

/// Fits the zero together with a rubbing force that decays exponentially from the start of `after`.
/// Also says whether that tail decays soon enough for the fit to be trusted.
fn fit_with_tail(
    blocks: &Blocks,
    before: &[usize],
    after: Range<usize>,
    peak: f64,
) -> (Vec<Zero>, bool) {
    /// The longest time constant that is fitted as a tail, as a fraction of `after`. A rule of
    /// thumb, with no source.
    const MAX_DECAY_FRACTION: f64 = 0.5;
    let (without_tail, squares_without_tail, _) =
        least_squares(blocks, before, after.clone(), None);
    if after.len() < 8 {
        return (without_tail, true);
    }
    // The time constant is the only nonlinear parameter, and is searched on a geometric grid.
    let decay_fractions = (0..24).map(|step| 0.8f64.powi(step));
    let fits = decay_fractions.map(|decay_fraction| {
        (
            decay_fraction,
            least_squares(
                blocks,
                before,
                after.clone(),
                Some(decay_fraction * after.len() as f64),
            ),
        )
    });
    match fits.min_by(|one, other| one.1.1.total_cmp(&other.1.1)) {
        // A tail is accepted if it lowers the residual sum of squares by more than four blocks'
        // worth of noise.
        Some((decay_fraction, (zeros, residual_squares, tail_amplitude)))
            if residual_squares
                < squares_without_tail * (1.0 - 4.0 / (before.len() + after.len()) as f64) =>
        {
            if decay_fraction <= MAX_DECAY_FRACTION {
                (zeros, true)
            } else {
                // So slow a tail cannot be told from drift, and is harmless only if it is small.
                (without_tail, tail_amplitude < 0.01 * peak)
            }
        }
        _ => (without_tail, true),
    }
}

/// Fits an offset, a linear drift if neither stretch is empty, and an exponential tail if its time
/// constant `decay` is given, in blocks. Returns the zeros, then the residual sum of squares and
/// the tail's amplitude over the force channels.
fn least_squares(
    blocks: &Blocks,
    before: &[usize],
    after: Range<usize>,
    decay: Option<f64>,
) -> (Vec<Zero>, f64, f64) {
    let fits_drift = !before.is_empty() && !after.is_empty();
    let origin = after.start;
    let span = blocks.count() as f64;
    let terms = |block: usize| {
        let elapsed = block as f64 - origin as f64;
        let tail = decay
            .filter(|_| after.contains(&block))
            .map_or(0.0, |decay| (-elapsed / decay).exp());
        (
            block,
            Vector3::new(1.0, if fits_drift { elapsed / span } else { 0.0 }, tail),
        )
    };
    let rows: Vec<_> = before
        .iter()
        .copied()
        .chain(after.clone())
        .map(terms)
        .collect();
    let mut normal: Matrix3<f64> = rows
        .iter()
        .map(|(_, terms)| terms * terms.transpose())
        .sum();
    // A unit diagonal entry keeps the normal matrix invertible, and gives an unused term the
    // coefficient zero.
    normal.set_diagonal(
        &normal
            .diagonal()
            .map(|entry| if entry == 0.0 { 1.0 } else { entry }),
    );
    let inverse = normal.try_inverse().unwrap_or_default();
    let mut zeros = Vec::new();
    let mut residual_squares = 0.0;
    let mut tail_amplitude = 0.0f64;
    for (channel, means) in blocks.means.iter().enumerate() {
        let coefficients = inverse
            * rows
                .iter()
                .map(|(block, terms)| terms * means[*block])
                .sum::<Vector3<f64>>();
        zeros.push(Zero {
            time: blocks.time(origin),
            level: coefficients.x,
            slope: coefficients.y / (span * blocks.duration),
        });
        if blocks.forces.contains(&channel) {
            residual_squares += rows
                .iter()
                .map(|(block, terms)| (means[*block] - terms.dot(&coefficients)).powi(2))
                .sum::<f64>();
            tail_amplitude = tail_amplitude.hypot(coefficients.z);
        }
    }
    (zeros, residual_squares, tail_amplitude)
}
