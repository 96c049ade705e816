//! Tap tests as analysers save them: a frequency response of any kind, or the raw hits of a hammer.
//!
//! ```
//! use shearplane_dynamometer::tap_test::{Axis, FrequencyResponse, TapOptions};
//!
//! // A synthetic mass of 2 kg, which a newton accelerates by 0.051 g at every frequency.
//! let rows: String = (1..=20).map(|line| format!("{};0,051;0\n", 10 * line)).collect();
//! let file = format!("Frequency [Hz];Real [g/N];Imag [g/N]\n{rows}");
//! let response = FrequencyResponse::read(file.as_bytes(), Axis::X, &TapOptions::default())?;
//! assert!((response.points[9].real.m_per_n() + 1.267e-6).abs() < 1e-9);
//! # Ok::<(), shearplane_dynamometer::tap_test::TapError>(())
//! ```
//!
//! Each format's reader offers the responses in a file as candidates. One is chosen for the
//! requested direction, and only that one has to be valid.

mod candidate;
mod columns;
mod error;
mod hammer;
mod heading;
mod hits;
mod matlab;
mod note;
mod options;
mod sheet;
mod unit;
mod universal;

use shearplane_units::{Compliance, Frequency};

use crate::read::{mat, tdms, uff};
use candidate::Candidate;
pub use error::TapError;
pub use heading::axis_named;
pub use note::TapNote;
use options::Choices;
pub use options::{TapOptions, TapRole};
pub use unit::{Motion, ResponseUnit};

/// A direction in the plane of the cut.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    /// Along the feed.
    X,
    /// Across the feed.
    Y,
}

impl Axis {
    /// `x` or `y`.
    pub fn name(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }
}

/// The receptance, or displacement divided by force, at one frequency.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ResponsePoint {
    /// The frequency, which is above zero.
    pub frequency: Frequency,
    /// The part in phase with the force.
    pub real: Compliance,
    /// The part a quarter of a cycle ahead of the force.
    pub imaginary: Compliance,
}

/// How one column or channel of a tap test was read.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct TapColumn {
    /// The column's number in the sheet or recording, from 1.
    pub number: usize,
    /// The column's heading.
    pub name: String,
    /// What the column holds.
    pub role: TapRole,
    /// Where the role came from, as a phrase for display.
    pub role_origin: &'static str,
    /// The unit of the column's numbers; empty if it has none.
    pub unit: String,
}

/// One direction of a tap test, as a receptance.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct FrequencyResponse {
    /// The sheet, variable, record or columns that the response came from.
    pub name: String,
    /// The points, by rising frequency. Their sign is as the sensors gave it.
    pub points: Vec<ResponsePoint>,
    /// The coherence of each point, if the file has it or holds several hits.
    pub coherence: Option<Vec<f64>>,
    /// The columns that the response was read from.
    pub columns: Vec<TapColumn>,
    /// What was assumed or left out.
    pub notes: Vec<TapNote>,
    /// The names in the [`TapOptions`] that the file has. The others may be meant for another file.
    pub names_found: Vec<String>,
}

impl FrequencyResponse {
    /// Reads the response in this direction from a file of any known format, which is detected from
    /// its content. A file with only one response gives that one, whatever its direction.
    ///
    /// # Errors
    ///
    /// If the file is damaged or holds no tap test, or if its unit, or which of its responses is
    /// meant, is neither stated nor plain from the data.
    pub fn read(file: &[u8], axis: Axis, options: &TapOptions) -> Result<Self, TapError> {
        let choices = Choices::new(options, axis);
        let mut candidates = match options.names_hammer_channel() {
            true => Vec::new(),
            false => frequency_responses(file, &choices)?,
        };
        if candidates.is_empty() {
            candidates = hammer::candidates(file, &choices)?;
        }
        let mut response =
            candidate::choose(candidates, axis, &choices)?.into_receptance(options.unit)?;
        response.names_found = choices.into_names_found();
        Ok(response)
    }
}

/// The frequency responses in a file. The list is empty if the file holds time signals.
fn frequency_responses(file: &[u8], choices: &Choices<'_>) -> Result<Vec<Candidate>, TapError> {
    if uff::is_uff(file) {
        return universal::candidates(file);
    }
    let sheets = if tdms::is_tdms(file) {
        Vec::new()
    } else if mat::is_mat(file) {
        matlab::sheets(file)?
    } else {
        sheet::read(file, choices)?
    };
    Ok(sheets
        .into_iter()
        .flat_map(|sheet| columns::candidates(sheet, choices))
        .collect())
}
