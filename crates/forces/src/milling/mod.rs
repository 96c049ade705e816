//! Milling forces over a revolution, from a material or from six measured coefficients.
//!
//! ```
//! use shearplane_forces::geometry::{Cutter, Direction, MillEngagement};
//! use shearplane_forces::units::{Angle, Length, Speed};
//! use shearplane_forces::{materials::Material, milling};
//!
//! let mm = Length::from_mm;
//! let cutter = Cutter::new(mm(12.0), 4, Angle::from_degrees(30.0))?;
//! let cut = MillEngagement::new(cutter, mm(0.05), mm(6.0), mm(3.0), Direction::Down)?;
//! let speed = Speed::from_m_per_min(150.0);
//! let steel = Material::built_in("c45")?;
//! let result = milling::predict(&cut, speed, &milling::solid_end_mill_edge(steel), steel)?;
//! assert!(result.peak_force > result.mean.normal);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod coefficients;
mod distribution;
mod end_mill;
mod law;
mod pass;
mod passes;
mod revolution;
mod tooth;

pub use end_mill::{is_solid_end_mill, solid_end_mill_edge, unknown_helix_warning};
use law::Law;
use passes::{Passes, forces};
pub use revolution::{Instant, MillForces, PloughingShare, Revolution};
use shearplane_geometry::{MillEngagement, Tool};
use shearplane_materials::{Material, MillingCoefficients};
use shearplane_units::{Angle, Length, Speed};
use tooth::Tooth;

use crate::bending::{MillBody, MillMounting};
use crate::conditions::check_speed;
use crate::{Assessment, CutError, Warning, rotating};

/// Relative error in cutting force that milling adds, in quadrature, to the error of the steady
/// cuts that a material was fitted to. Assumed.
const MILLING_CUTTING_ERROR: f64 = 0.15;
/// Relative error in thrust that milling adds, in quadrature. Assumed.
const MILLING_THRUST_ERROR: f64 = 0.25;
/// A tooth mostly rubs when its edge and flank dissipate more than this fraction of the energy.
const RUBBING_ENERGY_FRACTION: f64 = 0.5;

/// The source of the forces of a milling cut.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum ForceModel<'a> {
    /// A workpiece material and the edge that cuts it, as in [`predict`].
    Predicted(&'a Material, Tool),
    /// Six measured coefficients, as in [`linear`].
    Linear(MillingCoefficients),
}

impl ForceModel<'_> {
    /// The forces over one revolution, at this cutting speed on the cutter's diameter.
    ///
    /// # Errors
    ///
    /// As [`predict`] and [`linear`].
    pub fn revolution(&self, cut: &MillEngagement, speed: Speed) -> Result<Revolution, CutError> {
        self.solve(cut, speed, None)
    }

    /// As [`Self::revolution`], with the bending of the cutter in [`Revolution::bending`].
    ///
    /// # Errors
    ///
    /// As [`Self::revolution`] and [`MillMounting::body`].
    pub fn mounted_revolution(
        &self,
        cut: &MillEngagement,
        speed: Speed,
        mounting: &MillMounting,
    ) -> Result<Revolution, CutError> {
        self.solve(cut, speed, mounting.body(cut)?)
    }

    fn solve(
        &self,
        cut: &MillEngagement,
        speed: Speed,
        body: Option<MillBody>,
    ) -> Result<Revolution, CutError> {
        match self {
            Self::Predicted(material, tool) => predict_with(cut, speed, tool, material, body),
            Self::Linear(coefficients) => {
                let law = Law::Linear(*coefficients);
                let mut revolution =
                    integrate_revolution(cut, &Tooth::new(cut), &law, check_speed(speed)?, body)?;
                let [_, radial, _] = coefficients.cutting();
                (revolution.warnings)
                    .extend((radial.mpa() < 0.0).then_some(Warning::NegativeRadialCoefficient));
                Ok(revolution)
            }
        }
    }

    /// [`Revolution::coefficients`] alone, which takes a fraction of the time.
    pub(crate) fn coefficients(
        &self,
        cut: &MillEngagement,
        speed: Speed,
    ) -> Result<MillingCoefficients, CutError> {
        match self {
            Self::Predicted(material, tool) => {
                let tooth = Tooth::new(cut);
                let (law, ..) = predicted_law(cut, &tooth, speed, tool, material)?;
                coefficients::identify(&tooth, &law, cut.feed_per_tooth())
            }
            Self::Linear(coefficients) => Ok(*coefficients),
        }
    }
}

