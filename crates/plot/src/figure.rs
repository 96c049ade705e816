//! A figure: a title over a grid of panels.

use crate::{Panel, Size};

/// A title above a grid of panels. The grid has two columns, or three if there are exactly three
/// panels.
#[derive(Debug, Clone)]
#[must_use]
pub struct Figure {
    pub(crate) title: String,
    pub(crate) note: String,
    pub(crate) panels: Vec<Panel>,
    pub(crate) stacked: bool,
    pub(crate) size: Option<Size>,
}

impl Figure {
    /// A figure with no panel yet.
    pub fn new(title: &str) -> Self {
        Self {
            title: title.to_owned(),
            panels: Vec::new(),
            stacked: false,
            note: String::new(),
            size: None,
        }
    }

    /// Replaces the title. An empty text removes it, together with the note under it.
    pub fn retitled(mut self, title: &str) -> Self {
        title.trim().clone_into(&mut self.title);
        if self.title.is_empty() {
            self.note.clear();
        }
        self
    }

    /// Adds a panel.
    pub fn panel(mut self, panel: Panel) -> Self {
        self.panels.push(panel);
        self
    }

    /// Adds a line of small text under the title, such as the conditions that are held fixed.
    pub fn noted(self, note: &str) -> Self {
        Self {
            note: note.to_owned(),
            ..self
        }
    }

    /// The line of small text under the title, which may be empty.
    pub fn note(&self) -> &str {
        &self.note
    }

    /// Gives the figure a size on paper, with text of at least 7 points. Panels that do not fit at
    /// that text size are left out; see [`Figure::panels_left_out`].
    pub fn sized(self, size: Size) -> Self {
        Self {
            size: Some(size),
            ..self
        }
    }

    /// Puts each panel in a wide row of its own.
    pub fn stacked(self) -> Self {
        Self {
            stacked: true,
            ..self
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_text_is_escaped() {
        let panel =
            Panel::new("<x>", "a & b").line("<script>\u{1}</script>", [(0.0, 0.0), (1.0, 1.0)]);
        let svg = Figure::new("\"><g").panel(panel).to_svg().unwrap();
        assert!(svg.contains("&lt;script&gt;&lt;/script&gt;") && svg.contains("a &amp; b"));
        assert!(!svg.contains("<script") && !svg.contains("<g") && !svg.contains('\u{1}'));
    }

    fn four_identical_panels() -> Figure {
        let panel = Panel::new("x", "y").line("Shared", [(0.0, 0.0), (1.0, 1.0)]);
        std::iter::repeat_n(panel, 4).fold(Figure::new("Title"), Figure::panel)
    }

    #[test]
    fn a_legend_entry_that_panels_share_appears_once() {
        assert_eq!(
            four_identical_panels()
                .to_svg()
                .unwrap()
                .matches("Shared")
                .count(),
            1
        );
    }

    #[test]
    fn text_keeps_seven_points_on_paper() {
        for (size, left_out) in [("90x70mm", 3), ("90mm", 0), ("18x14cm", 0)] {
            let figure = four_identical_panels().sized(size.parse().unwrap());
            assert_eq!(figure.panels_left_out(), left_out, "{size}");

            let svg = figure.to_svg().unwrap();
            let after = |opening: &'static str| {
                let rests = svg.split(opening).skip(1);
                rests.map(|rest| shearplane_units::split_number(rest).unwrap().0)
            };
            let mm_per_unit =
                after("<svg width=\"").next().unwrap() / after("viewBox=\"0 0 ").next().unwrap();
            assert!(after("font-size=\"").all(|size| size * mm_per_unit * 72.0 / 25.4 > 6.99));
        }
        assert!("20x20mm".parse::<Size>().is_err() && "big".parse::<Size>().is_err());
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
