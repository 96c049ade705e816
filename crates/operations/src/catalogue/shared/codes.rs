//! What the codes of an insert and its holder say about the parameters that were not given.

use shearplane_geometry::{InsertCode, Seat};
use shearplane_units::{Angle, Length};

use super::parameters::*;
use super::tool_kind::CHIP_BREAKER;
use crate::case::Case;
use crate::declaration::{Kind, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

pub(crate) static INSERT: Parameter = Parameter::new(
    "insert",
    Kind::Insert,
    "The insert's ISO code, such as CNMG120408-PM or 'CNMG 432'",
)
.or_label();
pub(crate) static HOLDER: Parameter = Parameter::new(
    "holder",
    Kind::Holder,
    "The turning holder's ISO code, such as PCLNR2525M12 or PCLNR",
)
.or_label();

/// T01020, assumed for a code that names a chamfer and not its size.
const USUAL_CHAMFER_WIDTH: Length = Length::from_mm(0.1);
const USUAL_CHAMFER_ANGLE: Angle = Angle::from_degrees(20.0);

/// A rake that would leave an insert less clearance than this cannot be the tilt of its seat.
const MIN_CLEARANCE: Angle = Angle::from_degrees(1.0);

/// Fills in a turning tool. An insert without a holder sits in the usual one for its shape.
pub(crate) fn apply_codes(case: &mut Case<'_>, rake: &Parameter) -> Result<(), Diagnostic> {
    let insert = insert_code(case);
    let seat = match (case.given(&HOLDER), insert) {
        (Some(Value::Holder(holder)), _) => {
            insert.map_or(Ok(()), |insert| holder.content.check_fit(&insert))?;
            let seat = holder.content.seat();
            case.derive(&ENTERING_ANGLE, seat.entering_angle());
            case.estimate(&INCLINATION, seat.inclination());
            seat
        }
        (_, Some(insert)) => {
            let seat = insert.usual_seat();
            case.estimate(&ENTERING_ANGLE, seat.entering_angle());
            // A straight cut stays orthogonal unless a holder inclines it.
            if case.takes(&ENTERING_ANGLE) {
                case.estimate(&INCLINATION, seat.inclination());
            }
            seat
        }
        _ => return Ok(()),
    };

    imply_minor_angle(case, seat)?;
    imply_wedge(case, seat, rake)?;
    if let Some(insert) = insert {
        imply_edge(case, &insert);
    }
    Ok(())
}

/// Fills in a tool that has an insert, but no turning holder.
pub(crate) fn apply_insert(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    if let Some(insert) = insert_code(case) {
        imply_wedge(case, insert.usual_seat(), &NORMAL_RAKE)?;
        imply_edge(case, &insert);
    }
    Ok(())
}

fn insert_code(case: &mut Case<'_>) -> Option<InsertCode> {
    match case.given(&INSERT)? {
        Value::Insert(insert) => Some(insert.content),
        _ => None,
    }
}

fn imply_minor_angle(case: &mut Case<'_>, seat: Seat) -> Result<(), Diagnostic> {
    if !case.takes(&MINOR_ANGLE) || case.has(&MINOR_ANGLE) {
        return Ok(());
    }

    let entering_angle: Angle = case.get(&ENTERING_ANGLE)?;
    let minor_angle = seat.minor_angle(entering_angle);
    if minor_angle < Angle::ZERO {
        let message = format!(
            "entering angle is {entering_angle}, at which this insert's minor edge would dig \
             into the work; it must be at most {}",
            entering_angle + minor_angle
        );
        return Err(Diagnostic::error("no-tip", message).about(ENTERING_ANGLE.flag));
    }

    if case.has(&HOLDER) || case.has(&ENTERING_ANGLE) {
        case.derive(&MINOR_ANGLE, minor_angle);
    } else {
        case.estimate(&MINOR_ANGLE, minor_angle);
    }
    Ok(())
}

/// Tilting an insert to a negative rake adds as much to its own clearance.
fn imply_wedge(case: &mut Case<'_>, seat: Seat, rake: &Parameter) -> Result<(), Diagnostic> {
    case.estimate(rake, seat.rake());
    if !case.takes(&CLEARANCE) || case.has(&CLEARANCE) {
        return Ok(());
    }

    let rake_angle = case.get(rake)?;
    let Some((tilted, usual)) = seat.clearance(rake_angle).zip(seat.clearance(seat.rake())) else {
        return Ok(());
    };
    if tilted >= MIN_CLEARANCE {
        case.estimate(&CLEARANCE, tilted);
        return Ok(());
    }

    case.estimate(&CLEARANCE, usual);
    let message = format!(
        "a seat with a rake of {rake_angle} would leave this insert no clearance, so {usual} is \
         assumed; the rake is the holder's, and chip-breaker stands for the groove"
    );
    case.warn(Diagnostic::warning("rake-is-not-the-seats", message).about(rake.flag));
    Ok(())
}

fn imply_edge(case: &mut Case<'_>, insert: &InsertCode) {
    if let Some(radius) = insert.nose_radius() {
        case.derive(&NOSE_RADIUS, radius);
    }
    if let Some(radius) = insert.edge_radius() {
        case.derive(&EDGE_RADIUS, radius);
    }
    if let Some(groove) = insert.chip_breaker() {
        case.derive_value(&CHIP_BREAKER, Value::Word(groove.name()));
    }
    if !insert.is_chamfered() {
        return;
    }

    if let Some((width, angle)) = insert.chamfer_width().zip(insert.chamfer_angle()) {
        case.derive(&CHAMFER_WIDTH, width);
        case.derive(&CHAMFER_ANGLE, angle);
    } else {
        case.estimate(&CHAMFER_WIDTH, USUAL_CHAMFER_WIDTH);
        case.estimate(&CHAMFER_ANGLE, USUAL_CHAMFER_ANGLE);
    }
    if case.takes(&EDGE_RADIUS) && !case.takes(&CHAMFER_WIDTH) {
        let message = "the insert's chamfer is not used by this model";
        case.warn(Diagnostic::warning("inputs-ignored", message).about(INSERT.flag));
    }
}
