//! Chatter in milling: the limiting depth at each speed, and modes from a tap test.
//!
//! ```
//! use shearplane_stability::geometry::{Cutter, Direction, MillEngagement};
//! use shearplane_stability::units::{Angle, Frequency, Length, RotationalSpeed, Stiffness, Stress};
//! use shearplane_stability::{Dynamics, MillingProcess, Mode};
//!
//! let mm = Length::from_mm;
//! let mode = Mode::new(Frequency::from_hertz(922.0), 0.011, Stiffness::from_n_per_m(1.34e6))?;
//! let cutter = Cutter::new(mm(20.0), 2, Angle::ZERO)?;
//! let cut = MillEngagement::new(cutter, mm(0.1), mm(1.0), mm(10.0), Direction::Down)?;
//! let process = MillingProcess::new(&cut, Stress::from_mpa(600.0), Stress::from_mpa(200.0))?;
//! let at_speed = process.at(&Dynamics::symmetric(mode), RotationalSpeed::from_rpm(13_000.0))?;
//! assert!((at_speed.limit()?.depth.mm() - 0.847).abs() < 0.005);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Each mode obeys q̈ + 2ζω q̇ + ω² q = ω² F/k. The regenerative force is the present displacement,
//! less that of one tooth period earlier, times directional factors that rotate with the teeth. The
//! cut is stable while every Floquet multiplier of a tooth period has a modulus below 1. Process
//! damping is not modelled, so the limit is conservative at low speeds.
//!
//! The feature `serde` makes results and warnings serialisable.

#![warn(clippy::missing_errors_doc)]

mod arnoldi;
mod error;
mod factors;
mod fit_check;
mod limit;
mod lobes;
mod modes;
mod period;
mod process;
mod tap_test;

pub use error::{StabilityError, StabilityWarning};
pub use limit::{Instability, Limit, Vibration};
pub use lobes::{LobeCurve, LobePoint, lobe_count};
pub use modes::{Dynamics, Mode, Receptance};
pub use process::{MillingProcess, ProcessAtSpeed};
pub use shearplane_geometry as geometry;
pub use shearplane_units as units;
pub use tap_test::{ModalFit, TapTest, fit_modes};
