//! What the lines above the samples say: names, units and the time base.

use shearplane_units::{Dimension, Unit};

use super::cells::{number, split};

const TIME_NAMES: [&str; 8] = [
    "time",
    "t",
    "x_value",
    "timestamp",
    "zeit",
    "время",
    "tiempo",
    "temps",
];
const COUNTER_NAMES: [&str; 8] = ["sample", "samples", "index", "no", "nr", "n", "#", "№"];

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Role {
    /// The time, with the seconds in one of its units.
    Time(f64),
    Channel {
        name: String,
        unit: String,
    },
    /// A row number, a comment, or a repeated time column.
    Unused,
}

pub(super) struct Heading {
    pub(super) delimiter: u8,
    pub(super) columns: Vec<Role>,
    /// The seconds between samples, if a header line gives them.
    pub(super) interval: Option<f64>,
    /// Whether a line names the columns.
    pub(super) named: bool,
}

/// The delimiter under which this line is a row of samples, if it is one.
pub(super) fn delimiter_of(line: &[u8]) -> Option<u8> {
    let numeric = |delimiter: &u8| {
        let cells: Vec<_> = split(line, *delimiter)
            .filter(|cell| !cell.is_empty())
            .collect();
        let numbers = cells
            .iter()
            .take_while(|cell| !cell.ends_with(b",") && number(cell).is_some())
            .count();
        // A comment may end the row.
        line.contains(delimiter)
            && numbers > 0
            && (numbers == cells.len() || (numbers > 1 && numbers + 1 == cells.len()))
    };
    let line = line.trim_ascii();
    b"\t;| ,"
        .iter()
        .copied()
        .find(numeric)
        .filter(|delimiter| *delimiter != b' ' || line.contains(&b' '))
        .or(number(line).map(|_| b'\t'))
}

/// Whether a line just above the first good row is a damaged row, and no list of names.
pub(super) fn is_damaged_row(line: &[u8], delimiter: u8) -> bool {
    let numeric: Vec<bool> = split(line, delimiter)
        .map(|cell| number(cell).is_some())
        .collect();
    let names_time = TIME_NAMES
        .iter()
        .any(|name| line.to_ascii_lowercase().starts_with(name.as_bytes()));
    match &numeric[..] {
        [true, ..] => true,
        [false, rest @ ..] => {
            !names_time && !line.contains(&b':') && !rest.is_empty() && !rest.contains(&false)
        }
        [] => false,
    }
}

fn texts(line: &[u8], delimiter: u8) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for cell in split(
        line.strip_prefix(b"#")
            .filter(|rest| rest.starts_with(b" "))
            .unwrap_or(line),
        delimiter,
    ) {
        let cell = String::from_utf8_lossy(cell).trim().to_owned();
        match cells.last_mut() {
            Some(name)
                if delimiter == b' '
                    && cell.starts_with(['[', '('])
                    && !name.ends_with([']', ')']) =>
            {
                name.push_str(&cell)
            }
            _ => cells.push(cell),
        }
    }
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn unbracketed(unit: &str) -> &str {
    unit.trim_matches(['[', ']', '(', ')', ' ', '-'])
}

/// Takes `Fx [N]`, `Fx, N` and `fx_n` apart.
fn name_and_unit(heading: &str) -> (&str, &str) {
    let bracketed = heading
        .ends_with([']', ')'])
        .then(|| heading.rsplit_once(['[', '(']))
        .flatten();
    let suffixed = heading
        .rsplit_once([',', '_', ' ', '/'])
        .filter(|(_, unit)| {
            Unit::find(unit)
                .is_some_and(|unit| matches!(unit.dimension(), Dimension::Force | Dimension::Time))
        });
    bracketed
        .or(suffixed)
        .map_or((heading, ""), |(name, unit)| {
            (name.trim_matches([' ', '_', ',']), unbracketed(unit))
        })
}

