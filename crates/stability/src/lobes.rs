//! The stability lobes: the limiting depth over a range of spindle speeds, and their peaks.

use std::ops::RangeInclusive;

use shearplane_units::{Length, RotationalSpeed};

use crate::Dynamics;

/// Number of spindle speeds at which a curve is solved, before its peaks are refined.
const SAMPLED_SPEEDS: usize = 240;
/// Number of the highest peaks that are refined.
const REFINED_PEAKS: usize = 3;
/// Number of times that the speed step beside each of those peaks is halved.
const PEAK_HALVINGS: usize = 4;
/// A peak is the highest limit within this fraction of its spindle speed.
const PEAK_WIDTH: f64 = 0.04;
/// The relative shift of the natural frequencies that a safe depth allows for. A rule of thumb.
const FREQUENCY_SHIFT: f64 = 0.02;
/// The safe depth as a fraction of the limiting depth. A rule of thumb.
const SAFE_FRACTION: f64 = 0.9;

/// The limiting depth at one spindle speed.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LobePoint {
    /// The spindle speed.
    pub rotation: RotationalSpeed,
    /// The limiting depth: the smallest axial depth that chatters.
    pub depth: Length,
    /// The 90 % prediction interval of that depth, if the cutting coefficients are predicted.
    pub interval: Option<RangeInclusive<Length>>,
}

impl LobePoint {
    /// The limit at this spindle speed, with its prediction interval if it has one.
    pub fn new(
        rotation: RotationalSpeed,
        depth: Length,
        interval: Option<RangeInclusive<Length>>,
    ) -> Self {
        Self {
            rotation,
            depth,
            interval,
        }
    }

    fn safe_depth(&self) -> Length {
        self.interval
            .as_ref()
            .map_or(self.depth, |interval| *interval.start())
            * SAFE_FRACTION
    }
}

/// The limiting depth by rising spindle speed.
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct LobeCurve {
    points: Vec<LobePoint>,
}

impl FromIterator<LobePoint> for LobeCurve {
    fn from_iter<I: IntoIterator<Item = LobePoint>>(points: I) -> Self {
        let mut points = Vec::from_iter(points);
        points.sort_by(|one, other| one.rotation.rpm().total_cmp(&other.rotation.rpm()));
        points.dedup_by_key(|point| point.rotation);
        Self { points }
    }
}

impl LobeCurve {
    /// Solves `limit_at` over a range of spindle speeds. The speeds lie closer at the slow end,
    /// where the lobes are narrower. A speed with no limit is left out.
    pub fn sample(
        range: RangeInclusive<RotationalSpeed>,
        mut limit_at: impl FnMut(RotationalSpeed) -> Option<LobePoint>,
    ) -> Self {
        let (slowest, fastest) = range.into_inner();
        let inner = (1..SAMPLED_SPEEDS - 1).map(|step| {
            let fraction = step as f64 / (SAMPLED_SPEEDS - 1) as f64;
            let root =
                slowest.rpm().powf(-0.5) * (1.0 - fraction) + fastest.rpm().powf(-0.5) * fraction;
            RotationalSpeed::from_rpm(root.powi(-2))
                .max(slowest)
                .min(fastest)
        });
        let mut curve: Self = inner
            .chain([slowest, fastest])
            .filter_map(&mut limit_at)
            .collect();

        // A lobe falls steeply on one side of its peak, so the peak's speed needs a finer step.
        for _ in 0..PEAK_HALVINGS {
            let speeds_beside_peaks: Vec<RotationalSpeed> = curve.speeds_beside_peaks().collect();
            curve = curve
                .points
                .into_iter()
                .chain(speeds_beside_peaks.into_iter().filter_map(&mut limit_at))
                .collect();
        }
        curve
    }

