//! Finds the hits of a hammer, and averages the good ones to a frequency response (the H1
//! estimator). The thresholds are rules of thumb, with no source.
//!
//! No exponential window is applied to the response. It would add damping, and so overestimate the
//! stable depth of cut.

use std::ops::Range;

use rustfft::FftPlannerScalar;
use rustfft::num_complex::Complex64;
use shearplane_units::{Frequency, Time};

use super::{TapError, TapNote};
use crate::statistics::{mean, median, standard_deviation};

/// A pulse exceeds this fraction of the hardest hit.
const MIN_PULSE_FRACTION: f64 = 0.03;
/// A pulse exceeds this many standard deviations of the noise.
const MIN_PULSE_DEVIATIONS: f64 = 10.0;
/// A pulse within this many seconds of the previous one is a bounce of the same hit.
const BOUNCE_TIME: f64 = 0.06;
/// A bounce above this fraction of its hit makes a double hit.
const MAX_BOUNCE_FRACTION: f64 = 0.05;
/// A hit below this fraction of the hardest is a touch of the hammer, and too weak to use.
const MIN_HIT_FRACTION: f64 = 0.1;
/// A hammer's pulse lasts less than this many seconds.
const MAX_PULSE_DURATION: f64 = 0.02;
/// The length of the rectangular force window after the peak, in pulse widths. Later the force
/// holds only noise.
const FORCE_WINDOW: usize = 6;
/// The record lengths to try, in seconds. The first is used in which the response has decayed.
const RECORD_TIMES: [f64; 3] = [1.0, 2.0, 4.0];
const MAX_RECORD_SAMPLES: usize = 1 << 20;
/// A response whose standard deviation ends above this fraction of its initial value has not
/// decayed.
const RINGING_FRACTION: f64 = 0.03;
/// This many equal samples at a signal's extreme show that it was clipped.
const CLIPPED_SAMPLES: usize = 4;
/// The usable band ends where the force's power spectrum has fallen to this fraction of its value
/// at 0 Hz, which is by 20 dB.
const MIN_POWER_FRACTION: f64 = 0.01;
/// The usable band ends by this fraction of the sample rate, above which an analyser's
/// anti-aliasing filter acts.
const USABLE_BAND: f64 = 0.4;

/// Where one hit lies in a recording, in samples.
pub(super) struct LocatedHit {
    /// The samples from just before the pulse to just before the next pulse.
    span: Range<usize>,
    peak: usize,
    /// The width of the pulse at a tenth of its height.
    width: usize,
    /// The force's level at rest.
    baseline: f64,
    is_double: bool,
}

/// One hit in SI units, with the baselines subtracted.
pub(super) struct Hit {
    seconds: f64,
    force: Vec<f64>,
    response: Vec<f64>,
    fault: Option<&'static str>,
}

/// The frequency response averaged over the good hits. A single hit gives no coherence.
pub(super) struct Average {
    pub(super) hertz: Vec<f64>,
    pub(super) values: Vec<Complex64>,
    pub(super) coherence: Option<Vec<f64>>,
    pub(super) notes: Vec<TapNote>,
}

/// The median of at most ten thousand of these values.
fn subsampled_median(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let stride = values.len() / 10_000 + 1;
    median(values.step_by(stride))
}

