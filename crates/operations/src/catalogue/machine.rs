//! The machine's limits, and the loads that a cut puts on them.

use shearplane_forces::machine::{DEFAULT_EFFICIENCY, Demand, Limit, Machine};
use shearplane_units::{Dimension, Roughness};

use super::shared::DIAMETER;
use crate::case::Case;
use crate::declaration::{Group, Outcome, Parameter, Rule};
use crate::diagnostic::Diagnostic;

/// The largest roughness limit that draws no warning. Drawings seldom ask for a rougher finish, so
/// a larger number is probably in microinches, where 32, 63 and 125 are usual.
const ROUGHEST_FINISH: Roughness = Roughness::from_um(25.0);

static MAX_POWER: Parameter = Parameter::quantity(
    "max-power",
    Dimension::Power,
    "Power of the spindle motor, such as 11kW",
)
.aliases(&["motor power"])
.group(Group::Limits)
.within(50.0..=1e7);
static EFFICIENCY: Parameter = Parameter::quantity(
    "efficiency",
    Dimension::Ratio,
    "Spindle efficiency: cutting power divided by motor power",
)
.default(DEFAULT_EFFICIENCY)
.never_zero()
.group(Group::Limits)
.within(0.05..=1.0);
static MAX_TORQUE: Parameter = Parameter::quantity(
    "max-torque",
    Dimension::Torque,
    "Largest torque of the spindle",
)
.group(Group::Limits)
.within(1e-3..=1e7);
pub(super) static MAX_RPM: Parameter = Parameter::quantity(
    "max-rpm",
    Dimension::RotationalSpeed,
    "Highest spindle speed of the machine",
)
.group(Group::Limits)
.within(1.0..=1e6);
pub(super) static MIN_RPM: Parameter = Parameter::quantity(
    "min-rpm",
    Dimension::RotationalSpeed,
    "Lowest spindle speed of the machine",
)
.group(Group::Limits)
.within(1.0..=1e6);
static MAX_TABLE_FEED: Parameter = Parameter::quantity(
    "max-table-feed",
    Dimension::TableFeed,
    "Highest feed per minute of the machine",
)
.group(Group::Limits)
.within(1.0..=1e6);
static MAX_FORCE: Parameter = Parameter::quantity(
    "max-force",
    Dimension::Force,
    "Largest allowed resultant force; in drilling, largest allowed thrust",
)
.group(Group::Limits)
.within(0.1..=1e7);
pub(super) static MAX_ROUGHNESS: Parameter = Parameter::quantity(
    "max-roughness",
    Dimension::Roughness,
    "Largest allowed surface roughness Ra",
)
.aliases(&["max ra"])
.never_zero()
.group(Group::Limits)
.within(0.01..=200.0);

pub(super) static LIMITS: &[&Parameter] = &[
    &MAX_POWER,
    &EFFICIENCY,
    &MAX_TORQUE,
    &MAX_RPM,
    &MAX_FORCE,
    &MIN_RPM,
    &MAX_TABLE_FEED,
];

static MAX_DEFLECTION: Parameter = Parameter::quantity(
    "max-deflection",
    Dimension::Length,
    "Largest allowed deflection of the tool or the workpiece, such as 25um",
)
.computed_default("in `optimise`, 1.5 % of a cutter's diameter or 0.5 % of a bar's")
.never_zero()
.group(Group::Limits)
.within(1e-4..=2.0);
static MAX_STRESS: Parameter = Parameter::quantity(
    "max-stress",
    Dimension::Stress,
    "Largest allowed stress in the tool or the workpiece",
)
.computed_default("the allowable stress of its material")
.never_zero()
.group(Group::Limits)
.within(1.0..=1e4);

pub(super) static BENDING_LIMITS: &[&Parameter] = &[&MAX_DEFLECTION, &MAX_STRESS];

/// Limits that a released version of `calibrate` accepted, to no effect. `calibrate` accepts them
/// and keeps their columns so that existing programs work. Never add to this list.
pub(super) static RETIRED_FROM_CALIBRATE: &[&Parameter] = &[
    &MAX_POWER,
    &EFFICIENCY,
    &MAX_TORQUE,
    &MAX_RPM,
    &MAX_FORCE,
    &MAX_ROUGHNESS,
];

