//! The figures of a single cut: its chip and its forces.

use shearplane_forces::manovitsky::ShearAngle;
use shearplane_forces::measured_chip::{ChipLoads, MeasuredChip};
use shearplane_forces::shaturov::Split;
use shearplane_forces::{ElementLoad, MerchantCut, Prediction, TurningCut};
use shearplane_geometry::Tool;
use shearplane_plot::{Figure, Panel};
use shearplane_units::{Force, Power};

use crate::drawing::towards;
use crate::normal_section::{NormalSection, ORIGIN, UP, chip, force_circle, wedge};
use crate::{edge, surface};

/// The figure of a cut with a straight edge: the chip and Merchant's force circle. The title starts
/// with `subject`.
pub fn straight(subject: &str, tool: &Tool, prediction: &Prediction) -> Figure {
    let section = predicted_section(tool, prediction);
    Figure::new(&title(
        subject,
        prediction.total().cutting,
        prediction.power,
    ))
    .panel(chip(&section))
    .panel(force_circle(&section, prediction.in_normal_plane))
}

/// The figure of a turning cut: the uncut chip section, the load along the edge, the chip and
/// Merchant's force circle.
pub fn turning(
    subject: &str,
    cut: &TurningCut,
    prediction: &Prediction,
    loads: &[ElementLoad],
) -> Figure {
    let section = predicted_section(cut.tool(), prediction);
    Figure::new(&title(
        subject,
        prediction.total().cutting,
        prediction.power,
    ))
    .panel(surface::plan(cut.section(), cut.flow_angle()))
    .panel(edge::loads(loads))
    .panel(chip(&section))
    .panel(force_circle(&section, prediction.in_normal_plane))
}

/// The chip and the force circle of Merchant's model with a given shear stress.
pub fn merchant(tool: &Tool, cut: &MerchantCut) -> Figure {
    let section = NormalSection {
        rake: tool.rake(),
        is_rake_effective: false,
        clearance: tool.clearance(),
        shear_angle: cut.shear_angle,
        uncut_thickness: cut.uncut_thickness,
        chip_ratio: cut.chip_ratio,
        contact_length: Some(cut.contact_length),
    };
    let title = format!("Merchant's model: cutting force {:.3}", cut.forces.cutting);
    Figure::new(&title)
        .panel(chip(&section))
        .panel(force_circle(&section, cut.in_normal_plane))
}

/// A measured chip, with Merchant's force circle if its forces were measured too. The clearance
/// angle is not known, so the default tool's is drawn.
pub fn measured(measured: &MeasuredChip, loads: Option<&ChipLoads>) -> Figure {
    let section = NormalSection {
        rake: measured.rake,
        is_rake_effective: false,
        clearance: Tool::DEFAULT.clearance(),
        shear_angle: measured.shear_angle,
        uncut_thickness: measured.uncut_thickness,
        chip_ratio: measured.chip_ratio,
        contact_length: None,
    };
    let mut title = format!("Measured chip: shear angle {:.3}", measured.shear_angle);
    let mut panels = vec![chip(&section)];
    if let Some(loads) = loads {
        title += &format!(", shear stress {:.3}", loads.shear_stress);
        panels.push(force_circle(
            &section,
            [loads.cutting_force, loads.thrust_force],
        ));
    }
    panels.into_iter().fold(Figure::new(&title), Figure::panel)
}

fn predicted_section(tool: &Tool, prediction: &Prediction) -> NormalSection {
    NormalSection {
        rake: prediction.effective_rake,
        is_rake_effective: (prediction.effective_rake - tool.rake()).degrees().abs() > 0.05,
        clearance: tool.clearance(),
        shear_angle: prediction.shear_angle,
        uncut_thickness: prediction.uncut_thickness,
        chip_ratio: prediction.chip_ratio,
        contact_length: Some(prediction.contact_length),
    }
}

/// Manovitsky's construction of the shear line.
pub fn deformed_zone(result: &ShearAngle) -> Figure {
    let points = result.construction();
    let [a, b, c, e, h, o, end] = points.map(|(_, point)| point);
    let shear_line = format!(
        "Shear line of this variant, Φ₀ = {:.3}",
        result.zero_rake_angle
    );

    let panel = Panel::new(
        "Distance ahead of the tool / uncut thickness",
        "Height / uncut thickness",
    )
    .true_to_scale()
    .area("Deformed zone AEC", [a, e, c])
    .guide("Uncut surface BE", [b, e])
    .line("Median AH", [a, h])
    .line(&shear_line, [a, end])
    .markers("Centroid O", [o]);
    // The last point, the end of the shear line, has no letter in the paper.
    let [lettered @ .., _] = points;
    let panel =
        (lettered.into_iter()).fold(panel, |panel, (letter, point)| panel.label(letter, point));
    Figure::new("The deformed zone at zero rake, after Manovitsky").panel(panel)
}

fn title(subject: &str, cutting_force: Force, power: Power) -> String {
    format!("{subject}: cutting force {cutting_force:.3}, power {power:.3}")
}

/// The friction and normal forces on the rake face and on the flank.
pub fn faces(tool: &Tool, split: &Split) -> Figure {
    let faces = [
        ("Rake face", split.rake, UP - tool.rake(), -UP),
        ("Flank", split.flank, tool.clearance(), UP),
    ];
    let panels = faces.map(|(title, load, along, inwards)| {
        let friction = load.friction_force.newtons();
        let normal = load.normal_force.newtons();
        let corner = towards(ORIGIN, friction, along);
        let end = towards(corner, normal, along + inwards);
        Panel::new("Along the cutting speed, N", "Thrust, N")
            .titled(&format!(
                "{title}: friction coefficient {:.2}",
                load.friction()
            ))
            .true_to_scale()
            .body(
                "Wedge (no scale)",
                wedge(tool.rake(), tool.clearance(), 1.1 * friction.hypot(normal)),
            )
            .arrow("Resultant", ORIGIN, end)
            .arrow("Friction force", ORIGIN, corner)
            .arrow("Normal force", corner, end)
    });
    panels
        .into_iter()
        .fold(Figure::new("Forces on the two faces"), Figure::panel)
}
