//! A library's tool, whichever CAM system it comes from.

use serde_json::Value;

/// What a tool can be modelled as.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Shape {
    EndMill,
    FaceMill,
    Drill,
    /// The library's own word for a tool that has no model.
    Other(String),
}

#[derive(Debug, Clone)]
pub(super) struct LibraryTool {
    pub(super) name: String,
    pub(super) number: Option<u64>,
    pub(super) shape: Shape,
    /// Each flag with its text, or why the tool cannot be read.
    pub(super) values: Result<Vec<(&'static str, String)>, String>,
}

/// The word of `tool-material` for a library's word. An empty or an unspecified one gives none.
pub(super) fn tool_material(word: &str) -> Option<(&'static str, String)> {
    let word = word.to_lowercase();
    let known = match word.as_str() {
        "" | "unspecified" => return None,
        // Fusion does not say what is under the coating, and HSS is the safer guess.
        "ti coated" => "hss",
        "ceramics" => "ceramic",
        other => other,
    };
    Some(("tool-material", known.to_owned()))
}

/// A tool's number, however JSON spells it.
pub(super) fn tool_number(value: &Value) -> Option<u64> {
    let text = value.to_string();
    text.trim_matches('"').trim_end_matches(".0").parse().ok()
}
