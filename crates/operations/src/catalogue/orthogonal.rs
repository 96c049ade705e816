//! `orthogonal`: orthogonal or oblique cutting with one straight edge.

use shearplane_figures::{self as figures, Figure};
use shearplane_forces::{MerchantCut, Model, OrthogonalCut, Prediction};
use shearplane_optimisation::Cut;
use shearplane_units::Speed;

use super::bounds::{BOUNDS, set_bounds, set_specific_force};
use super::cut::{
    self, ASSESSMENT, CHIP_THICKNESS, EDGE, FRICTION, GIVEN_SHEAR_STRESS, INTERFACE_TEMPERATURE,
    MODEL, chip_model, set_kienzle, set_merchant, set_prediction, subject,
};
use super::cut_kind::{CutKind, Fit};
use super::shared::{
    CHIP_BREAKER, CLEARANCE, CUTTING_FORCE, HARDNESS, HOLDER, INCLINATION, INSERT, MATERIAL,
    NORMAL_RAKE, PASSIVE_FORCE, POWER, RAKE_FRICTION, SHEAR_ANGLE, SPEED, STATE, THICKNESS,
    TOOL_MATERIAL, WIDTH, WORK_TEMPERATURE, apply_codes, work_material,
};
use crate::calculation::Calculation;
use crate::case::Case;
use crate::declaration::{Components, Rule, outcomes};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::listing::Listing;
use crate::operation::{Method, Operation};

outcomes! {
    "Forces" {
        /// Thrust force, normal to the machined surface
        THRUST_FORCE: "feed_force", Force, &["ff", "px", "ft", "thrust", "thrust force", "vorschubkraft"];
    }
}
pub(super) static FORCES: Components = [&CUTTING_FORCE, &THRUST_FORCE, &PASSIVE_FORCE];

pub(crate) static OPERATION: Operation = Operation {
    name: "orthogonal",
    about: "Forces, chip formation and temperatures in orthogonal or oblique cutting with one \
            straight edge",
    example: "--material c45 --speed 200 --thickness 0.15 --width 1.6 --rake -7",
    method: Method::Calculation(&CALCULATION),
};

pub(crate) static CALCULATION: Calculation = Calculation {
    model: "",
    parameters: &[
        &[
            &MATERIAL,
            &SPEED,
            &THICKNESS,
            &WIDTH,
            &NORMAL_RAKE,
            &CLEARANCE,
            &INCLINATION,
        ],
        &EDGE,
        &[&HARDNESS, &TOOL_MATERIAL, &CHIP_BREAKER, &INSERT, &HOLDER],
        &[&WORK_TEMPERATURE, &MODEL, &FRICTION, &GIVEN_SHEAR_STRESS],
    ],
    rules: &[
        Rule::Required(&[&THICKNESS, &WIDTH]),
        Rule::Either(&[&[&MATERIAL, &SPEED], &[&MODEL, &GIVEN_SHEAR_STRESS]]),
    ],
    outcomes: &[&FORCES, &cut::PREDICTION, &[&STATE], &ASSESSMENT, &BOUNDS],
    headline: &[
        &CUTTING_FORCE,
        &THRUST_FORCE,
        &SHEAR_ANGLE,
        &CHIP_THICKNESS,
        &RAKE_FRICTION,
        &INTERFACE_TEMPERATURE,
        &POWER,
    ],
    plotted: &[&CUTTING_FORCE, &THRUST_FORCE, &PASSIVE_FORCE, &SHEAR_ANGLE],
    solve,
    details,
    figure,
    overview: None,
    answer: &[],
    digest: None,
};

/// Straight cuts rank last, because the headings `f` and `ap` of a turning table are also accepted
/// for a thickness and a width.
pub(super) static CUTS: CutKind = CutKind {
    operation: &OPERATION,
    name: "straight cuts",
    sizes: &[&[&THICKNESS, &WIDTH]],
    identified_by: &[],
    rank: 3,
    fit: Fit::Forces(|case| read(case).map(Cut::Straight)),
};

