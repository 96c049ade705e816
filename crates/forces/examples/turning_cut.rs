//! Turns C45 with a worn insert, and compares the models.

use shearplane_forces::geometry::Tool;
use shearplane_forces::materials::Material;
use shearplane_forces::units::{Angle, Coded, Length, Speed};
use shearplane_forces::{CutError, Model, TurningCut};

fn main() -> Result<(), CutError> {
    let steel = Material::built_in("c45")?;
    let tool = Tool::new(Angle::from_degrees(5.0), Angle::from_degrees(7.0))?
        .with_wear(Length::from_mm(0.2))?;
    let cut = TurningCut::builder()
        .speed(Speed::from_m_per_min(200.0))
        .feed(Length::from_mm(0.2))
        .depth(Length::from_mm(2.0))
        .tool(tool)
        .build()?;

    for (name, model) in [("auto", Model::Auto), ("oxley", Model::Oxley)] {
        let prediction = cut.predict(steel, model)?;
        let cutting = prediction.total().cutting;
        println!(
            "{name}: cutting force {cutting:.3}, power {:.3}",
            prediction.power
        );

        for warning in &prediction.warnings {
            println!("  {}: {warning}", warning.code());
        }
    }
    Ok(())
}