/// Finds the hits in the hammer's force, which is sampled at `rate` Hz. Pulses may have either
/// sign.
pub(super) fn find(force: &[f64], rate: f64) -> Vec<LocatedHit> {
    let baseline = subsampled_median(force.iter().copied());
    // The factor converts the median absolute deviation to a standard deviation.
    let noise = 1.48 * subsampled_median(force.iter().map(|sample| (sample - baseline).abs()));
    let farthest = force
        .iter()
        .map(|sample| sample - baseline)
        .max_by(|one, other| one.abs().total_cmp(&other.abs()));
    let hardest = farthest.unwrap_or(0.0);
    let height = |index: usize| (force[index] - baseline) * hardest.signum();
    let threshold = (MIN_PULSE_FRACTION * hardest.abs()).max(MIN_PULSE_DEVIATIONS * noise);

    let mut bursts: Vec<Range<usize>> = Vec::new();
    for index in (0..force.len()).filter(|index| height(*index) > threshold) {
        match bursts.last_mut() {
            Some(burst) if (index - burst.end) as f64 <= BOUNCE_TIME * rate => {
                burst.end = index + 1
            }
            _ => bursts.push(index..index + 1),
        }
    }

    let mut found: Vec<LocatedHit> = Vec::new();
    for burst in bursts {
        let by_height = |one: &usize, other: &usize| height(*one).total_cmp(&height(*other));
        let peak = burst.clone().max_by(by_height).unwrap_or(burst.start);
        let is_low = |index: &usize| height(*index) < 0.1 * height(peak);
        let rise = (0..peak).rfind(is_low).unwrap_or(0);
        let width = (peak..force.len()).find(is_low).unwrap_or(force.len()) - rise;
        let start = rise.saturating_sub(2 * width);
        if let Some(last) = found.last_mut() {
            last.span.end = last.span.end.min(start).max(last.span.start);
        }
        // An analyser's anti-aliasing filter rings on both sides of a pulse, which is not a bounce.
        let is_bounce = |index: usize| {
            index.abs_diff(peak) > 2 * width && height(index) > MAX_BOUNCE_FRACTION * height(peak)
        };
        if height(peak) >= MIN_HIT_FRACTION * hardest.abs()
            && (width as f64) < MAX_PULSE_DURATION * rate
        {
            let longest = ((RECORD_TIMES[2] * rate) as usize).min(MAX_RECORD_SAMPLES);
            let span = start..force.len().min(start + longest);
            found.push(LocatedHit {
                span,
                peak,
                width,
                baseline,
                is_double: burst.into_iter().any(is_bounce),
            });
        }
    }
    found.retain(|hit| hit.span.end > hit.peak + FORCE_WINDOW * hit.width);
    found
}

fn is_clipped(samples: &[f64]) -> bool {
    let extreme = samples
        .iter()
        .map(|sample| sample.abs())
        .fold(0.0, f64::max);
    samples
        .iter()
        .filter(|sample| sample.abs() == extreme)
        .count()
        >= CLIPPED_SAMPLES
}

/// Whether the pulse looks clipped. A rounded pulse stays within 2 % of its peak for at most a
/// seventh of its width.
fn has_flat_top(force: &[f64], baseline: f64, width: usize) -> bool {
    let heights = || force.iter().map(|sample| (sample - baseline).abs());
    let peak = heights().fold(0.0, f64::max);
    let on_top = heights().filter(|height| *height > 0.98 * peak).count();
    on_top >= 3 && 4 * on_top > width
}

impl LocatedHit {
    /// The standard deviation of a signal during this hit.
    pub(super) fn standard_deviation_in(&self, samples: &[f64]) -> f64 {
        standard_deviation(&samples[self.span.clone()])
    }

    /// Copies this hit out of the recording. `signals` are the force and the response, each with
    /// its factor to SI units. `start` is the time of their first sample.
    pub(super) fn extract(&self, signals: [(&[f64], f64); 2], start: f64, rate: f64) -> Hit {
        let [(force, newtons), (response, factor)] = signals;
        let force = &force[self.span.start..self.peak + FORCE_WINDOW * self.width];
        let response = &response[self.span.clone()];
        let baseline = mean(&response[response.len() / 2..]);
        Hit {
            seconds: start + self.peak as f64 / rate,
            force: force
                .iter()
                .map(|sample| (sample - self.baseline) * newtons)
                .collect(),
            response: response
                .iter()
                .map(|sample| (sample - baseline) * factor)
                .collect(),
            fault: match () {
                () if self.is_double => Some("a double hit"),
                () if has_flat_top(force, self.baseline, self.width) || is_clipped(response) => {
                    Some("clipped")
                }
                () => None,
            },
        }
    }
}

