//! `turn`: longitudinal turning with a nose radius.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::TurningCut;
use shearplane_forces::machine::Demand;
use shearplane_materials::Process;
use shearplane_optimisation::Cut;
use shearplane_units::Length;

use super::bending::turning as bending;
use super::bounds::{BOUNDS, set_bounds, set_specific_force};
use super::cut::{
    self, ASSESSMENT, EDGE, FRICTION, GIVEN_SHEAR_STRESS, INTERFACE_TEMPERATURE, MODEL, chip_model,
    set_kienzle, set_prediction, subject,
};
use super::cut_kind::{CutKind, Fit};
use super::handbook::check_against_handbook;
use super::machine::{self, set_loads};
use super::shared::{
    self, CHIP_BREAKER, CLEARANCE, CUSP_HEIGHT, CUTTING_FORCE, DEPTH, DIAMETER, ENTERING_ANGLE,
    FEED, FEED_FORCE, FLANK_FORCES, HARDNESS, HOLDER, INCLINATION, INSERT, MATERIAL,
    MEAN_THICKNESS, MINOR_ANGLE, NOSE_RADIUS, ORTHOGONAL_RAKE, PASSIVE_FORCE, POWER, RAKE_FORCES,
    REMOVAL_RATE, RPM, SHEAR_ANGLE, SPEED, STATE, TOOL_MATERIAL, TOTAL_FORCES, UNCUT_AREA,
    WORK_TEMPERATURE, apply_codes, insert, with_forces, work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{List, Outcome, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

outcomes! {
    "Spindle and surface" {
        /// Spindle torque; given only if the workpiece diameter is known
        TORQUE: "torque", Torque;
        /// Expected arithmetic mean roughness Ra
        ROUGHNESS: "roughness_ra", Roughness, &["ra", "roughness", "surface roughness"];
    }
}

pub(super) static OUTCOMES: List<Outcome> = &[
    &TOTAL_FORCES,
    &cut::PREDICTION,
    &[&UNCUT_AREA, &MEAN_THICKNESS, &CUSP_HEIGHT, &REMOVAL_RATE],
    &[&STATE],
    &ASSESSMENT,
    &BOUNDS,
    &[&TORQUE, &ROUGHNESS],
    &machine::LOADS,
    &[&machine::ROUGHNESS_LOAD],
    &bending::OUTCOMES,
    &machine::BENDING_LOADS,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "turn",
    about: "Forces, power, chip formation and temperatures in turning",
    example: "--material c45 --speed 200 --feed 0.2 --depth 2 --rake 5",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "",
    parameters: &[
        &[
            &MATERIAL,
            &SPEED,
            &RPM,
            &DIAMETER,
            &FEED,
            &DEPTH,
            &ORTHOGONAL_RAKE,
            &CLEARANCE,
            &INCLINATION,
        ],
        &[&ENTERING_ANGLE, &MINOR_ANGLE, &NOSE_RADIUS],
        &EDGE,
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
        &[&WORK_TEMPERATURE, &MODEL, &FRICTION, &GIVEN_SHEAR_STRESS],
        &machine::LIMITS,
        &[&machine::MAX_ROUGHNESS],
        &bending::PARAMETERS,
        &machine::BENDING_LIMITS,
    ],
    rules: &[
        Rule::Required(&[&MATERIAL, &FEED, &DEPTH]),
        Rule::Either(&[&[&SPEED], &[&RPM, &DIAMETER]]),
        machine::TORQUE_NEEDS_DIAMETER,
        machine::RPM_NEEDS_DIAMETER,
        machine::MIN_RPM_NEEDS_DIAMETER,
        machine::TABLE_FEED_NEEDS_DIAMETER,
    ],
    outcomes: OUTCOMES,
    headline: &[
        &CUTTING_FORCE,
        &FEED_FORCE,
        &PASSIVE_FORCE,
        &SHEAR_ANGLE,
        &INTERFACE_TEMPERATURE,
        &POWER,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::FORCE_LOAD,
        &machine::ROUGHNESS_LOAD,
        &bending::DIAMETER_ERROR,
        &machine::DEFLECTION_LOAD,
        &machine::STRENGTH_LOAD,
    ],
    plotted: &TOTAL_FORCES,
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

pub(super) static CUTS: CutKind = CutKind {
    operation: &OPERATION,
    name: "turning",
    sizes: &[&[&FEED, &DEPTH]],
    identified_by: &[],
    rank: 2,
    fit: Fit::Forces(|case| read(case).map(Cut::Turning)),
};

pub(crate) fn read(case: &mut Case<'_>) -> Result<TurningCut, Diagnostic> {
    apply_codes(case, &ORTHOGONAL_RAKE)?;
    let feed = case.get(&FEED)?;
    let depth = case.get(&DEPTH)?;
    let speed = shared::speed(case, &DIAMETER)?;
    let cut = TurningCut::new(
        cut::tool(case, &ORTHOGONAL_RAKE)?,
        insert(case)?,
        speed,
        feed,
        depth,
    )?;
    if let Some(diameter) = case
        .has(&DIAMETER)
        .then(|| case.get(&DIAMETER))
        .transpose()?
    {
        cut.check_diameter(diameter)?;
    }
    Ok(cut.with_work_temperature(case.get(&WORK_TEMPERATURE)?)?)
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let demand = demand(case)?;
    set_loads(case, &demand)
}

/// Records every result except the loads, and returns the cut's demand on the machine.
pub(super) fn demand(case: &mut Case<'_>) -> Result<Demand, Diagnostic> {
    let material = work_material(case)?;
    let cut = read(case)?;
    let area = cut.section().area();

    let (forces, assessment) = match cut::model(case)? {
        Some(model) => {
            let prediction = cut.predict(&material, model)?;
            set_prediction(case, &TOTAL_FORCES, &prediction);
            case.set(&MEAN_THICKNESS, prediction.uncut_thickness);
            set_bounds(case, &prediction, area, || cut.catalogue_force(&material));
            (prediction.total(), prediction.assessment)
        }
        None => {
            let forces = cut.kienzle(&material)?;
            set_kienzle(case, &TOTAL_FORCES, &forces);
            set_specific_force(case, forces.cutting, area);
            (forces.total(), None)
        }
    };

    let diameter: Option<Length> = case
        .has(&DIAMETER)
        .then(|| case.get(&DIAMETER))
        .transpose()?;
    let mut demand = Demand::of_turning(&cut, forces, assessment, diameter);
    if diameter.is_some() {
        demand.rotation = Some(case.get(&RPM)?);
    }
    demand.bending = bending::solve(case, &material, forces)?.map(|bent| bent.bending);

    case.set(&UNCUT_AREA, area);
    case.set(&CUSP_HEIGHT, cut.section().cusp_height());
    case.set(&REMOVAL_RATE, cut.removal_rate());
    case.set_some(
        &TORQUE,
        diameter.map(|diameter| forces.cutting * (diameter / 2.0)),
    );
    case.set(&ROUGHNESS, cut.finish().expected);
    let feed = case.get(&FEED)?;
    check_against_handbook(case, &material, Process::Turning, cut.speed(), feed)?;

    Ok(demand.at_feed(feed))
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let material = work_material(case)?;
    let loads = read(case)?.distribution(&material, chip_model(case)?)?;
    let loads = loads.iter();
    let details = Listing::default()
        .with("position", loads.clone().map(|load| load.element.position))
        .with("length", loads.clone().map(|load| load.element.length))
        .with(
            "thickness",
            loads.clone().map(|load| load.element.thickness),
        )
        .with("area", loads.clone().map(|load| load.element.area))
        .with(
            "normal_angle",
            loads.clone().map(|load| load.element.normal_angle),
        )
        .with("normal_rake", loads.clone().map(|load| load.normal_rake))
        .with("inclination", loads.clone().map(|load| load.inclination));
    let details = with_forces(details, &RAKE_FORCES, loads.clone().map(|load| load.rake));
    Ok(with_forces(
        details,
        &FLANK_FORCES,
        loads.map(|load| load.flank),
    ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let cut = read(case)?;
    let material = work_material(case)?;
    let model = chip_model(case)?;

    let prediction = cut.predict(&material, model)?;
    let loads = cut.distribution(&material, model)?;
    let figure = figures::cut::turning(&subject(case)?, &cut, &prediction, &loads);
    let bent = bending::solve(case, &material, prediction.total())?;
    Ok(bent
        .iter()
        .map(figures::bending::diameter)
        .fold(figure, Figure::panel))
}