    /// The speeds halfway between each of the highest peaks and its two neighbours.
    fn speeds_beside_peaks(&self) -> impl Iterator<Item = RotationalSpeed> {
        let peaks: Vec<RotationalSpeed> = self
            .best_speeds()
            .iter()
            .take(REFINED_PEAKS)
            .map(|peak| peak.rotation)
            .collect();
        self.points
            .windows(2)
            .filter(move |pair| pair.iter().any(|point| peaks.contains(&point.rotation)))
            .map(|pair| (pair[0].rotation + pair[1].rotation) * 0.5)
    }

    /// The points, by rising spindle speed.
    pub fn points(&self) -> &[LobePoint] {
        &self.points
    }

    /// The point with the deepest limit; on a tie, the fastest. It may be an end of the curve.
    pub fn deepest(&self) -> Option<&LobePoint> {
        self.points
            .iter()
            .max_by(|one, other| one.depth.mm().total_cmp(&other.depth.mm()))
    }

    /// The best spindle speeds: the peaks of the lobes inside the curve, the deepest first.
    pub fn best_speeds(&self) -> Vec<&LobePoint> {
        let mut peaks: Vec<&LobePoint> = self
            .points
            .windows(3)
            .filter(|three| three[1].depth > three[0].depth && three[1].depth >= three[2].depth)
            .map(|three| &three[1])
            .filter(|top| self.is_highest_nearby(top))
            .collect();
        peaks.sort_by(|one, other| other.depth.mm().total_cmp(&one.depth.mm()));
        peaks
    }

    /// The recommended depth at this speed: the lowest limit within 2 % of the speed, taken at the
    /// low end of its prediction interval and reduced by 10 %. A spindle's natural frequencies
    /// shift by about 2 % as it turns and warms, and a lobe falls steeply beside its peak.
    pub fn safe_depth_at(&self, rotation: RotationalSpeed) -> Option<Length> {
        let [from, to] =
            [1.0 - FREQUENCY_SHIFT, 1.0 + FREQUENCY_SHIFT].map(|factor| rotation * factor);
        let lowest_between = |pair: &[LobePoint]| {
            let (left, right) = (&pair[0], &pair[1]);
            let at = |rotation: RotationalSpeed| {
                let fraction =
                    ((rotation - left.rotation) / (right.rotation - left.rotation)).clamp(0.0, 1.0);
                left.safe_depth() * (1.0 - fraction) + right.safe_depth() * fraction
            };
            (left.rotation <= to && right.rotation >= from).then(|| at(from).min(at(to)))
        };
        self.points
            .windows(2)
            .filter_map(lowest_between)
            .reduce(Length::min)
    }

    /// The recommended depth for any speed of the curve, with the margins of
    /// [`Self::safe_depth_at`].
    pub fn safe_depth(&self) -> Option<Length> {
        self.points
            .iter()
            .map(LobePoint::safe_depth)
            .reduce(Length::min)
    }

    /// Whether `top` is the deepest point within [`PEAK_WIDTH`] of its speed. This rejects the
    /// small local maxima that an unstable island leaves beside a lobe's peak.
    fn is_highest_nearby(&self, top: &LobePoint) -> bool {
        self.points
            .iter()
            .filter(|other| (other.rotation / top.rotation - 1.0).abs() < PEAK_WIDTH)
            .all(|other| {
                other.depth < top.depth
                    || (other.depth == top.depth && other.rotation >= top.rotation)
            })
    }
}

/// The number of lobes that would fill a range of spindle speeds if all were as narrow as the
/// narrowest, on a logarithmic scale.
///
/// Each further vibration cycle of the highest mode within a tooth period adds one lobe.
pub fn lobe_count(
    dynamics: &Dynamics,
    teeth: usize,
    range: RangeInclusive<RotationalSpeed>,
) -> usize {
    let hertz = dynamics.highest_frequency().hertz();
    let [most, fewest] = [range.start(), range.end()]
        .map(|rotation| hertz * rotation.period().seconds() / teeth as f64);
    ((most * (most / fewest).ln()).ceil() as usize).saturating_add(1)
}
