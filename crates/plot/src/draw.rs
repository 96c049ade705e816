//! Draws one panel.

use std::ops::Range;

use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::axes::{extent, ranges, tick_label};
use crate::labels::{self, Frame};
use crate::panel::{Field, Mark};
use crate::style::{
    Canvas, DrawResult, GREY, PALE, PX, Pixel, colour, dashes, font, marker, truncated, write,
};
use crate::{Panel, Point};

/// The margins of a panel around its plotting area, in canvas units.
pub(crate) const LEFT: i32 = 66 * PX;
const MIN_BAND_WIDTH: i32 = 4 * PX;
const TOP: i32 = 7 * PX;
const BOTTOM: i32 = 42 * PX;
/// The right margin of a panel that has a colour bar, in canvas units.
const COLOUR_BAR_WIDTH: i32 = 100 * PX;

/// Draws a panel of the given size, with its top left corner at `corner`.
pub(crate) fn draw_panel(
    canvas: &Canvas<'_>,
    panel: &Panel,
    corner: Pixel,
    (width, height): Pixel,
) -> DrawResult {
    let right = if panel.field.is_some() {
        COLOUR_BAR_WIDTH
    } else {
        16 * PX
    };
    let inner_width = width - LEFT - right;
    let inner_height = height - TOP - BOTTOM;
    let (x, y) = ranges(panel, f64::from(inner_width) / f64::from(inner_height));

    let area = canvas.clone().shrink(corner, (width, height));
    let mut chart = ChartBuilder::on(&area)
        .margin_top(TOP)
        .margin_right(right)
        .x_label_area_size(BOTTOM)
        .y_label_area_size(LEFT)
        .build_cartesian_2d(x.clone(), y.clone())?;

    let digits = tick_label(x.start, &x)
        .chars()
        .count()
        .max(tick_label(x.end, &x).chars().count()) as i32;
    chart
        .configure_mesh()
        .x_labels((inner_width / ((digits * 7 + 12) * PX)).clamp(3, 10) as usize)
        .y_labels((inner_height / (24 * PX)).clamp(4, 8) as usize)
        .max_light_lines(0)
        .bold_line_style(PALE.stroke_width(3))
        .axis_style(BLACK.stroke_width(4))
        .set_all_tick_mark_size(4 * PX)
        .label_style(font(12))
        .axis_desc_style(font(13))
        .x_label_formatter(&|value| tick_label(*value, &x))
        .y_label_formatter(&|value| tick_label(*value, &y))
        .x_desc(truncated(&panel.x_label, 13, inner_width + LEFT))
        .y_desc(truncated(&panel.y_label, 13, height + BOTTOM / 2))
        .draw()?;

    let pixel = |point: &Point| chart.backend_coord(point);
    if let Some(field) = &panel.field {
        let bar_corner = (
            corner.0 + width - COLOUR_BAR_WIDTH + 10 * PX,
            corner.1 + TOP,
        );
        draw_field(canvas, field, &pixel, bar_corner, inner_height)?;
    }

    let mut drawn_pixels = Vec::new();
    for layer in &panel.layers {
        let mut pixels: Vec<Pixel> = match (layer.mark, &layer.points[..]) {
            (Mark::Band, &[(from, _), (to, _)]) => {
                let (first, second) = (pixel(&(from, y.start)), pixel(&(to, y.end)));
                // A very narrow band is widened, so that what the legend lists can be seen.
                let widening = (MIN_BAND_WIDTH - (second.0 - first.0).abs()).max(0) / 2;
                let (left, right) = (
                    first.0.min(second.0) - widening,
                    first.0.max(second.0) + widening,
                );
                vec![
                    (left, first.1),
                    (right, first.1),
                    (right, second.1),
                    (left, second.1),
                ]
            }
            (_, points) => points.iter().map(pixel).collect(),
        };
        pixels.dedup();
        draw_mark(canvas, layer.mark, layer.style, &pixels)?;
        if !panel.labels.is_empty() {
            drawn_pixels.extend(labels::points_along(&pixels));
        }
    }

    let half = (inner_width / 2, inner_height / 2);
    let centre = (corner.0 + LEFT + half.0, corner.1 + TOP + half.1);
    let texts: Vec<_> = panel
        .labels
        .iter()
        .map(|(text, point)| (text.as_str(), pixel(point)))
        .collect();
    labels::draw(canvas, &texts, &drawn_pixels, Frame { centre, half })
}

