//! Plots predicted against measured forces, with each laboratory left out of the fit in turn.

use anyhow::Result;
use shearplane_forces::materials::MaterialClass;
use shearplane_plot::{Figure, Panel};

use super::verdict::Verdict;

/// The parity plot as SVG. Only the tables in the repository are drawn. Forces are divided by the
/// uncut chip area, so that all cuts fit one scale, and the thinnest cuts are omitted so that the
/// others can be seen.
pub(super) fn left_out(verdicts: &[Verdict<'_>]) -> Result<String> {
    const MIN_THICKNESS_MM: f64 = 0.04;

    // Hardened steel has no measured feed forces here. It goes last, so that the other classes have
    // the same colours in both panels.
    let mut classes = MaterialClass::ALL.to_vec();
    classes.sort_by_key(|class| *class == MaterialClass::HardenedSteel);

    let mut figure = Figure::new("Each laboratory, predicted by a fit that has not seen it");
    for (axis, title) in ["Cutting force", "Feed force"].into_iter().enumerate() {
        let mut panel = Panel::new("Measured, N/mm²", "Predicted, N/mm²").titled(title);
        let mut highest = 0f64;
        for &class in &classes {
            let mut points = Vec::new();
            let is_drawn = |verdict: &&Verdict<'_>| {
                verdict.workshop.is_fixture && verdict.left_out_material.class() == class
            };
            for verdict in verdicts.iter().filter(is_drawn) {
                for trial in &verdict.workshop.trials {
                    let (thickness, width) = trial.cut().nominal_section();
                    let predicted = trial
                        .predict(&verdict.left_out_material)?
                        .total()
                        .components()[axis];
                    let measured =
                        trial.measured()[axis].filter(|_| thickness.mm() >= MIN_THICKNESS_MM);
                    let area = thickness * width;
                    points.extend(
                        measured
                            .map(|measured| ((measured / area).mpa(), (predicted / area).mpa())),
                    );
                }
            }

            highest = points
                .iter()
                .map(|point| point.0.max(point.1))
                .fold(highest, f64::max);
            if !points.is_empty() {
                panel = panel.markers(&class.to_string().replace('-', " "), points);
            }
        }
        figure =
            figure.panel(panel.guide("Predicted = measured", [(0.0, 0.0), (highest, highest)]));
    }
    Ok(figure.to_svg()?)
}
