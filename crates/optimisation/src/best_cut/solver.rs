//! Sequential linear programming with move limits, as a solver of argmin. All is in logarithms.

use std::ops::RangeInclusive;

use argmin::core::{CostFunction, Error, IterState, KV, Problem, Solver, TerminationReason};

use super::linear::{self, OVERLOAD_COST, Plane};
use super::merit::Merit;

const NUDGE: f64 = 1e-4;
/// The search ends at a step shorter than this.
const SHORTEST_STEP: f64 = 5e-4;
/// A move shorter than this is rounding.
const NO_MOVE: f64 = 1e-9;
const GROWTH: f64 = 1.3;
/// The planes are trusted to within this share of the length of a step. A box is given up if even
/// so it cannot beat the best cut of the others.
const PLANE_ERROR: f64 = 0.3;
const MAX_PLANE_ERROR: f64 = 0.35;
/// A load below this share is far from its limit, and counts as this.
const LEAST_LOAD: f64 = 1e-12;

/// The logarithms of a cut's removal rate and loads.
pub(super) struct Standing {
    removal: f64,
    loads: Vec<f64>,
}

impl Standing {
    pub(super) fn of(merit: &Merit) -> Option<Self> {
        let removal = merit.removal_rate.cm3_per_min().ln();
        let is_finite = removal.is_finite() && merit.loads.iter().all(|load| load.is_finite());
        let loads = merit.loads.iter().map(|load| load.max(LEAST_LOAD).ln());
        is_finite.then(|| Self {
            removal,
            loads: loads.collect(),
        })
    }

    fn overload(&self) -> f64 {
        self.loads.iter().copied().fold(0.0, f64::max)
    }

    pub(super) fn cost(&self) -> f64 {
        let overload: f64 = self.loads.iter().map(|load| load.max(0.0)).sum();
        OVERLOAD_COST * overload - self.removal
    }
}

type State = IterState<Vec<f64>, (), (), (), (), f64>;

fn finished(state: State) -> State {
    argmin::core::State::terminate_with(state, TerminationReason::SolverConverged)
}

pub(super) trait Cuts: CostFunction<Param = Vec<f64>, Output = Option<Standing>> {}
impl<T: CostFunction<Param = Vec<f64>, Output = Option<Standing>>> Cuts for T {}

pub(super) struct SequentialLinear {
    bounds: Vec<RangeInclusive<f64>>,
    /// How far each value may move in one step. It halves when the value turns round, and grows while
    /// the value presses on.
    reaches: Vec<f64>,
    /// Each value's last move, however long ago.
    last_moves: Vec<f64>,
    here: Option<Standing>,
    to_beat: Option<Standing>,
}

impl SequentialLinear {
    pub(super) fn new(bounds: Vec<RangeInclusive<f64>>, to_beat: Option<Standing>) -> Self {
        Self {
            reaches: bounds
                .iter()
                .map(|range| range.end() - range.start())
                .collect(),
            last_moves: vec![0.0; bounds.len()],
            here: None,
            to_beat,
            bounds,
        }
    }

    /// The removal rate's plane, and each load's.
    fn planes(
        &self,
        cuts: &mut Problem<impl Cuts>,
        at: &[f64],
        here: &Standing,
    ) -> Result<(Plane, Vec<Plane>), Error> {
        let flat = |value: &f64| Plane {
            value: *value,
            slopes: vec![0.0; at.len()],
        };
        let mut removal = flat(&here.removal);
        let mut loads: Vec<Plane> = here.loads.iter().map(flat).collect();

        for (axis, bounds) in self.bounds.iter().enumerate() {
            let nudge = if at[axis] - NUDGE < *bounds.start() {
                NUDGE
            } else {
                -NUDGE
            };
            let mut nudged = at.to_vec();
            nudged[axis] += nudge;
            let Some(there) = cuts.cost(&nudged)? else {
                continue;
            };

            removal.slopes[axis] = (there.removal - here.removal) / nudge;
            for (plane, load) in loads.iter_mut().zip(there.loads) {
                plane.slopes[axis] = (load - plane.value) / nudge;
            }
        }
        Ok((removal, loads))
    }

