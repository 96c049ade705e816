//! Reads the tool and the cutting speed from the shared parameters.

use shearplane_forces::Insert;
use shearplane_geometry::Tool;
use shearplane_units::{Speed, check};

use super::parameters::{
    CLEARANCE, ENTERING_ANGLE, MINOR_ANGLE, NORMAL_RAKE, NOSE_RADIUS, RPM, SPEED,
};
use crate::case::Case;
use crate::declaration::{Parameter, Rule};
use crate::diagnostic::Diagnostic;

/// Largest relative difference allowed between a cutting speed and the one that the spindle speed
/// implies. Tables often carry both, one of them rounded. A rule of thumb.
const SPEED_TOLERANCE: f64 = 0.02;

/// Requires the cutting speed or the spindle speed, in an operation that requires the diameter.
pub(crate) const SPEED_OR_RPM: Rule = Rule::Either(&[&[&SPEED], &[&RPM]]);

/// A tool with the case's normal rake and clearance angles, and defaults for everything else.
pub(crate) fn wedge(case: &mut Case<'_>) -> Result<Tool, Diagnostic> {
    Ok(Tool::new(case.get(&NORMAL_RAKE)?, case.get(&CLEARANCE)?)?)
}

/// The shape of the insert's tip: its entering angle, minor edge angle and nose radius.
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
        let why = format!(
            ", since they disagree: that spindle speed gives {from_rpm:.4} at this diameter"
        );
        case.either(&[&SPEED], &[&RPM])
            .map_err(|error| error.and(&why))?;
    }
    Ok(speed)
}