impl Hit {
    /// Whether a record of this many samples ends while the response still rings above its noise.
    fn rings_at(&self, length: usize) -> bool {
        let record = &self.response[..length.min(self.response.len())];
        let tenth = (record.len() / 10).max(1);
        let [first, middle, last] = [0, record.len() / 2, record.len() - tenth]
            .map(|from| standard_deviation(&record[from..record.len().min(from + tenth)]));
        last > RINGING_FRACTION * first && middle > 1.2 * last
    }
}

/// Rejects the faulty hits, and divides the summed cross spectrum of the others by the summed
/// autospectrum of their force.
pub(super) fn average(hits: Vec<Hit>, rate: f64) -> Result<Average, TapError> {
    let median_length = median(hits.iter().map(|hit| hit.response.len() as f64));
    let mut good = Vec::new();
    let mut rejected = Vec::new();
    for hit in hits {
        let is_short =
            (hit.response.len() as f64) < 0.5 * median_length.min(RECORD_TIMES[0] * rate);
        match hit
            .fault
            .or(is_short.then_some("too close to the next hit or to the end"))
        {
            Some(cause) => rejected.push((Time::from_seconds(hit.seconds), cause)),
            None => good.push(hit),
        }
    }
    let Some(available) = good.iter().map(|hit| hit.response.len()).min() else {
        return Err(TapError::NoGoodHit(super::note::listed_hits(&rejected)));
    };
    let rings_at = |length: usize| good.iter().any(|hit| hit.rings_at(length));
    let mut lengths = RECORD_TIMES
        .iter()
        .map(|seconds| ((seconds * rate) as usize).clamp(1, available));
    let length = lengths
        .find(|length| !rings_at(*length))
        .unwrap_or(available);

    let transform = FftPlannerScalar::new().plan_fft_forward(length);
    let spectrum_of = |samples: &[f64]| {
        let mut buffer: Vec<Complex64> = samples.iter().take(length).map(Complex64::from).collect();
        buffer.resize(length, Complex64::ZERO);
        transform.process(&mut buffer);
        buffer
    };
    // For each spectral line: the force's autospectrum, the response's, and their cross spectrum.
    let mut sums = vec![(0.0, 0.0, Complex64::ZERO); (USABLE_BAND * length as f64) as usize + 1];
    for hit in &good {
        let spectra = spectrum_of(&hit.force)
            .into_iter()
            .zip(spectrum_of(&hit.response));
        for (sum, (force, response)) in sums.iter_mut().zip(spectra) {
            *sum = (
                sum.0 + force.norm_sqr(),
                sum.1 + response.norm_sqr(),
                sum.2 + force.conj() * response,
            );
        }
    }
    let min_power = MIN_POWER_FRACTION * sums[0].0;
    sums.truncate(sums.iter().take_while(|sum| sum.0 > min_power).count());

    let hertz: Vec<f64> = (0..sums.len())
        .map(|line| line as f64 * rate / length as f64)
        .collect();
    let mut notes = vec![TapNote::Hits {
        count: good.len(),
        top: Frequency::from_hertz(hertz.last().copied().unwrap_or(0.0)),
    }];
    notes.extend((!rejected.is_empty()).then_some(TapNote::HitsLeftOut(rejected)));
    notes.extend(
        rings_at(length).then(|| TapNote::StillRinging(Time::from_seconds(length as f64 / rate))),
    );
    let coherence = sums.iter().map(|(force, response, cross)| {
        cross.norm_sqr() / (force * response).max(f64::MIN_POSITIVE)
    });
    Ok(Average {
        hertz,
        values: sums.iter().map(|(force, _, cross)| cross / force).collect(),
        coherence: (good.len() > 1).then(|| coherence.collect()),
        notes,
    })
}
