//! A result of an operation.

use std::borrow::Cow;

use shearplane_tables::Column;
use shearplane_units::Dimension;

/// A result of an operation.
#[derive(Debug, Clone)]
pub struct Outcome {
    /// Its column's name, without the unit.
    pub(crate) stem: Cow<'static, str>,
    pub(crate) dimension: Dimension,
    group: &'static str,
    /// Headings, in lower case, that mean a measurement of it.
    pub(crate) aliases: &'static [&'static str],
    is_percent: bool,
    /// Whether a column named like it is a measurement of it.
    pub(crate) is_measurable: bool,
}

impl Outcome {
    pub(crate) const fn new(stem: &'static str, dimension: Dimension, group: &'static str) -> Self {
        Self {
            stem: Cow::Borrowed(stem),
            dimension,
            group,
            aliases: &[],
            is_percent: false,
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

    /// A share, given in per cent.
    pub(crate) const fn percent(stem: &'static str, group: &'static str) -> Self {
        let mut outcome = Self::new(stem, Dimension::Ratio, group).unmeasurable();
        outcome.is_percent = true;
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

    /// Whether both have one name.
    pub(crate) fn is(&self, other: &Self) -> bool {
        self.stem == other.stem
    }

    /// Whether both share the text of their name, which is quicker to see.
    pub(crate) fn is_copy_of(&self, other: &Self) -> bool {
        std::ptr::eq(&*self.stem, &*other.stem)
    }

    /// Its column in a record.
    pub fn column(&self) -> Column {
        if self.is_percent {
            Column::percent(&self.stem, self.group)
        } else {
            Column::quantity(&self.stem, self.dimension, self.group)
        }
    }
}

/// Declares results: `NAME: "stem", Dimension;` under each group's heading.
macro_rules! outcomes {
    ($($group:literal {
        $($name:ident: $stem:literal, $dimension:ident $(, $aliases:expr)?;)*
    })*) => {$($(
        pub(crate) static $name: $crate::declaration::Outcome = $crate::declaration::Outcome::new(
            $stem,
            shearplane_units::Dimension::$dimension,
            $group,
        )$(.aliases($aliases))?;
    )*)*};
}
pub(crate) use outcomes;
