//! A milling cutter's engagement with the work.

use std::f64::consts::PI;

use shearplane_units::{Angle, Area, Length, check};

use crate::{Cutter, EdgeSlice, GeometryError};

/// Which way the teeth meet the work.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
pub enum Direction {
    /// Conventional milling: a tooth enters at zero thickness.
    Up,
    /// Climb milling: a tooth leaves at zero thickness.
    Down,
}

/// A milling cutter's engagement with the workpiece. A radial depth of [`Cutter::slot_width`] is a
/// slot, whatever the direction. A narrower cut follows a pass of the same cutter, so the radial
/// depth holds at every height.
///
/// A tooth's immersion angle grows with the rotation. It is 0° where a tooth enters a slot, 90°
/// straight ahead along the feed, and 180° where it leaves. The tooth paths are taken as circles.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct MillEngagement {
    cutter: Cutter,
    feed_per_tooth: Length,
    depth: Length,
    radial_depth: Length,
    direction: Direction,
    is_centred: bool,
}

impl MillEngagement {
    /// The engagement at this axial and radial depth.
    ///
    /// # Errors
    ///
    /// If the feed or a depth is out of range, or the radial depth is above the cutter's diameter.
    pub fn new(
        cutter: Cutter,
        feed_per_tooth: Length,
        depth: Length,
        radial_depth: Length,
        direction: Direction,
    ) -> Result<Self, GeometryError> {
        check("depth", depth, 1e-3..=2000.0)?;
        let diameter = cutter.slot_width(depth);
        if radial_depth > diameter && radial_depth.mm().is_finite() {
            return Err(GeometryError::WiderThanCutter {
                radial_depth,
                diameter,
            });
        }
        check(
            "radial depth",
            radial_depth,
            1e-5 * diameter.mm()..=diameter.mm(),
        )?;
        check(
            "feed per tooth",
            feed_per_tooth,
            1e-5..=(0.5 * cutter.diameter().mm()).min(10.0),
        )?;
        Ok(Self {
            cutter,
            feed_per_tooth,
            depth,
            radial_depth,
            direction,
            is_centred: false,
        })
    }

    /// A cutter whose axis runs along the middle of work of this width, as in face milling.
    ///
    /// # Errors
    ///
    /// As [`Self::new`].
    pub fn centred(
        cutter: Cutter,
        feed_per_tooth: Length,
        depth: Length,
        width: Length,
    ) -> Result<Self, GeometryError> {
        Ok(Self {
            is_centred: true,
            ..Self::new(cutter, feed_per_tooth, depth, width, Direction::Down)?
        })
    }

    /// A copy of the engagement at another feed per tooth.
    ///
    /// # Errors
    ///
    /// If the feed is out of range.
    pub fn at_feed(&self, feed_per_tooth: Length) -> Result<Self, GeometryError> {
        Ok(Self {
            is_centred: self.is_centred,
            ..Self::new(
                self.cutter,
                feed_per_tooth,
                self.depth,
                self.radial_depth,
                self.direction,
            )?
        })
    }

    /// A copy of the engagement at another axial depth. A slot stays a slot, and any other radial
    /// depth is limited to a slot's width.
    ///
    /// # Errors
    ///
    /// If the depth is out of range.
    pub fn at_depth(&self, depth: Length) -> Result<Self, GeometryError> {
        let depth = check("depth", depth, 1e-3..=2000.0)?;
        let slot_width = self.cutter.slot_width(depth);
        let radial_depth = if self.is_slot() {
            slot_width
        } else {
            self.radial_depth.min(slot_width)
        };
        Ok(Self {
            depth,
            radial_depth,
            ..*self
        })
    }

    /// Whether the cut is as wide as the cutter.
    pub fn is_slot(&self) -> bool {
        self.radial_depth == self.cutter.slot_width(self.depth)
    }

    /// The cutter.
    pub fn cutter(&self) -> &Cutter {
        &self.cutter
    }

    /// The feed per tooth.
    pub fn feed_per_tooth(&self) -> Length {
        self.feed_per_tooth
    }

    /// The axial depth.
    pub fn depth(&self) -> Length {
        self.depth
    }

    /// The effective diameter: the cutter's diameter at the top of the cut.
    pub fn effective_diameter(&self) -> Length {
        self.cutter.diameter_at(self.depth)
    }

