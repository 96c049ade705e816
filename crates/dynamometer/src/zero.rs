//! The zero of each channel, from the idle stretches around a cut.

use std::ops::Range;

use nalgebra::{Matrix3, Vector3};
use shearplane_units::{Force, Time};

use crate::blocks::Blocks;
use crate::statistics::{median, median_and_scatter};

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

/// Each channel's zero, and whether it has drift removed. `peak` is the largest force.
pub(crate) fn fit(
    blocks: &Blocks,
    before: Range<usize>,
    after: Range<usize>,
    peak: f64,
) -> (Vec<Zero>, bool) {
    // The far part of the stretch before may hold the last cut's tail, and the near part a first touch.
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
    let shaking = |stretch: &mut dyn Iterator<Item = usize>| {
        median(stretch.map(|block| blocks.spreads[block]))
    };
    // A tool that still rubs shakes more than an idle one.
    let rubs = shaking(&mut after.clone().skip(after.len() / 2))
        > 3.0 * shaking(&mut before.iter().copied()) + 0.002 * peak;
    if before.is_empty() {
        return (with_tail(blocks, &[], after, peak).0, false);
    }
    if !after.is_empty() && !rubs {
        let (zeros, settled) = with_tail(blocks, &before, after, peak);
        if settled {
            return (zeros, true);
        }
    }
    (least_squares(blocks, &before, 0..0, None).0, false)
}

fn without_outliers(blocks: &Blocks, stretch: Range<usize>) -> Vec<usize> {
    let usual = |channel: &usize| {
        (
            *channel,
            median_and_scatter(blocks.means[*channel][stretch.clone()].iter().copied()),
        )
    };
    let usual: Vec<_> = blocks.forces.iter().map(usual).collect();
    let ordinary = |block: &usize| {
        usual.iter().all(|(channel, (centre, scatter))| {
            (blocks.means[*channel][*block] - centre).abs() <= 4.0 * scatter
        })
    };
    let kept: Vec<usize> = stretch.clone().filter(ordinary).collect();
    if kept.is_empty() {
        stretch.collect()
    } else {
        kept
    }
}

/// Fits the zero with a rubbing force that dies away at the start of `after`, and says whether that
/// has died away soon enough for the fit to be trusted.
fn with_tail(
    blocks: &Blocks,
    before: &[usize],
    after: Range<usize>,
    peak: f64,
) -> (Vec<Zero>, bool) {
    const SLOWEST_TAIL: f64 = 0.5;
    let (plain, plain_misfit, _) = least_squares(blocks, before, after.clone(), None);
    if after.len() < 8 {
        return (plain, true);
    }
    let shares = (0..24).map(|step| 0.8f64.powi(step));
    let fits = shares.map(|share| {
        (
            share,
            least_squares(
                blocks,
                before,
                after.clone(),
                Some(share * after.len() as f64),
            ),
        )
    });
    match fits.min_by(|one, other| one.1.1.total_cmp(&other.1.1)) {
        // A tail counts if it explains more than a few blocks' worth of noise.
        Some((share, (zeros, misfit, size)))
            if misfit < plain_misfit * (1.0 - 4.0 / (before.len() + after.len()) as f64) =>
        {
            if share <= SLOWEST_TAIL {
                (zeros, true)
            } else {
                (plain, size < 0.01 * peak)
            }
        }
        _ => (plain, true),
    }
}

/// An offset, a drift if both stretches are there, and a tail of this decay in blocks. Returns the
/// zeros, then the squared misfit and the tail's size over the force channels.
fn least_squares(
    blocks: &Blocks,
    before: &[usize],
    after: Range<usize>,
    decay: Option<f64>,
) -> (Vec<Zero>, f64, f64) {
    let drifts = !before.is_empty() && !after.is_empty();
    let origin = after.start;
    let span = blocks.count() as f64;
    let terms = |block: usize| {
        let since = block as f64 - origin as f64;
        let tail = decay
            .filter(|_| after.contains(&block))
            .map_or(0.0, |decay| (-since / decay).exp());
        (
            block,
            Vector3::new(1.0, if drifts { since / span } else { 0.0 }, tail),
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
    // A term that is left out gets the coefficient zero.
    normal.set_diagonal(
        &normal
            .diagonal()
            .map(|entry| if entry == 0.0 { 1.0 } else { entry }),
    );
    let inverse = normal.try_inverse().unwrap_or_default();
    let mut zeros = Vec::new();
    let mut misfit = 0.0;
    let mut size = 0.0f64;
    for (channel, means) in blocks.means.iter().enumerate() {
        let fitted = inverse
            * rows
                .iter()
                .map(|(block, terms)| terms * means[*block])
                .sum::<Vector3<f64>>();
        zeros.push(Zero {
            time: blocks.time(origin),
            level: fitted.x,
            slope: fitted.y / (span * blocks.duration),
        });
        if blocks.forces.contains(&channel) {
            misfit += rows
                .iter()
                .map(|(block, terms)| (means[*block] - terms.dot(&fitted)).powi(2))
                .sum::<f64>();
            size = size.hypot(fitted.z);
        }
    }
    (zeros, misfit, size)
}
