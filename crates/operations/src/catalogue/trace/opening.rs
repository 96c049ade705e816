//! From the flags about files to the options that open a recording.

use shearplane_dynamometer::{ColumnRole, OpenOptions, Role};

use crate::diagnostic::Diagnostic;
use crate::input::Inputs;
use crate::input::choices::Choices;
use crate::input::options::{COLUMN, read_options};

/// With a log of tests, all but the encoding are about the log.
pub(crate) fn open_options(inputs: &Inputs) -> Result<OpenOptions, Diagnostic> {
    let text = read_options(inputs)?;
    let mut options = OpenOptions::default();
    options.encoding = text.encoding;
    if inputs.table().is_some() {
        return Ok(options);
    }

    let choices = Choices::read(inputs)?;
    options.decimal_mark = text.decimal_mark;
    options.sheet = choices.sheet;
    options.ignored = choices.ignored;
    for choice in choices.columns {
        let Some(role) = Role::ALL.iter().find(|role| role.name() == choice.role) else {
            let roles: Vec<&str> = Role::ALL.iter().map(|role| role.name()).collect();
            let cause = format!(
                "--column: `{}` is no role in a recording; choose from {}",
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

/// The value of `--axes` that the columns' roles amount to, if any has a direction.
pub(super) fn implied_axes(options: &OpenOptions) -> Option<String> {
    let axes = options
        .columns
        .iter()
        .filter_map(|column| column.role().axis());
    let entries: Vec<String> = axes.map(|axis| format!("{axis}={axis}_force")).collect();
    (!entries.is_empty()).then(|| entries.join(","))
}
