//! Finds the recordings among a MAT-file's variables.
//!
//! The vectors of one length in one struct are a group, and so is each matrix. A struct with no
//! time vector or sample rate inherits those of the structs that contain it.

use std::collections::BTreeMap;

use shearplane_units::round_to_digits;

use super::element::{Value, Variable};
use super::labels::{LABEL_ENDINGS, List, UNIT_ENDINGS, Units, find_list, is_time, key};
use crate::Warning;
use crate::read::group::{Group, RawColumn};
use crate::read::tdms::bytes::{Budget, Fault, Parsed, shorten};

const MAX_COLUMNS: usize = 1000;
const MAX_GROUPS: usize = 1000;
/// The most variables in one struct, which bounds the cost of comparing their names.
const MAX_VARIABLES: usize = 2000;
/// Stated sample rates agree if their relative difference is within this, since one may be in
/// single precision.
const RATE_TOLERANCE: f64 = 1e-6;

// The names of a sample rate and of a sample interval, in lower case, without underscores.
const RATE_NAMES: [&str; 8] = [
    "fs",
    "rate",
    "samplerate",
    "samplingrate",
    "samplingfrequency",
    "samplefrequency",
    "fsample",
    "fshz",
];
const STEP_NAMES: [&str; 5] = ["dt", "ts", "sampletime", "sampleinterval", "timestep"];

/// The time base that a struct passes on to the structs in it.
#[derive(Clone, Copy, Default)]
struct Timing<'a> {
    /// The variable that states the sample interval, and that interval.
    interval: Option<&'a (String, f64)>,
    time: Option<&'a RawColumn>,
}

/// The variables of one struct, sorted by what they can be.
#[derive(Default)]
struct Scope {
    vectors: Vec<RawColumn>,
    matrices: Vec<Matrix>,
    lists: Vec<List>,
    intervals: Vec<(String, f64)>,
    children: Vec<(String, Vec<Variable>)>,
}

struct Matrix {
    name: String,
    rows: usize,
    values: Vec<f64>,
}

impl Matrix {
    fn is_square(&self) -> bool {
        self.values.len() / self.rows == self.rows
    }
}

/// A variable that is not read.
struct Skipped {
    variable: String,
    kind: String,
}

#[derive(Default)]
struct Finder {
    groups: Vec<Group>,
    skipped: Vec<Skipped>,
    budget: Budget,
}

pub(super) fn groups(variables: Vec<Variable>) -> Parsed<Vec<Group>> {
    let mut finder = Finder::default();
    finder.visit("", variables, Timing::default())?;

    const MAX_NAMED: usize = 5;
    finder.skipped.truncate(MAX_NAMED);
    if finder.groups.is_empty() {
        let describe = |Skipped { variable, kind }| format!("`{variable}` is {kind}");
        let skipped: Vec<_> = finder.skipped.into_iter().map(describe).collect();
        let skipped = skipped.join("; ");
        return Err(Fault::new(if skipped.is_empty() {
            "it has no vector or matrix of numbers".into()
        } else {
            format!(
                "{skipped}, which cannot be read; save plain vectors, as table2struct(T, 'ToScalar', true) makes, or use writetable"
            )
        }));
    }
    for Skipped { variable, kind } in finder.skipped {
        let warning = Warning::VariableLeftOut { variable, kind };
        for group in &mut finder.groups {
            group.warnings.push(warning.clone());
        }
    }
    Ok(finder.groups)
}

