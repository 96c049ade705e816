//! Force recordings: reading them, zeroing, finding cuts, and the feed-stop fit. [`tap_test`] reads
//! frequency responses and hammer tests.
//!
//! ```
//! use shearplane_dynamometer::{Recording, Search};
//!
//! // A synthetic second of 500 N between two idle seconds, with an offset of 20 N.
//! let force = |sample| if (1000..2000).contains(&sample) { 520 } else { 20 };
//! let rows: String = (0..3000).map(|sample| format!("{sample};{}\n", force(sample))).collect();
//! let recording = Recording::read(format!("Time [ms];Fz [N]\n{rows}").as_bytes(), None)?;
//! let cuts = recording.cuts(Search::default())?;
//! assert!((cuts[0].levels[0].mean.newtons() - 500.0).abs() < 1e-6);
//! # Ok::<(), shearplane_dynamometer::RecordingError>(())
//! ```
//!
//! With the `serde` feature, recordings, results and warnings can be serialised. The default
//! feature `workbooks` reads `.xlsx`, `.xlsb`, `.xls` and `.ods` files; without it they are refused.

mod blocks;
mod checks;
mod column;
mod cut;
mod error;
mod feed_stop;
mod filter;
mod memory;
mod read;
mod recording;
mod segmentation;
mod spectrum;
mod statistics;
mod sum;
pub mod tap_test;
mod threads;
mod warning;
mod zero;

pub use column::{ColumnReading, Role};
pub use cut::{Cut, Level, Search};
pub use error::RecordingError;
pub use feed_stop::{FeedStop, KneeForce};
pub use read::{ColumnRole, OpenOptions};
pub use recording::{Channel, Recording};
pub use shearplane_tables::{DecimalMark, Encoding};
pub use shearplane_units as units;
pub use spectrum::Spectrum;
pub use warning::Warning;
pub use zero::Zero;
