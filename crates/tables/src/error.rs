//! Why a file is no table.

use shearplane_units::Coded;

/// A file that cannot be read as a table at all. A bad row is not this; see [`crate::Row::fault`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// There is nothing in it.
    #[error("the file is empty")]
    Empty,
    /// It is neither text nor a workbook.
    #[error("the file is neither text nor a workbook; save it as CSV or .xlsx")]
    NotText,
    /// No line near the top names a known column.
    #[error("no line near the top names a column that this command knows; the first is `{0}`")]
    NoHeader(String),
    /// The workbook is damaged.
    #[error("the workbook cannot be read ({0}); save it again as .xlsx or CSV")]
    Workbook(String),
    /// The headings cannot be matched to the columns.
    #[error("{0}")]
    Headings(String),
    /// The sheet that was asked for is not there.
    #[error("there is no sheet `{name}`; {found}")]
    NoSheet {
        /// The name that was asked for.
        name: String,
        /// What the file has.
        found: String,
    },
    /// It is past a stated limit.
    #[error("the file is past the limit of {0}")]
    TooLarge(&'static str),
    /// It is a workbook, and the feature `workbooks` is off.
    #[error("this program was built without the feature `workbooks`; save the workbook as CSV")]
    WorkbooksLeftOut,
}

impl Coded for TableError {
    fn code(&self) -> &'static str {
        match self {
            Self::Io(_) => "io",
            Self::Empty => "empty-file",
            Self::NotText => "not-text",
            Self::NoHeader(_) => "no-header",
            Self::Workbook(_) => "damaged-workbook",
            Self::Headings(_) => "unclear-headings",
            Self::NoSheet { .. } => "no-sheet",
            Self::TooLarge(_) => "too-large",
            Self::WorkbooksLeftOut => "workbooks-left-out",
        }
    }
}
