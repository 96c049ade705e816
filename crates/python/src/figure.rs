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
    /// number of panels left out because they would be unreadable at this size, and the warning
    /// about characters that the format cannot show.
    fn render(
        &self,
        py: Python<'_>,
        name: PathBuf,
        size: Option<&str>,
    ) -> PyResult<(Vec<u8>, usize, Option<String>)> {
        let render = || {
            let figure = match size {
                Some(size) => self.0.clone().sized(size.parse()?),
                None => self.0.clone(),
            };
            let format = Format::of(&name)?;
            Ok((
                figure.to_bytes(format)?,
                figure.panels_left_out(),
                figure
                    .missing_glyphs(format)
                    .map(|missing| missing.to_string()),
            ))
        };
        py.detach(render)
            .map_err(|error: PlotError| PyValueError::new_err(error.to_string()))
    }
}