/// In turning, the diameter is optional unless this limit or one of the next three is given.
pub(super) const TORQUE_NEEDS_DIAMETER: Rule = Rule::Needs(&MAX_TORQUE, &[&DIAMETER]);
pub(super) const RPM_NEEDS_DIAMETER: Rule = Rule::Needs(&MAX_RPM, &[&DIAMETER]);
pub(super) const MIN_RPM_NEEDS_DIAMETER: Rule = Rule::Needs(&MIN_RPM, &[&DIAMETER]);
pub(super) const TABLE_FEED_NEEDS_DIAMETER: Rule = Rule::Needs(&MAX_TABLE_FEED, &[&DIAMETER]);

const GROUP: &str = "Loads, at the upper prediction bound";
pub(super) static POWER_LOAD: Outcome = Outcome::percent("power_load", GROUP)
    .means("Cutting power as a percentage of motor power times spindle efficiency");
pub(super) static TORQUE_LOAD: Outcome = Outcome::percent("torque_load", GROUP)
    .means("Torque as a percentage of the spindle's largest torque");
pub(super) static RPM_LOAD: Outcome = Outcome::percent("rpm_load", GROUP)
    .means("Spindle speed as a percentage of the machine's highest");
pub(super) static FORCE_LOAD: Outcome = Outcome::percent("force_load", GROUP)
    .means("Resultant force, or a drill's thrust, as a percentage of the largest allowed");
pub(super) static ROUGHNESS_LOAD: Outcome = Outcome::percent("roughness_load", GROUP)
    .means("Roughness Ra as a percentage of the largest allowed");

static MIN_RPM_LOAD: Outcome = Outcome::percent("min_rpm_load", GROUP)
    .means("The machine's lowest spindle speed as a percentage of the cut's spindle speed");
static TABLE_FEED_LOAD: Outcome = Outcome::percent("table_feed_load", GROUP)
    .means("Feed per minute as a percentage of the machine's highest");

pub(super) static LOADS: &[&Outcome] = &[
    &POWER_LOAD,
    &TORQUE_LOAD,
    &RPM_LOAD,
    &FORCE_LOAD,
    &MIN_RPM_LOAD,
    &TABLE_FEED_LOAD,
];

const BENDING_GROUP: &str = "Bending and strength";
pub(super) static DEFLECTION_LOAD: Outcome = Outcome::percent("deflection_load", BENDING_GROUP)
    .means("Deflection as a percentage of the largest allowed");
pub(super) static STRENGTH_LOAD: Outcome = Outcome::percent("strength_load", BENDING_GROUP).means(
    "Stress as a percentage of the allowable stress; for a drill, the load against buckling if \
     that is higher",
);
pub(super) static BUCKLING_LOAD: Outcome = Outcome::percent("buckling_load", BENDING_GROUP)
    .means("A drill's thrust as a percentage of half its Euler buckling load");

pub(super) static BENDING_LOADS: &[&Outcome] = &[&DEFLECTION_LOAD, &STRENGTH_LOAD];