impl Finder {
    fn visit(&mut self, path: &str, variables: Vec<Variable>, outer: Timing) -> Parsed<()> {
        if variables.len() > MAX_VARIABLES {
            return Err(Fault::TooLarge("2000 variables side by side"));
        }
        let mut scope = Scope::default();
        for variable in variables {
            self.classify(path, variable, &mut scope);
        }

        let vector_names = scope.vectors.iter().map(|vector| vector.name.as_str());
        let names: Vec<&str> = vector_names
            .chain(scope.matrices.iter().map(|matrix| matrix.name.as_str()))
            .collect();
        let units = Units::new(&scope.lists, &names);
        for vector in &mut scope.vectors {
            vector.unit = units.of(&vector.name)?;
        }

        let (times, signals): (Vec<_>, Vec<_>) = scope
            .vectors
            .into_iter()
            .partition(|vector| is_time(&vector.name));
        if let [first, second, ..] = times.as_slice() {
            return Err(Fault::new(format!(
                "both `{}` and `{}` could be the time; save only one",
                first.name, second.name
            )));
        }
        let timing = match (stated_interval(&scope.intervals)?, times.first()) {
            (None, None) => outer,
            (interval, time) => Timing { interval, time },
        };

        let mut by_length: BTreeMap<usize, Vec<RawColumn>> = BTreeMap::new();
        for vector in signals {
            by_length
                .entry(vector.samples.len())
                .or_default()
                .push(vector);
        }
        let several_lengths = by_length.len() > 1;
        for columns in by_length.into_values().rev() {
            // A list of units cannot be matched to separate vectors, which have no order.
            if let Some(list) = (scope.lists.iter())
                .find(|list| list.items.len() > 1 && key(&list.name).ends_with("units"))
                && scope.matrices.is_empty()
            {
                self.skipped.push(Skipped {
                    variable: join(path, &list.name),
                    kind: "a list of units for vectors in no stated order".to_owned(),
                });
            }
            let name = match columns.first() {
                Some(first) if several_lengths || path.is_empty() => join(path, &first.name),
                _ => path.to_owned(),
            };
            self.add(name, columns, timing)?;
        }

        for matrix in scope.matrices {
            let columns = split(&matrix, &scope.lists, &units, timing.time)?;
            self.add(join(path, &matrix.name), columns, timing)?;
            if let Some(group) = self.groups.last_mut().filter(|_| matrix.is_square()) {
                let warning = Warning::SquareMatrix(group.name.clone());
                group.warnings.push(warning);
            }
        }
        for (name, fields) in scope.children {
            self.visit(&join(path, &name), fields, timing)?;
        }
        Ok(())
    }

    fn classify(&mut self, path: &str, Variable { name, value }: Variable, scope: &mut Scope) {
        match value {
            Value::Numbers { rows, values } => match *values.as_slice() {
                [rate] if RATE_NAMES.contains(&key(&name).as_str()) => {
                    scope.intervals.push((name, rate.recip()))
                }
                [step] if STEP_NAMES.contains(&key(&name).as_str()) => {
                    scope.intervals.push((name, step))
                }
                [_] => {}
                _ if rows == 1 || rows == values.len() => scope.vectors.push(RawColumn {
                    name,
                    samples: values,
                    ..RawColumn::default()
                }),
                _ => scope.matrices.push(Matrix { name, rows, values }),
            },
            Value::Text(items) => scope.lists.push(List { name, items }),
            Value::Cells(cells) => match cells.iter().map(cell_text).collect() {
                Some(items) => scope.lists.push(List { name, items }),
                None => {
                    for (index, value) in cells.into_iter().enumerate() {
                        let cell = Variable {
                            name: name.clone(),
                            value,
                        };
                        scope
                            .children
                            .push((format!("{name}{{{}}}", index + 1), vec![cell]));
                    }
                }
            },
            Value::Structs(elements) => {
                let several = elements.len() > 1;
                for (index, fields) in elements.into_iter().enumerate() {
                    let name = if several {
                        format!("{name}({})", index + 1)
                    } else {
                        name.clone()
                    };
                    scope.children.push((name, fields));
                }
            }
            Value::Unsupported(kind) => self.skipped.push(Skipped {
                variable: join(path, &name),
                kind,
            }),
            Value::Complex { .. } => self.skipped.push(Skipped {
                variable: join(path, &name),
                kind: "complex".to_owned(),
            }),
            Value::Empty => {}
        }
    }

