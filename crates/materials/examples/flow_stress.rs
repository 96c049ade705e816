//! Prints how a steel softens with heat, and where its constants come from.

use shearplane_materials::units::{StrainRate, Temperature};
use shearplane_materials::{Material, MaterialError};

fn main() -> Result<(), MaterialError> {
    let steel = Material::built_in("AISI 1045")?;
    let strain = 1.0;
    let rate = StrainRate::from_per_second(1e4);

    println!("{}", steel.description());
    for celsius in [20.0, 200.0, 400.0, 600.0, 800.0] {
        let stress = steel.flow_stress(strain, rate, Temperature::from_celsius(celsius));
        println!("{celsius:>4} °C {:>6.0} MPa", stress.mpa());
    }

    let provenance = steel.johnson_cook().provenance();
    println!("{} ({})", provenance.source, provenance.trust);
    Ok(())
}
