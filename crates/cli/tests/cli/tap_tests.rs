//! Tap tests and tables of modes, as users save them. All are synthetic.

use std::f64::consts::TAU;

use crate::support::*;

const CUT: &str = "chatter --ktc 800 --krc 250 --diameter 12 --teeth 3 --radial-depth 50%";
const FOLDER: &str = "fixtures/tap-tests";
/// In mm at 13 000 rev/min, from a separate solution of [`MODES`] in both directions.
const LIMIT: f64 = 1.339;
/// Each is a frequency, a damping ratio and a stiffness.
const MODES: [[f64; 3]; 2] = [[900.0, 0.03, 8e6], [2100.0, 0.025, 2.5e7]];
const GRAVITY: f64 = 9.806_65;

#[track_caller]
fn assert_limit(run: &Run, expected: f64) {
    let limit = number(&run.ends(0, &[]).records()[0], "limit_depth_mm");
    assert!(
        (limit / expected - 1.0).abs() < 0.01,
        "{limit} for {expected}: {}",
        run.err
    );
}

/// The limit with x as [`MODES`] and y half as stiff.
fn uneven_limit() -> f64 {
    let scratch = Scratch::new();
    let rows = MODES.map(|[hertz, damping, k]| {
        format!("x,{hertz},{damping},{k}\ny,{hertz},{damping},{}\n", k / 2.0)
    });
    scratch.write(
        "m.csv",
        format!("direction,frequency,damping,stiffness\n{}", rows.concat()),
    );
    number(
        &scratch
            .run(&format!("{CUT} --rpm 13000 --modes m.csv --format json"))
            .records()[0],
        "limit_depth_mm",
    )
}

/// A row for each frequency, which `row` makes from it and the receptance there.
fn table(heading: &str, row: impl Fn(f64, [f64; 2]) -> String) -> String {
    let line = |step: i32| {
        let hertz = 5.0 * f64::from(step);
        let mut sum = [0.0; 2];
        for [natural, damping, stiffness] in MODES {
            let [real, imaginary] = [
                1.0 - (hertz / natural).powi(2),
                2.0 * damping * hertz / natural,
            ];
            let size = stiffness * (real * real + imaginary * imaginary);
            sum = [sum[0] + real / size, sum[1] - imaginary / size];
        }
        row(hertz, sum) + "\n"
    };
    format!("{heading}{}", (1..600).map(line).collect::<String>())
}

fn in_g(hertz: f64, receptance: [f64; 2]) -> [f64; 2] {
    receptance.map(|part| -part * (TAU * hertz).powi(2) / GRAVITY)
}

fn tap(content: &str, flags: &str) -> Run {
    let scratch = Scratch::new();
    scratch.write("tap.txt", content);
    scratch.run(&format!(
        "{CUT} --rpm 13000 --frf tap.txt --format json {flags}"
    ))
}

#[test]
fn files_that_were_misread_or_refused_give_their_limits() {
    for (file, rpm, expected) in [
        ("low-mode-wide-band.csv", 5500, 0.665),
        ("x-and-y-sheets.xlsx", 9000, 0.935),
        ("four-clean-modes.csv", 13_000, 5.25),
        ("names-after-first-row.frf", 13_000, LIMIT),
        ("tap-no-headings.txt", 13_000, LIMIT),
        ("accelerance.csv", 13_000, LIMIT),
        ("dataset-58.uff", 13_000, LIMIT),
        ("no-value-at-zero-hz.csv", 13_000, LIMIT),
        ("radians-a-second.csv", 13_000, LIMIT),
        ("synthetic-hammer.mat", 13_000, LIMIT),
        ("synthetic-binary.uff", 13_000, uneven_limit()),
        ("synthetic-complex.mat", 13_000, uneven_limit()),
    ] {
        let run = run(&format!(
            "{CUT} --rpm {rpm} --frf-x {FOLDER}/{file} --frf-y {FOLDER}/{file} --format json"
        ));
        assert_limit(&run, expected);
        assert!(!run.err.contains("warning"), "{file}: {}", run.err);
        assert_eq!(run.err.contains("m/N"), file == "tap-no-headings.txt");
        assert_eq!(
            run.err.contains("0.16 s is a double hit"),
            file == "synthetic-hammer.mat"
        );
    }
}

