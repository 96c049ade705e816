//! Reads FreeCAD's tools: a `.fctb` file for each tool, and a `.fctl` library file that lists them.

use std::path::Path;

use serde_json::Value;
use shearplane_units::{Dimension, split_number};

use super::files::{parse_json, read_bytes};
use super::tool::{LibraryTool, Shape, tool_material, tool_number};
use crate::inputs::Inputs;

/// Reads the tool that a library's entry refers to. If its file is missing, the error is stored
/// with that tool, so the other tools remain usable.
pub(super) fn listed_tool(entry: &Value, library: &Path, inputs: &Inputs) -> LibraryTool {
    let written = entry["path"].as_str().unwrap_or_default();
    // The library may come from another computer, so only the file name in the path is reliable.
    let name = written.rsplit(['/', '\\']).next().unwrap_or_default();
    let folder = library.parent().unwrap_or(Path::new(""));
    let usual = folder.join("../Bit").join(name);
    let others = [folder.join(written), folder.join(name)];
    let path = [usual.clone()]
        .into_iter()
        .chain(others)
        .find(|path| inputs.has_file(path))
        .unwrap_or(usual);

    let number = tool_number(&entry["nr"]);
    match read_bytes(&path, inputs).and_then(|bytes| parse_json(bytes, &path)) {
        Ok(json) => tool(&json, number),
        Err(error) => LibraryTool {
            name: name.to_owned(),
            number,
            shape: Shape::Other(String::new()),
            values: Err(error.message),
        },
    }
}

pub(super) fn tool(json: &Value, number: Option<u64>) -> LibraryTool {
    let file = json["shape"].as_str().unwrap_or_default().to_lowercase();
    let word = file
        .rsplit(['/', '\\'])
        .next()
        .unwrap_or_default()
        .trim_end_matches(".fcstd");
    let shape = match word {
        "endmill" | "ballend" | "bullnose" | "torus" => Shape::EndMill,
        "drill" => Shape::Drill,
        other => Shape::Other(other.to_owned()),
    };
    LibraryTool {
        name: json["name"].as_str().unwrap_or_default().to_owned(),
        number,
        values: match shape {
            Shape::Other(_) => Ok(Vec::new()),
            _ => values(json, word),
        },
        shape,
    }
}

/// Parses a dimension of the tool into its workshop unit. FreeCAD writes it as text with a unit and
/// the user's decimal mark, and writes 0 if it is not set.
fn size(value: &Value, dimension: Dimension) -> Result<Option<f64>, String> {
    let text = match value {
        Value::Null => return Ok(None),
        Value::String(text) => text.replace(',', ".").replace('"', "in"),
        other => other.to_string(),
    };
    let has_no_unit =
        split_number(&text).is_some_and(|(number, unit)| number != 0.0 && unit.is_empty());
    if dimension == Dimension::Length && has_no_unit {
        return Err(format!("the tool's length {text} has no unit"));
    }
    let number = dimension.parse(&text).map_err(|error| error.to_string())?;
    Ok(Some(number).filter(|number| *number != 0.0))
}

fn values(json: &Value, shape: &str) -> Result<Vec<(&'static str, String)>, String> {
    let parameter = &json["parameter"];
    let length = |key: &str| size(&parameter[key], Dimension::Length);
    let diameter = length("Diameter")?.ok_or("the tool has no diameter")?;
    let corner_radius = match (shape, length("FlatRadius")?) {
        ("ballend", _) => Some(0.5 * diameter),
        ("bullnose", Some(flat)) => Some(0.5 * diameter - flat),
        _ => length("TorusRadius")?.or(length("CornerRadius")?),
    };
    let sizes = [
        ("diameter", Some(diameter)),
        (
            "stick-out",
            size(&json["attribute"]["btl-stickout"], Dimension::Length)?,
        ),
        ("teeth", size(&parameter["Flutes"], Dimension::Ratio)?),
        ("flute-length", length("CuttingEdgeHeight")?),
        ("shank-diameter", length("ShankDiameter")?),
        ("corner-radius", corner_radius),
        (
            "point-angle",
            size(&parameter["TipAngle"], Dimension::Angle)?,
        ),
    ];
    let sizes = (sizes.into_iter()).filter_map(|(flag, size)| Some((flag, size?.to_string())));
    Ok(sizes
        .chain(tool_material(
            parameter["Material"].as_str().unwrap_or_default(),
        ))
        .collect())
}
