//! The declaration of an operation whose cases are independent. Support for tables, sweeps and
//! threads follows from it.

use shearplane_figures::Figure;

use crate::case::Case;
use crate::declaration::{List, Outcome, Parameter, Rule, Schema, flatten};
use crate::diagnostic::Diagnostic;
use crate::layout::{Digester, Section};
use crate::listing::Listing;
use crate::record::Record;

#[derive(Debug)]
pub(crate) struct Calculation {
    /// The text of the record's `model` column, unless `model` is a parameter.
    pub(crate) model: &'static str,
    pub(crate) parameters: List<Parameter>,
    /// Which parameters are required, which exclude each other, and which may be ranges.
    pub(crate) rules: &'static [Rule],
    pub(crate) outcomes: List<Outcome>,
    /// The results that a human-readable table shows when there are many cases.
    pub(crate) headline: &'static [&'static Outcome],
    /// The results that the plot of a sweep shows.
    pub(crate) plotted: &'static [&'static Outcome],
    pub(crate) solve: fn(&mut Case<'_>) -> Result<(), Diagnostic>,
    /// Computes the table of details for one case.
    pub(crate) details: fn(&mut Case<'_>) -> Result<Listing, Diagnostic>,
    /// Draws one case.
    pub(crate) figure: fn(&mut Case<'_>) -> Result<Figure, Diagnostic>,
    /// Draws many solved cases, if the operation has a better figure for them than the default
    /// chart.
    pub(crate) overview: Option<Overview>,
    /// The sections of the summary shown for a single case. If there are none, the whole record is
    /// shown in column order.
    pub(crate) answer: &'static [Section],
    /// Selects the few records to show from a long sweep.
    pub(crate) digest: Option<Digester>,
}

/// Draws the solved cases of a run, or returns `None` to fall back on the default chart.
pub(crate) type Overview = fn(&[(Case<'_>, &Record)]) -> Option<Figure>;

impl Calculation {
    pub(crate) fn schema(&self) -> Schema {
        Schema::new(flatten(self.parameters), &flatten(self.outcomes))
    }
}
