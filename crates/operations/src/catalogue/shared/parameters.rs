//! Parameters that several operations share.

use shearplane_forces::{Insert, ROOM_TEMPERATURE};
use shearplane_geometry::Tool;
use shearplane_units::Dimension::{Angle, Length, RotationalSpeed, Speed, Temperature};

use crate::catalogue::headings;
use crate::declaration::{Group, Kind, Parameter, Purpose};

pub(crate) static MATERIAL: Parameter = Parameter::new(
    "material",
    Kind::Material,
    "Workpiece material: a built-in name (see `materials`) or a .toml file",
)
.aliases(&[
    "work material",
    "workpiece material",
    "материал",
    "werkstoff",
])
.group(Group::Work)
.headings(&headings::MATERIAL);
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
    .never_zero()
    .within(0.01..=20_000.0)
    .headings(&headings::SPEED)
    .purpose(Purpose::CuttingSpeed);
pub(crate) static RPM: Parameter = Parameter::quantity(
    "rpm",
    RotationalSpeed,
    "Spindle speed; with the diameter, an alternative to the cutting speed",
)
.aliases(&[
    "spindle speed",
    "speed",
    "n",
    "частота вращения",
    "drehzahl",
])
.never_zero()
.within(0.01..=1e6)
.headings(&headings::RPM)
.purpose(Purpose::SpindleSpeed);
pub(crate) static DIAMETER: Parameter =
    Parameter::quantity("diameter", Length, "Diameter of the workpiece")
        .symbols(&["D"])
        .aliases(&["диаметр"])
        .never_zero()
        .group(Group::Work)
        .within(0.01..=50_000.0)
        .headings(&headings::DIAMETER)
        .purpose(Purpose::Diameter);
pub(crate) static FEED: Parameter = Parameter::quantity("feed", Length, "Feed per revolution")
    .symbols(&["f", "S"])
    .aliases(&[
        "feed rate",
        "fn",
        "feed per revolution",
        "подача",
        "vorschub",
    ])
    .never_zero()
    .within(1e-4..=50.0)
    .headings(&headings::FEED)
    .purpose(Purpose::FeedPerRevolution);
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
    .never_zero()
    .within(1e-4..=1000.0)
    .headings(&headings::DEPTH);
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
        .never_zero()
        .within(1e-4..=20.0)
        .headings(&headings::FEED);
pub(crate) static WIDTH: Parameter = Parameter::quantity("width", Length, "Width of cut")
    .symbols(&["b", "w"])
    .aliases(&["width of cut", "ap", "ширина среза"])
    .never_zero()
    .within(1e-3..=10_000.0)
    .headings(&headings::WIDTH);

pub(crate) static CUTTER_DIAMETER: Parameter =
    Parameter::quantity("diameter", Length, "Diameter of the cutter")
        .symbols(&["D"])
        .aliases(&["cutter diameter", "tool diameter", "dc", "диаметр"])
        .never_zero()
        .group(Group::Tool)
        .within(0.01..=5000.0)
        .headings(&headings::CUTTER_DIAMETER)
        .purpose(Purpose::Diameter);
pub(crate) static FEED_PER_TOOTH: Parameter =
    Parameter::quantity("feed-per-tooth", Length, "Feed per tooth")
        .symbols(&["fz", "Sz"])
        .aliases(&["chip load", "подача на зуб"])
        .never_zero()
        .headings(&headings::FEED_PER_TOOTH)
        .narrowed(1e-5..=10.0, "at most half the diameter")
        .purpose(Purpose::FeedPerTooth);
pub(crate) static HELIX: Parameter = Parameter::quantity(
    "helix",
    Angle,
    "Helix angle of the teeth. A helical cutter with no insert is taken as a solid end mill, \
     with a default rake of 10° and edge radius of 7 µm (17° and 5 µm in aluminium)",
)
.symbols(&["ω"])
.aliases(&["helix angle"])
.default(0.0)
.group(Group::Tool)
.within(0.0..=75.0)
.headings(&headings::HELIX);

const RAKE_ALIASES: &[&str] = &["rake angle", "gamma", "γ", "передний угол", "spanwinkel"];
/// The normal rake without its headings, which depend on the operation.
pub(crate) const NORMAL_RAKE_DECLARATION: Parameter =
    Parameter::quantity("rake", Angle, "Normal rake angle")
        .symbols(&["γn"])
        .aliases(RAKE_ALIASES)
        .default(Tool::DEFAULT.rake().degrees())
        .group(Group::Tool)
        .within(-60.0..=60.0);
