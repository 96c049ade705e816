//! The user's explicit choices of columns and sheets, which override automatic detection.

use shearplane_tables::Header;

use super::options::{COLUMN, IGNORE, SHEET};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::Inputs;

/// Largest number of headings that a message lists.
const MAX_HEADINGS_LISTED: usize = 20;
/// Largest number of characters of a heading that a message shows.
const MAX_HEADING_CHARS: usize = 60;

/// One assignment of a role to a column, as in `--column 'Kraft=cutting-force[kN]'`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ColumnChoice {
    /// The column's name, as typed.
    pub(crate) name: String,
    /// The role, in lower case and with hyphens.
    pub(crate) role: String,
    pub(crate) unit: Option<String>,
}

/// The values of `--column`, `--ignore` and `--sheet`.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Choices {
    pub(crate) columns: Vec<ColumnChoice>,
    pub(crate) ignored: Vec<String>,
    pub(crate) sheet: Option<String>,
}

impl Choices {
    pub(crate) fn read(inputs: &Inputs) -> Result<Self, Diagnostic> {
        let lines = |parameter| {
            let lines = inputs.text(parameter)?.unwrap_or("").lines();
            Ok::<_, Diagnostic>(lines.map(str::trim).filter(|line| !line.is_empty()))
        };
        Ok(Self {
            columns: lines(&COLUMN)?
                .map(ColumnChoice::parse)
                .collect::<Result<_, _>>()?,
            ignored: lines(&IGNORE)?.map(str::to_owned).collect(),
            sheet: inputs.text(&SHEET)?.map(str::to_owned),
        })
    }

    /// Rejects any choice of columns or sheet, for a run that reads no file.
    pub(super) fn refuse_without_file(&self) -> Result<(), Diagnostic> {
        if *self == Self::default() {
            return Ok(());
        }
        let message = format!(
            "{INPUT}column, {INPUT}ignore and {INPUT}sheet apply only to a file; \
             give one as {INPUT}table"
        );
        Err(Diagnostic::usage("missing-input", message).about("table"))
    }

    /// Each column or sheet name that the user gave, as a pair of flag and name.
    pub(super) fn names(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let columns = self
            .columns
            .iter()
            .map(|choice| (COLUMN.flag, &choice.name));
        let ignored = self.ignored.iter().map(|name| (IGNORE.flag, name));
        let all = columns
            .chain(ignored)
            .chain(self.sheet.iter().map(|name| (SHEET.flag, name)));
        all.map(|(flag, name)| (flag, name.as_str()))
    }

    /// Rejects a name that is not in `found`, the names that the run's files contain. `headings`
    /// lists the headings of the run's table, if it has one.
    pub(super) fn refuse_unless_found(
        &self,
        found: &[String],
        headings: Option<String>,
    ) -> Result<(), Diagnostic> {
        let Some((flag, name)) = self
            .names()
            .find(|(_, name)| found.iter().all(|known| known != name))
        else {
            return Ok(());
        };
        let (code, message) = match headings {
            _ if flag == SHEET.flag => (
                "no-sheet",
                format!("{INPUT}sheet: there is no sheet `{name}` in this run's files"),
            ),
            Some(headings) => (
                "unknown-column",
                format!("{INPUT}{flag}: no column is called `{name}`; the columns are {headings}"),
            ),
            None => (
                "unknown-column",
                format!(
                    "{INPUT}{flag}: no file of this run has a column `{name}` to which this option \
                     applies; `inspect` lists a file's columns"
                ),
            ),
        };
        Err(Diagnostic::usage(code, message).about(flag))
    }

    /// Keeps the choices that apply to this table. The rest are for the run's other files.
    pub(super) fn keep_those_about(&mut self, headers: &[Header], sheet: Option<&str>) {
        let plain = |name: &str| name.trim().to_lowercase();
        self.sheet
            .take_if(|name| sheet.map(plain) != Some(plain(name)));
        let is_there = |name: &str| {
            headers
                .iter()
                .any(|header| match_rank(name, header).is_some())
        };
        self.columns.retain(|choice| is_there(&choice.name));
        self.ignored.retain(|name| is_there(name));
    }

    /// Whether `--column` or `--ignore` names this heading.
    pub(crate) fn mention(&self, header: &Header) -> bool {
        let chosen = self.columns.iter().map(|choice| &choice.name);
        chosen
            .chain(&self.ignored)
            .any(|name| match_rank(name, header).is_some())
    }
}

impl ColumnChoice {
    fn parse(text: &str) -> Result<Self, Diagnostic> {
        let parts = text
            .rsplit_once('=')
            .map(|(name, role)| (name.trim(), role.trim()))
            .filter(|(name, role)| !name.is_empty() && !role.is_empty());
        let Some((name, role)) = parts else {
            let advice = "write NAME=ROLE or NAME=ROLE[UNIT], such as 'Kraft=cutting-force[kN]'";
            return Err(Diagnostic::usage("bad-column", advice)
                .about(COLUMN.flag)
                .at(format!("{INPUT}column {text}")));
        };

        let with_unit = role.strip_suffix(']').and_then(|rest| rest.split_once('['));
        let role = with_unit.map_or(role, |(role, _)| role.trim());
        Ok(Self {
            name: name.to_owned(),
            role: role.to_lowercase().replace(['_', ' '], "-"),
            unit: with_unit.map(|(_, unit)| unit.trim().to_owned()),
        })
    }
}

/// Ranks how well a name that the user typed matches a heading, where 0 is best and `None` is no
/// match. A case-sensitive match ranks higher, since a table may have both `f` and `F`.
fn match_rank(name: &str, header: &Header) -> Option<usize> {
    let text = header.text();
    let without_unit = text.split(['[', '(', '{', ',']).next().unwrap_or(text);
    let typed = Header::new(name);
    let is_bare = !name.contains(['[', '(', '{', ',']) && !typed.key().is_empty();
    [
        text.split_whitespace().eq(name.split_whitespace()),
        without_unit.trim() == name,
        text.to_lowercase() == name.to_lowercase(),
        is_bare && typed.key() == header.key(),
    ]
    .iter()
    .position(|fits| *fits)
}

/// The indices of the columns that best match a name given for this flag. There is one, unless
/// headings repeat.
pub(crate) fn find_columns(
    flag: &str,
    name: &str,
    headers: &[Header],
) -> Result<Vec<usize>, Diagnostic> {
    let fit = |column: usize| match_rank(name, &headers[column]);
    let Some(best) = (0..headers.len()).filter_map(fit).min() else {
        let columns = list(headers.iter().map(Header::text));
        let message =
            format!("{INPUT}{flag}: no column is called `{name}`; the columns are {columns}");
        return Err(Diagnostic::usage("unknown-column", message).about(flag));
    };
    Ok((0..headers.len())
        .filter(|column| fit(*column) == Some(best))
        .collect())
}

/// Formats headings as a quoted list for a message, shortening a long list or a long heading.
pub(crate) fn list<'a>(headings: impl Iterator<Item = &'a str>) -> String {
    let mut headings = headings.filter(|heading| !heading.is_empty());
    let quoted = |heading: &str| match heading.char_indices().nth(MAX_HEADING_CHARS) {
        Some((end, _)) => format!("`{}…`", &heading[..end]),
        None => format!("`{heading}`"),
    };
    let shown: Vec<String> = headings
        .by_ref()
        .take(MAX_HEADINGS_LISTED)
        .map(quoted)
        .collect();
    match headings.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
