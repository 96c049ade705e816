//! A legend, under a panel or under the figure.

use plotters::style::text_anchor::HPos;

use crate::Panel;
use crate::draw::draw_mark;
use crate::panel::Mark;
use crate::style::{Canvas, DrawResult, NEUTRAL, PX, Pixel, text_width, truncated, write};

const FONT_SIZE: i32 = 12;
const ROW_HEIGHT: i32 = 18 * PX;
const SAMPLE_WIDTH: i32 = 24 * PX;

/// A legend key: a series name, and the mark and style of its layers.
#[derive(Clone, PartialEq)]
pub(crate) struct Key {
    name: String,
    mark: Mark,
    style: usize,
}

impl Key {
    /// The keys of a panel's named layers. A name that layers of several colours share gets a grey
    /// sample.
    pub(crate) fn all_of(panel: &Panel) -> Vec<Self> {
        let mut keys: Vec<Self> = Vec::new();
        for layer in panel
            .layers
            .iter()
            .filter(|layer| !layer.name.is_empty() && !layer.points.is_empty())
        {
            let style = if layer.mark.is_coloured() {
                layer.style
            } else {
                0
            };
            match keys.iter_mut().find(|known| known.name == layer.name) {
                Some(known) if known.style != style => known.style = NEUTRAL,
                Some(_) => {}
                None => keys.push(Self {
                    name: layer.name.clone(),
                    mark: layer.mark,
                    style,
                }),
            }
        }
        // Keys that apply to several series come after those series.
        keys.sort_by_key(|key| key.style == NEUTRAL || key.mark == Mark::Shade);
        keys
    }
}

/// A key with its displayed name, and its offset from the legend's top left corner.
struct Entry {
    key: Key,
    name: String,
    at: Pixel,
}

pub(crate) struct Legend(Vec<Entry>);

impl Legend {
    pub(crate) fn new<'a>(keys: impl Iterator<Item = &'a Key>, width: i32) -> Self {
        let mut entries: Vec<Entry> = Vec::new();
        let mut at = (0, ROW_HEIGHT / 2 + 2 * PX);
        for key in keys {
            if entries.iter().any(|known| known.key == *key) {
                continue;
            }
            let name = truncated(&key.name, FONT_SIZE, width - SAMPLE_WIDTH - 5 * PX);
            let entry_width = SAMPLE_WIDTH + 5 * PX + text_width(&name, FONT_SIZE);
            if at.0 > 0 && at.0 + entry_width > width {
                at = (0, at.1 + ROW_HEIGHT);
            }
            entries.push(Entry {
                key: key.clone(),
                name,
                at,
            });
            // The gap grows with the entry, since a wide fallback font overruns the estimated width
            // in proportion.
            at.0 += entry_width + entry_width / 16 + 8 * PX;
        }
        Self(entries)
    }

    pub(crate) fn height(&self) -> i32 {
        self.0.last().map_or(0, |entry| entry.at.1 + ROW_HEIGHT / 2)
    }

    pub(crate) fn draw(&self, canvas: &Canvas<'_>, corner: Pixel) -> DrawResult {
        for Entry { key, name, at } in &self.0 {
            let x = corner.0 + at.0;
            let y = corner.1 + at.1;
            let middle = (x + SAMPLE_WIDTH / 2, y);
            let end = x + SAMPLE_WIDTH;
            let half = 5 * PX;

            match key.mark {
                Mark::Area | Mark::Body | Mark::Band | Mark::Shade => {
                    draw_mark(
                        canvas,
                        key.mark,
                        key.style,
                        &[
                            (x, y - half),
                            (end, y - half),
                            (end, y + half),
                            (x, y + half),
                        ],
                    )?;
                }
                Mark::Markers | Mark::Dots => draw_mark(canvas, key.mark, key.style, &[middle])?,
                Mark::LineWithMarkers => {
                    draw_mark(canvas, Mark::Line, key.style, &[(x, y), (end, y)])?;
                    draw_mark(canvas, Mark::Markers, key.style, &[middle])?;
                }
                mark => draw_mark(canvas, mark, key.style, &[(x, y), (end, y)])?,
            }
            write(canvas, name, FONT_SIZE, (end + 5 * PX, y), HPos::Left)?;
        }
        Ok(())
    }
}
