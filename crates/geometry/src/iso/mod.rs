//! The codes that name an insert (ISO 1832) and its holder (ISO 5608).
//!
//! The standards were not opened. Their tables here are those that tool makers' catalogues
//! reprint, and each table says where it goes beyond them.

mod bar;
mod error;
mod holder;
mod insert;
mod reading;
mod seat;
mod shape;
mod suffix;

pub use bar::{BarMaterial, BarShank};
pub use error::CodeError;
pub use holder::HolderCode;
pub use insert::InsertCode;
pub use seat::Seat;
