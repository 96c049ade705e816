//! Kienzle's handbook formula, for comparison.

use shearplane_materials::{KienzleLaw, Material};
use shearplane_units::{Force, Length, Power};

use crate::engagement::Engagement;
use crate::{CutError, Warning, inputs};

/// The forces by Kienzle's handbook formula, for each component that the material has constants
/// for.
///
/// ```text
/// F = k1.1 · b · h^(1 − m)
/// ```
///
/// F is in N, the width b and the uncut thickness h in mm, and k1.1, the force on a section of
/// 1 mm by 1 mm, in MPa. No correction is made for rake, speed or wear, so the formula holds
/// only near the cuts that its constants were measured in.
///
/// ```
/// # use shearplane_forces::units::{Length, Speed};
/// # use shearplane_forces::{OrthogonalCut, materials::Material};
/// let cut = OrthogonalCut::builder()
///     .speed(Speed::from_m_per_min(200.0))
///     .thickness(Length::from_mm(0.15))
///     .width(Length::from_mm(1.6))
///     .build()?;
/// // 1716 MPa · 1.6 · 0.15^0.74
/// let forces = cut.kienzle(Material::built_in("c45")?)?;
/// assert_eq!(forces.cutting.newtons().round(), 674.0);
/// # Ok::<(), shearplane_forces::CutError>(())
/// ```
///
/// Reference: Kienzle, "Die Bestimmung von Kräften und Leistungen an spanenden Werkzeugen und
/// Werkzeugmaschinen", 1952.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct KienzleForces {
    /// The cutting force.
    pub cutting: Force,
    /// The feed force.
    pub feed: Option<Force>,
    /// The passive force.
    pub passive: Option<Force>,
    /// Cutting force times speed.
    pub power: Power,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl KienzleForces {
    /// The inputs of a cut that the formula does not read, such as `rake`.
    pub const IGNORED_INPUTS: &[&str] = inputs::IGNORED_BY_KIENZLE;

    /// The three forces, with zero for a component that the material has no constants for.
    pub fn total(&self) -> crate::Forces {
        crate::Forces {
            cutting: self.cutting,
            feed: self.feed.unwrap_or_default(),
            passive: self.passive.unwrap_or_default(),
        }
    }

    pub(crate) fn new(
        material: &Material,
        cut: &Engagement,
        thickness: Length,
        width: Length,
    ) -> Result<Self, CutError> {
        let (laws, provenance) = material.kienzle()?;
        let [cutting, feed, passive] = laws.map(|law| law.map(|law| force(law, thickness, width)));
        let cutting = cutting.unwrap_or_default();

        let mut warnings = Vec::from_iter(inputs::kienzle_warning(&cut.tool, cut.work_temperature));
        warnings.extend(Warning::about("Kienzle", provenance));

        Ok(Self {
            cutting,
            feed,
            passive,
            power: cutting * cut.speed,
            warnings,
        })
    }
}

/// One force component by Kienzle's formula.
pub(crate) fn force(law: KienzleLaw, thickness: Length, width: Length) -> Force {
    law.specific_force * (width * thickness) * thickness.mm().powf(-law.exponent)
}
