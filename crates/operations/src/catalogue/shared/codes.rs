//! Fills in the tool parameters that were not given, from the ISO codes of the insert and holder.

use shearplane_geometry::{
    CodeWarning, CodedTool, HolderCode, InsertCode, Source, Sourced, ToolUse, ToolValues,
};
use shearplane_units::{Angle, Quantity};

use super::parameters::{
    CHAMFER_ANGLE, CHAMFER_WIDTH, CLEARANCE, EDGE_RADIUS, ENTERING_ANGLE, INCLINATION, MINOR_ANGLE,
    NORMAL_RAKE, NOSE_RADIUS,
};
use super::tool_kind::CHIP_BREAKER;
use crate::case::Case;
use crate::catalogue::headings;
use crate::declaration::{Group, Kind, Parameter};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

pub(crate) static INSERT: Parameter = Parameter::new(
    "insert",
    Kind::Insert,
    "ISO code of the insert, such as CNMG120408-PM or 'CNMG 432'",
)
.or_label()
.group(Group::Tool);
pub(crate) static HOLDER: Parameter = Parameter::new(
    "holder",
    Kind::Holder,
    "ISO code of the turning holder or boring bar, such as PCLNR2525M12, PCLNR or A25T-SCLCR09",
)
.or_label()
.group(Group::Tool)
.headings(&headings::OF_TOOL);

/// Fills in the parameters of a turning tool from its codes. An insert without a holder is taken to
/// sit in the usual holder for its shape.
pub(crate) fn apply_codes(case: &mut Case<'_>, rake: &Parameter) -> Result<(), Diagnostic> {
    let insert = insert_code(case);
    let holder = holder_code(case);
    let tool_use = if case.takes(&ENTERING_ANGLE) {
        ToolUse::Turning
    } else {
        ToolUse::Orthogonal
    };
    apply(case, tool_use, insert, holder, rake)
}

/// Fills in the parameters of a tool that has an insert code but no turning holder.
pub(crate) fn apply_insert(case: &mut Case<'_>) -> Result<(), Diagnostic> {
    let insert = insert_code(case);
    apply(case, ToolUse::Milling, insert, None, &NORMAL_RAKE)
}

fn insert_code(case: &mut Case<'_>) -> Option<InsertCode> {
    match case.given(&INSERT)? {
        Value::Insert(insert) => Some(insert.content),
        _ => None,
    }
}

fn holder_code(case: &mut Case<'_>) -> Option<HolderCode> {
    match case.given(&HOLDER)? {
        Value::Holder(holder) => Some(holder.content),
        _ => None,
    }
}

fn apply(
    case: &mut Case<'_>,
    tool_use: ToolUse,
    insert: Option<InsertCode>,
    holder: Option<HolderCode>,
    rake: &Parameter,
) -> Result<(), Diagnostic> {
    if insert.is_none() && holder.is_none() {
        return Ok(());
    }

    let mut builder = CodedTool::builder().used_for(tool_use);
    if let Some(insert) = insert {
        builder = builder.insert(insert);
    }
    if let Some(holder) = holder {
        builder = builder.holder(holder);
    }

    // Only these angles change what the codes imply for other values. The case keeps every given
    // value by itself, and reading one here would count it as used by the model.
    if let Some(angle) = given_angle(case, rake)? {
        builder = builder.rake(angle);
    }
    if let Some(angle) = given_angle(case, &CLEARANCE)? {
        builder = builder.clearance(angle);
    }
    if tool_use == ToolUse::Turning {
        if let Some(angle) = given_angle(case, &ENTERING_ANGLE)? {
            builder = builder.entering_angle(angle);
        }
        if let Some(angle) = given_angle(case, &MINOR_ANGLE)? {
            builder = builder.minor_angle(angle);
        }
    }

    record_values(case, &builder.values()?, rake);
    Ok(())
}

/// The angle, if the user gave it. Unlike [`Case::optional`], this does not warn of a blank cell,
/// because the codes fill that cell in.
fn given_angle(case: &mut Case<'_>, parameter: &Parameter) -> Result<Option<Angle>, Diagnostic> {
    case.has(parameter).then(|| case.get(parameter)).transpose()
}

fn record_values(case: &mut Case<'_>, values: &ToolValues, rake: &Parameter) {
    record(case, rake, values.rake);
    record(case, &CLEARANCE, values.clearance);
    record(case, &INCLINATION, values.inclination);
    record(case, &ENTERING_ANGLE, values.entering_angle);
    record(case, &MINOR_ANGLE, values.minor_angle);
    record(case, &NOSE_RADIUS, values.nose_radius);
    record(case, &EDGE_RADIUS, values.edge_radius);
    record(case, &CHAMFER_WIDTH, values.chamfer_width);
    record(case, &CHAMFER_ANGLE, values.chamfer_angle);
    if values.chip_breaker.source == Source::Code {
        case.derive_value(&CHIP_BREAKER, Value::Word(values.chip_breaker.value.name()));
    }

    // An operation without a clearance parameter assumes no clearance angle, so the warning that
    // the rake differs from the seat's does not apply to it.
    let has_clearance = case.takes(&CLEARANCE);
    case.warn_all(values.warnings.iter().filter(|warning| {
        has_clearance || !matches!(warning, CodeWarning::RakeIsNotTheSeats { .. })
    }));
}

/// Records a value that a code states as derived, and a value that is only usual as assumed.
fn record<Q: Quantity>(case: &mut Case<'_>, parameter: &Parameter, sourced: Sourced<Q>) {
    match sourced.source {
        Source::Code => case.derive(parameter, sourced.value),
        Source::Assumed => case.estimate(parameter, sourced.value),
        _ => {}
    }
}
