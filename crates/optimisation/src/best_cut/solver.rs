//! Sequential linear programming with move limits, as an argmin solver. All values are natural
//! logarithms.

use std::ops::RangeInclusive;

use argmin::core::{CostFunction, Error, IterState, KV, Problem, Solver, TerminationReason};

use super::linear::{self, Linearisation, OVERLOAD_PENALTY};
use super::merit::Merit;

/// Step of the finite differences, in the logarithm of a variable.
const DIFFERENCE_STEP: f64 = 1e-4;
/// The search has converged when no variable's logarithm moves by as much as this.
const SHORTEST_STEP: f64 = 5e-4;
/// A move shorter than this is rounding error.
const NO_MOVE: f64 = 1e-9;
/// Factor by which a trust radius grows after a step that reaches it.
const TRUST_RADIUS_GROWTH: f64 = 1.3;
/// Error allowed for in a linearisation, as a fraction of the step's length. A box is abandoned if,
/// even with that allowance, it cannot beat the best cut of the other boxes.
const LINEARISATION_ERROR: f64 = 0.3;
/// Largest error allowed for in a linearisation, in logarithms, however long the step.
const MAX_LINEARISATION_ERROR: f64 = 0.35;
/// Floor on a load, as a fraction of its limit, which keeps its logarithm finite.
const MIN_LOAD: f64 = 1e-12;

/// The logarithms of a cut's removal rate and loads.
pub(super) struct LogMerit {
    removal: f64,
    loads: Vec<f64>,
}

impl LogMerit {
    /// The logarithms of `merit`, or `None` if the log removal rate or a load is not finite.
    pub(super) fn of(merit: &Merit) -> Option<Self> {
        let removal = merit.removal_rate.cm3_per_min().ln();
        let is_finite = removal.is_finite() && merit.loads.iter().all(|load| load.is_finite());
        let loads = merit.loads.iter().map(|load| load.max(MIN_LOAD).ln());
        is_finite.then(|| Self {
            removal,
            loads: loads.collect(),
        })
    }

    /// The logarithm of the largest load, or 0 if the cut is feasible.
    fn overload(&self) -> f64 {
        self.loads.iter().copied().fold(0.0, f64::max)
    }

    /// The penalty function that the search minimises: the weighted violations less the log removal
    /// rate.
    pub(super) fn cost(&self) -> f64 {
        let overload: f64 = self.loads.iter().map(|load| load.max(0.0)).sum();
        OVERLOAD_PENALTY * overload - self.removal
    }
}

type State = IterState<Vec<f64>, (), (), (), (), f64>;

fn finished(state: State) -> State {
    argmin::core::State::terminate_with(state, TerminationReason::SolverConverged)
}

pub(super) trait Cuts: CostFunction<Param = Vec<f64>, Output = Option<LogMerit>> {}
impl<T: CostFunction<Param = Vec<f64>, Output = Option<LogMerit>>> Cuts for T {}

pub(super) struct SequentialLinear {
    bounds: Vec<RangeInclusive<f64>>,
    /// The trust radius (move limit) of each variable. It halves when the variable reverses
    /// direction, and grows when a step reaches it.
    trust_radii: Vec<f64>,
    /// Each variable's last non-zero move.
    last_moves: Vec<f64>,
    here: Option<LogMerit>,
    to_beat: Option<LogMerit>,
}

impl SequentialLinear {
    pub(super) fn new(bounds: Vec<RangeInclusive<f64>>, to_beat: Option<LogMerit>) -> Self {
        Self {
            trust_radii: bounds
                .iter()
                .map(|range| range.end() - range.start())
                .collect(),
            last_moves: vec![0.0; bounds.len()],
            here: None,
            to_beat,
            bounds,
        }
    }

