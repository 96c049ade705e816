//! A figure: a title over a grid of panels.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::Panel;
use crate::draw::{LEFT, draw_panel};
use crate::legend::Legend;
use crate::style::{Canvas, Drawn, PX, fitted, write};

const TITLE: i32 = 34 * PX;
const GAP: i32 = 10 * PX;

/// The drawing library failed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("the plot cannot be drawn: {0}")]
pub struct PlotError(String);

impl shearplane_units::Coded for PlotError {
    fn code(&self) -> &'static str {
        "plot-failed"
    }
}

/// A title over panels, which stand two to a row.
#[derive(Debug, Clone)]
#[must_use]
pub struct Figure {
    title: String,
    panels: Vec<Panel>,
    stacked: bool,
}

impl Figure {
    /// A figure with no panel yet.
    pub fn new(title: &str) -> Self {
        Self {
            title: title.to_owned(),
            panels: Vec::new(),
            stacked: false,
        }
    }

    /// Adds a panel.
    pub fn panel(mut self, panel: Panel) -> Self {
        self.panels.push(panel);
        self
    }

    /// Puts each panel in a wide row of its own.
    pub fn stacked(self) -> Self {
        Self {
            stacked: true,
            ..self
        }
    }

    /// The figure as an SVG document.
    ///
    /// # Errors
    ///
    /// If the drawing library fails. Data that is empty or not finite is no error.
    pub fn to_svg(&self) -> Result<String, PlotError> {
        let (columns, size) = match self.panels.len() {
            _ if self.stacked => (1, (900 * PX, 300 * PX)),
            0 | 1 => (1, (640 * PX, 420 * PX)),
            _ => (2, (470 * PX, 350 * PX)),
        };
        let legends: Vec<Legend<'_>> = self
            .panels
            .iter()
            .map(|panel| Legend::new(panel, size.0 - LEFT))
            .collect();

        let mut tops = Vec::new();
        let mut height = if self.title.is_empty() { 0 } else { TITLE };
        for row in legends.chunks(columns) {
            let legend_height = row.iter().map(Legend::height).max().unwrap_or(0);
            tops.push(height);
            height += size.1 + legend_height + GAP;
        }
        let width = size.0 * columns as i32 + GAP;

        let draw = |canvas: Canvas<'_>| -> Drawn {
            canvas.fill(&WHITE)?;
            write(
                &canvas,
                &fitted(&self.title, 15, width),
                15,
                (width / 2, TITLE / 2),
                HPos::Center,
            )?;
            for (index, (panel, legend)) in self.panels.iter().zip(&legends).enumerate() {
                let corner = (
                    GAP + size.0 * (index % columns) as i32,
                    tops[index / columns],
                );
                draw_panel(&canvas, panel, corner, size)?;
                legend.draw(&canvas, (corner.0 + LEFT, corner.1 + size.1 + 2 * PX))?;
            }
            canvas.present()
        };

        let mut svg = String::new();
        draw(SVGBackend::with_string(&mut svg, (width as u32, height as u32)).into_drawing_area())
            .map_err(|error| PlotError(error.to_string()))?;

        let shown = format!(
            "width=\"{}\" height=\"{}\" stroke-linejoin=\"round\"",
            width / PX,
            height / PX
        );
        Ok(svg
            .replacen(&format!("width=\"{width}\" height=\"{height}\""), &shown, 1)
            .replace(" opacity=\"1\"", ""))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        let panel =
            Panel::new("<x>", "a & b").line("<script>\u{1}</script>", [(0.0, 0.0), (1.0, 1.0)]);
        let svg = Figure::new("\"><g").panel(panel).to_svg().unwrap();
        assert!(svg.contains("&lt;script&gt;&lt;/script&gt;") && svg.contains("a &amp; b"));
        assert!(!svg.contains("<script") && !svg.contains("<g") && !svg.contains('\u{1}'));
    }

    #[test]
    fn degenerate_data_still_draws() {
        for points in [
            vec![],
            vec![(0.0, 0.0)],
            vec![(f64::NAN, 1.0), (1e300, 2.0), (5.0, 5.0), (5.0, 5.0)],
        ] {
            let svg = Figure::new("")
                .panel(
                    Panel::new("x", "y")
                        .true_to_scale()
                        .marked_line("a", points),
                )
                .to_svg()
                .unwrap();
            assert!(svg.starts_with("<svg width=\"650\"") && !svg.contains("NaN"));
        }
    }
}
