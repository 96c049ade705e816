//! `mill`: the forces on an end mill over a revolution.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::machine::Demand;
use shearplane_forces::milling::{self, Revolution};
use shearplane_geometry::{Cutter, Direction, MillEngagement};
use shearplane_materials::MillingCoefficients;
use shearplane_units::Dimension::{ForcePerLength, Length, Ratio, Stress};
use shearplane_units::check;

use super::bounds::POWER_HIGH;
use super::cut::{ASSESSMENT, set_assessment};
use super::machine::{self, Duty, set_loads};
use super::shared::{self, *};

use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Outcome, Parameter, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};
use crate::value::Value;

pub(crate) static TEETH: Parameter = Parameter::quantity("teeth", Ratio, "Number of teeth")
    .symbols(&["z"])
    .aliases(&["flutes", "number of teeth", "число зубьев"]);
pub(super) static AXIAL_DEPTH: Parameter =
    Parameter::quantity("depth", Length, "Axial depth of cut")
        .symbols(&["ap"])
        .aliases(&["axial depth", "depth of cut", "doc"])
        .never_zero();
pub(super) static RADIAL_DEPTH: Parameter = Parameter::quantity(
    "radial-depth",
    Length,
    "Radial depth of cut; a slot needs none",
)
.symbols(&["ae"])
.aliases(&["width of cut", "stepover"])
.never_zero();
static DIRECTION: Parameter = Parameter::choice(
    "direction",
    &["down", "up", "slot"],
    "Down is climb milling, and up is conventional",
);
static RUNOUT: Parameter =
    Parameter::quantity("runout", Length, "Radial runout, as a dial gauge shows it")
        .aliases(&["tir"])
        .default(0.0);

static KTC: Parameter = Parameter::quantity(
    "ktc",
    Stress,
    "Tangential cutting coefficient; the six replace a material",
)
.never_zero();
static KRC: Parameter = Parameter::quantity("krc", Stress, "Radial cutting coefficient");
static KAC: Parameter =
    Parameter::quantity("kac", Stress, "Axial cutting coefficient").default(0.0);
static KTE: Parameter =
    Parameter::quantity("kte", ForcePerLength, "Tangential edge coefficient").default(0.0);
static KRE: Parameter =
    Parameter::quantity("kre", ForcePerLength, "Radial edge coefficient").default(0.0);
static KAE: Parameter =
    Parameter::quantity("kae", ForcePerLength, "Axial edge coefficient").default(0.0);
pub(crate) static COEFFICIENTS: [&Parameter; 6] = [&KTC, &KRC, &KAC, &KTE, &KRE, &KAE];

outcomes! {
    "Forces" {
        MEAN_FEED_FORCE: "mean_feed_force", Force;
        MEAN_NORMAL_FORCE: "mean_normal_force", Force;
        MEAN_AXIAL_FORCE: "mean_axial_force", Force;
        PEAK_FORCE: "peak_force", Force;
        MEAN_TORQUE: "mean_torque", Torque;
        PEAK_TORQUE: "peak_torque", Torque;
        PEAK_POWER: "peak_power", Power;
    }
    "Section" {
        ENTRY_ANGLE: "entry_angle", Angle;
        EXIT_ANGLE: "exit_angle", Angle;
        THINNING_FEED: "feed_against_thinning", Length;
    }
}
static PLOUGHING_ARC: Outcome = Outcome::percent("ploughing_arc", "Ploughing");
static PLOUGHING_ENERGY: Outcome = Outcome::percent("ploughing_energy", "Ploughing");
static EDGE_ENERGY: Outcome = Outcome::percent("edge_energy", "Ploughing");
pub(crate) static MEAN_FORCES: [&Outcome; 3] =
    [&MEAN_FEED_FORCE, &MEAN_NORMAL_FORCE, &MEAN_AXIAL_FORCE];

