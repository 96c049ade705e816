//! Where a constant comes from, and how far it is trusted.

use std::fmt;

use serde::{Deserialize, Serialize};

/// How far a group of constants has been checked.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Trust {
    /// Measured by the file's author.
    #[serde(rename = "measured")]
    Measured,
    /// Read in the original publication.
    #[serde(rename = "from the paper")]
    FromThePaper,
    /// Quoted alike in several places.
    #[serde(rename = "several copies agree")]
    SeveralCopies,
    /// Quoted alike in a few secondary sources.
    #[serde(rename = "second-hand copies agree")]
    SecondHandCopies,
    /// Quoted in one secondary source.
    #[serde(rename = "one second-hand copy")]
    OneCopy,
    /// Fitted to measured cuts.
    #[serde(rename = "fitted")]
    Fitted,
    /// Taken from another material.
    #[serde(rename = "borrowed")]
    Borrowed,
    /// The usual value, where the source gives none.
    #[serde(rename = "assumed")]
    Assumed,
    /// Not checked against any copy.
    #[serde(rename = "unverified")]
    Unverified,
    /// The file does not say.
    #[default]
    #[serde(rename = "not stated")]
    NotStated,
}

impl Trust {
    /// Whether a result that rests on such a constant should carry a warning.
    pub const fn is_doubtful(self) -> bool {
        matches!(self, Self::Borrowed | Self::Unverified)
    }
}

impl fmt::Display for Trust {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The file's spelling is the one for people too.
        self.serialize(f)
    }
}

/// The origin of one group of constants.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Provenance<'a> {
    /// Whom the values are attributed to.
    pub source: &'a str,
    /// How far the values have been checked.
    pub trust: Trust,
    /// Remarks; may be empty.
    pub note: &'a str,
    /// The keys whose values the source does not state.
    pub assumed: &'a [String],
}

/// The keys that hold a table's citation.
pub(crate) const CITING_KEYS: [&str; 4] = ["source", "trust", "assumed", "note"];

/// Declares a table of the material file, with the keys that cite it. serde's `flatten` would
/// share those keys, but would let a misspelt one through.
macro_rules! cited {
    ($(#[$meta:meta])* $visibility:vis struct $name:ident {
        $($(#[$field_meta:meta])* $field:ident: $type:ty,)*
    }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(deny_unknown_fields)]
        $visibility struct $name {
            $($(#[$field_meta])* pub(crate) $field: $type,)*
            #[serde(default)]
            pub(crate) source: String,
            #[serde(default)]
            pub(crate) trust: $crate::Trust,
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            pub(crate) assumed: Vec<String>,
            #[serde(default, skip_serializing_if = "String::is_empty")]
            pub(crate) note: String,
        }

        impl $name {
            /// Where these constants come from.
            $visibility fn provenance(&self) -> $crate::Provenance<'_> {
                let source = if self.source.is_empty() { "no source given" } else { &self.source };
                $crate::Provenance {
                    source,
                    trust: self.trust,
                    note: &self.note,
                    assumed: &self.assumed,
                }
            }
        }
    };
}
pub(crate) use cited;
