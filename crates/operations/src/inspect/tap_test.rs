//! Reports how a tap test is read.

use std::path::Path;

use shearplane_dynamometer::tap_test::{Axis, TapRole};

use super::inspection::{FileKind, Inspection};
use crate::catalogue::tap_tests::{notes, responses};
use crate::diagnostic::Diagnostic;
use crate::input::Inputs;

pub(super) struct InspectedTapTest {
    pub(super) inspection: Inspection,
    /// Whether the file is a frequency response function, which only a reader of tap tests accepts.
    pub(super) is_response: bool,
}

pub(super) fn inspect(path: &Path, inputs: &Inputs) -> Result<InspectedTapTest, Diagnostic> {
    let mut found =
        responses(inputs, path, &[Axis::X, Axis::Y]).map_err(|cause| cause.at(path.display()))?;
    // A file that gives the same response for x and y is listed once.
    found.dedup_by(|one, other| one.points == other.points);

    let mut inspection = Inspection::new(FileKind::TapTest);
    inspection.note("a tap test, as `chatter` reads it");
    let mut parts = Vec::new();
    for (response, direction) in found.iter().zip(["x", "y"]) {
        for column in &response.columns {
            let name_origin = if column.name.is_empty() {
                ""
            } else {
                "in the file"
            };
            let unit_origin = if column.unit.is_empty() { "" } else { "stated" };
            let role = column.role.name();
            inspection.add(
                column.number - 1,
                [
                    &column.name,
                    name_origin,
                    role,
                    column.role_origin,
                    &column.unit,
                    unit_origin,
                ],
            );
            parts.push(direction);
        }
        if let [first, .., last] = response.points[..] {
            let count = response.points.len();
            inspection.note(format!(
                "{count} points, from {} to {}",
                first.frequency, last.frequency
            ));
        }
        inspection.diagnostics.extend(notes(response));
    }
    if found.len() > 1 {
        inspection.name_parts(&parts);
    }
    let mut columns = found.iter().flat_map(|response| &response.columns);
    Ok(InspectedTapTest {
        inspection,
        is_response: columns.any(|column| column.role == TapRole::Frequency),
    })
}
