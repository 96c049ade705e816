//! The quantity types and their arithmetic.

use std::f64::consts::PI;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use crate::{Dimension, ParseError};

/// A number with a dimension. A plain `f64` is a ratio.
pub trait Quantity: Copy {
    /// What the quantity measures.
    const DIMENSION: Dimension;
    /// The quantity with this value in its workshop unit, which [`Dimension::symbol`] names.
    fn from_workshop_unit(value: f64) -> Self;
    /// The quantity's value in its workshop unit, which [`Dimension::symbol`] names.
    fn in_workshop_unit(self) -> f64;
}

impl Quantity for f64 {
    const DIMENSION: Dimension = Dimension::Ratio;
    fn from_workshop_unit(value: f64) -> Self {
        value
    }
    fn in_workshop_unit(self) -> f64 {
        self
    }
}

macro_rules! quantities {
    ($($(#[$doc:meta])* $name:ident: $from:ident, $to:ident, $unit:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, PartialOrd)]
        #[cfg_attr(
            feature = "serde",
            derive(serde::Serialize, serde::Deserialize),
            serde(transparent)
        )]
        pub struct $name(f64);

        impl $name {
            #[doc = concat!("Zero ", $unit, ".")]
            pub const ZERO: Self = Self(0.0);

            #[doc = concat!("The quantity with this value in ", $unit, ".")]
            pub const fn $from(value: f64) -> Self {
                Self(value)
            }

            #[doc = concat!("The value in ", $unit, ".")]
            pub const fn $to(self) -> f64 {
                self.0
            }

            /// The magnitude, without its sign.
            #[must_use]
            pub const fn abs(self) -> Self {
                Self(self.0.abs())
            }

            /// The smaller of the two.
            #[must_use]
            pub const fn min(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }

            /// The larger of the two.
            #[must_use]
            pub const fn max(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }

            /// The root of the sum of the squares of the two quantities.
            #[must_use]
            pub fn hypot(self, other: Self) -> Self {
                Self(self.0.hypot(other.0))
            }

            /// Whether the value is neither infinite nor NaN.
            pub const fn is_finite(self) -> bool {
                self.0.is_finite()
            }
        }

        impl Quantity for $name {
            const DIMENSION: Dimension = Dimension::$name;
            fn from_workshop_unit(value: f64) -> Self {
                Self(value)
            }
            fn in_workshop_unit(self) -> f64 {
                self.0
            }
        }

        impl FromStr for $name {
            type Err = ParseError;
            fn from_str(text: &str) -> Result<Self, ParseError> {
                Self::DIMENSION.parse(text).map(Self)
            }
        }

        /// The precision counts significant digits, four by default.
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let digits = f.precision().map_or(4, |digits| digits.clamp(1, 15) as u8);
                f.write_str(&Self::DIMENSION.show(self.0, digits))
            }
        }

        impl Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0;
            }
        }

        impl Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl SubAssign for $name {
            fn sub_assign(&mut self, other: Self) {
                self.0 -= other.0;
            }
        }

        impl Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl Mul<f64> for $name {
            type Output = Self;
            fn mul(self, factor: f64) -> Self {
                Self(self.0 * factor)
            }
        }

        impl Mul<$name> for f64 {
            type Output = $name;
            fn mul(self, quantity: $name) -> $name {
                quantity * self
            }
        }

        impl MulAssign<f64> for $name {
            fn mul_assign(&mut self, factor: f64) {
                self.0 *= factor;
            }
        }

        impl DivAssign<f64> for $name {
            fn div_assign(&mut self, divisor: f64) {
                self.0 /= divisor;
            }
        }

        impl Div<f64> for $name {
            type Output = Self;
            fn div(self, divisor: f64) -> Self {
                Self(self.0 / divisor)
            }
        }

        impl Div for $name {
            type Output = f64;
            fn div(self, other: Self) -> f64 {
                self.0 / other.0
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold(Self::ZERO, Add::add)
            }
        }

        impl<'a> Sum<&'a $name> for $name {
            fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
                items.copied().sum()
            }
        }
    )*};
}

