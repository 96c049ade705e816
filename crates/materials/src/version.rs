//! The version of the material file format.

/// The version of the material file format that this release writes.
pub const FORMAT_VERSION: i64 = 1;