    /// A tooth's entry and exit angles, at the effective diameter.
    pub fn arc(&self) -> (Angle, Angle) {
        self.arc_at(self.effective_diameter() * 0.5)
    }

    /// The entry and exit angles of the part of a tooth at this radius.
    pub fn arc_at(&self, radius: Length) -> (Angle, Angle) {
        let swept = self.swept_angle_at(radius);
        let (entry, exit) = match self.direction {
            _ if self.is_centred => (0.5 * (PI - swept), 0.5 * (PI + swept)),
            Direction::Up => (0.0, swept),
            Direction::Down => (PI - swept, PI),
        };
        (Angle::from_radians(entry), Angle::from_radians(exit))
    }

    /// The swept angle from entry to exit at this radius, in radians.
    fn swept_angle_at(&self, radius: Length) -> f64 {
        if self.is_centred {
            return 2.0 * (0.5 * (self.radial_depth / radius)).min(1.0).asin();
        }
        (1.0 - self.radial_depth / radius).max(-1.0).acos()
    }

    /// The largest sine of the immersion angle over this swept angle. On a cylindrical cutter, it
    /// is the largest uncut chip thickness divided by the feed per tooth.
    pub fn largest_sine(&self, arc: Angle) -> f64 {
        if self.is_centred {
            1.0
        } else {
            arc.radians().min(0.5 * PI).sin()
        }
    }

    /// The cross-section, normal to the feed, that one slice removes.
    fn section_of(&self, slice: &EdgeSlice) -> Area {
        slice.rise() * Length::from_mm(self.radial_depth.mm().min(2.0 * slice.radius().mm()))
    }

    /// The mean chip cross-section: the volume removed per unit length that a tooth travels at the
    /// cutter's diameter.
    pub fn mean_section(&self) -> Area {
        let slices = self.cutter.slices(self.depth, 1);
        let section: Area = slices.iter().map(|slice| self.section_of(slice)).sum();
        section * (self.cutter.teeth() as f64 * (self.feed_per_tooth / self.cutter.diameter()) / PI)
    }

    /// The mean uncut chip thickness over the arc of cut and along the edge, without runout.
    pub fn mean_thickness(&self) -> Length {
        let mut cut = 0.0;
        let mut swept = 0.0;
        for slice in self.cutter.slices(self.depth, 1) {
            cut += self.section_of(&slice).mm2() / slice.radius().mm();
            swept += slice.width().mm() * self.swept_angle_at(slice.radius());
        }
        self.feed_per_tooth * (cut / swept)
    }

    /// The chip-thinning factor: the largest uncut chip thickness without runout, divided by the
    /// feed per tooth. It is below 1 when the radial depth is under half the diameter, or the lead
    /// angle is under 90°.
    pub fn thinning(&self) -> f64 {
        let at = |height: Length| {
            let swept = self.swept_angle_at(self.cutter.diameter_at(height) * 0.5);
            self.largest_sine(Angle::from_radians(swept)) * self.cutter.lead_at(height).sin()
        };
        let slices = self.cutter.slices(self.depth, 1);
        let heights = slices.iter().map(|slice| slice.start.height);
        heights.chain([self.depth]).map(at).fold(0.0, f64::max)
    }

    /// The feed per tooth that compensates for chip thinning: it makes the largest uncut chip
    /// thickness equal to the present feed per tooth.
    pub fn feed_against_thinning(&self) -> Length {
        self.feed_per_tooth / self.thinning()
    }

    /// A tooth's uncut chip thickness with runout, from the `nominal` thickness and the teeth's
    /// [`Cutter::offsets`]. It is negative where an earlier, longer tooth has left nothing to cut.
    pub fn thickness(offsets: &[Length], tooth: usize, nominal: Length) -> Length {
        let own = offsets.get(tooth).copied().unwrap_or_default();
        let earlier = offsets.iter().cycle().skip(tooth + 1).take(offsets.len());
        // The surface ahead was left by whichever earlier tooth cut deepest, so the least thickness
        // holds.
        let thicknesses = earlier
            .zip(1..)
            .map(|(offset, passes)| (nominal * f64::from(passes) + own - *offset).mm());
        Length::from_mm(thicknesses.reduce(f64::min).unwrap_or(nominal.mm()))
    }
}
