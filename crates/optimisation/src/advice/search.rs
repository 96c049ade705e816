//! Searches a job's ranges, and reports the binding constraints or why no cut is feasible.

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

/// A limit counts as binding when its load is at least this fraction of the allowed value.
const BINDING_LOAD: f64 = 0.995;

/// A solved cut, with its removal rate and its demand on the machine.
pub(super) struct Candidate<C> {
    pub(super) cut: C,
    pub(super) removal_rate: RemovalRate,
    pub(super) demand: Demand,
}

/// Limits that a job may lack, each with the name under which it is then listed as unchecked.
const OPTIONAL_LIMITS: &[(Limit, &str)] = &[
    (Limit::Chatter, "chatter"),
    (Limit::Strength, "bending and strength"),
    (Limit::Power, "spindle power"),
    (Limit::Torque, "spindle torque"),
    (Limit::Rpm, "top speed"),
];

/// Finds the best cut in `ranges`, and widens the default ranges if no cut satisfies the limits.
/// `lobes` counts the stability lobes in the speed's range. `unmodelled` names the operation's
/// risks that no model checks.
pub(super) fn advise<C>(
    mut ranges: Ranges,
    lobes: usize,
    machine: Machine,
    unmodelled: &[&'static str],
    solve: impl Fn(&Conditions) -> Result<Candidate<C>, CutError>,
) -> Result<Advice<C>, AdviceError> {
    let mut advice = search(ranges.clone(), lobes, machine, unmodelled, &solve);
    for factors in WIDENINGS {
        if matches!(advice, Err(AdviceError::LimitsNotKept(_))) && ranges.widen(factors) {
            advice = search(ranges.clone(), lobes, machine, unmodelled, &solve);
        }
    }
    advice
}

/// Runs one search over `ranges` as they stand.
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
        // If the lightest cut fails, its error is more specific than `NoCut`.
        solve(&ranges.conditions(&ranges.lightest()))?;
        return Err(AdviceError::NoCut);
    };

    let conditions = ranges.conditions(&best.values);
    let candidate = solve(&conditions)?;
    let loads: Vec<Load> = loads_of(&conditions, &candidate.demand).collect();
    let chosen = || ranges.free.iter().zip(best.values.iter().copied());
    let reached = chosen().filter_map(|(free, value)| free.bound_at(value));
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

    // A setting at its upper bound is also at the handbook's limit. Only the bound is reported.
    let reached: Vec<Binding> = reached.collect();
    let is_reported_as_bound = |limit: Limit| match limit {
        Limit::HandbookSpeed => reached.contains(&Binding::Highest(Setting::Speed)),
        Limit::HandbookFeed => reached.contains(&Binding::Highest(Setting::FeedPerTooth)),
        _ => false,
    };
    let binding = (loads.iter())
        .filter(|load| load.share >= BINDING_LOAD && !is_reported_as_bound(load.limit))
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

/// The exceeded limits to report. The search can leave a limit that it could satisfy slightly
/// exceeded, so such a limit is left out.
fn overloads(mut loads: Vec<Load>) -> Vec<Load> {
    let worst = loads.iter().map(|load| load.share).fold(1.0, f64::max);
    loads.retain(|load| load.share > 1.0 && load.share >= worst.min(1.0 / BINDING_LOAD));
    loads
}
