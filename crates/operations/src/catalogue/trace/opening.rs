//! From the flags about files to the options that open a recording.

use shearplane_dynamometer::{ColumnRole, OpenOptions, Role};
use shearplane_tables::Header;
use shearplane_units::Frequency;

use super::settings::SAMPLE_RATE;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::Inputs;
use crate::input::choices::{Choices, find_columns};
use crate::input::options::{COLUMN, read_options};

/// With a log of tests, the decimal mark and the choices that name its headings are about the log.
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
                "{INPUT}column: `{}` is no role in a recording; choose from {}",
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

/// The one value of `--sample-rate`, outside a run of cases.
pub(crate) fn sample_rate(inputs: &Inputs) -> Result<Option<Frequency>, Diagnostic> {
    crate::input::options::sample_rate(inputs, &SAMPLE_RATE)
}

/// The value of `--axes` that the columns' roles amount to, if any has a direction.
pub(super) fn implied_axes(options: &OpenOptions) -> Option<String> {
    let axes = options
        .columns
        .iter()
        .filter_map(|column| column.role().axis());
    let entries: Vec<String> = axes.map(|axis| format!("{axis}={axis}_force")).collect();
    (!entries.is_empty()).then(|| entries.join(","))
}
