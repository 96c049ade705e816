//! No output replaces a file that the run reads, or another output.

use std::fs::{self, File};
use std::process::Command;

use crate::support::*;

const CUT: &str = "--speed 200 --feed 0.2 --depth 2";
const MATERIAL: &str = "inherits = \"c45\"\n";
const SIX: &str = "fixtures/calibration/six-cuts.csv";

/// Asserts that the command is refused, and that the file keeps its content.
#[track_caller]
fn keeps(scratch: &Scratch, file: &str, command: &str) {
    let before = scratch.bytes(file);
    scratch.run(command).ends(2, &["; choose another"]);
    assert_eq!(scratch.bytes(file), before, "{command}");
}

#[test]
fn material_file_is_kept_from_every_command_and_output() {
    let scratch = Scratch::with_fixtures();
    scratch.write("mine.toml", MATERIAL);
    scratch.write("mine.svg", MATERIAL);
    for command in [
        format!("turn {CUT} --material mine.toml --output mine.toml"),
        format!("turn {CUT} --material mine.toml --details ./mine.toml"),
        format!("turn {CUT} --material c45,mine.toml --output docs/../mine.toml"),
        format!("calibrate {SIX} --material mine.toml --output mine.toml"),
        "materials mine.toml --output mine.toml".to_owned(),
    ] {
        keeps(&scratch, "mine.toml", &command);
    }
    let plot = format!("turn {CUT} --material mine.svg --plot mine.svg --details new.csv");
    keeps(&scratch, "mine.svg", &plot);
    assert!(!scratch.file("new.csv").exists());

    // A built-in material's name is not read as a path, even if a file has that name.
    scratch.write("c45", "old");
    let built_in = format!("turn {CUT} --material c45 --output c45");
    scratch.run(&built_in).ends(0, &[]);
}

#[test]
fn file_named_in_any_row_is_kept() {
    let scratch = Scratch::with_fixtures();
    scratch.write("docs/mine.toml", MATERIAL);
    // The last row lies beyond the batches that are read before writing starts.
    for rows_before in [0, 9000] {
        let rows = "c45\n".repeat(rows_before);
        scratch.write("docs/cuts.csv", format!("material\n{rows}mine.toml\n"));
        let command = format!("turn {CUT} --table docs/cuts.csv --output docs/mine.toml");
        keeps(&scratch, "docs/mine.toml", &command);
    }

    let modes = "direction,frequency_hz,damping_ratio,stiffness_n_um\nx,900,0.03,20\n";
    scratch.write("a.csv", modes);
    scratch.write("b.csv", modes);
    scratch.write("tools.csv", "rpm,modes\n9000,a.csv\n9000,b.csv\n");
    let chatter = "chatter --ktc 800 --krc 250 --diameter 12 --teeth 3 --direction slot -o b.csv";
    for flags in ["--table tools.csv", "--rpm 9000 --modes a.csv,b.csv"] {
        keeps(&scratch, "b.csv", &format!("{chatter} {flags}"));
    }
}

#[test]
fn recording_and_its_separate_header_are_kept() {
    let scratch = Scratch::new();
    let samples: String = (0..3000)
        .map(|sample| {
            format!(
                "{}\n",
                if (1000..2000).contains(&sample) {
                    500
                } else {
                    0
                }
            )
        })
        .collect();
    scratch.write("a.csv", format!("Fz [N]\n{samples}"));
    scratch.write("b.csv", format!("Fz [N]\n{samples}"));
    scratch.write("log.csv", "file,rpm\na.csv,300\nb.csv,fast\n");
    let log = "trace --table log.csv --sample-rate 1000";
    for file in ["a.csv", "b.csv", "log.csv"] {
        keeps(&scratch, file, &format!("{log} --output {file}"));
    }

    scratch.write("c.csv", samples);
    scratch.write("c_hdr.csv", "Sampling rate [Hz]:,1000\nFz [N]\n");
    keeps(&scratch, "c_hdr.csv", "trace c.csv --output c_hdr.csv");
}

#[cfg(unix)]
#[test]
fn links_and_redirections_hide_no_file() {
    use std::os::unix::fs::symlink;

    let scratch = Scratch::new();
    scratch.write("mine.toml", MATERIAL);
    symlink("mine.toml", scratch.file("soft.toml")).unwrap();
    fs::hard_link(scratch.file("mine.toml"), scratch.file("hard.toml")).unwrap();
    for (input, output) in [("soft", "mine"), ("mine", "soft"), ("mine", "hard")] {
        let command = format!("turn {CUT} --material {input}.toml --output {output}.toml");
        keeps(&scratch, &format!("{output}.toml"), &command);
    }

    let turn = |flags: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_shearplane"));
        command.args(format!("turn {CUT} {flags}").split(' '));
        command.current_dir(scratch.file(""));
        command
    };
    scratch.write("cuts.csv", "material\nc45\n");
    let table = File::open(scratch.file("cuts.csv")).unwrap();
    let records = File::create(scratch.file("out.csv")).unwrap();
    for (command, usage) in [
        (turn("--table - -o cuts.csv").stdin(table), "standard input"),
        (
            turn("--material c45 --details out.csv").stdout(records),
            "standard output",
        ),
    ] {
        let ended = command.output().unwrap();
        assert_eq!(ended.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&ended.stderr).contains(usage));
    }
    assert_eq!(scratch.read("cuts.csv"), "material\nc45\n");

    symlink("new.csv", scratch.file("dangling.csv")).unwrap();
    symlink(".", scratch.file("here")).unwrap();
    let outputs = |flags: &str| scratch.run(&format!("turn {CUT} --material c45 {flags}"));
    for other in ["./new.csv", "here/new.csv", "dangling.csv"] {
        outputs(&format!("--output {other} --details new.csv")).ends(2, &["for --output"]);
    }
    outputs("--output /dev/null --details /dev/null").ends(0, &[]);
}
