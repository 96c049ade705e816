//! What the page needs beside the declarations: examples, papers, units and the material library.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use shearplane_operations::{Cell, Column, calibrated_operations, inspection_options, library};
use shearplane_tables::UnitSystem;

use crate::assets::sample_names;
use crate::examples::{Example, PAPERS};
use crate::limits::{MAX_ENTRIES, MAX_UPLOAD_BYTES};
use crate::reply::{Content, Refusal};

pub(crate) fn content() -> Result<Content, Refusal> {
    let examples: BTreeMap<&str, Example> = shearplane_operations::all()
        .map(|operation| (operation.name, Example::parse(operation, operation.example)))
        .collect();
    let mut papers = Vec::new();
    for paper in &PAPERS {
        let example = Example::parse(
            shearplane_operations::find(paper.operation)?,
            paper.arguments,
        );
        papers.push(json!({
            "operation": paper.operation,
            "authors": paper.authors,
            "title": paper.title,
            "figure": paper.figure,
            "example": example,
        }));
    }
    Content::json(&json!({
        "version": env!("CARGO_PKG_VERSION"),
        "examples": examples,
        "papers": papers,
        "samples": Vec::from_iter(sample_names()),
        "calibrated": Vec::from_iter(calibrated_operations().map(|operation| operation.name)),
        "inspection_options": Vec::from_iter(inspection_options().iter().map(|option| option.flag)),

        "inch_units": inch_units(),
        "max_upload_bytes": MAX_UPLOAD_BYTES,
        "max_files": MAX_ENTRIES,
    }))
}

/// The grades, families and catalogue groups that match the query by any of their names.
pub(crate) fn search(query: &str) -> Result<Content, Refusal> {
    let mut found = library::search(query);
    found.rows.extend(library::groups(query).rows);
    Content::json(&found)
}

/// For each metric unit that has one, the inch unit and the linear conversion to it.
fn inch_units() -> BTreeMap<&'static str, Value> {
    let columns = shearplane_operations::all().flat_map(|operation| {
        let inputs = operation
            .parameters()
            .into_iter()
            .map(|parameter| parameter.column());
        inputs.chain(
            operation
                .outcomes()
                .into_iter()
                .map(|outcome| outcome.column()),
        )
    });
    let conversion = |column: Column| {
        let shown = UnitSystem::Inch.show(&column);
        let offset = shown.cell(&Cell::Number(0.0)).number()?;
        let scale = shown.cell(&Cell::Number(1.0)).number()? - offset;
        let conversion = json!({"symbol": shown.column.unit, "scale": scale, "offset": offset});
        (shown.column.unit != column.unit).then_some((column.unit, conversion))
    };
    columns.filter_map(conversion).collect()
}
