//! A row's result depends neither on the other rows nor on the working directory.

use crate::support::*;

const MILL: &str = "mill --ktc 800 --krc 250 --diameter 12 --teeth 4 --rpm 5000 \
                    --feed-per-tooth 0.08 --depth 2 --format json";

#[test]
fn row_that_lacks_an_input_fails_alone() {
    let table = |rows: &str| run_with(&format!("{MILL} --table -"), format!("direction\n{rows}"));
    let ends = |run: Run| run.ends(1, &["--radial-depth"]).records();
    let mut reversed = ends(table("slot\ndown\n"));
    reversed.reverse();
    assert!(number(&reversed[1], "peak_force_n") > 0.0);
    assert_eq!(ends(table("down\nslot\n")), reversed);
    assert_eq!(
        ends(run(&format!("{MILL} --direction down,slot"))),
        reversed
    );

    let long = ends(table(&format!("{}slot\n", "down\n".repeat(9000))));
    assert_eq!((long.len(), &long[9000]), (9001, &reversed[1]));
}

#[test]
fn inputs_that_make_no_case_are_unusable_in_any_order() {
    for rows in ["down\nup\n", "down\nsideways\n", "sideways\ndown\n"] {
        let run = run_with(&format!("{MILL} --table -"), format!("direction\n{rows}"));
        assert_eq!(run.ends(2, &["give --radial-depth"]).out, "");
    }
    let sweep = run("turn --material c45 --speed 100:300:0.01 --depth 2");
    assert_eq!(sweep.ends(2, &["give --feed"]).out, "");
}

#[test]
fn first_row_does_not_decide_a_calibration() {
    let fitted = |table: String| {
        let command = "calibrate - --speed 200 --width 1 --format json";
        let records = run_with(command, format!("material,h,Fc\n{table}"))
            .ends(1, &["this calibration is of c45"])
            .records();
        let good = records.iter().filter(|row| row.get("error").is_none());
        Vec::from_iter(good.map(|row| number(row, "cutting_force_n")))
    };
    let steel = "c45,0.1,300\nc45,0.2,500\nc45,0.3,690\n";
    let other = "304,0.1,350\n";
    assert_eq!(
        fitted(format!("{other}{steel}")),
        fitted(format!("{steel}{other}"))
    );

    let means = "direction,feed_per_tooth,mean_feed_force_n,mean_normal_force_n\n\
                 down,0.05,-50,90\nslot,0.05,-50,90\nslot,0.1,-75,170\nslot,0.15,-100,250\n";
    let command = "calibrate - --diameter 12 --teeth 4 --depth 2 --rpm 5000";
    run_with(command, means).ends(1, &["row 1", "1 of 4 cases"]);
}

#[test]
fn first_row_does_not_decide_a_log_of_recordings() {
    let file = "fixtures/recordings/synthetic-feed-stop.csv";
    let log = format!("file;axes\n{file};sideways\n{file};cutting=Fz\n");
    let run = run_with("trace --table - --format json", log);
    assert!(number(&run.ends(1, &["row 1"]).records()[1], "cutting_force_n") > 0.0);
}

#[test]
fn material_in_a_cell_is_found_beside_its_table() {
    let scratch = Scratch::with_fixtures();
    scratch.write("docs/mine.toml", "inherits = \"c45\"\n");
    scratch.write("mine.toml", "inherits = \"7075\"\n");
    scratch.write("only-here.toml", "inherits = \"304\"\n");
    scratch.write("docs/cuts.csv", "material\nmine.toml\nonly-here.toml\n");
    let forces = |flags: &str| {
        let command = format!("turn --speed 200 --feed 0.2 --depth 2 --format json {flags}");
        column(
            &scratch.run(&command).ends(0, &[]).records(),
            "cutting_force_n",
        )
    };
    assert_eq!(
        forces("--table docs/cuts.csv"),
        forces("--material c45,304")
    );
    assert_eq!(
        forces("--table docs/cuts.csv --material mine.toml"),
        forces("--material 7075,7075")
    );

    let cuts = "material,h,Fc\nmine.toml,0.1,300\nmine.toml,0.2,500\nmine.toml,0.3,690\n";
    scratch.write("docs/measured.csv", cuts);
    let before = |flags: &str| {
        let command =
            format!("calibrate docs/measured.csv --speed 200 --width 1 --format json {flags}");
        column(&scratch.run(&command).records(), "cutting_force_before_n")
    };
    assert_eq!(before(""), before("--material c45"));
}
