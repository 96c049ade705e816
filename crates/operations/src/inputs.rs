//! The inputs that a caller passes to an operation.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use shearplane_units::{Dimension, Quantity};

use crate::diagnostic::Diagnostic;
use crate::files_read::FilesRead;
use crate::stop::StopSignal;

/// The options that control how a table is read, which [`Inputs::for_table`] copies.
const READING_FLAGS: [&str; 6] = [
    "column",
    "ignore",
    "sheet",
    "fill-down",
    "decimal",
    "encoding",
];

/// The value of a named input. Text, numbers and `true` or `false` convert into it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Given {
    /// Text as on the command line: a word, a number with or without its unit, a list or a range.
    Text(String),
    /// A number in the parameter's workshop unit.
    Number(f64),
    /// A number in the workshop unit of this dimension, which must be the parameter's dimension.
    Quantity(f64, Dimension),
    /// The state of an on/off switch.
    Switch(bool),
    /// One number per case, in the workshop unit. All such arrays of a run have the same length,
    /// and are paired element by element.
    EachNumber(Arc<[f64]>),
    /// One text per case, paired like [`Given::EachNumber`]: each case's index into the texts, and
    /// the texts.
    EachText(Arc<[u32]>, Vec<String>),
}

impl From<&str> for Given {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Given {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Given {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<i32> for Given {
    fn from(number: i32) -> Self {
        Self::Number(number.into())
    }
}

impl From<bool> for Given {
    fn from(is_on: bool) -> Self {
        Self::Switch(is_on)
    }
}

/// Anything that has a flag by which an input can be looked up. The trait avoids a cyclic import
/// between this module and the declarations.
pub(crate) trait Flagged {
    fn flag(&self) -> &'static str;
}

/// The named values of a run, the files to read, and the outputs requested besides the records.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Inputs {
    /// The values, keyed by flag. In a sweep, the first value varies slowest.
    values: Vec<(String, Given)>,
    table: Option<PathBuf>,
    files: Vec<PathBuf>,
    /// Files held in memory, by name, which take precedence over files on disk.
    contents: Vec<(PathBuf, Arc<[u8]>)>,
    files_read: Option<FilesRead>,
    stop: Option<StopSignal>,
    is_without_disk: bool,

    pub(crate) max_cases: Option<usize>,
    pub(crate) wants_details: bool,
    pub(crate) wants_figure: bool,
    pub(crate) is_shown_in_inches: bool,
}

impl Inputs {
    /// An empty set of inputs.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets a parameter, replacing any earlier value. The name may use hyphens or underscores.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Into<Given>) -> Self {
        let flag = name.replace('_', "-");
        self.values.retain(|(known, _)| *known != flag);
        self.values.push((flag, value.into()));
        self
    }

    /// As [`Inputs::with`], for a typed quantity.
    #[must_use]
    pub fn with_quantity<Q: Quantity>(self, name: &str, value: Q) -> Self {
        self.with(
            name,
            Given::Quantity(value.in_workshop_unit(), Q::DIMENSION),
        )
    }

    /// Runs one case per row of this file; `-` is standard input.
    #[must_use]
    pub fn with_table(mut self, path: impl Into<PathBuf>) -> Self {
        self.table = Some(path.into());
        self
    }

    /// Adds a file for an operation that has an [`crate::Operand`], such as a recording for
    /// `trace`.
    #[must_use]
    pub fn with_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.files.push(path.into());
        self
    }

    /// Supplies a file from memory: a table or file with this name is read from these bytes, not
    /// from disk.
    #[must_use]
    pub fn with_content(mut self, name: impl Into<PathBuf>, bytes: impl Into<Arc<[u8]>>) -> Self {
        self.contents.push((name.into(), bytes.into()));
        self
    }

    /// Requests the table of details, which a calculation gives only for a single case.
    #[must_use]
    pub fn with_details(mut self) -> Self {
        self.wants_details = true;
        self
    }

    /// Requests the figure.
    #[must_use]
    pub fn with_figure(mut self) -> Self {
        self.wants_figure = true;
        self
    }

    /// States that the user reads the results in inch units. A table's column that has no unit is
    /// still read as metric, but then gets a warning.
    #[must_use]
    pub fn shown_in_inches(mut self) -> Self {
        self.is_shown_in_inches = true;
        self
    }

    /// Records in this list every file that the run reads, whichever input or cell names it.
    #[must_use]
    pub fn noting_files_in(mut self, files_read: &FilesRead) -> Self {
        self.files_read = Some(files_read.clone());
        self
    }

    /// Makes the run end with the error `stopped` soon after this signal is raised.
    #[must_use]
    pub fn stopped_by(mut self, signal: &StopSignal) -> Self {
        self.stop = Some(signal.clone());
        self
    }

    pub(crate) fn check_not_stopped(&self) -> Result<(), Diagnostic> {
        match self.stop.as_ref().is_some_and(StopSignal::is_raised) {
            true => Err(Diagnostic::error("stopped", "the run was stopped")),
            false => Ok(()),
        }
    }

