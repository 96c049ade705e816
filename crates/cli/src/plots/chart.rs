//! Many records in one figure: a sweep, or predicted against measured.

use clap::{Arg, ArgMatches};
use shearplane_plot::{Figure, Panel, Point};
use shearplane_tables::{Cell, Column};
use shearplane_units::{Unit, significant};

use crate::failure::Failure;
use crate::report::{Comparison, Layout, View};

/// More cases than this make a file that no viewer opens.
pub(crate) const MOST_CASES: usize = 20_000;
const MOST_SERIES: usize = 21;
/// A longer series is drawn without markers.
const MOST_MARKERS: usize = 25;

pub(crate) fn options() -> [Arg; 3] {
    let option = |name, value, help| {
        Arg::new(name)
            .long(name)
            .value_name(value)
            .requires("plot")
            .help(help)
    };
    [
        option(
            "plot-x",
            "column",
            "The column along the plot [default: the input with the most values]",
        ),
        option(
            "plot-y",
            "columns",
            "The columns to draw, with commas between [default: the main results]",
        ),
        option(
            "plot-by",
            "columns",
            "The columns that tell curves apart [default: the other inputs that change]",
        ),
    ]
}

/// The columns that the user chose.
pub(crate) struct Chart {
    x: Option<usize>,
    y: Option<Vec<usize>>,
    by: Option<Vec<usize>>,
}

impl Chart {
    pub(crate) fn read(matches: &ArgMatches, columns: &[Column]) -> Result<Self, Failure> {
        let chosen = |flag: &str| {
            let find = |name: &str| {
                let spelt = name.trim().replace(['-', '_'], " ");
                columns
                    .iter()
                    .position(|column| column.name == name.trim() || column.label == spelt)
                    .ok_or_else(|| {
                        let nearest = columns
                            .iter()
                            .min_by_key(|column| strsim::levenshtein(&column.name, name));
                        Failure::at(
                            format!("--{flag}"),
                            format!(
                                "no column is called `{name}`; the nearest is `{}`",
                                nearest.map_or("", |column| &column.name)
                            ),
                        )
                    })
            };
            matches
                .get_one::<String>(flag)
                .map(|names| names.split(',').map(find).collect::<Result<Vec<_>, _>>())
                .transpose()
        };
        Ok(Self {
            x: chosen("plot-x")?.and_then(|columns| columns.first().copied()),
            y: chosen("plot-y")?,
            by: chosen("plot-by")?,
        })
    }

    pub(crate) fn figure(
        &self,
        layout: &Layout,
        view: &View,
        records: &[&Vec<Cell>],
    ) -> Result<Figure, Failure> {
        let records: Vec<&[Cell]> = records
            .iter()
            .map(|record| &record[..])
            .filter(|record| record.last() == Some(&Cell::Empty))
            .collect();
        let (figure, given) = (Figure::new(""), &view.varying);
        if self.x.is_none() && self.y.is_none() && !layout.comparisons.is_empty() {
            let panel = |pair: &Comparison| {
                let points = records.iter().filter_map(|record| {
                    record[pair.measured]
                        .number()
                        .zip(record[pair.predicted].number())
                });
                against_measured(
                    &layout.columns[pair.predicted],
                    vec![("Cuts".to_owned(), points.collect())],
                )
            };
            return Ok(layout
                .comparisons
                .iter()
                .map(panel)
                .fold(figure, Figure::panel));
        }
        let values = |column: usize| {
            let mut values: Vec<String> =
                records.iter().map(|record| text(&record[column])).collect();
            values.sort_unstable();
            values.dedup();
            values.len()
        };
        let numeric = |column: &&usize| {
            records
                .iter()
                .all(|record| number(&record[**column]).is_some())
        };
        let x = self.x.or_else(|| {
            given
                .iter()
                .rev()
                .filter(numeric)
                .copied()
                .max_by_key(|column| values(*column))
                .filter(|column| values(*column) > 1)
        });
        let changing = || {
            given
                .iter()
                .copied()
                .filter(|column| Some(*column) != x && values(*column) > 1)
                .collect()
        };
        let mut groups = group(
            &records,
            &self.by.clone().unwrap_or_else(changing),
            &layout.columns,
        );
        let joined = groups.len() <= MOST_SERIES && (groups.len() < records.len() || x.is_none());
        if !joined {
            groups = vec![(String::new(), records.iter().copied().enumerate().collect())];
        }

        let y = self.y.as_ref().unwrap_or(&layout.plotted);
        let mut panels: Vec<Vec<usize>> = Vec::new();
        for &column in y.iter().filter(|column| {
            records
                .iter()
                .any(|record| number(&record[**column]).is_some_and(|value| value != 0.0))
        }) {
            let alike = |panel: &&mut Vec<usize>| {
                groups.len() == 1 && layout.columns[panel[0]].unit == layout.columns[column].unit
            };
            match panels.iter_mut().find(alike) {
                Some(panel) => panel.push(column),
                None => panels.push(vec![column]),
            }
        }
        if panels.is_empty() {
            return Err(Failure::at(
                "--plot",
                "the chosen columns hold no numbers to draw",
            ));
        }
        let panel = |columns: Vec<usize>| {
            let x_label = x.map_or("Case".to_owned(), |x| axis_label(&layout.columns[x]));
            let mut panel = Panel::new(
                &x_label,
                &shared_label(
                    &columns
                        .iter()
                        .map(|column| &layout.columns[*column])
                        .collect::<Vec<_>>(),
                ),
            );
            if layout.columns[columns[0]].unit == "N" {
                panel = panel.including_zero();
            }
            for (&column, (name, members)) in columns
                .iter()
                .flat_map(|column| groups.iter().map(move |group| (column, group)))
            {
                let along = |index: usize, record: &[Cell]| {
                    x.map_or(Some(index as f64 + 1.0), |x| number(&record[x]))
                };
                let mut points: Vec<Point> = members
                    .iter()
                    .filter_map(|(index, record)| {
                        along(*index, record).zip(number(&record[column]))
                    })
                    .collect();
                points.sort_by(|left, right| left.0.total_cmp(&right.0));
                let name = if name.is_empty() {
                    capitalised(&layout.columns[column].label)
                } else {
                    name.clone()
                };
                panel = match points.len() {
                    _ if !joined || x.is_none() => panel.markers(&name, points),
                    ..=MOST_MARKERS => panel.marked_line(&name, points),
                    _ => panel.line(&name, points),
                };
            }
            panel
        };
        Ok(panels.into_iter().map(panel).fold(figure, Figure::panel))
    }
}

