//! `drill`: the thrust and torque of a twist drill.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::drilling::{Drilling, DrillingCut};
use shearplane_forces::machine::Demand;
use shearplane_geometry::{Tool, TwistDrill};
use shearplane_materials::Process;
use shearplane_optimisation::Cut;
use shearplane_units::Dimension;

use super::bending::drilling as bending;
use super::bounds::{POWER_HIGH, bound};
use super::cut::{ASSESSMENT, set_assessment};
use super::cut_kind::{CutKind, Fit};
use super::handbook::check_against_handbook;
use super::headings;
use super::machine::{self, set_loads};
use super::shared::{
    self, CHIP_BREAKER, CUTTER_DIAMETER, EDGE_RADIUS, FEED, HARDNESS, MATERIAL, POWER,
    REMOVAL_RATE, RPM, SPEED, SPEED_OR_RPM, STATE, TOOL_MATERIAL, WEAR, with_tool_kind,
    work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Bounds, Group, List, Outcome, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};
use crate::value::WorkMaterial;

static POINT_ANGLE: Parameter = Parameter::quantity(
    "point-angle",
    Dimension::Angle,
    "Point angle: the included angle between the drill's lips",
)
.symbols(&["σ"])
.aliases(&["sig", "tip angle", "spitzenwinkel", "угол при вершине"])
.default(TwistDrill::USUAL_POINT_ANGLE.degrees())
.never_zero()
.group(Group::Tool)
.within(60.0..=180.0);
static FLUTE_HELIX: Parameter = Parameter::quantity(
    "helix",
    Dimension::Angle,
    "Helix angle of the flutes, at the margin",
)
.aliases(&["helix angle"])
.default(TwistDrill::USUAL_HELIX.degrees())
.group(Group::Tool)
.within(0.0..=50.0)
.headings(&headings::HELIX);
static WEB_THICKNESS: Parameter = Parameter::quantity(
    "web-thickness",
    Dimension::Length,
    "Web thickness of the drill, as a length or a percentage of the diameter",
)
.aliases(&["web", "core diameter"])
.or_share_of_diameter()
.computed_default("16% of the diameter")
.group(Group::Tool)
.narrowed(0.0..=500.0, "thin enough to leave a lip");
static CHISEL_LENGTH: Parameter = Parameter::quantity(
    "chisel-length",
    Dimension::Length,
    "Full length of the chisel edge; a thinned point has a shorter one",
)
.aliases(&["chisel edge length"])
.or_share_of_diameter()
.computed_default("1.22 times the web thickness")
.group(Group::Tool)
.narrowed(0.0..=500.0, "less than the diameter");
static PILOT_DIAMETER: Parameter = Parameter::quantity(
    "pilot-diameter",
    Dimension::Length,
    "Diameter of the pilot hole; 0 is drilling into solid material",
)
.aliases(&["pilot hole", "pilot hole diameter"])
.default(0.0)
.narrowed(0.0..=500.0, "less than the diameter");

/// The edge radius of a drill. Its default is smaller than an insert's, because a ground edge is
/// sharper than a pressed one.
static GROUND_EDGE_RADIUS: Parameter =
    Parameter::quantity("edge-radius", Dimension::Length, EDGE_RADIUS.help)
        .symbols(EDGE_RADIUS.symbols)
        .aliases(EDGE_RADIUS.aliases)
        .default(0.01)
        .group(Group::Tool)
        .within(0.0..=1.0)
        .headings(&headings::EDGE_RADIUS);

pub(super) const DIAMETER_BOUNDS: Rule = Rule::Within(&CUTTER_DIAMETER, Bounds::new(0.05..=500.0));
pub(super) const FEED_BOUNDS: Rule = Rule::Within(
    &FEED,
    Bounds::narrowed(2e-4..=125.0, "at most a quarter of the diameter"),
);

