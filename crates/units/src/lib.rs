//! Typed quantities for metal cutting, and reading them from text.
//!
//! ```
//! use shearplane_units::{Force, Length, Speed};
//!
//! let edge_radius: Length = "30 µm".parse()?;
//! assert_eq!(edge_radius, Length::from_mm(0.03));
//! assert_eq!("1m/s".parse::<Speed>()?.m_per_min(), 60.0);
//! assert!("300 N".parse::<Length>().is_err());
//!
//! let area = 2.0 * Length::from_mm(1.0) * Length::from_mm(0.2);
//! assert_eq!((Force::from_newtons(1000.0) / area).mpa(), 2500.0);
//! # Ok::<(), shearplane_units::ParseError>(())
//! ```
//!
//! A quantity is stored in its *workshop unit* (mm, degrees, m/min, N, MPa, °C), so a value
//! comes back exactly as it was given. A bare number in text is in that unit too, but a
//! [`Hardness`] needs its scale: `220HB`, `30 HRC` or `300HV`.
//!
//! With the `serde` feature, a quantity is written and read as a bare number in that unit.

mod coded;
mod hardness;
mod hardness_scale;
mod parse;
mod products;
mod quantity;
mod quoting;
mod range;
mod rounding;
mod unit;

pub use coded::Coded;
pub use parse::{ParseError, split_number};
pub use quantity::{
    Angle, Area, Compliance, Conductivity, Density, Force, ForcePerLength, Frequency, Hardness,
    Length, Mass, Power, Quantity, RemovalRate, RotationalSpeed, Roughness, SpecificHeat, Speed,
    Stiffness, StrainRate, Stress, TableFeed, Temperature, Time, Torque,
};
pub use quoting::shortened;
pub use range::{OutOfRange, check};
pub use rounding::{round_to_digits, significant};
pub use unit::{Dimension, Unit};
