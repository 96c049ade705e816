//! What a table's headings may say of a parameter, beyond its own names.

/// Words that mark a mean value.
pub(crate) const AVERAGES: &[&str] = &["avg", "average", "mean"];

/// Headings in lower case. A column under one is read only if no other column gives the parameter.
#[derive(Debug)]
pub(crate) struct Headings {
    /// ISO 13399 symbols and shop abbreviations.
    pub(crate) synonyms: &'static [&'static str],
    /// Words before a name that leave its meaning as it is. `Tool hardness` is not the work's.
    pub(crate) prefixes: &'static [&'static [&'static str]],
    /// Units that head a column on their own, such as `sfm`.
    pub(crate) units: &'static [&'static str],
    /// Headings of the angle that is 90° less this one.
    pub(crate) complements: &'static [&'static str],
    /// Whether a column of feeds per minute is meant for it.
    pub(crate) is_feed: bool,
    pub(crate) doubts: &'static [Doubt],
}

impl Headings {
    pub(crate) const NONE: Self = Self {
        synonyms: &[],
        prefixes: &[],
        units: &[],
        complements: &[],
        is_feed: false,
        doubts: &[],
    };
}

/// Headings that come near a parameter or a result, but mean different things in different
/// workshops. Such a column is not read, and draws this advice.
#[derive(Debug)]
pub(crate) struct Doubt {
    pub(crate) names: &'static [&'static str],
    pub(crate) advice: &'static str,
}
