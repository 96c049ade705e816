//! Exports the operations' declarations and the material library as Python dictionaries.

use pyo3::prelude::*;
use pyo3::types::PyDict;
use shearplane_operations::{DefaultValue, Kind, Operation, Parameter};

use crate::columns::by_column;

fn parameter<'py>(py: Python<'py>, parameter: &Parameter) -> PyResult<Bound<'py, PyDict>> {
    let (kind, choices) = match parameter.kind {
        _ if parameter.placeholder() == "file" && parameter.kind == Kind::Text => {
            ("paths", &[][..])
        }
        _ if parameter.is_repeated => ("repeated", &[][..]),
        Kind::Quantity(_) => ("quantity", &[][..]),
        Kind::Choice(words) => ("word", words),
        Kind::Insert | Kind::Holder => ("word", &[][..]),
        Kind::Material => ("material", &[][..]),
        Kind::Switch => ("switch", &[][..]),
        Kind::File => ("file", &[][..]),
        _ => ("text", &[][..]),
    };
    let default = match parameter.default {
        Some(DefaultValue::Number(number)) => Some(number.to_string()),
        Some(DefaultValue::Word(word)) => Some(word.to_owned()),
        _ => parameter.computed_default.map(str::to_owned),
    };

    let declared = PyDict::new(py);
    declared.set_item("keyword", parameter.flag.replace('-', "_"))?;
    declared.set_item("kind", kind)?;
    declared.set_item("choices", choices)?;
    declared.set_item("unit", parameter.placeholder())?;
    declared.set_item("help", parameter.help)?;
    declared.set_item("default", default)?;
    Ok(declared)
}

fn operation<'py>(py: Python<'py>, operation: &Operation) -> PyResult<Bound<'py, PyDict>> {
    let files = operation.files();
    let parameters = [
        &operation.parameters(),
        operation.reading_options(),
        operation.setup_options(),
        operation.chart_options(),
    ]
    .concat();
    let parameters = parameters
        .into_iter()
        .map(|declared| parameter(py, declared));
    let results: Vec<(String, &str)> = operation
        .outcomes()
        .iter()
        .map(|outcome| (outcome.column().name, outcome.help()))
        .collect();

    let declared = PyDict::new(py);
    declared.set_item("name", operation.name)?;
    declared.set_item("about", operation.about)?;
    declared.set_item("parameters", parameters.collect::<PyResult<Vec<_>>>()?)?;
    declared.set_item("results", results)?;
    declared.set_item("operand", files.operand.map(|operand| operand.help))?;
    declared.set_item(
        "takes_recordings",
        files.operand.is_some_and(|operand| operand.is_repeated),
    )?;
    declared.set_item("saves_setup", operation.is_calculation())?;
    declared.set_item("makes_material", files.material.is_some())?;
    Ok(declared)
}

#[pyfunction]
pub(crate) fn operations(py: Python<'_>) -> PyResult<Vec<Bound<'_, PyDict>>> {
    shearplane_operations::all()
        .map(|declared| operation(py, declared))
        .collect()
}

#[pyfunction]
pub(crate) fn library<'py>(py: Python<'py>, query: &str) -> PyResult<Bound<'py, PyDict>> {
    let listing = match query {
        "" => shearplane_operations::library::materials(),
        _ => shearplane_operations::library::search(query),
    };
    by_column(py, &listing)
}
