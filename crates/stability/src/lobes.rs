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
