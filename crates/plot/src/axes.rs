//! The ranges of a panel's axes, and their tick labels.

use std::ops::Range;

use crate::Panel;
use crate::panel::Mark;

/// The factor by which the axes of a panel with point labels are widened, to make room for labels
/// near the border.
const LABEL_MARGIN: f64 = 1.12;

/// The range of the values, widened if necessary so that it is never empty.
pub(crate) fn extent(values: impl Iterator<Item = f64>) -> Range<f64> {
    let (low, high) = values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
        (low.min(value), high.max(value))
    });
    let magnitude = low.abs().max(high.abs());
    if low > high || magnitude < 1e-12 {
        -1.0..1.0
    } else if high - low < 1e-7 * magnitude {
        low - 0.05 * magnitude..high + 0.05 * magnitude
    } else {
        low..high
    }
}

/// The x and y ranges for axes with this ratio of width to height.
pub(crate) fn ranges(panel: &Panel, aspect: f64) -> (Range<f64>, Range<f64>) {
    let corners = || {
        panel
            .field
            .iter()
            .flat_map(|field| &field.cells)
            .flat_map(|(corners, _)| corners)
    };
    let points = |bands: bool| {
        let layers = panel
            .layers
            .iter()
            .filter(move |layer| bands || layer.mark != Mark::Band);
        layers.flat_map(|layer| &layer.points).chain(corners())
    };

    let x = extent(points(true).map(|point| point.0));
    let y = extent(
        points(false)
            .map(|point| point.1)
            .chain(panel.from_zero.then_some(0.0)),
    );

    let mut width = 1.06 * (x.end - x.start);
    let mut height = 1.08 * (y.end - y.start);
    if !panel.labels.is_empty() {
        width *= LABEL_MARGIN;
        height *= LABEL_MARGIN;
    }
    if panel.to_scale {
        (width, height) = (width.max(height * aspect), height.max(width / aspect));
    }

    let around = |range: Range<f64>, span: f64| {
        0.5 * (range.start + range.end - span)..0.5 * (range.start + range.end + span)
    };
    (around(x, width), around(y, height))
}

/// Formats the tick label for `value` on an axis that covers `range`.
pub(crate) fn tick_label(value: f64, range: &Range<f64>) -> String {
    let span = range.end - range.start;
    let text = if value.abs() < 1e-9 * span {
        "0".to_owned()
    } else if !(1e-3..1e6).contains(&span) && !(1e-2..1e6).contains(&value.abs()) {
        let text = format!("{value:.2e}");
        text.replace(".00e", "e")
    } else {
        let decimals = (2.0 - span.log10().floor()).max(0.0) as usize;
        let text = format!("{value:.decimals$}");
        if decimals > 0 {
            text.trim_end_matches('0').trim_end_matches('.').to_owned()
        } else {
            text
        }
    };
    text.replace('-', "−")
}
