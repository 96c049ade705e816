//! Parameters and results that several commands have.

use shearplane_forces::{Forces, Insert, ROOM_TEMPERATURE};
use shearplane_geometry::Tool;
use shearplane_units as units;
use shearplane_units::Dimension::{Angle, Length, RotationalSpeed, Speed, Temperature};

use crate::case::Case;
use crate::command::Details;
use crate::failure::CaseError;
use crate::parameter::{Kind, Outcome, Parameter, outcomes};

pub(crate) static MATERIAL: Parameter = Parameter::new(
    "material",
    Kind::Material,
    "The work material: a name from `shearplane materials`, or a .toml file",
)
.aliases(&[
    "work material",
    "workpiece material",
    "материал",
    "werkstoff",
]);
pub(crate) static SPEED: Parameter = Parameter::quantity("speed", Speed, "Cutting speed")
    .symbols(&["vc", "V"])
    .aliases(&[
        "cutting speed",
        "surface speed",
        "cutting velocity",
        "скорость",
        "скорость резания",
        "schnittgeschwindigkeit",
    ])
    .never_zero();
pub(crate) static RPM: Parameter = Parameter::quantity(
    "rpm",
    RotationalSpeed,
    "Spindle speed; with the diameter, it replaces the speed",
)
.aliases(&[
    "spindle speed",
    "speed",
    "n",
    "частота вращения",
    "drehzahl",
])
.never_zero();
pub(crate) static DIAMETER: Parameter =
    Parameter::quantity("diameter", Length, "Diameter of the work")
        .symbols(&["D"])
        .aliases(&["диаметр"])
        .never_zero();
pub(crate) static FEED: Parameter = Parameter::quantity("feed", Length, "Feed per revolution")
    .symbols(&["f", "S"])
    .aliases(&[
        "feed rate",
        "fn",
        "feed per revolution",
        "подача",
        "vorschub",
    ])
    .never_zero();
pub(crate) static DEPTH: Parameter = Parameter::quantity("depth", Length, "Depth of cut")
    .symbols(&["ap", "t"])
    .aliases(&[
        "depth of cut",
        "cutting depth",
        "doc",
        "глубина",
        "глубина резания",
        "schnitttiefe",
    ])
    .never_zero();
pub(crate) static THICKNESS: Parameter =
    Parameter::quantity("thickness", Length, "Uncut chip thickness")
        .symbols(&["h", "a"])
        .aliases(&[
            "uncut thickness",
            "uncut chip thickness",
            "undeformed chip thickness",
            "t1",
            "f",
            "feed",
            "толщина среза",
        ])
        .never_zero();
pub(crate) static WIDTH: Parameter = Parameter::quantity("width", Length, "Width of cut")
    .symbols(&["b", "w"])
    .aliases(&["width of cut", "ap", "ширина среза"])
    .never_zero();

pub(crate) static CUTTER_DIAMETER: Parameter =
    Parameter::quantity("diameter", Length, "Diameter of the cutter")
        .symbols(&["D"])
        .aliases(&["cutter diameter", "tool diameter", "dc", "диаметр"])
        .never_zero();
pub(crate) static FEED_PER_TOOTH: Parameter =
    Parameter::quantity("feed-per-tooth", Length, "Feed per tooth")
        .symbols(&["fz", "Sz"])
        .aliases(&["chip load", "подача на зуб"])
        .never_zero();
pub(crate) static HELIX: Parameter =
    Parameter::quantity("helix", Angle, "Helix angle of the teeth")
        .symbols(&["ω"])
        .aliases(&["helix angle"])
        .default(0.0);

const RAKE_ALIASES: &[&str] = &["rake angle", "gamma", "γ", "передний угол", "spanwinkel"];
pub(crate) static NORMAL_RAKE: Parameter = Parameter::quantity("rake", Angle, "Normal rake")
    .symbols(&["γn"])
    .aliases(RAKE_ALIASES)
    .default(Tool::DEFAULT.rake().degrees());
pub(crate) static ORTHOGONAL_RAKE: Parameter =
    Parameter::quantity("rake", Angle, "Orthogonal rake of the main edge")
        .symbols(&["γo"])
        .aliases(RAKE_ALIASES)
        .default(Tool::DEFAULT.rake().degrees());
