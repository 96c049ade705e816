//! A milling cut on a flexible machine: whether it chatters, and from which depth.
//!
//! ```
//! use shearplane_forces::chatter::ChatterCut;
//! use shearplane_forces::geometry::{Cutter, Direction, MillEngagement, Tool};
//! use shearplane_forces::stability::{Dynamics, Mode};
//! use shearplane_forces::{materials::Material, milling::ForceModel};
//!
//! let ball = Cutter::new("12mm".parse()?, 2, "30deg".parse()?)?
//!     .with_corner_radius("6mm".parse()?)?;
//! let cut = MillEngagement::new(
//!     ball, "0.1mm".parse()?, "2mm".parse()?, "6mm".parse()?, Direction::Down,
//! )?;
//! let dynamics = Dynamics::symmetric(Mode::new("900Hz".parse()?, 0.03, "2N/um".parse()?)?);
//! let model = ForceModel::Predicted(Material::built_in("7075")?, Tool::DEFAULT);
//! let chatter = ChatterCut::new(cut, "13000".parse()?, model, &dynamics)?;
//! assert!(chatter.multiplier()? > 1.0 && chatter.limit()?.depth < cut.depth());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod speeds;

use std::ops::RangeInclusive;

use shearplane_geometry::{Cutter, MillEngagement};
use shearplane_materials::MillingCoefficients;
use shearplane_stability::{
    Dynamics, Limit, LobeCurve, LobePoint, MillingProcess, ModalFit, StabilityWarning,
};
use shearplane_units::{Length, RotationalSpeed, Speed};

use crate::CutError;
use crate::bending::MillMounting;
use crate::milling::{ForceModel, Revolution};
pub use speeds::{SpeedRange, TopSpeed};

/// The default feed per tooth, as a fraction of the cutter's diameter.
const DEFAULT_FEED_PER_DIAMETER: f64 = 0.008;
/// The upper bound of the default feed per tooth.
const MAX_DEFAULT_FEED: Length = Length::from_mm(0.2);
/// The axial depth at which the search for a stability limit starts, as a fraction of the diameter.
const TRIAL_DEPTH: f64 = 0.1;
/// The smallest axial depth at which an engagement can be built.
const MIN_DEPTH: Length = Length::from_mm(1e-3);
/// The largest axial depth at which an engagement can be built.
const MAX_DEPTH: Length = Length::from_mm(2000.0);

/// A default feed per tooth for this cutter. The feed affects the stability limit only through the
/// cutting coefficients, and so only a little.
pub fn usual_feed_per_tooth(cutter: &Cutter) -> Length {
    (cutter.diameter() * DEFAULT_FEED_PER_DIAMETER).min(MAX_DEFAULT_FEED)
}

/// An axial depth for building a cut when only its stability limit is wanted. The limit does not
/// depend on this depth.
pub fn trial_depth(cutter: &Cutter) -> Length {
    cutter.diameter() * TRIAL_DEPTH
}

/// A milling cut at one spindle speed and depth, on a machine with known modes.
///
/// The cutting coefficients are always those at the depth whose stability is evaluated. A shallow
/// cut with a ball or a rounded corner has a thin chip, and so higher coefficients than a deep one.
#[derive(Debug, Clone)]
pub struct ChatterCut<'a> {
    cut: MillEngagement,
    rotation: RotationalSpeed,
    model: ForceModel<'a>,
    dynamics: &'a Dynamics,
    revolution: Revolution,
}

impl<'a> ChatterCut<'a> {
    /// Solves the forces of the cut.
    ///
    /// # Errors
    ///
    /// As [`ForceModel::revolution`].
    pub fn new(
        cut: MillEngagement,
        rotation: RotationalSpeed,
        model: ForceModel<'a>,
        dynamics: &'a Dynamics,
    ) -> Result<Self, CutError> {
        let speed = Speed::at_surface(cut.cutter().diameter(), rotation);
        let revolution = model.revolution(&cut, speed)?;
        Ok(Self {
            cut,
            rotation,
            model,
            dynamics,
            revolution,
        })
    }

    /// As [`Self::new`], with the bending of the cutter in its [`Self::revolution`].
    ///
    /// # Errors
    ///
    /// As [`ForceModel::mounted_revolution`].
    pub fn mounted(
        cut: MillEngagement,
        rotation: RotationalSpeed,
        model: ForceModel<'a>,
        dynamics: &'a Dynamics,
        mounting: &MillMounting,
    ) -> Result<Self, CutError> {
        let speed = Speed::at_surface(cut.cutter().diameter(), rotation);
        let revolution = model.mounted_revolution(&cut, speed, mounting)?;
        Ok(Self {
            cut,
            rotation,
            model,
            dynamics,
            revolution,
        })
    }

    /// The same cut at another axial depth.
    ///
    /// # Errors
    ///
    /// As [`ForceModel::revolution`].
    pub fn at_depth(&self, depth: Length) -> Result<Self, CutError> {
        Self::new(
            self.engagement_at(depth)?,
            self.rotation,
            self.model,
            self.dynamics,
        )
    }

    /// The engagement of the cutter in the workpiece.
    pub fn engagement(&self) -> &MillEngagement {
        &self.cut
    }

