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

/// A cutter in the work. A radial depth of [`Cutter::slot_width`] is a slot, whatever the direction.
/// A narrower cut follows a pass of the same cutter, so the radial depth holds at every height.
///
/// A tooth's angle grows with the rotation. It is 0° where a tooth enters a slot, 90° straight ahead
/// along the feed, and 180° where it leaves. The tooth paths are taken as circles.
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

    /// The same cut at another feed per tooth.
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

    /// The same cut at another axial depth. A slot stays a slot, and no cut is wider than one.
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

    /// The diameter that cuts at the top of the work.
    pub fn effective_diameter(&self) -> Length {
        self.cutter.diameter_at(self.depth)
    }

    /// The angles at which a tooth enters and leaves the work, at the effective diameter.
    pub fn arc(&self) -> (Angle, Angle) {
        self.arc_at(self.effective_diameter() * 0.5)
    }

    /// The same for the part of a tooth at this radius.
    pub fn arc_at(&self, radius: Length) -> (Angle, Angle) {
        let swept = self.swept_at(radius);
        let (entry, exit) = match self.direction {
            _ if self.is_centred => (0.5 * (PI - swept), 0.5 * (PI + swept)),
            Direction::Up => (0.0, swept),
            Direction::Down => (PI - swept, PI),
        };
        (Angle::from_radians(entry), Angle::from_radians(exit))
    }

    /// The length of that arc, in radians.
    fn swept_at(&self, radius: Length) -> f64 {
        if self.is_centred {
            return 2.0 * (0.5 * (self.radial_depth / radius)).min(1.0).asin();
        }
        (1.0 - self.radial_depth / radius).max(-1.0).acos()
    }

    /// The largest sine of a tooth's angle in an arc of cut of this length: the thickest chip over
    /// the feed per tooth, on a cylinder.
    pub fn largest_sine(&self, arc: Angle) -> f64 {
        if self.is_centred {
            1.0
        } else {
            arc.radians().min(0.5 * PI).sin()
        }
    }

    /// The section of the cut across the feed that one slice takes.
    fn section_of(&self, slice: &EdgeSlice) -> Area {
        slice.rise() * Length::from_mm(self.radial_depth.mm().min(2.0 * slice.radius().mm()))
    }

    /// The volume removed for each millimetre that a tooth travels at the cutter's diameter.
    pub fn mean_section(&self) -> Area {
        let slices = self.cutter.slices(self.depth, 1);
        let section: Area = slices.iter().map(|slice| self.section_of(slice)).sum();
        section * (self.cutter.teeth() as f64 * (self.feed_per_tooth / self.cutter.diameter()) / PI)
    }

    /// The mean thickness over the arc and along the edge, without runout.
    pub fn mean_thickness(&self) -> Length {
        let mut cut = 0.0;
        let mut swept = 0.0;
        for slice in self.cutter.slices(self.depth, 1) {
            cut += self.section_of(&slice).mm2() / slice.radius().mm();
            swept += slice.width().mm() * self.swept_at(slice.radius());
        }
        self.feed_per_tooth * (cut / swept)
    }

    /// The largest thickness without runout, over the feed per tooth. It is below 1 when the radial
    /// depth is under half the diameter, and where the edge leans.
    pub fn thinning(&self) -> f64 {
        let at = |height: Length| {
            let swept = self.swept_at(self.cutter.diameter_at(height) * 0.5);
            self.largest_sine(Angle::from_radians(swept)) * self.cutter.lead_at(height).sin()
        };
        let slices = self.cutter.slices(self.depth, 1);
        let heights = slices.iter().map(|slice| slice.start.height);
        heights.chain([self.depth]).map(at).fold(0.0, f64::max)
    }

    /// The feed per tooth that would make the largest thickness equal the present feed.
    pub fn feed_against_thinning(&self) -> Length {
        self.feed_per_tooth / self.thinning()
    }

    /// The thickness that a tooth meets where the nominal one is `nominal`, given the teeth's
    /// [`Cutter::offsets`]. It is negative where an earlier, longer tooth has left it nothing.
    pub fn thickness(offsets: &[Length], tooth: usize, nominal: Length) -> Length {
        let own = offsets.get(tooth).copied().unwrap_or_default();
        let earlier = offsets.iter().cycle().skip(tooth + 1).take(offsets.len());
        let left = earlier
            .zip(1..)
            .map(|(offset, passes)| (nominal * f64::from(passes) + own - *offset).mm());
        Length::from_mm(left.reduce(f64::min).unwrap_or(nominal.mm()))
    }
}
