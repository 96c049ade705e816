//! The legend under a panel.

use plotters::style::text_anchor::HPos;

use crate::Panel;
use crate::draw::draw_mark;
use crate::panel::{Layer, Mark};
use crate::style::{Canvas, Drawn, PX, Pixel, fitted, text_width, write};

const TEXT: i32 = 12;
const ROW: i32 = 18 * PX;
const SAMPLE: i32 = 24 * PX;

/// A layer's entry, at its place from the legend's top left corner.
struct Entry<'a> {
    layer: &'a Layer,
    name: String,
    at: Pixel,
}

pub(crate) struct Legend<'a>(Vec<Entry<'a>>);

impl<'a> Legend<'a> {
    pub(crate) fn new(panel: &'a Panel, width: i32) -> Self {
        let is_listed = |layer: &&Layer| !layer.name.is_empty() && !layer.points.is_empty();

        let mut entries: Vec<Entry<'a>> = Vec::new();
        let mut at = (0, ROW / 2);
        for layer in panel.layers.iter().filter(is_listed) {
            if entries.iter().any(|known| known.layer.name == layer.name) {
                continue;
            }
            let name = fitted(&layer.name, TEXT, width - SAMPLE - 5 * PX);
            let needs = SAMPLE + 5 * PX + text_width(&name, TEXT);
            if at.0 > 0 && at.0 + needs > width {
                at = (0, at.1 + ROW);
            }
            entries.push(Entry { layer, name, at });
            // A wide fallback font overruns the guess by a share of it.
            at.0 += needs + needs / 16 + 8 * PX;
        }
        Self(entries)
    }

    pub(crate) fn height(&self) -> i32 {
        self.0.last().map_or(0, |entry| entry.at.1 + ROW / 2)
    }

    pub(crate) fn draw(&self, canvas: &Canvas<'_>, corner: Pixel) -> Drawn {
        for Entry { layer, name, at } in &self.0 {
            let x = corner.0 + at.0;
            let y = corner.1 + at.1;
            let middle = (x + SAMPLE / 2, y);
            let end = x + SAMPLE;
            let half = 5 * PX;

            match layer.mark {
                Mark::Area | Mark::Body | Mark::Band | Mark::Shade => {
                    draw_mark(
                        canvas,
                        layer.mark,
                        layer.style,
                        &[
                            (x, y - half),
                            (end, y - half),
                            (end, y + half),
                            (x, y + half),
                        ],
                    )?;
                }
                Mark::Markers | Mark::Dots => {
                    draw_mark(canvas, layer.mark, layer.style, &[middle])?
                }
                Mark::LineWithMarkers => {
                    draw_mark(canvas, Mark::Line, layer.style, &[(x, y), (end, y)])?;
                    draw_mark(canvas, Mark::Markers, layer.style, &[middle])?;
                }
                mark => draw_mark(canvas, mark, layer.style, &[(x, y), (end, y)])?,
            }
            write(canvas, name, TEXT, (end + 5 * PX, y), HPos::Left)?;
        }
        Ok(())
    }
}