    /// Prevents the run from reading the disk or standard input, and from learning which files
    /// exist. Only the files of [`Inputs::with_content`] are then available. Use this for inputs
    /// that come from a network.
    #[must_use]
    pub fn without_disk(mut self) -> Self {
        self.is_without_disk = true;
        self
    }

    /// Makes a calculation of more cases than this end with the error `past-limit`, before any
    /// case is solved.
    #[must_use]
    pub fn with_max_cases(mut self, count: usize) -> Self {
        self.max_cases = Some(count);
        self
    }

    /// The handle through which files are opened, unless disk access is disabled.
    fn disk(&self) -> Option<FilesRead> {
        (!self.is_without_disk).then(|| self.files_read.clone().unwrap_or_default())
    }

    /// Records a file as read, even if an error elsewhere prevents the run from opening it.
    pub(crate) fn note_file(&self, path: &Path) {
        if let Some(disk) = self.disk() {
            disk.note(path);
        }
    }

    /// Whether the run could open something other than a folder at this path.
    pub(crate) fn has_file(&self, path: &Path) -> bool {
        self.content(path).is_some() || self.disk().is_some_and(|disk| disk.has_file(path))
    }

    /// The paths of the table and of the files from [`Inputs::with_file`]. [`FilesRead`] lists
    /// every file that a run reads.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.table.iter().chain(&self.files).map(PathBuf::as_path)
    }

    fn content(&self, path: &Path) -> Option<Arc<[u8]>> {
        let named = self.contents.iter().find(|(name, _)| name == path);
        named.map(|(_, bytes)| bytes.clone())
    }

    /// Opens a table or a recording; `-` is standard input. An error does not name the file.
    pub(crate) fn open(
        &self,
        path: &Path,
        max_bytes: u64,
    ) -> Result<Box<dyn Read + Send>, Diagnostic> {
        if let Some(disk) = self.disk()
            && path == Path::new("-")
            && self.content(path).is_none()
        {
            return Ok(Box::new(disk.open_standard_input()));
        }
        let (file, size) = self
            .open_file(path)
            .map_err(|error| Diagnostic::error("unreadable-file", error))?;
        if size > max_bytes {
            let cause = format!("the file exceeds the limit of {} GB", max_bytes >> 30);
            return Err(Diagnostic::error("past-limit", cause));
        }
        Ok(file)
    }

    /// Opens a file and returns it with its size in bytes, or 0 if that is unknown. Here `-` is an
    /// ordinary file name.
    pub(crate) fn open_file(&self, path: &Path) -> io::Result<(Box<dyn Read + Send>, u64)> {
        let stop = self.stop.clone().unwrap_or_default();
        if let Some(bytes) = self.content(path) {
            let size = bytes.len() as u64;
            return Ok((Box::new(stop.watch(io::Cursor::new(bytes))), size));
        }
        let disk = self.disk().ok_or_else(|| {
            io::Error::new(io::ErrorKind::NotFound, "no file of this name was uploaded")
        })?;
        let file = disk.open(path)?;
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        Ok((Box::new(stop.watch(file)), size))
    }

    /// Inputs for reading another table with this run's reading options and file access.
    pub(crate) fn for_table(&self, path: &Path) -> Self {
        let is_reading_option =
            |(flag, _): &&(String, Given)| READING_FLAGS.contains(&flag.as_str());
        Self {
            values: self
                .values
                .iter()
                .filter(is_reading_option)
                .cloned()
                .collect(),
            table: Some(path.to_owned()),
            contents: self.contents.clone(),
            files_read: self.files_read.clone(),
            stop: self.stop.clone(),
            is_without_disk: self.is_without_disk,
            ..Self::default()
        }
    }

    pub(crate) fn table(&self) -> Option<&Path> {
        self.table.as_deref()
    }

    pub(crate) fn files(&self) -> &[PathBuf] {
        &self.files
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = (&str, &Given)> {
        self.values
            .iter()
            .map(|(flag, value)| (flag.as_str(), value))
    }

    pub(crate) fn get(&self, parameter: &impl Flagged) -> Option<&Given> {
        self.values()
            .find(|(flag, _)| *flag == parameter.flag())
            .map(|(_, value)| value)
    }

    pub(crate) fn text(&self, parameter: &impl Flagged) -> Result<Option<&str>, Diagnostic> {
        match self.get(parameter) {
            None => Ok(None),
            Some(Given::Text(text)) => Ok(Some(text)),
            Some(_) => Err(wrong_kind(parameter, "text")),
        }
    }

    pub(crate) fn is_on(&self, parameter: &impl Flagged) -> Result<bool, Diagnostic> {
        match self.get(parameter) {
            None => Ok(false),
            Some(Given::Switch(is_on)) => Ok(*is_on),
            Some(_) => Err(wrong_kind(parameter, "true or false")),
        }
    }
}

pub(crate) fn wrong_kind(parameter: &impl Flagged, wanted: &str) -> Diagnostic {
    Diagnostic::usage("wrong-kind", format!("{} takes {wanted}", parameter.flag()))
        .about(parameter.flag())
}
