//! `POST /api/export/…`: the files that the command line would write, for the page to download.

use std::path::Path;

use shearplane_operations::Operation;
use shearplane_plot::Format as PlotFormat;
use shearplane_tables::Format;

use crate::reply::{Content, Refusal};
use crate::request::Order;
use crate::run::{document, draw, report};

const CSV: &str = "text/csv; charset=utf-8";

pub(crate) fn file(operation: &Operation, order: &Order) -> Result<Content, Refusal> {
    let inputs = order.inputs(operation)?;
    let nothing = |message| Refusal::bad_request("nothing-to-export", message);
    let figure = |media_type, format| {
        let figure = report(operation, &inputs.clone().with_figure())?.figure;
        let figure = figure.ok_or_else(|| nothing("no case is solved, so there is no figure"))?;
        Ok(Content::new(media_type, draw(&figure, order, format)?))
    };

    match order.format.as_deref() {
        Some("csv") => {
            let report = report(operation, &inputs)?;
            Ok(Content::new(
                CSV,
                document(Format::Csv, &report.layout.columns, &report.records),
            ))
        }
        Some("details") => {
            let details = report(operation, &inputs.with_details())?.details;
            let details = details.ok_or_else(|| nothing("this run has no details"))?;
            Ok(Content::new(
                CSV,
                document(Format::Csv, &details.columns, &details.rows),
            ))
        }
        Some("setup") => {
            let text = operation.setup_file(&inputs, Path::new("setup.toml"))?;
            Ok(Content::new("application/toml", text))
        }
        Some("svg") => figure("image/svg+xml", PlotFormat::Svg),
        Some("png") => figure("image/png", PlotFormat::Png),
        Some("pdf") => figure("application/pdf", PlotFormat::Pdf),
        _ => Err(Refusal::bad_request(
            "unknown-choice",
            "the format must be csv, details, setup, svg, png or pdf",
        )),
    }
}