#[test]
fn tables_of_modes_give_their_limits() {
    let modes = |flags: &str| run(&format!("{CUT} --rpm 13000 --format json {flags}"));
    assert_limit(&modes(&format!("--modes {FOLDER}/modal-mass.csv")), LIMIT);
    assert_limit(
        &modes(&format!(
            "--modes {FOLDER}/modes-direction-once.csv --fill-down"
        )),
        LIMIT,
    );
    modes(&format!("--modes {FOLDER}/modes-direction-once.csv")).ends(2, &["--fill-down"]);
    let from_flags = modes("--natural-frequency 900 --damping 3% --stiffness 8e6");
    let expected = number(&from_flags.records()[0], "limit_depth_mm");
    assert_limit(
        &modes(&format!("--modes {FOLDER}/per-cent-damping.xlsx")),
        expected,
    );

    let scratch = Scratch::new();
    let file = scratch.write("m.csv", "Eigenwert,D,k,m\n900,3,8e6,7\n");
    let roles = "--column Eigenwert=frequency --column 'D=damping-ratio[%]'";
    modes(&format!("--modes {file} {roles}")).ends(2, &["the modal mass implies"]);
    assert_limit(
        &modes(&format!("--modes {file} {roles} --ignore m")),
        expected,
    );
    modes(&format!("--modes {file} {roles} --ignore m --ignore q")).ends(2, &["`q`"]);
}

#[test]
fn every_kind_unit_and_form_gives_the_same_limit() {
    let polar = |[real, imaginary]: [f64; 2]| (real.hypot(imaginary), imaginary.atan2(real));
    let accelerance = |hertz, value| {
        let [real, imaginary] = in_g(hertz, value);
        format!("{hertz},{real},{imaginary}")
    };
    for (content, flags) in [
        (table("Frequency,Real,Imag\nHz,g/N,g/N\n", accelerance), ""),
        (table("frequency_hz,real_g_n,imag_g_n\n", accelerance), ""),
        (table("Unit: g/N\nFreq,Re,Im\n", accelerance), ""),
        (table("", accelerance), "--frf-unit g/N"),
        (
            table("a,b,c\n", accelerance),
            "--column a=frequency --column 'b=real[g/N]' --column 3=imag",
        ),
        (
            table(
                "f [kHz];Re [(mm/s)/N];Im [(mm/s)/N]\n",
                |hertz, [real, imaginary]| {
                    let scale = 1e3 * TAU * hertz;
                    format!("{};{};{}", hertz / 1e3, -imaginary * scale, real * scale)
                        .replace('.', ",")
                },
            ),
            "",
        ),
        (
            table(
                "Frequency (Hz),Magnitude (dB re 1 g/N),Phase (deg),Coherence (%)\n",
                |hertz, value| {
                    let (size, phase) = polar(in_g(hertz, value));
                    format!("{hertz},{},{},99", 20.0 * size.log10(), phase.to_degrees())
                },
            ),
            "",
        ),
        (
            table("", |hertz, value| {
                format!("{hertz} {:e} {}", polar(value).0, polar(value).1)
            }),
            "",
        ),
        (
            table("f,H\n", |hertz, [real, imaginary]| {
                format!("{hertz},({real:e}{imaginary:+e}j)")
            }),
            "",
        ),
        (
            table("f,re,im\n", |hertz, [real, imaginary]| {
                format!("{hertz},{:e},{:e}", -real, -imaginary)
            }),
            "",
        ),
        (
            table("f,re,im\n", |hertz, [real, imaginary]| {
                format!("{hertz},{real:e},{:e}", -imaginary)
            }),
            "",
        ),
    ] {
        println!("{}", &content[..90]);
        assert_limit(&tap(&content, flags), LIMIT);
    }
}

