//! Tells the page what an uploaded file holds: its columns, its saved inputs, or its material.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use serde_json::json;
use shearplane_operations::{Diagnostic, Materials, Operation, inspection_options, library};

use crate::reply::{Content, Refusal, for_people};
use crate::request::Order;
use crate::view;

/// How each column of the request's one file is read, by this operation or by the likeliest.
pub(crate) fn inspect(operation: Option<&Operation>, order: &Order) -> Result<Content, Refusal> {
    let [file] = &order.files[..] else {
        return Err(Refusal::bad_request(
            "missing-input",
            "name one file in `files`",
        ));
    };
    let inputs = order.values(&inspection_options())?;
    let command = operation.map(|operation| operation.name);
    let inspection = shearplane_operations::inspect(Path::new(file), command, &inputs)?;
    Content::json(&json!({
        "kind": inspection.kind,
        "columns": inspection.columns,
        "messages": Vec::from_iter(inspection.diagnostics.into_iter().map(for_people)),
    }))
}

/// The values that a setup or a library's tool gives this operation, to be put into its form.
pub(crate) fn saved_values(operation: &Operation, order: &Order) -> Result<Content, Refusal> {
    let notes = Notes::default();
    let values = operation.saved_values(&order.inputs(operation)?, &|note| notes.add(note))?;
    Content::json(&json!({"values": values, "messages": notes.into_list()}))
}

/// The constants of the named material, which is built in or uploaded, each with its source.
pub(crate) fn material(order: &Order) -> Result<Content, Refusal> {
    let notes = Notes::default();
    let name = order.name.as_deref().unwrap_or_default();
    let material = Materials::new().get_among(name, &order.uploads, &|note| notes.add(note))?;
    Content::json(&json!({
        "description": material.description(),
        "constants": view::table(&library::constants(&material)),
        "messages": notes.into_list(),
    }))
}

/// Collects what is said while a file is read.
#[derive(Default)]
struct Notes(Mutex<Vec<Diagnostic>>);

impl Notes {
    fn add(&self, note: Diagnostic) {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(for_people(note));
    }

    fn into_list(self) -> Vec<Diagnostic> {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}
