//! Fits one set of constants to several sets of cuts, and summarises the conditions that they
//! cover.

use std::ops::RangeInclusive;

use shearplane_forces::CutError;
use shearplane_materials::{Backing, Coverage, CuttingConstants};
use shearplane_units::Quantity;

use super::constant::CONSTANTS;
use super::fit::{Problem, TrialSet};
use crate::CalibrationError;

/// Constants fitted to several sets of cuts at once.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct JointFit {
    /// The fitted constants.
    pub constants: CuttingConstants,
    /// The keys of the constants that were held fixed, since the cuts say nothing about them.
    pub held: Vec<&'static str>,
    /// The number of cuts and the conditions that they cover. The caller must fill in the expected
    /// errors.
    pub backing: Backing,
}

/// Fits one set of constants to cuts of one or several materials, holding each near `start`.
///
/// # Errors
///
/// If a cut cannot be predicted, the fit does not converge, or `start` is outside what a material
/// file allows.
pub fn fit_jointly(
    start: CuttingConstants,
    sets: &[TrialSet<'_>],
) -> Result<JointFit, CalibrationError> {
    summarise(&Problem::new(start, sets)?.solve()?, sets)
}

/// Counts these cuts and finds the conditions that they cover, as if from one laboratory. The
/// caller must fill in the expected errors.
///
/// # Errors
///
/// If a cut cannot be predicted.
pub fn backing_of(sets: &[TrialSet<'_>]) -> Result<Backing, CutError> {
    let mut cuts = Vec::new();
    let mut chips = Vec::new();
    let mut hardnesses = Vec::new();
    for set in sets {
        for trial in set.trials {
            cuts.push(trial.cut().conditions());
            chips.push(trial.predict(set.material)?);
            hardnesses.push(trial.hardness_in(set.material));
        }
    }

    let mut backing = Backing::default();
    if cuts.is_empty() {
        return Ok(backing);
    }
    backing.cuts = cuts.len();
    backing.laboratories = 1;
    backing.hardness = Some(span(&hardnesses, |hardness| *hardness));
    backing.coverage = Some(Coverage {
        speed: span(&cuts, |cut| cut.speed),
        thickness: span(&chips, |chip| chip.uncut_thickness),
        rake: span(&chips, |chip| chip.effective_rake),
        wear: span(&cuts, |cut| cut.tool.wear()),
        edge_radius: span(&cuts, |cut| cut.tool.edge_radius()),
        work_temperature: span(&cuts, |cut| cut.work_temperature),
    });
    Ok(backing)
}

pub(super) fn summarise(
    solved: &Problem<'_>,
    sets: &[TrialSet<'_>],
) -> Result<JointFit, CalibrationError> {
    let held = CONSTANTS
        .iter()
        .zip(solved.free)
        .filter(|(_, free)| !free)
        .map(|(constant, _)| constant.key);
    Ok(JointFit {
        constants: solved.constants(),
        held: held.collect(),
        backing: backing_of(sets)?,
    })
}

fn span<T, Q: Quantity>(items: &[T], quantity: fn(&T) -> Q) -> RangeInclusive<Q> {
    let numbers = items.iter().map(quantity).map(Q::in_workshop_unit);
    let low = numbers.clone().fold(f64::INFINITY, f64::min);
    let high = numbers.fold(f64::NEG_INFINITY, f64::max);
    Q::from_workshop_unit(low)..=Q::from_workshop_unit(high)
}
