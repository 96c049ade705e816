//! The column headings that denote a parameter, in addition to its own names.

/// Words that mark a mean value.
pub(crate) const AVERAGES: &[&str] = &["avg", "average", "mean"];

/// Further headings for a parameter, in lower case. A column with such a heading is read only if no
/// other column gives the parameter.
#[derive(Debug)]
pub(crate) struct Headings {
    /// ISO 13399 symbols and shop abbreviations.
    pub(crate) synonyms: &'static [&'static str],
    /// Words that may precede a name without changing its meaning. The list is specific to the
    /// parameter: `Tool hardness` is not the hardness of the workpiece.
    pub(crate) prefixes: &'static [&'static [&'static str]],
    /// Units that serve as a heading on their own, such as `sfm`.
    pub(crate) units: &'static [&'static str],
    /// Headings of the complementary angle, which is 90° minus this parameter.
    pub(crate) complements: &'static [&'static str],
    /// Whether a column of feeds per minute is converted to this parameter.
    pub(crate) is_feed: bool,
    /// Ambiguous headings, which raise a warning instead of being read.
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

/// Ambiguous headings: they suggest a parameter or a result, but mean different things in different
/// workshops. Such a column is not read, and raises a warning with this advice.
#[derive(Debug)]
pub(crate) struct Doubt {
    pub(crate) names: &'static [&'static str],
    pub(crate) advice: &'static str,
}
