//! Warnings and notes about a recording and its analysis.

use std::fmt;

use shearplane_units::Coded;

/// A reason to read a recording's result with care.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Warning {
    /// Rows that could not be read. Each is replaced by the previous sample.
    RowsLeftOut {
        /// The line numbers of the first few rows.
        lines: Vec<usize>,
        /// The number of such rows.
        count: usize,
        /// What is wrong with the first row.
        cause: String,
    },
    /// Rows whose commas are both separators and decimal marks, and which can be read in several
    /// ways. One reading is far likelier than the others, and was used.
    CommasPaired {
        /// The line numbers of the first few rows.
        lines: Vec<usize>,
        /// The number of such rows.
        count: usize,
    },
    /// Samples that are missing or are overflow marks. Each is replaced by the previous sample.
    SamplesLeftOut {
        /// The number of the first such sample, from 1.
        first: usize,
        /// The number of such samples.
        count: usize,
        /// What is wrong with the samples.
        cause: String,
    },
    /// A channel of the file that was left out of the recording.
    ChannelLeftOut {
        /// The channel.
        channel: String,
        /// Why the channel was left out.
        cause: String,
    },
    /// A sheet, group or segment that holds numbers but cannot be read as a recording.
    PartLeftOut {
        /// The part's name.
        part: String,
        /// Why the part cannot be read.
        cause: String,
    },
    /// The file is truncated in the middle of its samples. The samples up to that point were read.
    CutShort,
    /// A variable of a MAT-file that was not read.
    VariableLeftOut {
        /// The variable's name, after the names of the structs that contain it.
        variable: String,
        /// The kind of variable, such as `a sparse matrix`.
        kind: String,
    },
    /// The named matrix is square, so its shape does not show which dimension is time. Each column
    /// is taken as a channel.
    SquareMatrix(String),
    /// The forces cover different times, and only the time common to all is kept.
    ChannelsTrimmed {
        /// The start of the common time, in seconds.
        start: f64,
        /// The end of the common time, in seconds.
        end: f64,
    },
    /// A first column without a name is kept as a channel, though it rises evenly, as time does.
    LooksLikeTime,
    /// The samples were not evenly spaced on one time base, and were interpolated.
    Resampled,
    /// A given sample rate replaced the file's own time base.
    SampleRateOverrides,
    /// A channel that is used as a force is labelled with another unit.
    NotNewtons {
        /// The channel.
        channel: String,
        /// Its unit.
        unit: String,
    },
    /// The recording has no idle stretch to take a zero from.
    NoIdleStretch,
    /// The zero comes from one side of the cut only, so drift is not removed.
    DriftNotRemoved,
    /// Much of the given window lies outside the steady part that was found.
    WindowNotSteady,
    /// The steady part is shorter than one revolution.
    LessThanOneRevolution,
    /// The fall of the force has the shape of a feed stop, but its knee is not distinct.
    DoubtfulKnee,
    /// The knee comes this many revolutions after the stop, which is more than one.
    SpringBack(f64),
    /// A channel is saturated at the limit of its measuring range.
    Clipped {
        /// The channel.
        channel: String,
        /// The fraction of the samples that are at the limit.
        share: f64,
    },
    /// The force changes its level in the middle of the cut.
    Step {
        /// The time of the step, in seconds.
        seconds: f64,
        /// The change, as a fraction of the earlier level.
        change: f64,
    },
    /// The force's standard deviation is this fraction of its mean.
    HeavyVibration(f64),
    /// These channels have no unit, and are taken as forces in newtons. This is only a note.
    NewtonsAssumed(Vec<String>),
    /// A scalar variable of a MAT-file gave the sample rate. This is only a note.
    SampleRateFromVariable {
        /// The variable.
        variable: String,
        /// The sample rate.
        hertz: f64,
    },
    /// This channel is named like a force, but rises evenly and is not taken for one.
    RisesEvenly(String),
    /// This channel has no unit, and is taken as a torque in N·m. This is only a note.
    NewtonMetresAssumed(String),
    /// The time column has no unit, and taking it as seconds gives a low sample rate. This is only
    /// a note.
    SecondsAssumed {
        /// The column.
        column: String,
        /// The resulting sample rate, in Hz.
        hertz: f64,
    },
    /// This channel was chosen as a force, but holds one value throughout.
    ConstantChannel(String),
}

impl Warning {
    /// Whether the warning only states an assumption, and is no reason to doubt the result.
    pub(crate) fn is_note(&self) -> bool {
        matches!(
            self,
            Self::NewtonsAssumed(_)
                | Self::NewtonMetresAssumed(_)
                | Self::SecondsAssumed { .. }
                | Self::SampleRateFromVariable { .. }
        )
    }
}

