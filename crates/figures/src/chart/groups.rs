//! Groups records into series, and extracts their points.

use shearplane_plot::Point;
use shearplane_tables::{Cell, Column};
use shearplane_units::significant;

/// The most series that a chart draws separately.
pub(super) const MAX_SERIES: usize = 21;

/// The values of `column` against those of column `x`, sorted by x. Without `x`, they are plotted
/// against the case number.
pub(super) fn points(members: &[(usize, &[Cell])], x: Option<usize>, column: usize) -> Vec<Point> {
    let point = |(index, record): &(usize, &[Cell])| {
        let along = x.map_or(Some(*index as f64 + 1.0), |x| number(&record[x]));
        along.zip(number(&record[column]))
    };
    let mut points: Vec<Point> = members.iter().filter_map(point).collect();
    points.sort_by(|left, right| left.0.total_cmp(&right.0));
    points
}

/// A series' name, and its records with their indices among all records.
pub(super) type Group<'a> = (String, Vec<(usize, &'a [Cell])>);

/// Groups the records that agree in the columns `by`, and names each group. Grouping stops once
/// there are more than [`MAX_SERIES`] groups.
pub(super) fn group<'a>(
    records: &[&'a [Cell]],
    by: &[usize],
    columns: &[Column],
) -> Vec<Group<'a>> {
    let mut groups: Vec<Group<'a>> = Vec::new();
    for (index, record) in records.iter().enumerate() {
        let part = |column: &usize| condition(&columns[*column], &record[*column]);
        let name = by.iter().map(part).collect::<Vec<_>>().join(", ");
        match groups.iter().position(|(known, _)| *known == name) {
            Some(known) => groups[known].1.push((index, record)),
            None if groups.len() > MAX_SERIES => break,
            None => groups.push((name, vec![(index, record)])),
        }
    }
    groups
}

/// A cell's number. Text is parsed, since a column that is passed through from the input holds its
/// numbers as text.
pub(super) fn number(cell: &Cell) -> Option<f64> {
    if let Cell::Text(text) = cell {
        text.parse().ok().filter(|number: &f64| number.is_finite())
    } else {
        cell.number()
    }
}

pub(super) fn text(cell: &Cell) -> String {
    if let Cell::Text(text) = cell {
        text.to_string()
    } else {
        cell.number()
            .map_or_else(String::new, |number| significant(number, 5))
    }
}

/// Describes the value of an input for a title or a legend: `feed 0.2 mm`, `c45`.
pub fn condition(column: &Column, cell: &Cell) -> String {
    let Column { label, unit, .. } = column;
    let gap = if ["", "°"].contains(unit) {
        ""
    } else {
        "\u{a0}"
    };
    match cell {
        Cell::Text(word)
            if number(cell).is_none() && (label == "material" || column.group != "Inputs") =>
        {
            word.to_string()
        }
        _ if label == "rpm" => format!("{}{gap}{unit}", text(cell)),
        _ => format!("{label}\u{a0}{}{gap}{unit}", text(cell)),
    }
}

/// The mean of the points at each x, with their sample standard deviation, which is zero where
/// there are no repeats. The points must be sorted by x.
pub(super) fn means_and_deviations(points: &[Point]) -> Vec<(Point, f64)> {
    let of_repeats = |repeats: &[Point]| {
        let count = repeats.len() as f64;
        let mean = repeats.iter().map(|(_, y)| y).sum::<f64>() / count;
        let squares: f64 = repeats.iter().map(|(_, y)| (y - mean).powi(2)).sum();
        (
            (repeats[0].0, mean),
            (squares / (count - 1.0).max(1.0)).sqrt(),
        )
    };
    points
        .chunk_by(|one, next| one.0 == next.0)
        .map(of_repeats)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_give_their_mean_and_standard_deviation() {
        let points = [(1.0, 4.0), (1.0, 6.0), (1.0, 8.0), (2.0, 9.0)];
        assert_eq!(
            means_and_deviations(&points),
            [((1.0, 6.0), 2.0), ((2.0, 9.0), 0.0)]
        );
    }
}
