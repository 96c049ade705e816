//! Parity plots of predicted against measured values.

use shearplane_plot::{Figure, Panel, Point};
use shearplane_tables::Column;

use crate::labels::capitalised;

/// A named set of points, each a measured and a predicted value.
pub type Series = (String, Vec<Point>);

/// One panel for each result, with its sets of points around the line of equality.
pub fn figure(results: impl IntoIterator<Item = (Column, Vec<Series>)>) -> Figure {
    results
        .into_iter()
        .map(|(column, sets)| panel(&column, sets))
        .fold(Figure::new(""), Figure::panel)
}

fn panel(column: &Column, sets: Vec<Series>) -> Panel {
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