pub(super) static OUTCOME_GROUPS: [&[&Outcome]; 7] = [
    &MEAN_FORCES,
    &[
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &PEAK_TORQUE,
        &POWER,
        &PEAK_POWER,
        &ENTRY_ANGLE,
        &EXIT_ANGLE,
        &MEAN_THICKNESS,
        &MAX_THICKNESS,
    ],
    &[
        &THINNING_FEED,
        &REMOVAL_RATE,
        &PLOUGHING_ARC,
        &PLOUGHING_ENERGY,
        &EDGE_ENERGY,
    ],
    &[&STATE],
    &ASSESSMENT,
    &[&POWER_HIGH],
    &machine::LOADS,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "mill",
    about: "Forces, torque and power of an end mill over a revolution",
    example: "--material c45 --diameter 12 --teeth 4 --helix 30 --speed 200 \\\n    --feed-per-tooth 0.08 --depth 6 --radial-depth 3",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "auto",
    parameters: &[
        &[
            &MATERIAL,
            &CUTTER_DIAMETER,
            &TEETH,
            &HELIX,
            &SPEED,
            &RPM,
            &FEED_PER_TOOTH,
            &AXIAL_DEPTH,
            &RADIAL_DEPTH,
            &DIRECTION,
        ],
        &[&NORMAL_RAKE, &CLEARANCE, &EDGE_RADIUS, &WEAR, &RUNOUT],
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
        &COEFFICIENTS,
        &machine::LIMITS,
    ],
    outcomes: &OUTCOME_GROUPS,
    headline: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
        &MEAN_TORQUE,
        &POWER,
        &MAX_THICKNESS,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::FORCE_LOAD,
    ],
    plotted: &[
        &MEAN_FEED_FORCE,
        &MEAN_NORMAL_FORCE,
        &MEAN_AXIAL_FORCE,
        &PEAK_FORCE,
    ],
    solve,
    details,
    figure,
};

pub(crate) fn engagement(case: &mut Case<'_>) -> Result<MillEngagement, Diagnostic> {
    let diameter = case.get(&CUTTER_DIAMETER)?;
    let feed = case.get(&FEED_PER_TOOTH)?;
    let depth = case.get(&AXIAL_DEPTH)?;
    let teeth: f64 = case.get(&TEETH)?;

    let direction = case.word(&DIRECTION)?;
    if direction == "slot" {
        case.derive(&RADIAL_DEPTH, diameter);
    }
    let radial_depth = case.get(&RADIAL_DEPTH).map_err(|error| {
        if error.is_usage() {
            error.and(", or --direction slot")
        } else {
            error
        }
    })?;

    if check("teeth", teeth, 1.0..=200.0)?.fract() != 0.0 {
        let message = format!("teeth is {teeth}; it must be a whole number");
        return Err(Diagnostic::error("not-whole", message).about(TEETH.flag));
    }
    let cutter = Cutter::new(diameter, teeth as usize, case.get(&HELIX)?)?
        .with_runout(case.get(&RUNOUT)?)?;
    let sense = if direction == "up" {
        Direction::Up
    } else {
        Direction::Down
    };
    let cut = MillEngagement::new(cutter, feed, depth, radial_depth, sense)?;

    if radial_depth == diameter {
        case.derive_value(&DIRECTION, Value::Word("slot"));
    } else if direction == "slot" {
        let message = format!(
            "radial depth is {radial_depth}, but a slot is the whole diameter, {diameter}; \
             choose direction up or down"
        );
        return Err(Diagnostic::error("conflicting-inputs", message).about(DIRECTION.flag));
    }
    Ok(cut)
}

/// The coefficients that flags, columns or a calibrated file give, if any do.
fn coefficients(case: &mut Case<'_>) -> Result<Option<MillingCoefficients>, Diagnostic> {
    case.either(&[&MATERIAL], &COEFFICIENTS)?;
    if case.has(&MATERIAL) {
        return Ok(match case.value(&MATERIAL)? {
            Value::Coefficients(file) => Some(file.content),
            _ => {
                let material = case.material(&MATERIAL)?;
                let coefficients = material.milling_coefficients();
                if coefficients.is_some() {
                    show_state(case, &material);
                }
                coefficients
            }
        });
    }
    if COEFFICIENTS.iter().all(|parameter| !case.has(parameter)) {
        return Err(case.missing(&[&[&MATERIAL], &[&KTC, &KRC]]));
    }
    let cutting = [case.get(&KTC)?, case.get(&KRC)?, case.get(&KAC)?];
    Ok(Some(MillingCoefficients::new(
        cutting,
        [case.get(&KTE)?, case.get(&KRE)?, case.get(&KAE)?],
    )?))
}

