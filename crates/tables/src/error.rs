//! Why a file cannot be read as a table.

use shearplane_units::Coded;

/// A file that cannot be read as a table at all. For an error in one row, see
/// [`crate::Row::fault`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file is empty.
    #[error("the file is empty")]
    Empty,
    /// The file is neither text nor a workbook.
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
        /// A description of the sheets that the file has.
        found: String,
    },
    /// The file exceeds the size limit that the field states.
    #[error("the file is past the limit of {0}")]
    TooLarge(&'static str),
    /// The file is a workbook, and the feature `workbooks` is off.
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
