//! `turn`: longitudinal turning with a nose radius.

use shearplane_forces::TurningCut;

use shearplane_plot::Figure;

use super::cut::{self, *};
use super::shared::{self, *};
use crate::case::Case;
use crate::command::{Command, Details};
use crate::failure::CaseError;
use crate::parameter::outcomes;
use crate::plots;

outcomes! {
    "Section" {
        MEAN_THICKNESS: "mean_thickness", Length;
        REMOVAL_RATE: "removal_rate", RemovalRate;
    }
}

pub(crate) static COMMAND: Command = Command {
    name: "turn",
    about: "Chip, three force components, temperatures and power of a turning cut",
    example: "--material c45 --speed 200 --feed 0.2 --depth 2 --rake 5",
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
        &[&WORK_TEMPERATURE, &MODEL, &FRICTION],
    ],
    outcomes: &[
        &TOTAL_FORCES,
        &cut::OUTCOMES,
        &[&UNCUT_AREA, &MEAN_THICKNESS, &CUSP_HEIGHT, &REMOVAL_RATE],
        &ASSESSMENT,
    ],
    headline: &[
        &CUTTING_FORCE,
        &FEED_FORCE,
        &PASSIVE_FORCE,
        &SHEAR_ANGLE,
        &INTERFACE_TEMPERATURE,
        &POWER,
    ],
    plotted: &TOTAL_FORCES,
    solve,
    details,
    plot,
};

pub(crate) fn read(case: &mut Case<'_>) -> Result<TurningCut, CaseError> {
    let (feed, depth, speed) = (
        case.get(&FEED)?,
        case.get(&DEPTH)?,
        shared::speed(case, &DIAMETER)?,
    );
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

fn solve(case: &mut Case<'_>) -> Result<(), CaseError> {
    let (material, cut) = (case.material(&MATERIAL)?, read(case)?);
    match cut::model(case)? {
        Some(model) => {
            let prediction = cut.predict(material, model)?;
            set_prediction(case, &TOTAL_FORCES, &prediction);
            case.set(&MEAN_THICKNESS, prediction.uncut_thickness);
        }
        None => set_kienzle(case, &TOTAL_FORCES, &cut.kienzle(material)?),
    }
    case.set(&UNCUT_AREA, cut.section().area());
    case.set(&CUSP_HEIGHT, cut.section().cusp_height());
    case.set(&REMOVAL_RATE, cut.removal_rate());
    Ok(())
}

fn details(case: &mut Case<'_>) -> Result<Details, CaseError> {
    let loads = read(case)?.distribution(case.material(&MATERIAL)?, chip_model(case)?)?;
    let loads = loads.iter();
    let details = Details::default()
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

fn plot(case: &mut Case<'_>) -> Result<Figure, CaseError> {
    let (cut, material, model) = (read(case)?, case.material(&MATERIAL)?, chip_model(case)?);
    let prediction = cut.predict(material, model)?;
    Ok(Figure::new(&title(case, &prediction)?)
        .panel(plots::surface::plan(cut.section(), cut.flow_angle()))
        .panel(plots::edge::loads(&cut.distribution(material, model)?))
        .panel(plots::cut::chip(&prediction, case.get(&CLEARANCE)?))
        .panel(plots::cut::force_circle(&prediction)))
}
