//! A snapshot of the numbers behind each paper's tables and figures. `cargo xtask snapshots` renews them.

mod kim;
mod manokhin;
mod manovitsky;
mod petrushin;
mod shaturov;

use crate::support::*;

/// Five significant digits, which another machine reproduces.
fn rounded(cell: &str) -> String {
    match cell.parse::<f64>() {
        Ok(number) if number.abs() < 1e-7 => "0".to_owned(),
        // A short decimal such as 0.123455 is a rounding tie, which floating-point error would
        // decide. The nudge breaks the tie in the same way on every machine.
        Ok(number) => shearplane_units::significant(number * (1.0 + 1e-9), 5),
        Err(_) => cell.to_owned(),
    }
}

/// The chosen columns of a CSV text, or all of them, from every `stride`th row.
fn excerpt(text: &str, columns: &str, stride: usize) -> String {
    let mut table = csv::Reader::from_reader(text.as_bytes());
    let header: Vec<String> = table.headers().unwrap().iter().map(str::to_owned).collect();
    let names: Vec<&str> = if columns.is_empty() {
        header.iter().map(String::as_str).collect()
    } else {
        columns.split(' ').collect()
    };
    let places: Vec<usize> = names
        .iter()
        .map(|name| {
            header
                .iter()
                .position(|known| known == name)
                .unwrap_or_else(|| panic!("no {name}"))
        })
        .collect();
    let rows = table.records().step_by(stride).map(|row| {
        let row = row.unwrap();
        places
            .iter()
            .map(|place| rounded(&row[*place]))
            .collect::<Vec<_>>()
            .join(", ")
    });
    [names.join(", ")]
        .into_iter()
        .chain(rows)
        .collect::<Vec<_>>()
        .join("\n")
}

fn results(command: &str, fixture: &str, columns: &str) -> String {
    excerpt(
        &run(&format!(
            "{command} --table fixtures/{fixture}.csv --format csv"
        ))
        .ends(0, &[])
        .out,
        columns,
        1,
    )
}

fn details(command: &str, fixture: &str, columns: &str, stride: usize) -> String {
    let scratch = Scratch::new();
    run(&format!(
        "{command} --table fixtures/{fixture}.csv --details {}",
        scratch.path("details.csv")
    ))
    .ends(0, &[]);
    excerpt(&scratch.read("details.csv"), columns, stride)
}

#[track_caller]
fn snapshot(paper: &str, name: &str, numbers: &str) {
    insta::with_settings!({
        snapshot_path => format!("../../snapshots/{paper}"), prepend_module_to_snapshot => false, omit_expression => true,
    }, {
        insta::assert_snapshot!(name, numbers);
    });
}