    /// Linearises the removal rate and each load around `at`, by one-sided finite differences.
    fn linearise(
        &self,
        cuts: &mut Problem<impl Cuts>,
        at: &[f64],
        here: &LogMerit,
    ) -> Result<(Linearisation, Vec<Linearisation>), Error> {
        let flat = |value: &f64| Linearisation {
            value: *value,
            slopes: vec![0.0; at.len()],
        };
        let mut removal = flat(&here.removal);
        let mut loads: Vec<Linearisation> = here.loads.iter().map(flat).collect();

        for (axis, bounds) in self.bounds.iter().enumerate() {
            let delta = if at[axis] - DIFFERENCE_STEP < *bounds.start() {
                DIFFERENCE_STEP
            } else {
                -DIFFERENCE_STEP
            };
            let mut perturbed = at.to_vec();
            perturbed[axis] += delta;
            let Some(there) = cuts.cost(&perturbed)? else {
                continue;
            };

            removal.slopes[axis] = (there.removal - here.removal) / delta;
            for (linearisation, load) in loads.iter_mut().zip(there.loads) {
                linearisation.slopes[axis] = (load - linearisation.value) / delta;
            }
        }
        Ok((removal, loads))
    }

    /// Whether the best cut that the linearisations predict in the whole box is worse than
    /// `to_beat`.
    fn is_hopeless(&self, removal: &Linearisation, loads: &[Linearisation], at: &[f64]) -> bool {
        let whole_box = self.step_bounds(at, &vec![f64::INFINITY; at.len()]);
        let Some(to_beat) = &self.to_beat else {
            return false;
        };
        let Some(step) = linear::best_step(removal, loads, &whole_box) else {
            return false;
        };

        let predicted = LogMerit {
            removal: removal.after(&step),
            loads: loads.iter().map(|load| load.after(&step)).collect(),
        };
        let length: f64 = step.iter().map(|step| step.abs()).sum();
        let error_allowance = (LINEARISATION_ERROR * length).min(MAX_LINEARISATION_ERROR);

        let removes_less =
            predicted.removal + error_allowance < to_beat.removal && to_beat.overload() == 0.0;
        removes_less || predicted.overload() - error_allowance > to_beat.overload()
    }

    fn adjust_trust_radii(&mut self, step: &[f64]) {
        for ((trust_radius, last), step) in self
            .trust_radii
            .iter_mut()
            .zip(&mut self.last_moves)
            .zip(step)
        {
            if step.abs() < NO_MOVE {
                continue;
            }
            if *last * step < 0.0 {
                *trust_radius = step.abs().max(last.abs()).min(*trust_radius) / 2.0;
            } else if step.abs() > *trust_radius - NO_MOVE {
                *trust_radius *= TRUST_RADIUS_GROWTH;
            }
            *last = *step;
        }
    }

    /// The bounds on a step from `at` that keep it inside the box and the trust radii.
    fn step_bounds(&self, at: &[f64], trust_radii: &[f64]) -> Vec<RangeInclusive<f64>> {
        let room = |((bounds, trust_radius), at): ((&RangeInclusive<f64>, &f64), &f64)| {
            (bounds.start() - at).clamp(-trust_radius, 0.0)
                ..=(bounds.end() - at).clamp(0.0, *trust_radius)
        };
        self.bounds
            .iter()
            .zip(trust_radii)
            .zip(at)
            .map(room)
            .collect()
    }

    /// Shrinks the trust region after a step to a cut that cannot be made. Only the variables whose
    /// move alone leads to such a cut are held back, or all of them if there are none.
    fn shrink_trust_region(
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
            self.trust_radii[axis] = step[axis].abs() / 2.0;
        }
        Ok(())
    }
}

impl<O: Cuts> Solver<O, State> for SequentialLinear {
    fn name(&self) -> &str {
        "Sequential linear programming"
    }

    /// Starts at the centre of the box or, if no cut can be made there, at its lightest corner.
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

        let (removal, loads) = self.linearise(cuts, &at, here)?;
        let step = linear::best_step(&removal, &loads, &self.step_bounds(&at, &self.trust_radii))
            .ok_or_else(|| Error::msg("the linear programme has no solution"))?;
        if self.is_hopeless(&removal, &loads, &at) {
            return Ok((finished(state), None));
        }
        let next: Vec<f64> = at.iter().zip(&step).map(|(at, step)| at + step).collect();

        let Some(there) = cuts.cost(&next)? else {
            self.shrink_trust_region(cuts, &at, &step)?;
            return Ok((state, None));
        };
        self.adjust_trust_radii(&step);

        let mut state = state.param(next).cost(there.cost());
        if step.iter().all(|step| step.abs() < SHORTEST_STEP) {
            state = finished(state);
        }
        self.here = Some(there);
        Ok((state, None))
    }
}
