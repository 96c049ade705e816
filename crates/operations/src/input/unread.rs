//! The note that lists a table's unread columns together with the parameters that took their
//! defaults, so that an unrecognised heading cannot change a result silently.

use std::collections::HashSet;

use shearplane_tables::Header;

use super::assumed;
use super::choices::list;
use crate::catalogue;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};

/// The column by which the Python package links a case to its row.
const ROW_NUMBER: &str = "_position";
/// The prefixes of the per-channel results of `trace`, whatever a channel is called.
const CHANNEL_STATISTICS: [&str; 4] = ["mean_", "spread_", "min_", "max_"];

/// For each heading, whether shearplane itself wrote that column. A test log holds the cutting
/// conditions for a later command, so in a log the names of all parameters count too.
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

/// The note about the unread columns, or `None` if every column is read.
pub(super) fn note(unread: &[String], defaults: &[&Parameter]) -> Option<Diagnostic> {
    unread.first()?;
    let columns = list(unread.iter().map(String::as_str));
    let flags = Vec::from_iter(defaults.iter().map(|parameter| parameter.flag)).join(", ");
    let advice = format!(
        "to read a column, set {INPUT}column to NAME=ROLE; to skip it without this note, name it \
         in {INPUT}ignore"
    );
    Some(match defaults {
        [] => Diagnostic::note(
            "columns-not-read",
            format!("columns not read: {columns}; {advice}"),
        ),
        _ => Diagnostic::note(
            "columns-not-read-beside-defaults",
            format!(
                "columns not read: {columns}; inputs left at their defaults: {flags}; {advice}"
            ),
        ),
    })
}
