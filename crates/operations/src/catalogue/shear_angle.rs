//! `shear-angle`: Manovitsky's shear angle, from the strains δ and ψ at cutting temperature.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::Warning;
use shearplane_forces::manovitsky::{self, Plasticity, ShearAngle, Variant};
use shearplane_tables::{Cell, Column};
use shearplane_units::Dimension::{Length, Ratio, Temperature};

use super::shared::{CHIP_RATIO, MATERIAL, NORMAL_RAKE, SHEAR_ANGLE};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Group, Kind, Outcome, Parameter, Rule, outcomes};
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::listing::Listing;
use crate::operation::{Method, Operation};
use crate::value::Value;

static VARIANT: Parameter = Parameter::choice(
    "variant",
    &["published", "printed", "centroid"],
    "Reading of the paper's equations, which disagree (published gives its stated result)",
)
.group(Group::Model);
static SHORTENING: Parameter = Parameter::quantity(
    "shortening",
    Ratio,
    "Strain along the cut (elongation) at cutting temperature, such as 0.61 or 61%",
)
.symbols(&["δ"])
.aliases(&["elongation"])
.never_zero()
.group(Group::Work)
.within(0.01..=5.0);
static THICKENING: Parameter = Parameter::quantity(
    "thickening",
    Ratio,
    "Strain across the cut (reduction of area) at cutting temperature",
)
.symbols(&["ψ"])
.aliases(&["reduction of area"])
.never_zero()
.group(Group::Work)
.within(0.01..=5.0);
static TEMPERATURE: Parameter = Parameter::quantity(
    "temperature",
    Temperature,
    "Cutting temperature, at which the material's strains δ and ψ are looked up",
)
.aliases(&["температура"])
.group(Group::Work);
static SPECIMEN: Parameter = Parameter::new(
    "specimen",
    Kind::Text,
    "Words from a specimen's description, to select one of the material's series of δ and ψ",
)
.computed_default("the first series")
.group(Group::Work);
static YIELD_RATIO: Parameter = Parameter::quantity(
    "yield-ratio",
    Ratio,
    "Yield strength divided by tensile strength, which sets the plasticity class",
)
.never_zero()
.computed_default("that of the material")
.group(Group::Work)
.within(0.1..=1.0);
static UNCUT_THICKNESS: Parameter = Parameter::quantity(
    "thickness",
    Length,
    "Uncut chip thickness, used only for the length of the shear line",
)
.symbols(&["a"])
.never_zero()
.within(1e-4..=20.0);

outcomes! {
    "Chip" {
        /// Length of the shear line; given only if the uncut chip thickness is known
        SHEAR_LINE: "shear_line", Length;
    }
    "Friction" {
        /// Angle of the resultant force to the cutting speed, eq. (17)
        ACTION_ANGLE: "action_angle", Angle;
        /// Friction angle on the rake face, eq. (19)
        FRICTION_ANGLE: "friction_angle", Angle;
        /// Rosenberg's coefficient of friction for steels above 55 HRC, eq. (21)
        ROSENBERG_FRICTION: "rosenberg_friction", Ratio;
    }
}
static PLASTICITY: Outcome = Outcome::text("plasticity", "Material")
    .means("Plasticity class, by the ratio of yield to tensile strength");

static NUMERIC_OUTCOMES: &[&Outcome] = &[
    &SHEAR_ANGLE,
    &CHIP_RATIO,
    &SHEAR_LINE,
    &ACTION_ANGLE,
    &FRICTION_ANGLE,
    &ROSENBERG_FRICTION,
];

