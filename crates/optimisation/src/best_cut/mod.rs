//! Maximises the removal rate subject to limits on the loads, for any operation.
//!
//! Forces and roughness are nearly power laws in speed, feed and depth. In logarithms the problem
//! is therefore nearly linear, and sequential linear programming solves it in a few steps. There
//! are local optima, though: a built-up edge makes the forces rise and fall with speed and feed,
//! and overlapping teeth do so with the depths. So the ranges are divided into boxes, and a local
//! search runs in each.

mod linear;
mod merit;
mod solver;

use std::cell::RefCell;
use std::ops::RangeInclusive;

use argmin::core::{CostFunction, Executor, State, TerminationReason};
pub use merit::Merit;
use solver::{LogMerit, SequentialLinear};

/// Largest ratio of upper to lower bound in one slice of the first range, usually the speed, unless
/// that takes more than `MAX_FIRST_SLICES`.
const FIRST_SLICE_RATIO: f64 = 1.6;
/// Most slices of the first range, unless stability lobes call for more.
const MAX_FIRST_SLICES: f64 = 6.0;
/// Largest ratio of upper to lower bound in one slice of any other range, unless that takes more
/// than `MAX_SLICES`.
const SLICE_RATIO: f64 = 3.0;
/// Most slices of each range but the first.
const MAX_SLICES: f64 = 3.0;
/// Slices of the first range for each stability lobe in it.
const SLICES_PER_LOBE: usize = 3;
/// Most slices of the first range, however many stability lobes it holds.
const MAX_LOBE_SLICES: usize = 60;
/// The first step towards a stability lobe's peak, in the logarithm of the first variable.
const FIRST_LOBE_STEP: f64 = 0.02;
/// How far the logarithm of each other variable may move at one step towards a lobe's peak.
const LOBE_TRUST_RADIUS: f64 = 0.4;
/// Number of step lengths tried towards a lobe's peak, each half of the one before.
const LOBE_HALVINGS: u32 = 7;
/// Most iterations of one local search.
const MAX_ITERATIONS: u64 = 30;
/// An unconverged local search that stops within this fraction of the best removal rate might have
/// beaten it.
const NEAR_BEST: f64 = 0.05;
/// If every load of the best cut is below this fraction of its limit, the search has stalled.
const STALLED_LOAD: f64 = 0.995;
/// Largest factor by which a variable of a stalled search is raised.
const RAISE_RATIO: f64 = 1.5;
/// Bisection steps with which a variable of a stalled search is raised.
const RAISE_HALVINGS: u32 = 10;

/// The best cut that was found.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct BestCut {
    /// The chosen value from each range, in that range's unit.
    pub values: Vec<f64>,
    /// The cut's removal rate and loads. If they exceed a limit, no feasible cut was found, and
    /// this cut exceeds the limits least.
    pub merit: Merit,
    /// Whether the search converged wherever a better cut could lie. If not, this cut is still the
    /// best that was tried, but a better one may exist.
    pub converged: bool,
}

/// Finds the feasible cut with the highest removal rate in these ranges of positive values. The
/// speed, if it is free, must be the first range.
///
/// `evaluate` returns `None` for a cut that cannot be made. The result is `None` if no cut could be
/// made, or if a range is empty or not positive.
pub fn best_cut(
    ranges: &[RangeInclusive<f64>],
    evaluate: impl Fn(&[f64]) -> Option<Merit>,
) -> Option<BestCut> {
    best_cut_among_lobes(ranges, 0, evaluate)
}

/// Finds the best cut as [`best_cut`] does, where a load rises and falls `lobes` times along the
/// first range, as the chatter load does with the speed. With more than twenty lobes, the optimum
/// may be missed.
pub fn best_cut_among_lobes(
    ranges: &[RangeInclusive<f64>],
    lobes: usize,
    evaluate: impl Fn(&[f64]) -> Option<Merit>,
) -> Option<BestCut> {
    let is_valid = |range: &RangeInclusive<f64>| {
        *range.start() > 0.0 && range.end().is_finite() && !range.is_empty()
    };
    if !ranges.iter().all(is_valid) {
        return None;
    }

    let cuts = Cuts {
        ranges,
        evaluate: &evaluate,
        best: RefCell::new(None),
        unconverged: RefCell::new(Vec::new()),
    };
    for bounds in boxes(ranges, lobes) {
        let to_beat = cuts
            .best
            .borrow()
            .as_ref()
            .and_then(|best| LogMerit::of(&best.merit));
        cuts.search(bounds, to_beat);
    }
    if lobes > 0 {
        cuts.climb_lobe();
    }
    cuts.take_up_slack();
    let best = cuts.best.into_inner()?;
    let cost = LogMerit::of(&best.merit)?.cost();
    let is_far_worse = |unconverged: &f64| *unconverged > cost + NEAR_BEST;
    Some(BestCut {
        converged: cuts.unconverged.into_inner().iter().all(is_far_worse),
        ..best
    })
}

