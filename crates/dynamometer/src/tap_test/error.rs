//! Why a tap test cannot be read from a file.

use shearplane_tables::TableError;
use shearplane_units::Coded;

use super::{Axis, Motion, TapRole};
use crate::RecordingError;

/// A file that holds no tap test, or one that cannot be read without a guess.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TapError {
    /// The file cannot be opened.
    #[error(transparent)]
    File(#[from] RecordingError),
    /// No set of columns forms a frequency response. The text lists the file's columns.
    #[error(
        "it has no frequency column with a real and an imaginary part or with a magnitude and a phase{}{}",
        if .0.is_empty() { ", and no signals against time" } else { "; its columns are " }, .0
    )]
    NoResponse(String),
    /// The columns do not fit together.
    #[error("{0}")]
    Columns(String),
    /// A line makes the response unusable.
    #[error("line {line}: {cause}")]
    Row {
        /// The line number, from 1.
        line: usize,
        /// What is wrong with the line.
        cause: String,
    },
    /// The unit as written is not one of a frequency response.
    #[error(
        "`{0}` is not a unit of a frequency response, such as m/N, um/N, mm/s/N, m/s2/N or g/N"
    )]
    UnknownUnit(String),
    /// The response has no unit, and its magnitude does not imply one. The value is the motion that
    /// the response seems to measure.
    #[error("{}", match .0 {
        Some(motion) => format!("it looks like {}, but states no unit, such as {} or {}", motion.response_name(), motion.si_unit(), motion.other_usual_unit()),
        None => "it does not state whether it is a receptance (m/N), a mobility (m/s/N) or an accelerance (g/N)".to_owned(),
    })]
    UnitNeeded(Option<Motion>),
    /// The file has several responses, and not exactly one of them is named for this direction.
    #[error("it does not say which of its responses is the direct one in {}: `{}`", axis.name(), names.join("`, `"))]
    WhichResponse {
        /// The direction that was asked for.
        axis: Axis,
        /// The first few responses.
        names: Vec<String>,
    },
    /// A recording lacks a force or a response. The text lists its channels.
    #[error(
        "it has no frequency column, and its channels {0} do not include both a hammer's force and a response"
    )]
    NoHammerChannels(String),
    /// A channel of a hammer test is in volts, or has no unit.
    #[error("channel `{channel}` is the {}, but is not in a unit of {}", role.name(), role.name())]
    ChannelUnitNeeded {
        /// The channel.
        channel: String,
        /// What the channel holds.
        role: TapRole,
    },
    /// The force has no short pulse.
    #[error("the force shows no hammer hit: no pulse shorter than 20 ms stands clear of the noise")]
    NoHits,
    /// Every hit has a fault. The text lists the first few faults.
    #[error("no hit can be used: {0}; hit again, with a lighter hammer if it bounces")]
    NoGoodHit(String),
}

impl From<TableError> for TapError {
    fn from(error: TableError) -> Self {
        Self::File(error.into())
    }
}

impl Coded for TapError {
    fn code(&self) -> &'static str {
        match self {
            Self::File(error) => error.code(),
            Self::NoResponse(_) | Self::NoHammerChannels(_) => "no-response",
            Self::Columns(_) => "bad-column",
            Self::Row { .. } => "bad-line",
            Self::UnknownUnit(_) => "unknown-unit",
            Self::UnitNeeded(_) | Self::ChannelUnitNeeded { .. } => "unit-missing",
            Self::WhichResponse { .. } => "several-responses",
            Self::NoHits | Self::NoGoodHit(_) => "no-hit",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::File(error) => error.parameter(),
            _ => None,
        }
    }
}
