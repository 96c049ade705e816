//! Charts of many records: the results of a sweep against one of its inputs, with their prediction
//! intervals and their measurements.

mod groups;

pub use groups::condition;
use groups::{Group, MAX_SERIES, group, means_and_deviations, number, points, text};
use shearplane_plot::{Figure, Panel};
use shearplane_tables::{Cell, Column};

use crate::labels::{axis_label, capitalised, shared_label};

/// A series with more points than this is drawn without markers.
const MAX_MARKERS: usize = 25;
/// The most series whose prediction intervals are drawn. More would hide each other.
const MAX_INTERVALS: usize = 3;
/// The most series for which [`Chart::spans`] gives ranges, so that measurements can be drawn over
/// smooth curves.
const MAX_MEASURED_SERIES: usize = 8;

/// The records to draw. Columns are identified by their indices in a record.
#[derive(Debug, Clone)]
pub struct Chart<'a> {
    columns: &'a [Column],
    records: &'a [&'a [Cell]],
    inputs: &'a [usize],
    x: Option<usize>,
    by: Option<&'a [usize]>,
    curves: &'a [&'a [Cell]],
}

impl<'a> Chart<'a> {
    /// A chart of `records`, each of which has a cell for each column. `inputs` are the columns
    /// that may vary between records: the one with the most distinct values goes on the x axis, and
    /// the others distinguish the series.
    pub fn new(columns: &'a [Column], records: &'a [&'a [Cell]], inputs: &'a [usize]) -> Self {
        Self {
            columns,
            records,
            inputs,
            x: None,
            by: None,
            curves: &[],
        }
    }

    /// Chooses the column on the x axis.
    #[must_use]
    pub fn along(self, x: Option<usize>) -> Self {
        Self { x, ..self }
    }

    /// Chooses the columns that distinguish the series.
    #[must_use]
    pub fn by(self, by: Option<&'a [usize]>) -> Self {
        Self { by, ..self }
    }

    /// Supplies records of the same inputs at finer steps of x, from which the curves are drawn.
    #[must_use]
    pub fn smoothed(self, curves: &'a [&'a [Cell]]) -> Self {
        Self { curves, ..self }
    }

    /// The column on the x axis.
    pub fn x(&self) -> Option<usize> {
        self.x.or_else(|| self.most_varied_input())
    }

    /// The columns that distinguish the series.
    fn series_columns(&self) -> Vec<usize> {
        let x = self.x();
        let changes = |column: &usize| {
            Some(*column) != x && self.distinct_values(*column) > 1 && !self.restates(*column, x)
        };
        self.by.map_or_else(
            || self.inputs.iter().copied().filter(changes).collect(),
            <[usize]>::to_vec,
        )
    }

    /// Whether a column only restates `x`, as the spindle speed restates the cutting speed.
    fn restates(&self, column: usize, x: Option<usize>) -> bool {
        let is_speed =
            |column: usize| ["speed", "rpm"].contains(&self.columns[column].label.as_str());
        is_speed(column) && x.is_some_and(is_speed)
    }