/// The machine, with the limits that the case gives.
pub(super) fn machine(case: &mut Case<'_>) -> Result<Machine, Diagnostic> {
    let mut machine = Machine::default();
    if let Some(power) = case.optional(&MAX_POWER) {
        machine = machine
            .with_power(power, case.get(&EFFICIENCY)?)
            .map_err(|error| {
                let is_bare_kilowatts = error.dimension == Dimension::Power && power.watts() < 1e3;
                Diagnostic::from(error).and(if is_bare_kilowatts {
                    "; for kilowatts, write 11kW"
                } else {
                    ""
                })
            })?;
    }
    if let Some(torque) = case.optional(&MAX_TORQUE) {
        machine = machine.with_torque(torque)?;
    }
    if let Some(rotation) = case.optional(&MAX_RPM) {
        machine = machine.with_rotation(rotation)?;
    }
    if let Some(rotation) = case.optional(&MIN_RPM) {
        machine = machine.with_lowest_rotation(rotation)?;
    }
    if let Some(table_feed) = case.optional(&MAX_TABLE_FEED) {
        machine = machine.with_table_feed(table_feed)?;
    }
    if let Some(force) = case.optional(&MAX_FORCE) {
        machine = machine.with_force(force)?;
    }
    if let Some(roughness) = case.optional(&MAX_ROUGHNESS) {
        machine = machine.with_roughness(roughness)?;
    }

    if let Some(deflection) = case.optional(&MAX_DEFLECTION) {
        machine = machine.with_deflection(deflection)?;
    }
    if let Some(stress) = case.optional(&MAX_STRESS) {
        machine = machine.with_stress(stress)?;
    }

    let needs_diameter = [&MAX_TORQUE, &MAX_RPM, &MIN_RPM, &MAX_TABLE_FEED]
        .into_iter()
        .find(|limit| case.has(limit));
    match needs_diameter {
        Some(limit) if case.takes(&DIAMETER) && !case.has(&DIAMETER) => Err(case
            .missing(&[&[&DIAMETER]])
            .and(&format!("; {} needs it", limit.flag))),
        _ => Ok(machine),
    }
}

/// Records the load on each limit that the case gives, and warns of each load above 100 %.
pub(super) fn set_loads(case: &mut Case<'_>, demand: &Demand) -> Result<(), Diagnostic> {
    let machine = machine(case)?;
    set_loads_of(case, &machine, demand);
    Ok(())
}

/// As [`set_loads`], for a machine that may have more limits than the case gives, such as the
/// default limits of `optimise`.
pub(super) fn set_loads_of(case: &mut Case<'_>, machine: &Machine, demand: &Demand) {
    match &demand.bending {
        Some(bending) => {
            case.estimate(&MAX_STRESS, machine.stress_limit(bending));
            if let Some(limit) = machine.deflection_limit(bending) {
                case.estimate(&MAX_DEFLECTION, limit);
            }
        }
        None => case.ignore(&[MAX_DEFLECTION.flag, MAX_STRESS.flag]),
    }

    let mut depends_on_forces = false;
    let mut strength: Option<f64> = None;
    for load in machine.loads(demand) {
        if matches!(load.limit, Limit::Strength | Limit::Buckling) {
            strength = Some(load.share.max(strength.unwrap_or(0.0)));
        }
        let outcome = match load.limit {
            Limit::Power => &POWER_LOAD,
            Limit::Torque => &TORQUE_LOAD,
            Limit::Rpm => &RPM_LOAD,
            Limit::LowestRpm => &MIN_RPM_LOAD,
            Limit::TableFeed => &TABLE_FEED_LOAD,
            Limit::Force => &FORCE_LOAD,
            Limit::Roughness => &ROUGHNESS_LOAD,
            Limit::Strength => &STRENGTH_LOAD,
            Limit::Deflection => &DEFLECTION_LOAD,
            Limit::Buckling => &BUCKLING_LOAD,
            _ => continue,
        };
        case.set(outcome, 100.0 * load.share);
        case.warn_all((load.share > 1.0).then_some(&load));
        depends_on_forces |= matches!(load.limit, Limit::Power | Limit::Torque | Limit::Force);
    }
    // The strength load is the larger of the stress load and the buckling load.
    case.set_some(&STRENGTH_LOAD, strength.map(|share| 100.0 * share));

    if let Some(roughness) = case
        .optional::<Roughness>(&MAX_ROUGHNESS)
        .filter(|ra| *ra > ROUGHEST_FINISH)
    {
        let message = format!(
            "max-roughness is {roughness}; for microinches, write {}uin",
            roughness.um()
        );
        case.warn(Diagnostic::warning("rough-finish", message).about(MAX_ROUGHNESS.flag));
    }
    if depends_on_forces && !demand.has_interval {
        let message = "this model has no prediction interval, so the loads are those of the \
                       prediction itself";
        case.warn(Diagnostic::warning("no-interval", message));
    }
}
