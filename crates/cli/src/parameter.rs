//! The declaration of an input or a result. Flag, column, unit, default, aliases and help all
//! come from it.

use shearplane_materials::{Material, MillingCoefficients};
use shearplane_tables::{Cell, Column, Header};
use shearplane_units::Dimension;

/// An input of a command.
#[derive(Debug)]
pub(crate) struct Parameter {
    pub(crate) flag: &'static str,
    pub(crate) kind: Kind,
    pub(crate) help: &'static str,
    pub(crate) default: Option<Value>,
    /// The field's symbols, shown in the help and accepted as headings.
    pub(crate) symbols: &'static [&'static str],
    /// Other headings, in lower case.
    pub(crate) aliases: &'static [&'static str],
    /// Zero is never right, so `0,2` must be a decimal comma.
    pub(crate) never_zero: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Quantity(Dimension),
    Choice(&'static [&'static str]),
    Material,
    Text,
}

/// A parameter's value. Texts and materials live as long as the process, so a value is cheap to copy.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Value {
    /// In the workshop unit.
    Number(f64),
    Text(&'static str),
    /// A material, and the name or path to show for it.
    Material(&'static Material, &'static str),
    /// A file of milling coefficients, given in place of a material, and its path.
    Coefficients(&'static MillingCoefficients, &'static str),
}

impl Value {
    pub(crate) fn cell(self) -> Cell {
        match self {
            Self::Number(number) => Cell::Number(number),
            Self::Text(text) | Self::Material(_, text) | Self::Coefficients(_, text) => {
                Cell::Text(text.into())
            }
        }
    }
}

impl Parameter {
    pub(crate) const fn new(flag: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            flag,
            kind,
            help,
            default: None,
            symbols: &[],
            aliases: &[],
            never_zero: false,
        }
    }

    pub(crate) const fn quantity(
        flag: &'static str,
        dimension: Dimension,
        help: &'static str,
    ) -> Self {
        Self::new(flag, Kind::Quantity(dimension), help)
    }

    /// One of these words; the first is the default.
    pub(crate) const fn choice(
        flag: &'static str,
        words: &'static [&'static str],
        help: &'static str,
    ) -> Self {
        Self {
            default: Some(Value::Text(words[0])),
            ..Self::new(flag, Kind::Choice(words), help)
        }
    }

    pub(crate) const fn default(self, number: f64) -> Self {
        Self {
            default: Some(Value::Number(number)),
            ..self
        }
    }

    pub(crate) const fn symbols(self, symbols: &'static [&'static str]) -> Self {
        Self { symbols, ..self }
    }

    pub(crate) const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub(crate) const fn never_zero(self) -> Self {
        Self {
            never_zero: true,
            ..self
        }
    }

    pub(crate) fn dimension(&self) -> Dimension {
        if let Kind::Quantity(dimension) = self.kind {
            dimension
        } else {
            Dimension::Ratio
        }
    }

    /// Every heading that means it, in lower case. The proper name comes first.
    pub(crate) fn names(&self) -> Vec<String> {
        [&[self.flag], self.aliases, self.symbols]
            .concat()
            .iter()
            .map(|name| name.to_lowercase().replace('′', "1"))
            .collect()
    }

    pub(crate) fn is_named_by(&self, header: &Header) -> bool {
        header.reading(&self.names()).is_some()
    }

    pub(crate) fn column(&self) -> Column {
        Column::quantity(self.flag, self.dimension(), "Inputs")
    }
}

/// A result of a command.
#[derive(Debug)]
pub(crate) struct Outcome {
    /// Its column's name, without the unit.
    pub(crate) stem: &'static str,
    pub(crate) dimension: Dimension,
    pub(crate) group: &'static str,
    /// Headings, in lower case, that mean a measurement of it.
    pub(crate) aliases: &'static [&'static str],
    pub(crate) is_percent: bool,
    /// Whether a column named like it is a measurement of it.
    pub(crate) is_measurable: bool,
}

impl Outcome {
    pub(crate) const fn new(stem: &'static str, dimension: Dimension, group: &'static str) -> Self {
        Self {
            stem,
            dimension,
            group,
            aliases: &[],
            is_percent: false,
            is_measurable: true,
        }
    }

    pub(crate) const fn text(stem: &'static str, group: &'static str) -> Self {
        Self::new(stem, Dimension::Ratio, group).unmeasurable()
    }

    /// A share, given in per cent.
    pub(crate) const fn percent(stem: &'static str, group: &'static str) -> Self {
        Self {
            is_percent: true,
            ..Self::new(stem, Dimension::Ratio, group).unmeasurable()
        }
    }

    pub(crate) const fn unmeasurable(self) -> Self {
        Self {
            is_measurable: false,
            ..self
        }
    }

    pub(crate) const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    pub(crate) fn column(&self) -> Column {
        if self.is_percent {
            Column::percent(self.stem, self.group)
        } else {
            Column::quantity(self.stem, self.dimension, self.group)
        }
    }
}

/// Declares results: `NAME: "stem", Dimension;` under each group's heading.
macro_rules! outcomes {
    ($($group:literal { $($name:ident: $stem:literal, $dimension:ident $(, $aliases:expr)?;)* })*) => {$($(
        pub(crate) static $name: $crate::parameter::Outcome =
            $crate::parameter::Outcome::new($stem, shearplane_units::Dimension::$dimension, $group)$(.aliases($aliases))?;
    )*)*};
}
pub(crate) use outcomes;
