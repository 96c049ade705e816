//! `POST /api/run/…`: runs an operation, and answers with its records and its figure.

use serde::Serialize;
use serde_json::Value;
use serde_json::value::RawValue;
use shearplane_operations::{
    Cell, Diagnostic, Figure, Inputs, Materials, Operation, Report, Summary,
};
use shearplane_plot::{Format as PlotFormat, PlotError};
use shearplane_tables::{Column, Encoder, Format};

use crate::reply::{Content, Refusal, for_people};
use crate::request::Order;
use crate::view;

/// The name of a calibrated material, unless the request gives one.
const UNNAMED_MATERIAL: &str = "my-material";

#[derive(Serialize)]
struct Answer<'a> {
    /// As the command line writes them with `--format json`.
    records: Box<RawValue>,
    figure: Option<String>,
    /// The notes and warnings that belong to no one record.
    diagnostics: Vec<Diagnostic>,
    #[serde(skip_serializing_if = "Option::is_none")]
    summary: Option<&'a Summary>,
    /// The text of the calibrated material's file.
    #[serde(skip_serializing_if = "Option::is_none")]
    material: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    view: Option<Value>,
}

pub(crate) fn answer(
    operation: &Operation,
    order: &Order,
    is_for_page: bool,
) -> Result<Content, Refusal> {
    let inputs = order.inputs(operation)?;
    let report = match order.wants_figure {
        true => report_with_figure(operation, inputs)?,
        false => report(operation, &inputs)?,
    };

    let records = document(Format::Json, &report.layout.columns, &report.records);
    let records = String::from_utf8(records).map_err(Refusal::internal)?;
    let figure = report
        .figure
        .as_ref()
        .map(|figure| draw(figure, order, PlotFormat::Svg));
    let name = order.name.as_deref().unwrap_or(UNNAMED_MATERIAL);
    Content::json(&Answer {
        records: RawValue::from_string(records).map_err(Refusal::internal)?,
        figure: figure
            .transpose()?
            .map(|svg| String::from_utf8_lossy(&svg).into_owned()),
        diagnostics: report.diagnostics.iter().cloned().map(for_people).collect(),
        summary: report.summary.as_ref(),
        material: report
            .calibrated
            .as_ref()
            .map(|material| material.to_toml(name)),
        view: is_for_page.then(|| view::of(&report)),
    })
}

/// Runs the operation. A lone case that has no result is an error, since there is nothing to show.
pub(crate) fn report(operation: &Operation, inputs: &Inputs) -> Result<Report, Diagnostic> {
    let report = operation.run(inputs, &Materials::new())?;
    match &report.records[..] {
        [record] => record.error().cloned().map_or(Ok(report), Err),
        _ => Ok(report),
    }
}

/// Results that cannot be drawn are still given, with a warning that says why there is no figure.
fn report_with_figure(operation: &Operation, inputs: Inputs) -> Result<Report, Diagnostic> {
    report(operation, &inputs.clone().with_figure()).or_else(|mut cause| {
        let mut report = report(operation, &inputs)?;
        cause.severity = shearplane_operations::Severity::Warning;
        report.diagnostics.push(cause);
        Ok(report)
    })
}

/// The file of a figure, at the size that the request asks for.
pub(crate) fn draw(figure: &Figure, order: &Order, format: PlotFormat) -> Result<Vec<u8>, Refusal> {
    let bytes = match order.plot_size {
        Some(size) => figure.clone().sized(size).to_bytes(format),
        None => figure.to_bytes(format),
    };
    bytes.map_err(|error: PlotError| Refusal::bad_request("nothing-to-draw", error))
}

/// A whole CSV or JSON file of these rows.
pub(crate) fn document(format: Format, columns: &[Column], rows: &[impl AsRef<[Cell]>]) -> Vec<u8> {
    let encoder = Encoder::new(format, columns);
    [&encoder.opening(), &encoder.encode(rows), encoder.closing()].concat()
}
