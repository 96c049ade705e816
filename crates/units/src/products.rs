//! Products and quotients of quantities of different dimensions.

use std::f64::consts::TAU;
use std::ops::{Div, Mul};

use crate::{
    Area, Force, ForcePerLength, Length, Power, Quantity, RemovalRate, RotationalSpeed, Speed,
    Stress, Time, Torque,
};

/// Implements `left * right` and `product / right`. `$divisor` converts the product of two numbers
/// in workshop units to the product's own workshop unit.
macro_rules! product {
    ($left:ident * $right:ident = $product:ident / $divisor:expr) => {
        impl Mul<$right> for $left {
            type Output = $product;
            fn mul(self, other: $right) -> $product {
                let product = self.in_workshop_unit() * other.in_workshop_unit();
                $product::from_workshop_unit(product / $divisor)
            }
        }

        impl Div<$right> for $product {
            type Output = $left;
            fn div(self, other: $right) -> $left {
                let product = self.in_workshop_unit() * $divisor;
                $left::from_workshop_unit(product / other.in_workshop_unit())
            }
        }
    };
}

/// Implements each product, and its quotient, for both orders of the factors.
macro_rules! commutative_products {
    ($($left:ident * $right:ident = $product:ident / $divisor:expr;)*) => {$(
        product!($left * $right = $product / $divisor);
        product!($right * $left = $product / $divisor);
    )*};
}

product!(Length * Length = Area / 1.0);

commutative_products! {
    Stress * Area = Force / 1.0;
    Stress * Length = ForcePerLength / 1.0;
    ForcePerLength * Length = Force / 1.0;
    Force * Length = Torque / 1000.0;
    Force * Speed = Power / 60.0;
    Area * Speed = RemovalRate / 1.0;
    Stress * RemovalRate = Power / 60.0;
    Torque * RotationalSpeed = Power / (60.0 / TAU);
    Length * RotationalSpeed = Speed / 1000.0;
    Speed * Time = Length / 0.06;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_have_the_right_units() {
        let speed = Speed::from_m_per_min(120.0);
        assert_eq!((Force::from_newtons(500.0) * speed).watts(), 1000.0);
        assert_eq!((Area::from_mm2(0.5) * speed).cm3_per_min(), 60.0);
        assert_eq!((speed * Time::from_seconds(3.0)).mm(), 6000.0);

        // The handbooks' P = M n / 9549, in kW.
        let power = Torque::from_newton_metres(95.493) * RotationalSpeed::from_rpm(100.0);
        assert!((power.watts() - 1000.0).abs() < 0.01);
    }

    #[test]
    fn quotients_have_the_right_units() {
        let force = Force::from_newtons(1000.0);
        assert_eq!((force / Area::from_mm2(0.4)).mpa(), 2500.0);
        assert_eq!((force / Length::from_mm(4.0)).n_per_mm(), 250.0);
        assert_eq!((Power::from_watts(2000.0) / force).m_per_min(), 120.0);
        assert_eq!((Torque::from_newton_metres(25.0) / force).mm(), 25.0);
    }
}
