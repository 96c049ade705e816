//! Parameters that several operations have.

use shearplane_forces::{Insert, ROOM_TEMPERATURE};
use shearplane_geometry::Tool;
use shearplane_units::Dimension::{Angle, Length, RotationalSpeed, Speed, Temperature};

use crate::declaration::{Kind, Parameter};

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
