//! The user's options for opening a file. They override everything that is detected.

use shearplane_tables::{DecimalMark, Encoding};
use shearplane_units::Frequency;

use super::group::RawColumn;
use crate::{RecordingError, Role};

/// How to open a recording. Whatever is left out is detected.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct OpenOptions {
    /// The sample rate of a file with no time base. It overrides a time base that the file has.
    pub sample_rate: Option<Frequency>,
    /// The one sheet, TDMS group, MAT variable or LabVIEW segment to read.
    pub sheet: Option<String>,
    /// The decimal mark of numbers that are written as text.
    pub decimal_mark: Option<DecimalMark>,
    /// The encoding of a text file.
    pub encoding: Option<Encoding>,
    /// The roles of some columns.
    pub columns: Vec<ColumnRole>,
    /// Columns that are not read, each by its heading or its number from 1.
    pub ignored: Vec<String>,
}

/// The role that the user gives a column.
#[derive(Debug, Clone, PartialEq)]
pub struct ColumnRole {
    column: String,
    pub(super) role: Role,
    pub(super) unit: Option<String>,
}

impl ColumnRole {
    /// Gives a role to `column`, which is a heading or a column's number from 1. A unit replaces
    /// the file's own.
    pub fn new(column: &str, role: Role, unit: Option<&str>) -> Self {
        Self {
            column: column.to_owned(),
            role,
            unit: unit.map(str::to_owned),
        }
    }

    /// The role.
    pub fn role(&self) -> Role {
        self.role
    }
}

impl OpenOptions {
    /// The role that the user gives each of these columns, if any.
    pub(super) fn roles_of(
        &self,
        columns: &[RawColumn],
    ) -> Result<Vec<Option<ColumnRole>>, RecordingError> {
        let ignored = (self.ignored.iter()).map(|name| ColumnRole::new(name, Role::Ignored, None));
        let mut roles = vec![None; columns.len()];
        for given in self.columns.iter().cloned().chain(ignored) {
            let indices = find_columns(&given.column, columns);
            let is_ambiguous = indices.len() > 1 && given.role.axis().is_some();
            if indices.is_empty() || is_ambiguous {
                let names = columns.iter().enumerate();
                let names = names.map(|(at, column)| format!("{} {}", at + 1, column.name));
                return Err(RecordingError::UnknownColumn {
                    name: given.column,
                    known: names.map(|name| name.trim().to_owned()).collect(),
                });
            }
            for index in indices {
                roles[index] = Some(given.clone());
            }
        }
        Ok(roles)
    }
}

/// Tests whether a column, given with its index, is the one that the user named.
type Matcher<'a> = &'a dyn Fn(usize, &RawColumn) -> bool;

/// The indices of the columns with this name or number. An exact match is tried first, since a file
/// may have both `f` and `F`.
fn find_columns(name: &str, columns: &[RawColumn]) -> Vec<usize> {
    let lower = name.to_lowercase();
    let matchers: [Matcher<'_>; 3] = [
        &|_, column| column.name == name || column.heading == name,
        &|_, column| column.name.to_lowercase() == lower || column.heading.to_lowercase() == lower,
        &|at, _| name.parse() == Ok(at + 1),
    ];
    let matching = |matcher: &Matcher<'_>| -> Vec<usize> {
        let indices = 0..columns.len();
        indices.filter(|at| matcher(*at, &columns[*at])).collect()
    };
    let found = matchers
        .iter()
        .map(matching)
        .find(|indices| !indices.is_empty());
    found.unwrap_or_default()
}