#[test]
fn x_and_y_in_one_file_are_told_apart() {
    let wide = |hertz, [real, imaginary]: [f64; 2]| {
        format!(
            "{hertz},{:e},{:e},{real:e},{imaginary:e}",
            2.0 * real,
            2.0 * imaginary
        )
    };
    let long = |name: &'static str, factor: f64| {
        move |hertz, [real, imaginary]: [f64; 2]| {
            format!(
                "{name},{hertz},{:e},{:e}",
                factor * real,
                factor * imaginary
            )
        }
    };
    let unnamed = table("Freq,Real,Imag,Real,Imag\n", wide);
    for (content, flags) in [
        (table("Freq,Re(Hyy),Im(Hyy),Re(Hxx),Im(Hxx)\n", wide), ""),
        (table(",Y,,X,\nFreq,Real,Imag,Real,Imag\n", wide), ""),
        (
            table("direction,f,real,imag\n", long("Y", 2.0)) + &table("", long("X", 1.0)),
            "",
        ),
        (
            unnamed.clone(),
            "--column 2=real-y --column 3=imag-y --column 4=real-x --column 5=imag-x",
        ),
    ] {
        println!("{}", &content[..90]);
        assert_limit(&tap(&content, flags), uneven_limit());
    }
    tap(&unnamed, "").ends(2, &["which of its responses"]);
}

#[test]
fn what_the_file_does_not_determine_is_asked_for() {
    let scaled = |factor: f64| {
        move |hertz, [real, imaginary]: [f64; 2]| {
            format!("{hertz},{:e},{:e}", factor * real, factor * imaginary)
        }
    };
    let accelerance = table("f,re,im\n", |hertz, value| {
        scaled(1.0)(hertz, in_g(hertz, value))
    });
    let mobility = table("", |hertz, [real, imaginary]| {
        scaled(TAU * hertz)(hertz, [-imaginary, real])
    });
    tap(&accelerance, "").ends(2, &["an accelerance", "--frf-unit"]);
    tap(&mobility, "").ends(2, &["a mobility", "--frf-unit"]);
    tap(&table("", scaled(1e6)), "").ends(2, &["a receptance", "--frf-unit"]);
    tap(&table("f,re (V/V),im (V/V)\n", scaled(1.0)), "").ends(2, &["V/V", "--frf-unit"]);
    tap(&table("", scaled(1.0)).repeat(2), "").ends(2, &["line 600", "goes back"]);

    let as_in_accounts = table(
        "f,re (um/N),im (um/N)\n",
        |hertz, [real, imaginary]| match real < 0.0 {
            true => format!("{hertz},({}),{}", -1e6 * real, 1e6 * imaginary),
            false => format!("{hertz},{},{}", 1e6 * real, 1e6 * imaginary),
        },
    );
    tap(&as_in_accounts, "").ends(2, &["is no number"]);
}

#[test]
fn a_delay_between_the_channels_is_taken_out() {
    for seconds in [20e-6, 120e-6, -40e-6] {
        let delayed = |hertz: f64, [real, imaginary]: [f64; 2]| {
            let (sin, cos) = (-TAU * hertz * seconds).sin_cos();
            format!(
                "{hertz},{:e},{:e}",
                real * cos - imaginary * sin,
                real * sin + imaginary * cos
            )
        };
        let run = tap(&table("", delayed), "");
        assert_limit(run.ends(0, &["lags the force"]), LIMIT);
    }
}

#[test]
fn a_frequency_band_that_ends_below_a_mode_makes_the_verdict_uncertain() {
    let whole = table("", |hertz, [real, imaginary]| {
        format!("{hertz},{real:e},{imaginary:e}")
    });
    assert_eq!(tap(&whole, "--depth 0.5").records()[0]["verdict"], "stable");
    assert_eq!(
        tap(&whole, "--depth 0.5 --frf-band 100..2050").records()[0]["verdict"],
        "uncertain"
    );
}

