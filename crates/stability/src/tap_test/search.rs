//! Adds modes one at a time, for as long as another explains more than noise would.

use nalgebra::Complex;

use super::bins::Bins;
use super::noise::Band;
use super::refine::{FURTHEST_ABOVE, Model, Peak};

const MAX_MODES: usize = 20;
/// A new mode must lower χ² by this much. Pure noise seldom offers more than 20 in a thousand bins.
const LEAST_GAIN: f64 = 24.0;
/// The search ends after this many starting points in a row have failed.
const MAX_FAILURES: usize = 3;
/// Each bin is tried as the place of a new mode, with each of these damping ratios.
const TRIAL_DAMPING: [f64; 5] = [0.002, 0.006, 0.016, 0.04, 0.1];
/// A trial mode is compared with the residual over this many half widths on each side.
const TRIAL_REACH: f64 = 5.0;

pub(super) fn modes(bins: &mut Bins, band: &Band) -> Model {
    let mut model = Model::default();
    let mut chi_square = bins.chi_square(&model);
    while model.peaks.len() < MAX_MODES {
        let starts = starting_peaks(bins, band, &model);
        let better = starts.into_iter().find_map(|peak| {
            let mut next = model.clone();
            next.peaks.push(peak);
            let new = next.refine(bins, band, 8, 0.01);
            (chi_square - new > least_gain(new, bins)).then_some((next, new))
        });
        match better {
            Some(found) => (model, chi_square) = found,
            None => break,
        }
    }

    bins.remove_bias(&model, band);
    model.refine(bins, band, 20, 1e-3);
    remove_idle_modes(&mut model, bins, band);
    model
}

/// Where the residual is larger than the weights expect, a gain must be larger in proportion. The
/// residual of modes that are still to be found would make that too strict, hence the upper limit.
fn least_gain(chi_square: f64, bins: &Bins) -> f64 {
    let reduced = chi_square / (2 * bins.0.len()) as f64;
    (LEAST_GAIN * reduced.max(1.0)).min(LEAST_GAIN + 0.05 * chi_square)
}

/// A mode that was added early may have lost its work to later ones.
fn remove_idle_modes(model: &mut Model, bins: &Bins, band: &Band) {
    let mut chi_square = bins.chi_square(model);
    for index in (0..model.peaks.len()).rev() {
        let mut without = model.clone();
        without.peaks.remove(index);
        let allowed = chi_square + 0.5 * least_gain(chi_square, bins);
        // One step shows whether the others can make up for it.
        if without.refine(bins, band, 1, 0.0) < allowed {
            chi_square = without.refine(bins, band, 10, 1e-3);
            *model = without;
        }
    }
}

/// The peaks that best match the residual, the best first, and no two at one place.
fn starting_peaks(bins: &Bins, band: &Band, model: &Model) -> Vec<Peak> {
    let residuals = bins.residuals(model);
    let in_band = (bins.0.iter()).flat_map(|bin| TRIAL_DAMPING.map(|damping| (bin.hertz, damping)));
    let above = [1.1, FURTHEST_ABOVE].map(|factor| (factor * band.top(), 0.1));
    let mut trials: Vec<(Peak, f64)> = (in_band.chain(above))
        .filter_map(|(hertz, damping)| {
            let shape = Peak {
                hertz,
                damping,
                height: band.peak,
            };
            matched(shape.within(band), bins, &residuals)
        })
        .collect();
    trials.sort_by(|one, other| other.1.total_cmp(&one.1));

    let mut starts: Vec<Peak> = Vec::new();
    for (peak, _) in trials {
        let is_apart = |other: &Peak| {
            (peak.hertz - other.hertz).abs() > peak.hertz * (peak.damping + other.damping)
        };
        if starts.len() < MAX_FAILURES && starts.iter().all(is_apart) {
            starts.push(peak);
        }
    }
    starts
}

/// The peak of this shape whose height best matches the residual, and what it would gain in χ².
/// `None` if that height is negative, which no mode of a direct receptance has.
fn matched(shape: Peak, bins: &Bins, residuals: &[Complex<f64>]) -> Option<(Peak, f64)> {
    let reach = TRIAL_REACH * shape.damping * shape.hertz;
    let index_at = |hertz: f64| bins.0.partition_point(|bin| bin.hertz < hertz);
    let near = index_at(shape.hertz - reach).saturating_sub(1)
        ..(index_at(shape.hertz + reach) + 1).min(residuals.len());

    let (mut overlap, mut square) = (0.0, 0.0);
    for (bin, residual) in bins.0[near.clone()].iter().zip(&residuals[near]) {
        let value = shape.at(bin.hertz);
        overlap += (value.conj() * residual).re * bin.weight.powi(2);
        square += value.norm_sqr() * bin.weight.powi(2);
    }
    let height = shape.height * overlap / square;
    (height > 0.0).then_some((Peak { height, ..shape }, overlap * overlap / square))
}
