//! Reading the tool and the speed from the shared parameters.

use shearplane_forces::Insert;
use shearplane_geometry::Tool;
use shearplane_units::{Speed, check};

use super::parameters::*;
use crate::case::Case;
use crate::declaration::{Parameter, Rule};
use crate::diagnostic::Diagnostic;

/// Tables often carry both the speed and the spindle speed, one of them rounded.
const SPEED_TOLERANCE: f64 = 0.02;

/// For an operation that requires the diameter.
pub(crate) const SPEED_OR_RPM: Rule = Rule::Either(&[&[&SPEED], &[&RPM]]);

/// A tool of the normal rake and the clearance.
pub(crate) fn wedge(case: &mut Case<'_>) -> Result<Tool, Diagnostic> {
    Ok(Tool::new(case.get(&NORMAL_RAKE)?, case.get(&CLEARANCE)?)?)
}

pub(crate) fn insert(case: &mut Case<'_>) -> Result<Insert, Diagnostic> {
    Ok(Insert {
        entering_angle: case.get(&ENTERING_ANGLE)?,
        minor_angle: case.get(&MINOR_ANGLE)?,
        nose_radius: case.get(&NOSE_RADIUS)?,
    })
}

/// The cutting speed, given or from the spindle speed at this diameter. Both may be given if they
/// agree.
pub(crate) fn speed(case: &mut Case<'_>, diameter: &Parameter) -> Result<Speed, Diagnostic> {
    if !case.has(&RPM) && !case.has(&SPEED) {
        return Err(case.missing(&[&[&SPEED], &[&RPM, diameter]]));
    }
    if case.has(&SPEED) && !case.has(diameter) {
        return case.get(&SPEED);
    }

    let diameter = check("diameter", case.get(diameter)?, 0.01..=50_000.0)?;
    if !case.has(&RPM) {
        let speed: Speed = case.get(&SPEED)?;
        case.derive(&RPM, speed.rotation(diameter));
        return Ok(speed);
    }

    let from_rpm = Speed::at_surface(diameter, check("rpm", case.get(&RPM)?, 0.01..=1e6)?);
    case.derive(&SPEED, from_rpm);
    let speed: Speed = case.get(&SPEED)?;
    if (speed / from_rpm - 1.0).abs() > SPEED_TOLERANCE {
        let why = format!(", since they disagree: that rpm makes {from_rpm:.4} at this diameter");
        case.either(&[&SPEED], &[&RPM])
            .map_err(|error| error.and(&why))?;
    }
    Ok(speed)
}