outcomes! {
    "Forces" {
        /// Axial force on the drill, against the feed
        THRUST: "thrust", Force, &["thrust force", "axial force", "осевая сила"];
        /// Torque on the drill
        DRILL_TORQUE: "torque", Torque, &["mz", "drehmoment"];
    }
}
static CHISEL_THRUST: Outcome = Outcome::percent("chisel_thrust", "Chisel edge")
    .means("Percentage of the thrust that acts on the chisel edge");
static CHISEL_TORQUE: Outcome = Outcome::percent("chisel_torque", "Chisel edge")
    .means("Percentage of the torque that acts on the chisel edge");
static THRUST_LOW: Outcome = bound("thrust_low", Dimension::Force)
    .means("Lower bound of the 90 % prediction interval of the thrust");
static THRUST_HIGH: Outcome = bound("thrust_high", Dimension::Force)
    .means("Upper bound of the 90 % prediction interval of the thrust");
static TORQUE_LOW: Outcome = bound("torque_low", Dimension::Torque)
    .means("Lower bound of the 90 % prediction interval of the torque");
static TORQUE_HIGH: Outcome = bound("torque_high", Dimension::Torque)
    .means("Upper bound of the 90 % prediction interval of the torque");

pub(super) static OUTCOMES: List<Outcome> = &[
    &[&THRUST, &DRILL_TORQUE, &POWER],
    &[&CHISEL_THRUST, &CHISEL_TORQUE, &REMOVAL_RATE],
    &[&STATE],
    &ASSESSMENT,
    &[
        &THRUST_LOW,
        &THRUST_HIGH,
        &TORQUE_LOW,
        &TORQUE_HIGH,
        &POWER_HIGH,
    ],
    &machine::LOADS,
    &bending::OUTCOMES,
    &machine::BENDING_LOADS,
    &machine::BUCKLING_LOAD,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "drill",
    about: "Thrust, torque and power of a twist drill",
    example: "--material c45 --diameter 10 --speed 25 --feed 0.2 --tool-material hss",
    method: Method::Calculation(&CALCULATION),
};

