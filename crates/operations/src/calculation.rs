//! What an operation declares when each case stands alone. Tables, sweeps and threads come with it.

use shearplane_figures::Figure;

use crate::case::Case;
use crate::declaration::{List, Outcome, Parameter, Rule, Schema, flatten};
use crate::diagnostic::Diagnostic;
use crate::layout::{Digester, Section};
use crate::listing::Listing;
use crate::record::Record;

#[derive(Debug)]
pub(crate) struct Calculation {
    /// The record's `model`, unless that is a parameter.
    pub(crate) model: &'static str,
    pub(crate) parameters: List<Parameter>,
    /// Which parameters are required, which exclude each other, and which may be ranges.
    pub(crate) rules: &'static [Rule],
    pub(crate) outcomes: List<Outcome>,
    /// The results that a table for people shows when there are many cases.
    pub(crate) headline: &'static [&'static Outcome],
    /// The results that the plot of a sweep shows.
    pub(crate) plotted: &'static [&'static Outcome],
    pub(crate) solve: fn(&mut Case<'_>) -> Result<(), Diagnostic>,
    /// What lies behind one case.
    pub(crate) details: fn(&mut Case<'_>) -> Result<Listing, Diagnostic>,
    /// Draws one case.
    pub(crate) figure: fn(&mut Case<'_>) -> Result<Figure, Diagnostic>,
    /// Draws many solved cases, where it has a better figure of them than the usual chart.
    pub(crate) overview: Option<Overview>,
    /// What people see first of one case. If it is empty, they see the whole record in its order.
    pub(crate) answer: &'static [Section],
    /// Picks the few records that people want to see of a long sweep.
    pub(crate) digest: Option<Digester>,
}

pub(crate) type Overview = fn(&[(Case<'_>, &Record)]) -> Option<Figure>;

impl Calculation {
    pub(crate) fn schema(&self) -> Schema {
        Schema::new(flatten(self.parameters), &flatten(self.outcomes))
    }
}
