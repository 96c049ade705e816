//! Forces and friction on the rake face and the flank, from the total force and the flank force.
//!
//! ```
//! use shearplane_forces::geometry::Tool;
//! use shearplane_forces::units::Angle;
//! use shearplane_forces::{Forces, shaturov};
//!
//! // Row 3 of the paper's Table 2.
//! let tool = Tool::new(Angle::from_degrees(10.0), Angle::from_degrees(9.0))?;
//! let total = Forces::from_newtons(720.0, 440.0, 480.0);
//! let split = shaturov::split(&tool, total, Forces::from_newtons(320.0, 150.0, 200.0))?;
//! assert_eq!(split.rake.normal_force.newtons().round(), 324.0);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! Reference: Shaturov and Sukhotsky, "Методика по определению сил резания и коэффициентов трения
//! на рабочих поверхностях призматического резца", 2020.

use shearplane_geometry::Tool;
use shearplane_units::{Force, check};

use crate::{CutError, Forces, Warning};

/// The load on one face of the wedge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FaceLoad {
    /// The force on the face, in the machine's axes.
    pub forces: Forces,
    /// The force along the face.
    pub friction_force: Force,
    /// The force normal to the face, which is always positive.
    pub normal_force: Force,
}

impl FaceLoad {
    /// The coefficient of friction, eqs. (10) and (11).
    pub fn friction(&self) -> f64 {
        self.friction_force / self.normal_force
    }
}

/// The loads on both faces.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Split {
    /// The rake face, the paper's index 2.
    pub rake: FaceLoad,
    /// The flank, the paper's index 1.
    pub flank: FaceLoad,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

/// Resolves the flank force, and the rest of the total, along and across their faces.
///
/// With the thrust N = √(Px² + Py²), the flank has F = Pz cos α + N sin α and
/// Nn = N cos α − Pz sin α. The rake face has F = Pz sin γ + N cos γ and Nn = Pz cos γ − N sin γ;
/// the paper prints a plus in this last, eq. (9), but its tables use the minus.
///
/// # Errors
///
/// If a force is out of range, a flank force exceeds its total, or a face's normal force is not
/// positive.
pub fn split(tool: &Tool, total: Forces, flank: Forces) -> Result<Split, CutError> {
    const MAX_FORCE: f64 = 1e7;
    let names = [
        ("cutting force", "flank cutting force"),
        ("feed force", "flank feed force"),
        ("passive force", "flank passive force"),
    ];
    for (index, ((component, flank_component), (total, flank))) in names
        .into_iter()
        .zip(total.components().into_iter().zip(flank.components()))
        .enumerate()
    {
        // Only the cutting force, at index 0, cannot be negative.
        let min_force = if index == 0 { 0.0 } else { -MAX_FORCE };
        check(component, total, min_force..=MAX_FORCE)?;
        if check(flank_component, flank, min_force..=MAX_FORCE)?
            .newtons()
            .abs()
            > total.newtons().abs()
        {
            return Err(CutError::FlankExceedsTotal {
                component,
                flank,
                total,
            });
        }
    }
    let face = |face, forces, friction_force, normal_force: Force| {
        if normal_force.newtons() > 1e-9 {
            Ok(FaceLoad {
                forces,
                friction_force,
                normal_force,
            })
        } else {
            Err(CutError::NoNormalForce { face, normal_force })
        }
    };
    let (sin, cos) = tool.clearance().sin_cos();
    let flank = face(
        "flank",
        flank,
        flank.cutting * cos + flank.thrust() * sin,
        flank.thrust() * cos - flank.cutting * sin,
    )?;
    let rest = total - flank.forces;
    let (sin, cos) = tool.rake().sin_cos();
    let rake = face(
        "rake face",
        rest,
        rest.cutting * sin + rest.thrust() * cos,
        rest.cutting * cos - rest.thrust() * sin,
    )?;
    let warnings = Vec::from_iter(Warning::about_measured_friction(rake.friction()));
    Ok(Split {
        rake,
        flank,
        warnings,
    })
}
