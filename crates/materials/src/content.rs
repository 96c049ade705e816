//! Reads a material file of either kind: a material, or milling coefficients alone.

use crate::{Material, MaterialError, MillingCoefficients};

/// What a material file holds.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum MaterialFileContent {
    /// A material, which may have milling coefficients too.
    Material(Box<Material>),
    /// Milling coefficients alone.
    MillingCoefficients(MillingCoefficients),
}

impl MaterialFileContent {
    /// Reads a file of either kind. One with a `milling` table and no flow-stress law holds
    /// coefficients alone.
    ///
    /// # Errors
    ///
    /// As [`Material::from_toml`] or [`MillingCoefficients::from_toml`].
    pub fn from_toml(text: &str) -> Result<Self, MaterialError> {
        // Text that is not TOML goes on to the material's reader, which names the line.
        let keys: toml::Table = text.parse().unwrap_or_default();

        let has_law = ["johnson_cook", "inherits", "borrows"]
            .iter()
            .any(|key| keys.contains_key(*key));

        if keys.contains_key("milling") && !has_law {
            MillingCoefficients::from_toml(text).map(Self::MillingCoefficients)
        } else {
            Material::from_toml(text).map(|material| Self::Material(Box::new(material)))
        }
    }
}
