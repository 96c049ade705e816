//! A result of an operation.

use std::borrow::Cow;

use serde::ser::{Serialize, SerializeStruct, Serializer};
use shearplane_tables::Column;
use shearplane_units::Dimension;

use super::headings::Doubt;

/// The results for the three components of one force.
pub(crate) type Components = [&'static Outcome; 3];

/// A result of an operation.
#[derive(Debug, Clone)]
pub struct Outcome {
    /// The column name without its unit suffix.
    pub(crate) stem: Cow<'static, str>,
    pub(crate) dimension: Dimension,
    group: &'static str,
    help: &'static str,
    /// The label for people, where the column's name is not the field's term.
    label: Option<&'static str>,
    /// Ambiguous headings, which raise a warning instead of being read.
    pub(crate) doubts: &'static [Doubt],
    /// Headings, in lower case, that denote a measurement of this result.
    pub(crate) aliases: &'static [&'static str],
    /// Symbols that denote this result in most workshops, but not in all. A column with such a
    /// heading is read with a note, if no other column measures the result.
    pub(crate) loose_symbols: &'static [&'static str],
    /// The suffix of the column name and the displayed unit, if they differ from the dimension's.
    own_unit: Option<(&'static str, &'static str)>,
    /// Whether a table's column with this result's name is read as a measurement of it.
    pub(crate) is_measurable: bool,
}

impl Outcome {
    pub(crate) const fn new(stem: &'static str, dimension: Dimension, group: &'static str) -> Self {
        Self {
            stem: Cow::Borrowed(stem),
            dimension,
            group,
            help: "",
            label: None,
            doubts: &[],
            aliases: &[],
            loose_symbols: &[],
            own_unit: None,
            is_measurable: true,
        }
    }

    /// A result whose name comes from the user's file.
    pub(crate) fn named(stem: String, dimension: Dimension, group: &'static str) -> Self {
        Self {
            stem: stem.into(),
            ..Self::new("", dimension, group)
        }
    }

    pub(crate) const fn text(stem: &'static str, group: &'static str) -> Self {
        Self::new(stem, Dimension::Ratio, group).unmeasurable()
    }

    /// A result in per cent.
    pub(crate) const fn percent(stem: &'static str, group: &'static str) -> Self {
        Self::in_own_unit(stem, ("percent", "%"), group)
    }

    /// A result whose unit is not a workshop unit. `unit` is the column name's suffix and the
    /// unit's symbol.
    pub(crate) const fn in_own_unit(
        stem: &'static str,
        unit: (&'static str, &'static str),
        group: &'static str,
    ) -> Self {
        let mut outcome = Self::new(stem, Dimension::Ratio, group).unmeasurable();
        outcome.own_unit = Some(unit);
        outcome
    }

    pub(crate) const fn unmeasurable(mut self) -> Self {
        self.is_measurable = false;
        self
    }

    pub(crate) const fn aliases(mut self, aliases: &'static [&'static str]) -> Self {
        self.aliases = aliases;
        self
    }

    pub(crate) const fn loose_symbols(mut self, symbols: &'static [&'static str]) -> Self {
        self.loose_symbols = symbols;
        self
    }

    /// Sets the label for people. Summaries and intervals find their results by label, so a result
    /// that they use keeps the label of its name.
    pub(crate) const fn labelled(mut self, label: &'static str) -> Self {
        self.label = Some(label);
        self
    }

    /// Sets the help text.
    pub(crate) const fn means(mut self, help: &'static str) -> Self {
        self.help = help.trim_ascii();
        self
    }

    pub(crate) const fn doubts(mut self, doubts: &'static [Doubt]) -> Self {
        self.doubts = doubts;
        self
    }

    /// A one-line description of the result.
    pub fn help(&self) -> &'static str {
        self.help
    }

    /// Whether the two results have the same name.
    pub(crate) fn is(&self, other: &Self) -> bool {
        self.stem == other.stem
    }

    /// Whether the two names are the same string in memory, which is faster to test than equality.
    pub(crate) fn is_copy_of(&self, other: &Self) -> bool {
        std::ptr::eq(&*self.stem, &*other.stem)
    }

    /// The result's column in a record.
    pub fn column(&self) -> Column {
        let mut column = Column::quantity(&self.stem, self.dimension, self.group);
        if let Some((suffix, symbol)) = self.own_unit {
            column.name = format!("{}_{suffix}", self.stem);
            column.unit = symbol;
        }
        if let Some(label) = self.label {
            label.clone_into(&mut column.label);
        }
        column
    }
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let column = self.column();
        let mut fields = serializer.serialize_struct("Outcome", 6)?;
        fields.serialize_field("column", &column.name)?;
        fields.serialize_field("label", &column.label)?;
        fields.serialize_field("help", self.help)?;
        fields.serialize_field("group", self.group)?;
        fields.serialize_field("unit", column.unit)?;
        fields.serialize_field("is_measurable", &self.is_measurable)?;
        fields.end()
    }
}

/// Declares results under each group's heading: a doc comment, which is the result's help, and
/// then `NAME: "stem", Dimension;`. Aliases, doubts and loose symbols may follow the dimension.
macro_rules! outcomes {
    ($($group:literal {$(
        $(#[doc = $help:literal])*
        $name:ident: $stem:literal, $dimension:ident $(, $aliases:expr $(, $doubts:expr $(, $symbols:expr)?)?)?;
    )*})*) => {$($(
        pub(crate) static $name: $crate::declaration::Outcome = $crate::declaration::Outcome::new(
            $stem,
            shearplane_units::Dimension::$dimension,
            $group,
        )
        .means(concat!($($help),*))
        $(.aliases($aliases)$(.doubts($doubts)$(.loose_symbols($symbols))?)?)?;
    )*)*};
}
pub(crate) use outcomes;
