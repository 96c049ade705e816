//! What mills and drills share: a slice of a rotating edge is an oblique cut of the default model.

use shearplane_geometry::Tool;
use shearplane_materials::Material;
use shearplane_units::{Length, Speed};

use crate::engagement::Engagement;
use crate::{CutError, Model, Prediction};

/// Predicts an oblique cut that is 1 mm wide.
pub(crate) fn slice(
    material: &Material,
    tool: Tool,
    speed: Speed,
    thickness: Length,
) -> Result<Prediction, CutError> {
    let width = Length::from_mm(1.0);
    let engagement = Engagement {
        rotates: true,
        ..Engagement::straight(tool, speed, thickness, width)
    };
    let mut prediction = engagement.predict_straight(material, Model::Auto, width)?;

    // Stabler's rule leaves almost no force along the edge where the friction is high, as in a thin
    // chip, but measured cutters show a considerable one, so a fitted factor replaces it. As in
    // turning, a positive inclination makes the passive force negative.
    let side_force = material.cutting_constants().side_force;
    prediction.rake.passive = prediction.rake.cutting * (-side_force * tool.inclination().tan());
    Ok(prediction)
}
