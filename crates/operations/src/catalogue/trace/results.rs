//! The columns of `trace`, which depend on the recordings' channels, and one cut's values.

use shearplane_dynamometer::{FeedStop, KneeForce};
use shearplane_forces::{Forces, shaturov};
use shearplane_tables::Cell;
use shearplane_units::Force;

use super::analysis::Finding;
use super::axes::{Axes, Name};
use super::settings::AXES;
use crate::case::Case;
use crate::catalogue::shared::{
    ENTERING_ANGLE, FEED, FLANK_FORCES, FLANK_FRICTION, RAKE_FORCES, RAKE_FRICTION, wedge,
};
use crate::catalogue::split::{self, ON_FLANK, ON_RAKE};
use crate::declaration::{Components, Outcome, outcomes};
use crate::diagnostic::{Diagnostic, INPUT, Severity};

outcomes! {
    "Steady part" {
        /// Number of the cut in its recording, from 1
        CUT: "cut", Ratio;
        /// Time at which the steady part starts
        START: "start", Time;
        /// Time at which the steady part ends
        END: "end", Time;
    }
    "Feed stop" {
        /// Time at which the feed stopped
        STOP: "stop", Time;
        /// Time at which chip formation ended after the feed stop
        KNEE: "knee", Time;
        /// Revolutions from the feed stop to the end of chip formation
        RAMP: "ramp_revolutions", Ratio;
        /// Elastic deflection between tool and workpiece in the steady cut; given only if the feed
        /// is known
        ELASTIC_DEFLECTION: "elastic_deflection", Length;
    }
    "On the edge and flank" {
        /// Standard uncertainty of the cutting force on the flank
        CUTTING_UNCERTAINTY: "flank_cutting_force_uncertainty", Force;
        /// Standard uncertainty of the feed force on the flank
        FEED_UNCERTAINTY: "flank_feed_force_uncertainty", Force;
        /// Standard uncertainty of the passive force on the flank
        PASSIVE_UNCERTAINTY: "flank_passive_force_uncertainty", Force;
    }
}
static UNCERTAINTIES: Components = [
    &CUTTING_UNCERTAINTY,
    &FEED_UNCERTAINTY,
    &PASSIVE_UNCERTAINTY,
];

/// The channels of all recordings so far, each with its four results: mean, standard deviation,
/// minimum and maximum.
#[derive(Default)]
pub(super) struct Columns(Vec<(Name, [Outcome; 4])>);

pub(super) static NO_CHANNELS: Columns = Columns(Vec::new());

impl Columns {
    pub(super) fn add(&mut self, names: &[Name]) {
        for name in names {
            if self.0.iter().all(|(known, _)| known != name) {
                let mut groups = ["Mean", "Standard deviation", "Extremes", "Extremes"].into_iter();
                let outcome =
                    |stem| Outcome::named(stem, name.dimension, groups.next().unwrap_or(""));
                self.0.push((name.clone(), name.statistics().map(outcome)));
            }
        }
    }

    fn statistic(&self, index: usize) -> impl Iterator<Item = &Outcome> {
        self.0.iter().map(move |(_, outcomes)| &outcomes[index])
    }

    /// Returns all results, and the headline results that the table for people shows for many cuts.
    pub(super) fn outcomes(&self, feed_stop: bool) -> (Vec<&Outcome>, Vec<&Outcome>) {
        let mut all = vec![&CUT, &START, &END];
        all.extend(self.statistic(0));
        let mut headline = all.clone();
        all.extend(
            self.statistic(1)
                .chain(self.0.iter().flat_map(|(_, outcomes)| &outcomes[2..])),
        );
        if feed_stop {
            all.extend(
                [
                    &[&STOP, &KNEE, &RAMP, &ELASTIC_DEFLECTION][..],
                    &FLANK_FORCES,
                    &UNCERTAINTIES,
                    &ON_FLANK,
                    &RAKE_FORCES,
                    &ON_RAKE,
                ]
                .concat(),
            );
            headline.extend(
                FLANK_FORCES
                    .into_iter()
                    .chain([&RAKE_FRICTION, &FLANK_FRICTION]),
            );
        } else {
            headline.extend(self.statistic(1));
        }
        (all, headline)
    }

