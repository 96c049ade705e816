//! The tool material and the chip breaker.

use shearplane_geometry::{ChipBreaker, Tool, ToolMaterial};

use crate::case::Case;
use crate::declaration::{Group, Parameter};
use crate::diagnostic::Diagnostic;

pub(crate) static TOOL_MATERIAL: Parameter = Parameter::choice(
    "tool-material",
    &["carbide", "hss", "cermet", "ceramic", "cbn"],
    "Material of the cutting edge",
)
.aliases(&["материал инструмента", "schneidstoff"])
.or_label()
.group(Group::Tool);
pub(crate) static CHIP_BREAKER: Parameter = Parameter::choice(
    "chip-breaker",
    &["none", "finishing", "medium", "roughing"],
    "Chip breaker on the rake face (the rake angle stays that of the holder)",
)
.aliases(&["стружколом", "spanbrecher"])
.or_label()
.group(Group::Tool);

pub(crate) fn tool_material(case: &mut Case<'_>) -> Result<ToolMaterial, Diagnostic> {
    let name = case.word(&TOOL_MATERIAL)?;
    let material = ToolMaterial::ALL.iter().find(|known| known.name() == name);
    Ok(material.copied().unwrap_or_default())
}

/// Returns the tool with the case's tool material and chip breaker.
pub(crate) fn with_tool_kind(case: &mut Case<'_>, tool: Tool) -> Result<Tool, Diagnostic> {
    let material = tool_material(case)?;

    let name = case.word(&CHIP_BREAKER)?;
    let breaker = ChipBreaker::ALL.iter().find(|known| known.name() == name);

    Ok(tool
        .with_material(material)
        .with_chip_breaker(breaker.copied().unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::declaration::Kind;

    #[test]
    fn the_choices_match_the_tool_materials_and_chip_breakers() {
        let materials = ToolMaterial::ALL.iter().map(|known| known.name());
        let breakers = ChipBreaker::ALL.iter().map(|known| known.name());

        assert!(
            matches!(TOOL_MATERIAL.kind, Kind::Choice(words) if materials.eq(words.iter().copied()))
        );
        assert!(
            matches!(CHIP_BREAKER.kind, Kind::Choice(words) if breakers.eq(words.iter().copied()))
        );
    }
}
