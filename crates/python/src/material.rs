//! A material held by a Python object instead of a file.

use pyo3::prelude::*;
use shearplane_operations::Materials;

use crate::messages::failure;

/// A material, parsed once from the text of its file, and stored under the name that inputs use for
/// it.
#[pyclass(frozen, module = "shearplane._native")]
pub(crate) struct Material(pub(crate) Materials);

#[pymethods]
impl Material {
    #[new]
    fn new(name: &str, text: &str) -> PyResult<Self> {
        let mut materials = Materials::new();
        materials.insert_toml(name, text).map_err(failure)?;
        Ok(Self(materials))
    }
}
