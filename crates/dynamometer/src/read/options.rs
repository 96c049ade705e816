//! What the user says about a file. It overrules every guess.

use shearplane_tables::{DecimalMark, Encoding};
use shearplane_units::Frequency;

use super::group::RawColumn;
use crate::{RecordingError, Role};

/// How to open a recording. Whatever is left out is detected.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct OpenOptions {
    /// For a file with no time base; it overrides one that the file has.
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
    /// `column` is a heading, or a column's number from 1. A unit replaces the file's own.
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
    /// What the user says of each of these columns.
    pub(super) fn roles_of(
        &self,
        columns: &[RawColumn],
    ) -> Result<Vec<Option<ColumnRole>>, RecordingError> {
        let ignored = (self.ignored.iter()).map(|name| ColumnRole::new(name, Role::Ignored, None));
        let mut roles = vec![None; columns.len()];
        for given in self.columns.iter().cloned().chain(ignored) {
            let places = find_columns(&given.column, columns);
            let is_ambiguous = places.len() > 1 && given.role.axis().is_some();
            if places.is_empty() || is_ambiguous {
                let names = columns.iter().enumerate();
                let names = names.map(|(at, column)| format!("{} {}", at + 1, column.name));
                return Err(RecordingError::UnknownColumn {
                    name: given.column,
                    known: names.map(|name| name.trim().to_owned()).collect(),
                });
            }
            for place in places {
                roles[place] = Some(given.clone());
            }
        }
        Ok(roles)
    }
}

/// Whether the column at a place is the one meant.
type Test<'a> = &'a dyn Fn(usize, &RawColumn) -> bool;

/// Letter case counts first, since `f` and `F` may both be there.
fn find_columns(name: &str, columns: &[RawColumn]) -> Vec<usize> {
    let lower = name.to_lowercase();
    let tests: [Test<'_>; 3] = [
        &|_, column| column.name == name || column.heading == name,
        &|_, column| column.name.to_lowercase() == lower || column.heading.to_lowercase() == lower,
        &|at, _| name.parse() == Ok(at + 1),
    ];
    let passing = |test: &Test<'_>| -> Vec<usize> {
        let places = 0..columns.len();
        places.filter(|at| test(*at, &columns[*at])).collect()
    };
    let found = tests.iter().map(passing).find(|places| !places.is_empty());
    found.unwrap_or_default()
}