type Group<'a> = (String, Vec<(usize, &'a [Cell])>);

/// The records that agree in the columns `by`, each group with its name. It gives up past the most series.
fn group<'a>(records: &[&'a [Cell]], by: &[usize], columns: &[Column]) -> Vec<Group<'a>> {
    let mut groups: Vec<Group<'a>> = Vec::new();
    for (index, record) in records.iter().enumerate() {
        let part = |column: &usize| {
            let (Column { label, unit, .. }, cell) = (&columns[*column], &record[*column]);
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
            None if groups.len() > MOST_SERIES => break,
            None => groups.push((name, vec![(index, record)])),
        }
    }
    groups
}

/// Named sets of measured and predicted values of one result.
pub(crate) fn against_measured(column: &Column, sets: Vec<(String, Vec<Point>)>) -> Panel {
    let values = || {
        sets.iter()
            .flat_map(|(_, points)| points)
            .flat_map(|point| [point.0, point.1])
    };
    let ends = [values().fold(0.0, f64::min), values().fold(0.0, f64::max)];
    let unit = if column.unit.is_empty() {
        String::new()
    } else {
        format!(", {}", column.unit)
    };
    let panel = Panel::new(&format!("Measured{unit}"), &format!("Predicted{unit}"))
        .titled(&capitalised(&column.label))
        .guide("Predicted = measured", ends.map(|end| (end, end)));
    sets.into_iter()
        .fold(panel, |panel, (name, points)| panel.markers(&name, points))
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

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

fn axis_label(column: &Column) -> String {
    // A column that passes through may still end in a unit: `speed_m_min`.
    let in_name = column.label.match_indices('_').find_map(|(at, _)| {
        let unit = Unit::find(&column.label[at + 1..])
            .filter(|unit| *unit == Unit::workshop(unit.dimension()))?;
        Some((&column.label[..at], unit.dimension().symbol()))
    });
    let (label, unit) = in_name.unwrap_or((&column.label, column.unit));
    capitalised(&if unit.is_empty() {
        label.to_owned()
    } else {
        format!("{label}, {unit}")
    })
}

/// For several columns in one unit: the word that they all end in.
fn shared_label(columns: &[&Column]) -> String {
    let last_word = |column: &Column| column.label.rsplit(' ').next().unwrap_or("").to_owned();
    let mut shared = columns[0].clone();
    if columns.len() > 1 {
        let alike = columns
            .iter()
            .all(|column| last_word(column) == last_word(&shared));
        shared.label = if alike {
            last_word(&shared)
        } else if shared.unit.is_empty() {
            "value (no unit)".to_owned()
        } else {
            "value".to_owned()
        };
    }
    axis_label(&shared)
}
