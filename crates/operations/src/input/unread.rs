//! The one note that names a table's unread columns, beside the parameters that took their defaults.
//! A heading that nobody foresaw then cannot change a result in silence.

use std::collections::HashSet;

use shearplane_tables::Header;

use super::assumed;
use super::choices::list;
use crate::catalogue;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};

/// The column by which the Python package ties a case to its row.
const ROW_NUMBER: &str = "_position";
/// How the results of `trace` start, whatever a channel is called.
const CHANNEL_STATISTICS: [&str; 4] = ["mean_", "spread_", "min_", "max_"];

/// For each heading, whether one of our own commands wrote that column. A log of tests holds the
/// conditions of its cuts for a later command, so there the same names count.
pub(super) fn own_columns(headers: &[Header], is_log: bool) -> Vec<bool> {
    let has = |name: &str| headers.iter().any(|header| header.text() == name);
    let is_record = is_log || (has(assumed::HEADING) && (has("warnings") || has("error")));
    let mut names =
        HashSet::from([assumed::HEADING, "warnings", "error", "model", "file"].map(str::to_owned));
    for operation in catalogue::all().filter(|_| is_record) {
        for parameter in operation.parameters() {
            names.insert(parameter.column().name);
            names.extend(is_log.then(|| parameter.flag.replace('-', "_")));
        }
        for outcome in operation.outcomes() {
            let name = outcome.column().name;
            names.extend([
                format!("measured_{name}"),
                format!("{}_error_percent", outcome.stem),
                name,
            ]);
        }
    }
    let is_own = |header: &Header| {
        let name = header.text().trim_start_matches("input_");
        let is_statistic = has("cut")
            && CHANNEL_STATISTICS
                .iter()
                .any(|start| name.starts_with(start));
        name == ROW_NUMBER || (is_record && (names.contains(name) || is_statistic))
    };
    headers.iter().map(is_own).collect()
}

/// `None` if every column is read.
pub(super) fn note(unread: &[String], defaults: &[&Parameter]) -> Option<Diagnostic> {
    unread.first()?;
    let columns = list(unread.iter().map(String::as_str));
    let flags = Vec::from_iter(defaults.iter().map(|parameter| parameter.flag)).join(", ");
    let advice =
        format!("{INPUT}column NAME=ROLE reads a column, and {INPUT}ignore NAME quiets it");
    Some(match defaults {
        [] => Diagnostic::note("columns-not-read", format!("not read: {columns}; {advice}")),
        _ => Diagnostic::note(
            "columns-not-read-beside-defaults",
            format!("not read: {columns}; left at their defaults: {flags}; {advice}"),
        ),
    })
}
