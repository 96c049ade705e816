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
    /// The run's inputs, which hold the reading options and may hold this file's bytes.
    pub(crate) inputs: &'a Inputs,
    /// The names given in `--column`, `--ignore` and `--sheet` that were found in a file of the
    /// run.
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

/// The parsed content of a file. Only the parameter that reads the file knows the concrete type.
pub(crate) type FileContent = Box<dyn Any + Send + Sync>;
pub(crate) type FileReader = fn(NamedFile<'_>, Listener<'_>) -> Result<FileContent, Diagnostic>;

/// An input of an operation.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// The parameter's name, as the command line spells it without the dashes: `edge-radius`.
    pub flag: &'static str,
    /// The kind of value that the parameter takes.
    pub kind: Kind,
    /// A one-line description of the parameter.
    pub help: &'static str,
    /// The default value.
    pub default: Option<DefaultValue>,
    /// A description of a default that depends on the case, such as "the grade's".
    pub computed_default: Option<&'static str>,
    /// The parameter's section in a form.
    pub group: Group,
    /// The allowed range, unless an operation's [`Field`](crate::Field) overrides it.
    pub bounds: Option<Bounds>,
    /// Whether the value must be a whole number.
    pub is_whole: bool,
    /// The symbols that textbooks use for the parameter, which are also accepted as headings.
    pub symbols: &'static [&'static str],
    /// Whether the parameter takes several values, given as one text with one value per line.
    pub is_repeated: bool,
    /// Other names that the command line accepts as its flag, besides the symbols.
    pub other_flags: &'static [&'static str],
    /// The name of its column without the unit, if that cannot be the flag.
    own_heading: Option<&'static str>,
    /// Other column headings for the parameter, in lower case.
    pub(crate) aliases: &'static [&'static str],
    pub(crate) headings: &'static Headings,
    pub(crate) purpose: Option<Purpose>,
    /// Alternative spellings of the choices, each with the choice that it means.
    pub(crate) spellings: &'static [(&'static str, &'static str)],
    /// Words in a cell that count as no value.
    pub(crate) void_words: &'static [&'static str],
    /// Whether zero is never valid, so that `0,2` must have a decimal comma and cannot be a list.
    pub(crate) never_zero: bool,
    /// Whether a cell that is not a valid value is treated as free text and copied to the record.
    pub(crate) takes_labels: bool,
    /// Whether the value may be given as a percentage of the diameter.
    pub(crate) takes_share: bool,
    pub(crate) reader: Option<FileReader>,
    placeholder: &'static str,
}

/// The kind of value that a parameter takes.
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

/// The physical role of a parameter, which the input layer needs in order to convert a feed per
/// minute or a percentage, or to find the recordings that a test log names.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    CuttingSpeed,
    SpindleSpeed,
    /// The diameter of the rotating part: the workpiece in turning, the tool in milling and
    /// drilling.
    Diameter,
    Teeth,
    FeedPerRevolution,
    FeedPerTooth,
    /// The recording that a row of a test log names.
    Recording,
}

/// The default value of a parameter.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum DefaultValue {
    /// A number in the workshop unit.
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
            other_flags: &[],
            own_heading: None,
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

    /// A parameter that names a file. A run reads each such file once.
    pub(crate) const fn file(flag: &'static str, reader: FileReader, help: &'static str) -> Self {
        Self {
            reader: Some(reader),
            ..Self::new(flag, Kind::File, help)
        }
    }

    /// A parameter that takes one of these words. The first is the default.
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

    /// Describes the default that the operation computes if the parameter is not given.
    pub(crate) const fn computed_default(self, words: &'static str) -> Self {
        Self {
            computed_default: Some(words),
            ..self
        }
    }

    /// Sets the parameter's group, which is otherwise [`Group::Cut`].
    pub(crate) const fn group(self, group: Group) -> Self {
        Self { group, ..self }
    }

    /// Declares the range that the model checks, in the workshop unit.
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

    pub(crate) const fn other_flags(self, other_flags: &'static [&'static str]) -> Self {
        Self {
            other_flags,
            ..self
        }
    }

    /// Names the parameter's column, where a result of the same operation has the flag's name.
    pub(crate) const fn own_heading(self, heading: &'static str) -> Self {
        Self {
            own_heading: Some(heading),
            ..self
        }
    }

    /// The name of the parameter's column, without the unit and with hyphens between its words.
    pub(crate) fn heading(&self) -> &'static str {
        self.own_heading.unwrap_or(self.flag)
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

    /// Sets the placeholder for the value in the help, where the kind's own is too vague.
    pub(crate) const fn shown_as(self, placeholder: &'static str) -> Self {
        Self {
            placeholder,
            ..self
        }
    }

    /// The placeholder for the value in a help text. For a quantity, it is the unit of a bare
    /// number.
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

    /// The quantity that a percentage refers to, if the parameter accepts a percentage: `diameter`,
    /// or `one` for a ratio.
    pub fn percent_of(&self) -> Option<&'static str> {
        match self.kind {
            _ if self.takes_share => Some("diameter"),
            Kind::Quantity(Dimension::Ratio) if !self.is_whole => Some("one"),
            _ => None,
        }
    }

    /// The parameter's column in a record.
    pub fn column(&self) -> Column {
        Column::quantity(self.heading(), self.dimension(), "Inputs")
    }

    pub(crate) fn dimension(&self) -> Dimension {
        match self.kind {
            Kind::Quantity(dimension) => dimension,
            _ => Dimension::Ratio,
        }
    }

    /// The parameter's heading, then its aliases and symbols, in lower case, for matching headings.
    pub(crate) fn names(&self) -> Vec<String> {
        [&[self.heading()], self.aliases, self.symbols]
            .concat()
            .iter()
            .map(|name| name.to_lowercase().replace('′', "1"))
            .collect()
    }
}
