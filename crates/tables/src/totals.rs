//! Detects summary rows, such as totals and means, which are not cases.

use shearplane_units::split_number;

use crate::row_kind::filled;
use crate::{NumberStyle, Row};

/// Labels that are enough by themselves to mark a row of totals.
const TOTALS: &str =
    "total totals subtotal grandtotal sum sums summe gesamt somme totale suma итого всего сумма";
/// Labels of a mean. They may also name a case, so the row's numbers must agree too.
const MEANS: &str = "mean average avg mittelwert mittel moyenne media среднее";
/// Labels of rows that follow a sum or a mean.
const STATISTICS: &str =
    "min max minimum maximum median std stdev stddev sd standarddeviation count range";
/// The relative rounding error that is allowed in a sum or a mean.
const ROUNDING: f64 = 0.005;

fn has_label(row: &Row, labels: &str) -> bool {
    let Some(cell) = filled(row)
        .find(|cell| split_number(cell).is_none())
        .filter(|cell| cell.len() < 30)
    else {
        return false;
    };
    let word: String = cell
        .to_lowercase()
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .collect();
    labels.split(' ').any(|label| label == word)
}

pub(crate) fn is_labelled_total(row: &Row) -> bool {
    // This quick test skips most rows: every label in `TOTALS` has a t, an s, a g or a letter
    // outside ASCII.
    row.text()
        .bytes()
        .any(|byte| b"TtSsGg".contains(&byte) || !byte.is_ascii())
        && has_label(row, TOTALS)
}

/// Counts the numbers in `row` that agree with `expected(sum, count)` of the column above them, and
/// those that do not. A column whose values all equal the row's own is skipped.
fn agreement(
    row: &Row,
    above: &[Row],
    numbers: NumberStyle,
    expected: fn(f64, f64) -> f64,
) -> [usize; 2] {
    let number = |row: &Row, column| Some(split_number(&numbers.plain(row.cell(column))?)?.0);
    let mut counts = [0; 2];
    for column in 0..row.width() {
        let values: Vec<f64> = above.iter().filter_map(|row| number(row, column)).collect();
        if let Some(own) = number(row, column).filter(|own| values.iter().any(|value| value != own))
        {
            let expected = expected(values.iter().sum(), values.len() as f64);
            counts[usize::from((own - expected).abs() > ROUNDING * own.abs())] += 1;
        }
    }
    counts
}

/// Removes the summary rows from a table that has been read in full, and returns a note if there
/// were any.
pub(crate) fn drop_totals(rows: &mut Vec<Row>, numbers: NumberStyle) -> Option<String> {
    let is_summary = |row: &Row| {
        [TOTALS, MEANS, STATISTICS]
            .iter()
            .any(|labels| has_label(row, labels))
    };
    let cases = rows
        .iter()
        .rposition(|row| !is_summary(row))
        .map_or(0, |last| last + 1);
    let is_mean = |row: &Row| {
        has_label(row, MEANS)
            && agreement(row, &rows[..cases], numbers, |sum, count| sum / count)[0] > 0
    };
    let mut end = match cases > 1
        && rows[cases..]
            .iter()
            .any(|row| is_labelled_total(row) || is_mean(row))
    {
        true => cases,
        false => rows.len(),
    };
    // An unlabelled total needs three rows above it. With two it could be a sum by chance, as in
    // 0.1, 0.2 and 0.3.
    if let [above @ .., last] = &rows[..end]
        && above.len() > 2
        && filled(last).all(|cell| split_number(cell).is_some())
        && matches!(agreement(last, above, numbers, |sum, _| sum), [(2..), 0])
    {
        end -= 1;
    }

    let mut lines: Vec<usize> = rows.drain(end..).map(|row| row.line()).collect();
    lines.extend(
        rows.extract_if(.., |row| is_labelled_total(row))
            .map(|row| row.line()),
    );
    lines.sort_unstable();
    let shown = Vec::from_iter(lines.iter().take(10).map(usize::to_string)).join(", ");
    match lines.len() {
        0 => None,
        1 => Some(format!(
            "line {shown} sums up the rows above it, and is skipped"
        )),
        _ => Some(format!(
            "lines {shown} sum up the rows above them, and are skipped"
        )),
    }
}
