//! `split`: forces and friction on the rake face and the flank, after Shaturov and Sukhotsky.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::Forces;
use shearplane_forces::shaturov::{self, Split};
use shearplane_geometry::Tool;
use shearplane_tables::{Cell, Column};
use shearplane_units::Dimension::Force;

use super::shared::{
    CLEARANCE, CUTTING_FORCE_ALIASES, FEED_FORCE_ALIASES, FLANK_FRICTION, NORMAL_RAKE,
    PASSIVE_FORCE_ALIASES, RAKE_FORCES, RAKE_FRICTION, TOTAL_FORCES, set_forces, wedge,
    with_forces,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Group, Outcome, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

const WITHIN_TOTAL: &str = "no larger than the total force in its direction";

static TOTAL_CUTTING: Parameter =
    Parameter::quantity("cutting-force", Force, "Measured total cutting force")
        .symbols(&["Fc", "Pz"])
        .aliases(CUTTING_FORCE_ALIASES)
        .never_zero()
        .group(Group::Forces)
        .within(0.0..=1e7);
static TOTAL_FEED: Parameter =
    Parameter::quantity("feed-force", Force, "Measured total feed force")
        .symbols(&["Ff", "Px"])
        .aliases(FEED_FORCE_ALIASES)
        .group(Group::Forces)
        .within(-1e7..=1e7);
static TOTAL_PASSIVE: Parameter = Parameter::quantity(
    "passive-force",
    Force,
    "Measured total passive force; 0 in orthogonal cutting",
)
.symbols(&["Fp", "Py"])
.aliases(PASSIVE_FORCE_ALIASES)
.default(0.0)
.group(Group::Forces)
.within(-1e7..=1e7);
static FLANK_CUTTING: Parameter = Parameter::quantity(
    "flank-cutting-force",
    Force,
    "Part of the cutting force that acts on the flank",
)
.symbols(&["Pz1"])
.group(Group::Forces)
.narrowed(0.0..=1e7, WITHIN_TOTAL);
static FLANK_FEED: Parameter = Parameter::quantity(
    "flank-feed-force",
    Force,
    "Part of the feed force that acts on the flank",
)
.symbols(&["Px1"])
.group(Group::Forces)
.narrowed(-1e7..=1e7, WITHIN_TOTAL);
static FLANK_PASSIVE: Parameter = Parameter::quantity(
    "flank-passive-force",
    Force,
    "Part of the passive force that acts on the flank",
)
.symbols(&["Py1"])
.default(0.0)
.group(Group::Forces)
.narrowed(-1e7..=1e7, WITHIN_TOTAL);

outcomes! {
    "On the rake face" {
        /// Resultant of the feed and passive forces on the rake face
        RAKE_THRUST: "rake_thrust", Force;
        /// Friction force along the rake face
        RAKE_FRICTION_FORCE: "rake_friction_force", Force;
        /// Force normal to the rake face
        RAKE_NORMAL_FORCE: "rake_normal_force", Force;
    }
    "On the edge and flank" {
        /// Resultant of the feed and passive forces on the flank
        FLANK_THRUST: "flank_thrust", Force;
        /// Friction force along the flank
        FLANK_FRICTION_FORCE: "flank_friction_force", Force;
        /// Force normal to the flank
        FLANK_NORMAL_FORCE: "flank_normal_force", Force;
    }
}
pub(crate) static ON_RAKE: [&Outcome; 4] = [
    &RAKE_THRUST,
    &RAKE_FRICTION_FORCE,
    &RAKE_NORMAL_FORCE,
    &RAKE_FRICTION,
];
pub(crate) static ON_FLANK: [&Outcome; 4] = [
    &FLANK_THRUST,
    &FLANK_FRICTION_FORCE,
    &FLANK_NORMAL_FORCE,
    &FLANK_FRICTION,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "split",
    about: "Forces and friction on the rake face and the flank, from measured forces (Shaturov \
            and Sukhotsky)",
    example: "--rake 10 --clearance 9 --cutting-force 720 --feed-force 440 \\\n    \
              --passive-force 480 --flank-cutting-force 320 --flank-feed-force 150 \\\n    \
              --flank-passive-force 200",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "shaturov",
    parameters: &[&[
        &NORMAL_RAKE,
        &CLEARANCE,
        &TOTAL_CUTTING,
        &TOTAL_FEED,
        &TOTAL_PASSIVE,
        &FLANK_CUTTING,
        &FLANK_FEED,
        &FLANK_PASSIVE,
    ]],
    rules: &[
        Rule::Required(&[&TOTAL_CUTTING, &TOTAL_FEED, &FLANK_CUTTING, &FLANK_FEED]),
        Rule::Needs(&TOTAL_PASSIVE, &[&FLANK_PASSIVE]),
    ],
    outcomes: &[&RAKE_FORCES, &ON_RAKE, &ON_FLANK],
    headline: &[
        &RAKE_FRICTION_FORCE,
        &RAKE_NORMAL_FORCE,
        &RAKE_FRICTION,
        &FLANK_FRICTION_FORCE,
        &FLANK_NORMAL_FORCE,
        &FLANK_FRICTION,
    ],
    plotted: &[&RAKE_FRICTION, &FLANK_FRICTION],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

fn read(case: &mut Case<'_>) -> Result<(Tool, Split), Diagnostic> {
    let total = Forces {
        cutting: case.get(&TOTAL_CUTTING)?,
        feed: case.get(&TOTAL_FEED)?,
        passive: case.get(&TOTAL_PASSIVE)?,
    };
    let flank = Forces {
        cutting: case.get(&FLANK_CUTTING)?,
        feed: case.get(&FLANK_FEED)?,
        passive: case.get(&FLANK_PASSIVE)?,
    };
    if total.passive.newtons() != 0.0 && !case.has(&FLANK_PASSIVE) {
        return Err(case.missing(&[&[&FLANK_PASSIVE]]));
    }
    let tool = wedge(case)?;
    Ok((tool, shaturov::split(&tool, total, flank)?))
}

pub(crate) fn set_split(case: &mut Case<'_>, split: &Split) {
    set_forces(case, &RAKE_FORCES, split.rake.forces);
    for ([thrust, friction_force, normal_force, friction], load) in
        [(ON_RAKE, split.rake), (ON_FLANK, split.flank)]
    {
        case.set(thrust, load.forces.thrust());
        case.set(friction_force, load.friction_force);
        case.set(normal_force, load.normal_force);
        case.set(friction, load.friction());
    }
    case.warn_all(&split.warnings);
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let (_, split) = read(case)?;
    set_split(case, &split);
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, split) = read(case)?;
    let faces = [split.rake, split.flank];
    let details = Listing::default().with_cells(
        Column::named("face", ""),
        ["rake", "flank"].map(|face| Cell::Text(face.into())),
    );
    Ok(
        with_forces(details, &TOTAL_FORCES, faces.iter().map(|face| face.forces))
            .with("friction_force", faces.map(|face| face.friction_force))
            .with("normal_force", faces.map(|face| face.normal_force))
            .with("friction", faces.map(|face| face.friction())),
    )
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (tool, split) = read(case)?;
    Ok(figures::cut::faces(&tool, &split))
}
