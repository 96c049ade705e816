//! Why a recording cannot be read or analysed.

use shearplane_units::{Coded, OutOfRange, Time};

/// A recording that cannot be read, or that does not hold what was asked of it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordingError {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// There is no table of numbers.
    #[error("no samples were found; a recording needs at least two rows of numbers")]
    NoSamples,
    /// Nothing says how far apart the samples are.
    #[error("there is no time column, and no sample rate is given")]
    NoTimeBase,
    /// A line makes the recording unusable.
    #[error("line {line}: {cause}")]
    Line {
        /// The line, from 1.
        line: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// The file is damaged, or of a kind that is not supported.
    #[error("the {format} file cannot be read: {cause}")]
    Format {
        /// The format's name.
        format: &'static str,
        /// What is wrong.
        cause: String,
    },
    /// The recording does not fit in memory.
    #[error("there is not enough memory to hold the recording")]
    OutOfMemory,
    /// It is past a stated limit.
    #[error("the recording is past the limit of {0}")]
    TooLarge(&'static str),
    /// No channel, or more than one, has this name.
    #[error("`{name}` does not name one channel; the recording has {}", known.join(", "))]
    UnknownChannel {
        /// The name asked for.
        name: String,
        /// The recording's channels.
        known: Vec<String>,
    },
    /// The chosen window holds no samples.
    #[error(
        "from {from:.6} to {to:.6} holds no samples; the recording runs from {start:.6} to {end:.6}"
    )]
    EmptyWindow {
        /// The window's start.
        from: Time,
        /// The window's end.
        to: Time,
        /// The recording's start.
        start: Time,
        /// The recording's end.
        end: Time,
    },
    /// The cut does not end as a stopped feed does.
    #[error("no feed stop was found: {0}")]
    NoFeedStop(String),
}

impl Coded for RecordingError {
    fn code(&self) -> &'static str {
        match self {
            Self::Io(_) => "io",
            Self::OutOfRange(error) => error.code(),
            Self::NoSamples => "no-samples",
            Self::NoTimeBase => "no-time-base",
            Self::Line { .. } => "bad-line",
            Self::Format { .. } => "bad-format",
            Self::OutOfMemory => "out-of-memory",
            Self::TooLarge(_) => "too-large",
            Self::UnknownChannel { .. } => "unknown-channel",
            Self::EmptyWindow { .. } => "empty-window",
            Self::NoFeedStop(_) => "no-feed-stop",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::NoTimeBase => Some("sample-rate"),
            Self::UnknownChannel { .. } => Some("axes"),
            Self::EmptyWindow { .. } => Some("from"),
            Self::NoFeedStop(_) => Some("feed-stop"),
            _ => None,
        }
    }
}
