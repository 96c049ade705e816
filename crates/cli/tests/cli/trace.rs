//! `trace`, on synthetic recordings.

use crate::support::*;

const RECORDING: &str = "fixtures/recordings/synthetic-feed-stop.csv";
const FEED_STOP: &str =
    "--axes cutting=Fz,feed=Fx,passive=-Fy --feed-stop --rpm 300 --rake 10 --clearance 9";

/// A second of force between two idle seconds.
fn step(force: f64) -> String {
    (0..3000)
        .map(|sample| {
            format!(
                "{},{}\n",
                f64::from(sample) / 1000.0,
                if (1000..2000).contains(&sample) {
                    force
                } else {
                    0.0
                }
            )
        })
        .collect()
}

#[test]
fn feed_stop_gives_the_known_flank_forces_and_what_split_gives() {
    let record = &records(&format!("trace {RECORDING} {FEED_STOP} --feed 0.2"))[0];
    for (column, truth) in [
        ("cutting_force_n", 720.0),
        ("passive_force_n", 480.0),
        ("flank_cutting_force_n", 220.0),
        ("flank_feed_force_n", 150.0),
        ("flank_passive_force_n", 200.0),
        ("knee_s", 2.78),
    ] {
        assert!(
            (number(record, column) / truth - 1.0).abs() < 0.03,
            "{column} in {record}"
        );
    }
    assert!((number(record, "elastic_deflection_mm") - 0.02).abs() < 0.004);
    let table = run(&format!("trace {RECORDING} {FEED_STOP} --format csv")).out;
    let split = run_with("split --table - --format json", table).records();
    assert_eq!(
        number(&split[0], "flank_friction"),
        number(record, "flank_friction")
    );
}

#[test]
fn recording_without_a_feed_stop_says_so() {
    let input = format!("Time,Fz\n{}", step(500.0));
    run_with(
        "trace - --axes cutting=Fz,feed=Fz --feed-stop --rpm 600",
        &input,
    )
    .ends(1, &["no feed stop"]);
    run_with("trace - --axes cutting=Fq", &input).ends(2, &["`Fq`", "has Fz"]);
}

#[test]
fn several_files_give_one_table_and_a_bad_one_fails_alone() {
    let scratch = Scratch::new();
    let files = [
        ("a.csv", format!("t,Fx\n{}", step(100.0))),
        ("b.csv", "nothing here".to_owned()),
        ("c.csv", format!("t,Fx\n{}", step(300.0))),
    ];
    let files = files
        .map(|(name, text)| scratch.write(name, text))
        .join(" ");
    let rows = run(&format!("trace {files} --format json"))
        .ends(1, &["b.csv: no samples"])
        .records();
    assert_eq!(
        rows.iter()
            .map(|row| row["mean_fx_n"].as_f64())
            .collect::<Vec<_>>(),
        [Some(100.0), None, Some(300.0)]
    );

    let log = scratch.write("log.csv", "file,fz\na.csv,0.1\nc.csv,0.3\n");
    let rows = records(&format!("trace --table {log} --axes feed=Fx,normal=-2*Fx"));
    assert_eq!(
        (column(&rows, "mean_normal_force_n"), &rows[1]["fz"]),
        (vec![-200.0, -600.0], &"0.3".into())
    );
}

#[test]
fn dynoware_header_in_its_own_file_gives_the_rate() {
    let scratch = Scratch::new();
    let header = scratch.write(
        "cut_hdr.csv",
        "DynoWare,Version 3.2.5.0\nSampling rate [Hz]:,100\n",
    );
    let data = scratch.write(
        "cut.csv",
        format!("Cycle No:,1\nFx,Fy\nN,N\n{}", "5.5,6.5\n".repeat(101)),
    );
    let rows = records(&format!("trace {data} {header}"));
    assert_eq!(
        (column(&rows, "end_s"), column(&rows, "mean_fy_n")),
        (vec![1.0], vec![6.5])
    );
}

#[test]
fn window_past_the_steady_part_gets_a_warning() {
    run("trace fixtures/recordings/synthetic-feed-stop.csv --from 0 --to 40 --format csv")
        .ends(0, &["outside the cut's steady part"]);
}

/// The file holds a second of Fz = 500 N and Fx = 200 N, from 1 s on.
fn assert_known_cut(file: &str) {
    let cuts = records(&format!("trace {file} --axes cutting=Fz,feed=Fx"));
    assert_eq!(cuts.len(), 1);
    assert!((number(&cuts[0], "cutting_force_n") - 500.0).abs() < 1e-3);
    assert!((number(&cuts[0], "feed_force_n") - 200.0).abs() < 1e-3);
    assert!(number(&cuts[0], "start_s") >= 1.0 && number(&cuts[0], "end_s") <= 2.0);
}

#[test]
fn tdms_in_kilonewtons_gives_the_known_cut() {
    assert_known_cut("fixtures/recordings/synthetic-cut.tdms");
}

#[test]
fn mat_file_gives_the_known_cut() {
    assert_known_cut("fixtures/recordings/synthetic-cut.mat");
}