fn is_units_row(cells: &[String]) -> bool {
    let is_unit = |cell: &String| {
        let unit = unbracketed(cell);
        ["v", "mv", "volts"].contains(&unit.to_lowercase().as_str())
            || Unit::find(unit)
                .is_some_and(|unit| matches!(unit.dimension(), Dimension::Force | Dimension::Time))
    };
    let filled = cells.iter().filter(|cell| !cell.is_empty());
    2 * filled.clone().filter(|cell| is_unit(cell)).count() > filled.count()
        || cells
            .iter()
            .all(|cell| cell.is_empty() || cell.starts_with(['[', '(', '-']))
        || cells.iter().take(2).filter(|cell| is_unit(cell)).count() == 2
}

impl Heading {
    /// `above` are the lines before `first`, the first row of samples.
    pub(super) fn new(above: &[Vec<u8>], first: &[u8], mut delimiter: u8) -> Self {
        // One column of decimal commas, under one name.
        if delimiter == b','
            && above.last().is_some_and(|names| !names.contains(&b','))
            && number(first.trim_ascii()).is_some()
        {
            delimiter = b'\t';
        }
        let lines: Vec<Vec<String>> = above
            .iter()
            .map(|line| texts(line, delimiter))
            .filter(|cells| !cells.is_empty())
            .collect();
        let entry = |key: &str| {
            lines
                .iter()
                .rev()
                .find(|cells| cells[0].to_lowercase().starts_with(key))
                .map(|cells| &cells[1..])
        };
        let value = |key: &str| {
            let cells = entry(key)?;
            // A comma-separated header splits a decimal comma too.
            let text = if key.starts_with("sampl") {
                cells.join(".")
            } else {
                cells.first()?.clone()
            };
            number(text.as_bytes()).filter(|value| *value > 0.0)
        };
        let interval = value("delta_x").or(value("sampling rate [hz]").map(f64::recip));

        let row = texts(first, delimiter);
        let (names, units) = match &lines[..] {
            [.., names, units] if is_units_row(units) && names.len() >= units.len() => {
                (&names[..], units.clone())
            }
            [.., names] => (
                &names[..],
                entry("y_unit_label")
                    .map_or(Vec::new(), |units| [&[String::new()], units].concat()),
            ),
            [] => (&[][..], Vec::new()),
        };
        // A title or a line of settings is no list of names. Decimal commas at most double the cells.
        let numbers = row
            .iter()
            .rposition(|cell| number(cell.as_bytes()).is_some())
            .map_or(0, |last| last + 1);
        let named = names.len()
            * if delimiter == b',' && !first.contains(&b'.') {
                2
            } else {
                1
            }
            >= numbers
            && names
                .iter()
                .all(|name| number(name.as_bytes()).is_none() || names.len() > 2);
        if !named {
            let columns = (1..=numbers).map(|number| Role::Channel {
                name: format!("ch{number}"),
                unit: String::new(),
            });
            return Self {
                delimiter,
                columns: columns.collect(),
                interval,
                named,
            };
        }

        let mut columns: Vec<Role> = Vec::new();
        for (index, heading) in names.iter().enumerate() {
            let (name, unit) = name_and_unit(heading);
            let unit = units
                .get(index)
                .map(|unit| unbracketed(unit))
                .filter(|_| unit.is_empty())
                .unwrap_or(unit);
            let lower = name.to_lowercase();
            let time_unit = Dimension::Time.unit(unit).ok();
            let is_time = lower == "x_value"
                || time_unit.is_some()
                || (TIME_NAMES.contains(&lower.as_str()) && unit.is_empty());
            // LabVIEW keeps the heading of a time column that it leaves empty.
            let has_values =
                lower != "x_value" || row.get(index).is_some_and(|cell| !cell.is_empty());
            columns.push(
                if is_time
                    && has_values
                    && !columns.iter().any(|role| matches!(role, Role::Time(_)))
                {
                    Role::Time(time_unit.map_or(1.0, |unit| unit.to_workshop(1.0)))
                } else if is_time
                    || lower.is_empty()
                    || lower == "comment"
                    || (index == 0 && COUNTER_NAMES.contains(&lower.as_str()))
                {
                    Role::Unused
                } else {
                    Role::Channel {
                        name: name.to_owned(),
                        unit: unit.to_owned(),
                    }
                },
            );
        }
        // A last column of text, or one that is still empty in the first row.
        columns
            .iter_mut()
            .skip(numbers)
            .for_each(|role| *role = Role::Unused);
        Self {
            delimiter,
            columns,
            interval,
            named,
        }
    }
}