pub(crate) static NORMAL_RAKE: Parameter = NORMAL_RAKE_DECLARATION.headings(&headings::NORMAL_RAKE);
pub(crate) static ORTHOGONAL_RAKE: Parameter = Parameter::quantity(
    "rake",
    Angle,
    "Orthogonal rake angle of the main cutting edge",
)
.symbols(&["γo"])
.aliases(RAKE_ALIASES)
.default(Tool::DEFAULT.rake().degrees())
.group(Group::Tool)
.within(-60.0..=60.0)
.headings(&headings::ORTHOGONAL_RAKE);
pub(crate) static CLEARANCE: Parameter = Parameter::quantity("clearance", Angle, "Clearance angle")
    .symbols(&["α"])
    .aliases(&[
        "clearance angle",
        "relief angle",
        "alpha",
        "задний угол",
        "freiwinkel",
    ])
    .default(Tool::DEFAULT.clearance().degrees())
    .group(Group::Tool)
    .within(0.1..=60.0)
    .headings(&headings::CLEARANCE);
pub(crate) const INCLINATION_ALIASES: &[&str] =
    &["inclination angle", "lambda", "λ", "угол наклона"];
pub(crate) static INCLINATION: Parameter = Parameter::quantity(
    "inclination",
    Angle,
    "Inclination angle of the main cutting edge",
)
.symbols(&["λs"])
.aliases(INCLINATION_ALIASES)
.default(Tool::DEFAULT.inclination().degrees())
.group(Group::Tool)
.within(-75.0..=75.0)
.headings(&headings::INCLINATION);
pub(crate) static EDGE_RADIUS: Parameter =
    Parameter::quantity("edge-radius", Length, "Rounding radius of the cutting edge")
        .symbols(&["rβ", "ρ"])
        .aliases(&["cutting edge radius", "rn", "rho", "радиус округления"])
        .default(Tool::DEFAULT.edge_radius().mm())
        .group(Group::Tool)
        .within(0.0..=1.0)
        .headings(&headings::EDGE_RADIUS);
pub(crate) static CHAMFER_WIDTH: Parameter = Parameter::quantity(
    "chamfer-width",
    Length,
    "Width of the chamfer on the cutting edge",
)
.symbols(&["bγ"])
.default(0.0)
.group(Group::Tool)
.within(0.0..=5.0)
.headings(&headings::CHAMFER_WIDTH);
pub(crate) static CHAMFER_ANGLE: Parameter = Parameter::quantity(
    "chamfer-angle",
    Angle,
    "Angle between the edge chamfer and the rake face, as a positive number",
)
.default(0.0)
.group(Group::Tool)
.headings(&headings::CHAMFER_ANGLE)
.narrowed(0.0..=60.0, "at most 75° more than the rake angle");
pub(crate) static WEAR: Parameter =
    Parameter::quantity("wear", Length, "Width of the flank wear land")
        .symbols(&["VB"])
        .aliases(&["flank wear", "износ", "hз"])
        .default(0.0)
        .group(Group::Tool)
        .within(0.0..=3.0)
        .headings(&headings::WEAR);
pub(crate) static WORK_TEMPERATURE: Parameter = Parameter::quantity(
    "work-temperature",
    Temperature,
    "Temperature of the workpiece before the cut",
)
.default(ROOM_TEMPERATURE.celsius())
.group(Group::Work)
.within(-200.0..=3500.0);

pub(crate) static ENTERING_ANGLE: Parameter = Parameter::quantity(
    "entering-angle",
    Angle,
    "Angle between the main cutting edge and the feed direction",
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
.default(Insert::DEFAULT.entering_angle.degrees())
.group(Group::Tool)
.within(1.0..=179.0)
.headings(&headings::ENTERING_ANGLE);
pub(crate) static MINOR_ANGLE: Parameter = Parameter::quantity(
    "minor-angle",
    Angle,
    "Angle between the minor cutting edge and the machined surface",
)
.symbols(&["κr′", "φ1"])
.aliases(&[
    "κ1",
    "end cutting edge angle",
    "вспомогательный угол в плане",
])
.default(Insert::DEFAULT.minor_angle.degrees())
.group(Group::Tool)
.within(0.0..=90.0)
.headings(&headings::OF_TOOL);
pub(crate) static NOSE_RADIUS: Parameter = Parameter::quantity(
    "nose-radius",
    Length,
    "Nose radius of the tool; 0 is a sharp corner",
)
.symbols(&["rε", "r"])
.aliases(&["corner radius", "re", "радиус при вершине", "eckenradius"])
.default(Insert::DEFAULT.nose_radius.mm())
.group(Group::Tool)
.within(0.0..=100.0)
.headings(&headings::NOSE_RADIUS);
