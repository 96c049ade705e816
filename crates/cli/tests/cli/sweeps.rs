//! Long runs: their order, their threads, their limit and their end.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::support::*;

const STRAIGHT: &str = "orthogonal --material c45 --width 2 --model oxley,auto";

#[test]
fn sweeps_run_every_combination_in_order() {
    let swept = records("turn --material c45 --depth 2 --speed 100,200 --feed 0.1:0.3:0.1");
    assert_eq!(
        column(&swept, "speed_m_min"),
        [100.0, 100.0, 100.0, 200.0, 200.0, 200.0]
    );
    assert_eq!(column(&swept, "feed_mm"), [0.1, 0.2, 0.3, 0.1, 0.2, 0.3]);
}

#[test]
fn results_depend_on_neither_threads_nor_neighbours() {
    // Several batches, with cases that have no root among them.
    let sweep = format!("{STRAIGHT} --speed 20:400:5 --thickness 0.02:0.3:0.02 --rake -10:10:5");
    let on = |threads: &str, format: &str| {
        let mut command = binary();
        command.env("RAYON_NUM_THREADS", threads);
        let result = run_command(command, &format!("{sweep} --format {format}"), "");
        (result.code, result.out, result.err)
    };
    for format in ["csv", "json", "table"] {
        assert!(on("1", format) == on("5", format), "{format}");
    }
    let swept = on("2", "csv").1;
    assert_eq!(swept.lines().count(), 1 + 2 * 77 * 15 * 5);
    let alone = run(&format!(
        "{STRAIGHT} --speed 335 --thickness 0.14 --rake 5 --format csv"
    ))
    .out;
    assert!(
        alone
            .lines()
            .all(|line| swept.lines().any(|other| other == line))
    );
}

#[test]
fn sweep_past_the_limit_is_refused_with_its_count_and_flag() {
    let result = run(&format!(
        "{STRAIGHT} --speed 1:1000:0.0001 --thickness 0.1,0.2"
    ));
    assert_eq!(
        result
            .ends(2, &["39960004 cases", "limit of 10000000", "--speed"])
            .out,
        ""
    );
}

#[test]
fn closed_pipe_ends_quietly() {
    for format in ["csv", "json", "table"] {
        let arguments =
            format!("{STRAIGHT} --speed 100:400:0.0001 --thickness 0.1 --format {format}");
        let mut command = Command::new(env!("CARGO_BIN_EXE_shearplane"));
        let mut child = command
            .args(arguments.split(' '))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut String::new())
            .unwrap();
        let ended = child.wait_with_output().unwrap();
        assert_eq!(
            (ended.status.code(), ended.stderr),
            (Some(0), Vec::new()),
            "{format}"
        );
    }
}
