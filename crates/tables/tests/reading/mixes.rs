//! One known table, written in random mixes of layouts.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;
use shearplane_tables::units::Dimension;

use crate::{FEED, FORCE, SPEED, read, values};

const NAMES: [&str; 4] = ["Bar", "Cutting speed", "Feed", "Cutting force"];
const SYMBOLS: [&str; 4] = ["id", "v_c", "f", "Fc"];
const UNITS: [&str; 4] = ["-", "m/min", "µm", "kN"];
const DATA: [[&str; 4]; 2] = [["B1", "150", "200", "0.56"], ["B2", "90.5", "125", "1.085"]];
const TITLES: [&str; 4] = [
    "Feed trials on steel",
    "Operator: Lee",
    "",
    "Feed = see below",
];

fn encoded(text: &str, encoding: &str) -> Vec<u8> {
    match encoding {
        "marked" => format!("\u{feff}{text}").into_bytes(),
        "utf-16" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "1252" => encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        _ => text.into(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_mix_gives_the_same_numbers(
        delimiter in select(vec![",", ";", "\t", "|", " "]),
        mark in select(vec![".", ","]),
        encoding in select(vec!["utf-8", "marked", "utf-16", "1252"]),
        line_end in select(vec!["\n", "\r\n", "\r"]),
        titles in subsequence(TITLES.to_vec(), 0..=4).prop_shuffle(),
        headings in subsequence(vec![NAMES, SYMBOLS], 1..=2)
            .prop_map(|rows| [rows, vec![UNITS]].concat())
            .prop_shuffle(),
        columns in Just(vec![0, 1, 2, 3]).prop_shuffle(),
        is_repeated: bool,
        has_footnote: bool,
    ) {
        let line = |cells: &[&str; 4]| {
            let cells = columns.iter().map(|column| cells[*column].replace('.', mark));
            let quoted = |cell: String| {
                if cell.contains(delimiter) { format!("\"{cell}\"") } else { cell }
            };
            cells.map(quoted).collect::<Vec<_>>().join(delimiter)
        };
        let mut lines: Vec<_> = titles.iter().map(|title| title.to_string()).collect();
        lines.extend(headings.iter().map(line));
        lines.push(line(&DATA[0]));
        if is_repeated {
            lines.extend(headings.iter().map(line));
        }
        lines.push(line(&DATA[1]));
        if has_footnote {
            lines.push("Note: all cuts were dry".to_owned());
        }
        let file = encoded(&lines.join(line_end), encoding);

        let column = |names, dimension| values(read(&file).unwrap(), names, dimension);
        prop_assert_eq!(column(SPEED, Dimension::Speed), [150.0, 90.5]);
        prop_assert_eq!(column(FEED, Dimension::Length), [0.2, 0.125]);
        prop_assert_eq!(column(FORCE, Dimension::Force), [560.0, 1085.0]);
    }
}
