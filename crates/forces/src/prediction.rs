//! The choice of model, and what it predicts.

use shearplane_units::{Angle, Force, Length, Power, StrainRate, Stress, Temperature};

use crate::{Assessment, Forces, Warning, inputs};

/// The model of chip formation.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Model {
    /// The default model, which has the smallest error on measured cuts and solves every cut.
    ///
    /// The shear stress k comes from the material's family, catalogue group and hardness, and falls
    /// as a power of the uncut chip thickness. The friction angle λ rises with the rake γ and falls
    /// with speed and thickness, and the shear angle lags behind Merchant's:
    ///
    /// ```text
    /// φ = 45° − (λ − γ)/2 − lag      Fc = k A cos(λ − γ)/(sin φ cos(φ + λ − γ))
    /// ```
    ///
    /// The rounded edge ploughs as in [`kim`](crate::kim), a wear land rubs as in
    /// [`manokhin`](crate::manokhin), and the interface temperature is Cook's. The constants,
    /// [`CuttingConstants`](crate::materials::CuttingConstants), are fitted to uncut chip
    /// thicknesses of 0.01 to 0.4 mm at 10 to 1250 m/min. The [`Assessment`] gives the 90 %
    /// prediction interval, and how far the cut lies from the measured ones. docs/model.md has
    /// every equation.
    ///
    /// ```
    /// # use shearplane_forces::units::{Length, Speed};
    /// # use shearplane_forces::{Model, OrthogonalCut, materials::Material};
    /// let cut = OrthogonalCut::builder()
    ///     .speed(Speed::from_m_per_min(200.0))
    ///     .thickness(Length::from_mm(0.15))
    ///     .width(Length::from_mm(1.6))
    ///     .build()?;
    /// let prediction = cut.predict(Material::built_in("c45")?, Model::Auto)?;
    /// assert!(prediction.flank.feed.newtons() > 0.0);
    /// assert!(prediction.assessment.is_some_and(|assessment| assessment.backing_cuts > 0));
    /// # Ok::<(), shearplane_forces::CutError>(())
    /// ```
    #[default]
    Auto,
    /// Oxley's theory as published, with Johnson-Cook flow stress. It takes the edge as sharp and
    /// unworn, and reads only a material's published constants.
    ///
    /// The unknowns are the shear angle φ, the strain-rate constant C₀, and δ, the thickness of the
    /// secondary shear zone as a fraction of the chip thickness. With stresses in MPa, lengths in
    /// mm and angles in radians, they satisfy:
    ///
    /// ```text
    /// k     = (A + B εⁿ)(1 + C ln(ε̇/ε̇₀))(1 − T*ᵐ)/√3    the shear flow stress
    /// c     = C₀ n B εⁿ/(A + B εⁿ)
    /// tan θ = 1 + π/2 − 2φ − c                          the resultant, from the shear plane
    ///
    /// F/(lc w) = kchip                     the rake face shears the chip
    /// N/(lc w) = k (1 + π/2 − 2γ − 2c)     its pressure is that of the slip-line field
    /// δ in 0.005..0.2 minimises the cutting force
    /// ```
    ///
    /// Here F and N are the friction and the normal force on a contact of length lc and width w,
    /// γ is the rake, and kchip is k at the rake face. The highest root in φ is taken. Slow, thin
    /// or very negative cuts have none above 5°, and hot cuts with a rake above about 15° may have
    /// none with a positive C₀: both give [`NoEquilibrium`](crate::CutError::NoEquilibrium).
    /// docs/oxley.md has all the equations.
    ///
    /// ```
    /// # use shearplane_forces::units::{Length, Speed};
    /// # use shearplane_forces::{Model, OrthogonalCut, materials::Material};
    /// let cut = OrthogonalCut::builder()
    ///     .speed(Speed::from_m_per_min(200.0))
    ///     .thickness(Length::from_mm(0.15))
    ///     .width(Length::from_mm(1.6))
    ///     .build()?;
    /// let prediction = cut.predict(Material::built_in("c45")?, Model::Oxley)?;
    /// assert!((prediction.total().cutting.newtons() - 479.5).abs() < 0.05);
    /// # Ok::<(), shearplane_forces::CutError>(())
    /// ```
    ///
    /// References: Oxley, "The Mechanics of Machining", 1989. Lalwani, Mehta and Jain, "Extension
    /// of Oxley's predictive machining theory for Johnson and Cook flow stress model", 2009.
    Oxley,
    /// Merchant's shear angle for a given friction on the rake face, with a sharp, unworn edge.
    ///
    /// ```text
    /// φ = 45° + (γ − atan μ)/2
    /// ```
    ///
    /// The flow stress and the temperatures are those of [`Model::Oxley`] at that angle, with
    /// C₀ = 6 and δ = 0.03. The friction μ must be from 0 to 5, and φ at least 1°.
    ///
    /// ```
    /// # use shearplane_forces::units::{Length, Speed};
    /// # use shearplane_forces::{Model, OrthogonalCut, materials::Material};
    /// let cut = OrthogonalCut::builder()
    ///     .speed(Speed::from_m_per_min(200.0))
    ///     .thickness(Length::from_mm(0.15))
    ///     .width(Length::from_mm(1.6))
    ///     .build()?;
    /// // No rake, and a friction angle of 45°.
    /// let model = Model::Merchant { friction: 1.0 };
    /// let prediction = cut.predict(Material::built_in("c45")?, model)?;
    /// assert!((prediction.shear_angle.degrees() - 22.5).abs() < 1e-9);
    /// # Ok::<(), shearplane_forces::CutError>(())
    /// ```
    ///
    /// Reference: Merchant, "Mechanics of the metal cutting process", 1945.
    Merchant {
        /// The coefficient of friction.
        friction: f64,
    },
    /// As [`Model::Merchant`], with a given shear stress in place of the material's flow stress.
    /// The material then sets only the temperatures.
    MerchantAtStress {
        /// The coefficient of friction.
        friction: f64,
        /// The shear stress on the shear plane, from 10 to 10 000 MPa.
        shear_stress: Stress,
    },
}