/// Predicts the forces from the material. The tool gives the normal rake and the edge; the cutter's
/// helix takes the place of its inclination.
///
/// Each slice is an oblique cut of [`crate::Model::Auto`]. A corner or a ball makes one chip, which
/// is solved on the chord of the engaged edge. `speed` is the cutting speed at the cutter's
/// diameter.
///
/// # Errors
///
/// If the speed is out of range, the workpiece is not solid, or the fitted coefficients are out of
/// range.
pub fn predict(
    cut: &MillEngagement,
    speed: Speed,
    tool: &Tool,
    material: &Material,
) -> Result<Revolution, CutError> {
    predict_with(cut, speed, tool, material, None)
}

/// Integrates a force law over all teeth, and computes the bending if there is a cutter body.
fn integrate_revolution(
    cut: &MillEngagement,
    tooth: &Tooth,
    law: &Law,
    speed: Speed,
    body: Option<MillBody>,
) -> Result<Revolution, CutError> {
    let passes = Passes::new(cut, tooth, law);
    let rotation = speed.rotation(cut.cutter().diameter());
    Ok(Revolution {
        bending: body.map(|body| distribution::bend(&passes, cut, body, rotation)),
        ..passes.revolution(speed)?
    })
}

fn predict_with(
    cut: &MillEngagement,
    speed: Speed,
    tool: &Tool,
    material: &Material,
    body: Option<MillBody>,
) -> Result<Revolution, CutError> {
    let tooth = Tooth::new(cut);
    let (law, tool, chip_speed) = predicted_law(cut, &tooth, speed, tool, material)?;
    let typical = rotating::slice(material, tool, chip_speed, cut.mean_thickness())?;
    let mut revolution = integrate_revolution(cut, &tooth, &law, speed, body)?;

    let rubs = revolution
        .ploughing
        .is_some_and(|share| share.edge_energy > RUBBING_ENERGY_FRACTION)
        || revolution.max_thickness < tool.edge_radius();
    revolution.warnings.extend(
        rubs.then_some(Warning::ToothRubs)
            .into_iter()
            .chain(typical.warnings),
    );

    let assessment = typical.assessment.map(|steady| Assessment {
        cutting_error: steady.cutting_error.hypot(MILLING_CUTTING_ERROR),
        thrust_error: steady.thrust_error.hypot(MILLING_THRUST_ERROR),
        ..steady
    });
    Ok(Revolution {
        assessment,
        ..revolution
    })
}

/// The force law of a tooth, with the inclined tool and the speed that its chip is solved at.
fn predicted_law(
    cut: &MillEngagement,
    tooth: &Tooth,
    speed: Speed,
    tool: &Tool,
    material: &Material,
) -> Result<(Law, Tool, Speed), CutError> {
    let tool = tool.with_inclination(tooth.inclination)?;
    let chip_speed = check_speed(speed)? * tooth.relative_radius;
    let max_thicknesses = tooth.slices.iter().map(|slice| {
        let ahead = cut.largest_sine(Angle::from_radians(slice.exit - slice.entry));
        (cut.feed_per_tooth() * ahead + cut.cutter().runout()).mm()
            * slice.sin_lead.max(tooth.sin_chord)
    });
    let thickest = Length::from_mm(max_thicknesses.fold(0.0, f64::max));
    Ok((
        Law::predicted(material, tool, chip_speed, thickest)?,
        tool,
        chip_speed,
    ))
}

/// The forces of the linear edge-force model, from six measured coefficients.
///
/// # Errors
///
/// If the speed is out of range.
pub fn linear(
    cut: &MillEngagement,
    speed: Speed,
    coefficients: MillingCoefficients,
) -> Result<Revolution, CutError> {
    ForceModel::Linear(coefficients).revolution(cut, speed)
}

/// The mean force of the linear model, which needs no speed.
pub fn linear_mean(cut: &MillEngagement, coefficients: MillingCoefficients) -> MillForces {
    forces(Passes::new(cut, &Tooth::new(cut), &Law::Linear(coefficients)).mean())
}
