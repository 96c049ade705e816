//! Opens recordings. Each format's reader returns groups of raw columns, and one shared step gives
//! the columns their roles and a common time base.

mod ahead;
mod assemble;
mod cells;
mod clock;
mod fold;
mod gaps;
mod group;
mod lvm;
pub(crate) mod mat;
mod names;
mod numbering;
mod options;
mod roles;
mod rows;
pub(crate) mod tdms;
mod text;
mod time_base;
pub(crate) mod uff;

use std::io::{BufRead, BufReader, Read};

use assemble::assemble;
use group::Group;
pub(crate) use names::is_time_heading;
pub use options::{ColumnRole, OpenOptions};
use shearplane_tables::{Text, is_workbook};
use shearplane_units::Frequency;

use crate::{Recording, RecordingError, Warning};

/// Every format can be recognised from this many bytes at the start of a file.
const SIGNATURE_BYTES: u64 = 128;
const BUFFER_BYTES: usize = 1 << 16;

/// A sheet, group, variable or segment, or why it cannot be read.
struct Part {
    name: String,
    group: Result<Group, RecordingError>,
}

impl From<Group> for Part {
    fn from(group: Group) -> Self {
        Self {
            name: group.name.clone(),
            group: Ok(group),
        }
    }
}

impl Recording {
    /// Opens a file in any known format, which is detected from its content. Returns one recording
    /// for each sheet, group or segment that holds one, and always at least one.
    ///
    /// # Errors
    ///
    /// If reading fails, the file is damaged or too large, no part of it holds a recording, or the
    /// options name a part or a column that it lacks. [`RecordingError`] tells which.
    pub fn open(
        mut source: impl Read + Send,
        options: &OpenOptions,
    ) -> Result<Vec<Self>, RecordingError> {
        let mut start = Vec::new();
        source
            .by_ref()
            .take(SIGNATURE_BYTES)
            .read_to_end(&mut start)?;
        let source = start.as_slice().chain(source);

        let parts = if is_workbook(&start) {
            sheets(source, options)?
        } else if tdms::is_tdms(&start) {
            tdms::read(&read_all(source)?)?
                .into_iter()
                .map(Part::from)
                .collect()
        } else if uff::is_uff(&start) {
            uff::read(&read_all(source)?)?
                .into_iter()
                .map(Part::from)
                .collect()
        } else if mat::is_mat(&start) {
            mat::read(&read_all(source)?)?
                .into_iter()
                .map(Part::from)
                .collect()
        } else {
            let text = Text::open(source, options.encoding)?;
            text_parts(BufReader::with_capacity(BUFFER_BYTES, text), options)?
        };
        recordings(parts, options)
    }

    /// Reads UTF-8 text. `sample_rate` is needed for a file with no time column, and overrides the
    /// time column of a file that has one.
    ///
    /// Either decimal mark is accepted, even where the comma also separates the columns. A row that
    /// cannot be read is replaced by the previous row, with a warning; many such rows are an error.
    /// LabVIEW's segments are concatenated, whereas [`Recording::open`] keeps them apart.
    ///
    /// # Errors
    ///
    /// If reading fails, or the text has no samples, no time base, too many bad rows or more than
    /// the limits of size allow. [`RecordingError`] tells which.
    pub fn read(
        text: impl BufRead,
        sample_rate: Option<Frequency>,
    ) -> Result<Self, RecordingError> {
        let options = OpenOptions {
            sample_rate,
            ..OpenOptions::default()
        };
        let mut all = recordings(text_parts(text, &options)?, &options)?.into_iter();
        let first = all.next().ok_or(RecordingError::NoSamples)?;
        all.try_fold(first, Self::concatenate)
    }

