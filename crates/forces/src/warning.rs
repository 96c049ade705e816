//! What a user should know about a result.

use std::fmt;

use shearplane_materials::{Provenance, Trust};

/// A reason to read a result with care.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// The result rests on constants that are borrowed or unverified.
    DoubtfulConstants {
        /// Which constants.
        title: &'static str,
        /// Whom they are attributed to.
        source: String,
        /// How far they are trusted.
        trust: Trust,
    },
    /// Oxley's theory had no root, and Merchant's stood in.
    FellBackOnMerchant,
}

impl Warning {
    /// The warning for these constants, if they deserve one.
    pub fn about(title: &'static str, provenance: Provenance<'_>) -> Option<Self> {
        let Provenance { source, trust, .. } = provenance;
        trust.is_doubtful().then(|| Self::DoubtfulConstants {
            title,
            source: source.to_owned(),
            trust,
        })
    }

    /// The warning for a material's flow stress and thermal constants, if they deserve one.
    pub fn about_material(material: &shearplane_materials::Material) -> Option<Self> {
        material.doubtful_constants().and_then(|(title, provenance)| Self::about(title, provenance))
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DoubtfulConstants { title, source, trust } => {
                write!(f, "the {title} constants are {trust} ({source})")
            }
            Self::FellBackOnMerchant => {
                f.write_str("Oxley's theory has no root here; fell back on Merchant's shear angle")
            }
        }
    }
}
