//! Finds the turning cut with the highest removal rate for an 80 mm bar of 4140 on an 11 kW lathe.

use shearplane_optimisation::forces::geometry::CodedTool;
use shearplane_optimisation::forces::machine::{DEFAULT_EFFICIENCY, Machine};
use shearplane_optimisation::forces::materials::Material;
use shearplane_optimisation::{Settings, TurningJob, best_turning};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let steel = Material::built_in("4140")?.with_hardness("30HRC".parse()?)?;
    let tool = CodedTool::builder().insert("CNMG120408".parse()?).build()?;
    let job = TurningJob::with_coded_tool(&steel, &tool).diameter("80mm".parse()?);
    let lathe = Machine::default()
        .with_power("11kW".parse()?, DEFAULT_EFFICIENCY)?
        .with_torque("150Nm".parse()?)?
        .with_roughness("3.2um".parse()?)?;

    let advice = best_turning(&job, &lathe, &Settings::default())?;
    let cut = advice.conditions;
    let depth = cut.depth.unwrap_or_default();
    println!("{}, feed {}, depth {depth}", cut.speed, cut.feed);
    println!("removes {}", advice.removal_rate);
    for limit in &advice.binding {
        println!("limited by {limit}");
    }
    Ok(())
}
