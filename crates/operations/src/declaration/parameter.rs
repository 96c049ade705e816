//! An input of an operation.

use std::any::Any;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use serde::Serialize;
use shearplane_tables::Column;
use shearplane_units::Dimension;

use super::bounds::Bounds;
use super::group::Group;
use super::headings::Headings;
use crate::diagnostic::{Diagnostic, Listener};
use crate::inputs::{Flagged, Inputs};

/// A file that a parameter names, such as a tap test.
pub(crate) struct NamedFile<'a> {
    pub(crate) path: &'a Path,
    /// The run's inputs, which say how files are read and may hold this one's bytes.
    pub(crate) inputs: &'a Inputs,
    /// The names in `--column`, `--ignore` and `--sheet` that some file of the run has.
    pub(crate) names_found: &'a Mutex<Vec<String>>,
}

impl NamedFile<'_> {
    pub(crate) fn note_names_found(&self, names: impl IntoIterator<Item = String>) {
        self.names_found
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .extend(names);
    }
}

/// What a file holds. Only the parameter that reads it knows its type.
pub(crate) type FileContent = Box<dyn Any + Send + Sync>;
pub(crate) type FileReader = fn(NamedFile<'_>, Listener<'_>) -> Result<FileContent, Diagnostic>;

/// An input of an operation.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name, as the command line spells it without the dashes: `edge-radius`.
    pub flag: &'static str,
    /// What it takes.
    pub kind: Kind,
    /// What it means, in a line.
    pub help: &'static str,
    /// What stands if it is not given.
    pub default: Option<DefaultValue>,
    /// What stands if it is not given, in words, where that depends on the case: "the grade's".
    pub computed_default: Option<&'static str>,
    /// Its section of a form.
    pub group: Group,
    /// The values that it may take, unless an operation's [`Field`](crate::Field) has others.
    pub bounds: Option<Bounds>,
    /// It must be a whole number.
    pub is_whole: bool,
    /// The field's symbols, which are accepted as headings too.
    pub symbols: &'static [&'static str],
    /// It takes several values, given as one text with one a line.
    pub is_repeated: bool,
    /// Other headings, in lower case.
    pub(crate) aliases: &'static [&'static str],
    pub(crate) headings: &'static Headings,
    pub(crate) purpose: Option<Purpose>,
    /// Other words for its choices, each with the choice that it means.
    pub(crate) spellings: &'static [(&'static str, &'static str)],
    /// Words in a cell that count as no value.
    pub(crate) void_words: &'static [&'static str],
    /// Zero is never right, so `0,2` must be a decimal comma.
    pub(crate) never_zero: bool,
    /// A cell that is none of its values may be the user's own text, and passes through.
    pub(crate) takes_labels: bool,
    /// It may be given in per cent of the diameter.
    pub(crate) takes_share: bool,
    pub(crate) reader: Option<FileReader>,
    placeholder: &'static str,
}

/// What a parameter takes.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// A number, with a unit of this dimension or in its workshop unit.
    Quantity(Dimension),
    /// One of these words.
    Choice(&'static [&'static str]),
    /// A material's name, or the path of its file.
    Material,
    /// Any text.
    Text,
    /// On or off.
    Switch,
    /// An insert's code, by ISO 1832.
    Insert,
    /// A turning holder's code, by ISO 5608.
    Holder,
    /// The path of a table, such as one of modes.
    File,
}

impl Kind {
    /// Its name in the serialised form.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Quantity(_) => "quantity",
            Self::Choice(_) => "choice",
            Self::Material => "material",
            Self::Text => "text",
            Self::Switch => "switch",
            Self::Insert => "insert",
            Self::Holder => "holder",
            Self::File => "file",
        }
    }
}

/// What the input layer must know of a parameter, to convert a feed per minute or a per cent, or
/// to follow a log to its files.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    CuttingSpeed,
    SpindleSpeed,
    /// The diameter of whatever rotates.
    Diameter,
    Teeth,
    FeedPerRevolution,
    FeedPerTooth,
    /// The recording that a row of a log names.
    Recording,
}

/// What stands for a parameter that is not given.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum DefaultValue {
    /// In the workshop unit.
    Number(f64),
    /// One of the choices.
    Word(&'static str),
}

impl Flagged for Parameter {
    fn flag(&self) -> &'static str {
        self.flag
    }
}