    /// Records the results of one cut. `number` counts the cuts of a file from 1.
    pub(super) fn fill(
        &self,
        case: &mut Case<'_>,
        number: usize,
        names: &[Name],
        axes: Option<&Axes>,
        Finding { cut, feed_stop }: &Finding,
    ) -> Result<(), Diagnostic> {
        case.set(&CUT, number as f64);
        case.set(&START, cut.start);
        case.set(&END, cut.end);
        for (name, level) in names.iter().zip(&cut.levels) {
            let outcomes = self
                .0
                .iter()
                .filter(|(known, _)| known == name)
                .flat_map(|(_, outcomes)| outcomes);
            for (outcome, value) in outcomes.zip([level.mean, level.spread, level.min, level.max]) {
                case.set_cell(outcome, Cell::Number(value.newtons()));
            }
        }
        case.warn_all(&cut.warnings);
        if !axes.is_some_and(Axes::is_milling) {
            case.warn_all(&cut.heavy_vibration());
        }

        let Some(axes) = axes else { return Ok(()) };
        let indices = ["cutting", "feed", "passive"].map(|force| axes.index_of(force));
        let [cutting, feed, passive] =
            indices.map(|index| index.map_or(Force::ZERO, |index| cut.levels[index].mean));
        if cutting < Force::ZERO {
            let message = format!(
                "the cutting force is negative; \
                           a minus in {INPUT}axes reverses a channel's sign, as in cutting=-Fz"
            );
            case.warn(Diagnostic::warning("negative-cutting-force", message).about(AXES.flag));
        }
        for name in ["thrust", "torque"] {
            if axes
                .index_of(name)
                .is_some_and(|index| cut.levels[index].mean < Force::ZERO)
            {
                let message = format!(
                    "the {name} is negative; a minus before its channel in {INPUT}axes reverses \
                     its sign"
                );
                case.warn(Diagnostic::warning("negative-in-drilling", message).about(AXES.flag));
            }
        }
        match feed_stop {
            Some(Ok(stop)) => fill_feed_stop(
                case,
                Forces {
                    cutting,
                    feed,
                    passive,
                },
                indices.map(|index| index.map(|index| stop.flank[index])),
                stop,
            ),
            Some(Err(cause)) => Err(cause.clone()),
            None => Ok(()),
        }
    }
}

fn fill_feed_stop(
    case: &mut Case<'_>,
    total: Forces,
    flank: [Option<KneeForce>; 3],
    stop: &FeedStop,
) -> Result<(), Diagnostic> {
    case.set(&STOP, stop.stop);
    case.set(&KNEE, stop.knee);
    case.set(&RAMP, stop.ramp_revolutions());
    if let Some(feed) = case.optional(&FEED) {
        let deflection = stop.elastic_deflection(feed, case.get(&ENTERING_ANGLE)?)?;
        case.set_some(&ELASTIC_DEFLECTION, deflection);
    }
    for (axis, knee) in flank.iter().enumerate() {
        case.set_some(FLANK_FORCES[axis], knee.map(|knee| knee.force));
        case.set_some(UNCERTAINTIES[axis], knee.map(|knee| knee.uncertainty));
    }
    case.warn_all(&stop.warnings);
    let [cutting, feed, passive] = flank.map(|knee| knee.map_or(Force::ZERO, |knee| knee.force));
    // The measured forces stay in the record even where they give no friction coefficient.
    match shaturov::split(
        &wedge(case)?,
        total,
        Forces {
            cutting,
            feed,
            passive,
        },
    ) {
        Ok(faces) => split::set_split(case, &faces),
        Err(error) => case.warn(
            Diagnostic::of(Severity::Warning, &error).at("there are no friction coefficients"),
        ),
    }
    Ok(())
}
