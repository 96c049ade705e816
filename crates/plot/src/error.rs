//! Why a figure cannot be drawn.

/// A figure cannot be drawn as it was asked for.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("the plot cannot be drawn: {0}")]
pub struct PlotError(String);

impl PlotError {
    pub(crate) fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}

impl shearplane_units::Coded for PlotError {
    fn code(&self) -> &'static str {
        "plot-failed"
    }
}
