//! Synthetic tables, laid out as laboratories save them.
#![allow(clippy::unwrap_used)]

mod layouts;
mod mixes;
mod workbooks;

use shearplane_tables::units::Dimension;
use shearplane_tables::{Header, ReadOptions, Table, TableError};

const SPEED: &[&str] = &["cutting speed", "vc"];
const FEED: &[&str] = &["feed", "f", "s"];
const FORCE: &[&str] = &["cutting force", "fc"];
const FEED_FORCE: &[&str] = &["feed force", "ff"];

fn knows(header: &Header) -> bool {
    let names = [SPEED, FEED, FORCE, FEED_FORCE];
    names.iter().any(|names| header.reading(names).is_some())
}

fn read(bytes: &[u8]) -> Result<Table<'_>, TableError> {
    Table::read(bytes, ReadOptions::default(), &knows)
}

/// A column's values in the workshop unit. The file must give its unit.
fn values(table: Table<'_>, names: &[&str], dimension: Dimension) -> Vec<f64> {
    let readings = table.headers().iter().map(|header| header.reading(names));
    let mut readings = readings.enumerate();
    let (column, symbol) = readings.find_map(|(at, unit)| Some((at, unit?))).unwrap();
    assert!(!symbol.is_empty(), "{:?}", table.headers());
    let unit = dimension.unit(&symbol).unwrap();
    let numbers = table.numbers();
    let rows = table.map(Result::unwrap);
    rows.inspect(|row| assert_eq!(row.fault(), None))
        .map(|row| numbers.parse(row.cell(column), unit).unwrap())
        .map(|value| (value * 1e6).round() / 1e6)
        .collect()
}
