//! The Johnson-Cook flow stress.

use shearplane_units::{StrainRate, Stress, Temperature};

use crate::provenance::cited;

cited! {
    /// The Johnson-Cook law σ = (A + B εⁿ)(1 + C ln(ε̇/ε̇₀))(1 − T*ᵐ), with the homologous
    /// temperature T* = (T − T₀)/(Tmelt − T₀).
    ///
    /// The law is not extrapolated: the rate factor is 1 below ε̇₀, the thermal factor is 1 below
    /// T₀, and the stress is zero from the melting point up.
    pub struct JohnsonCook {
        a_mpa: f64,
        b_mpa: f64,
        n: f64,
        c: f64,
        m: f64,
        reference_rate_per_s: f64,
        reference_temperature_c: f64,
        melting_temperature_c: f64,
    }
}

impl JohnsonCook {
    /// The equivalent flow stress at this equivalent strain, rate and temperature.
    #[inline]
    pub fn flow_stress(&self, strain: f64, rate: StrainRate, temperature: Temperature) -> Stress {
        self.hardened(strain) * self.rate_factor(rate) * self.thermal_factor(temperature)
    }

    /// The initial yield stress A.
    #[inline]
    pub fn yield_stress(&self) -> Stress {
        Stress::from_mpa(self.a_mpa)
    }

    /// The strain-hardened stress A + B εⁿ.
    #[inline]
    pub fn hardened(&self, strain: f64) -> Stress {
        Stress::from_mpa(self.a_mpa + self.b_mpa * power(strain, self.n))
    }

    /// The strain-rate factor 1 + C ln(ε̇/ε̇₀).
    #[inline]
    pub fn rate_factor(&self, rate: StrainRate) -> f64 {
        let relative_rate = rate.per_second() / self.reference_rate_per_s;
        1.0 + self.c * relative_rate.max(1.0).ln()
    }

    /// The thermal-softening factor 1 − T*ᵐ.
    #[inline]
    pub fn thermal_factor(&self, temperature: Temperature) -> f64 {
        1.0 - power(self.homologous(temperature), self.m)
    }

    /// The homologous temperature T*, clamped between 0 and 1.
    #[inline]
    fn homologous(&self, temperature: Temperature) -> f64 {
        let span = self.melting_temperature_c - self.reference_temperature_c;
        ((temperature.celsius() - self.reference_temperature_c) / span).clamp(0.0, 1.0)
    }

    /// n, the strain-hardening exponent.
    #[inline]
    pub fn hardening_exponent(&self) -> f64 {
        self.n
    }

    /// C, the strain-rate sensitivity.
    #[inline]
    pub fn rate_sensitivity(&self) -> f64 {
        self.c
    }

    /// m, the thermal-softening exponent.
    #[inline]
    pub fn softening_exponent(&self) -> f64 {
        self.m
    }

    /// The reference temperature T₀, below which the metal does not soften.
    #[inline]
    pub fn reference_temperature(&self) -> Temperature {
        Temperature::from_celsius(self.reference_temperature_c)
    }

    /// The melting temperature Tmelt, where the flow stress reaches zero.
    #[inline]
    pub fn melting_temperature(&self) -> Temperature {
        Temperature::from_celsius(self.melting_temperature_c)
    }
}

#[inline]
fn power(base: f64, exponent: f64) -> f64 {
    if base <= 0.0 {
        0.0
    } else if exponent == 1.0 {
        base
    } else {
        base.powf(exponent)
    }
}
