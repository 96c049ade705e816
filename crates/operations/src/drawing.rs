//! Chooses and builds the figure for a run of cases.

use shearplane_figures::chart::{Chart, condition};
use shearplane_figures::{Figure, parity};
use shearplane_tables::{Cell, Column};

use crate::calculation::Calculation;
use crate::case::{Input, Origin};
use crate::declaration::{Kind, Parameter};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::input::options::{PLOT_BY, PLOT_TITLE, PLOT_X, PLOT_Y};
use crate::input::{Inputs, Job, Source};
use crate::layout::{Comparison, Layout};
use crate::record::Record;
use crate::value::Value;

/// Number of intervals in a predicted curve that is drawn through the range of measured points.
const CURVE_STEPS: u32 = 40;

/// The indices of the columns that the user chose with `plot-x`, `plot-y` and `plot-by`.
pub(crate) struct Choices {
    x: Option<usize>,
    y: Option<Vec<usize>>,
    by: Option<Vec<usize>>,
}

impl Choices {
    pub(crate) fn read(inputs: &Inputs, columns: &[Column]) -> Result<Self, Diagnostic> {
        let chosen = |parameter| chosen_columns(inputs, parameter, columns);
        Ok(Self {
            x: chosen(&PLOT_X)?.and_then(|columns| columns.first().copied()),
            y: chosen(&PLOT_Y)?,
            by: chosen(&PLOT_BY)?,
        })
    }
}

/// The solved cases of a run, with everything needed to plot them.
pub(crate) struct Drawing<'a> {
    pub(crate) calculation: &'static Calculation,
    pub(crate) source: &'a Source<'a>,
    pub(crate) layout: &'a Layout,
    pub(crate) choices: &'a Choices,
    pub(crate) solved: Vec<(&'a Job, &'a Record)>,
}

impl Drawing<'_> {
    /// The operation's own figure for a single case, and an overview or a chart for several.
    pub(crate) fn figure(&self, is_single_case: bool) -> Result<Option<Figure>, Diagnostic> {
        let Some((first, _)) = self.solved.first() else {
            return Ok(None);
        };
        if is_single_case {
            return (self.calculation.figure)(&mut self.source.case(first).0).map(Some);
        }

        let has_default_axes = self.choices.x.is_none() && self.choices.y.is_none();
        let overview = self
            .calculation
            .overview
            .filter(|_| has_default_axes)
            .and_then(|overview| {
                let cases = self
                    .solved
                    .iter()
                    .map(|(job, record)| (self.source.case(job).0, *record));
                overview(&cases.collect::<Vec<_>>())
            });
        let figure = overview.map_or_else(|| self.chart(has_default_axes), Ok)?;
        let mut notes = vec![self.fixed_conditions(first), figure.note().to_owned()];
        notes.retain(|note| !note.is_empty());
        Ok(Some(figure.noted(&notes.join("; "))))
    }

    /// The caption that lists the user's inputs that are the same in every solved case.
    fn fixed_conditions(&self, first: &Job) -> String {
        let (case, _) = self.source.case(first);
        let inputs = case.input_cells().zip(&self.layout.view.inputs);
        let fixed = inputs.filter(|((_, cell, origin), index)| {
            let is_same = self
                .solved
                .iter()
                .all(|(_, record)| record.cells[**index] == *cell);
            *origin == Origin::User && *cell != Cell::Empty && is_same
        });
        let conditions: Vec<String> = fixed
            .map(|((parameter, cell, _), index)| {
                let cell = match (parameter.kind, cell) {
                    (Kind::Material | Kind::File, Cell::Text(path)) => {
                        Cell::Text(without_folder(&path).to_owned().into())
                    }
                    (_, cell) => cell,
                };
                condition(&self.layout.columns[*index], &cell)
            })
            .collect();
        conditions.join(", ")
    }

    /// The chart of the results. Measurements are drawn over the predicted curves, or in a parity
    /// plot if they would need too many curves.
    fn chart(&self, has_default_axes: bool) -> Result<Figure, Diagnostic> {
        let records: Vec<&[Cell]> = self
            .solved
            .iter()
            .map(|(_, record)| record.cells())
            .collect();
        let chart = Chart::new(&self.layout.columns, &records, &self.layout.view.varying)
            .along(self.choices.x)
            .by(self.choices.by.as_deref());

        let mut results = self
            .layout
            .columns_of(self.source, self.calculation.plotted);
        let mut curves = Vec::new();
        if !self.layout.comparisons.is_empty() {
            results = self
                .layout
                .comparisons
                .iter()
                .map(|pair| pair.predicted)
                .collect();
            match chart.x().zip(chart.spans()) {
                // A curve that the user chose may hold cases that differ in other inputs, so no
                // single predicted curve describes it.
                Some(_) if self.choices.by.is_some() => {}
                Some((x, spans)) => curves = self.curves(x, &spans).unwrap_or_default(),
                None if has_default_axes => return Ok(self.parity_plot(&records)),
                None => {}
            }
        }

        let curves: Vec<&[Cell]> = curves.iter().map(Record::cells).collect();
        chart
            .smoothed(&curves)
            .figure(self.choices.y.as_ref().unwrap_or(&results))
            .ok_or_else(|| {
                let cause = "the chosen columns contain no numbers to plot";
                Diagnostic::error("nothing-to-draw", cause)
                    .about(PLOT_Y.flag)
                    .at(format!("{INPUT}plot"))
            })
    }

    /// The predicted curves: the first case of each, solved again in fine steps of the input in
    /// column `x`. Returns `None` if any step fails.
    fn curves(&self, x: usize, spans: &[(usize, [f64; 2])]) -> Option<Vec<Record>> {
        let index = self
            .layout
            .view
            .inputs
            .iter()
            .position(|input| *input == x)?;
        let parameter = self.source.schema.parameters[index];
        let solve = |job: &Job, value: f64| {
            let (mut case, _) = self.source.case(job);
            case.replace(parameter, Input::Flag(Value::Number(value)));
            case.solve(self.calculation.solve).ok()?;
            Some(self.layout.record(self.source, job, case, None))
        };

        let steps = spans.iter().flat_map(|(first, [from, to])| {
            (0..=CURVE_STEPS).map(move |step| {
                (
                    *first,
                    from + (to - from) * f64::from(step) / f64::from(CURVE_STEPS),
                )
            })
        });
        steps
            .map(|(first, value)| solve(self.solved[first].0, value))
            .collect()
    }

    fn parity_plot(&self, records: &[&[Cell]]) -> Figure {
        let result = |pair: &Comparison| {
            let point = |record: &&[Cell]| {
                record[pair.measured]
                    .number()
                    .zip(record[pair.predicted].number())
            };
            let series = (
                "Cuts".to_owned(),
                records.iter().filter_map(point).collect(),
            );
            (self.layout.columns[pair.predicted].clone(), vec![series])
        };
        parity::figure(self.layout.comparisons.iter().map(result))
    }
}