impl Model {
    /// The inputs of a cut that this model does not read, such as `edge-radius`.
    pub const fn ignored_inputs(self) -> &'static [&'static str] {
        match self {
            Self::Auto => &[],
            Self::Oxley | Self::Merchant { .. } | Self::MerchantAtStress { .. } => {
                inputs::IGNORED_BY_SHARP_EDGE
            }
        }
    }
}

/// The chip, the forces and the temperatures of one cut.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Prediction {
    /// The chip's force on the rake face.
    pub rake: Forces,
    /// The force on the rounded edge and the flank.
    pub flank: Forces,
    /// The rake face's force in the plane normal to the edge: the cutting component, then the
    /// thrust component, which points out of the workpiece.
    pub in_normal_plane: [Force; 2],
    /// The shear angle φ, in the plane normal to the edge.
    pub shear_angle: Angle,
    /// The effective rake angle, in the plane normal to the edge.
    pub effective_rake: Angle,
    /// The chip flow angle. For a straight edge it is measured on the rake face from the edge's
    /// normal. In turning it is measured in plan view from the feed axis.
    pub flow_angle: Angle,
    /// The uncut chip thickness; in turning, its mean.
    pub uncut_thickness: Length,
    /// The chip compression ratio: chip thickness divided by uncut chip thickness.
    pub chip_ratio: f64,
    /// The tool-chip contact length.
    pub contact_length: Length,
    /// The shear flow stress in the shear zone.
    pub shear_stress: Stress,
    /// The fraction of the time for which the shear plane carries `shear_stress`. It is 1, except
    /// in the segmented chip of hardened steel. The forces are time averages.
    pub load_bearing_share: f64,
    /// The shear strain of the chip.
    pub shear_strain: f64,
    /// The equivalent strain rate in the shear zone.
    pub strain_rate: StrainRate,
    /// The mean temperature of the shear zone.
    pub shear_zone_temperature: Temperature,
    /// The mean temperature of the tool-chip interface.
    pub interface_temperature: Temperature,
    /// The coefficient of friction on the rake face: friction force divided by normal force.
    pub rake_friction: f64,
    /// Cutting force times speed.
    pub power: Power,
    /// The relative residual of the model's equilibrium equation at the end of the iteration.
    pub residual: f64,
    /// The regime and the expected errors. Only [`Model::Auto`] gives them.
    pub assessment: Option<Assessment>,
    /// Reasons to read the result with care.
    pub warnings: Vec<Warning>,
}

impl Prediction {
    /// The total force on the tool: rake face plus flank.
    pub fn total(&self) -> Forces {
        self.rake + self.flank
    }

    /// The chip's thickness; in turning, its mean.
    pub fn chip_thickness(&self) -> Length {
        self.uncut_thickness * self.chip_ratio
    }
}
