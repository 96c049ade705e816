//! Typed quantities for metal cutting, and reading them from text.
//!
//! ```
//! use shearplane_units::{Length, Speed};
//!
//! let edge_radius: Length = "30 µm".parse()?;
//! assert_eq!(edge_radius, Length::from_mm(0.03));
//! assert_eq!("1m/s".parse::<Speed>()?.m_per_min(), 60.0);
//! assert!("300 N".parse::<Length>().is_err());
//! # Ok::<(), shearplane_units::ParseError>(())
//! ```
//!
//! A quantity is stored in its *workshop unit* (mm, degrees, m/min, N, MPa, °C), so a value
//! comes back exactly as it was given. A bare number in text is in that unit too.

mod parse;
mod quantity;
mod range;
mod rounding;
mod unit;

pub use parse::{ParseError, split_number};
pub use quantity::*;
pub use range::{OutOfRange, check};
pub use rounding::{round_to_digits, significant};
pub use unit::{Dimension, Unit};
