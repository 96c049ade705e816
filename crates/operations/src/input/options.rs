//! Options that control how a file is read or a sweep is plotted. They are not part of a case.

use shearplane_tables::{DecimalMark, Encoding, ReadOptions};
use shearplane_units::{Dimension, Frequency};

use crate::declaration::{Group, Kind, Parameter};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::{Given, Inputs};

pub(crate) static FILL_DOWN: Parameter = Parameter::new(
    "fill-down",
    Kind::Switch,
    "Fill each blank input cell of the table with the value above it",
)
.group(Group::File);
static DECIMAL: Parameter = Parameter::new(
    "decimal",
    Kind::Text,
    "Decimal mark of the table: point or comma",
)
.shown_as("mark")
.computed_default("detected")
.group(Group::File);
static ENCODING: Parameter = Parameter::new(
    "encoding",
    Kind::Text,
    "Text encoding of the file, such as windows-1251",
)
.shown_as("name")
.computed_default("detected")
.group(Group::File);
pub(crate) static COLUMN: Parameter = Parameter::new(
    "column",
    Kind::Text,
    "Role of a column, and optionally its unit, as in 'Kraft=cutting-force[kN]'; \
     several may be given",
)
.shown_as("name=role")
.repeated()
.group(Group::File);
pub(crate) static IGNORE: Parameter = Parameter::new(
    "ignore",
    Kind::Text,
    "Column to copy to the output without reading it; several may be given",
)
.shown_as("name")
.repeated()
.group(Group::File);
pub(crate) static SHEET: Parameter = Parameter::new(
    "sheet",
    Kind::Text,
    "Sheet to read from a workbook, or group to read from a TDMS file",
)
.shown_as("name")
.computed_default("detected")
.group(Group::File);
pub(crate) static READING: &[&Parameter] =
    &[&COLUMN, &IGNORE, &SHEET, &FILL_DOWN, &DECIMAL, &ENCODING];

pub(crate) static FRF_UNIT: Parameter = Parameter::new(
    "frf-unit",
    Kind::Text,
    "Unit of the tap tests, which also tells receptance, mobility and accelerance apart: \
     m/N, um/N, mm/s/N, m/s2/N, g/N, …",
)
.shown_as("unit")
.computed_default("the file's")
.group(Group::File);
pub(crate) static FRF_BAND: Parameter = Parameter::new(
    "frf-band",
    Kind::Text,
    "Frequency band of the tap tests in which modes are fitted, in Hz, as in 80..5000",
)
.shown_as("low..high")
.computed_default("all frequencies above the noise floor")
.group(Group::File);
pub(crate) static HAMMER_SAMPLE_RATE: Parameter = Parameter::quantity(
    "sample-rate",
    Dimension::Frequency,
    "Sample rate of a raw hammer test that has no time column",
)
.group(Group::File);
/// The reading options of an operation that also reads tap tests.
pub(crate) static READING_TAP_TESTS: &[&Parameter] = &[
    &COLUMN,
    &IGNORE,
    &SHEET,
    &FILL_DOWN,
    &DECIMAL,
    &ENCODING,
    &FRF_UNIT,
    &FRF_BAND,
    &HAMMER_SAMPLE_RATE,
];

pub(crate) static PLOT_X: Parameter =
    Parameter::new("plot-x", Kind::Text, "Column on the plot's x axis")
        .shown_as("column")
        .computed_default("the input with the most values")
        .group(Group::Plot);
pub(crate) static PLOT_Y: Parameter = Parameter::new(
    "plot-y",
    Kind::Text,
    "Columns on the plot's y axis, separated by commas",
)
.shown_as("columns")
.computed_default("the main results")
.group(Group::Plot);
pub(crate) static PLOT_BY: Parameter = Parameter::new(
    "plot-by",
    Kind::Text,
    "Columns whose values distinguish the plot's curves",
)
.shown_as("columns")
.computed_default("the other inputs that change")
.group(Group::Plot);
pub(crate) static PLOT_TITLE: Parameter = Parameter::new(
    "plot-title",
    Kind::Text,
    "Title of the plot; an empty text removes the title",
)
.group(Group::Plot);
pub(crate) static CHART: &[&Parameter] = &[&PLOT_X, &PLOT_Y, &PLOT_BY, &PLOT_TITLE];
pub(crate) static STUDY_CHART: &[&Parameter] = &[&PLOT_TITLE];

/// Parses the `encoding` and `decimal` options.
pub(crate) fn read_options(inputs: &Inputs) -> Result<ReadOptions, Diagnostic> {
    let refused = |parameter: &Parameter, text: &str, advice: &str| {
        Diagnostic::usage("unknown-choice", advice)
            .about(parameter.flag)
            .at(format!("{INPUT}{} {text}", parameter.flag))
    };

    let mut options = ReadOptions::default();
    if let Some(label) = inputs.text(&ENCODING)? {
        let advice = "try utf-8, utf-16le, windows-1251 or windows-1252";
        options.encoding =
            Some(Encoding::named(label).ok_or_else(|| refused(&ENCODING, label, advice))?);
    }
    options.decimal_mark = match inputs.text(&DECIMAL)? {
        None => None,
        Some("point") => Some(DecimalMark::Point),
        Some("comma") => Some(DecimalMark::Comma),
        Some(other) => return Err(refused(&DECIMAL, other, "choose point or comma")),
    };
    Ok(options)
}

/// The value of `--sample-rate`, read as a single option that cannot be swept.
pub(crate) fn sample_rate(
    inputs: &Inputs,
    parameter: &Parameter,
) -> Result<Option<Frequency>, Diagnostic> {
    let hertz = match inputs.get(parameter) {
        None => return Ok(None),
        Some(Given::Number(hertz)) => *hertz,
        Some(Given::Quantity(hertz, Dimension::Frequency)) => *hertz,
        Some(_) => {
            let text = inputs.text(parameter)?.unwrap_or("");
            Dimension::Frequency.parse(text).map_err(|cause| {
                Diagnostic::usage("bad-value", cause)
                    .about(parameter.flag)
                    .at(format!("{INPUT}sample-rate"))
            })?
        }
    };
    Ok(Some(Frequency::from_hertz(hertz)))
}