pub(crate) static OPERATION: Operation = Operation {
    name: "shear-angle",
    about: "Shear angle of low-plasticity alloys from their hot ductility (Manovitsky); for other \
            metals, use `orthogonal`",
    example: "--material shkh15 --temperature 1200 --rake -20:-5:5",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "manovitsky",
    parameters: &[&[
        &NORMAL_RAKE,
        &VARIANT,
        &UNCUT_THICKNESS,
        &SHORTENING,
        &THICKENING,
        &MATERIAL,
        &TEMPERATURE,
        &SPECIMEN,
        &YIELD_RATIO,
    ]],
    rules: &[
        Rule::Either(&[&[&SHORTENING, &THICKENING], &[&MATERIAL, &TEMPERATURE]]),
        Rule::Together(&[&SHORTENING, &THICKENING]),
    ],
    outcomes: &[&NUMERIC_OUTCOMES, &[&PLASTICITY]],
    headline: NUMERIC_OUTCOMES,
    plotted: &[&SHEAR_ANGLE],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

/// The strains δ and ψ, as given or from the material's ductility at the cutting temperature.
fn strains(case: &mut Case<'_>) -> Result<(f64, f64), Diagnostic> {
    if case.has(&SHORTENING) || case.has(&THICKENING) {
        return Ok((case.get(&SHORTENING)?, case.get(&THICKENING)?));
    }
    if !case.has(&MATERIAL) {
        return Err(case.missing(&[&[&SHORTENING, &THICKENING], &[&MATERIAL, &TEMPERATURE]]));
    }

    let material = case.material(&MATERIAL)?;
    let series = material
        .ductility(case.optional_text(&SPECIMEN).as_deref())
        .map_err(|error| {
            Diagnostic::from(error).and(&format!(
                "; give {INPUT}shortening and {INPUT}thickening instead. This is Manovitsky's model of \
                 low-plasticity alloys; for an ordinary metal, `orthogonal` predicts the shear \
                 angle, and `chip` finds it from a measured chip"
            ))
        })?;
    let (shortening, thickening) = series.at(case.get(&TEMPERATURE)?)?;
    case.derive(&SHORTENING, shortening);
    case.derive(&THICKENING, thickening);
    case.derive_value(&SPECIMEN, Value::Text(series.specimen().into()));
    case.warn_all(&Warning::about("ductility", series.provenance()));
    Ok((shortening, thickening))
}

fn read(case: &mut Case<'_>) -> Result<ShearAngle, Diagnostic> {
    let (shortening, thickening) = strains(case)?;
    let variant = match case.word(&VARIANT)? {
        "printed" => Variant::Printed,
        "centroid" => Variant::Centroid,
        _ => Variant::Published,
    };
    Ok(manovitsky::shear_angle(
        shortening,
        thickening,
        case.get(&NORMAL_RAKE)?,
        variant,
    )?)
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let result = read(case)?;
    case.set(&SHEAR_ANGLE, result.shear_angle);
    case.set(&CHIP_RATIO, result.chip_ratio);
    let shear_line = case
        .optional(&UNCUT_THICKNESS)
        .map(|thickness| result.shear_line(thickness))
        .transpose()?;
    case.set_some(&SHEAR_LINE, shear_line);
    case.set(&ACTION_ANGLE, result.action_angle);
    case.set(&FRICTION_ANGLE, result.friction_angle);
    case.set(&ROSENBERG_FRICTION, result.rosenberg_friction);
    case.warn_all(&result.warnings);
    let plasticity = match case.optional(&YIELD_RATIO) {
        Some(ratio) => Some(Plasticity::of_ratio(ratio)?),
        None if case.has(&MATERIAL) => Plasticity::of(&*case.material(&MATERIAL)?),
        None => None,
    };
    if let Some(plasticity) = plasticity {
        case.set_cell(&PLASTICITY, Cell::Text(plasticity.to_string().into()));
        if let Some(warning) = plasticity.warning() {
            let advice = ". `orthogonal` predicts the shear angle of any metal";
            case.warn(Diagnostic::of(Severity::Warning, &warning).and(advice));
        }
    }
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    let points = read(case)?.construction();
    Ok(Listing::default()
        .with_cells(
            Column::named("point", ""),
            points.map(|(name, _)| Cell::Text(name.into())),
        )
        .with("x_over_thickness", points.map(|(_, point)| point.0))
        .with("y_over_thickness", points.map(|(_, point)| point.1)))
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    Ok(figures::cut::deformed_zone(&read(case)?))
}
