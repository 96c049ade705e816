//! A milling cutter's engagement with the work.

use std::f64::consts::{PI, TAU};

use shearplane_units::{Angle, Area, Length, check};

use crate::GeometryError;

/// A cylindrical or flat end mill with evenly spaced teeth.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Cutter {
    diameter: Length,
    teeth: usize,
    helix: Angle,
    runout: Length,
}

impl Cutter {
    /// A cutter that runs true. A helix of zero is straight teeth.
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
        })
    }

    /// Sets the runout as a dial gauge shows it. The axis is off by half of that, towards the tip of
    /// the first tooth.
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

    /// How far a tooth at this height above the tip trails its tip.
    pub fn lag(&self, height: Length) -> Angle {
        Angle::from_radians(2.0 * self.helix.tan() * (height / self.diameter))
    }

    /// How much each tooth's radius exceeds the nominal one at this height. Tooth j leads the first by
    /// j pitches.
    pub fn offsets(&self, height: Length) -> Vec<Length> {
        let offset = |tooth: usize| {
            self.runout
                * (0.5
                    * (TAU * tooth as f64 / self.teeth as f64 - self.lag(height).radians()).cos())
        };
        (0..self.teeth).map(offset).collect()
    }
}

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

/// A cutter in the work. A radial depth of the whole diameter is a slot, whatever the direction.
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
    /// In radians.
    entry: f64,
    exit: f64,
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
        let diameter = cutter.diameter;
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
            1e-5..=(0.5 * diameter.mm()).min(10.0),
        )?;
        check("depth", depth, 1e-3..=2000.0)?;
        let arc = (1.0 - 2.0 * (radial_depth / diameter)).acos();
        let (entry, exit) = if direction == Direction::Up {
            (0.0, arc)
        } else {
            (PI - arc, PI)
        };
        Ok(Self {
            cutter,
            feed_per_tooth,
            depth,
            radial_depth,
            entry,
            exit,
        })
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

    /// The angles at which a tooth enters and leaves the work.
    pub fn arc(&self) -> (Angle, Angle) {
        (
            Angle::from_radians(self.entry),
            Angle::from_radians(self.exit),
        )
    }

    /// The volume removed for each millimetre that a tooth travels around the cutter.
    pub fn mean_section(&self) -> Area {
        self.depth
            * self.radial_depth
            * (self.cutter.teeth as f64 * (self.feed_per_tooth / self.cutter.diameter) / PI)
    }

    /// The mean thickness over the arc, without runout.
    pub fn mean_thickness(&self) -> Length {
        self.feed_per_tooth
            * (2.0 * (self.radial_depth / self.cutter.diameter) / (self.exit - self.entry))
    }

    /// The largest thickness without runout, over the feed per tooth. It is below 1 when the radial
    /// depth is under half the diameter.
    pub fn thinning(&self) -> f64 {
        (self.exit - self.entry).min(0.5 * PI).sin()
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