/// Divides the ranges into boxes, whose bounds are logarithms. The heaviest cuts come first.
fn boxes(ranges: &[RangeInclusive<f64>], lobes: usize) -> Vec<Vec<RangeInclusive<f64>>> {
    let mut boxes = vec![Vec::new()];
    for (axis, range) in ranges.iter().enumerate() {
        let (ratio, most) = if axis == 0 {
            (FIRST_SLICE_RATIO, MAX_FIRST_SLICES)
        } else {
            (SLICE_RATIO, MAX_SLICES)
        };
        let width = (range.end() / range.start()).ln();
        let mut count = (width / ratio.ln()).ceil().clamp(1.0, most);
        if axis == 0 {
            count = count.max(lobes.saturating_mul(SLICES_PER_LOBE).min(MAX_LOBE_SLICES) as f64);
        }
        let edge = |index: usize| range.start().ln() + width * index as f64 / count;

        let slices = (0..count as usize)
            .rev()
            .map(|index| edge(index)..=edge(index + 1));
        boxes = (boxes.iter())
            .flat_map(|bounds| {
                slices
                    .clone()
                    .map(move |slice| [&bounds[..], &[slice]].concat())
            })
            .collect();
    }
    boxes
}

/// The caller's problem over the logarithms of its variables, with the best cut evaluated so far.
struct Cuts<'a> {
    ranges: &'a [RangeInclusive<f64>],
    evaluate: &'a dyn Fn(&[f64]) -> Option<Merit>,
    best: RefCell<Option<BestCut>>,
    /// The cost at which each unconverged local search stopped.
    unconverged: RefCell<Vec<f64>>,
}

impl Cuts<'_> {
    /// Runs a local search in one box. It gives up early if it cannot beat `to_beat`.
    fn search(&self, bounds: Vec<RangeInclusive<f64>>, to_beat: Option<LogMerit>) {
        // `cost` records the best cut as it goes, so only the reason for stopping is needed here.
        let result = Executor::new(self, SequentialLinear::new(bounds, to_beat))
            .configure(|state| state.max_iters(MAX_ITERATIONS))
            .timer(false)
            .run();
        let unconverged = match result {
            Ok(result) => {
                let reason = result.state.get_termination_reason();
                (reason != Some(&TerminationReason::SolverConverged))
                    .then_some(result.state.best_cost)
            }
            Err(_) => Some(f64::NEG_INFINITY),
        };
        self.unconverged.borrow_mut().extend(unconverged);
    }

    /// Raises each variable alone, by bisection, if the best cut is short of every limit. A load
    /// with a kink, such as a helical cutter's peak force, can stall the linearised search there.
    fn take_up_slack(&self) {
        for (axis, range) in self.ranges.iter().enumerate().rev() {
            let has_slack =
                |best: &BestCut| best.merit.loads.iter().all(|load| *load < STALLED_LOAD);
            let Some(best) = self.best.borrow().clone().filter(has_slack) else {
                return;
            };
            let mut trial: Vec<f64> = best.values.iter().map(|value| value.ln()).collect();
            let mut kept = trial[axis];
            let mut passed = (RAISE_RATIO * best.values[axis]).min(*range.end()).ln();
            if passed <= kept {
                continue;
            }
            for _ in 0..RAISE_HALVINGS {
                trial[axis] = f64::midpoint(kept, passed);
                let before = self.best.borrow().clone();
                // Evaluating the cut records it as the best if it is better.
                let _ = self.cost(&trial);
                match *self.best.borrow() == before {
                    true => passed = trial[axis],
                    false => kept = trial[axis],
                }
            }
        }
    }

    /// Refines the best cut towards the sharp peak of a stability lobe, where a linearised search
    /// stalls. It steps along the first range alone, in ever shorter steps, and optimises the other
    /// variables again at each.
    fn climb_lobe(&self) {
        for halvings in 0..LOBE_HALVINGS {
            for side in [-1.0, 1.0] {
                let Some(best) = self.best.borrow().as_ref().map(|best| best.values.clone()) else {
                    return;
                };
                let step = side * FIRST_LOBE_STEP / f64::from(1 << halvings);
                let around = |(axis, (value, range)): (usize, (&f64, &RangeInclusive<f64>))| {
                    let within = |shift: f64| {
                        (value.ln() + shift).clamp(range.start().ln(), range.end().ln())
                    };
                    match axis {
                        0 => within(step)..=within(step),
                        _ => within(-LOBE_TRUST_RADIUS)..=within(LOBE_TRUST_RADIUS),
                    }
                };
                self.search(
                    best.iter()
                        .zip(self.ranges)
                        .enumerate()
                        .map(around)
                        .collect(),
                    None,
                );
            }
        }
    }
}