pub(crate) fn draw_mark(
    canvas: &Canvas<'_>,
    mark: Mark,
    style: usize,
    pixels: &[Pixel],
) -> DrawResult {
    let paint_colour = match mark {
        Mark::Guide | Mark::Body => GREY,
        Mark::Underlay => RGBColor(195, 195, 195),
        Mark::Overlay | Mark::Dots | Mark::Arc => BLACK,
        _ => colour(style),
    };
    let path = |pixels: &[Pixel], width: u32| {
        canvas.draw(&PathElement::new(pixels, paint_colour.stroke_width(width)))
    };
    let fill = |pixels: &[Pixel], opacity: f64| {
        canvas.draw(&Polygon::new(pixels, paint_colour.mix(opacity).filled()))
    };

    match (mark, pixels) {
        (_, []) => Ok(()),
        (Mark::Signal, _) => path(pixels, 5),
        (Mark::Overlay, _) => path(pixels, 7),
        (Mark::Underlay, _) => path(pixels, 22),
        (Mark::Dots, _) => pixels.iter().try_for_each(|centre| {
            canvas.draw(&Circle::new(*centre, 4 * PX, paint_colour.filled()))
        }),
        (Mark::Line, _) => match dashes(style) {
            Some((dash, gap)) => canvas.draw(&DashedPathElement::new(
                pixels.iter().copied(),
                dash * PX,
                gap * PX,
                paint_colour.stroke_width(9),
            )),
            None => path(pixels, 9),
        },
        (Mark::LineWithMarkers, _) => draw_mark(canvas, Mark::Line, style, pixels).and(draw_mark(
            canvas,
            Mark::Markers,
            style,
            pixels,
        )),
        (Mark::Markers, _) => pixels
            .iter()
            .try_for_each(|centre| fill(&marker(style, *centre), 0.85)),
        (Mark::Guide | Mark::Arc, _) => path(pixels, 4),
        (Mark::ErrorBar, _) => {
            let tick = |&(x, y): &Pixel| path(&[(x - 3 * PX, y), (x + 3 * PX, y)], 5);
            path(pixels, 5).and(pixels.iter().try_for_each(tick))
        }
        (Mark::Band | Mark::Shade, _) => fill(pixels, 0.16),
        (Mark::Area | Mark::Body, [first, ..]) => {
            fill(pixels, 0.28).and(path(&[pixels, &[*first]].concat(), 5))
        }
        (Mark::Arrow, &[from, to]) => {
            let along = f64::from(to.0 - from.0);
            let across = f64::from(to.1 - from.1);
            let head = (f64::from(10 * PX) / along.hypot(across)).min(0.6);
            let head_corner = |side: f64| {
                (
                    to.0 - (head * (along + side * across)).round() as i32,
                    to.1 - (head * (across - side * along)).round() as i32,
                )
            };
            path(&[from, head_corner(0.0)], 9)
                .and(fill(&[to, head_corner(0.38), head_corner(-0.38)], 1.0))
        }
        (Mark::Arrow, _) => Ok(()),
    }
}

/// Draws a field's cells, and its colour bar with the top left corner at `bar_corner`.
fn draw_field(
    canvas: &Canvas<'_>,
    field: &Field,
    pixel: &dyn Fn(&Point) -> Pixel,
    bar_corner: Pixel,
    height: i32,
) -> DrawResult {
    const STEPS: i32 = 32;
    let Range { start, end } = extent(field.cells.iter().map(|(_, value)| *value));
    let paint = |corners: &[Pixel], fraction: f64| {
        let paint_colour = ViridisRGB::get_color(fraction.clamp(0.0, 1.0));
        // An outline in the same colour closes the seams that anti-aliasing leaves between cells.
        canvas
            .draw(&Polygon::new(corners, paint_colour.filled()))
            .and(canvas.draw(&PathElement::new(
                &corners[..3],
                paint_colour.stroke_width(5),
            )))
    };

    for (corners, value) in &field.cells {
        paint(
            &corners.each_ref().map(pixel),
            (value - start) / (end - start),
        )?;
    }

    let left = bar_corner.0;
    let right = bar_corner.0 + 12 * PX;
    let level = |step: i32, steps: i32| bar_corner.1 + height - height * step / steps;
    for step in 0..STEPS {
        let low = level(step, STEPS);
        let high = level(step + 1, STEPS);
        paint(
            &[(left, low), (right, low), (right, high), (left, high)],
            (f64::from(step) + 0.5) / f64::from(STEPS),
        )?;
    }

    let ticks = plotters::coord::types::RangedCoordf64::from(start..end).key_points(7);
    for tick in ticks {
        let y = bar_corner.1 + (f64::from(height) * (end - tick) / (end - start)).round() as i32;
        canvas.draw(&PathElement::new(
            [(right, y), (right + 3 * PX, y)],
            BLACK.stroke_width(4),
        ))?;
        write(
            canvas,
            &tick_label(tick, &(start..end)),
            11,
            (right + 5 * PX, y),
            HPos::Left,
        )?;
    }

    let upright = font(13)
        .transform(FontTransform::Rotate270)
        .pos(Pos::new(HPos::Center, VPos::Center));
    canvas.draw_text(
        &truncated(&field.label, 13, height + BOTTOM),
        &upright,
        (bar_corner.0 + 70 * PX, bar_corner.1 + height / 2),
    )
}