    fn concatenate(mut self, mut next: Self) -> Result<Self, RecordingError> {
        let differs = || RecordingError::Format {
            format: "LabVIEW",
            cause: "its segments differ in their channels or rates".to_owned(),
        };
        if (next.rate / self.rate - 1.0).abs() > 1e-3 {
            return Err(differs());
        }
        for channel in &mut self.channels {
            let mut others = next.channels.iter();
            let index =
                others.position(|other| other.name == channel.name && other.unit == channel.unit);
            let more = next.channels.remove(index.ok_or_else(differs)?);
            channel.samples.try_reserve(more.samples.len())?;
            channel.samples.extend(more.samples);
        }
        next.warnings
            .retain(|warning| !self.warnings.contains(warning));
        self.warnings.append(&mut next.warnings);
        Ok(self)
    }
}

fn read_all(mut source: impl Read) -> Result<Vec<u8>, RecordingError> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn text_parts(mut text: impl BufRead, options: &OpenOptions) -> Result<Vec<Part>, RecordingError> {
    let mut start = Vec::new();
    text.by_ref()
        .take(SIGNATURE_BYTES)
        .read_to_end(&mut start)?;
    let start = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start);
    let text = start.chain(text);
    if start.starts_with(lvm::SIGNATURE) {
        return Ok(lvm::read(text)?.into_iter().map(Part::from).collect());
    }
    Ok(vec![text::read_text(text, options)?.into()])
}

#[cfg(not(feature = "workbooks"))]
fn sheets(_: impl Read, _: &OpenOptions) -> Result<Vec<Part>, RecordingError> {
    Err(shearplane_tables::TableError::WorkbooksLeftOut.into())
}

#[cfg(feature = "workbooks")]
fn sheets(source: impl Read, options: &OpenOptions) -> Result<Vec<Part>, RecordingError> {
    let mut workbook = shearplane_tables::Workbook::open(source)?;
    let mut parts = Vec::new();
    // A hidden sheet is read only if the user names it.
    let names = match options.sheet {
        Some(_) => workbook.sheet_names(),
        None => workbook.visible_sheet_names(),
    };
    for name in names {
        let group = match is_wanted(&name, options) {
            true => workbook.rows(&name).map_err(RecordingError::from),
            false => Ok(Vec::new()),
        };
        let group = group.and_then(|rows| text::read_sheet(&rows, options));
        parts.push(Part { name, group });
    }
    Ok(parts)
}

fn is_wanted(part: &str, options: &OpenOptions) -> bool {
    let normalised = |name: &str| name.trim().to_lowercase();
    options
        .sheet
        .as_ref()
        .is_none_or(|sheet| normalised(sheet) == normalised(part))
}

/// Assembles the parts that hold a recording. A part that holds numbers but cannot be read gives a
/// warning, or an error if no part can be read.
fn recordings(parts: Vec<Part>, options: &OpenOptions) -> Result<Vec<Recording>, RecordingError> {
    if let Some(sheet) = &options.sheet
        && !parts.iter().any(|part| is_wanted(&part.name, options))
    {
        let names = parts.into_iter().map(|part| part.name);
        return Err(RecordingError::UnknownPart {
            name: sheet.clone(),
            known: names.filter(|name| !name.is_empty()).collect(),
        });
    }

    let mut found = Vec::new();
    let mut failed = Vec::new();
    for Part { name, group } in parts
        .into_iter()
        .filter(|part| is_wanted(&part.name, options))
    {
        match group.and_then(|group| assemble(group, options)) {
            Ok(recording) => found.push(Recording {
                part: name,
                ..recording
            }),
            Err(RecordingError::NoSamples) => {}
            Err(error) => failed.push((name, error)),
        }
    }

    let Some(first) = found.first_mut() else {
        let error = failed.into_iter().next().map(|(_, error)| error);
        return Err(error.unwrap_or(RecordingError::NoSamples));
    };
    first.warnings.extend(
        failed
            .into_iter()
            .map(|(part, error)| Warning::PartLeftOut {
                part,
                cause: error.to_string(),
            }),
    );
    Ok(found)
}
