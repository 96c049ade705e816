//! The quantity types and their arithmetic.

use std::f64::consts::PI;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};
use std::str::FromStr;

use crate::{Dimension, ParseError};

/// A number with a dimension. A plain `f64` is a ratio.
pub trait Quantity: Copy {
    /// What the quantity measures.
    const DIMENSION: Dimension;
    /// From a number in the unit of [`Dimension::symbol`].
    fn from_workshop_unit(value: f64) -> Self;
    /// As a number in the unit of [`Dimension::symbol`].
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
        pub struct $name(f64);

        impl $name {
            #[doc = concat!("Zero ", $unit, ".")]
            pub const ZERO: Self = Self(0.0);

            #[doc = concat!("From ", $unit, ".")]
            pub const fn $from(value: f64) -> Self {
                Self(value)
            }

            #[doc = concat!("In ", $unit, ".")]
            pub const fn $to(self) -> f64 {
                self.0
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
    /// A force on a unit length of edge.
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
    /// A volume of metal removed in unit time.
    RemovalRate: from_cm3_per_min, cm3_per_min, "cubic centimetres a minute";
    /// A rate of strain.
    StrainRate: from_per_second, per_second, "1/s";
    /// A density.
    Density: from_kg_per_m3, kg_per_m3, "kg/m³";
    /// A thermal conductivity.
    Conductivity: from_w_per_m_k, w_per_m_k, "W/(m·K)";
    /// A specific heat capacity.
    SpecificHeat: from_j_per_kg_k, j_per_kg_k, "J/(kg·K)";
}

impl Angle {
    /// From radians.
    pub const fn from_radians(radians: f64) -> Self {
        Self(radians.to_degrees())
    }

    /// In radians.
    pub const fn radians(self) -> f64 {
        self.0.to_radians()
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

impl Speed {
    /// The surface speed of a cylinder of this diameter.
    pub fn at_surface(diameter: Length, rotation: RotationalSpeed) -> Self {
        Self(PI * diameter.0 * rotation.0 / 1000.0)
    }

    /// The spindle speed that gives this surface speed at this diameter.
    pub fn rotation(self, diameter: Length) -> RotationalSpeed {
        RotationalSpeed(1000.0 * self.0 / (PI * diameter.0))
    }

    /// In millimetres a second.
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

macro_rules! products {
    ($($left:ident * $right:ident = $result:ident / $divisor:literal;)*) => {$(
        impl Mul<$right> for $left {
            type Output = $result;
            fn mul(self, other: $right) -> $result {
                $result(self.0 * other.0 / $divisor)
            }
        }
    )*};
}

products! {
    Length * Length = Area / 1.0;
    Stress * Area = Force / 1.0;
    Stress * Length = ForcePerLength / 1.0;
    ForcePerLength * Length = Force / 1.0;
    Force * Length = Torque / 1000.0;
    Force * Speed = Power / 60.0;
    Area * Speed = RemovalRate / 1.0;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_land_in_the_right_units() {
        let speed = Speed::from_m_per_min(120.0);
        assert_eq!((Force::from_newtons(500.0) * speed).watts(), 1000.0);
        assert_eq!((Area::from_mm2(0.5) * speed).cm3_per_min(), 60.0);
        let diameter = Length::from_mm(50.0);
        assert!((speed.rotation(diameter).rpm() - 763.944).abs() < 1e-3);
        assert!(
            (Speed::at_surface(diameter, speed.rotation(diameter)) / speed - 1.0).abs() < 1e-15
        );
    }
}
