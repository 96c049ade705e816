//! Errors, warnings and notes, each with a code that a program can rely on.

use std::fmt::{self, Display};

use serde::Serialize;
use shearplane_units::Coded;

/// [`INPUT`] as a literal, for `concat!`. U+FDD0 is a noncharacter, which Unicode keeps for a
/// program's own use.
macro_rules! input_mark {
    () => {
        "\u{FDD0}"
    };
}
pub(crate) use input_mark;

/// Marks the name of an input in a message, as in `format!("give {INPUT}feed")`, so that each front
/// can spell the name in its own way. Text that a user wrote is never taken for such a name.
pub(crate) const INPUT: &str = input_mark!();
/// What [`INPUT`] becomes in [`Diagnostic::message`].
const DASHES: &str = "--";

/// How much a diagnostic matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something was assumed or skipped.
    Note,
    /// There is a result, to be read with care.
    Warning,
    /// There is no result.
    Error,
}

impl Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// What went wrong, or what a user should know.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// Its kind, such as `out-of-range`. A message may be reworded; a code stays.
    pub code: &'static str,
    /// The flag of the input to change, such as `edge-radius`, where one is at fault.
    pub parameter: Option<String>,
    /// The text for people. It names inputs as command-line flags; see [`Diagnostic::respelled`].
    pub message: String,
    /// The case lacks a flag or a column, or has some that do not go together.
    #[serde(skip)]
    is_usage: bool,
    /// The bytes at the start of the message that say where it happened.
    #[serde(skip)]
    place_length: usize,
    /// The byte offset in the message of each flag that it names.
    #[serde(skip)]
    mentions: Vec<usize>,
}

/// Hears what a run has to say beside its records, as it happens.
pub type Listener<'a> = &'a (dyn Fn(Diagnostic) + Sync);

/// How a front names an input in a message. It is given the input's flag without the dashes.
pub type Spelling<'a> = &'a dyn Fn(&str) -> String;

impl Diagnostic {
    fn new(severity: Severity, code: &'static str, message: impl Display) -> Self {
        Self {
            severity,
            code,
            parameter: None,
            message: String::new(),
            is_usage: false,
            place_length: 0,
            mentions: Vec::new(),
        }
        .and(&message.to_string())
    }

    pub(crate) fn note(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Note, code, message)
    }

    pub(crate) fn warning(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Warning, code, message)
    }

    pub(crate) fn error(code: &'static str, message: impl Display) -> Self {
        Self::new(Severity::Error, code, message)
    }

    /// An error in which inputs are given, not in their numbers. It ends a run that solves no case.
    pub(crate) fn usage(code: &'static str, message: impl Display) -> Self {
        Self {
            is_usage: true,
            ..Self::error(code, message)
        }
    }

    /// A model's own error or warning.
    pub(crate) fn of(severity: Severity, cause: &impl Coded) -> Self {
        Self {
            parameter: cause.parameter().map(|name| name.replace(' ', "-")),
            ..Self::new(severity, cause.code(), cause)
        }
    }

    pub(crate) fn is_usage(&self) -> bool {
        self.is_usage
    }

    /// The error that ends a run with these results: a usage error, if no case succeeded.
    pub(crate) fn refusal_of<T>(results: &[Result<T, Self>]) -> Option<Self> {
        let mut errors = results.iter().filter_map(|result| result.as_ref().err());
        let usage = errors.find(|error| error.is_usage)?;
        results.iter().all(Result::is_err).then(|| usage.clone())
    }

    /// Blames a parameter.
    pub(crate) fn about(self, flag: &str) -> Self {
        Self {
            parameter: Some(flag.to_owned()),
            ..self
        }
    }

    /// Starts the message with the file, the flag or the column that it is about.
    pub(crate) fn at(self, place: impl Display) -> Self {
        self.after(&format!("{place}: "))
    }

    /// Puts this text before the message, as its place.
    pub(crate) fn after(mut self, opening: &str) -> Self {
        let rest = self.marked();
        self.message.clear();
        self.mentions.clear();
        self = self.and(opening);
        self.place_length = self.message.len();
        self.and(&rest)
    }

    /// Whether the message starts with where it happened.
    pub(crate) fn has_place(&self) -> bool {
        self.place_length > 0
    }

    /// The message, without the place that was last put before it.
    pub(crate) fn cause(&self) -> &str {
        self.message
            .get(self.place_length..)
            .unwrap_or(&self.message)
    }

    /// Appends this text to the message, and notes each input that it marks with [`INPUT`].
    pub(crate) fn and(mut self, more: &str) -> Self {
        for (index, piece) in more.split(INPUT).enumerate() {
            if index > 0 {
                self.mentions.push(self.message.len());
                self.message.push_str(DASHES);
            }
            self.message.push_str(piece);
        }
        self
    }

    /// This diagnostic, with each input that its message names as `--flag` spelt by `spell`.
    ///
    /// ```
    /// # use shearplane_operations::{Inputs, Materials};
    /// let inputs = Inputs::new().with("material", "c45").with("speed", 200).with("depth", 2);
    /// let error = shearplane_operations::find("turn")?.solve(&inputs, &Materials::new()).unwrap_err();
    /// assert!(error.message.starts_with("give --feed"));
    /// assert!(error.respelled(&str::to_uppercase).message.starts_with("give FEED"));
    /// # Ok::<(), shearplane_operations::Diagnostic>(())
    /// ```
    #[must_use]
    pub fn respelled(self, spell: Spelling<'_>) -> Self {
        if self.mentions.is_empty() {
            return self;
        }
        Self {
            message: self.spell_from(0, spell),
            mentions: Vec::new(),
            place_length: 0,
            ..self
        }
    }

    /// The message with its [`INPUT`] marks, for use within another message.
    pub(crate) fn marked(&self) -> String {
        self.spell_from(0, &|flag| format!("{INPUT}{flag}"))
    }

    /// The [cause](Self::cause) with its [`INPUT`] marks.
    pub(crate) fn marked_cause(&self) -> String {
        self.spell_from(self.place_length, &|flag| format!("{INPUT}{flag}"))
    }

    /// Whether the message names this input.
    pub(crate) fn mentions(&self, flag: &str) -> bool {
        self.mentioned_flags().any(|(_, named)| named == flag)
    }

    /// Each flag that the message names, with the offset of its dashes.
    fn mentioned_flags(&self) -> impl Iterator<Item = (usize, &str)> {
        // The message is public, so a caller may have changed it since the offsets were noted.
        self.mentions.iter().filter_map(|offset| {
            let rest = self.message.get(*offset..)?.strip_prefix(DASHES)?;
            let mut words =
                rest.split(|letter: char| !letter.is_ascii_lowercase() && letter != '-');
            Some((*offset, words.next()?))
        })
    }

    /// The message from this byte offset on, with each flag spelt by `spell`.
    fn spell_from(&self, mut start: usize, spell: Spelling<'_>) -> String {
        let mut text = String::new();
        for (offset, flag) in self.mentioned_flags() {
            if let Some(plain) = self.message.get(start..offset) {
                text += plain;
                text += &spell(flag);
                start = offset + DASHES.len() + flag.len();
            }
        }
        text + self.message.get(start..).unwrap_or_default()
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}

impl<E: Coded + std::error::Error> From<E> for Diagnostic {
    fn from(error: E) -> Self {
        Self::of(Severity::Error, &error)
    }
}
