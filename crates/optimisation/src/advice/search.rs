//! Searches a job's ranges, and says what holds the choice or why there is none.

use shearplane_forces::CutError;
use shearplane_forces::machine::{Demand, Limit, Load, Machine};
use shearplane_units::RemovalRate;

use super::binding::Binding;
use super::error::{AdviceError, Refusal};
use super::handbook::WIDENINGS;
use super::ranges::Ranges;
use super::result::{Advice, AdviceWarning};
use super::settings::{Conditions, Setting};
use crate::best_cut::{Merit, best_cut_among_lobes};

/// A limit binds from this load up.
const BINDING: f64 = 0.995;

/// A solved cut, with what it removes and what it asks of the machine.
pub(super) struct Candidate<C> {
    pub(super) cut: C,
    pub(super) removal_rate: RemovalRate,
    pub(super) demand: Demand,
}

/// What is named as not checked when no load stands for it.
const OPTIONAL_LIMITS: &[(Limit, &str)] = &[
    (Limit::Chatter, "chatter"),
    (Limit::Strength, "bending and strength"),
    (Limit::Power, "spindle power"),
    (Limit::Torque, "spindle torque"),
    (Limit::Rpm, "top speed"),
];

/// The best cut in these ranges. `lobes` counts the stability lobes in the range of the speed, and
/// `unmodelled` names what can spoil such a cut and has no model.
pub(super) fn advise<C>(
    mut ranges: Ranges,
    lobes: usize,
    machine: Machine,
    unmodelled: &[&'static str],
    solve: impl Fn(&Conditions) -> Result<Candidate<C>, CutError>,
) -> Result<Advice<C>, AdviceError> {
    let mut advice = search(ranges.clone(), lobes, machine, unmodelled, &solve);
    for shares in WIDENINGS {
        if matches!(advice, Err(AdviceError::LimitsNotKept(_))) && ranges.widen(shares) {
            advice = search(ranges.clone(), lobes, machine, unmodelled, &solve);
        }
    }
    advice
}

fn search<C>(
    ranges: Ranges,
    lobes: usize,
    machine: Machine,
    unmodelled: &[&'static str],
    solve: impl Fn(&Conditions) -> Result<Candidate<C>, CutError>,
) -> Result<Advice<C>, AdviceError> {
    let limits = machine.with_usual_deflection_limit();
    let bounds: Vec<_> = ranges.free.iter().map(|free| free.range.clone()).collect();
    let loads_of = |conditions: &Conditions, demand: &Demand| {
        limits
            .loads(demand)
            .chain(ranges.handbook_loads(conditions))
    };
    let best = best_cut_among_lobes(&bounds, lobes, |values| {
        let conditions = ranges.conditions(values);
        let candidate = solve(&conditions).ok()?;
        let loads = loads_of(&conditions, &candidate.demand).map(|load| load.share);
        Some(Merit::new(candidate.removal_rate, loads.collect()))
    });
    let Some(best) = best else {
        // The lightest cut's own error says more than that there is no cut.
        solve(&ranges.conditions(&ranges.lightest()))?;
        return Err(AdviceError::NoCut);
    };

    let conditions = ranges.conditions(&best.values);
    let candidate = solve(&conditions)?;
    let loads: Vec<Load> = loads_of(&conditions, &candidate.demand).collect();
    let chosen = || ranges.free.iter().zip(best.values.iter().copied());
    let reached = chosen().filter_map(|(free, value)| free.end_at(value));
    if !best.merit.keeps_limits() {
        return Err(AdviceError::LimitsNotKept(Box::new(Refusal {
            nearest: conditions,
            overloads: overloads(loads),
            reached: reached.collect(),
            chosen: chosen()
                .map(|(free, value)| (free.setting, value))
                .collect(),
        })));
    }

    // At the top of its range, a setting is also at the handbook's limit for the cut.
    let reached: Vec<Binding> = reached.collect();
    let is_said = |limit: Limit| match limit {
        Limit::HandbookSpeed => reached.contains(&Binding::Highest(Setting::Speed)),
        Limit::HandbookFeed => reached.contains(&Binding::Highest(Setting::FeedPerTooth)),
        _ => false,
    };
    let binding = (loads.iter())
        .filter(|load| load.share >= BINDING && !is_said(load.limit))
        .map(|load| Binding::Limit(load.limit))
        .chain(reached.iter().copied())
        .collect();
    let not_given = OPTIONAL_LIMITS
        .iter()
        .filter(|(limit, _)| loads.iter().all(|load| load.limit != *limit))
        .map(|(_, name)| *name);
    let unchecked = ["tool life"]
        .into_iter()
        .chain(not_given)
        .chain(unmodelled.iter().copied())
        .collect();
    let warnings = [
        ranges.free.is_empty().then_some(AdviceWarning::NothingFree),
        (!best.converged).then_some(AdviceWarning::NotConverged),
    ];
    let warnings = (warnings.into_iter().flatten())
        .chain(ranges.below_handbook(&best.values))
        .collect();
    Ok(Advice {
        conditions,
        removal_rate: candidate.removal_rate,
        cut: candidate.cut,
        limits,
        loads,
        binding,
        ranges,
        unchecked,
        warnings,
    })
}

/// The limits to blame. The search leaves a limit that it could keep a little beyond its edge, and
/// such a limit is not among them.
fn overloads(mut loads: Vec<Load>) -> Vec<Load> {
    let worst = loads.iter().map(|load| load.share).fold(1.0, f64::max);
    loads.retain(|load| load.share > 1.0 && load.share >= worst.min(1.0 / BINDING));
    loads
}
