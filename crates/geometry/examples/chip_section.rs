//! Shows how the nose radius turns the chip's flow as a cut gets shallower.

use shearplane_geometry::units::{Angle, Length};
use shearplane_geometry::{ChipSection, Edge, GeometryError, RakePlane};

fn main() -> Result<(), GeometryError> {
    let entering_angle = Angle::from_degrees(95.0);
    let minor_angle = Angle::from_degrees(5.0);
    let edge = Edge::insert(entering_angle, minor_angle, Length::from_mm(0.8))?;
    let feed = Length::from_mm(0.2);

    for depth in [4.0, 2.0, 1.0, 0.5].map(Length::from_mm) {
        let section = ChipSection::new(&edge, feed, depth)?;
        let area = section.area();
        let flow_angle = section.flow_angle(RakePlane::default());
        println!("depth {depth}: area {area:.3}, flow angle {flow_angle:.3}");
    }
    Ok(())
}
