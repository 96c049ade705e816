//! Why a recording cannot be read or analysed.

use std::collections::TryReserveError;

use shearplane_tables::TableError;
use shearplane_units::{Coded, OutOfRange, Time};

/// A recording that cannot be read, or that does not hold what was asked of it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordingError {
    /// An input or output operation failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The file has no table of numbers.
    #[error("no samples were found; a recording needs at least two rows of numbers")]
    NoSamples,
    /// The channel that was named as the torque is in another unit.
    #[error(
        "{channel} is in {unit}, which is not a unit of torque; give its gain in N·m per {unit}, as in torque=2.5*{channel}"
    )]
    #[non_exhaustive]
    NotATorque {
        /// The channel.
        channel: String,
        /// Its unit.
        unit: String,
    },
    /// Neither the file nor the options give the sample rate.
    #[error("there is no time column, and no sample rate is given")]
    NoTimeBase,
    /// A line makes the recording unusable.
    #[error("line {line}: {cause}")]
    Line {
        /// The line number, from 1.
        line: usize,
        /// What is wrong with the line.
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
    /// The file cannot be opened as text or as a workbook.
    #[error(transparent)]
    Table(#[from] TableError),
    /// A sample makes the recording unusable, in a file that has no lines.
    #[error("sample {sample}: {cause}")]
    Sample {
        /// The sample number, from 1.
        sample: usize,
        /// What is wrong with the sample.
        cause: String,
    },
    /// The file does not show whether a number's comma is a decimal mark or a thousands separator.
    #[error(
        "line {line}: `{cell}` is ambiguous: its comma may be a decimal mark or may group thousands"
    )]
    AmbiguousNumber {
        /// The line number, from 1.
        line: usize,
        /// The number as written.
        cell: String,
    },
    /// The channels were recorded at different times.
    #[error("the channels do not overlap in time")]
    NoCommonTime,
    /// The options name a column that the file lacks, or has twice.
    #[error("`{name}` does not name one column; the file has {}", known.join(", "))]
    UnknownColumn {
        /// The name asked for.
        name: String,
        /// The file's columns, each after its number.
        known: Vec<String>,
    },
    /// The options name a sheet, group, variable or segment that the file lacks.
    #[error("no sheet or group is called `{name}`; the file has {}", listed(known))]
    UnknownPart {
        /// The name asked for.
        name: String,
        /// The file's parts.
        known: Vec<String>,
    },
    /// The recording exceeds a size limit, which the text states.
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
    /// The end of the cut does not have the shape of a feed stop. The text gives the reason.
    #[error("no feed stop was found: {0}")]
    NoFeedStop(String),
    /// No channel can be read. The text gives the first channel's fault.
    #[error("no channel can be read: {0}")]
    NoReadableChannel(String),
}

fn listed(names: &[String]) -> String {
    match names {
        [] => "none".to_owned(),
        _ => format!("`{}`", names.join("`, `")),
    }
}

impl From<TryReserveError> for RecordingError {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

impl Coded for RecordingError {
    fn code(&self) -> &'static str {
        match self {
            Self::Io(_) => "io",
            Self::OutOfRange(error) => error.code(),
            Self::NoSamples => "no-samples",
            Self::NoTimeBase => "no-time-base",
            Self::Line { .. } => "bad-line",
            Self::Format { .. } | Self::NoReadableChannel(_) => "bad-format",
            Self::OutOfMemory => "out-of-memory",
            Self::Table(error) => error.code(),
            Self::Sample { .. } => "bad-sample",
            Self::AmbiguousNumber { .. } => "ambiguous-number",
            Self::NoCommonTime => "no-common-time",
            Self::UnknownColumn { .. } => "unknown-column",
            Self::UnknownPart { .. } => "unknown-sheet",
            Self::TooLarge(_) => "too-large",
            Self::UnknownChannel { .. } => "unknown-channel",
            Self::EmptyWindow { .. } => "empty-window",
            Self::NoFeedStop(_) => "no-feed-stop",
            Self::NotATorque { .. } => "not-a-torque",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::Table(error) => error.parameter(),
            Self::AmbiguousNumber { .. } => Some("decimal"),
            Self::UnknownColumn { .. } => Some("column"),
            Self::UnknownPart { .. } => Some("sheet"),
            Self::NoTimeBase => Some("sample-rate"),
            Self::UnknownChannel { .. } | Self::NotATorque { .. } => Some("axes"),
            Self::EmptyWindow { .. } => Some("from"),
            Self::NoFeedStop(_) => Some("feed-stop"),
            _ => None,
        }
    }
}
