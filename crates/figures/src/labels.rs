//! Axis labels, made from the columns that an axis shows.

use shearplane_tables::Column;
use shearplane_units::Unit;

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

pub(crate) fn axis_label(column: &Column) -> String {
    // The name of a column that is passed through from the input may end in a unit: `speed_m_min`.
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

/// The axis label for columns in one unit: the last word of their labels if they share it, or else
/// "value".
pub(crate) fn shared_label(columns: &[&Column]) -> String {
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
