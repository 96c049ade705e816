//! The time to encode a sweep's records, compared with a lower bound for any writer.
//!
//! `bare` copies the same bytes with no quoting or escaping, so the gap to `encoder` is the most
//! that the csv crate and serde_json can cost a sweep.

use divan::Bencher;
use divan::counter::ItemsCount;
use shearplane_tables::{Cell, Column, Encoder, Format};

const RECORDS: usize = 256;
const COLUMNS: usize = 45;

fn main() {
    divan::main();
}

fn columns() -> Vec<Column> {
    let column = |index| Column::named(&format!("cutting_force_{index}_n"), "");
    (0..COLUMNS).map(column).collect()
}

/// Synthetic records with the mix of an Oxley sweep: words, blanks, typed and computed numbers.
fn records() -> Vec<Vec<Cell>> {
    let cell = |record: usize, column: usize| match column {
        0..2 => Cell::Text("oxley".into()),
        2..14 => Cell::Empty,
        14..25 => Cell::Number((record + column) as f64 / 4.0),
        _ => Cell::Number(((record * COLUMNS + column) as f64 + 0.5).sqrt()),
    };
    let record = |record| (0..COLUMNS).map(|column| cell(record, column)).collect();
    (0..RECORDS).map(record).collect()
}

#[divan::bench(args = [Format::Csv, Format::Json], sample_count = 1000)]
fn encoder(bencher: Bencher<'_, '_>, format: Format) {
    let encoder = Encoder::new(format, &columns());
    let records = records();
    bencher
        .counter(ItemsCount::new(RECORDS))
        .bench(|| encoder.encode(&records));
}

#[divan::bench(args = [Format::Csv, Format::Json], sample_count = 1000)]
fn bare(bencher: Bencher<'_, '_>, format: Format) {
    let key = |column: &Column| format!("\"{}\":", column.name);
    let keys: Vec<String> = columns().iter().map(key).collect();
    let records = records();
    let encode = || match format {
        Format::Json => bare_json(&keys, &records),
        _ => bare_csv(&records),
    };

    assert_eq!(encode(), Encoder::new(format, &columns()).encode(&records));
    bencher.counter(ItemsCount::new(RECORDS)).bench(encode);
}

fn bare_csv(records: &[Vec<Cell>]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(RECORDS * COLUMNS * 32);
    for record in records {
        for cell in record {
            push_value(&mut bytes, cell, b"");
            bytes.push(b',');
        }
        bytes.pop();
        bytes.push(b'\n');
    }
    bytes
}

fn bare_json(keys: &[String], records: &[Vec<Cell>]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(RECORDS * COLUMNS * 32);
    for record in records {
        bytes.push(b'{');
        for (key, cell) in keys.iter().zip(record) {
            if !matches!(cell, Cell::Empty) {
                bytes.extend(key.as_bytes());
                push_value(&mut bytes, cell, b"\"");
                bytes.push(b',');
            }
        }
        bytes.pop();
        bytes.extend(b"},\n");
    }
    bytes.truncate(bytes.len() - b",\n".len());
    bytes
}

fn push_value(bytes: &mut Vec<u8>, cell: &Cell, quote: &[u8]) {
    match cell {
        Cell::Number(number) => {
            let mut buffer = zmij::Buffer::new();
            let text = buffer.format_finite(*number);
            bytes.extend(text.strip_suffix(".0").unwrap_or(text).as_bytes());
        }
        Cell::Text(text) => {
            bytes.extend(quote);
            bytes.extend(text.as_bytes());
            bytes.extend(quote);
        }
        _ => {}
    }
}
