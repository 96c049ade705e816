//! The checks of cutting speed and workpiece temperature that all models share.

use shearplane_materials::Material;
use shearplane_units::{OutOfRange, Speed, Temperature, check};

use crate::CutError;

/// The default temperature of the workpiece.
pub const ROOM_TEMPERATURE: Temperature = Temperature::from_celsius(25.0);

pub(crate) fn check_speed(speed: Speed) -> Result<Speed, OutOfRange> {
    check("speed", speed, 0.01..=20_000.0)
}

pub(crate) fn check_work_temperature(temperature: Temperature) -> Result<Temperature, OutOfRange> {
    check("work temperature", temperature, -200.0..=3500.0)
}

/// Checks that the workpiece is solid at this temperature.
///
/// # Errors
///
/// If the temperature is outside −200 to 3500 °C, or higher than 1 K below the melting point.
pub fn check_solid(material: &Material, temperature: Temperature) -> Result<(), CutError> {
    check_work_temperature(temperature)?;
    let melting = material.johnson_cook().melting_temperature();
    // Within a kelvin of the melting point, the flow stress is too near zero to calculate with.
    if temperature.celsius() > melting.celsius() - 1.0 {
        return Err(CutError::WorkMelts {
            temperature,
            melting,
        });
    }
    Ok(())
}
