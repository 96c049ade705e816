//! Columns that give the unit of other columns, row by row: `Units` with `inches`, or `Fc unit`
//! with `kN`.

use shearplane_tables::{Header, Table, shortened};
use shearplane_units::{Dimension, Unit};

use crate::diagnostic::{Diagnostic, INPUT};

/// Words for "unit" in a heading, in several languages.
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
/// Words that may accompany a word for "unit" without naming a particular column.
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

/// The columns to which a unit column applies.
pub(super) enum Scope {
    /// Every length, speed and feed of the row. The cells say whether the row is in inch or metric
    /// units.
    Row,
    /// The column to the left of the unit column.
    Left,
    /// The column that this heading names.
    Named(Header),
}

/// Returns `Some(true)` if the cell names inch units, `Some(false)` if it names metric units, and
/// otherwise `None`.
fn is_inch(cell: &str) -> Option<bool> {
    let word = cell.to_lowercase();
    let is_metric = METRIC_WORDS.contains(&word.as_str())
        || (Unit::find(cell) == Unit::find("mm") && !cell.contains('/'));
    let is_inch = INCH_WORDS.contains(&word.as_str());
    (is_inch || is_metric).then_some(is_inch)
}

/// The index and the scope of each unit column of the table.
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
    // If several columns are called just `Unit`, each applies to the column on its left.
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

/// The inch-system counterpart of a unit, if its dimension has an unambiguous one.
pub(super) fn inch_counterpart(unit: Unit) -> Option<Unit> {
    Some(match unit.dimension() {
        // A column of feeds per minute that is converted to a feed has the dimension of a speed.
        Dimension::Speed if Some(unit) == Unit::find("mm/min") => Unit::find("ipm")?,
        Dimension::Speed => Unit::find("sfm")?,
        Dimension::Length => Unit::find("in")?,
        Dimension::TableFeed => Dimension::TableFeed.unit("ipm").ok()?,
        _ => return None,
    })
}

/// The unit that a cell of a unit column gives to a column whose default unit is `assumed`.
/// `is_own` is true if the unit column applies to that column alone.
pub(super) fn unit_in_row(cell: &str, assumed: Unit, is_own: bool) -> Result<Unit, Diagnostic> {
    match (is_inch(cell), inch_counterpart(assumed)) {
        _ if cell.is_empty() => Err(Diagnostic::error(
            "blank-cell",
            format!(
                "its unit is blank; enter it, or turn on {INPUT}fill-down \
                 if a blank means \"as above\""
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
