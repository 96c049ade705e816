//! Columns that give the unit of other columns, row by row: `Units` with `inches`, or `Fc unit`
//! with `kN`.

use shearplane_tables::{Header, Table, shortened};
use shearplane_units::{Dimension, Unit};

use crate::diagnostic::{Diagnostic, INPUT};

const UNIT_WORDS: [&str; 9] = [
    "unit",
    "units",
    "uom",
    "einheit",
    "einheiten",
    "unité",
    "unidad",
    "ед",
    "единицы",
];
/// Words beside those that leave the heading about the whole row.
const GENERAL_WORDS: [&str; 7] = [
    "system",
    "of",
    "measure",
    "measurement",
    "tool",
    "length",
    "изм",
];
const INCH_WORDS: [&str; 7] = ["in", "inch", "inches", "imperial", "english", "us", "zoll"];
const METRIC_WORDS: [&str; 3] = ["metric", "si", "metrisch"];

/// What a column of units is about.
pub(super) enum Scope {
    /// Every length, speed and feed of the row: its cells say inch or metric.
    Row,
    /// The column to its left.
    Left,
    /// The column that this heading names.
    Named(Header),
}

/// `Some(true)` for a word for inches, and `Some(false)` for one for millimetres.
fn is_inch(cell: &str) -> Option<bool> {
    let word = cell.to_lowercase();
    let is_metric = METRIC_WORDS.contains(&word.as_str())
        || (Unit::find(cell) == Unit::find("mm") && !cell.contains('/'));
    let is_inch = INCH_WORDS.contains(&word.as_str());
    (is_inch || is_metric).then_some(is_inch)
}

/// The table's columns of units.
pub(super) fn find(table: &Table<'_>) -> Vec<(usize, Scope)> {
    let scope = |(column, header): (usize, &Header)| {
        let key = header.key();
        let (unit_words, others): (Vec<&str>, Vec<&str>) =
            key.split('_').partition(|word| UNIT_WORDS.contains(word));
        // A `Unit` column may also name a machine or a department.
        let mut cells = table.top_cells(column);
        let holds_units = !unit_words.is_empty()
            && cells
                .any(|cell| cell != "1" && (is_inch(cell).is_some() || Unit::find(cell).is_some()));
        let scope = match others.iter().all(|word| GENERAL_WORDS.contains(word)) {
            true if table.top_cells(column).any(|cell| is_inch(cell).is_some()) => Scope::Row,
            true => Scope::Left,
            false => Scope::Named(Header::new(&others.join(" "))),
        };
        holds_units.then_some((column, scope))
    };
    let mut found: Vec<(usize, Scope)> = table
        .headers()
        .iter()
        .enumerate()
        .filter_map(scope)
        .collect();
    // Several columns that are all called `Unit` each follow their own value.
    if found
        .iter()
        .filter(|(_, scope)| !matches!(scope, Scope::Named(_)))
        .count()
        > 1
    {
        for (_, scope) in found
            .iter_mut()
            .filter(|(_, scope)| matches!(scope, Scope::Row))
        {
            *scope = Scope::Left;
        }
    }
    found
}

/// The unit that goes with inches, if this dimension has one that is beyond doubt.
pub(super) fn among_inches(unit: Unit) -> Option<Unit> {
    Some(match unit.dimension() {
        // A feed per minute that stands for a feed is read as a speed.
        Dimension::Speed if Some(unit) == Unit::find("mm/min") => Unit::find("ipm")?,
        Dimension::Speed => Unit::find("sfm")?,
        Dimension::Length => Unit::find("in")?,
        Dimension::TableFeed => Dimension::TableFeed.unit("ipm").ok()?,
        _ => return None,
    })
}

/// The unit that a cell gives to a column whose bare numbers would otherwise be in `assumed`.
/// `is_own` says that the cell is about that column alone.
pub(super) fn unit_in_row(cell: &str, assumed: Unit, is_own: bool) -> Result<Unit, Diagnostic> {
    match (is_inch(cell), among_inches(assumed)) {
        _ if cell.is_empty() => Err(Diagnostic::error(
            "blank-cell",
            format!(
                "its unit is blank; write it, or pass {INPUT}fill-down if a blank means \"as above\""
            ),
        )),
        (Some(true), Some(inch)) => Ok(inch),
        (Some(false), Some(_)) => Ok(assumed),
        _ if is_own => Ok(assumed.dimension().unit(cell)?),
        _ => Err(Diagnostic::error(
            "unknown-unit",
            format!(
                "the row's units are `{}`, which is neither inch nor mm",
                shortened(cell)
            ),
        )),
    }
}
