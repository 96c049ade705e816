//! The point of a twist drill: two straight lips, and the chisel edge across the web.

use shearplane_units::{Angle, Length, check};

use super::{EdgeSlice, OutlinePoint, sliced};
use crate::GeometryError;

/// Slices of one lip.
const LIP_SLICES: usize = 12;
/// Slices of the edge that thinning leaves between the chisel edge and a lip.
const THINNED_SLICES: usize = 3;
/// Slices of one half of the chisel edge.
const CHISEL_SLICES: usize = 4;
/// Default web thickness, as a fraction of the diameter: usual for a jobber drill, assumed.
const USUAL_WEB: f64 = 0.16;
/// The acute angle between the chisel edge and the lips, as usually ground. Assumed.
const CHISEL_ANGLE: Angle = Angle::from_degrees(55.0);

/// A part of a drill's cutting edge.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum DrillPart {
    /// The chisel edge across the web, where the two flanks meet.
    Chisel,
    /// The edge that web thinning leaves in place of the chisel edge: radial, and with no rake.
    Thinned,
    /// A lip: one of the two main cutting edges.
    Lip,
}

/// A twist drill with two lips, and the pilot hole that it follows.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct TwistDrill {
    diameter: Length,
    point_angle: Angle,
    helix: Angle,
    web_thickness: Length,
    chisel_length: Length,
    pilot_diameter: Length,
}

/// A builder for the dimensions of a [`TwistDrill`].
#[derive(Debug, Clone, Copy, PartialEq)]
#[must_use]
pub struct TwistDrillBuilder {
    diameter: Length,
    point_angle: Angle,
    helix: Angle,
    web_thickness: Option<Length>,
    chisel_length: Option<Length>,
    pilot_diameter: Length,
}

impl TwistDrillBuilder {
    /// Sets the point angle: the included angle between the lips.
    pub fn point_angle(self, point_angle: Angle) -> Self {
        Self {
            point_angle,
            ..self
        }
    }

    /// Sets the helix angle of the flutes, at the margin.
    pub fn helix(self, helix: Angle) -> Self {
        Self { helix, ..self }
    }

    /// Sets the web thickness: the distance between the lips. By default it is 0.16 of the
    /// diameter.
    pub fn web_thickness(self, thickness: Length) -> Self {
        Self {
            web_thickness: Some(thickness),
            ..self
        }
    }

    /// Sets the whole length of the chisel edge. By default it is 1.22 times the web thickness; a
    /// shorter one is a thinned point.
    pub fn chisel_length(self, length: Length) -> Self {
        Self {
            chisel_length: Some(length),
            ..self
        }
    }

    /// Sets the diameter of the pilot hole that the drill enlarges.
    pub fn pilot_diameter(self, pilot_diameter: Length) -> Self {
        Self {
            pilot_diameter,
            ..self
        }
    }

    /// Builds the drill, and checks its dimensions.
    ///
    /// # Errors
    ///
    /// If a size is out of range, or the web, the chisel or the pilot hole leaves no lip.
    pub fn build(self) -> Result<TwistDrill, GeometryError> {
        let diameter = check("diameter", self.diameter, 0.05..=500.0)?;
        let web_thickness = self.web_thickness.unwrap_or(diameter * USUAL_WEB);
        let unthinned = web_thickness / CHISEL_ANGLE.sin();
        let chisel_length = self.chisel_length.unwrap_or(unthinned);

        for (parameter, size, most) in [
            (
                "web-thickness",
                web_thickness,
                diameter * CHISEL_ANGLE.sin(),
            ),
            ("chisel-length", chisel_length, diameter),
            ("pilot-diameter", self.pilot_diameter, diameter),
        ] {
            if size >= most && size.mm().is_finite() {
                return Err(GeometryError::NoLip {
                    parameter,
                    size,
                    most,
                });
            }
        }

        let within = 0.0..=diameter.mm();
        Ok(TwistDrill {
            diameter,
            point_angle: check("point angle", self.point_angle, 60.0..=180.0)?,
            helix: check("helix", self.helix, 0.0..=50.0)?,
            web_thickness: check("web thickness", web_thickness, within.clone())?,
            chisel_length: check("chisel length", chisel_length, within.clone())?,
            pilot_diameter: check("pilot diameter", self.pilot_diameter, within)?,
        })
    }
}

impl TwistDrill {
    /// The point angle of a drill for general use.
    pub const USUAL_POINT_ANGLE: Angle = Angle::from_degrees(118.0);
    /// The helix angle of a drill for general use.
    pub const USUAL_HELIX: Angle = Angle::from_degrees(30.0);

