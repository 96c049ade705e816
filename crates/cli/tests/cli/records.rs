//! A record of any command, read back as its table.

use crate::support::*;

/// The command's example, and the flags of it that are no part of a record.
fn example(command: &str) -> (String, &'static str) {
    let switches = if command == "trace" {
        "--feed-stop"
    } else {
        ""
    };
    (
        help(command)
            .example
            .trim()
            .replace("--output my-steel.toml", "")
            // A record holds the speed that was chosen, and no longer the search.
            .replace("--max-rpm 20000", "--rpm 6000:20000:1000"),
        switches,
    )
}

#[test]
fn every_record_read_back_as_a_table_gives_the_same_results() {
    let scratch = Scratch::with_fixtures();
    for command in CALCULATIONS {
        let (example, switches) = example(command);
        let table = scratch.write(
            "record.csv",
            &scratch.run(&format!("{example} --format csv")).out,
        );
        let first = scratch.run(&format!("{example} --format json")).records();
        let again = scratch.run(&format!(
            "{command} --table {table} {switches} --format json"
        ));
        let again = again.ends(0, &[]).records();

        assert_eq!(first.len(), again.len(), "{command}");
        for (first, again) in first.iter().zip(&again) {
            for (column, value) in first.as_object().unwrap() {
                assert_eq!(*value, again[column], "{command}: {column}");
            }
        }
    }
}

#[test]
fn an_edited_cell_is_used_and_derived_values_are_recomputed() {
    let mill = "mill --material c45 --diameter 12 --teeth 4 --feed-per-tooth 0.08 --depth 6 \
                --direction slot";
    let record = run(&format!("{mill} --speed 200 --format csv")).out;
    // The speed was given, and the clearance and the edge radius were assumed.
    let edited = record
        .replacen(",200,", ",100,", 1)
        .replace(",7,0.02,", ",7,0.04,");

    let again = run_with("mill --table - --format json", edited)
        .ends(0, &[])
        .records();
    let direct = records(&format!("{mill} --speed 100 --edge-radius 0.04"));
    for column in ["rpm", "ktc_mpa", "peak_force_n", "assumed"] {
        assert_eq!(again[0][column], direct[0][column], "{column}");
    }
}