pub(super) static CALCULATION: Calculation = Calculation {
    model: "auto",
    parameters: &[
        &[&MATERIAL, &CUTTER_DIAMETER, &SPEED, &RPM, &FEED],
        &[
            &POINT_ANGLE,
            &FLUTE_HELIX,
            &WEB_THICKNESS,
            &CHISEL_LENGTH,
            &PILOT_DIAMETER,
        ],
        &[
            &GROUND_EDGE_RADIUS,
            &WEAR,
            &HARDNESS,
            &TOOL_MATERIAL,
            &CHIP_BREAKER,
        ],
        &machine::LIMITS,
        &bending::PARAMETERS,
        &machine::BENDING_LIMITS,
    ],
    rules: &[
        Rule::Required(&[&MATERIAL, &CUTTER_DIAMETER, &FEED]),
        SPEED_OR_RPM,
        DIAMETER_BOUNDS,
        FEED_BOUNDS,
    ],
    outcomes: OUTCOMES,
    headline: &[
        &THRUST,
        &DRILL_TORQUE,
        &POWER,
        &REMOVAL_RATE,
        &machine::POWER_LOAD,
        &machine::TORQUE_LOAD,
        &machine::RPM_LOAD,
        &machine::FORCE_LOAD,
        &machine::STRENGTH_LOAD,
    ],
    plotted: &[&THRUST, &DRILL_TORQUE],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

/// A table of holes may have a depth column too, so drilling is distinguished from turning by the
/// results that were measured.
pub(super) static CUTS: CutKind = CutKind {
    operation: &OPERATION,
    name: "drilling",
    sizes: &[&[&FEED, &CUTTER_DIAMETER]],
    identified_by: &[&THRUST, &DRILL_TORQUE],
    rank: 1,
    fit: Fit::ThrustAndTorque(|case| read(case).map(Cut::Drilling)),
};

/// The drill's geometry, and the tool that describes its cutting edge.
pub(super) fn drill(case: &mut Case<'_>) -> Result<(TwistDrill, Tool), Diagnostic> {
    let mut drill = TwistDrill::builder(case.get(&CUTTER_DIAMETER)?)
        .point_angle(case.get(&POINT_ANGLE)?)
        .helix(case.get(&FLUTE_HELIX)?)
        .pilot_diameter(case.get(&PILOT_DIAMETER)?);
    if let Some(thickness) = case.optional(&WEB_THICKNESS) {
        drill = drill.web_thickness(thickness);
    }
    if let Some(length) = case.optional(&CHISEL_LENGTH) {
        drill = drill.chisel_length(length);
    }
    let drill = drill.build()?;
    case.estimate(&WEB_THICKNESS, drill.web_thickness());
    case.estimate(&CHISEL_LENGTH, drill.chisel_length());

    let tool = Tool::DEFAULT
        .with_edge_radius(case.get(&GROUND_EDGE_RADIUS)?)?
        .with_wear(case.get(&WEAR)?)?;
    Ok((drill, with_tool_kind(case, tool)?))
}

pub(super) fn read(case: &mut Case<'_>) -> Result<DrillingCut, Diagnostic> {
    let (drill, tool) = drill(case)?;
    let speed = shared::speed(case, &CUTTER_DIAMETER)?;
    Ok(DrillingCut::new(drill, tool, speed, case.get(&FEED)?)?)
}

fn predict(case: &mut Case<'_>) -> Result<(DrillingCut, Drilling, WorkMaterial), Diagnostic> {
    let material = work_material(case)?;
    let cut = read(case)?;
    Ok((cut, cut.predict(&material)?, material))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let demand = demand(case)?;
    set_loads(case, &demand)
}

/// Records every result except the loads, and returns the cut's demand on the machine.
pub(super) fn demand(case: &mut Case<'_>) -> Result<Demand, Diagnostic> {
    let (cut, drilling, material) = predict(case)?;
    case.set(&THRUST, drilling.thrust);
    case.set(&DRILL_TORQUE, drilling.torque);
    case.set(&POWER, drilling.power);
    case.set(
        &CHISEL_THRUST,
        100.0 * (drilling.chisel_thrust / drilling.thrust).abs(),
    );
    case.set(
        &CHISEL_TORQUE,
        100.0 * (drilling.chisel_torque / drilling.torque).abs(),
    );
    case.set(&REMOVAL_RATE, drilling.removal_rate);

    set_assessment(case, drilling.assessment);
    if let Some(assessment) = drilling.assessment {
        let thrust = assessment.thrust_interval(drilling.thrust);
        let torque = assessment.interval(drilling.torque);
        case.set(&THRUST_LOW, *thrust.start());
        case.set(&THRUST_HIGH, *thrust.end());
        case.set(&TORQUE_LOW, *torque.start());
        case.set(&TORQUE_HIGH, *torque.end());
        case.set(&POWER_HIGH, *assessment.interval(drilling.power).end());
    }
    case.warn_all(&drilling.warnings);
    let (speed, feed) = (case.get(&SPEED)?, case.get(&FEED)?);
    let process = Process::Drilling(cut.drill().diameter());
    check_against_handbook(case, &material, process, speed, feed)?;

    let strength = bending::mounting(case).strength(&cut, &drilling)?;
    bending::show(case, &strength);
    let mut demand = Demand::of_drilling(&drilling, case.get(&RPM)?);
    demand.bending = Some(strength.bending);
    Ok(demand.at_feed(feed))
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, drilling, _) = predict(case)?;
    let loads = || drilling.loads.iter();
    Ok(Listing::default()
        .with("radius", loads().map(|load| load.slice.radius()))
        .with("width", loads().map(|load| load.slice.width()))
        .with(
            "rake",
            loads().map(|load| load.slice.rake.unwrap_or_default()),
        )
        .with("inclination", loads().map(|load| load.slice.inclination))
        .with("thickness", loads().map(|load| load.thickness))
        .with("thrust", loads().map(|load| load.thrust))
        .with("torque", loads().map(|load| load.torque)))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (cut, drilling, _) = predict(case)?;
    Ok(figures::drill::figure(&cut, &drilling))
}