pub(crate) static CLEARANCE: Parameter = Parameter::quantity("clearance", Angle, "Clearance angle")
    .symbols(&["α"])
    .aliases(&[
        "clearance angle",
        "relief angle",
        "alpha",
        "задний угол",
        "freiwinkel",
    ])
    .default(Tool::DEFAULT.clearance().degrees());
pub(crate) const INCLINATION_ALIASES: &[&str] =
    &["inclination angle", "lambda", "λ", "угол наклона"];
pub(crate) static INCLINATION: Parameter =
    Parameter::quantity("inclination", Angle, "Inclination of the main edge")
        .symbols(&["λs"])
        .aliases(INCLINATION_ALIASES)
        .default(Tool::DEFAULT.inclination().degrees());
pub(crate) static EDGE_RADIUS: Parameter =
    Parameter::quantity("edge-radius", Length, "Radius of the rounded edge")
        .symbols(&["rβ", "ρ"])
        .aliases(&["cutting edge radius", "rn", "rho", "радиус округления"])
        .default(Tool::DEFAULT.edge_radius().mm());
pub(crate) static CHAMFER_WIDTH: Parameter =
    Parameter::quantity("chamfer-width", Length, "Width of the edge's chamfer")
        .symbols(&["bγ"])
        .default(0.0);
pub(crate) static CHAMFER_ANGLE: Parameter = Parameter::quantity(
    "chamfer-angle",
    Angle,
    "Angle of the chamfer from the rake face, as a magnitude",
)
.default(0.0);
pub(crate) static WEAR: Parameter =
    Parameter::quantity("wear", Length, "Width of the flank's wear land")
        .symbols(&["VB"])
        .aliases(&["flank wear", "износ", "hз"])
        .default(0.0);
pub(crate) static WORK_TEMPERATURE: Parameter = Parameter::quantity(
    "work-temperature",
    Temperature,
    "Temperature of the uncut work",
)
.default(ROOM_TEMPERATURE.celsius());

pub(crate) static ENTERING_ANGLE: Parameter = Parameter::quantity(
    "entering-angle",
    Angle,
    "Angle of the main edge to the feed",
)
.symbols(&["κr", "φ"])
.aliases(&[
    "kappa",
    "κ",
    "kr",
    "kapr",
    "cutting edge angle",
    "главный угол в плане",
    "einstellwinkel",
])
.default(Insert::DEFAULT.entering_angle.degrees());
pub(crate) static MINOR_ANGLE: Parameter = Parameter::quantity(
    "minor-angle",
    Angle,
    "Angle of the minor edge to the machined surface",
)
.symbols(&["κr′", "φ1"])
.aliases(&[
    "κ1",
    "end cutting edge angle",
    "вспомогательный угол в плане",
])
.default(Insert::DEFAULT.minor_angle.degrees());
pub(crate) static NOSE_RADIUS: Parameter =
    Parameter::quantity("nose-radius", Length, "Nose radius; 0 is a sharp tip")
        .symbols(&["rε", "r"])
        .aliases(&["corner radius", "re", "радиус при вершине", "eckenradius"])
        .default(Insert::DEFAULT.nose_radius.mm());

pub(crate) const CUTTING_FORCE_ALIASES: &[&str] = &[
    "fc",
    "pz",
    "main cutting force",
    "tangential force",
    "schnittkraft",
];
pub(crate) const FEED_FORCE_ALIASES: &[&str] = &["ff", "px", "axial force", "vorschubkraft"];
pub(crate) const PASSIVE_FORCE_ALIASES: &[&str] = &["fp", "py", "radial force", "passivkraft"];

