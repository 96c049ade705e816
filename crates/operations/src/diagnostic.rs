//! Errors, warnings and notes, each with a code that a program can rely on.

use std::fmt::{self, Display};

use serde::Serialize;
use shearplane_units::Coded;

/// [`INPUT`] as a literal, for `concat!`. U+FDD0 is a noncharacter, which Unicode reserves for a
/// program's internal use.
macro_rules! input_mark {
    () => {
        "\u{FDD0}"
    };
}
pub(crate) use input_mark;

/// Marks the name of an input in a message, as in `format!("give {INPUT}feed")`, so that each front
/// end (command line, Python, web page) can spell the name in its own way. Text that a user wrote
/// is never mistaken for such a name.
pub(crate) const INPUT: &str = input_mark!();
/// The prefix that replaces [`INPUT`] in [`Diagnostic::message`].
const DASHES: &str = "--";

/// The severity of a diagnostic.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Something was assumed or skipped.
    Note,
    /// There is a result, but it may be unreliable.
    Warning,
    /// There is no result.
    Error,
}

impl Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// An error, a warning or a note for the user.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether this is an error, a warning or a note.
    pub severity: Severity,
    /// The kind of diagnostic, such as `out-of-range`. Codes are stable, whereas messages may be
    /// reworded.
    pub code: &'static str,
    /// The flag of the input to change, such as `edge-radius`, where one is at fault.
    pub parameter: Option<String>,
    /// The human-readable text, which names inputs as command-line flags. See
    /// [`Diagnostic::respelled`].
    pub message: String,
    /// Whether this is a usage error, such as a missing input or two inputs that conflict.
    #[serde(skip)]
    is_usage: bool,
    /// The length in bytes of the message's location prefix, which names a file, flag or column.
    #[serde(skip)]
    location_length: usize,
    /// The byte offset in the message of each flag that it names.
    #[serde(skip)]
    mentions: Vec<usize>,
}

/// A callback that receives, as they arise, the diagnostics of a run that belong to no single
/// record.
pub type Listener<'a> = &'a (dyn Fn(Diagnostic) + Sync);

/// A function that spells an input's name for a front end. Its argument is the input's flag without
/// the leading dashes.
pub type Spelling<'a> = &'a dyn Fn(&str) -> String;

impl Diagnostic {
    fn new(severity: Severity, code: &'static str, message: impl Display) -> Self {
        Self {
            severity,
            code,
            parameter: None,
            message: String::new(),
            is_usage: false,
            location_length: 0,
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

    /// A usage error: the fault is in which inputs are given, not in their values. Such an error
    /// ends a run in which no case can be solved.
    pub(crate) fn usage(code: &'static str, message: impl Display) -> Self {
        Self {
            is_usage: true,
            ..Self::error(code, message)
        }
    }

    /// Converts an error or a warning from a model crate, keeping its code and its parameter.
    pub(crate) fn of(severity: Severity, cause: &impl Coded) -> Self {
        Self {
            parameter: cause.parameter().map(|name| name.replace(' ', "-")),
            ..Self::new(severity, cause.code(), cause)
        }
    }

    pub(crate) fn is_usage(&self) -> bool {
        self.is_usage
    }

    /// The first usage error among these results, if every case failed. It ends the whole run.
    pub(crate) fn refusal_of<T>(results: &[Result<T, Self>]) -> Option<Self> {
        let mut errors = results.iter().filter_map(|result| result.as_ref().err());
        let usage = errors.find(|error| error.is_usage)?;
        results.iter().all(Result::is_err).then(|| usage.clone())
    }

    /// Records the flag of the input that is at fault.
    pub(crate) fn about(self, flag: &str) -> Self {
        Self {
            parameter: Some(flag.to_owned()),
            ..self
        }
    }

    /// Prefixes the message with its location (a file, a flag or a column) and a colon.
    pub(crate) fn at(self, location: impl Display) -> Self {
        self.after(&format!("{location}: "))
    }

    /// Prefixes the message with this text, verbatim, as its location.
    pub(crate) fn after(mut self, prefix: &str) -> Self {
        let rest = self.marked();
        self.message.clear();
        self.mentions.clear();
        self = self.and(prefix);
        self.location_length = self.message.len();
        self.and(&rest)
    }

    /// Whether the message has a location prefix.
    pub(crate) fn has_location(&self) -> bool {
        self.location_length > 0
    }

    /// The message without its outermost location prefix.
    pub(crate) fn cause(&self) -> &str {
        self.message
            .get(self.location_length..)
            .unwrap_or(&self.message)
    }

    /// Appends this text to the message, and records the offset of each [`INPUT`] mark in it.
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
            location_length: 0,
            ..self
        }
    }

    /// The message with its [`INPUT`] marks, for use within another message.
    pub(crate) fn marked(&self) -> String {
        self.spell_from(0, &|flag| format!("{INPUT}{flag}"))
    }

    /// The [cause](Self::cause) with its [`INPUT`] marks.
    pub(crate) fn marked_cause(&self) -> String {
        self.spell_from(self.location_length, &|flag| format!("{INPUT}{flag}"))
    }

    /// Whether the message names this input.
    pub(crate) fn mentions(&self, flag: &str) -> bool {
        self.mentioned_flags().any(|(_, named)| named == flag)
    }

    /// Each flag that the message names, with the byte offset of its dashes.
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
