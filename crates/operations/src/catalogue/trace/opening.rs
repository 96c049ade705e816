//! Converts the flags for reading files into the options that open a recording.

use shearplane_dynamometer::{ColumnRole, OpenOptions, Role};
use shearplane_tables::Header;
use shearplane_units::Frequency;

use super::settings::SAMPLE_RATE;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::Inputs;
use crate::input::choices::{Choices, find_columns};
use crate::input::options::{COLUMN, read_options};

/// The options that open a recording. With a log of tests, the decimal mark and any column choice
/// that names a heading of the log apply to the log and not to the recordings.
pub(crate) fn open_options(
    inputs: &Inputs,
    log: Option<&[Header]>,
) -> Result<OpenOptions, Diagnostic> {
    let text = read_options(inputs)?;
    let mut options = OpenOptions::default();
    options.encoding = text.encoding;
    options.decimal_mark = text.decimal_mark.filter(|_| log.is_none());

    let mut choices = Choices::read(inputs)?;
    let is_in_log = |name: &str| find_columns(COLUMN.flag, name, log.unwrap_or(&[])).is_ok();
    choices.columns.retain(|choice| !is_in_log(&choice.name));
    choices.ignored.retain(|name| !is_in_log(name));

    options.sheet = choices.sheet;
    options.ignored = choices.ignored;
    for choice in choices.columns {
        let Some(role) = Role::ALL.iter().find(|role| role.name() == choice.role) else {
            let roles: Vec<&str> = Role::ALL.iter().map(|role| role.name()).collect();
            let cause = format!(
                "{INPUT}column: `{}` is not a role in a recording; choose from {}",
                choice.role,
                roles.join(", ")
            );
            return Err(Diagnostic::usage("bad-column", cause).about(COLUMN.flag));
        };
        options
            .columns
            .push(ColumnRole::new(&choice.name, *role, choice.unit.as_deref()));
    }
    Ok(options)
}

/// The single value of `--sample-rate`, for a caller that runs no cases.
pub(crate) fn sample_rate(inputs: &Inputs) -> Result<Option<Frequency>, Diagnostic> {
    crate::input::options::sample_rate(inputs, &SAMPLE_RATE)
}

/// The value of `--axes` that the columns' roles imply, if any role names a force component.
pub(super) fn implied_axes(options: &OpenOptions) -> Option<String> {
    let axes = options
        .columns
        .iter()
        .filter_map(|column| column.role().axis());
    let entries: Vec<String> = axes.map(|axis| format!("{axis}={axis}_force")).collect();
    (!entries.is_empty()).then(|| entries.join(","))
}