pub(crate) fn read(case: &mut Case<'_>) -> Result<OrthogonalCut, Diagnostic> {
    let speed = case.get(&SPEED)?;
    read_at(case, speed)
}

fn read_at(case: &mut Case<'_>, speed: Speed) -> Result<OrthogonalCut, Diagnostic> {
    apply_codes(case, &NORMAL_RAKE)?;
    let thickness = case.get(&THICKNESS)?;
    let width = case.get(&WIDTH)?;
    let cut = OrthogonalCut::new(cut::tool(case, &NORMAL_RAKE)?, speed, thickness, width)?;
    Ok(cut.with_work_temperature(case.get(&WORK_TEMPERATURE)?)?)
}

/// The cut by Merchant's model, if the case gives a shear stress in place of a material.
fn without_material(
    case: &mut Case<'_>,
) -> Result<Option<(OrthogonalCut, MerchantCut)>, Diagnostic> {
    if case.has(&MATERIAL) || !case.has(&GIVEN_SHEAR_STRESS) {
        return Ok(None);
    }
    let Some(Model::MerchantAtStress {
        friction,
        shear_stress,
    }) = cut::model(case)?
    else {
        let advice = format!("; a shear stress replaces it only with {INPUT}model merchant");
        return Err(case.missing(&[&[&MATERIAL]]).and(&advice));
    };
    // Of this model's results only the power depends on the speed, so any speed gives the others.
    let speed = case
        .optional(&SPEED)
        .unwrap_or(Speed::from_m_per_min(100.0));
    let cut = read_at(case, speed)?;
    case.ignore(&[WORK_TEMPERATURE.flag]);
    Ok(Some((cut, cut.merchant(friction, shear_stress)?)))
}

fn solve(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    if let Some((cut, merchant)) = without_material(case)? {
        let (thickness, width) = cut.nominal_section();
        set_merchant(case, &FORCES, &merchant);
        set_specific_force(case, merchant.forces.cutting, thickness * width);
        return Ok(());
    }
    let material = work_material(case)?;
    let cut = read(case)?;
    let (thickness, width) = cut.nominal_section();
    let area = thickness * width;

    match cut::model(case)? {
        Some(model) => {
            let prediction = cut.predict(&material, model)?;
            set_prediction(case, &FORCES, &prediction);
            set_bounds(case, &prediction, area, || cut.catalogue_force(&material));
        }
        None => {
            let forces = cut.kienzle(&material)?;
            set_kienzle(case, &FORCES, &forces);
            set_specific_force(case, forces.cutting, area);
        }
    }
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Listing, Diagnostic> {
    if let Some((_, merchant)) = without_material(case)? {
        return Ok(Listing::default()
            .with("shear_angle", [merchant.shear_angle])
            .with("shear_strain", [merchant.shear_strain]));
    }
    let material = work_material(case)?;
    let chip = read(case)?.predict(&material, chip_model(case)?)?;
    Ok(chip_details(&chip))
}

pub(super) fn chip_details(chip: &Prediction) -> Listing {
    Listing::default()
        .with("effective_rake", [chip.effective_rake])
        .with("shear_angle", [chip.shear_angle])
        .with("shear_strain", [chip.shear_strain])
        .with("strain_rate", [chip.strain_rate])
        .with("shear_stress", [chip.shear_stress])
        .with("shear_zone_temperature", [chip.shear_zone_temperature])
        .with("interface_temperature", [chip.interface_temperature])
        .with("residual", [chip.residual])
}

fn figure(case: &mut Case<'_>) -> Result<Figure, Diagnostic> {
    if let Some((cut, merchant)) = without_material(case)? {
        return Ok(figures::cut::merchant(cut.tool(), &merchant));
    }
    let cut = read(case)?;
    let material = work_material(case)?;
    let prediction = cut.predict(&material, chip_model(case)?)?;
    Ok(figures::cut::straight(
        &subject(case)?,
        cut.tool(),
        &prediction,
    ))
}