fn listed(lines: &[usize], count: usize) -> String {
    let shown = lines
        .iter()
        .map(usize::to_string)
        .collect::<Vec<_>>()
        .join(", ");
    match count {
        1 => format!("line {shown}"),
        _ if count > lines.len() => format!("lines {shown} and {} more", count - lines.len()),
        _ => format!("lines {shown}"),
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::RowsLeftOut {
                lines,
                count,
                cause,
            } => write!(f, "left out {}: {cause}", listed(lines, *count)),
            Self::CommasPaired { lines, count } => write!(
                f,
                "the commas of {} are ambiguous; took the pairing in which only zero has no \
                 fraction",
                listed(lines, *count)
            ),
            Self::SamplesLeftOut { first, count, cause } => {
                write!(f, "left out {count} of the samples, the first being number {first}: {cause}")
            }
            Self::ChannelLeftOut { channel, cause } => write!(f, "left out channel {channel}: {cause}"),
            Self::PartLeftOut { part, cause } => write!(f, "left out `{part}`: {cause}"),
            Self::CutShort => {
                f.write_str("the file was cut short; the samples before the break were read")
            }
            Self::VariableLeftOut { variable, kind } => {
                write!(f, "left out variable `{variable}`, which is {kind}")
            }
            Self::SquareMatrix(matrix) => write!(
                f,
                "`{matrix}` is square, so its shape does not show which dimension is time; each \
                 column is taken as a channel"
            ),
            Self::ChannelsTrimmed { start, end } => write!(
                f,
                "the channels cover different times; only {start:.3} s to {end:.3} s, which all \
                 cover, is used"
            ),
            Self::LooksLikeTime => f.write_str(
                "channel 1 rises evenly and looks like time; if it is, the forces start at channel 2",
            ),
            Self::NewtonsAssumed(channels) => write!(
                f,
                "newtons are assumed for {}, since the file gives no unit",
                channels.join(", ")
            ),
            Self::SampleRateFromVariable { variable, hertz } => {
                write!(f, "the variable `{variable}` is taken to give the sample rate, {hertz} Hz")
            }
            Self::RisesEvenly(channel) => {
                write!(f, "channel {channel} rises evenly, as a time does, and is not taken for a force")
            }
            Self::NewtonMetresAssumed(channel) => {
                write!(f, "N·m are assumed for {channel}, since the file gives no unit")
            }
            Self::SecondsAssumed { column, hertz } => write!(
                f,
                "seconds are assumed for `{column}`, since the file gives no unit; that makes the \
                 sample rate only {hertz} Hz"
            ),
            Self::ConstantChannel(channel) => write!(
                f,
                "channel {channel} holds one value throughout, so it measured nothing; check its \
                 cable and its amplifier"
            ),
            Self::Resampled => {
                f.write_str("the samples are not evenly spaced in time, so they were interpolated")
            }
            Self::SampleRateOverrides => {
                f.write_str("the given sample rate replaces the file's own time base")
            }
            Self::NotNewtons { channel, unit } => write!(
                f,
                "channel {channel} is labelled `{unit}` but taken as newtons; a gain converts it"
            ),
            Self::NoIdleStretch => f.write_str(
                "there is no idle stretch to take a zero from, so the recording is used as it is",
            ),
            Self::DriftNotRemoved => {
                f.write_str("only one side of the cut is idle and settled, so drift is not removed")
            }
            Self::WindowNotSteady => f.write_str(
                "much of the given window lies outside the cut's steady part; check the plot",
            ),
            Self::LessThanOneRevolution => {
                f.write_str("the steady part is shorter than one revolution")
            }
            Self::DoubtfulKnee => f.write_str(
                "the knee is weak, early or short-lived, and a plain exit from the work can look \
                 the same; check the plot",
            ),
            Self::Clipped { channel, share } => write!(
                f,
                "channel {channel} is clipped: {:.0} % of its samples are at the limit of its \
                 measuring range, so its force reads low",
                (100.0 * share).max(1.0)
            ),
            Self::Step { seconds, change } => write!(
                f,
                "the cut is not steady: the force has a step of {:+.0} % near {seconds:.2} s; check \
                 the plot, and give a window on one side",
                100.0 * change
            ),
            Self::HeavyVibration(share) => write!(
                f,
                "the force's standard deviation is {:.0} % of its mean: such vibration is usual in \
                 milling, but in turning a sign of chatter or of an interrupted cut",
                100.0 * share
            ),
            Self::SpringBack(revolutions) => write!(
                f,
                "the knee comes {revolutions:.2} revolutions after the stop; the machine springs \
                 back, so the elastic deflection cannot be determined"
            ),
        }
    }
}

impl Coded for Warning {
    fn code(&self) -> &'static str {
        match self {
            Self::RowsLeftOut { .. } => "rows-left-out",
            Self::CommasPaired { .. } => "commas-paired",
            Self::SamplesLeftOut { .. } => "samples-left-out",
            Self::ChannelLeftOut { .. } => "channel-left-out",
            Self::PartLeftOut { .. } => "part-left-out",
            Self::CutShort => "cut-short",
            Self::VariableLeftOut { .. } => "variable-left-out",
            Self::SquareMatrix(_) => "square-matrix",
            Self::ChannelsTrimmed { .. } => "channels-trimmed",
            Self::LooksLikeTime | Self::RisesEvenly(_) => "looks-like-time",
            Self::NewtonsAssumed(_)
            | Self::NewtonMetresAssumed(_)
            | Self::SecondsAssumed { .. } => "unit-assumed",
            Self::ConstantChannel(_) => "constant-channel",
            Self::SampleRateFromVariable { .. } => "sample-rate-assumed",
            Self::Resampled => "resampled",
            Self::SampleRateOverrides => "sample-rate-overrides",
            Self::NotNewtons { .. } => "not-newtons",
            Self::NoIdleStretch => "no-idle-stretch",
            Self::DriftNotRemoved => "drift-not-removed",
            Self::WindowNotSteady => "window-not-steady",
            Self::LessThanOneRevolution => "less-than-one-revolution",
            Self::DoubtfulKnee => "doubtful-knee",
            Self::SpringBack(_) => "spring-back",
            Self::Clipped { .. } => "clipped",
            Self::Step { .. } => "step",
            Self::HeavyVibration(_) => "heavy-vibration",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::SampleRateOverrides => Some("sample-rate"),
            Self::NotNewtons { .. } => Some("axes"),
            Self::WindowNotSteady => Some("from"),
            _ => None,
        }
    }
}