    /// The spindle speed.
    pub fn rotation(&self) -> RotationalSpeed {
        self.rotation
    }

    /// The forces without vibration, with the cutting coefficients and the warnings.
    pub fn revolution(&self) -> &Revolution {
        &self.revolution
    }

    /// The factor by which a vibration grows from one tooth to the next. Above 1, the cut chatters.
    ///
    /// # Errors
    ///
    /// If the spindle speed is too low for the modes, or the multiplier does not converge.
    pub fn multiplier(&self) -> Result<f64, CutError> {
        self.multiplier_with(1.0)
    }

    /// The larger of two multipliers: with the predicted cutting coefficients, and with those at
    /// the upper end of their prediction interval. Around an unstable island, either may be the
    /// larger.
    ///
    /// # Errors
    ///
    /// As [`Self::multiplier`].
    pub fn worst_multiplier(&self) -> Result<f64, CutError> {
        let expected = self.multiplier()?;
        Ok(match self.revolution.assessment {
            Some(assessment) => {
                expected.max(self.multiplier_with(*assessment.interval(1.0).end())?)
            }
            None => expected,
        })
    }

    /// The stability limit: the smallest axial depth that chatters, whatever the depth of this cut.
    ///
    /// # Errors
    ///
    /// As [`Self::multiplier`].
    pub fn limit(&self) -> Result<Limit, CutError> {
        self.limit_with(1.0)
    }

    /// The stability limit with both cutting coefficients multiplied by this factor.
    fn limit_with(&self, factor: f64) -> Result<Limit, CutError> {
        let cutter = self.cut.cutter();
        if cutter.is_square() {
            let process = process(&self.cut, self.revolution.coefficients, factor)?;
            return Ok(process.at(self.dynamics, self.rotation)?.limit()?);
        }

        // The coefficients of a shaped cutter change with depth, so each trial depth has its own.
        let speed = Speed::at_surface(cutter.diameter(), self.rotation);
        let process_at = |depth| {
            let cut = self.engagement_at(depth)?;
            process(&cut, self.model.coefficients(&cut, speed)?, factor)
        };
        process_at(trial_depth(cutter))?
            .at(self.dynamics, self.rotation)?
            .limit_with(process_at)
    }

    /// The 90 % prediction interval of this cut's limiting depth, if the cutting coefficients are
    /// predicted.
    pub fn interval(&self, limit: Length) -> Option<RangeInclusive<Length>> {
        // With a square cutter, stability depends only on the product of depth and coefficient.
        if self.cut.cutter().is_square() {
            return Some(self.revolution.assessment?.interval(limit));
        }
        let (low, high) = self
            .at_depth(limit)
            .ok()?
            .revolution
            .assessment?
            .interval(1.0)
            .into_inner();
        let [shallow, deep] = [high, low].map(|factor| self.limit_with(factor).ok());
        Some(shallow?.depth.min(limit)..=deep?.depth.max(limit))
    }

    /// A warning if the measured frequency responses along and across the feed give a different
    /// stability limit from `limit`, which comes from the modes fitted to them.
    pub fn check_fit(
        &self,
        limit: Length,
        fits: [Option<&ModalFit>; 2],
    ) -> Option<StabilityWarning> {
        // Without a tap test there is nothing to compare.
        fits.iter().flatten().next()?;
        let at_limit = match self.cut.cutter().is_square() {
            true => process(&self.cut, self.revolution.coefficients, 1.0),
            false => (self.at_depth(limit))
                .and_then(|cut| process(&cut.cut, cut.revolution.coefficients, 1.0)),
        };
        at_limit
            .ok()?
            .at(self.dynamics, self.rotation)
            .ok()?
            .check_fit(limit, fits)
    }

    /// The stability lobes over a range of spindle speeds, at this cut's feed per tooth. A speed
    /// that is too low for the modes is left out.
    pub fn lobes(&self, range: RangeInclusive<RotationalSpeed>) -> LobeCurve {
        LobeCurve::sample(range, |rotation| {
            let at_speed = Self::new(self.cut, rotation, self.model, self.dynamics).ok()?;
            let depth = at_speed.limit().ok()?.depth;
            Some(LobePoint::new(rotation, depth, at_speed.interval(depth)))
        })
    }

    fn engagement_at(&self, depth: Length) -> Result<MillEngagement, CutError> {
        Ok(self.cut.at_depth(depth.max(MIN_DEPTH).min(MAX_DEPTH))?)
    }

    fn multiplier_with(&self, factor: f64) -> Result<f64, CutError> {
        let process = process(&self.cut, self.revolution.coefficients, factor)?;
        Ok(process
            .at(self.dynamics, self.rotation)?
            .multiplier(self.cut.depth())?)
    }
}

/// The milling process for the stability analysis, with both cutting coefficients multiplied by
/// this factor.
fn process(
    cut: &MillEngagement,
    coefficients: MillingCoefficients,
    factor: f64,
) -> Result<MillingProcess, CutError> {
    let [ktc, krc, _] = coefficients.cutting();
    Ok(MillingProcess::new(cut, ktc * factor, krc * factor)?)
}