impl Parameter {
    pub(crate) const fn new(flag: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            flag,
            kind,
            help,
            default: None,
            computed_default: None,
            group: Group::Cut,
            bounds: None,
            is_whole: false,
            headings: &Headings::NONE,
            purpose: None,
            spellings: &[],
            void_words: &[],
            symbols: &[],
            is_repeated: false,
            aliases: &[],
            never_zero: false,
            takes_labels: false,
            takes_share: false,
            reader: None,
            placeholder: "",
        }
    }

    pub(crate) const fn quantity(
        flag: &'static str,
        dimension: Dimension,
        help: &'static str,
    ) -> Self {
        Self::new(flag, Kind::Quantity(dimension), help)
    }

    /// A file, which a run reads once.
    pub(crate) const fn file(flag: &'static str, reader: FileReader, help: &'static str) -> Self {
        Self {
            reader: Some(reader),
            ..Self::new(flag, Kind::File, help)
        }
    }

    /// One of these words; the first is the default.
    pub(crate) const fn choice(
        flag: &'static str,
        words: &'static [&'static str],
        help: &'static str,
    ) -> Self {
        Self {
            default: Some(DefaultValue::Word(words[0])),
            ..Self::new(flag, Kind::Choice(words), help)
        }
    }

    pub(crate) const fn default(self, number: f64) -> Self {
        Self {
            default: Some(DefaultValue::Number(number)),
            ..self
        }
    }

    /// Says in words what the operation works out if it is not given.
    pub(crate) const fn computed_default(self, words: &'static str) -> Self {
        Self {
            computed_default: Some(words),
            ..self
        }
    }

    /// Moves it out of [`Group::Cut`].
    pub(crate) const fn group(self, group: Group) -> Self {
        Self { group, ..self }
    }

    /// States the range that its model checks, in the workshop unit.
    pub(crate) const fn within(self, range: RangeInclusive<f64>) -> Self {
        Self {
            bounds: Some(Bounds::new(range)),
            ..self
        }
    }

    /// As [`Parameter::within`], where other inputs narrow the range as `how` says.
    pub(crate) const fn narrowed(self, range: RangeInclusive<f64>, how: &'static str) -> Self {
        Self {
            bounds: Some(Bounds::narrowed(range, how)),
            ..self
        }
    }

    pub(crate) const fn whole(self) -> Self {
        Self {
            is_whole: true,
            ..self
        }
    }

    pub(crate) const fn headings(self, headings: &'static Headings) -> Self {
        Self { headings, ..self }
    }

    pub(crate) const fn purpose(self, purpose: Purpose) -> Self {
        Self {
            purpose: Some(purpose),
            ..self
        }
    }

    pub(crate) const fn spellings(
        self,
        spellings: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { spellings, ..self }
    }

    pub(crate) const fn void_words(self, void_words: &'static [&'static str]) -> Self {
        Self { void_words, ..self }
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

    pub(crate) const fn repeated(self) -> Self {
        Self {
            is_repeated: true,
            ..self
        }
    }

    pub(crate) const fn or_label(self) -> Self {
        Self {
            takes_labels: true,
            ..self
        }
    }

    pub(crate) const fn or_share_of_diameter(self) -> Self {
        Self {
            takes_share: true,
            ..self
        }
    }

    /// Names its value in the help, where its kind says too little.
    pub(crate) const fn shown_as(self, placeholder: &'static str) -> Self {
        Self {
            placeholder,
            ..self
        }
    }

    /// The word that stands for its value in a help text; for a quantity, the unit of a bare number.
    pub fn placeholder(&self) -> &'static str {
        match self.kind {
            _ if !self.placeholder.is_empty() => self.placeholder,
            Kind::Quantity(Dimension::Ratio) => "number",
            Kind::Quantity(Dimension::Angle) => "degrees",
            Kind::Quantity(dimension) => dimension.symbol(),
            Kind::Material => "name|file.toml",
            Kind::Choice(_) => "word",
            Kind::Insert | Kind::Holder => "code",
            Kind::File => "file",
            Kind::Text | Kind::Switch => "text",
        }
    }

    /// What a value in per cent is a share of, if one is allowed: `diameter`, or `one` for a ratio.
    pub fn percent_of(&self) -> Option<&'static str> {
        match self.kind {
            _ if self.takes_share => Some("diameter"),
            Kind::Quantity(Dimension::Ratio) if !self.is_whole => Some("one"),
            _ => None,
        }
    }

    /// Its column in a record.
    pub fn column(&self) -> Column {
        Column::quantity(self.flag, self.dimension(), "Inputs")
    }

    pub(crate) fn dimension(&self) -> Dimension {
        match self.kind {
            Kind::Quantity(dimension) => dimension,
            _ => Dimension::Ratio,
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
}
