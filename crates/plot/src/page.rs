//! The page layout: the positions of the title, the panels and the legends.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::draw::{LEFT, draw_panel};
use crate::legend::{Key, Legend};
use crate::style::{Canvas, DrawResult, PX, Pixel, wrapped, write};
use crate::{Figure, Panel, PlotError, Size};

const GAP: i32 = 10 * PX;
const TITLE_FONT_SIZE: i32 = 15;
const NOTE_FONT_SIZE: i32 = 12;
const PANEL_FONT_SIZE: i32 = 13;
/// The sizes in points at which 12-pixel text may be printed. The first that fits is used.
const POINT_SIZES: [f64; 2] = [8.0, 7.0];
const MM_PER_POINT: f64 = 25.4 / 72.0;
/// The smallest usable panel, including its tick labels and axis labels, in canvas units.
const SMALLEST_PANEL: Pixel = (300 * PX, 165 * PX);

/// Lines of text of one size.
struct Text {
    lines: Vec<String>,
    size: i32,
}

impl Text {
    fn new(text: &str, size: i32, max_width: i32) -> Self {
        Self {
            lines: wrapped(text, size, max_width),
            size,
        }
    }

    fn leading(&self) -> i32 {
        (self.size + 5) * PX
    }

    fn height(&self) -> i32 {
        self.lines.len() as i32 * self.leading()
    }

    fn draw(&self, canvas: &Canvas<'_>, (x, top): Pixel, side: HPos) -> DrawResult {
        (self.lines.iter().zip(0..)).try_for_each(|(line, row)| {
            write(
                canvas,
                line,
                self.size,
                (x, top + row * self.leading() + self.leading() / 2),
                side,
            )
        })
    }
}

/// A panel in the grid, with its own title and legend.
struct Cell<'a> {
    panel: &'a Panel,
    title: Text,
    legend: Legend,
    width: i32,
}

/// A figure that has been laid out. Lengths are in canvas units.
pub(crate) struct Page<'a> {
    width: i32,
    /// The height of each panel, including its tick labels and axis labels.
    panel_height: i32,
    headings: [Text; 2],
    rows: Vec<Vec<Cell<'a>>>,
    shared_legend: Legend,
    /// The width and height on paper, in mm, if the figure has a size.
    paper: Option<[f64; 2]>,
}

/// The number of columns and the size of each panel, for a figure with no size on paper.
fn default_grid(figure: &Figure, count: usize) -> (usize, Pixel) {
    match count {
        _ if figure.stacked => (1, (900 * PX, 280 * PX)),
        0 | 1 => (1, (640 * PX, 400 * PX)),
        3 => (3, (370 * PX, 320 * PX)),
        _ => (2, (470 * PX, 330 * PX)),
    }
}

fn tallest<'a>(row: &[Cell<'a>], height: impl Fn(&Cell<'a>) -> i32) -> i32 {
    row.iter().map(height).max().unwrap_or(0)
}

impl Figure {
    /// The figure as an SVG document.
    ///
    /// # Errors
    ///
    /// If the figure's size is too small for one panel, or the drawing library fails. Data that is
    /// empty or not finite is not an error.
    pub fn to_svg(&self) -> Result<String, PlotError> {
        Page::new(self)?.to_svg()
    }

    /// The number of panels, counted from the last, that do not fit in the figure's size.
    pub fn panels_left_out(&self) -> usize {
        Page::new(self).map_or(0, |page| self.panels.len() - page.panels())
    }
}

impl<'a> Page<'a> {
    pub(crate) fn new(figure: &'a Figure) -> Result<Self, PlotError> {
        let count = figure.panels.len();
        let Some(size) = figure.size else {
            let (columns, (width, panel_height)) = default_grid(figure, count);
            return Ok(Self::laid_out(
                figure,
                count,
                columns,
                width * columns as i32 + GAP,
                panel_height,
            ));
        };

        // The smaller text size is tried before a panel is left out.
        let counts = (count.min(1)..=count).rev();
        let mut tries = counts.flat_map(|count| POINT_SIZES.map(|points| (count, points)));
        tries
            .find_map(|(count, points)| Self::on_paper(figure, count, size, points))
            .ok_or_else(|| {
                PlotError::new(
                    "the figure is too small for readable text; give a larger size, or a width alone",
                )
            })
    }

