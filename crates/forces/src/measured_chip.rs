//! Merchant's analysis of a measured orthogonal cut: the shear angle from the chip's thickness,
//! and the friction and the stresses from two forces. It needs no material constants.
//!
//! ```text
//! r = h/hc                       tan φ = r cos γ/(1 − r sin γ)
//! g = cot φ + tan(φ − γ)         the shear strain
//! F = Fc sin γ + Ft cos γ        N  = Fc cos γ − Ft sin γ        tan β = μ = F/N
//! Fs = Fc cos φ − Ft sin φ       Fn = Fc sin φ + Ft cos φ        τ = Fs sin φ/(h b)
//! ```
//!
//! Here h and hc are the uncut and the measured chip thickness, b is the width of cut, γ is the
//! rake, and Fc and Ft are the cutting and the thrust force. The analysis assumes a continuous chip
//! and a sharp edge. It assigns the ploughing force of a real edge to the chip, so it overstates
//! the friction and the shear stress where h is less than about ten edge radii.
//!
//! ```
//! use shearplane_forces::measured_chip::MeasuredChip;
//! use shearplane_forces::units::{Angle, Force, Length};
//!
//! // No rake, and a chip twice as thick as the cut: tan φ = 1/2.
//! let chip = MeasuredChip::new(Angle::ZERO, Length::from_mm(0.2), Length::from_mm(0.4))?;
//! assert!((chip.shear_angle.degrees() - 26.565).abs() < 1e-3);
//! let forces = [1000.0, 500.0].map(Force::from_newtons);
//! let loads = chip.loads(Length::from_mm(2.5), forces[0], forces[1])?;
//! assert!((loads.shear_stress.mpa() - 600.0).abs() < 1e-9);
//! # Ok::<(), shearplane_forces::CutError>(())
//! ```
//!
//! References: Merchant, "Mechanics of the metal cutting process", 1945. Lee and Shaffer, "The
//! theory of plasticity applied to a problem of machining", 1951.

use std::ops::RangeInclusive;

use shearplane_units::{Angle, Force, Length, Power, Speed, Stress, check};

use crate::conditions::check_speed;
use crate::{CutError, Warning};

const MAX_FORCE_N: f64 = 1e7;
/// The shear stresses, in MPa, that a cut of metal can show: from below pure aluminium's to well
/// above hardened steel's. A rule of thumb, with no source.
const PLAUSIBLE_STRESS_MPA: RangeInclusive<f64> = 30.0..=5000.0;

/// The shear plane of a cut, from the measured thickness of its chip.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct MeasuredChip {
    /// The rake angle γ.
    pub rake: Angle,
    /// The uncut chip thickness h.
    pub uncut_thickness: Length,
    /// The chip compression ratio: chip thickness divided by uncut chip thickness.
    pub chip_ratio: f64,
    /// The shear angle φ.
    pub shear_angle: Angle,
    /// The shear strain of the chip.
    pub shear_strain: f64,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

/// The measured forces of a cut, resolved on the rake face and on the shear plane.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ChipLoads {
    /// The measured cutting force Fc.
    pub cutting_force: Force,
    /// The measured thrust force Ft, which is positive if it pushes the tool out of the workpiece.
    pub thrust_force: Force,
    /// The friction force F along the rake face.
    pub friction_force: Force,
    /// The force N normal to the rake face.
    pub normal_force: Force,
    /// The coefficient of friction on the rake face, μ = F/N.
    pub rake_friction: f64,
    /// The friction angle, β = atan μ.
    pub friction_angle: Angle,
    /// The force Fs along the shear plane.
    pub shear_force: Force,
    /// The force Fn normal to the shear plane.
    pub shear_normal_force: Force,
    /// The mean shear stress on the shear plane.
    pub shear_stress: Stress,
    /// The mean normal stress on the shear plane, which is positive in compression.
    pub normal_stress: Stress,
    /// The specific cutting force: cutting force divided by uncut chip area.
    pub specific_force: Stress,
    /// The shear angle that Merchant predicts from this friction, 45° − (β − γ)/2.
    pub merchant_angle: Angle,
    /// The shear angle that Lee and Shaffer predict from this friction, 45° − (β − γ).
    pub lee_shaffer_angle: Angle,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

/// The velocities of a cut.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ChipVelocities {
    /// The cutting speed.
    pub cutting: Speed,
    /// The speed of the chip along the rake face.
    pub chip: Speed,
    /// The speed of the chip relative to the workpiece, along the shear plane.
    pub shear: Speed,
}

/// The cutting power, and the two parts into which it divides.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct PowerBalance {
    /// Cutting force times cutting speed.
    pub cutting: Power,
    /// Shear force times shear velocity.
    pub shear: Power,
    /// Friction force times chip velocity.
    pub friction: Power,
}

