//! The columns of a run's records, and the record of one case.

use std::sync::Arc;

use shearplane_tables::{Cell, Column};

use crate::case::Case;
use crate::declaration::Outcome;
use crate::diagnostic::Diagnostic;
use crate::input::{Job, Source, assumed};
use crate::record::{Record, diagnostic_cells};

/// The indices of the three columns that compare a result with its measurement.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The column of the predicted value.
    pub predicted: usize,
    /// The column of the measured value.
    pub measured: usize,
    /// The column of the prediction error, in per cent of the measured value.
    pub error: usize,
}

/// The prediction interval of a result, as the indices of its columns.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Interval {
    /// The result itself.
    pub result: usize,
    /// The lower end, if the operation gives one.
    pub low: Option<usize>,
    /// The upper end.
    pub high: usize,
}

/// The indices of the columns that a human-readable view of the records shows.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// The columns that are copied unchanged from the input table.
    pub labels: Vec<usize>,
    /// Every input.
    pub inputs: Vec<usize>,
    /// The inputs that can change from record to record.
    pub varying: Vec<usize>,
    /// The main results, or those that were measured with their errors.
    pub results: Vec<usize>,
    /// The summary of a single record, if the operation has one: each section's title and columns.
    pub answer: Vec<(&'static str, Vec<usize>)>,
}

/// A selection of the records of a long sweep, for display.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Digest {
    /// The indices of the selected records, in order.
    pub rows: Vec<usize>,
    /// A line that describes the selection and says how to get the other records.
    pub caption: String,
}

/// Selects a [`Digest`], given the records and the names of the swept columns.
pub(crate) type Digester = fn(&[Record], &[&str]) -> Option<Digest>;

/// A section of the summary that is shown for a single case.
#[derive(Debug)]
pub(crate) struct Section {
    pub(crate) title: &'static str,
    pub(crate) picks: Picks,
}

/// The columns of a [`Section`].
#[derive(Debug)]
pub(crate) enum Picks {
    /// The columns with these labels. A label that the operation lacks is skipped.
    Labelled(&'static [&'static str]),
    /// The load columns, each in per cent of its limit.
    Loads,
}

/// The columns of a run's records, in this order: those copied from the table, the inputs, the
/// results, the comparisons, `model` unless that is an input, `assumed`, `warnings` and `error`.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Layout {
    /// The columns.
    pub columns: Arc<[Column]>,
    /// The results that the table has measurements of.
    pub comparisons: Vec<Comparison>,
    /// The columns to show in human-readable output.
    pub view: View,
    first_result: usize,
    model: Option<&'static str>,
    pub(crate) digester: Option<Digester>,
}

impl Layout {
    /// Lays out the columns. `model` is the text of the `model` column, unless that is a parameter,
    /// and `headline` lists the main results.
    pub(crate) fn new(source: &Source<'_>, model: &'static str, headline: &[&Outcome]) -> Self {
        let Source {
            schema, binding, ..
        } = source;
        let first_input = binding.passed.len();
        let first_result = first_input + schema.parameters.len();

        let mut columns: Vec<Column> = schema
            .parameters
            .iter()
            .map(|parameter| parameter.column())
            .collect();
        columns.extend(schema.outcomes.iter().map(Outcome::column));

        let mut comparisons = Vec::new();
        for bound in &binding.measurements {
            let Outcome {
                stem, dimension, ..
            } = &schema.outcomes[bound.place];
            let measured = first_input + columns.len();
            comparisons.push(Comparison {
                predicted: first_result + bound.place,
                measured,
                error: measured + 1,
            });
            columns.push(Column::quantity(
                &format!("measured_{stem}"),
                *dimension,
                "Measured",
            ));
            columns.push(Column::percent(&format!("{stem}_error"), "Measured"));
        }

        let model = columns
            .iter()
            .all(|column| column.name != "model")
            .then_some(model);
        columns.extend(model.map(|_| Column::named("model", "Inputs")));
        columns.extend([assumed::HEADING, "warnings", "error"].map(|name| Column::named(name, "")));
        insert_passed(&mut columns, &binding.passed);

        let mut layout = Self {
            columns: columns.into(),
            comparisons,
            view: View::default(),
            first_result,
            model,
            digester: None,
        };
        layout.view = layout.view_of(source, headline);
        layout
    }

    /// Sets the sections of the single-case summary. Columns copied from a table are never in it.
    pub(crate) fn with_summary(mut self, sections: &[Section]) -> Self {
        let operation_columns = || self.columns.iter().enumerate().skip(self.view.labels.len());
        let indices = |picks: &Picks| match picks {
            Picks::Labelled(labels) => (labels.iter())
                .filter_map(|label| operation_columns().find(|(_, column)| column.label == *label))
                .map(|(index, _)| index)
                .collect(),
            Picks::Loads => self.loads(),
        };
        self.view.answer = (sections.iter())
            .map(|section| (section.title, indices(&section.picks)))
            .collect();
        self
    }

