//! Reads tables as users save them, and writes CSV, JSON and terminal tables.
//!
//! ```
//! use shearplane_tables::{ReadOptions, Table};
//! use shearplane_tables::units::{Dimension, Unit};
//!
//! let file = "Trial 7\r\nV, м/мин;S, мм/об\r\n41;0,24\r\n";
//! let knows = |header: &shearplane_tables::Header| header.reading(&["v", "s"]).is_some();
//! let mut table = Table::read(file.as_bytes(), ReadOptions::default(), &knows)?;
//! let row = table.next().unwrap()?;
//! assert_eq!(table.numbers().parse(row.cell(1), Unit::workshop(Dimension::Length))?, 0.24);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `workbooks` reads `.xlsx`, `.xlsb`, `.xls` and `.ods` files.

mod block;
#[cfg(feature = "workbooks")]
mod cell_formats;
mod cells;
mod decoding;
mod delimited;
mod dos;
mod encoder;
mod error;
mod header;
mod layout;
mod numbers;
#[cfg(feature = "workbooks")]
mod ods_size;

mod record;
mod row;
mod row_kind;
#[cfg(feature = "workbooks")]
mod sheet;
mod table;
mod terminal;
mod totals;
mod unit_system;
#[cfg(feature = "workbooks")]
mod workbook;
mod workbook_mark;
mod write_csv;
mod write_json;
mod write_number;

pub use decoding::{Encoding, Text};
pub use delimited::{TopRows, split_rows};
pub use encoder::{Encoder, Format};
pub use error::TableError;
pub use header::{Header, Origin};
pub use layout::{Layout, Setting};
pub use numbers::{DecimalMark, NumberError, NumberStyle};
pub use record::{Cell, Column};
pub use row::Row;
pub use shearplane_units as units;
pub use shearplane_units::shortened;
pub use table::{ReadOptions, Table};
pub use terminal::{Grid, printable, write_card};
pub use unit_system::{ShownColumn, UnitSystem};
#[cfg(feature = "workbooks")]
pub use workbook::{Workbook, workbook_as_text};
pub use workbook_mark::is_workbook;
