//! The stability limit of one case, and whether the case chatters at its depth of cut.

use shearplane_forces::chatter::{ChatterCut, trial_depth, usual_feed_per_tooth};
use shearplane_geometry::MillEngagement;
use shearplane_materials::Material;
use shearplane_stability::{Dynamics, Limit};
use shearplane_tables::Cell;
use shearplane_units::{Dimension, RotationalSpeed};

use super::dynamics;
use crate::case::Case;
use crate::catalogue::bounds::bound;
use crate::catalogue::mill::{self, AXIAL_DEPTH, ForceSource, TABLE_FEED};
use crate::catalogue::shared::{self, CUTTER_DIAMETER, FEED_PER_TOOTH, RPM};
use crate::declaration::{Outcome, outcomes};
use crate::diagnostic::Diagnostic;

outcomes! {
    "Stability limit" {
        /// Limiting depth: the smallest axial depth of cut that chatters at this spindle speed
        LIMIT_DEPTH: "limit_depth", Length;
        /// Chatter frequency at the limiting depth
        CHATTER_FREQUENCY: "chatter_frequency", Frequency;
    }
}
pub(crate) static INSTABILITY: Outcome = Outcome::text("instability", "Stability limit")
    .means("Kind of instability at the limiting depth");
pub(crate) static LIMIT: &[&Outcome] = &[&LIMIT_DEPTH, &CHATTER_FREQUENCY, &INSTABILITY];
pub(crate) static MULTIPLIER: Outcome =
    Outcome::new("multiplier", Dimension::Ratio, "At the given depth")
        .unmeasurable()
        .means(
            "Floquet multiplier: the growth of a vibration from tooth to tooth; above 1 is chatter",
        );
pub(crate) static VERDICT: Outcome = Outcome::text("verdict", "At the given depth").means(
    "`stable` or `chatter` at the given depth; `uncertain` if a tap test seems to leave out a mode",
);
pub(crate) static LIMIT_LOW: Outcome = bound("limit_depth_low", Dimension::Length)
    .means("Lower bound of the 90 % prediction interval of the limiting depth");
pub(crate) static LIMIT_HIGH: Outcome = bound("limit_depth_high", Dimension::Length)
    .means("Upper bound of the 90 % prediction interval of the limiting depth");

/// A case's milling cut, force model and machine dynamics. It owns what a [`ChatterCut`] borrows.
pub(crate) struct Setup {
    pub(super) cut: MillEngagement,
    source: ForceSource,
    dynamics: Dynamics,
    pub(super) rotation: RotationalSpeed,
}

impl Setup {
    pub(crate) fn read(case: &mut Case<'_>) -> Result<Self, Diagnostic> {
        let source = ForceSource::read(case)?;
        let cutter = mill::cutter(case)?;
        shared::speed(case, &CUTTER_DIAMETER)?;
        let feed = if case.has(&FEED_PER_TOOTH) || case.has(&TABLE_FEED) {
            mill::feed_per_tooth(case, &cutter)?
        } else {
            usual_feed_per_tooth(&cutter)
        };
        if matches!(source, ForceSource::Material(..)) {
            case.estimate(&FEED_PER_TOOTH, feed);
        }
        let depth = case.optional(&AXIAL_DEPTH).unwrap_or(trial_depth(&cutter));
        Ok(Self {
            cut: mill::engage(case, cutter, feed, depth)?,
            source,
            dynamics: dynamics::read(case)?,
            rotation: case.get(&RPM)?,
        })
    }

    /// The material, unless the cutting coefficients are given.
    pub(super) fn material(&self) -> Option<&Material> {
        match &self.source {
            ForceSource::Material(material, _) => Some(material),
            _ => None,
        }
    }

    pub(crate) fn solve(&self) -> Result<ChatterCut<'_>, Diagnostic> {
        Ok(ChatterCut::new(
            self.cut,
            self.rotation,
            self.source.model(),
            &self.dynamics,
        )?)
    }
}

pub(crate) fn set_limit(case: &mut Case<'_>, cut: &ChatterCut<'_>, limit: &Limit) {
    case.set(&LIMIT_DEPTH, limit.depth);
    if let Some(vibration) = limit.vibration {
        case.set(&CHATTER_FREQUENCY, vibration.frequency);
        case.set_cell(
            &INSTABILITY,
            Cell::Text(vibration.instability.name().into()),
        );
    }
    if let Some(interval) = cut.interval(limit.depth) {
        case.set(&LIMIT_LOW, *interval.start());
        case.set(&LIMIT_HIGH, *interval.end());
    }
    case.warn_all(&limit.warnings);
    let tests = dynamics::TapTests::of(case);
    case.warn_all(&cut.check_fit(limit.depth, tests.fits()));
}

pub(crate) fn set_verdict(case: &mut Case<'_>, cut: &ChatterCut<'_>) -> Result<(), Diagnostic> {
    let multiplier = cut.multiplier()?;
    let verdict = if multiplier > 1.0 {
        "chatter"
    } else if dynamics::TapTests::of(case).may_lack_mode() {
        "uncertain"
    } else {
        "stable"
    };
    case.set(&MULTIPLIER, multiplier);
    case.set_cell(&VERDICT, Cell::Text(verdict.into()));
    Ok(())
}
