//! Adds modes to the model one at a time, for as long as another lowers χ² by more than noise
//! would.

use nalgebra::Complex;

use super::bins::Bins;
use super::noise::Band;
use super::refine::{MAX_ABOVE_BAND, Model, Peak};

const MAX_MODES: usize = 20;
/// A further mode must lower χ² by this much. A mode fitted to pure noise in a thousand bins seldom
/// lowers it by more than 20.
const MIN_IMPROVEMENT: f64 = 24.0;
/// The search ends after this many starting points in a row have failed.
const MAX_FAILURES: usize = 3;
/// Each bin's frequency is tried as that of a further mode, with each of these damping ratios.
const TRIAL_DAMPING: [f64; 5] = [0.002, 0.006, 0.016, 0.04, 0.1];
/// A trial mode is compared with the residual over this many half widths on each side.
const TRIAL_HALF_WIDTHS: f64 = 5.0;

pub(super) fn modes(bins: &mut Bins, band: &Band) -> Model {
    let mut model = Model::default();
    let mut chi_square = bins.chi_square(&model);
    while model.peaks.len() < MAX_MODES {
        let starts = starting_peaks(bins, band, &model);
        let better = starts.into_iter().find_map(|peak| {
            let mut next = model.clone();
            next.peaks.push(peak);
            let next_chi_square = next.refine(bins, band, 8, 0.01);
            (chi_square - next_chi_square > min_improvement(next_chi_square, bins))
                .then_some((next, next_chi_square))
        });
        match better {
            Some(found) => (model, chi_square) = found,
            None => break,
        }
    }

    bins.remove_bias(&model, band);
    model.refine(bins, band, 20, 1e-3);
    remove_redundant_modes(&mut model, bins, band);
    model
}

/// The fall in χ² that justifies a further mode. It grows with the reduced χ² where that exceeds 1.
/// It is capped, since the residual of modes still to be found would make it too strict.
fn min_improvement(chi_square: f64, bins: &Bins) -> f64 {
    let reduced = chi_square / (2 * bins.0.len()) as f64;
    (MIN_IMPROVEMENT * reduced.max(1.0)).min(MIN_IMPROVEMENT + 0.05 * chi_square)
}

/// Removes the modes that later ones have made redundant.
fn remove_redundant_modes(model: &mut Model, bins: &Bins, band: &Band) {
    let mut chi_square = bins.chi_square(model);
    for index in (0..model.peaks.len()).rev() {
        let mut without = model.clone();
        without.peaks.remove(index);
        let allowed = chi_square + 0.5 * min_improvement(chi_square, bins);
        // One step shows whether the other modes can compensate for this one.
        if without.refine(bins, band, 1, 0.0) < allowed {
            chi_square = without.refine(bins, band, 10, 1e-3);
            *model = without;
        }
    }
}

/// The trial peaks that best match the residual, the best first, with no two overlapping.
fn starting_peaks(bins: &Bins, band: &Band, model: &Model) -> Vec<Peak> {
    let residuals = bins.residuals(model);
    let in_band = (bins.0.iter()).flat_map(|bin| TRIAL_DAMPING.map(|damping| (bin.hertz, damping)));
    let above = [1.1, MAX_ABOVE_BAND].map(|factor| (factor * band.top(), 0.1));
    let mut trials: Vec<(Peak, f64)> = (in_band.chain(above))
        .filter_map(|(hertz, damping)| {
            let shape = Peak {
                hertz,
                damping,
                height: band.peak,
            };
            fit_height(shape.within(band), bins, &residuals)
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

/// Fits the height of `shape` to the residual by linear least squares, and returns that peak with
/// the fall in χ². Returns `None` unless the height is positive, as that of every mode of a direct
/// receptance is.
fn fit_height(shape: Peak, bins: &Bins, residuals: &[Complex<f64>]) -> Option<(Peak, f64)> {
    let half_window = TRIAL_HALF_WIDTHS * shape.damping * shape.hertz;
    let index_at = |hertz: f64| bins.0.partition_point(|bin| bin.hertz < hertz);
    let near = index_at(shape.hertz - half_window).saturating_sub(1)
        ..(index_at(shape.hertz + half_window) + 1).min(residuals.len());

    let (mut projection, mut norm_squared) = (0.0, 0.0);
    for (bin, residual) in bins.0[near.clone()].iter().zip(&residuals[near]) {
        let value = shape.at(bin.hertz);
        projection += (value.conj() * residual).re * bin.weight.powi(2);
        norm_squared += value.norm_sqr() * bin.weight.powi(2);
    }
    let height = shape.height * projection / norm_squared;
    (height > 0.0).then_some((
        Peak { height, ..shape },
        projection * projection / norm_squared,
    ))
}