pub(crate) fn show_coefficients(case: &mut Case<'_>, coefficients: MillingCoefficients) {
    COEFFICIENTS
        .iter()
        .zip(coefficients.cutting())
        .for_each(|(parameter, value)| case.derive(parameter, value));
    COEFFICIENTS[3..]
        .iter()
        .zip(coefficients.edge())
        .for_each(|(parameter, value)| case.derive(parameter, value));
}

fn read(case: &mut Case<'_>) -> Result<(MillEngagement, Revolution), Diagnostic> {
    let coefficients = coefficients(case)?;
    let cut = engagement(case)?;
    let speed = shared::speed(case, &CUTTER_DIAMETER)?;
    if let Some(coefficients) = coefficients {
        case.model = Some("linear");
        return Ok((cut, milling::linear(&cut, speed, coefficients)?));
    }

    let material = work_material(case)?;
    apply_insert(case)?;
    let tool = wedge(case)?
        .with_edge_radius(case.get(&EDGE_RADIUS)?)?
        .with_wear(case.get(&WEAR)?)?;
    let tool = with_tool_kind(case, tool)?;
    Ok((cut, milling::predict(&cut, speed, &tool, &material)?))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let duty = duty(case)?;
    set_loads(case, &duty)
}

/// Sets every result but the loads.
pub(super) fn duty(case: &mut Case<'_>) -> Result<Duty, Diagnostic> {
    let (cut, revolution) = read(case)?;
    if case.has(&MATERIAL) {
        show_coefficients(case, revolution.coefficients);
    }
    MEAN_FORCES
        .iter()
        .zip(revolution.mean.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
    case.set(&PEAK_FORCE, revolution.peak_force);
    case.set(&MEAN_TORQUE, revolution.mean_torque);
    case.set(&PEAK_TORQUE, revolution.peak_torque);
    case.set(&POWER, revolution.power);
    case.set(&PEAK_POWER, revolution.peak_power);
    case.set(&ENTRY_ANGLE, cut.arc().0);
    case.set(&EXIT_ANGLE, cut.arc().1);
    case.set(&MEAN_THICKNESS, cut.mean_thickness());
    case.set(&MAX_THICKNESS, revolution.max_thickness);
    case.set(&THINNING_FEED, cut.feed_against_thinning());
    case.set(&REMOVAL_RATE, revolution.removal_rate);
    if let Some(share) = revolution.ploughing {
        case.set(&PLOUGHING_ARC, 100.0 * share.arc);
        case.set(&PLOUGHING_ENERGY, 100.0 * share.energy);
        case.set(&EDGE_ENERGY, 100.0 * share.edge_energy);
    }
    set_assessment(case, revolution.assessment);
    let interval = revolution
        .assessment
        .map(|trust| trust.interval(revolution.power));
    case.set_some(&POWER_HIGH, interval.map(|power| *power.end()));
    case.warn_all(&revolution.warnings);

    Ok(Duty {
        removal_rate: revolution.removal_rate,
        demand: Demand::of_milling(&revolution, case.get(&RPM)?),
        assessment: revolution.assessment,
    })
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, revolution) = read(case)?;
    let instants = || revolution.instants.iter();
    Ok(Listing::default()
        .with("angle", instants().map(|instant| instant.angle))
        .with("feed_force", instants().map(|instant| instant.forces.feed))
        .with(
            "normal_force",
            instants().map(|instant| instant.forces.normal),
        )
        .with(
            "axial_force",
            instants().map(|instant| instant.forces.axial),
        )
        .with(
            "resultant_force",
            instants().map(|instant| instant.forces.resultant()),
        )
        .with("torque", instants().map(|instant| instant.torque))
        .with("thickness", instants().map(|instant| instant.thickness))
        .with(
            "ploughing",
            instants().map(|instant| f64::from(instant.ploughing)),
        ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, revolution) = read(case)?;
    Ok(figures::revolution::figure(&cut, &revolution))
}
