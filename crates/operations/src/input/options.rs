//! Inputs that say how to read a file or draw a sweep, and are no part of a case.

use shearplane_tables::{DecimalMark, Encoding, ReadOptions};
use shearplane_units::{Dimension, Frequency};

use crate::declaration::{Group, Kind, Parameter};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::{Given, Inputs};

pub(crate) static FILL_DOWN: Parameter = Parameter::new(
    "fill-down",
    Kind::Switch,
    "Take a blank parameter cell to mean \"as above\"",
)
.group(Group::File);
static DECIMAL: Parameter = Parameter::new(
    "decimal",
    Kind::Text,
    "The table's decimal mark: point or comma",
)
.shown_as("mark")
.computed_default("detected")
.group(Group::File);
static ENCODING: Parameter = Parameter::new(
    "encoding",
    Kind::Text,
    "The file's encoding, such as windows-1251",
)
.shown_as("name")
.computed_default("detected")
.group(Group::File);
pub(crate) static COLUMN: Parameter = Parameter::new(
    "column",
    Kind::Text,
    "Give a column its role, and perhaps its unit: 'Kraft=cutting-force[kN]'; may be repeated",
)
.shown_as("name=role")
.repeated()
.group(Group::File);
pub(crate) static IGNORE: Parameter = Parameter::new(
    "ignore",
    Kind::Text,
    "Do not read this column, and only pass it through; may be repeated",
)
.shown_as("name")
.repeated()
.group(Group::File);
pub(crate) static SHEET: Parameter = Parameter::new(
    "sheet",
    Kind::Text,
    "The workbook's sheet, or the TDMS group",
)
.shown_as("name")
.computed_default("detected")
.group(Group::File);
pub(crate) static READING: &[&Parameter] =
    &[&COLUMN, &IGNORE, &SHEET, &FILL_DOWN, &DECIMAL, &ENCODING];

pub(crate) static FRF_UNIT: Parameter = Parameter::new(
    "frf-unit",
    Kind::Text,
    "Unit of the tap tests, which also tells their kind: m/N, um/N, mm/s/N, m/s2/N, g/N, …",
)
.shown_as("unit")
.computed_default("the file's")
.group(Group::File);
pub(crate) static FRF_BAND: Parameter = Parameter::new(
    "frf-band",
    Kind::Text,
    "Fit only these frequencies of the tap tests, as in 80..5000",
)
.shown_as("low..high")
.computed_default("all that stand clear of the noise")
.group(Group::File);
pub(crate) static HAMMER_SAMPLE_RATE: Parameter = Parameter::quantity(
    "sample-rate",
    Dimension::Frequency,
    "Sample rate of a raw hammer test that has no time column",
)
.group(Group::File);
/// For an operation that reads tap tests.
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
    Parameter::new("plot-x", Kind::Text, "The column along the plot")
        .shown_as("column")
        .computed_default("the input with the most values")
        .group(Group::Plot);
pub(crate) static PLOT_Y: Parameter = Parameter::new(
    "plot-y",
    Kind::Text,
    "The columns to draw, with commas between",
)
.shown_as("columns")
.computed_default("the main results")
.group(Group::Plot);
pub(crate) static PLOT_BY: Parameter =
    Parameter::new("plot-by", Kind::Text, "The columns that tell curves apart")
        .shown_as("columns")
        .computed_default("the other inputs that change")
        .group(Group::Plot);
pub(crate) static CHART: &[&Parameter] = &[&PLOT_X, &PLOT_Y, &PLOT_BY];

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

/// The one value of `--sample-rate`, outside a run of cases.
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
