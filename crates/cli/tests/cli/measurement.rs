//! Faults of the measurement itself, and of a typed constant, each get a message that names them.

use std::fmt::Write;

use crate::support::{Scratch, number, records, run};

const CUT: &str = "--speed 200 --feed 0.2 --depth 2";

/// A synthetic recording: a second of idle, two of this force in each channel, and a second of idle.
fn recording(names: &[&str], force: impl Fn(usize, f64) -> f64) -> String {
    let mut text = format!("Time [s],{} [N]\n", names.join(" [N],"));
    for sample in 0..4000 {
        let time = f64::from(sample) / 1000.0;
        write!(text, "{time}").unwrap();
        for channel in 0..names.len() {
            let noise = 2.0 * f64::from(sample * sample).sin();
            let cutting = if (1.0..3.0).contains(&time) {
                force(channel, time)
            } else {
                0.0
            };
            write!(text, ",{:.2}", cutting + noise).unwrap();
        }
        text.push('\n');
    }
    text
}

fn warnings(arguments: &str) -> String {
    records(&format!("trace {arguments}"))[0]["warnings"].to_string()
}

#[test]
fn a_clipped_channel_is_named_also_behind_a_filter_and_in_a_sum() {
    for flags in ["", "--low-pass 20", "--axes cutting=Fz+Fx"] {
        let said = warnings(&format!("fixtures/cases/30a-clipped.csv {flags}"));
        assert!(said.contains("channel Fz is clipped"), "{flags}: {said}");
    }
}

#[test]
fn a_step_is_named_unless_the_window_leaves_it_out() {
    assert!(warnings("fixtures/cases/30b-step.csv").contains("a step of +40 % near 2.5"));
    assert!(!warnings("fixtures/cases/30b-step.csv --from 1.5 --to 2.2").contains("a step"));

    let scratch = Scratch::new();
    for (when, to, expected) in [
        (1.55, 600.0, "-25 % near 1.5"),
        (2.55, 1000.0, "+25 % near 2.5"),
    ] {
        let text = recording(&["Fz"], |_, time| if time < when { 800.0 } else { to });
        let said = warnings(&scratch.write("step.csv", text));
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn heavy_vibration_gets_a_warning_except_in_milling() {
    let scratch = Scratch::new();
    let chatter = recording(&["Fx", "Fy"], |_, time| {
        500.0 + 300.0 * (1234.0 * time).sin()
    });
    let file = scratch.write("chatter.csv", chatter);

    // A sine's standard deviation is its amplitude over √2.
    assert!(warnings(&file).contains("standard deviation is 42 %"));
    assert!(!warnings(&format!("{file} --axes feed=Fx,normal=Fy")).contains("vibration"));
}

#[test]
fn axes_add_channels_whose_names_may_hold_signs() {
    let scratch = Scratch::new();
    let text = recording(&["Fx1+2", "Fx3+4", "Fz-a", "Fz-b"], |channel, _| {
        [100.0, 50.0, 400.0, 300.0][channel]
    });
    let file = scratch.write("plate.csv", text);

    let axes = "cutting=Fz-a+Fz-b,feed=Fx1+2-Fx3+4,passive=-1e-1*3+2*Fx3+4";
    let sums = run(&format!("trace {file} --axes {axes} --format json"));
    assert!(!sums.out.contains("clipped"), "{}", sums.out);
    for (column, expected) in [
        ("cutting_force_n", 700.0),
        ("feed_force_n", 50.0),
        ("passive_force_n", 60.0),
    ] {
        assert!(
            (number(&sums.records()[0], column) - expected).abs() < 1.0,
            "{column}"
        );
    }
}

#[test]
fn calibrate_names_swapped_axes() {
    let saved = Scratch::new();
    let arguments = format!(
        "fixtures/cases/31-swapped-axes.csv --material 316l --output {}",
        saved.path("out.toml")
    );
    run(&format!("calibrate {arguments}"))
        .ends(0, &["the cutting and the feed force look swapped"]);
}

#[test]
fn a_wrong_magnitude_and_a_no_break_space_in_a_material_file_are_reported() {
    run(&format!(
        "turn --material fixtures/cases/26a-kc-tenth.toml {CUT}"
    ))
    .ends(0, &["warning", "kc11_mpa is 171.6"]);
    run(&format!(
        "turn --material fixtures/cases/34-no-break-space.toml {CUT}"
    ))
    .ends(2, &["line 1", "a no-break space"]);
}

#[test]
fn a_killed_run_leaves_the_old_output_and_nothing_else() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let scratch = Scratch::new();
    scratch.write("out.csv", "old");
    let output = scratch.path("out.csv");
    let output = std::path::Path::new(output.trim_matches('\''));
    let mut child = Command::new(env!("CARGO_BIN_EXE_shearplane"))
        .args(["turn", "--material", "c45", "--table", "-", "--output"])
        .arg(output)
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();

    // The pipe holds far fewer rows than these, so once they are taken the run is writing.
    let rows = format!(
        "speed,feed,depth\n{}",
        format!("200,0.2,2{:60}\n", "").repeat(40_000)
    );
    let mut input = child.stdin.take().unwrap();
    input.write_all(rows.as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();

    assert_eq!(
        std::fs::read_dir(output.parent().unwrap()).unwrap().count(),
        1
    );
    assert_eq!(scratch.read("out.csv"), "old");
}
