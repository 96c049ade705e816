//! What mills and drills share: a slice of a rotating edge is an oblique cut of the default model.

use shearplane_geometry::Tool;
use shearplane_materials::Material;
use shearplane_units::{Length, Speed};

use crate::engagement::Engagement;
use crate::{CutError, Model, Prediction};

/// The chip's force along an inclined edge, over its cutting force and the tangent of the inclination.
/// Stabler's rule leaves almost none where the friction is high, as in a thin chip. Identified
/// coefficients have a fifth to a third of the cutting force at helices of 30° to 45°, whatever the metal.
const SIDE_FORCE: f64 = 0.33;

/// An oblique cut, one millimetre wide.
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

    // As in turning, a positive inclination makes the passive force negative.
    prediction.rake.passive = prediction.rake.cutting * (-SIDE_FORCE * tool.inclination().tan());
    Ok(prediction)
}
