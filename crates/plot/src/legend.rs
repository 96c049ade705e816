//! A legend, under a panel or under the figure.

use plotters::style::text_anchor::HPos;

use crate::Panel;
use crate::draw::draw_mark;
use crate::panel::Mark;
use crate::style::{Canvas, Drawn, NEUTRAL, PX, Pixel, fitted, text_width, write};

const TEXT: i32 = 12;
const ROW: i32 = 18 * PX;
const SAMPLE: i32 = 24 * PX;

/// A name, and how its layers look.
#[derive(Clone, PartialEq)]
pub(crate) struct Key {
    name: String,
    mark: Mark,
    style: usize,
}

impl Key {
    /// A name that stands for layers of several colours has a grey sample.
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
        // What stands for several series follows them.
        keys.sort_by_key(|key| key.style == NEUTRAL || key.mark == Mark::Shade);
        keys
    }
}

/// A key, at its place from the legend's top left corner.
struct Entry {
    key: Key,
    name: String,
    at: Pixel,
}

pub(crate) struct Legend(Vec<Entry>);

impl Legend {
    pub(crate) fn new<'a>(keys: impl Iterator<Item = &'a Key>, width: i32) -> Self {
        let mut entries: Vec<Entry> = Vec::new();
        let mut at = (0, ROW / 2 + 2 * PX);
        for key in keys {
            if entries.iter().any(|known| known.key == *key) {
                continue;
            }
            let name = fitted(&key.name, TEXT, width - SAMPLE - 5 * PX);
            let needs = SAMPLE + 5 * PX + text_width(&name, TEXT);
            if at.0 > 0 && at.0 + needs > width {
                at = (0, at.1 + ROW);
            }
            entries.push(Entry {
                key: key.clone(),
                name,
                at,
            });
            // A wide fallback font overruns the guess by a share of it.
            at.0 += needs + needs / 16 + 8 * PX;
        }
        Self(entries)
    }

    pub(crate) fn height(&self) -> i32 {
        self.0.last().map_or(0, |entry| entry.at.1 + ROW / 2)
    }

    pub(crate) fn draw(&self, canvas: &Canvas<'_>, corner: Pixel) -> Drawn {
        for Entry { key, name, at } in &self.0 {
            let x = corner.0 + at.0;
            let y = corner.1 + at.1;
            let middle = (x + SAMPLE / 2, y);
            let end = x + SAMPLE;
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
            write(canvas, name, TEXT, (end + 5 * PX, y), HPos::Left)?;
        }
        Ok(())
    }
}
