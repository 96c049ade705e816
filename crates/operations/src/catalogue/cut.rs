//! The tool, the choice of model and the results of a prediction, which `orthogonal`, `turn` and
//! `groove` share.

use shearplane_forces::{Assessment, KienzleForces, MerchantCut, Model, Prediction, Warning};
use shearplane_geometry::Tool;
use shearplane_tables::Cell;
use shearplane_units::{Coded, Dimension, Stress};

use super::shared::{
    CHAMFER_ANGLE, CHAMFER_WIDTH, CHIP_RATIO, CLEARANCE, EDGE_RADIUS, FLANK_CUTTING_FORCE,
    FLANK_FEED_FORCE, FLANK_FORCES, FLANK_PASSIVE_FORCE, FLOW_ANGLE, INCLINATION, MATERIAL, POWER,
    RAKE_CUTTING_FORCE, RAKE_FEED_FORCE, RAKE_FORCES, RAKE_FRICTION, RAKE_PASSIVE_FORCE,
    SHEAR_ANGLE, SHEAR_STRAIN, SPEED, WEAR, set_forces, with_tool_kind,
};
use crate::case::Case;
use crate::declaration::{Components, Group, Outcome, Parameter, outcomes};
use crate::diagnostic::Diagnostic;

/// The values of the `model` column in the records of `trace`, without and with a feed stop. They
/// name that operation's method, so they select no model when such a table is read back.
pub(super) const TRACE_MODELS: &[&str] = &["measured", "shaturov"];

pub(crate) static MODEL: Parameter = Parameter::choice(
    "model",
    &["auto", "oxley", "merchant", "kienzle"],
    "Model that predicts the forces",
)
.group(Group::Model)
.void_words(TRACE_MODELS);
pub(crate) static FRICTION: Parameter = Parameter::quantity(
    "friction",
    Dimension::Ratio,
    "Coefficient of friction on the rake face, which is the tangent of the friction angle; only \
     the merchant model uses it",
)
.symbols(&["μ"])
.other_flags(&["mu"])
.default(0.5)
.group(Group::Model)
.within(0.0..=5.0);
/// A table's column `shear_stress_mpa` is the result of that name, or a measurement of it.
pub(crate) static GIVEN_SHEAR_STRESS: Parameter = Parameter::quantity(
    "shear-stress",
    Dimension::Stress,
    "Shear stress on the shear plane; only the merchant model uses it",
)
.own_heading("given-shear-stress")
.never_zero()
.computed_default("the material's flow stress")
.group(Group::Model)
.within(10.0..=10_000.0);

/// The parameters of the cutting edge that only the `auto` model reads.
pub(crate) static EDGE: &[&Parameter] = &[&EDGE_RADIUS, &CHAMFER_WIDTH, &CHAMFER_ANGLE, &WEAR];

outcomes! {
    "Chip" {
        /// Thickness of the chip after the cut
        CHIP_THICKNESS: "chip_thickness", Length, &["hc", "t2", "толщина стружки"];
        /// Tool-chip contact length on the rake face
        CONTACT_LENGTH: "contact_length", Length, &["lc"];
        /// Shear flow stress in the shear zone
        SHEAR_STRESS: "shear_stress", Stress;
    }
    "Temperature" {
        /// Mean temperature of the shear zone
        SHEAR_ZONE_TEMPERATURE: "shear_zone_temperature", Temperature;
        /// Mean temperature of the tool-chip interface
        INTERFACE_TEMPERATURE: "interface_temperature", Temperature;
    }
}

const RELIABILITY: &str = "Reliability of the prediction";
static BACKING_CUTS: Outcome = Outcome::new("backing_cuts", Dimension::Ratio, RELIABILITY)
    .labelled("measured cuts of this grade")
    .unmeasurable()
    .means("Number of measured cuts of this material that its constants were fitted to");
static LABORATORIES: Outcome = Outcome::new("backing_laboratories", Dimension::Ratio, RELIABILITY)
    .labelled("laboratories for its family")
    .unmeasurable()
    .means("Number of laboratories that measured the material's family");
