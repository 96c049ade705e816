//! A material that lives in Python.

use pyo3::prelude::*;
use shearplane_operations::Materials;

use crate::messages::failure;

/// The text of a material file, read once, under the name that inputs call it by.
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