    /// Starts a drill of this diameter with the usual point and helix angles, unthinned and with no
    /// pilot hole.
    pub fn builder(diameter: Length) -> TwistDrillBuilder {
        TwistDrillBuilder {
            diameter,
            point_angle: Self::USUAL_POINT_ANGLE,
            helix: Self::USUAL_HELIX,
            web_thickness: None,
            chisel_length: None,
            pilot_diameter: Length::ZERO,
        }
    }

    /// The diameter.
    pub fn diameter(&self) -> Length {
        self.diameter
    }

    /// The point angle: the included angle between the lips.
    pub fn point_angle(&self) -> Angle {
        self.point_angle
    }

    /// The web thickness: the distance between the lips.
    pub fn web_thickness(&self) -> Length {
        self.web_thickness
    }

    /// The whole length of the chisel edge.
    pub fn chisel_length(&self) -> Length {
        self.chisel_length
    }

    /// The diameter of the pilot hole; zero in solid metal.
    pub fn pilot_diameter(&self) -> Length {
        self.pilot_diameter
    }

    /// The normal rake and the inclination of a lip at this radius, which must exceed half the web
    /// thickness.
    pub fn lip_angles(&self, radius: Length) -> (Angle, Angle) {
        let (sin_point, cos_point) = (self.point_angle * 0.5).sin_cos();
        let sin_web = (self.web_thickness * 0.5 / radius).min(1.0);
        let cos_web = (1.0 - sin_web * sin_web).sqrt();
        let tan_helix = self.helix.tan() * (2.0 * (radius / self.diameter));

        let of_flute = (tan_helix * cos_web).atan2(sin_point - cos_point * tan_helix * sin_web);
        let of_motion = (sin_web * cos_point).atan2(cos_web);
        (
            Angle::from_radians(of_flute - of_motion),
            Angle::from_radians((sin_web * sin_point).asin()),
        )
    }

    /// The radius at which the lips start.
    fn lip_start(&self) -> Length {
        let unthinned = self.web_thickness.mm() / CHISEL_ANGLE.sin();
        Length::from_mm(0.5 * unthinned.max(self.chisel_length.mm()))
    }

    /// The point of the drill's outline at this radius. The outline is flat across the web; a lip
    /// passes beside the axis, and so sweeps a hyperboloid.
    pub fn point(&self, radius: Length) -> OutlinePoint {
        let half_web = 0.5 * self.web_thickness.mm();
        let along_lip =
            |radius: Length| (radius.mm().powi(2) - half_web * half_web).max(0.0).sqrt();
        let beyond_web = (along_lip(radius) - along_lip(self.lip_start())).max(0.0);
        let slope = (Angle::from_degrees(90.0) - self.point_angle * 0.5).tan();
        OutlinePoint {
            radius,
            height: Length::from_mm(beyond_web * slope),
        }
    }

    /// One half of the cutting edge as slices, from the axis or the pilot hole to the margin.
    pub fn slices(&self) -> Vec<(DrillPart, EdgeSlice)> {
        let chisel_end = self.chisel_length * 0.5;
        let stretches = [
            (DrillPart::Chisel, Length::ZERO, chisel_end, CHISEL_SLICES),
            (
                DrillPart::Thinned,
                chisel_end,
                self.lip_start(),
                THINNED_SLICES,
            ),
            (
                DrillPart::Lip,
                self.lip_start(),
                self.diameter * 0.5,
                LIP_SLICES,
            ),
        ];

        let mut slices = Vec::new();
        for (part, from, to, count) in stretches {
            let from = Length::from_mm(from.mm().max(0.5 * self.pilot_diameter.mm()));
            let pieces = sliced(count, |fraction| self.point(from + (to - from) * fraction));
            let cutting = pieces.filter(|slice| slice.run() > Length::ZERO);
            slices.extend(cutting.map(|slice| (part, self.with_angles(part, slice))));
        }
        slices
    }

    fn with_angles(&self, part: DrillPart, slice: EdgeSlice) -> EdgeSlice {
        let (rake, inclination) = match part {
            DrillPart::Chisel => (self.point_angle * -0.5, Angle::ZERO),
            DrillPart::Thinned => (Angle::ZERO, Angle::ZERO),
            DrillPart::Lip => self.lip_angles(slice.radius()),
        };
        EdgeSlice {
            rake: Some(rake),
            inclination,
            ..slice
        }
    }
}
