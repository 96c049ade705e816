//! The inputs of a cut that each model ignores, and the warnings that say so.

use shearplane_geometry::{ChipBreaker, Tool};
use shearplane_units::{Angle, Length, Temperature};

use crate::Warning;
use crate::conditions::ROOM_TEMPERATURE;

pub(crate) const IGNORED_BY_SHARP_EDGE: &[&str] = &[
    "edge-radius",
    "chamfer-width",
    "chamfer-angle",
    "wear",
    "clearance",
    "chip-breaker",
    "tool-material",
];

pub(crate) const IGNORED_BY_KIENZLE: &[&str] = &[
    "edge-radius",
    "chamfer-width",
    "chamfer-angle",
    "wear",
    "clearance",
    "chip-breaker",
    "tool-material",
    "rake",
    "inclination",
    "work-temperature",
];

/// The warning for a model that takes the edge as sharp and unworn, if this edge is not.
pub(crate) fn sharp_edge_warning(model: &'static str, tool: &Tool) -> Option<Warning> {
    ignored(model, edge_inputs(tool))
}

/// The warning for Kienzle's formula, if the cut sets anything that it does not read.
pub(crate) fn kienzle_warning(tool: &Tool, work_temperature: Temperature) -> Option<Warning> {
    let others = [
        ("rake", tool.rake() != Tool::DEFAULT.rake()),
        ("inclination", tool.inclination() != Angle::ZERO),
        ("work-temperature", work_temperature != ROOM_TEMPERATURE),
    ];
    ignored("kienzle", edge_inputs(tool).into_iter().chain(others))
}

/// The warning for a chamfer that has only a width or only an angle.
pub(crate) fn chamfer_warning(tool: &Tool) -> Option<Warning> {
    let has_width = tool.chamfer_width() != Length::ZERO;
    let has_angle = tool.chamfer_angle() != Angle::ZERO;
    let missing = match (has_width, has_angle) {
        (true, false) => "chamfer-angle",
        (false, true) => "chamfer-width",
        _ => return None,
    };
    Some(Warning::IncompleteChamfer { missing })
}

/// Each input that describes the edge, and whether its value shows that the user set it. The
/// clearance is left out, since every tool has one.
fn edge_inputs(tool: &Tool) -> [(&'static str, bool); 5] {
    let radius = tool.edge_radius();
    let rounded = radius != Length::ZERO && radius != Tool::DEFAULT.edge_radius();
    [
        ("edge-radius", rounded),
        ("chamfer-width", tool.chamfer_width() != Length::ZERO),
        ("chamfer-angle", tool.chamfer_angle() != Angle::ZERO),
        ("chip-breaker", tool.chip_breaker() != ChipBreaker::None),
        ("wear", tool.wear() != Length::ZERO),
    ]
}

/// The warning that names the inputs which are set, if any is. An empty list does not allocate, so
/// a parameter sweep pays only for the cuts that warn.
fn ignored(
    model: &'static str,
    inputs: impl IntoIterator<Item = (&'static str, bool)>,
) -> Option<Warning> {
    let inputs: Vec<_> = inputs
        .into_iter()
        .filter_map(|(name, is_set)| is_set.then_some(name))
        .collect();
    (!inputs.is_empty()).then_some(Warning::InputsIgnored { model, inputs })
}
