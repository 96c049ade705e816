//! The cut, its shear plane and the load on the rake face.

use shearplane_materials::Material;
use shearplane_units::Temperature;

pub(crate) const SQRT_3: f64 = 1.732_050_807_568_877_2;

/// Tolerance of the inner temperature iterations, in kelvin.
pub(super) const TEMPERATURE_TOLERANCE: f64 = 1e-5;

/// An orthogonal cut by a sharp edge.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PlaneCut<'a> {
    pub(crate) material: &'a Material,
    pub(crate) speed: f64,
    pub(crate) thickness: f64,
    pub(crate) rake: TrigAngle,
    pub(crate) work_temperature: f64,
}

/// An angle with its sine and cosine.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TrigAngle {
    pub(crate) radians: f64,
    pub(crate) sin: f64,
    pub(crate) cos: f64,
}

impl TrigAngle {
    pub(crate) fn new(radians: f64) -> Self {
        let (sin, cos) = radians.sin_cos();
        Self { radians, sin, cos }
    }

    /// The difference of two angles, by the subtraction formulas, which saves a call of `sin_cos`.
    pub(crate) fn minus(self, other: Self) -> Self {
        Self {
            radians: self.radians - other.radians,
            sin: self.sin * other.cos - self.cos * other.sin,
            cos: self.cos * other.cos + self.sin * other.sin,
        }
    }
}

impl PlaneCut<'_> {
    /// The volumetric heat capacity ρ cp, in MPa per kelvin.
    #[inline]
    pub(crate) fn heat_capacity(&self, celsius: f64) -> f64 {
        let specific_heat = self
            .material
            .specific_heat(Temperature::from_celsius(celsius));
        1e-6 * self.material.density().kg_per_m3() * specific_heat.j_per_kg_k()
    }

    /// The thermal number Rt = ρ cp V h/K.
    #[inline]
    pub(crate) fn thermal_number(&self, heat_capacity: f64, celsius: f64) -> f64 {
        let conductivity = self
            .material
            .conductivity(Temperature::from_celsius(celsius));
        heat_capacity * self.speed * self.thickness / conductivity.w_per_m_k()
    }
}

/// The shear angle, and the quantities that follow from it by geometry alone.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ShearPlane {
    /// The shear angle φ.
    pub(crate) angle: TrigAngle,
    /// The shear angle less the rake angle, φ − γ.
    pub(crate) minus_rake: TrigAngle,
    /// The chip compression ratio: chip thickness divided by uncut chip thickness.
    pub(crate) chip_ratio: f64,
    /// The shear strain of metal that has crossed the whole zone.
    pub(crate) shear_strain: f64,
}

impl ShearPlane {
    #[inline]
    pub(crate) fn new(shear_angle: f64, rake: TrigAngle) -> Self {
        let angle = TrigAngle::new(shear_angle);
        let minus_rake = angle.minus(rake);
        Self {
            angle,
            minus_rake,
            chip_ratio: minus_rake.cos / angle.sin,
            shear_strain: rake.cos / (angle.sin * minus_rake.cos),
        }
    }
}

/// The chip's load on the rake face, per unit of uncut area and of shear flow stress.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RakeLoad {
    pub(crate) friction: f64,
    pub(crate) normal: f64,
    /// The tool-chip contact length divided by the uncut chip thickness.
    pub(crate) contact: f64,
}

impl RakeLoad {
    /// The load for a resultant at the angle θ to the shear plane. `pressure_fall` is c: half the
    /// fall of hydrostatic stress along that plane, divided by the shear flow stress. The balance
    /// of moments about the edge gives the contact length.
    #[inline]
    pub(crate) fn new(plane: &ShearPlane, tan_theta: f64, pressure_fall: f64) -> Self {
        let TrigAngle { sin, cos, .. } = plane.minus_rake;
        let normal = cos + tan_theta * sin;
        Self {
            friction: (tan_theta * cos - sin) / plane.angle.sin,
            normal: normal / plane.angle.sin,
            contact: (tan_theta + pressure_fall / 3.0) / (normal * plane.angle.sin),
        }
    }
}
