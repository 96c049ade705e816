//! The thrust and torque of drilled holes, as the forces that a calibration fits.

use shearplane_forces::drilling::DrillingCut;
use shearplane_optimisation::{Trial, TrialReport};

use crate::case::Case;
use crate::catalogue::drill::{DRILL_TORQUE, THRUST};
use crate::catalogue::shared::STATE;
use crate::declaration::{Outcome, outcomes};
use crate::diagnostic::Diagnostic;
use crate::input::{Job, Source};

outcomes! {
    "Before calibration" {
        /// Thrust predicted before the calibration
        THRUST_BEFORE: "thrust_before", Force;
        /// Torque predicted before the calibration
        TORQUE_BEFORE: "torque_before", Torque;
    }
    "Leave-one-out prediction" {
        /// Thrust predicted by a calibration without this row
        THRUST_LEFT_OUT: "thrust_left_out", Force;
        /// Torque predicted by a calibration without this row
        TORQUE_LEFT_OUT: "torque_left_out", Torque;
    }
}

/// The results that a drilling trial's cutting force and feed force stand for.
pub(super) static COMPONENTS: &[&Outcome] = &[&DRILL_TORQUE, &THRUST];

pub(super) fn outcomes() -> Vec<&'static Outcome> {
    vec![
        &THRUST,
        &DRILL_TORQUE,
        &THRUST_BEFORE,
        &TORQUE_BEFORE,
        &THRUST_LEFT_OUT,
        &TORQUE_LEFT_OUT,
        &STATE,
    ]
}

pub(super) fn trial(source: &Source<'_>, job: &Job, cut: DrillingCut) -> Result<Trial, Diagnostic> {
    let thrust = source.measured(job, &THRUST)?;
    let torque = source.measured(job, &DRILL_TORQUE)?;
    if thrust.is_none() && torque.is_none() {
        let message = "neither the thrust nor the torque was measured";
        return Err(Diagnostic::error("blank-cell", message).about("measured-thrust"));
    }
    Ok(Trial::drilling(cut, thrust, torque)?)
}

pub(super) fn fill(case: &mut Case<'_>, trial: &Trial, report: &TrialReport) {
    for (thrust, torque, forces) in [
        (&THRUST, &DRILL_TORQUE, report.after),
        (&THRUST_BEFORE, &TORQUE_BEFORE, report.before),
        (&THRUST_LEFT_OUT, &TORQUE_LEFT_OUT, report.left_out),
    ] {
        // A trial holds the thrust as its feed force, and the torque as a cutting force at a lever
        // arm.
        case.set(thrust, forces.feed);
        case.set_some(
            torque,
            trial.cut().lever().map(|lever| forces.cutting * lever),
        );
    }
}