outcomes! {
    "Forces" {
        CUTTING_FORCE: "cutting_force", Force, CUTTING_FORCE_ALIASES;
        FEED_FORCE: "feed_force", Force, FEED_FORCE_ALIASES;
        PASSIVE_FORCE: "passive_force", Force, PASSIVE_FORCE_ALIASES;
        POWER: "power", Power, &["pc", "cutting power"];
    }
    "On the rake face" {
        RAKE_CUTTING_FORCE: "rake_cutting_force", Force;
        RAKE_FEED_FORCE: "rake_feed_force", Force;
        RAKE_PASSIVE_FORCE: "rake_passive_force", Force;
        RAKE_FRICTION: "rake_friction", Ratio;
    }
    "On the edge and flank" {
        FLANK_CUTTING_FORCE: "flank_cutting_force", Force, &["pz1"];
        FLANK_FEED_FORCE: "flank_feed_force", Force, &["px1"];
        FLANK_PASSIVE_FORCE: "flank_passive_force", Force, &["py1"];
        FLANK_FRICTION: "flank_friction", Ratio;
    }
    "Chip" {
        SHEAR_ANGLE: "shear_angle", Angle;
        FLOW_ANGLE: "flow_angle", Angle;
        CHIP_RATIO: "chip_ratio", Ratio;
        SHEAR_STRAIN: "shear_strain", Ratio;
    }
    "Section" {
        UNCUT_AREA: "uncut_area", Area;
        EDGE_LENGTH: "edge_length", Length;
        CUSP_HEIGHT: "cusp_height", Length;
        MAX_THICKNESS: "max_thickness", Length;
    }
}

pub(crate) static TOTAL_FORCES: [&Outcome; 3] = [&CUTTING_FORCE, &FEED_FORCE, &PASSIVE_FORCE];
pub(crate) static RAKE_FORCES: [&Outcome; 3] =
    [&RAKE_CUTTING_FORCE, &RAKE_FEED_FORCE, &RAKE_PASSIVE_FORCE];
pub(crate) static FLANK_FORCES: [&Outcome; 3] = [
    &FLANK_CUTTING_FORCE,
    &FLANK_FEED_FORCE,
    &FLANK_PASSIVE_FORCE,
];

pub(crate) fn set_forces(case: &mut Case<'_>, outcomes: &[&Outcome; 3], forces: Forces) {
    outcomes
        .iter()
        .zip(forces.components())
        .for_each(|(outcome, force)| case.set(outcome, force));
}

/// Adds three columns of forces to the details.
pub(crate) fn with_forces(
    details: Details,
    outcomes: &[&Outcome; 3],
    forces: impl Iterator<Item = Forces> + Clone,
) -> Details {
    let columns = outcomes.iter().enumerate();
    columns.fold(details, |details, (axis, outcome)| {
        details.with(
            outcome.stem,
            forces.clone().map(|forces| forces.components()[axis]),
        )
    })
}

/// A tool of the normal rake and the clearance.
pub(crate) fn wedge(case: &mut Case<'_>) -> Result<Tool, CaseError> {
    Ok(Tool::new(case.get(&NORMAL_RAKE)?, case.get(&CLEARANCE)?)?)
}

pub(crate) fn insert(case: &mut Case<'_>) -> Result<Insert, CaseError> {
    Ok(Insert {
        entering_angle: case.get(&ENTERING_ANGLE)?,
        minor_angle: case.get(&MINOR_ANGLE)?,
        nose_radius: case.get(&NOSE_RADIUS)?,
    })
}

/// The cutting speed, given or from the spindle speed at this diameter. Both may be given if they agree.
pub(crate) fn speed(case: &mut Case<'_>, diameter: &Parameter) -> Result<units::Speed, CaseError> {
    if !case.has(&RPM) && !case.has(&SPEED) {
        return Err(case.missing(&[&[&SPEED], &[&RPM, diameter]]));
    }
    let knows_diameter = case.has(diameter) || !case.has(&SPEED);
    if !knows_diameter {
        return case.get(&SPEED);
    }
    let diameter = units::check("diameter", case.get(diameter)?, 0.01..=50_000.0)?;
    if !case.has(&RPM) {
        let speed: units::Speed = case.get(&SPEED)?;
        case.derive(&RPM, speed.rotation(diameter));
        return Ok(speed);
    }
    let from_rpm =
        units::Speed::at_surface(diameter, units::check("rpm", case.get(&RPM)?, 0.01..=1e6)?);
    case.derive(&SPEED, from_rpm);
    let speed: units::Speed = case.get(&SPEED)?;
    // Tables often carry both, one of them rounded.
    if (speed / from_rpm - 1.0).abs() > 0.02 {
        case.either(&[&SPEED], &[&RPM]).map_err(|error| {
            error.with(&format!(
                ", since they disagree: that rpm makes {from_rpm:.4} at this diameter"
            ))
        })?;
    }
    Ok(speed)
}
