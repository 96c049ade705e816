//! One case's limit, and whether its depth chatters.

use std::ops::RangeInclusive;

use shearplane_forces::Assessment;
use shearplane_forces::milling;
use shearplane_geometry::MillEngagement;
use shearplane_materials::MillingCoefficients;
use shearplane_stability::{Dynamics, MillingProcess, ProcessAtSpeed};
use shearplane_tables::Cell;
use shearplane_units::{Dimension, Length, RotationalSpeed};

use super::dynamics;
use crate::case::Case;
use crate::catalogue::bounds::bound;
use crate::catalogue::mill::{self, TABLE_FEED};
use crate::catalogue::shared::{self, *};
use crate::declaration::{Outcome, outcomes};
use crate::diagnostic::Diagnostic;

/// The feed per tooth over the diameter, unless it is given, and the most that this makes. Assumed.
const USUAL_FEED: f64 = 0.008;
const MOST_USUAL_FEED: f64 = 0.2;
/// A shaped cutter's coefficients are those of a cut this share of its diameter deep. Assumed.
const USUAL_DEPTH: f64 = 0.1;

outcomes! {
    "Limit of chatter" {
        /// Least axial depth at which the cut chatters at this spindle speed
        LIMIT_DEPTH: "limit_depth", Length;
        /// Frequency of the vibration at the limiting depth
        CHATTER_FREQUENCY: "chatter_frequency", Frequency;
    }
}
pub(crate) static INSTABILITY: Outcome = Outcome::text("instability", "Limit of chatter")
    .means("Kind of instability at the limiting depth");
pub(crate) static LIMIT: &[&Outcome] = &[&LIMIT_DEPTH, &CHATTER_FREQUENCY, &INSTABILITY];
pub(crate) static MULTIPLIER: Outcome =
    Outcome::new("multiplier", Dimension::Ratio, "At this depth")
        .unmeasurable()
        .means(
            "Growth of a vibration from tooth to tooth (Floquet multiplier); above 1 is chatter",
        );
pub(crate) static VERDICT: Outcome = Outcome::text("verdict", "At this depth")
    .means("Whether the cut is stable or chatters at the given depth");
pub(crate) static LIMIT_LOW: Outcome = bound("limit_depth_low", Dimension::Length)
    .means("Low end of the 90 % prediction interval of the limiting depth");
pub(crate) static LIMIT_HIGH: Outcome = bound("limit_depth_high", Dimension::Length)
    .means("High end of the 90 % prediction interval of the limiting depth");

/// A cut on its machine.
pub(crate) struct Setup {
    pub(crate) cut: MillEngagement,
    pub(crate) coefficients: MillingCoefficients,
    /// If the coefficients are predicted.
    pub(crate) assessment: Option<Assessment>,
    pub(crate) dynamics: Dynamics,
    pub(crate) rotation: RotationalSpeed,
}

impl Setup {
    pub(super) fn read(case: &mut Case<'_>) -> Result<Self, Diagnostic> {
        let given = mill::given_coefficients(case)?;
        let cutter = mill::cutter(case)?;
        let speed = shared::speed(case, &CUTTER_DIAMETER)?;

        let usual_feed =
            Length::from_mm((USUAL_FEED * cutter.diameter().mm()).min(MOST_USUAL_FEED));
        let has_feed = case.has(&FEED_PER_TOOTH) || case.has(&TABLE_FEED);
        let feed = if has_feed {
            mill::feed_per_tooth(case, &cutter)?
        } else {
            usual_feed
        };
        let cut = mill::engage(case, cutter, feed, cutter.diameter() * USUAL_DEPTH)?;

        let (coefficients, assessment) = match given {
            Some(given) => (given, None),
            None => {
                case.estimate(&FEED_PER_TOOTH, feed);
                let material = work_material(case)?;
                let revolution = milling::predict(&cut, speed, &mill::tool(case)?, &material)?;
                case.warn_all(&revolution.warnings);
                (revolution.coefficients, revolution.assessment)
            }
        };
        mill::show_coefficients(case, coefficients);

        Ok(Self {
            cut,
            coefficients,
            assessment,
            dynamics: dynamics::read(case)?,
            rotation: case.get(&RPM)?,
        })
    }

    /// With both coefficients times this factor.
    pub(crate) fn process(&self, factor: f64) -> Result<ProcessAtSpeed, Diagnostic> {
        let [ktc, krc, _] = self.coefficients.cutting();
        Ok(MillingProcess::new(&self.cut, ktc * factor, krc * factor)?
            .at(&self.dynamics, self.rotation)?)
    }

    /// Only the product of depth and coefficient counts, so the limit is as uncertain as the force.
    pub(super) fn interval(&self, limit: Length) -> Option<RangeInclusive<Length>> {
        self.assessment.map(|trust| trust.interval(limit))
    }

    pub(crate) fn set_limit(&self, case: &mut Case<'_>) -> Result<(), Diagnostic> {
        let limit = self.process(1.0)?.limit()?;
        case.set(&LIMIT_DEPTH, limit.depth);
        if let Some(vibration) = limit.vibration {
            case.set(&CHATTER_FREQUENCY, vibration.frequency);
            case.set_cell(
                &INSTABILITY,
                Cell::Text(vibration.instability.name().into()),
            );
        }
        if let Some(interval) = self.interval(limit.depth) {
            case.set(&LIMIT_LOW, *interval.start());
            case.set(&LIMIT_HIGH, *interval.end());
        }
        case.warn_all(&limit.warnings);
        Ok(())
    }

    pub(crate) fn set_verdict(&self, case: &mut Case<'_>, depth: Length) -> Result<(), Diagnostic> {
        let multiplier = self.process(1.0)?.multiplier(depth)?;
        case.set(&MULTIPLIER, multiplier);
        case.set_cell(
            &VERDICT,
            Cell::Text(
                if multiplier > 1.0 {
                    "chatter"
                } else {
                    "stable"
                }
                .into(),
            ),
        );
        Ok(())
    }
}