    /// Whether the best that the planes promise in the whole box falls short of the cut to beat.
    fn is_hopeless(&self, removal: &Plane, loads: &[Plane], at: &[f64]) -> bool {
        let whole_box = self.room_around(at, &vec![f64::INFINITY; at.len()]);
        let Some(to_beat) = &self.to_beat else {
            return false;
        };
        let Some(step) = linear::best_step(removal, loads, &whole_box) else {
            return false;
        };

        let promised = Standing {
            removal: removal.after(&step),
            loads: loads.iter().map(|load| load.after(&step)).collect(),
        };
        let length: f64 = step.iter().map(|step| step.abs()).sum();
        let doubt = (PLANE_ERROR * length).min(MAX_PLANE_ERROR);

        let removes_less = promised.removal + doubt < to_beat.removal && to_beat.overload() == 0.0;
        removes_less || promised.overload() - doubt > to_beat.overload()
    }

    fn adjust_reaches(&mut self, step: &[f64]) {
        for ((reach, last), step) in self.reaches.iter_mut().zip(&mut self.last_moves).zip(step) {
            if step.abs() < NO_MOVE {
                continue;
            }
            if *last * step < 0.0 {
                *reach = step.abs().max(last.abs()).min(*reach) / 2.0;
            } else if step.abs() > *reach - NO_MOVE {
                *reach *= GROWTH;
            }
            *last = *step;
        }
    }

    fn room_around(&self, at: &[f64], reaches: &[f64]) -> Vec<RangeInclusive<f64>> {
        let room = |((bounds, reach), at): ((&RangeInclusive<f64>, &f64), &f64)| {
            (bounds.start() - at).clamp(-reach, 0.0)..=(bounds.end() - at).clamp(0.0, *reach)
        };
        self.bounds.iter().zip(reaches).zip(at).map(room).collect()
    }

    /// After a step to a cut that cannot be made, holds back the values that lead there alone, or
    /// else all of them.
    fn hold_back(
        &mut self,
        cuts: &mut Problem<impl Cuts>,
        at: &[f64],
        step: &[f64],
    ) -> Result<(), Error> {
        let mut to_blame = Vec::new();
        for axis in 0..at.len() {
            let mut moved = at.to_vec();
            moved[axis] += step[axis];
            if cuts.cost(&moved)?.is_none() {
                to_blame.push(axis);
            }
        }
        for axis in (0..at.len()).filter(|axis| to_blame.is_empty() || to_blame.contains(axis)) {
            self.reaches[axis] = step[axis].abs() / 2.0;
        }
        Ok(())
    }
}

impl<O: Cuts> Solver<O, State> for SequentialLinear {
    fn name(&self) -> &str {
        "Sequential linear programming"
    }

    /// Starts in the middle, or else with the lightest cut.
    fn init(&mut self, cuts: &mut Problem<O>, state: State) -> Result<(State, Option<KV>), Error> {
        for share in [0.5, 0.0] {
            let between =
                |range: &RangeInclusive<f64>| range.start() + share * (range.end() - range.start());
            let start: Vec<f64> = self.bounds.iter().map(between).collect();
            if let Some(here) = cuts.cost(&start)? {
                let cost = here.cost();
                self.here = Some(here);
                return Ok((state.param(start).cost(cost), None));
            }
        }
        // No cut can be made here, so there is nothing to search.
        Ok((finished(state), None))
    }

    fn next_iter(
        &mut self,
        cuts: &mut Problem<O>,
        state: State,
    ) -> Result<(State, Option<KV>), Error> {
        let not_started = || Error::msg("the search has no cut");
        let at = state.param.clone().ok_or_else(not_started)?;
        let here = self.here.as_ref().ok_or_else(not_started)?;

        let (removal, loads) = self.planes(cuts, &at, here)?;
        let step = linear::best_step(&removal, &loads, &self.room_around(&at, &self.reaches))
            .ok_or_else(|| Error::msg("the linear programme has no solution"))?;
        if self.is_hopeless(&removal, &loads, &at) {
            return Ok((finished(state), None));
        }
        let next: Vec<f64> = at.iter().zip(&step).map(|(at, step)| at + step).collect();

        let Some(there) = cuts.cost(&next)? else {
            self.hold_back(cuts, &at, &step)?;
            return Ok((state, None));
        };
        self.adjust_reaches(&step);

        let mut state = state.param(next).cost(there.cost());
        if step.iter().all(|step| step.abs() < SHORTEST_STEP) {
            state = finished(state);
        }
        self.here = Some(there);
        Ok((state, None))
    }
}
