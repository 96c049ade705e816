//! Linearises a predicted force law about one feed, which gives the six milling coefficients.

use shearplane_materials::MillingCoefficients;
use shearplane_units::{ForcePerLength, Length, Stress};

use super::law::{Law, Load};
use super::tooth::Tooth;
use crate::CutError;

/// The slope is a central difference between feeds this fraction below and above the given feed.
const FEED_SPREAD: f64 = 0.5;
/// The number of midpoint-rule steps over the arc of engagement.
const ARC_STEPS: usize = 60;

/// The mean uncut chip thickness and the mean load, over the arc of engagement and along the edge.
fn means(tooth: &Tooth, law: &Law, feed: f64) -> (f64, Load) {
    let mut swept = 0.0;
    let mut thicknesses = 0.0;
    let mut loads = Load::zeros();
    for slice in &tooth.slices {
        let step = (slice.exit - slice.entry) / ARC_STEPS as f64;
        let weight = step * slice.width;
        for index in 0..ARC_STEPS {
            let angle = slice.entry + step * (index as f64 + 0.5);
            let thickness = feed * angle.sin() * slice.sin_lead;
            swept += weight;
            thicknesses += thickness * weight;
            loads += law.at(thickness, slice.thickness_ratio).0 * weight;
        }
    }
    (thicknesses / swept, loads / swept)
}

/// Identifies the coefficients as a laboratory does: a line through the mean force at this feed,
/// with the slope of the mean force over a range of feeds. An edge force cannot be negative, so a
/// negative intercept is set to zero.
pub(super) fn identify(
    tooth: &Tooth,
    law: &Law,
    feed: Length,
) -> Result<MillingCoefficients, CutError> {
    if let Law::Linear(given) = law {
        return Ok(*given);
    }
    let (thickness, load) = means(tooth, law, feed.mm());
    let (_, lighter) = means(tooth, law, feed.mm() * (1.0 - FEED_SPREAD));
    let (_, heavier) = means(tooth, law, feed.mm() * (1.0 + FEED_SPREAD));

    let slope = (heavier - lighter) / (2.0 * FEED_SPREAD * thickness);
    let edge = (load - slope * thickness).zip_map(&load, |edge, load| edge.min(load).max(0.0));
    let cutting = (load - edge) / thickness;
    Ok(MillingCoefficients::new(
        <[f64; 3]>::from(cutting).map(Stress::from_mpa),
        <[f64; 3]>::from(edge).map(ForcePerLength::from_n_per_mm),
    )?)
}
