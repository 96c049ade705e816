//! The version of the material file format.

/// The version of the material file format that this release writes. It reads every earlier one.
pub const FORMAT_VERSION: i64 = 2;