    fn add(&mut self, name: String, mut columns: Vec<RawColumn>, timing: Timing) -> Parsed<()> {
        if self.groups.len() == MAX_GROUPS {
            return Err(Fault::TooLarge("1000 groups"));
        }
        let length = columns.first().map_or(0, |column| column.samples.len());
        let has_time = columns.iter().any(|column| is_time(&column.name));
        if let Some(time) = timing
            .time
            .filter(|time| !has_time && time.samples.len() == length)
        {
            let mut samples = Vec::new();
            self.budget.reserve(&mut samples, length)?;
            samples.extend_from_slice(&time.samples);
            columns.insert(
                0,
                RawColumn {
                    name: time.name.clone(),
                    unit: time.unit.clone(),
                    samples,
                    ..RawColumn::default()
                },
            );
        }
        for column in &mut columns {
            column.interval = timing.interval.map(|(_, interval)| *interval);
        }
        let note = timing
            .interval
            .map(|(variable, interval)| Warning::SampleRateFromVariable {
                variable: variable.clone(),
                hertz: round_to_digits(interval.recip(), 10),
            });
        self.groups.push(Group {
            name,
            columns,
            warnings: Vec::from_iter(note),
        });
        Ok(())
    }
}

fn join(path: &str, name: &str) -> String {
    if path.is_empty() {
        name.to_owned()
    } else {
        shorten(format!("{path}.{name}").chars())
    }
}

fn cell_text(cell: &Value) -> Option<String> {
    match cell {
        Value::Text(lines) if lines.len() == 1 => lines.first().cloned(),
        Value::Empty => Some(String::new()),
        _ => None,
    }
}

/// The sample interval that the scalars state, if they agree.
fn stated_interval(intervals: &[(String, f64)]) -> Parsed<Option<&(String, f64)>> {
    let Some((first_name, first)) = intervals.first() else {
        return Ok(None);
    };
    for (name, interval) in intervals {
        if !(interval.is_finite() && *interval > 0.0) {
            return Err(Fault::new(format!(
                "`{name}` names a sample rate or step, and is not a positive number"
            )));
        }
        if (interval / first - 1.0).abs() > RATE_TOLERANCE {
            return Err(Fault::new(format!(
                "`{first_name}` and `{name}` state different sample rates; save only one"
            )));
        }
    }
    Ok(intervals.first())
}

/// Splits a matrix into channels. Time runs along the dimension that is as long as the time vector,
/// or else along the longer dimension.
fn split(
    matrix: &Matrix,
    lists: &[List],
    single_units: &Units<'_>,
    time: Option<&RawColumn>,
) -> Parsed<Vec<RawColumn>> {
    let Matrix { name, rows, values } = matrix;
    let rows = *rows;
    let columns = values.len() / rows;
    let in_columns = match time.map(|time| time.samples.len()) {
        Some(length) if length == rows => true,
        Some(length) if length == columns => false,
        // A square matrix follows MATLAB's convention of one channel per column.
        _ => rows >= columns,
    };
    let count = if in_columns { columns } else { rows };
    let length = values.len() / count;
    if count > MAX_COLUMNS {
        return Err(Fault::TooLarge("1000 channels in a matrix"));
    }

    let names = find_list(lists, &LABEL_ENDINGS, count)?;
    let units = find_list(lists, &UNIT_ENDINGS, count)?;
    (0..count)
        .map(|index| {
            let mut samples = Vec::new();
            samples
                .try_reserve_exact(length)
                .map_err(|_| Fault::out_of_memory())?;
            if in_columns {
                samples.extend(values.iter().skip(index * rows).take(rows));
            } else {
                samples.extend(values.iter().skip(index).step_by(rows));
            }
            let label = names
                .and_then(|names| names.get(index))
                .filter(|label| !label.is_empty());
            let unit = match units {
                Some(units) => units.get(index).cloned(),
                None if label.is_some_and(|label| is_time(label)) => single_units.of("time")?,
                None => single_units.of(name)?,
            };
            Ok(RawColumn {
                name: label
                    .cloned()
                    .unwrap_or_else(|| format!("{name}{}", index + 1)),
                unit: unit.filter(|unit| !unit.is_empty()),
                samples,
                ..RawColumn::default()
            })
        })
        .collect()
}
