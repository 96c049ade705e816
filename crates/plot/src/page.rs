//! Where the title, the panels and the legends stand.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::draw::{LEFT, draw_panel};
use crate::legend::{Key, Legend};
use crate::style::{Canvas, Drawn, PX, Pixel, wrapped, write};
use crate::{Figure, Panel, PlotError, Size};

const GAP: i32 = 10 * PX;
const TITLE_TEXT: i32 = 15;
const NOTE_TEXT: i32 = 12;
const PANEL_TEXT: i32 = 13;
/// On paper, text of 12 pixels is as large as the first of these that fits, in points.
const POINTS: [f64; 2] = [8.0, 7.0];
const MM_PER_POINT: f64 = 25.4 / 72.0;
/// The least that a panel can do with, with its axes' numbers and labels.
const SMALLEST_PANEL: Pixel = (300 * PX, 165 * PX);

/// Lines of text of one size.
struct Text {
    lines: Vec<String>,
    size: i32,
}

impl Text {
    fn new(text: &str, size: i32, room: i32) -> Self {
        Self {
            lines: wrapped(text, size, room),
            size,
        }
    }

    fn leading(&self) -> i32 {
        (self.size + 5) * PX
    }

    fn height(&self) -> i32 {
        self.lines.len() as i32 * self.leading()
    }

    fn draw(&self, canvas: &Canvas<'_>, (x, top): Pixel, side: HPos) -> Drawn {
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

struct Cell<'a> {
    panel: &'a Panel,
    title: Text,
    legend: Legend,
    width: i32,
}

pub(crate) struct Page<'a> {
    width: i32,
    /// The height of each panel's axes, with their numbers and labels.
    body: i32,
    headings: [Text; 2],
    rows: Vec<Vec<Cell<'a>>>,
    shared: Legend,
    /// On paper, in mm.
    paper: Option<[f64; 2]>,
}

/// The columns and the size of a panel, where no size is asked for.
fn usual_grid(figure: &Figure, count: usize) -> (usize, Pixel) {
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
    /// If its size is too small for one panel, or the drawing library fails. Data that is empty or not finite is no error.
    pub fn to_svg(&self) -> Result<String, PlotError> {
        Page::new(self)?.to_svg()
    }

    /// How many of the last panels its size leaves no room for.
    pub fn panels_left_out(&self) -> usize {
        Page::new(self).map_or(0, |page| self.panels.len() - page.panels())
    }
}

impl<'a> Page<'a> {
    pub(crate) fn new(figure: &'a Figure) -> Result<Self, PlotError> {
        let count = figure.panels.len();
        let Some(size) = figure.size else {
            let (columns, (width, body)) = usual_grid(figure, count);
            return Ok(Self::laid_out(
                figure,
                count,
                columns,
                width * columns as i32 + GAP,
                body,
            ));
        };

        let counts = (count.min(1)..=count).rev();
        let mut tries = counts.flat_map(|count| POINTS.map(|points| (count, points)));
        tries
            .find_map(|(count, points)| Self::on_paper(figure, count, size, points))
            .ok_or_else(|| {
                PlotError::new(
                    "it is too small for readable text; give a larger size, or a width alone",
                )
            })
    }

    fn on_paper(figure: &'a Figure, count: usize, size: Size, points: f64) -> Option<Self> {
        let (most_columns, (usual_width, usual_body)) = usual_grid(figure, count);
        let width = size.width.mm();
        // On a poster the text grows too.
        let usual_mm = width / f64::from(usual_width * most_columns as i32);
        let fitting_mm = size.height.map_or(usual_mm, |height| {
            let rows = count.div_ceil(most_columns).max(1) as i32;
            usual_mm.min(height.mm() / f64::from(rows * (usual_body + 10 * GAP)))
        });
        let mm = (points * MM_PER_POINT / f64::from(12 * PX)).max(fitting_mm);

        let units = (width / mm).round() as i32;
        let columns = ((units / SMALLEST_PANEL.0) as usize).clamp(1, most_columns);
        let mut page = Self::laid_out(figure, count, columns, units, 0);
        page.body = match size.height {
            Some(height) => {
                ((height.mm() / mm) as i32 - page.height()) / page.rows.len().max(1) as i32
            }
            None => {
                (units / columns as i32 * usual_body / usual_width).max(SMALLEST_PANEL.1 + 4 * GAP)
            }
        };
        page.paper = Some([
            width,
            size.height
                .map_or(f64::from(page.height()) * mm, |height| height.mm()),
        ]);
        (page.body >= SMALLEST_PANEL.1).then_some(page)
    }

    /// The panels of a last row that is not full share its whole width.
    fn laid_out(figure: &'a Figure, count: usize, columns: usize, width: i32, body: i32) -> Self {
        let panels = &figure.panels[..count];
        let keys: Vec<Vec<Key>> = panels.iter().map(Key::all_of).collect();
        let is_shared = |key: &Key| keys.iter().filter(|own| own.contains(key)).count() > 1;

        let row = |(panels, keys): (&'a [Panel], &[Vec<Key>])| {
            let width = (width - GAP) / panels.len() as i32;
            let cell = |(panel, keys): (&'a Panel, &Vec<Key>)| Cell {
                panel,
                title: Text::new(&panel.title, PANEL_TEXT, width - LEFT),
                legend: Legend::new(keys.iter().filter(|key| !is_shared(key)), width - LEFT),
                width,
            };
            panels.iter().zip(keys).map(cell).collect()
        };
        Self {
            width,
            body,
            headings: [(&figure.title, TITLE_TEXT), (&figure.note, NOTE_TEXT)]
                .map(|(text, size)| Text::new(text, size, width - 2 * GAP)),
            rows: panels
                .chunks(columns)
                .zip(keys.chunks(columns))
                .map(row)
                .collect(),
            shared: Legend::new(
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
            + self.body
            + tallest(row, |cell| cell.legend.height())
            + GAP
    }

    fn top(&self) -> i32 {
        GAP + self.headings.iter().map(Text::height).sum::<i32>()
    }

    fn height(&self) -> i32 {
        let rows: i32 = self.rows.iter().map(|row| self.row_height(row)).sum();
        self.top() + rows + self.shared.height()
    }

    fn draw(&self, canvas: &Canvas<'_>) -> Drawn {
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
                    (cell.width, self.body),
                )?;
                cell.legend
                    .draw(canvas, (left + LEFT, axes_top + self.body))?;
            }
            top += self.row_height(row);
        }
        self.shared.draw(canvas, (GAP / 2 + LEFT, top - GAP / 2))?;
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
