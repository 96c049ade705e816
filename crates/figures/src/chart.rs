//! Many records in one figure: the results of a sweep against one of its inputs.

use shearplane_plot::{Figure, Panel, Point};
use shearplane_tables::{Cell, Column};
use shearplane_units::significant;

use crate::labels::{axis_label, capitalised, shared_label};

const MAX_SERIES: usize = 21;
/// A longer series is drawn without markers.
const MAX_MARKERS: usize = 25;

/// Records to draw. Columns are named by their places in the records.
#[derive(Debug, Clone)]
pub struct Chart<'a> {
    columns: &'a [Column],
    records: &'a [&'a [Cell]],
    inputs: &'a [usize],
    x: Option<usize>,
    by: Option<&'a [usize]>,
}

impl<'a> Chart<'a> {
    /// Each record has a cell for each column. `inputs` may change between records: the one with
    /// the most values runs along the plot, and the others tell its curves apart.
    pub fn new(columns: &'a [Column], records: &'a [&'a [Cell]], inputs: &'a [usize]) -> Self {
        Self {
            columns,
            records,
            inputs,
            x: None,
            by: None,
        }
    }

    /// Chooses the column along the plot.
    #[must_use]
    pub fn along(self, x: Option<usize>) -> Self {
        Self { x, ..self }
    }

    /// Chooses the columns that tell curves apart.
    #[must_use]
    pub fn by(self, by: Option<&'a [usize]>) -> Self {
        Self { by, ..self }
    }

    /// Draws these columns; `None` if they hold no numbers.
    pub fn figure(&self, results: &[usize]) -> Option<Figure> {
        let x = self.x.or_else(|| self.widest_input());
        let changing: Vec<usize> = (self.inputs.iter().copied())
            .filter(|column| Some(*column) != x && self.distinct_values(*column) > 1)
            .collect();

        let mut groups = group(self.records, self.by.unwrap_or(&changing), self.columns);
        let are_curves =
            groups.len() <= MAX_SERIES && (groups.len() < self.records.len() || x.is_none());
        if !are_curves {
            groups = vec![(
                String::new(),
                self.records.iter().copied().enumerate().collect(),
            )];
        }

        let panels = self.panels(results, groups.len() == 1);
        let drawn = panels
            .iter()
            .map(|columns| self.panel(columns, x, &groups, are_curves && x.is_some()));
        (!panels.is_empty()).then(|| drawn.fold(Figure::new(""), Figure::panel))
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

    /// The numeric input with the most values.
    fn widest_input(&self) -> Option<usize> {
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

    /// The columns of each panel. With one curve each, columns in one unit share a panel.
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
        // What all records share tells no curves apart, and stands over them.
        let shared = match groups {
            [(name, _)] => Some(name),
            _ => None,
        };
        if let Some(name) = shared.filter(|name| !name.is_empty()) {
            panel = panel.titled(&capitalised(name));
        }
        if shown[0].unit == "N" {
            panel = panel.including_zero();
        }

        for &column in columns {
            for (name, members) in groups {
                let points = points(members, x, column);
                let name = if name.is_empty() || shared.is_some() {
                    capitalised(&self.columns[column].label)
                } else {
                    name.clone()
                };
                panel = match points.len() {
                    _ if !joined => panel.markers(&name, points),
                    ..=MAX_MARKERS => panel.marked_line(&name, points),
                    _ => panel.line(&name, points),
                };
            }
        }
        panel
    }
}

/// A column against `x`, or against the case's number, from left to right.
fn points(members: &[(usize, &[Cell])], x: Option<usize>, column: usize) -> Vec<Point> {
    let point = |(index, record): &(usize, &[Cell])| {
        let along = x.map_or(Some(*index as f64 + 1.0), |x| number(&record[x]));
        along.zip(number(&record[column]))
    };
    let mut points: Vec<Point> = members.iter().filter_map(point).collect();
    points.sort_by(|left, right| left.0.total_cmp(&right.0));
    points
}

/// A curve's name, and its records with their places in the run.
type Group<'a> = (String, Vec<(usize, &'a [Cell])>);

/// The records that agree in the columns `by`, each group with its name. It gives up past the most series.
fn group<'a>(records: &[&'a [Cell]], by: &[usize], columns: &[Column]) -> Vec<Group<'a>> {
    let mut groups: Vec<Group<'a>> = Vec::new();
    for (index, record) in records.iter().enumerate() {
        let part = |column: &usize| {
            let Column { label, unit, .. } = &columns[*column];
            let cell = &record[*column];
            let gap = if ["", "°"].contains(unit) { "" } else { " " };
            if number(cell).is_some() {
                format!("{label} {}{gap}{unit}", text(cell))
            } else {
                text(cell)
            }
        };
        let name = by.iter().map(part).collect::<Vec<_>>().join(", ");
        match groups.iter().position(|(known, _)| *known == name) {
            Some(known) => groups[known].1.push((index, record)),
            None if groups.len() > MAX_SERIES => break,
            None => groups.push((name, vec![(index, record)])),
        }
    }
    groups
}

/// A column that passes through holds its numbers as text.
fn number(cell: &Cell) -> Option<f64> {
    if let Cell::Text(text) = cell {
        text.parse().ok().filter(|number: &f64| number.is_finite())
    } else {
        cell.number()
    }
}

fn text(cell: &Cell) -> String {
    if let Cell::Text(text) = cell {
        text.to_string()
    } else {
        cell.number()
            .map_or_else(String::new, |number| significant(number, 7))
    }
}
