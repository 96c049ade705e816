//! Optimises the free parameters of a case, and solves the case at the optimum.

use shearplane_forces::machine::{Demand, Machine};
use shearplane_optimisation::{Advice, Setting, Settings};
use shearplane_tables::Cell;
use shearplane_units::{Dimension, Quantity};

use super::ranges;
use crate::case::{Case, Input};
use crate::catalogue::machine::{machine, set_loads_of};
use crate::catalogue::mill::RADIAL_DEPTH;
use crate::catalogue::shared::{RPM, SPEED};
use crate::declaration::{Outcome, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

pub(super) static BINDING_LIMITS: Outcome = Outcome::text("binding_limits", "Optimum")
    .means("Active constraints: the limits and range ends that prevent a higher removal rate");

static NOT_CHECKED: Outcome = Outcome::text("not_checked", "Optimum")
    .means("Risks that the search did not check, such as tool life");

static FEED_PER_MINUTE: Outcome = Outcome::new("feed_per_minute", Dimension::TableFeed, "Optimum")
    .unmeasurable()
    .means(
        "Feed per minute to set on the machine; in turning, given only if the diameter is known",
    );

pub(super) static CHOICE: &[&Outcome] = &[
    &BINDING_LIMITS,
    &NOT_CHECKED,
    &ranges::SPEED_LOW,
    &ranges::SPEED_HIGH,
    &ranges::FEED_LOW,
    &ranges::FEED_HIGH,
    &ranges::DEPTH_LOW,
    &ranges::DEPTH_HIGH,
    &ranges::RPM_LOW,
    &ranges::RPM_HIGH,
    &ranges::RADIAL_DEPTH_LOW,
    &ranges::RADIAL_DEPTH_HIGH,
    &ranges::RANGE_SOURCE,
    &FEED_PER_MINUTE,
];

type SolveCut = fn(&mut Case<'_>) -> Result<Demand, Diagnostic>;

/// The parts of the search that differ between operations.
pub(super) struct Search {
    pub(super) feed: &'static Parameter,
    pub(super) depth: Option<&'static Parameter>,
    /// Reads the job from the case, and calls the optimiser.
    pub(super) advise: fn(&mut Case<'_>, &Machine, Settings) -> Result<Advice<()>, Diagnostic>,
    /// Computes the demand on every limit at the case's values, for the process window.
    pub(super) demand: SolveCut,
}

pub(super) fn set(case: &mut Case<'_>, parameter: &Parameter, value: impl Quantity) {
    case.replace(
        parameter,
        Input::Flag(Value::Number(value.in_workshop_unit())),
    );
}

impl Search {
    /// Runs the optimiser, and writes the optimal values into the case as inputs.
    pub(super) fn choose(&self, case: &mut Case<'_>) -> Result<Advice<()>, Diagnostic> {
        let machine = machine(case)?;
        let settings = ranges::settings(case, self.feed, self.depth)?;
        // The optimiser gets a copy of the case, because solving the chosen cut reads the tool
        // again and would repeat its warnings.
        let advice = (self.advise)(&mut case.clone(), &machine, settings)?;

        let chosen = advice.conditions;
        for setting in advice.ranges.free_settings() {
            match (setting, self.depth) {
                (Setting::Speed, _) => set(case, &SPEED, chosen.speed),
                (Setting::Rpm, _) => set(case, &RPM, chosen.rotation.unwrap_or_default()),
                (Setting::Depth, Some(depth)) => set(case, depth, chosen.depth.unwrap_or_default()),
                (Setting::RadialDepth, _) => {
                    set(case, &RADIAL_DEPTH, chosen.radial_depth.unwrap_or_default())
                }
                _ => set(case, self.feed, chosen.feed),
            }
        }
        Ok(advice)
    }

    /// Optimises the case and solves it with `solve_plain`, which records the results of the
    /// underlying operation.
    pub(super) fn solve(
        &self,
        case: &mut Case<'_>,
        solve_plain: SolveCut,
    ) -> Result<(), Diagnostic> {
        let advice = self.choose(case)?;
        let demand = solve_plain(case)?;
        case.warn_all(&advice.warnings);
        set_loads_of(case, &advice.limits, &demand);
        case.set_some(&FEED_PER_MINUTE, demand.table_feed);
        case.set_cell(&NOT_CHECKED, Cell::Text(advice.unchecked.join(", ").into()));
        ranges::show(case, &advice.ranges);
        let binding: Vec<String> = advice.binding.iter().map(ToString::to_string).collect();
        case.set_cell(&BINDING_LIMITS, Cell::Text(binding.join("; ").into()));
        Ok(())
    }
}