/// Hits of 200 N at these times, and the acceleration of the first of [`MODES`], each times its gain.
fn hammer_test(heading: &str, hits: &[f64], gains: [f64; 2]) -> String {
    const STEP: f64 = 1e-6;
    let [natural, damping, stiffness] = MODES[0];
    let omega = TAU * natural;
    let (mut position, mut velocity) = (0.0, 0.0);
    let mut text = heading.to_owned();
    for step in 0..600_000 {
        let time = STEP * f64::from(step);
        let force: f64 = hits
            .iter()
            .map(|at| 200.0 * (-((time - at) / 1.5e-4).powi(2)).exp())
            .sum();
        let acceleration =
            omega * omega * (force / stiffness - position) - 2.0 * damping * omega * velocity;
        velocity += STEP * acceleration;
        position += STEP * velocity;
        if step % 50 == 0 {
            text += &format!(
                "{time:.5},{:e},{:e}\n",
                force * gains[0],
                acceleration / GRAVITY * gains[1]
            );
        }
    }
    text
}

#[test]
fn a_hammer_test_gives_the_limit_of_its_mode() {
    let from_flags = records(&format!(
        "{CUT} --rpm 13000 --natural-frequency 900 --damping 3% --stiffness 8e6"
    ));
    let expected = number(&from_flags[0], "limit_depth_mm");
    let plain = "Time [s],Hammer [N],Acc [g]\n";
    let good = tap(&hammer_test(plain, &[0.02, 0.2, 0.203, 0.4], [1.0; 2]), "");
    assert_limit(
        good.ends(0, &["2 hits are averaged", "double hit"]),
        expected,
    );
    tap(&hammer_test(plain, &[0.02, 0.025], [1.0; 2]), "").ends(2, &["double hit"]);

    let volts = hammer_test("t [s],Force [V],Ch2 [mV]\n", &[0.02, 0.3], [2.25e-3, -10.0]);
    tap(&volts, "").ends(2, &["Force=force[2.25mV/N]"]);
    let sensitivities = "--column 'Force=force[2.25mV/N]' --column 'Ch2=acceleration[10mV/g]'";
    assert_limit(tap(&volts, sensitivities).ends(0, &["reversed"]), expected);
}

#[test]
fn without_a_speed_the_machines_range_is_searched() {
    let cut = format!("{CUT} --modes {FOLDER}/modal-mass.csv");
    let best = &records(&format!("{cut} --min-rpm 5000 --max-rpm 12000"))[0];
    assert_eq!(
        [
            number(best, "searched_from_rpm"),
            number(best, "searched_to_rpm")
        ],
        [5000.0, 12_000.0]
    );

    // The safe depth is stable on both sides of the peak.
    let [rpm, depth] =
        ["best_speed_rpm", "best_speed_safe_depth_mm"].map(|name| number(best, name));
    let around = records(&format!(
        "{cut} --depth {depth} --rpm {}:{}:10",
        0.98 * rpm,
        1.02 * rpm
    ));
    assert!(around.iter().all(|cut| cut["verdict"] == "stable"));
    assert!(
        run(&cut)
            .ends(0, &[])
            .out
            .contains("assumed to reach 20000")
    );
    assert!(
        run(&format!("{cut} --rpm 15000 --max-rpm 12000"))
            .out
            .contains("warning")
    );
}

#[test]
fn a_search_in_steel_ends_at_the_handbooks_speed() {
    let best = &records(&format!(
        "chatter --material 304 --diameter 12 --teeth 4 --radial-depth 3 --max-rpm 24000 --modes {FOLDER}/modal-mass.csv"
    ))[0];
    assert!(
        number(best, "speed_m_min") < 150.0 && best["warnings"].to_string().contains("handbook")
    );
}

#[test]
fn the_readable_table_of_a_long_sweep_shows_the_lobe_peaks() {
    let sweep = format!("{CUT} --modes {FOLDER}/modal-mass.csv --rpm 4000:20000:50");
    let shown = run(&sweep).out;
    assert!(
        shown.lines().count() < 40 && shown.contains("18850"),
        "{shown}"
    );
    assert_eq!(records(&sweep).len(), 321);
}
