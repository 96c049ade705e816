//! `chip`: Merchant's analysis of a measured chip and two measured forces.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::measured_chip::{ChipLoads, MeasuredChip};
use shearplane_tables::{Cell, Column};
use shearplane_units::Dimension::{Angle, Force, Length, Ratio};

use super::bounds::SPECIFIC_FORCE;
use super::cut::SHEAR_STRESS;
use super::headings;
use super::shared::{self, RAKE_FRICTION, SHEAR_ANGLE, SHEAR_STRAIN, SPEED, WIDTH};
use super::split::{RAKE_FRICTION_FORCE, RAKE_NORMAL_FORCE};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Group, Outcome, Parameter, Rule, outcomes};
use crate::diagnostic::Diagnostic;
use crate::listing::Listing;
use crate::operation::{Method, Operation};

static RAKE: Parameter = shared::NORMAL_RAKE_DECLARATION.headings(&headings::RAKE_OF_MEASURED_CHIP);
/// Unlike in `orthogonal`, a column `feed` does not give the thickness: chips for a laboratory
/// exercise often come from a lathe tool whose entering angle is not 90°.
static THICKNESS: Parameter = Parameter::quantity(
    "thickness",
    Length,
    "Uncut chip thickness; in turning, the feed times the sine of the entering angle",
)
.symbols(&["h", "a", "t1", "t0"])
.aliases(&[
    "uncut thickness",
    "uncut chip thickness",
    "undeformed chip thickness",
    "to",
    "t",
    "толщина среза",
])
.never_zero()
.within(1e-4..=20.0)
.headings(&headings::THICKNESS_OF_MEASURED_CUT);
static CHIP_THICKNESS: Parameter = Parameter::quantity(
    "chip-thickness",
    Length,
    "Measured thickness of the chip after the cut",
)
.symbols(&["hc", "t2", "tc"])
.aliases(&[
    "measured chip thickness",
    "deformed chip thickness",
    "толщина стружки",
])
.never_zero()
.narrowed(1e-4..=200.0, "such that the shear angle is from 1° to 90°");
static CUTTING_FORCE: Parameter = Parameter::quantity(
    "cutting-force",
    Force,
    "Measured force along the cutting speed",
)
.symbols(&["Fc", "Pz"])
.aliases(&[
    "measured cutting force",
    "main cutting force",
    "tangential force",
    "schnittkraft",
])
.never_zero()
.group(Group::Forces)
.narrowed(0.0..=1e7, "large enough to shear the chip");
static THRUST_FORCE: Parameter = Parameter::quantity(
    "feed-force",
    Force,
    "Measured thrust force, which pushes the tool out of the cut",
)
.symbols(&["Ft", "Ff"])
.other_flags(&["thrust-force"])
.aliases(&[
    "measured feed force",
    "thrust force",
    "measured thrust force",
    "thrust",
    "px",
    "vorschubkraft",
])
.group(Group::Forces)
.narrowed(
    -1e7..=1e7,
    "such that the chip presses on the rake face and is sheared",
);

// Textbooks call either of these two the chip ratio. The labels therefore give the formulas, and a
// table's column of that name is not compared with them.
static CHIP_RATIO: Outcome = Outcome::new("chip_ratio", Ratio, "Chip")
    .labelled("chip ratio hc/h")
    .unmeasurable()
    .means("Chip compression ratio: chip thickness divided by uncut chip thickness");
static CUTTING_RATIO: Outcome = Outcome::new("cutting_ratio", Ratio, "Chip")
    .labelled("cutting ratio h/hc")
    .means("Cutting ratio r: uncut chip thickness divided by chip thickness");
outcomes! {
    "On the rake face" {
        /// Friction angle β on the rake face, whose tangent is the coefficient of friction
        FRICTION_ANGLE: "friction_angle", Angle;
    }
    "On the shear plane" {
        /// Force Fs along the shear plane
        SHEAR_FORCE: "shear_force", Force;
        /// Force Fn normal to the shear plane
        SHEAR_NORMAL_FORCE: "shear_normal_force", Force;
        /// Mean compressive stress normal to the shear plane
        NORMAL_STRESS: "normal_stress", Stress;
    }
    "Velocities and power" {
        /// Cutting force times cutting speed
        POWER: "power", Power;
        /// Speed of the chip along the rake face
        CHIP_VELOCITY: "chip_velocity", Speed;
        /// Speed of the chip relative to the workpiece, along the shear plane
        SHEAR_VELOCITY: "shear_velocity", Speed;
        /// Part of the cutting power that shears the chip
        SHEAR_POWER: "shear_power", Power;
        /// Part of the cutting power that is lost to friction on the rake face
        FRICTION_POWER: "friction_power", Power;
    }
}
const THEORIES: &str = "For comparison";
static MERCHANT_ANGLE: Outcome = Outcome::new("merchant_shear_angle", Angle, THEORIES)
    .labelled("Merchant's shear angle")
    .unmeasurable()
    .means("Shear angle by Merchant's theory at the measured friction: 45° − (β − γ)/2");
static LEE_SHAFFER_ANGLE: Outcome = Outcome::new("lee_shaffer_shear_angle", Angle, THEORIES)
    .labelled("Lee–Shaffer shear angle")
    .unmeasurable()
    .means("Shear angle by Lee and Shaffer's theory at the measured friction: 45° − (β − γ)");

pub(crate) static OPERATION: Operation = Operation {
    name: "chip",
    about: "Shear angle, friction and shear stress from a measured chip and two measured forces, \
            with Merchant's force circle",
    example: "--rake 10 --thickness 0.2 --width 3 --chip-thickness 0.5 \\\n    \
              --cutting-force 1200 --feed-force 600 --speed 120",
    method: Method::Calculation(&CALCULATION),
};