impl CostFunction for &Cuts<'_> {
    type Param = Vec<f64>;
    type Output = Option<LogMerit>;

    fn cost(&self, logarithms: &Vec<f64>) -> Result<Self::Output, argmin::core::Error> {
        let values: Vec<f64> = (logarithms.iter().zip(self.ranges))
            .map(|(logarithm, range)| value_in(range, *logarithm))
            .collect();
        let Some(merit) = (self.evaluate)(&values) else {
            return Ok(None);
        };

        let log_merit = LogMerit::of(&merit);
        let mut best = self.best.borrow_mut();
        if log_merit.is_some() && best.as_ref().is_none_or(|best| merit.beats(&best.merit)) {
            *best = Some(BestCut {
                values,
                merit,
                converged: false,
            });
        }
        Ok(log_merit)
    }
}

/// The value with this logarithm, clamped to `range`. A bound is returned exactly, free of
/// rounding.
fn value_in(range: &RangeInclusive<f64>, logarithm: f64) -> f64 {
    let value = logarithm.exp().clamp(*range.start(), *range.end());
    let ends = [*range.start(), *range.end()];
    let reached = ends
        .into_iter()
        .find(|end| (value / end - 1.0).abs() < 1e-9);
    reached.unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use shearplane_units::RemovalRate;

    use super::*;

    /// Kienzle's force with mc = 0.25, a motor and the ideal roughness.
    fn textbook(values: &[f64], roughness: f64) -> Option<Merit> {
        let [speed, feed, depth] = *values else {
            return None;
        };
        let power = 1700.0 * depth * feed.powf(0.75) * speed / 60.0;
        let loads = vec![power / 8000.0, feed * feed / (31.2 * 0.8) / roughness];
        Some(Merit::new(
            RemovalRate::from_cm3_per_min(speed * feed * depth),
            loads,
        ))
    }

    const RANGES: [RangeInclusive<f64>; 3] = [100.0..=300.0, 0.1..=0.5, 0.5..=5.0];

    #[test]
    fn power_laws_give_their_closed_form() {
        let best = best_cut(&RANGES, |values| textbook(values, 0.0032)).unwrap();
        let feed = (0.0032f64 * 31.2 * 0.8).sqrt();
        let removal_rate = 8000.0 * 60.0 / 1700.0 * feed.powf(0.25);

        assert!(best.merit.keeps_limits());
        assert!((best.values[1] / feed - 1.0).abs() < 1e-3);
        assert!((best.merit.removal_rate.cm3_per_min() / removal_rate - 1.0).abs() < 1e-3);
    }

    #[test]
    fn a_search_that_cannot_settle_says_so() {
        assert!(
            best_cut(&RANGES, |values| textbook(values, 0.0032))
                .unwrap()
                .converged
        );

        // A limit that recedes with every cut that is tried keeps the search moving.
        let tried = std::cell::Cell::new(0.0);
        let receding = |values: &[f64]| {
            tried.set(tried.get() + 1.0);
            let allowed = 1.0 + 0.002 * f64::floor(tried.get() / 2.0);
            let removal_rate = RemovalRate::from_cm3_per_min(values[0]);
            Some(Merit::new(removal_rate, vec![values[0] / allowed]))
        };
        assert!(!best_cut(&[1.0..=1.5], receding).unwrap().converged);
    }

    #[test]
    fn with_no_cut_inside_the_limits_the_nearest_is_given() {
        let best = best_cut(&RANGES, |values| textbook(values, 0.0002)).unwrap();
        assert!(!best.merit.keeps_limits());
        assert_eq!(best.values[1], 0.1);
    }

    #[test]
    fn it_stops_at_the_edge_of_the_cuts_that_can_be_made() {
        let shallow = |values: &[f64]| textbook(values, 1.0).filter(|_| values[2] < 1.0);
        let best = best_cut(&RANGES, shallow).unwrap();
        let most = 300.0 * 0.5 * 1.0;
        assert!(
            best.merit.removal_rate.cm3_per_min() > 0.99 * most,
            "{best:?}"
        );
    }
}
