//! The uncut chip section and the shear surface, to scale.

use shearplane_geometry::{ChipSection, Point, Ruling, ShearSurface};
use shearplane_plot::{Figure, Panel};
use shearplane_units::Angle;

use crate::drawing::towards;

const ALONG_FEED: &str = "x, along the feed, mm";
const INTO_DEPTH: &str = "y, into the depth, mm";
const HEIGHT: &str = "z, out of the rake face, mm";

/// The plan view of the uncut chip section, with the chip flow direction.
pub(crate) fn plan(section: &ChipSection, flow_angle: Angle) -> Panel {
    let outline: Vec<_> = section
        .outline()
        .iter()
        .map(|point| (point.x.mm(), point.y.mm()))
        .collect();
    // The arrow starts where the edge is perpendicular to the mean normal.
    let (sin, cos) = section.normal_angle().sin_cos();
    let behind = |point: &&(f64, f64)| point.0 * cos - point.1 * sin;
    let middle = outline
        .iter()
        .max_by(|one, other| behind(one).total_cmp(&behind(other)))
        .copied()
        .unwrap_or_default();
    let tip = towards(
        middle,
        0.4 * section.chord().mm(),
        Angle::from_degrees(180.0) - flow_angle,
    );
    Panel::new(ALONG_FEED, INTO_DEPTH)
        .titled("The section, in plan")
        .true_to_scale()
        .area(&format!("Section, {:.3}", section.area()), outline)
        .arrow(&format!("Chip flow, {flow_angle:.3}"), middle, tip)
}

fn projection(panel: Panel, surface: &ShearSurface, view: impl Fn(Point) -> (f64, f64)) -> Panel {
    let rulings = surface.rulings.iter();
    let panel = rulings
        .clone()
        .step_by(5)
        .fold(panel.true_to_scale(), |panel, ruling| {
            panel.guide("Rulings", [view(ruling.foot), view(ruling.head)])
        });
    panel
        .line(
            "Cutting edge",
            rulings.clone().map(|ruling| view(ruling.foot)),
        )
        .line("Upper boundary", rulings.map(|ruling| view(ruling.head)))
}

/// A figure of the uncut chip section alone, in plan view.
pub fn section(section: &ChipSection, flow_angle: Angle) -> Figure {
    Figure::new("").panel(plan(section, flow_angle))
}

/// A figure of the uncut chip section, the chip's cross-section, and two projections of the shear
/// surface.
pub fn figure(section: &ChipSection, surface: &ShearSurface, flow_angle: Angle) -> Figure {
    let fx = Panel::new(ALONG_FEED, HEIGHT)
        .titled(&format!("Projection Fx, {:.3}", surface.projection_x));
    let fy = Panel::new(INTO_DEPTH, HEIGHT)
        .titled(&format!("Projection Fy, {:.3}", surface.projection_y));
    let cutting = || {
        surface
            .rulings
            .iter()
            .filter(|ruling| ruling.thickness.mm() > 0.0)
    };
    let base = |ruling: Option<&Ruling>| ruling.map(|ruling| (ruling.across.mm(), 0.0));
    let top = cutting().map(|ruling| (ruling.across.mm(), ruling.chip_thickness.mm()));
    let chip = Panel::new("Across the flow, mm", "Chip thickness, mm")
        .titled("The chip's cross-section")
        .true_to_scale()
        .area(
            &format!("Chip, {:.3}", surface.chip_area),
            top.chain(base(cutting().next_back()))
                .chain(base(cutting().next())),
        );
    Figure::new(&format!(
        "The section and its shear surface of {:.3}",
        surface.area
    ))
    .panel(plan(section, flow_angle))
    .panel(chip)
    .panel(projection(fx, surface, |point| {
        (point.x.mm(), point.z.mm())
    }))
    .panel(projection(fy, surface, |point| {
        (point.y.mm(), point.z.mm())
    }))
}
