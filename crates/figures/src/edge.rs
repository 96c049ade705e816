//! Distributions of load and chip formation along the cutting edge.

use shearplane_forces::ElementLoad;
use shearplane_forces::manokhin::{EdgeState, Solution};
use shearplane_geometry::TangentSection;
use shearplane_plot::{Figure, Panel};

const ALONG_EDGE: &str = "Along the edge from the cusp, mm";

/// The force per unit length along a turning tool's edge.
pub(crate) fn loads(loads: &[ElementLoad]) -> Panel {
    let per_length = |force: fn(&ElementLoad) -> f64| {
        loads.iter().map(move |load| {
            (
                load.element.position.mm(),
                force(load) / load.element.length.mm(),
            )
        })
    };
    Panel::new(ALONG_EDGE, "Force per length, N/mm")
        .titled("The load along the edge")
        .including_zero()
        .marked_line(
            "Cutting, on the rake face",
            per_length(|load| load.rake.cutting.newtons()),
        )
        .marked_line(
            "Cutting, on the flank",
            per_length(|load| load.flank.cutting.newtons()),
        )
        .marked_line(
            "Thrust, on the flank",
            per_length(|load| load.flank.thrust().newtons()),
        )
}

/// The four parts of Manokhin and Klimenko's figure 5.
pub fn tangent(section: &TangentSection, solution: &Solution) -> Figure {
    let [cusp, thickest, exit] = section.corners();
    let positions = || {
        [(cusp, thickest), (thickest, exit)]
            .into_iter()
            .flat_map(|(from, to)| {
                (0..=24).map(move |step| from + (to - from) * (f64::from(step) / 24.0))
            })
    };
    let below = positions().map(|x| (x.mm(), section.height_at(x).mm()));
    let above = positions().rev().map(|x| {
        (
            x.mm(),
            (section.height_at(x) + section.thickness_at(x)).mm(),
        )
    });
    let along = |title: &str, label: &str, value: fn(&EdgeState) -> f64| {
        Panel::new(ALONG_EDGE, label).titled(title).line(
            "",
            solution
                .along_edge
                .iter()
                .map(|state| (state.place.position.mm(), value(state))),
        )
    };
    Figure::new("Along the inclined edge")
        .panel(
            Panel::new("Along the work's axis, mm", "Height, mm")
                .titled("a. The section (height stretched)")
                .area("", below.chain(above)),
        )
        .panel(along("b. Chip ratio", "Chip ratio K", |state| {
            state.element.chip_ratio
        }))
        .panel(along("c. Actual rake", "Rake, °", |state| {
            state.rake.degrees()
        }))
        .panel(
            along(
                "d. Mean pressure on the rake face",
                "Pressure, MPa",
                |state| state.element.normal_pressure().mpa(),
            )
            .including_zero(),
        )
}
