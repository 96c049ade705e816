//! The columns of a run's records, and the record of one case.

use std::ops::Range;

use shearplane_tables::{Cell, Column};

use super::View;
use crate::case::Case;
use crate::input::{Job, Source};
use crate::parameter::Outcome;

/// A result that the table has measurements of: the places of its three columns.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Comparison {
    pub(crate) predicted: usize,
    pub(crate) measured: usize,
    pub(crate) error: usize,
}

/// A record is the passed columns, the inputs, the results, the comparisons, `model` unless that is
/// an input, `warnings` and `error`.
pub(crate) struct Layout {
    pub(crate) columns: Vec<Column>,
    pub(crate) inputs: Range<usize>,
    pub(crate) comparisons: Vec<Comparison>,
    pub(crate) headline: Vec<usize>,
    pub(crate) plotted: Vec<usize>,
    model: Option<&'static str>,
}

impl Layout {
    /// `model` is the record's, unless that is a parameter. `shown` are the results for a table for people
    /// and for a plot.
    pub(crate) fn new(source: &Source, model: &'static str, shown: [&[&Outcome]; 2]) -> Self {
        let (schema, binding) = (&source.schema, &source.binding);
        let mut columns: Vec<Column> = schema
            .parameters
            .iter()
            .map(|parameter| parameter.column())
            .collect();
        let inputs = binding.passed.len()..binding.passed.len() + columns.len();
        columns.extend(schema.outcomes.iter().map(|outcome| outcome.column()));
        let mut comparisons = Vec::new();
        for bound in &binding.measurements {
            let outcome = schema.outcomes[bound.place];
            let measured = inputs.start + columns.len();
            comparisons.push(Comparison {
                predicted: inputs.end + bound.place,
                measured,
                error: measured + 1,
            });
            columns.push(Column::quantity(
                &format!("measured_{}", outcome.stem),
                outcome.dimension,
                "Measured",
            ));
            columns.push(Column::percent(
                &format!("{}_error", outcome.stem),
                "Measured",
            ));
        }
        let model = columns
            .iter()
            .all(|column| column.name != "model")
            .then_some(model);
        columns.extend(model.map(|_| Column::named("model", "Inputs")));
        columns.extend(View::closing_columns());

        for (position, (index, heading)) in binding.passed.iter().enumerate() {
            let mut name = if heading.is_empty() {
                format!("column_{}", index + 1)
            } else {
                heading.clone()
            };
            while columns.iter().any(|column| column.name == name) {
                name.insert_str(0, "input_");
            }
            columns.insert(position, Column::named(&name, "From the table"));
        }
        let place = |wanted| {
            schema
                .outcomes
                .iter()
                .position(|outcome| std::ptr::eq(*outcome, wanted))
        };
        let [headline, plotted] = shown.map(|outcomes| {
            outcomes
                .iter()
                .filter_map(|outcome| Some(inputs.end + place(*outcome)?))
                .collect()
        });
        Self {
            columns,
            inputs,
            comparisons,
            headline,
            plotted,
            model,
        }
    }

    /// What a table for people shows of many cases.
    pub(crate) fn view(&self, source: &Source) -> View {
        let swept = source
            .sweep
            .places()
            .filter(|(_, count)| *count > 1)
            .map(|(place, _)| place);
        let varying = swept.chain(source.binding.parameters.iter().map(|bound| bound.place));
        let mut results: Vec<usize> = self
            .comparisons
            .iter()
            .flat_map(|pair| [pair.predicted, pair.error])
            .collect();
        if results.is_empty() {
            results.clone_from(&self.headline);
        }
        View {
            labels: (0..self.inputs.start).collect(),
            inputs: self.inputs.clone().collect(),
            varying: varying.map(|place| self.inputs.start + place).collect(),
            results,
        }
    }

    pub(crate) fn record(
        &self,
        source: &Source,
        job: &Job,
        mut case: Case<'_>,
        error: Option<String>,
    ) -> Vec<Cell> {
        let mut record = Vec::with_capacity(self.columns.len());
        if let Some(line) = &job.line {
            let passed = source
                .binding
                .passed
                .iter()
                .map(|(column, _)| line.row.cell(*column));
            record.extend(passed.map(|text| Cell::Text(source.numbers.pass_through(text).into())));
        }
        record.extend(case.input_cells());
        record.append(&mut case.results);
        for (bound, pair) in source.binding.measurements.iter().zip(&self.comparisons) {
            let measured = source
                .measurement(job, bound)
                .and_then(|read| read.map_err(|cause| case.warn(cause)).ok());
            let error = record[pair.predicted]
                .number()
                .zip(measured)
                .map(|(predicted, measured)| 100.0 * (predicted - measured) / measured.abs());
            record.extend(
                [measured, error.filter(|error| error.is_finite())]
                    .map(|number| number.map_or(Cell::Empty, Cell::Number)),
            );
        }
        record.extend(
            self.model
                .map(|model| Cell::Text(case.model.unwrap_or(model).into())),
        );
        record.extend(View::closing_cells(case.warnings, error));
        record
    }
}
