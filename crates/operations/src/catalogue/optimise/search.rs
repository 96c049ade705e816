//! Chooses the free parameters of a case, and solves it there.

use shearplane_forces::machine::Machine;
use shearplane_optimisation::{BestCut, Merit, best_cut_among_lobes};
use shearplane_tables::Cell;
use shearplane_units::significant;

use super::ranges::{self, Ranges};
use crate::case::{Case, Input};
use crate::catalogue::machine::{Duty, MAX_ROUGHNESS, machine, set_loads};
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

/// A limit binds from this load up.
const BINDING: f64 = 0.995;

pub(super) static BINDING_LIMITS: Outcome = Outcome::text("binding_limits", "Choice")
    .means("The limits and the ends of ranges that stop a higher removal rate");

pub(super) static CHOICE: &[&Outcome] = &[
    &BINDING_LIMITS,
    &ranges::SPEED_LOW,
    &ranges::SPEED_HIGH,
    &ranges::FEED_LOW,
    &ranges::FEED_HIGH,
    &ranges::DEPTH_LOW,
    &ranges::DEPTH_HIGH,
    &ranges::RANGE_SOURCE,
];

/// What is particular to one operation.
pub(super) struct Search {
    pub(super) feed: &'static Parameter,
    pub(super) depth: Option<&'static Parameter>,
    pub(super) ranges: fn(&mut Case<'_>) -> Result<Ranges, Diagnostic>,
    /// Solves the operation.
    pub(super) duty: fn(&mut Case<'_>) -> Result<Duty, Diagnostic>,
}

/// The limits of one case.
pub(super) struct Limits {
    machine: Machine,
    wants_finish: bool,
}

impl Limits {
    /// Each limit's name, and the share of it that a cut takes.
    pub(super) fn loads(&self, duty: &Duty) -> impl Iterator<Item = (&'static str, f64)> {
        // The odds of a built-up edge pass 1 where it becomes the regime, and unlike its share they
        // never level off.
        let odds = |share: f64| share / (1.0 - share).max(f64::EPSILON);
        let built_up_edge = (duty.assessment.filter(|_| self.wants_finish))
            .map(|trust| ("built-up edge", odds(trust.built_up_edge)));

        let loads = self.machine.loads(&duty.demand);
        loads
            .map(|load| (load.limit.name(), load.share))
            .chain(built_up_edge)
            .chain(duty.multiplier.map(|multiplier| ("chatter", multiplier)))
    }
}

/// A case's ranges and limits, and the best cut within them or the nearest.
pub(super) struct Choice {
    pub(super) ranges: Ranges,
    pub(super) limits: Limits,
    best: BestCut,
}

pub(super) fn set(case: &mut Case<'_>, parameter: &Parameter, value: f64) {
    case.replace(parameter, Input::Flag(Value::Number(value)));
}

impl Search {
    /// Leaves the case with its chosen values as inputs.
    pub(super) fn choose(&self, case: &mut Case<'_>) -> Result<Choice, Diagnostic> {
        let limits = Limits {
            machine: machine(case)?,
            wants_finish: case.has(&MAX_ROUGHNESS),
        };
        let ranges = (self.ranges)(case)?;

        let set_all = |case: &mut Case<'_>, values: &[f64]| {
            (ranges.free.iter().zip(values))
                .for_each(|(free, value)| set(case, free.parameter, *value));
        };
        let duty_at = |values: &[f64]| {
            let mut trial = case.clone();
            set_all(&mut trial, values);
            (self.duty)(&mut trial)
        };
        let merit_at = |values: &[f64]| {
            let duty = duty_at(values).ok()?;
            let loads = limits.loads(&duty).map(|(_, share)| share);
            Some(Merit::new(duty.removal_rate, loads.collect()))
        };

        let bounds: Vec<_> = ranges.free.iter().map(|free| free.range.clone()).collect();
        let Some(best) = best_cut_among_lobes(&bounds, ranges.lobes, merit_at) else {
            let lightest: Vec<f64> = bounds.iter().map(|range| *range.start()).collect();
            duty_at(&lightest)?;
            return Err(Diagnostic::error(
                "no-cut",
                "no cut within the ranges has a result",
            ));
        };

        set_all(case, &best.values);
        Ok(Choice {
            ranges,
            limits,
            best,
        })
    }

    pub(super) fn solve(&self, case: &mut Case<'_>) -> Result<(), Diagnostic> {
        let choice = self.choose(case)?;
        let duty = (self.duty)(case)?;
        if !choice.best.merit.keeps_limits() {
            return Err(choice.refusal(&duty));
        }

        if choice.ranges.free.is_empty() {
            let message = "every value is given, so nothing was chosen; leave out the speed or the feed, or give a range as LOW..HIGH";
            case.warn(Diagnostic::warning("nothing-free", message));
        }
        set_loads(case, &duty)?;
        choice.ranges.show(case, self.feed, self.depth);
        case.set_cell(
            &BINDING_LIMITS,
            Cell::Text(choice.binding(&duty).join("; ").into()),
        );
        Ok(())
    }
}

impl Choice {
    fn binding(&self, duty: &Duty) -> Vec<String> {
        let loads = self
            .limits
            .loads(duty)
            .filter(|(_, share)| *share >= BINDING);
        loads
            .map(|(name, _)| name.to_owned())
            .chain(self.ends())
            .collect()
    }

    /// The ends of ranges that the cut has reached.
    fn ends(&self) -> Vec<String> {
        let values = self.ranges.free.iter().zip(&self.best.values);
        values
            .filter_map(|(free, value)| free.end_at(*value))
            .collect()
    }

    fn refusal(&self, duty: &Duty) -> Diagnostic {
        let miss = |(name, share): (&str, f64)| match name {
            "built-up edge" => "has a built-up edge, which spoils the finish".to_owned(),
            "chatter" => "chatters".to_owned(),
            _ => format!(
                "takes {} % of max-{name}",
                significant((100.0 * share).ceil(), 4)
            ),
        };
        // The search leaves a limit that it could keep a little beyond its edge.
        let worst = self
            .limits
            .loads(duty)
            .map(|(_, share)| share)
            .fold(1.0, f64::max);
        let missed = self
            .limits
            .loads(duty)
            .filter(|(_, share)| *share > 1.0 && *share >= worst.min(1.0 / BINDING));
        let misses: Vec<String> = missed.map(miss).collect();

        let values: Vec<String> = (self.ranges.free.iter().zip(&self.best.values))
            .map(|(free, value)| {
                format!(
                    "{} {}",
                    free.parameter.flag,
                    free.parameter.dimension().show(*value, 3)
                )
            })
            .collect();
        let nearest = match &values[..] {
            [] => "this one".to_owned(),
            _ => format!("the nearest in the ranges, at {},", values.join(", ")),
        };

        let held = match &self.ends()[..] {
            [] => String::new(),
            ends => format!(" (reached: {})", ends.join(", ")),
        };
        let message = format!(
            "no cut keeps the limits: {nearest} {}. Loads are at the high end of the prediction. Ease \
             that limit, or give a wider range as LOW..HIGH{held}",
            misses.join(" and ")
        );
        Diagnostic::error("no-cut-keeps-the-limits", message)
    }
}
