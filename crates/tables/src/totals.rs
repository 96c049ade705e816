//! Rows under a table that sum it up, and are no cases.

use shearplane_units::split_number;

use crate::row_kind::filled;
use crate::{NumberStyle, Row};

/// Labels that mark such a row by themselves.
const TOTALS: &str =
    "total totals subtotal grandtotal sum sums summe gesamt somme totale suma итого всего сумма";
/// Labels that may also name a case, and so need the row's numbers to agree.
const MEANS: &str = "mean average avg mittelwert mittel moyenne media среднее";
/// Labels of rows that follow a sum or a mean.
const STATISTICS: &str =
    "min max minimum maximum median std stdev stddev sd standarddeviation count range";
/// A sum or a mean may be rounded by this fraction.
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
    // Most rows start with a number or a short name, and have no such label.
    row.text()
        .bytes()
        .any(|byte| b"TtSsGg".contains(&byte) || !byte.is_ascii())
        && has_label(row, TOTALS)
}

/// How many of the row's numbers are `expected` of the sum and the count of the changing numbers
/// above them, and how many are not.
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

/// Takes the rows of totals out of a whole table, and says so.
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
    // Without a label, three rows could be a sum by chance, as 0.1, 0.2 and 0.3 are.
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
