//! Renders a figure to the bytes of an SVG, PNG or PDF file.

use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use shearplane_plot::{Format, PlotError};

#[pyclass(frozen, module = "shearplane._native")]
pub(crate) struct Figure(pub(crate) shearplane_plot::Figure);

#[pymethods]
impl Figure {
    /// Renders the figure in the format that the extension of `name` implies. Also returns the
    /// number of panels left out because they would be unreadable at this size.
    fn render(
        &self,
        py: Python<'_>,
        name: PathBuf,
        size: Option<&str>,
    ) -> PyResult<(Vec<u8>, usize)> {
        let render = || {
            let figure = match size {
                Some(size) => self.0.clone().sized(size.parse()?),
                None => self.0.clone(),
            };
            Ok((
                figure.to_bytes(Format::of(&name)?)?,
                figure.panels_left_out(),
            ))
        };
        py.detach(render)
            .map_err(|error: PlotError| PyValueError::new_err(error.to_string()))
    }
}
