//! A tool from a library, in a form that is independent of the CAM system.

use serde_json::Value;

/// The kind of cutter that a library's tool is modelled as.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Shape {
    EndMill,
    FaceMill,
    Drill,
    /// A tool that shearplane cannot model, with the library's name for its type.
    Other(String),
}

#[derive(Debug, Clone)]
pub(super) struct LibraryTool {
    pub(super) name: String,
    pub(super) number: Option<u64>,
    pub(super) shape: Shape,
    /// The tool's inputs as pairs of flag and text, or the reason why the tool cannot be read.
    pub(super) values: Result<Vec<(&'static str, String)>, String>,
}

/// The `tool-material` input for a library's name of the cutting material, or `None` if that is
/// empty or unspecified.
pub(super) fn tool_material(word: &str) -> Option<(&'static str, String)> {
    let word = word.to_lowercase();
    let known = match word.as_str() {
        "" | "unspecified" => return None,
        // Fusion does not state the substrate under the coating, and HSS is the safer assumption.
        "ti coated" => "hss",
        "ceramics" => "ceramic",
        other => other,
    };
    Some(("tool-material", known.to_owned()))
}

/// A tool's number, whether the JSON holds it as an integer, a float or a string.
pub(super) fn tool_number(value: &Value) -> Option<u64> {
    let text = value.to_string();
    text.trim_matches('"').trim_end_matches(".0").parse().ok()
}
