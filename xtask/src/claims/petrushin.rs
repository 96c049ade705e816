//! The claims of docs/papers/petrushin.md.

// The page reports the same deviations from the paper's equations that the geometry crate's tests
// bound.
#[path = "../../../crates/geometry/tests/closed_forms/equations.rs"]
mod equations;

use anyhow::Result;
use shearplane_geometry::units::{Angle, Length};
use shearplane_geometry::{ChipSection, Edge, RakePlane, ShearSurface};

use super::table::Claims;

/// The smallest deviation that is reported, in mm. Anything smaller is rounding error, which
/// differs between machines.
const SMALLEST_GAP: f64 = 1e-5;

pub(super) fn claims() -> Result<Claims> {
    let mut claims = Claims::default();
    for gap in equations::gaps()? {
        let printed = gap.printed.map_or("–".to_owned(), micrometres);
        claims.add(gap.equation, [micrometres(gap.ours), printed]);
    }

    let degrees = Angle::from_degrees;
    let tip = |radius| Edge::insert(degrees(45.0), degrees(45.0), Length::from_mm(radius));
    let rake = RakePlane::from_frontal_and_profile(degrees(10.0), degrees(10.0))?;
    let mut covers = Vec::new();
    for edge in [Edge::round(Length::from_mm(5.0))?, tip(0.0)?, tip(2.0)?] {
        let section = ChipSection::new(&edge, Length::from_mm(1.5), Length::from_mm(3.0))?;
        let surface = ShearSurface::new(&section, rake, degrees(30.0), degrees(50.0))?;
        covers.push(format!(
            "{:.2} %",
            100.0 * (surface.plan_area / section.area())
        ));
    }
    claims.add(
        "The method holds for any shape of edge",
        [format!(
            "In plan the surface covers {} of the section (round, sharp, rounded)",
            covers.join(", ")
        )],
    );
    Ok(claims)
}

fn micrometres(gap: f64) -> String {
    match gap {
        ..SMALLEST_GAP => format!("under {:.2} µm", 1e3 * SMALLEST_GAP),
        ..0.01 => format!("{:.2} µm", 1e3 * gap),
        _ => format!("{:.0} µm", 1e3 * gap),
    }
}