    /// The indices of the results that are loads, each in per cent of its limit.
    pub fn loads(&self) -> Vec<usize> {
        let is_load = |index: &usize| self.columns[*index].name.ends_with("_load_percent");
        (self.first_result..self.columns.len())
            .filter(is_load)
            .collect()
    }

    /// The results that have a prediction interval.
    pub fn intervals(&self) -> Vec<Interval> {
        let results = || self.first_result..self.columns.len();
        let interval = |result: usize| {
            let end = |word: &str| {
                let label = format!("{} {word}", self.columns[result].label);
                results().find(|index| self.columns[*index].label == label)
            };
            Some(Interval {
                result,
                low: end("low"),
                high: end("high")?,
            })
        };
        results().filter_map(interval).collect()
    }

    /// The records to display instead of all of them, if the operation can condense a long sweep.
    /// The rows of an input table are never condensed.
    pub fn digest(&self, records: &[Record]) -> Option<Digest> {
        let varying: Vec<&str> = self
            .view
            .varying
            .iter()
            .map(|index| self.columns[*index].name.as_str())
            .collect();
        self.digester?(records, &varying)
    }

    fn view_of(&self, source: &Source<'_>, headline: &[&Outcome]) -> View {
        let first_input = source.binding.passed.len();
        let swept = source
            .sweep
            .places()
            .filter(|(_, count)| *count > 1)
            .map(|(index, _)| index);
        let from_table = source.binding.parameters.iter().map(|bound| bound.place);
        let results = if self.comparisons.is_empty() {
            self.columns_of(source, headline)
        } else {
            self.comparisons
                .iter()
                .flat_map(|pair| [pair.predicted, pair.error])
                .collect()
        };

        View {
            labels: (0..first_input).collect(),
            inputs: (first_input..self.first_result).collect(),
            varying: swept
                .chain(from_table)
                .map(|index| first_input + index)
                .collect(),
            results,
            answer: Vec::new(),
        }
    }

    /// The column indices of these results.
    pub(crate) fn columns_of(&self, source: &Source<'_>, outcomes: &[&Outcome]) -> Vec<usize> {
        let indices = outcomes
            .iter()
            .filter_map(|outcome| source.schema.index_of(outcome));
        indices.map(|index| self.first_result + index).collect()
    }

    /// Assembles the record of a case from its table cells, inputs, results and measurements.
    pub(crate) fn record(
        &self,
        source: &Source<'_>,
        job: &Job,
        mut case: Case<'_>,
        error: Option<Diagnostic>,
    ) -> Record {
        let mut cells = Vec::with_capacity(self.columns.len());
        if let Some(line) = &job.line {
            let passed = source
                .binding
                .passed
                .iter()
                .map(|(column, _)| line.row.cell(*column));
            cells.extend(passed.map(|text| Cell::Text(source.numbers.pass_through(text).into())));
        }

        let mut assumed_list = String::with_capacity(160);
        for (parameter, cell, origin) in case.input_cells() {
            assumed::add(&mut assumed_list, parameter, &cell, origin);
            cells.push(cell);
        }
        cells.append(&mut case.results);

        for (bound, pair) in source.binding.measurements.iter().zip(&self.comparisons) {
            let measured = source.measurement_or_warning(job, bound, &mut case);
            let error = (cells[pair.predicted].number().zip(measured))
                .map(|(predicted, measured)| 100.0 * (predicted - measured) / measured.abs())
                .filter(|error| error.is_finite());
            cells.extend([measured, error].map(|number| number.map_or(Cell::Empty, Cell::Number)));
        }

        cells.extend(
            self.model
                .map(|model| Cell::Text(case.model.unwrap_or(model).into())),
        );
        cells.push(Cell::Text(assumed_list.into()));
        cells.extend(diagnostic_cells(&case.warnings, error.as_ref()));

        Record {
            columns: self.columns.clone(),
            cells,
            warnings: case.warnings,
            origin: error
                .as_ref()
                .map(|_| source.origin_of(job))
                .unwrap_or_default(),
            error,
        }
    }
}

/// Inserts the columns copied from the table at the front, prefixing `input_` to a name that is
/// taken.
fn insert_passed(columns: &mut Vec<Column>, passed: &[(usize, String)]) {
    for (position, (index, heading)) in passed.iter().enumerate() {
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
}
