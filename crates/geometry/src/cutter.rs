//! The geometry of a milling cutter.

use std::f64::consts::TAU;

use shearplane_units::{Angle, Length, check};

use crate::rotating::corner::Corner;
use crate::rotating::{cone, cylinder};
use crate::{EdgeSlice, GeometryError};

/// The entering angle of a square-shoulder cutter.
const SQUARE: Angle = Angle::from_degrees(90.0);

/// A milling cutter with evenly spaced teeth: a square, bull-nose or ball end mill, or a face mill.
///
/// The diameter is measured where the cutter's side, extended, meets the plane of its end. So a
/// corner radius does not change the largest diameter of a square cutter, and a face mill is wider
/// above its end.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Cutter {
    diameter: Length,
    teeth: usize,
    helix: Angle,
    runout: Length,
    corner_radius: Length,
    entering_angle: Angle,
}

impl Cutter {
    /// A square end mill with no runout. A helix angle of zero gives straight teeth.
    ///
    /// # Errors
    ///
    /// If the diameter, the number of teeth or the helix is out of range.
    pub fn new(diameter: Length, teeth: usize, helix: Angle) -> Result<Self, GeometryError> {
        check("teeth", teeth as f64, 1.0..=200.0)?;
        let diameter = check("diameter", diameter, 0.01..=5000.0)?;
        let helix = check("helix", helix, 0.0..=75.0)?;
        Ok(Self {
            diameter,
            teeth,
            helix,
            runout: Length::ZERO,
            corner_radius: Length::ZERO,
            entering_angle: SQUARE,
        })
    }

    /// Sets the runout, as a dial gauge shows it (total indicator reading). The axis is offset by
    /// half of the runout, towards the tip of the first tooth.
    ///
    /// # Errors
    ///
    /// If the runout is negative, or above 1 mm or a tenth of the diameter.
    pub fn with_runout(self, runout: Length) -> Result<Self, GeometryError> {
        Ok(Self {
            runout: check("runout", runout, 0.0..=(0.1 * self.diameter.mm()).min(1.0))?,
            ..self
        })
    }

    /// Sets the corner radius. Half the diameter makes a ball end mill; for a round insert, give
    /// the insert's own radius.
    ///
    /// # Errors
    ///
    /// If the radius is negative, or above the cutter's.
    pub fn with_corner_radius(self, corner_radius: Length) -> Result<Self, GeometryError> {
        let radius = self.diameter * 0.5;
        if corner_radius > radius && corner_radius.mm().is_finite() {
            return Err(GeometryError::CornerExceedsCutter {
                corner_radius,
                radius,
            });
        }
        Ok(Self {
            corner_radius: check("corner radius", corner_radius, 0.0..=radius.mm())?,
            ..self
        })
    }

    /// Sets the entering angle of the side: 45° is a usual face mill, and 10° to 20° a high-feed
    /// mill.
    ///
    /// # Errors
    ///
    /// If the angle is outside 5° to 90°.
    pub fn with_entering_angle(self, angle: Angle) -> Result<Self, GeometryError> {
        Ok(Self {
            entering_angle: check("entering angle", angle, 5.0..=90.0)?,
            ..self
        })
    }

    /// The corner radius.
    pub fn corner_radius(&self) -> Length {
        self.corner_radius
    }

    /// The entering angle, between the cutter's side and the feed.
    pub fn entering_angle(&self) -> Angle {
        self.entering_angle
    }

    fn corner(&self) -> Corner {
        Corner::new(self.corner_radius, self.diameter * 0.5, self.entering_angle)
    }

    /// Whether the cutter is a plain cylinder, with no corner radius and an entering angle of 90°.
    pub fn is_square(&self) -> bool {
        self.corner_radius == Length::ZERO && self.entering_angle == SQUARE
    }

    /// The diameter at this height above the tip: the effective diameter at that axial depth.
    pub fn diameter_at(&self, height: Length) -> Length {
        let top = self.corner().top(height);
        cone::point(top, self.entering_angle, height).radius * 2.0
    }

    /// The lead angle κ at this height above the tip: 0 on a flat end, and 90° on a cylinder.
    pub fn lead_at(&self, height: Length) -> Angle {
        self.corner().lead_at(height)
    }

    /// The radial depth of a slot of this axial depth: the nominal or the effective diameter,
    /// whichever is larger.
    pub fn slot_width(&self, depth: Length) -> Length {
        if self.entering_angle == SQUARE {
            return self.diameter;
        }
        Length::from_mm(self.diameter_at(depth).mm().max(self.diameter.mm()))
    }

    /// One tooth's edge up to this axial depth, as slices, with at least `side_slices` above the
    /// corner.
    pub fn slices(&self, depth: Length, side_slices: usize) -> Vec<EdgeSlice> {
        let mut slices: Vec<EdgeSlice> = self.corner().slices(depth).collect();
        let from = self.corner().end();
        if self.entering_angle == SQUARE {
            slices.extend(cylinder::slices(from, depth, side_slices.max(1)));
        } else {
            slices.extend(cone::slices(
                from,
                self.entering_angle,
                depth,
                side_slices.max(cone::SLICES),
            ));
        }
        slices.retain(|slice| slice.rise() > Length::ZERO);

        for slice in &mut slices {
            let trail = slice.radius() * self.lag(slice.rise()).radians();
            slice.inclination = Angle::from_radians((trail / slice.width()).atan());
        }
        slices
    }

    /// The diameter.
    pub fn diameter(&self) -> Length {
        self.diameter
    }

    /// The number of teeth.
    pub fn teeth(&self) -> usize {
        self.teeth
    }

    /// The helix angle.
    pub fn helix(&self) -> Angle {
        self.helix
    }

    /// The runout, as a dial gauge shows it.
    pub fn runout(&self) -> Length {
        self.runout
    }

    /// The helix lag angle: how far a tooth's edge at this height trails the tooth's tip.
    pub fn lag(&self, height: Length) -> Angle {
        Angle::from_radians(2.0 * self.helix.tan() * (height / self.diameter))
    }

    /// Each tooth's radius less the nominal radius at this height, as runout causes. Tooth j leads
    /// the first tooth by j pitches.
    pub fn offsets(&self, height: Length) -> Vec<Length> {
        let offset = |tooth: usize| {
            self.runout
                * (0.5
                    * (TAU * tooth as f64 / self.teeth as f64 - self.lag(height).radians()).cos())
        };
        (0..self.teeth).map(offset).collect()
    }
}
