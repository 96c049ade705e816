//! The builders, and the warnings about inputs that a model does not read.

use shearplane_forces::geometry::{
    ChipSection, Edge, RakePlane, ShearSurface, SurfaceWarning, Tool,
};
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Coded, Length, Speed, Temperature};
use shearplane_forces::{
    CutError, Insert, Model, OrthogonalCut, OrthogonalCutBuilder, TurningCut, Warning,
};

const SPEED: Speed = Speed::from_m_per_min(200.0);
const THIN: Length = Length::from_mm(0.2);
const WIDE: Length = Length::from_mm(2.0);

fn straight() -> OrthogonalCutBuilder {
    OrthogonalCut::builder()
        .speed(SPEED)
        .thickness(THIN)
        .width(WIDE)
}

fn ignored(warnings: &[Warning]) -> Option<String> {
    let warning = warnings
        .iter()
        .find(|warning| warning.code() == "inputs-ignored");
    warning.map(Warning::to_string)
}

#[test]
fn a_builder_puts_each_input_in_its_place() {
    let turning = TurningCut::builder().depth(WIDE).feed(THIN).speed(SPEED);
    assert_eq!(
        turning.build(),
        TurningCut::new(Tool::DEFAULT, Insert::DEFAULT, SPEED, THIN, WIDE)
    );
    assert_eq!(
        straight().build(),
        OrthogonalCut::new(Tool::DEFAULT, SPEED, THIN, WIDE)
    );

    let no_feed = TurningCut::builder().depth(WIDE).speed(SPEED).build();
    assert_eq!(no_feed, Err(CutError::MissingInput("feed")));
}

#[test]
fn a_model_names_what_it_ignores() -> Result<(), CutError> {
    let steel = Material::built_in("c45")?;
    let fresh = straight().build()?;
    assert_eq!(ignored(&fresh.predict(steel, Model::Oxley)?.warnings), None);
    assert_eq!(ignored(&fresh.kienzle(steel)?.warnings), None);

    let worn = straight()
        .tool(Tool::DEFAULT.with_wear(THIN)?)
        .work_temperature(Temperature::from_celsius(100.0))
        .build()?;
    assert_eq!(ignored(&worn.predict(steel, Model::Auto)?.warnings), None);
    assert_eq!(
        ignored(&worn.predict(steel, Model::Oxley)?.warnings).as_deref(),
        Some("model oxley ignores wear")
    );
    assert_eq!(
        ignored(&worn.kienzle(steel)?.warnings).as_deref(),
        Some("model kienzle ignores wear, work-temperature")
    );
    Ok(())
}

#[test]
fn an_incomplete_chamfer_changes_nothing_and_gets_a_warning() -> Result<(), CutError> {
    let steel = Material::built_in("c45")?;
    let tool = Tool::DEFAULT.with_chamfer(THIN, Angle::ZERO)?;
    let half = straight().tool(tool).build()?.predict(steel, Model::Auto)?;
    let none = straight().build()?.predict(steel, Model::Auto)?;

    assert_eq!(half.total(), none.total());
    assert_eq!(half.warnings[0].code(), "incomplete-chamfer");
    assert_eq!(half.warnings[0].parameter(), Some("chamfer-angle"));
    Ok(())
}

#[test]
fn a_surface_warns_of_a_corner_in_shadow() -> Result<(), CutError> {
    let degrees = Angle::from_degrees;
    let edge = Edge::insert(degrees(90.0), degrees(5.0), Length::ZERO)?;
    let section = ChipSection::new(&edge, THIN, WIDE)?;
    let surface =
        |flow| ShearSurface::new(&section, RakePlane::default(), degrees(25.0), degrees(flow));

    assert_eq!(surface(10.0)?.warnings(), []);
    assert_eq!(surface(-45.0)?.warnings(), [SurfaceWarning::CornerInShadow]);
    Ok(())
}
