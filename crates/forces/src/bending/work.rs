//! A turned workpiece as a beam, loaded at any position of the tool. Lengths are in mm and forces
//! in N.
//!
//! The beam has the uncut diameter throughout, and its supports are rigid.

use std::f64::consts::SQRT_2;

use shearplane_materials::Material;
use shearplane_units::{Length, Stress};

use super::beam::{second_moment, section_modulus};
use super::boring::{BoringBar, usual_deflection_limit};
use super::result::{Bending, ErrorPoint, TurningBending};
use super::tool_body::check_length;
use super::warning::BendingWarning;
use crate::{CutError, Forces};

/// The default unsupported length, in diameters. A rule of thumb for a workpiece in a chuck, with
/// no source.
const USUAL_LENGTH: f64 = 3.0;
/// The allowable stress, as a fraction of the yield strength. Assumed.
const ALLOWABLE_YIELD_FRACTION: f64 = 0.5;
/// Yield strength as a fraction of tensile strength, for a material that gives no yield strength.
/// Assumed.
const YIELD_TO_TENSILE_RATIO: f64 = 0.6;
/// Tensile strength in MPa per Vickers number (DIN 50150), for a material that gives neither
/// strength.
const TENSILE_PER_HV: f64 = 3.2;
/// The number of steps along the workpiece at which the diameter error is evaluated.
const PROFILE_STEPS: u8 = 40;

/// How a turned workpiece is supported.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Support {
    /// In a chuck, with the other end free.
    #[default]
    Chuck,
    /// In a chuck, with a tailstock centre at the other end.
    Tailstock,
    /// Between two centres.
    Centres,
}

impl Support {
    /// The deflection at the tool divided by F L³/EI, with the tool at this fraction of the length
    /// from the chuck.
    fn compliance(self, along: f64) -> f64 {
        let rest = 1.0 - along;
        match self {
            Self::Chuck => along.powi(3) / 3.0,
            Self::Tailstock => along.powi(3) * rest * rest * (3.0 + rest) / 12.0,
            Self::Centres => (along * rest).powi(2) / 3.0,
        }
    }

    /// The fraction of the length from the chuck at which the compliance is largest.
    fn most_compliant_position(self) -> f64 {
        match self {
            Self::Chuck => 1.0,
            Self::Tailstock => 2.0 - SQRT_2,
            Self::Centres => 0.5,
        }
    }

    /// The longest workpiece that is usually held on this support, in diameters. A rule of thumb.
    fn max_slenderness(self) -> f64 {
        match self {
            Self::Chuck => 4.0,
            Self::Tailstock | Self::Centres => 12.0,
        }
    }

    /// The largest bending moment for any position of the tool, divided by F L.
    fn largest_moment(self) -> f64 {
        match self {
            Self::Chuck => 1.0,
            Self::Tailstock => 27_f64.sqrt().recip(),
            Self::Centres => 0.25,
        }
    }
}

/// The workholding for external turning. By default the workpiece projects three diameters from a
/// chuck.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct Workholding {
    support: Support,
    length: Option<Length>,
}

impl Workholding {
    /// Sets how the ends of the workpiece are supported.
    pub fn support(self, support: Support) -> Self {
        Self { support, ..self }
    }

    /// Sets the unsupported length: from the chuck's jaws to the free end or the tailstock, or
    /// between the centres.
    pub fn length(self, length: Length) -> Self {
        Self {
            length: Some(length),
            ..self
        }
    }

    /// The bending of a solid workpiece of this diameter under these forces.
    ///
    /// # Errors
    ///
    /// If the length or the diameter is out of range.
    pub fn bend(
        &self,
        diameter: Length,
        material: &Material,
        forces: Forces,
    ) -> Result<TurningBending, CutError> {
        check_length("diameter", Some(diameter))?;
        let length = check_length("length", self.length)?.unwrap_or(diameter * USUAL_LENGTH);
        let rigidity = material.class().elastic_modulus().mpa() * second_moment(diameter.mm());
        let compliance =
            |along: f64| self.support.compliance(along) * length.mm().powi(3) / rigidity;
        let transverse_force = forces.cutting.hypot(forces.passive).newtons();

        let mut positions: Vec<f64> = (0..=PROFILE_STEPS)
            .map(|step| f64::from(step) / f64::from(PROFILE_STEPS))
            .chain([self.support.most_compliant_position()])
            .collect();
        positions.sort_by(f64::total_cmp);
        positions.dedup();
        let point = |along: f64| ErrorPoint {
            position: length * along,
            error: Length::from_mm(2.0 * forces.passive.newtons() * compliance(along)),
        };

        let moment = transverse_force * length.mm() * self.support.largest_moment();
        let bending = Bending {
            deflection: Length::from_mm(
                transverse_force * compliance(self.support.most_compliant_position()),
            ),
            stress: Stress::from_mpa(moment / section_modulus(diameter.mm())),
            allowable_stress: yield_strength(material) * ALLOWABLE_YIELD_FRACTION,
            usual_deflection_limit: Some(usual_deflection_limit(diameter)),
            buckling: None,
        };
        let max_slenderness = self.support.max_slenderness();
        let slender = (length > diameter * max_slenderness)
            .then_some(BendingWarning::SlenderWork(max_slenderness));
        Ok(TurningBending {
            bending,
            length,
            profile: positions.into_iter().map(point).collect(),
            warnings: bending.warning().into_iter().chain(slender).collect(),
        })
    }
}

fn yield_strength(material: &Material) -> Stress {
    let of_hardness = Stress::from_mpa(TENSILE_PER_HV * material.hardness().vickers());
    let tensile = material.tensile_strength().unwrap_or(of_hardness);
    material
        .yield_strength()
        .unwrap_or(tensile * YIELD_TO_TENSILE_RATIO)
}

/// The member that bends in a turning cut.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum TurningSetup {
    /// The workpiece bends, in external turning.
    External(Workholding),
    /// The boring bar bends, in internal turning.
    Boring(BoringBar),
}

impl Default for TurningSetup {
    fn default() -> Self {
        Self::External(Workholding::default())
    }
}

impl TurningSetup {
    /// The bending under these forces. `diameter` is that of the workpiece or of the bore. A
    /// workpiece of unknown diameter has no result.
    ///
    /// # Errors
    ///
    /// As [`Workholding::bend`] and [`BoringBar::bend`].
    pub fn bend(
        &self,
        diameter: Option<Length>,
        material: &Material,
        forces: Forces,
    ) -> Result<Option<TurningBending>, CutError> {
        match self {
            Self::External(holding) => diameter
                .map(|diameter| holding.bend(diameter, material, forces))
                .transpose(),
            Self::Boring(bar) => bar.bend(diameter, forces).map(Some),
        }
    }
}
