//! The stability lobes: the limiting depth over a range of spindle speeds, and their peaks.

use std::ops::RangeInclusive;

use shearplane_units::{Length, RotationalSpeed};

use crate::Dynamics;

/// A curve is solved at so many spindle speeds.
const SPEEDS: usize = 240;
/// Around so many of the highest peaks, the step between speeds is halved so many times.
const REFINED_PEAKS: usize = 3;
const PEAK_HALVINGS: usize = 4;
/// A peak is the highest limit within this fraction of its spindle speed.
const PEAK_WIDTH: f64 = 0.04;
/// A safe depth allows for natural frequencies that are off by this fraction, and is this fraction
/// of the limit. Both are rules of thumb.
const FREQUENCY_SHIFT: f64 = 0.02;
const SAFE_SHARE: f64 = 0.9;

/// The limiting depth at one spindle speed.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LobePoint {
    /// The spindle speed.
    pub rotation: RotationalSpeed,
    /// The lowest depth that chatters.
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
            * SAFE_SHARE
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
        let inner = (1..SPEEDS - 1).map(|step| {
            let share = step as f64 / (SPEEDS - 1) as f64;
            let root = slowest.rpm().powf(-0.5) * (1.0 - share) + fastest.rpm().powf(-0.5) * share;
            RotationalSpeed::from_rpm(root.powi(-2))
                .max(slowest)
                .min(fastest)
        });
        let mut curve: Self = inner
            .chain([slowest, fastest])
            .filter_map(&mut limit_at)
            .collect();

        // A lobe falls steeply on one side of its peak, so a best speed must be known closely.
        for _ in 0..PEAK_HALVINGS {
            let beside_peaks: Vec<RotationalSpeed> = curve.beside_peaks().collect();
            curve = curve
                .points
                .into_iter()
                .chain(beside_peaks.into_iter().filter_map(&mut limit_at))
                .collect();
        }
        curve
    }

    /// The speeds halfway between each of the highest peaks and its two neighbours.
    fn beside_peaks(&self) -> impl Iterator<Item = RotationalSpeed> {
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

    /// The point with the deepest limit, and the fastest of equals. It may be an end of the curve.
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

    /// The depth to cut at this speed: the lowest limit within 2 % of it, at the low end of its
    /// prediction interval, less a tenth. A spindle's natural frequencies shift by about that much
    /// as it turns and warms, and a lobe falls steeply beside its peak.
    pub fn safe_depth_at(&self, rotation: RotationalSpeed) -> Option<Length> {
        let [from, to] =
            [1.0 - FREQUENCY_SHIFT, 1.0 + FREQUENCY_SHIFT].map(|factor| rotation * factor);
        let lowest_between = |pair: &[LobePoint]| {
            let (left, right) = (&pair[0], &pair[1]);
            let at = |rotation: RotationalSpeed| {
                let share =
                    ((rotation - left.rotation) / (right.rotation - left.rotation)).clamp(0.0, 1.0);
                left.safe_depth() * (1.0 - share) + right.safe_depth() * share
            };
            (left.rotation <= to && right.rotation >= from).then(|| at(from).min(at(to)))
        };
        self.points
            .windows(2)
            .filter_map(lowest_between)
            .reduce(Length::min)
    }

    /// The depth to cut at any speed of the curve, with the margins of [`Self::safe_depth_at`].
    pub fn safe_depth(&self) -> Option<Length> {
        self.points
            .iter()
            .map(LobePoint::safe_depth)
            .reduce(Length::min)
    }

    /// An unstable island leaves small tops beside a lobe's peak, and those are no peaks.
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

/// How many of its narrowest lobes would fill a range of spindle speeds, on a logarithmic scale.
///
/// There is a lobe for each further wave of the highest mode that fits between two teeth.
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
