//! Reads an Autodesk Fusion tool library, which is a JSON file or a zip archive of one.

use std::io::Cursor;
use std::path::Path;

use serde_json::Value;
use zip::ZipArchive;

use super::files::{read_limited, unreadable};
use super::tool::{LibraryTool, Shape, tool_material, tool_number};
use crate::diagnostic::Diagnostic;

/// Extracts the JSON from a zipped `.tools` file. Any other file is returned unchanged.
pub(super) fn unpack(bytes: Vec<u8>, path: &Path) -> Result<Vec<u8>, Diagnostic> {
    if !bytes.starts_with(b"PK") {
        return Ok(bytes);
    }
    let mut archive =
        ZipArchive::new(Cursor::new(bytes)).map_err(|error| unreadable(path, error))?;
    let json = (archive.by_name("tools.json"))
        .map_err(|_| unreadable(path, "this archive holds no tools.json"))?;
    read_limited(json, path)
}

pub(super) fn tool(json: &Value) -> LibraryTool {
    let text = |key: &str| json[key].as_str().unwrap_or_default();
    let shape = match text("type") {
        "flat end mill" | "bull nose end mill" | "ball end mill" => Shape::EndMill,
        "face mill" => Shape::FaceMill,
        "drill" => Shape::Drill,
        other => Shape::Other(other.to_owned()),
    };
    let names = ["description", "product-id", "type"].map(text);
    LibraryTool {
        name: names
            .into_iter()
            .find(|name| !name.is_empty())
            .unwrap_or_default()
            .to_owned(),
        number: tool_number(&json["post-process"]["number"]),
        values: values(json, &shape),
        shape,
    }
}

fn values(json: &Value, shape: &Shape) -> Result<Vec<(&'static str, String)>, String> {
    let unit = match json["unit"].as_str() {
        _ if matches!(shape, Shape::Other(_)) => return Ok(Vec::new()),
        Some("millimeters") => "mm",
        Some("inches") => "in",
        _ => return Err("the tool's unit is neither millimeters nor inches".to_owned()),
    };
    // Fusion writes 0 for a size that is not set.
    let size = |key: &str| match &json["geometry"][key] {
        Value::Null => Ok(None),
        Value::Number(number) => Ok(number.as_f64().filter(|number| *number != 0.0)),
        _ => Err(format!("the tool's {key} is not a number")),
    };
    let diameter = size("DC")?.ok_or("the tool has no diameter")?;
    let mut sizes = vec![
        ("diameter", Some(diameter), unit),
        ("stick-out", size("LB")?, unit),
    ];
    let is_ball = json["type"] == "ball end mill";
    let corner_radius = if is_ball {
        Some(0.5 * diameter)
    } else {
        size("RE")?
    };
    match shape {
        Shape::Drill => sizes.push(("point-angle", size("SIG")?, "")),
        _ => sizes.extend([
            ("teeth", size("NOF")?, ""),
            ("corner-radius", corner_radius, unit),
            ("shank-diameter", size("SFDM")?, unit),
        ]),
    }
    match shape {
        Shape::EndMill => sizes.push(("flute-length", size("LCF")?, unit)),
        // Fusion measures the taper angle from the tool's axis, so the entering angle is its
        // complement.
        Shape::FaceMill => {
            sizes.push(("entering-angle", size("TA")?.map(|taper| 90.0 - taper), ""))
        }
        _ => {}
    }

    let sizes = (sizes.into_iter())
        .filter_map(|(flag, size, unit)| Some((flag, format!("{}{unit}", size?))));
    Ok(sizes
        .chain(tool_material(json["BMC"].as_str().unwrap_or_default()))
        .collect())
}