    /// Lays out the first `count` panels at this size, with text of at least `points`. Returns
    /// `None` if the panels would be too low.
    fn on_paper(figure: &'a Figure, count: usize, size: Size, points: f64) -> Option<Self> {
        let (most_columns, (default_width, default_height)) = default_grid(figure, count);
        let width = size.width.mm();
        // On a large sheet, such as a poster, the text is scaled up with the figure.
        let default_mm_per_unit = width / f64::from(default_width * most_columns as i32);
        let fitting_mm_per_unit = size.height.map_or(default_mm_per_unit, |height| {
            let rows = count.div_ceil(most_columns).max(1) as i32;
            default_mm_per_unit.min(height.mm() / f64::from(rows * (default_height + 10 * GAP)))
        });
        let mm_per_unit = (points * MM_PER_POINT / f64::from(12 * PX)).max(fitting_mm_per_unit);

        let units = (width / mm_per_unit).round() as i32;
        let columns = ((units / SMALLEST_PANEL.0) as usize).clamp(1, most_columns);
        let mut page = Self::laid_out(figure, count, columns, units, 0);
        page.panel_height = match size.height {
            Some(height) => {
                ((height.mm() / mm_per_unit) as i32 - page.height()) / page.rows.len().max(1) as i32
            }
            None => (units / columns as i32 * default_height / default_width)
                .max(SMALLEST_PANEL.1 + 4 * GAP),
        };
        page.paper = Some([
            width,
            size.height
                .map_or(f64::from(page.height()) * mm_per_unit, |height| height.mm()),
        ]);
        (page.panel_height >= SMALLEST_PANEL.1).then_some(page)
    }

    /// Lays out the first `count` panels in a grid. The panels of an incomplete last row share its
    /// whole width.
    fn laid_out(
        figure: &'a Figure,
        count: usize,
        columns: usize,
        width: i32,
        panel_height: i32,
    ) -> Self {
        let panels = &figure.panels[..count];
        let keys: Vec<Vec<Key>> = panels.iter().map(Key::all_of).collect();
        let is_shared = |key: &Key| keys.iter().filter(|own| own.contains(key)).count() > 1;

        let row = |(panels, keys): (&'a [Panel], &[Vec<Key>])| {
            let width = (width - GAP) / panels.len() as i32;
            let cell = |(panel, keys): (&'a Panel, &Vec<Key>)| Cell {
                panel,
                title: Text::new(&panel.title, PANEL_FONT_SIZE, width - LEFT),
                legend: Legend::new(keys.iter().filter(|key| !is_shared(key)), width - LEFT),
                width,
            };
            panels.iter().zip(keys).map(cell).collect()
        };
        Self {
            width,
            panel_height,
            headings: [
                (&figure.title, TITLE_FONT_SIZE),
                (&figure.note, NOTE_FONT_SIZE),
            ]
            .map(|(text, size)| Text::new(text, size, width - 2 * GAP)),
            rows: panels
                .chunks(columns)
                .zip(keys.chunks(columns))
                .map(row)
                .collect(),
            shared_legend: Legend::new(
                keys.iter().flatten().filter(|key| is_shared(key)),
                width - LEFT - GAP,
            ),
            paper: None,
        }
    }

    pub(crate) fn panels(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }

    fn row_height(&self, row: &[Cell<'a>]) -> i32 {
        tallest(row, |cell| cell.title.height())
            + self.panel_height
            + tallest(row, |cell| cell.legend.height())
            + GAP
    }

    fn top(&self) -> i32 {
        GAP + self.headings.iter().map(Text::height).sum::<i32>()
    }

    fn height(&self) -> i32 {
        let rows: i32 = self.rows.iter().map(|row| self.row_height(row)).sum();
        self.top() + rows + self.shared_legend.height()
    }

    fn draw(&self, canvas: &Canvas<'_>) -> DrawResult {
        canvas.fill(&WHITE)?;
        let [title, note] = &self.headings;
        title.draw(canvas, (self.width / 2, GAP / 2), HPos::Center)?;
        note.draw(
            canvas,
            (self.width / 2, GAP / 2 + title.height()),
            HPos::Center,
        )?;

        let mut top = self.top();
        for row in &self.rows {
            let axes_top = top + tallest(row, |cell| cell.title.height());
            for (cell, column) in row.iter().zip(0..) {
                let left = GAP / 2 + cell.width * column;
                cell.title.draw(
                    canvas,
                    (left + LEFT, axes_top - cell.title.height()),
                    HPos::Left,
                )?;
                draw_panel(
                    canvas,
                    cell.panel,
                    (left, axes_top),
                    (cell.width, self.panel_height),
                )?;
                cell.legend
                    .draw(canvas, (left + LEFT, axes_top + self.panel_height))?;
            }
            top += self.row_height(row);
        }
        self.shared_legend
            .draw(canvas, (GAP / 2 + LEFT, top - GAP / 2))?;
        canvas.present()
    }

    pub(crate) fn to_svg(&self) -> Result<String, PlotError> {
        let width = self.width;
        let height = self.height();
        let mut svg = String::new();
        self.draw(
            &SVGBackend::with_string(&mut svg, (width as u32, height as u32)).into_drawing_area(),
        )
        .map_err(PlotError::new)?;

        let [shown_width, shown_height] = match self.paper {
            Some(sides) => sides.map(|mm| format!("{}mm", shearplane_units::significant(mm, 5))),
            None => [width, height].map(|side| (side / PX).to_string()),
        };
        let shown =
            format!("width=\"{shown_width}\" height=\"{shown_height}\" stroke-linejoin=\"round\"");
        Ok(svg
            .replacen(&format!("width=\"{width}\" height=\"{height}\""), &shown, 1)
            .replace(" opacity=\"1\"", ""))
    }
}