static EXTRAPOLATION: Outcome = Outcome::new("extrapolation", Dimension::Ratio, RELIABILITY)
    .unmeasurable()
    .means(
        "Distance outside the range of the measured cuts: 0 is inside, and 1 is as far as a \
         factor of two in speed",
    );
static REGIME: Outcome = Outcome::text("regime", RELIABILITY)
    .means("Regime of chip formation, such as continuous or with a built-up edge");
static CUTTING_UNCERTAINTY: Outcome = Outcome::percent("cutting_uncertainty", RELIABILITY)
    .labelled("expected cutting error")
    .means("Expected mean absolute error of the cutting force, or of a drill's torque");
static THRUST_UNCERTAINTY: Outcome = Outcome::percent("thrust_uncertainty", RELIABILITY)
    .labelled("expected thrust error")
    .means("Expected mean absolute error of the feed and passive forces, or of a drill's thrust");
/// The results in which the `auto` model assesses its own prediction.
pub(crate) static ASSESSMENT: &[&Outcome] = &[
    &REGIME,
    &BACKING_CUTS,
    &EXTRAPOLATION,
    &CUTTING_UNCERTAINTY,
    &THRUST_UNCERTAINTY,
    &LABORATORIES,
];

pub(crate) fn set_assessment(case: &mut Case<'_>, assessment: Option<Assessment>) {
    let Some(assessment) = assessment else { return };
    case.set_cell(&REGIME, Cell::Text(assessment.regime.name().into()));
    case.set(&BACKING_CUTS, assessment.backing_cuts as f64);
    case.set_some(&EXTRAPOLATION, assessment.extrapolation);
    case.set(&CUTTING_UNCERTAINTY, 100.0 * assessment.cutting_error);
    case.set(&THRUST_UNCERTAINTY, 100.0 * assessment.thrust_error);
    case.set(&LABORATORIES, assessment.laboratories as f64);
}

/// The results of a prediction that follow the three total forces in a record.
pub(crate) static PREDICTION: &[&Outcome] = &[
    &POWER,
    &RAKE_CUTTING_FORCE,
    &RAKE_FEED_FORCE,
    &RAKE_PASSIVE_FORCE,
    &RAKE_FRICTION,
    &FLANK_CUTTING_FORCE,
    &FLANK_FEED_FORCE,
    &FLANK_PASSIVE_FORCE,
    &SHEAR_ANGLE,
    &FLOW_ANGLE,
    &CHIP_THICKNESS,
    &CHIP_RATIO,
    &CONTACT_LENGTH,
    &SHEAR_STRAIN,
    &SHEAR_STRESS,
    &SHEAR_ZONE_TEMPERATURE,
    &INTERFACE_TEMPERATURE,
];

/// The case's tool. The inputs that the chosen model does not use are marked as ignored.
pub(crate) fn tool(case: &mut Case<'_>, rake: &Parameter) -> Result<Tool, Diagnostic> {
    let ignored = model(case)?.map_or(KienzleForces::IGNORED_INPUTS, Model::ignored_inputs);
    case.ignore(ignored);

    let tool = Tool::new(case.get(rake)?, case.get(&CLEARANCE)?)?
        .with_inclination(case.get(&INCLINATION)?)?;
    with_edge(case, tool)
}

/// Adds the case's [`EDGE`] parameters, tool material and chip breaker to a tool.
pub(crate) fn with_edge(case: &mut Case<'_>, wedge: Tool) -> Result<Tool, Diagnostic> {
    let chamfer_width = case.get(&CHAMFER_WIDTH)?;
    let chamfer_angle = case.get(&CHAMFER_ANGLE)?;
    let tool = wedge
        .with_edge_radius(case.get(&EDGE_RADIUS)?)?
        .with_chamfer(chamfer_width, chamfer_angle)?
        .with_wear(case.get(&WEAR)?)?;
    with_tool_kind(case, tool)
}

/// The chosen model; `None` is Kienzle's formula.
pub(crate) fn model(case: &mut Case<'_>) -> Result<Option<Model>, Diagnostic> {
    Ok(match case.word(&MODEL)? {
        "auto" => Some(Model::Auto),
        "oxley" => Some(Model::Oxley),
        "merchant" => {
            let friction = case.get(&FRICTION)?;
            Some(match case.optional(&GIVEN_SHEAR_STRESS) {
                Some(shear_stress) => Model::MerchantAtStress {
                    friction,
                    shear_stress,
                },
                None => Model::Merchant { friction },
            })
        }
        _ => None,
    })
}