static CALCULATION: Calculation = Calculation {
    model: "measured-chip",
    parameters: &[&[
        &RAKE,
        &THICKNESS,
        &WIDTH,
        &CHIP_THICKNESS,
        &CUTTING_FORCE,
        &THRUST_FORCE,
        &SPEED,
    ]],
    rules: &[
        Rule::Required(&[&THICKNESS, &CHIP_THICKNESS]),
        Rule::Together(&[&CUTTING_FORCE, &THRUST_FORCE]),
        Rule::Needs(&CUTTING_FORCE, &[&WIDTH]),
    ],
    outcomes: &[&[
        &CHIP_RATIO,
        &CUTTING_RATIO,
        &SHEAR_ANGLE,
        &SHEAR_STRAIN,
        &SHEAR_STRESS,
        &RAKE_FRICTION_FORCE,
        &RAKE_NORMAL_FORCE,
        &RAKE_FRICTION,
        &FRICTION_ANGLE,
        &SHEAR_FORCE,
        &SHEAR_NORMAL_FORCE,
        &NORMAL_STRESS,
        &POWER,
        &CHIP_VELOCITY,
        &SHEAR_VELOCITY,
        &SHEAR_POWER,
        &FRICTION_POWER,
        &MERCHANT_ANGLE,
        &LEE_SHAFFER_ANGLE,
        &SPECIFIC_FORCE,
    ]],
    headline: &[
        &CHIP_RATIO,
        &CUTTING_RATIO,
        &SHEAR_ANGLE,
        &SHEAR_STRAIN,
        &FRICTION_ANGLE,
        &RAKE_FRICTION,
        &SHEAR_STRESS,
        &MERCHANT_ANGLE,
        &LEE_SHAFFER_ANGLE,
    ],
    plotted: &[
        &SHEAR_ANGLE,
        &MERCHANT_ANGLE,
        &LEE_SHAFFER_ANGLE,
        &SHEAR_STRESS,
    ],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

fn read(case: &mut Case<'_>) -> Result<(MeasuredChip, Option<ChipLoads>), Diagnostic> {
    let chip = MeasuredChip::new(
        case.get(&RAKE)?,
        case.get(&THICKNESS)?,
        case.get(&CHIP_THICKNESS)?,
    )?;
    // The width belongs to the description of the cut, even where no force needs it.
    case.keep(&[&WIDTH]);
    if !case.has(&CUTTING_FORCE) && !case.has(&THRUST_FORCE) {
        return Ok((chip, None));
    }
    let (cutting, thrust) = (case.get(&CUTTING_FORCE)?, case.get(&THRUST_FORCE)?);
    let loads = chip.loads(case.get(&WIDTH)?, cutting, thrust)?;
    Ok((chip, Some(loads)))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let (chip, loads) = read(case)?;
    case.set(&CHIP_RATIO, chip.chip_ratio);
    case.set(&CUTTING_RATIO, chip.cutting_ratio());
    case.set(&SHEAR_ANGLE, chip.shear_angle);
    case.set(&SHEAR_STRAIN, chip.shear_strain);
    case.warn_all(&chip.warnings);
    let velocities = case
        .optional(&SPEED)
        .map(|speed| chip.velocities(speed))
        .transpose()?;
    case.set_some(&CHIP_VELOCITY, velocities.map(|velocities| velocities.chip));
    case.set_some(
        &SHEAR_VELOCITY,
        velocities.map(|velocities| velocities.shear),
    );

    let Some(loads) = loads else { return Ok(()) };
    case.set(&SHEAR_STRESS, loads.shear_stress);
    case.set(&RAKE_FRICTION_FORCE, loads.friction_force);
    case.set(&RAKE_NORMAL_FORCE, loads.normal_force);
    case.set(&RAKE_FRICTION, loads.rake_friction);
    case.set(&FRICTION_ANGLE, loads.friction_angle);
    case.set(&SHEAR_FORCE, loads.shear_force);
    case.set(&SHEAR_NORMAL_FORCE, loads.shear_normal_force);
    case.set(&NORMAL_STRESS, loads.normal_stress);
    case.set(&MERCHANT_ANGLE, loads.merchant_angle);
    case.set(&LEE_SHAFFER_ANGLE, loads.lee_shaffer_angle);
    case.set(&SPECIFIC_FORCE, loads.specific_force);
    case.warn_all(&loads.warnings);
    if let Some(power) = velocities.map(|velocities| loads.power(velocities)) {
        case.set(&POWER, power.cutting);
        case.set(&SHEAR_POWER, power.shear);
        case.set(&FRICTION_POWER, power.friction);
    }
    Ok(())
}

/// The three pairs of components of Merchant's circle.
fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let (_, loads) = read(case)?;
    let loads = loads.ok_or_else(|| case.missing(&[&[&CUTTING_FORCE, &THRUST_FORCE]]))?;
    let directions = ["cutting speed", "shear plane", "rake face"];
    Ok(Listing::default()
        .with_cells(
            Column::named("direction", ""),
            directions.map(|name| Cell::Text(name.into())),
        )
        .with(
            "force_along",
            [loads.cutting_force, loads.shear_force, loads.friction_force],
        )
        .with(
            "force_across",
            [
                loads.thrust_force,
                loads.shear_normal_force,
                loads.normal_force,
            ],
        ))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    let (chip, loads) = read(case)?;
    Ok(figures::cut::measured(&chip, loads.as_ref()))
}
