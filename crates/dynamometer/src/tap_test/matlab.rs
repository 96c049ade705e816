//! The variables of a MAT-file, as sheets. The vectors of one length in one struct are a sheet, and
//! so is each real matrix. A struct inherits the frequency vectors of the structs that contain it.

use std::collections::BTreeMap;

use shearplane_tables::Header;

use super::heading::Heading;
use super::sheet::{Column, Sheet};
use super::{ResponseUnit, TapError, TapRole};
use crate::RecordingError;
use crate::read::mat::{self, Value, Variable};

const MAX_SHEETS: usize = 200;
const MAX_COLUMNS: usize = 200;
/// The fewest points that a vector needs to be read as a spectrum. A rule of thumb, with no source.
const MIN_POINTS: usize = 10;

pub(super) fn sheets(file: &[u8]) -> Result<Vec<Sheet>, TapError> {
    let mut sheets = Vec::new();
    visit("", mat::variables(file)?, &Context::default(), &mut sheets)?;
    Ok(sheets)
}

/// The frequency vectors and the unit that a struct passes on to the structs in it.
#[derive(Clone, Default)]
struct Context {
    frequencies: Vec<std::rc::Rc<Column>>,
    unit: Option<String>,
}

fn column(name: &str, values: Vec<f64>, part: Option<TapRole>) -> Column {
    Column {
        header: Header::new(name),
        number: 0,
        values,
        part,
    }
}

fn has_role(column: &Column, role: TapRole) -> bool {
    column.part.or(Heading::of(&column.header).role) == Some(role)
}

/// A matrix's vectors along its longer side.
fn vectors(rows: usize, values: &[f64]) -> Result<Vec<Vec<f64>>, TapError> {
    let columns = values.len() / rows;
    if rows.min(columns) > MAX_COLUMNS {
        return Err(RecordingError::TooLarge("200 columns").into());
    }
    Ok(match rows >= columns {
        true => values.chunks(rows).map(<[f64]>::to_vec).collect(),
        false => (0..rows)
            .map(|row| values.iter().skip(row).step_by(rows).copied().collect())
            .collect(),
    })
}

fn visit(
    path: &str,
    variables: Vec<Variable>,
    outer: &Context,
    sheets: &mut Vec<Sheet>,
) -> Result<(), TapError> {
    let join = |name: &str| format!("{path}.{name}").trim_matches('.').to_owned();
    let mut context = outer.clone();
    let mut by_length: BTreeMap<usize, Vec<Column>> = BTreeMap::new();
    let mut add = |column: Column| {
        by_length
            .entry(column.values.len())
            .or_default()
            .push(column)
    };
    let mut matrices = Vec::new();
    let mut children = Vec::new();
    for Variable { name, value } in variables {
        match value {
            Value::Numbers { rows, values } if rows == 1 || rows == values.len() => {
                add(column(&name, values, None))
            }
            Value::Numbers { rows, values } => {
                let bare = vectors(rows, &values)?
                    .into_iter()
                    .map(|values| column("", values, None));
                matrices.push((join(&name), Vec::from_iter(bare)));
            }
            Value::Complex {
                rows,
                real,
                imaginary,
                is_stack,
            } => {
                let parts = Vec::from_iter(
                    vectors(rows, &real)?
                        .into_iter()
                        .zip(vectors(rows, &imaginary)?),
                );
                let is_matrix = parts.len() > 1;
                // `modalfrf` gives each response for each force, and the first of each is taken for x.
                let is_two_by_two = is_stack && parts.len() == 4;
                for ((real, imaginary), number) in parts.into_iter().zip(1..) {
                    let name = match (is_two_by_two, is_matrix) {
                        (true, _) => format!("{name} {}", ["xx", "yx", "xy", "yy"][number - 1]),
                        (_, true) => format!("{name} {number}"),
                        _ => name.clone(),
                    };
                    // `[f H]` is a complex matrix whose first column is real.
                    if is_matrix && number == 1 && imaginary.iter().all(|part| *part == 0.0) {
                        add(column("frequency", real, None));
                    } else {
                        add(column(&name, real, Some(TapRole::Real)));
                        add(column(&name, imaginary, Some(TapRole::Imaginary)));
                    }
                }
            }
            Value::Text(lines) => {
                let unit = lines
                    .into_iter()
                    .find(|line| ResponseUnit::find(line).is_some());
                context.unit = unit.or(context.unit);
            }
            Value::Structs(elements) => {
                let is_array = elements.len() > 1;
                children.extend(elements.into_iter().zip(1..).map(|(fields, number)| {
                    (
                        if is_array {
                            format!("{name}({number})")
                        } else {
                            name.clone()
                        },
                        fields,
                    )
                }));
            }
            Value::Cells(_) | Value::Unsupported(_) | Value::Empty => {}
        }
    }

    let is_frequency =
        |column: &&Column| has_role(column, TapRole::Frequency) && column.values.is_sorted();
    let own = by_length.values().flatten().filter(is_frequency);
    context
        .frequencies
        .extend(own.take(MAX_COLUMNS).cloned().map(Into::into));
    let is_response =
        |column: &Column| has_role(column, TapRole::Imaginary) || has_role(column, TapRole::Phase);
    let named = by_length
        .into_values()
        .filter(|columns| columns.iter().any(is_response));
    let bare = matrices
        .into_iter()
        .filter(|(_, columns)| columns.len() == 2 || columns[0].values.is_sorted());
    for (name, mut columns) in named.map(|columns| (path.to_owned(), columns)).chain(bare) {
        let length = columns[0].values.len();
        let frequency = context
            .frequencies
            .iter()
            .rfind(|column| column.values.len() == length);
        let is_bare = columns[0].header.text().is_empty();
        let lacks_frequency = if is_bare {
            columns.len() == 2
        } else {
            !columns.iter().any(|column| is_frequency(&column))
        };
        match frequency.filter(|_| lacks_frequency) {
            Some(frequency) => columns.insert(0, Column::clone(frequency)),
            None if is_bare && lacks_frequency => continue,
            None => {}
        }
        if sheets.len() == MAX_SHEETS || columns.len() > MAX_COLUMNS {
            return Err(RecordingError::TooLarge("200 responses").into());
        }
        let mut number = 0;
        for column in &mut columns {
            number += usize::from(column.part != Some(TapRole::Imaginary));
            column.number = number;
        }
        if length >= MIN_POINTS {
            sheets.push(Sheet {
                name,
                columns,
                unit: context.unit.clone(),
                ..Sheet::default()
            });
        }
    }
    children
        .into_iter()
        .try_for_each(|(name, fields)| visit(&join(&name), fields, &context, sheets))
}