/// A file's name for a title. A figure is passed on to others, to whom its author's folders mean
/// nothing.
pub(crate) fn without_folder(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// The figure under the title that the user gave, if they gave one.
pub(crate) fn with_given_title(
    figure: Option<Figure>,
    inputs: &Inputs,
) -> Result<Option<Figure>, Diagnostic> {
    Ok(match inputs.text(&PLOT_TITLE)? {
        Some(title) => figure.map(|figure| figure.retitled(title)),
        None => figure,
    })
}

/// The indices of the columns that this option names, by column name or by label.
fn chosen_columns(
    inputs: &Inputs,
    parameter: &Parameter,
    columns: &[Column],
) -> Result<Option<Vec<usize>>, Diagnostic> {
    let find = |name: &str| {
        let label = name.trim().replace(['-', '_'], " ");
        let is_named = |column: &Column| column.name == name.trim() || column.label == label;
        // A result with a label of its own is also found by its name without the unit.
        let has_stem = |column: &Column| {
            let stem = column
                .name
                .rsplit_once('_')
                .filter(|_| !column.unit.is_empty());
            stem.map_or(&*column.name, |(stem, _)| stem)
                .replace('_', " ")
                == label
        };
        let found =
            (columns.iter().position(is_named)).or_else(|| columns.iter().position(has_stem));
        found.ok_or_else(|| {
            let nearest = columns
                .iter()
                .map(|column| column.name.as_str())
                .min_by_key(|known| strsim::levenshtein(known, name));
            let cause = format!(
                "no column is called `{name}`; the nearest is `{}`",
                nearest.unwrap_or("")
            );
            Diagnostic::usage("unknown-column", cause)
                .about(parameter.flag)
                .at(format!("{INPUT}{}", parameter.flag))
        })
    };
    inputs
        .text(parameter)?
        .map(|names| names.split(',').map(find).collect())
        .transpose()
}