quantities! {
    /// A length, or a feed per revolution or per tooth.
    Length: from_mm, mm, "millimetres";
    /// An area.
    Area: from_mm2, mm2, "square millimetres";
    /// A plane angle.
    Angle: from_degrees, degrees, "degrees";
    /// A cutting speed.
    Speed: from_m_per_min, m_per_min, "metres a minute";
    /// A spindle speed.
    RotationalSpeed: from_rpm, rpm, "revolutions a minute";
    /// A force.
    Force: from_newtons, newtons, "newtons";
    /// A force per unit length of cutting edge.
    ForcePerLength: from_n_per_mm, n_per_mm, "newtons per millimetre";
    /// A stress, a pressure or a specific cutting force.
    Stress: from_mpa, mpa, "megapascals";
    /// A temperature.
    Temperature: from_celsius, celsius, "degrees Celsius";
    /// A power.
    Power: from_watts, watts, "watts";
    /// A torque.
    Torque: from_newton_metres, newton_metres, "newton metres";
    /// A time.
    Time: from_seconds, seconds, "seconds";
    /// A frequency or a sample rate.
    Frequency: from_hertz, hertz, "hertz";
    /// A material removal rate: the volume removed per unit time.
    RemovalRate: from_cm3_per_min, cm3_per_min, "cubic centimetres a minute";
    /// A strain rate.
    StrainRate: from_per_second, per_second, "1/s";
    /// A hardness, kept as its Vickers number.
    Hardness: from_vickers, vickers, "HV";
    /// The roughness of a surface.
    Roughness: from_um, um, "micrometres";
    /// A table feed: the speed of the feed motion.
    TableFeed: from_mm_per_min, mm_per_min, "millimetres a minute";
    /// The stiffness of a mode of vibration.
    Stiffness: from_n_per_m, n_per_m, "newtons per metre";
    /// A compliance: displacement per unit force.
    Compliance: from_m_per_n, m_per_n, "metres per newton";
    /// A mass, such as that of a mode of vibration.
    Mass: from_kg, kg, "kilograms";
    /// A density.
    Density: from_kg_per_m3, kg_per_m3, "kg/m³";
    /// A thermal conductivity.
    Conductivity: from_w_per_m_k, w_per_m_k, "W/(m·K)";
    /// A specific heat capacity.
    SpecificHeat: from_j_per_kg_k, j_per_kg_k, "J/(kg·K)";
}

impl Angle {
    /// The angle with this value in radians.
    pub const fn from_radians(radians: f64) -> Self {
        Self(radians.to_degrees())
    }

    /// The value in radians.
    pub const fn radians(self) -> f64 {
        self.0.to_radians()
    }

    /// The sine.
    pub fn sin(self) -> f64 {
        self.radians().sin()
    }

    /// The cosine.
    pub fn cos(self) -> f64 {
        self.radians().cos()
    }

    /// The sine and the cosine.
    pub fn sin_cos(self) -> (f64, f64) {
        self.radians().sin_cos()
    }

    /// The tangent.
    pub fn tan(self) -> f64 {
        self.radians().tan()
    }
}

impl Area {
    /// The side of a square of this area.
    pub fn sqrt(self) -> Length {
        Length(self.0.sqrt())
    }
}

impl Speed {
    /// The surface speed of a cylinder of this diameter.
    pub fn at_surface(diameter: Length, rotation: RotationalSpeed) -> Self {
        Self(PI * diameter.0 * rotation.0 / 1000.0)
    }

    /// The spindle speed that gives this surface speed at this diameter.
    pub fn rotation(self, diameter: Length) -> RotationalSpeed {
        RotationalSpeed(1000.0 * self.0 / (PI * diameter.0))
    }

    /// The value in millimetres a second.
    pub const fn mm_per_second(self) -> f64 {
        self.0 * (1000.0 / 60.0)
    }
}

impl RotationalSpeed {
    /// The time of one revolution.
    pub const fn period(self) -> Time {
        Time(60.0 / self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_surface_speed_and_a_spindle_speed_give_each_other() {
        let speed = Speed::from_m_per_min(120.0);
        let diameter = Length::from_mm(50.0);
        let rotation = speed.rotation(diameter);

        assert!((rotation.rpm() - 763.944).abs() < 1e-3);
        assert!((Speed::at_surface(diameter, rotation) / speed - 1.0).abs() < 1e-15);
    }

    #[test]
    fn a_scalar_multiplies_from_the_left() {
        let length = Length::from_mm(1.5);
        assert_eq!(2.0 * length, Length::from_mm(3.0));
        assert!((Angle::from_degrees(60.0).cos() - 0.5).abs() < 1e-15);
    }
}
