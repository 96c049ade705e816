//! What the page needs beside the records to show them to people.

use std::collections::HashMap;

use serde::Serialize;
use serde_json::{Value, json};
use shearplane_operations::{Column, Diagnostic, Listing, Report, Summary};
use shearplane_plot::Format;

use crate::reply::for_people;

/// A diagnostic, with the indices of all records that have it.
#[derive(Serialize)]
struct Message {
    #[serde(flatten)]
    diagnostic: Diagnostic,
    rows: Vec<usize>,
}

/// The columns of the records, the role of each by its index, and every message of the run.
pub(crate) fn of(report: &Report) -> Value {
    let layout = &report.layout;
    let view = &layout.view;
    let sections = view
        .answer
        .iter()
        .map(|(title, columns)| json!({"title": title, "columns": columns}));
    let intervals = layout.intervals().into_iter().map(
        |interval| json!({"result": interval.result, "low": interval.low, "high": interval.high}),
    );
    let digest = layout.digest(&report.records);
    let missing_glyphs =
        (report.figure.as_ref()).and_then(|figure| figure.missing_glyphs(Format::Png));
    json!({
        "columns": columns(&layout.columns),
        "labels": view.labels,
        "inputs": view.inputs,
        "results": view.results,
        "sections": Vec::from_iter(sections),
        "intervals": Vec::from_iter(intervals),
        "loads": layout.loads(),
        "digest": digest.map(|digest| json!({"rows": digest.rows, "caption": digest.caption})),
        "messages": messages(report),
        "missing_glyphs": missing_glyphs.map(|missing| missing.to_string()),
        "summary": report.summary.as_ref().map(summary),
    })
}

/// A table with its columns' labels and units, which a listing's own serialised form lacks.
pub(crate) fn table(listing: &Listing) -> Value {
    json!({"columns": columns(&listing.columns), "rows": listing.rows})
}

fn columns(columns: &[Column]) -> Vec<Value> {
    let column = |Column {
                      name,
                      label,
                      unit,
                      group,
                      ..
                  }: &Column| {
        json!({"name": name, "label": label, "unit": unit, "group": group})
    };
    columns.iter().map(column).collect()
}

fn summary(summary: &Summary) -> Value {
    let listings = [&summary.values].into_iter().chain(&summary.tables);
    let tables = listings
        .filter(|listing| !listing.columns.is_empty())
        .map(table);
    json!({"title": summary.title, "tables": Vec::from_iter(tables)})
}

/// Each message once, in the order in which it first comes.
fn messages(report: &Report) -> Vec<Message> {
    let of_run = (report.diagnostics.iter())
        .chain(report.summary.iter().flat_map(|summary| &summary.notes))
        .map(|diagnostic| (None, diagnostic));
    let of_records = report.records.iter().enumerate().flat_map(|(row, record)| {
        let own = record.error().into_iter().chain(record.warnings());
        own.map(move |diagnostic| (Some(row), diagnostic))
    });

    let mut messages: Vec<Message> = Vec::new();
    let mut indices = HashMap::new();
    for (row, diagnostic) in of_run.chain(of_records) {
        let index = *indices.entry(&diagnostic.message).or_insert_with(|| {
            messages.push(Message {
                diagnostic: for_people(diagnostic.clone()),
                rows: Vec::new(),
            });
            messages.len() - 1
        });
        messages[index].rows.extend(row);
    }
    messages
}