    /// For each series, the index of its first record and its range of x. Returns `None` unless
    /// there are at most eight series, and most of them span more than one x.
    pub fn spans(&self) -> Option<Vec<(usize, [f64; 2])>> {
        let x = self.x()?;
        let groups = group(self.records, &self.series_columns(), self.columns);
        let span = |(_, members): &Group<'_>| {
            let along = points(members, Some(x), x);
            Some((members.first()?.0, [along.first()?.0, along.last()?.0]))
        };
        let spans: Vec<_> = groups.iter().filter_map(span).collect();
        let long = spans
            .iter()
            .filter(|(_, [first, last])| first < last)
            .count();
        (spans.len() <= MAX_MEASURED_SERIES && 2 * long > spans.len()).then_some(spans)
    }

    /// Draws the columns `results`, each with its prediction interval and its measurements if the
    /// records have them. Returns `None` if the columns hold no numbers other than zero.
    pub fn figure(&self, results: &[usize]) -> Option<Figure> {
        let x = self.x();
        let mut groups = group(self.records, &self.series_columns(), self.columns);
        let are_curves =
            groups.len() <= MAX_SERIES && (groups.len() < self.records.len() || x.is_none());
        let mut note = String::new();
        // With too many series, or one record in each, all records form one scatter plot.
        if !are_curves && groups.len() > 1 {
            let labels: Vec<&str> = (self.series_columns().iter())
                .map(|column| self.columns[*column].label.as_str())
                .collect();
            note = format!("also varying: {}", labels.join(", "));
            groups = vec![(
                String::new(),
                self.records.iter().copied().enumerate().collect(),
            )];
        }

        let panels = self.panels(results, groups.len() == 1);
        let drawn = panels
            .iter()
            .map(|columns| self.panel(columns, x, &groups, are_curves && x.is_some()));
        (!panels.is_empty()).then(|| drawn.fold(Figure::new("").noted(&note), Figure::panel))
    }

    fn distinct_values(&self, column: usize) -> usize {
        let mut values: Vec<String> = self
            .records
            .iter()
            .map(|record| text(&record[column]))
            .collect();
        values.sort_unstable();
        values.dedup();
        values.len()
    }

    /// The numeric input with the most distinct values, if any varies.
    fn most_varied_input(&self) -> Option<usize> {
        let is_numeric = |column: &usize| {
            self.records
                .iter()
                .all(|record| number(&record[*column]).is_some())
        };
        (self.inputs.iter().rev().copied())
            .filter(is_numeric)
            .max_by_key(|column| self.distinct_values(*column))
            .filter(|column| self.distinct_values(*column) > 1)
    }

    /// The columns of each panel. If each column has only one series, columns in the same unit
    /// share a panel.
    fn panels(&self, results: &[usize], one_curve_each: bool) -> Vec<Vec<usize>> {
        let has_numbers = |column: &usize| {
            let mut values = self
                .records
                .iter()
                .filter_map(|record| number(&record[*column]));
            values.any(|value| value != 0.0)
        };

        let mut panels: Vec<Vec<usize>> = Vec::new();
        for column in results.iter().copied().filter(has_numbers) {
            let is_alike = |panel: &&mut Vec<usize>| {
                one_curve_each && self.columns[panel[0]].unit == self.columns[column].unit
            };
            match panels.iter_mut().find(is_alike) {
                Some(panel) => panel.push(column),
                None => panels.push(vec![column]),
            }
        }
        panels
    }

    fn panel(
        &self,
        columns: &[usize],
        x: Option<usize>,
        groups: &[Group<'_>],
        joined: bool,
    ) -> Panel {
        let shown: Vec<&Column> = columns
            .iter()
            .map(|column| &self.columns[*column])
            .collect();
        let x_label = x.map_or("Case".to_owned(), |x| axis_label(&self.columns[x]));
        let mut panel = Panel::new(&x_label, &shared_label(&shown));
        // A single series needs no legend entry, so its name becomes the panel's title.
        let shared = match groups {
            [(name, _)] => Some(name),
            _ => None,
        };
        if let Some(name) = shared.filter(|name| !name.is_empty()) {
            panel = panel.titled(&capitalised(name));
        }
        if ["N", "MPa"].contains(&shown[0].unit) {
            panel = panel.including_zero();
        }

        let curves = group(self.curves, &self.series_columns(), self.columns);
        for &column in columns {
            for (name, members) in groups {
                let finer = curves.iter().find(|(other, _)| joined && other == name);
                let curve = finer.map_or(members, |(_, finer)| finer);
                let measured =
                    self.column_named(&format!("measured_{}", self.columns[column].name));
                let measured = measured.map(|measured| points(members, x, measured));

                let name = match (
                    name.is_empty() || shared.is_some(),
                    columns.len(),
                    &measured,
                ) {
                    (true, 1, None) => String::new(),
                    (true, 1, Some(_)) => "Predicted".to_owned(),
                    (true, ..) => capitalised(&self.columns[column].label),
                    (false, ..) => name.clone(),
                };
                let line = points(curve, x, column);
                panel = match line.len() {
                    _ if !joined => panel.markers(&name, line),
                    ..=MAX_MARKERS if measured.is_none() => panel.marked_line(&name, line),
                    _ => panel.line(&name, line),
                };
                if joined && groups.len() <= MAX_INTERVALS {
                    panel = self.with_interval(panel, curve, x, column);
                }
                panel = match measured {
                    Some(points) if joined => {
                        panel.measured("Measured", &means_and_deviations(&points))
                    }
                    Some(points) => panel.dots("Measured", points),
                    None => panel,
                };
            }
        }
        panel
    }

    fn column_named(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.name == name)
    }

    /// Adds the prediction interval of `column`, from the columns whose labels add `low` and `high`
    /// to its own.
    fn with_interval(
        &self,
        panel: Panel,
        curve: &[(usize, &[Cell])],
        x: Option<usize>,
        column: usize,
    ) -> Panel {
        let ends = ["low", "high"].map(|end| {
            let label = format!("{} {end}", self.columns[column].label);
            let index = self.columns.iter().position(|column| column.label == label);
            index.map_or_else(Vec::new, |index| points(curve, x, index))
        });
        let ranges = ends[0]
            .iter()
            .zip(&ends[1])
            .map(|((x, low), (_, high))| (*x, *low..=*high));
        panel.interval("90 % prediction interval", ranges)
    }
}