impl MeasuredChip {
    /// The shear plane of a cut with this rake, uncut chip thickness and measured chip thickness.
    ///
    /// # Errors
    ///
    /// If a value is out of range, or the two thicknesses give no shear angle from 1° to 90°.
    pub fn new(
        rake: Angle,
        uncut_thickness: Length,
        chip_thickness: Length,
    ) -> Result<Self, CutError> {
        let (sin, cos) = check("rake", rake, -60.0..=60.0)?.sin_cos();
        let uncut_thickness = check("thickness", uncut_thickness, 1e-4..=20.0)?;
        let chip_ratio = check("chip thickness", chip_thickness, 1e-4..=200.0)? / uncut_thickness;

        let shear_angle = Angle::from_radians(cos.atan2(chip_ratio - sin));
        if !(1.0..90.0).contains(&shear_angle.degrees()) {
            return Err(CutError::ImpossibleChip { chip_ratio });
        }
        let shear_strain = 1.0 / shear_angle.radians().tan() + (shear_angle - rake).radians().tan();
        Ok(Self {
            rake,
            uncut_thickness,
            chip_ratio,
            shear_angle,
            shear_strain,
            warnings: Vec::from_iter((chip_ratio < 1.0).then_some(Warning::MeasuredChipTooThin)),
        })
    }

    /// The cutting ratio r of the textbooks: uncut chip thickness divided by chip thickness.
    pub fn cutting_ratio(&self) -> f64 {
        1.0 / self.chip_ratio
    }

    /// Resolves the cutting and the thrust force of a cut of this width.
    ///
    /// # Errors
    ///
    /// If a value is out of range, or the forces do not press on the rake face or do not shear the
    /// chip forwards.
    pub fn loads(
        &self,
        width: Length,
        cutting_force: Force,
        thrust_force: Force,
    ) -> Result<ChipLoads, CutError> {
        let area = self.uncut_thickness * check("width", width, 1e-3..=10_000.0)?;
        check("cutting force", cutting_force, 0.0..=MAX_FORCE_N)?;
        check("feed force", thrust_force, -MAX_FORCE_N..=MAX_FORCE_N)?;
        // The components along and across a line that leans by `angle` from the thrust's axis.
        let resolved = |angle: Angle| {
            let (sin, cos) = angle.sin_cos();
            (
                cutting_force * sin + thrust_force * cos,
                cutting_force * cos - thrust_force * sin,
            )
        };

        let (friction_force, normal_force) = resolved(self.rake);
        if normal_force.newtons() <= 1e-9 {
            return Err(CutError::NoNormalForce {
                face: "rake face",
                normal_force,
            });
        }
        let (shear_normal_force, shear_force) = resolved(self.shear_angle);
        if shear_force.newtons() <= 0.0 {
            return Err(CutError::NoShearForce(shear_force));
        }

        let rake_friction = friction_force / normal_force;
        let friction_angle = Angle::from_radians(rake_friction.atan());
        let shear_area = area / self.shear_angle.radians().sin();
        let shear_stress: Stress = shear_force / shear_area;
        let mut warnings = Vec::from_iter(Warning::about_measured_friction(rake_friction));
        if !PLAUSIBLE_STRESS_MPA.contains(&shear_stress.mpa()) {
            warnings.push(Warning::ImplausibleShearStress);
        }
        let eighth_turn = Angle::from_degrees(45.0);
        Ok(ChipLoads {
            cutting_force,
            thrust_force,
            friction_force,
            normal_force,
            rake_friction,
            friction_angle,
            shear_force,
            shear_normal_force,
            shear_stress,
            normal_stress: shear_normal_force / shear_area,
            specific_force: cutting_force / area,
            merchant_angle: eighth_turn - (friction_angle - self.rake) * 0.5,
            lee_shaffer_angle: eighth_turn - (friction_angle - self.rake),
            warnings,
        })
    }

    /// The velocities at this cutting speed.
    ///
    /// # Errors
    ///
    /// If the speed is out of range.
    pub fn velocities(&self, cutting_speed: Speed) -> Result<ChipVelocities, CutError> {
        let cutting = check_speed(cutting_speed)?;
        let [rake, from_rake] = [self.rake, self.shear_angle - self.rake].map(Angle::radians);
        Ok(ChipVelocities {
            cutting,
            chip: cutting / self.chip_ratio,
            shear: cutting * (rake.cos() / from_rake.cos()),
        })
    }
}

impl ChipLoads {
    /// The power of the cut at these velocities.
    pub fn power(&self, velocities: ChipVelocities) -> PowerBalance {
        PowerBalance {
            cutting: self.cutting_force * velocities.cutting,
            shear: self.shear_force * velocities.shear,
            friction: self.friction_force * velocities.chip,
        }
    }
}