/// The chosen model, for details or a figure of the chip. Kienzle's formula is refused, because it
/// predicts no chip.
pub(crate) fn chip_model(case: &mut Case<'_>) -> Result<Model, Diagnostic> {
    model(case)?.ok_or_else(|| {
        Diagnostic::usage(
            "no-chip",
            "model kienzle predicts no chip, so there is none to show; choose another model",
        )
        .about(MODEL.flag)
    })
}

/// Passes a model's warnings on, except those that the case judges better, because it knows which
/// inputs the user gave.
fn pass_warnings(case: &mut Case<'_>, warnings: &[Warning]) {
    for warning in warnings {
        let applies = match warning.code() {
            // The case itself lists every unused input that was given, even at its default value.
            "inputs-ignored" => false,
            // A sweep of the chamfer's width or angle may pass through zero.
            "incomplete-chamfer" => !(case.has(&CHAMFER_WIDTH) && case.has(&CHAMFER_ANGLE)),
            _ => true,
        };
        case.warn_all(applies.then_some(warning));
    }
}

pub(crate) fn set_prediction(case: &mut Case<'_>, totals: &Components, prediction: &Prediction) {
    set_forces(case, totals, prediction.total());
    case.set(&POWER, prediction.power);
    set_forces(case, &RAKE_FORCES, prediction.rake);
    case.set(&RAKE_FRICTION, prediction.rake_friction);
    set_forces(case, &FLANK_FORCES, prediction.flank);
    case.set(&SHEAR_ANGLE, prediction.shear_angle);
    case.set(&FLOW_ANGLE, prediction.flow_angle);
    case.set(&CHIP_THICKNESS, prediction.chip_thickness());
    case.set(&CHIP_RATIO, prediction.chip_ratio);
    case.set(&CONTACT_LENGTH, prediction.contact_length);
    case.set(&SHEAR_STRAIN, prediction.shear_strain);
    case.set(&SHEAR_STRESS, prediction.shear_stress);
    case.set(&SHEAR_ZONE_TEMPERATURE, prediction.shear_zone_temperature);
    case.set(&INTERFACE_TEMPERATURE, prediction.interface_temperature);
    set_assessment(case, prediction.assessment);
    pass_warnings(case, &prediction.warnings);
}

pub(crate) fn set_merchant(case: &mut Case<'_>, totals: &Components, cut: &MerchantCut) {
    set_forces(case, totals, cut.forces);
    case.set_some(&POWER, case.has(&SPEED).then_some(cut.power));
    set_forces(case, &RAKE_FORCES, cut.forces);
    case.set(&RAKE_FRICTION, cut.rake_friction);
    case.set(&SHEAR_ANGLE, cut.shear_angle);
    case.set(&CHIP_THICKNESS, cut.chip_thickness());
    case.set(&CHIP_RATIO, cut.chip_ratio);
    case.set(&CONTACT_LENGTH, cut.contact_length);
    case.set(&SHEAR_STRAIN, cut.shear_strain);
    let shear_stress: Option<Stress> = case.optional(&GIVEN_SHEAR_STRESS);
    case.set_some(&SHEAR_STRESS, shear_stress);
    pass_warnings(case, &cut.warnings);
}

pub(crate) fn set_kienzle(case: &mut Case<'_>, totals: &Components, forces: &KienzleForces) {
    for (outcome, force) in totals
        .iter()
        .zip([Some(forces.cutting), forces.feed, forces.passive])
    {
        case.set_some(outcome, force);
    }
    case.set(&POWER, forces.power);
    pass_warnings(case, &forces.warnings);
}

/// The subject in the title of the case's figure: the material and the model.
pub(crate) fn subject(case: &mut Case<'_>) -> Result<String, Diagnostic> {
    let material = case.material(&MATERIAL)?;
    Ok(format!("{}, model {}", material.name(), case.word(&MODEL)?))
}
