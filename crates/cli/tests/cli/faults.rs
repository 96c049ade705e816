//! Faults that users report of other cutting calculators.

use crate::support::*;

const STRAIGHT: &str = "orthogonal --material c45 --width 2";

#[test]
fn every_input_shows_its_unit() {
    const PURE_NUMBERS: [&str; 10] = [
        "damping",
        "efficiency",
        "friction",
        "teeth",
        "shortening",
        "thickening",
        "yield-ratio",
        "plastic-friction",
        "sliding-friction",
        "lode",
    ];
    for command in CALCULATIONS {
        let help = help(command);
        assert!(help.parameters.len() >= 8, "{command}");
        for [flag, unit, description] in &help.parameters {
            assert!(
                !unit.is_empty() && !description.is_empty(),
                "{command} --{flag}"
            );
            assert_eq!(
                unit == "number",
                PURE_NUMBERS.contains(&flag.as_str()),
                "{command} --{flag}"
            );
        }
    }
    let card = run(&help("turn").example).out;
    let inputs = card
        .lines()
        .skip(1)
        .take_while(|line| line.starts_with(' '));
    for line in inputs.map(|line| line.trim_end_matches("(assumed)").trim_end()) {
        assert!(
            line.rsplit(' ').next().unwrap().parse::<f64>().is_err(),
            "{line}"
        );
    }
}

#[test]
fn micrometres_and_inches_are_read_in_flags_and_headers() {
    let plain =
        records("turn --material c45 --speed 182.88 --depth 2 --feed 0.2032 --edge-radius 0.03");
    assert_eq!(
        records(
            "turn --material c45 --speed 600sfm --depth 2 --feed 0.008in --edge-radius '30 µm'"
        ),
        plain
    );
    let table = "Speed [ft/min],feed_in,edge_radius_um\n600,0.008,30\n";
    assert_eq!(
        run_with(
            "turn --material c45 --depth 2 --table - --format json",
            table
        )
        .records(),
        plain
    );
}

#[test]
fn solver_without_a_root_says_why_and_what_to_do() {
    let slow = format!("{STRAIGHT} --speed 5 --thickness 0.01");
    let result = run(&format!("{slow} --model oxley --format json"));
    let record = &result
        .ends(1, &["no solution", "slow, thin", "`auto`"])
        .records()[0];
    assert!(record["error"].is_string() && record.get("cutting_force_n").is_none());
    assert!(number(&records(&slow)[0], "cutting_force_n") > 0.0);
}

#[test]
fn inputs_shown_are_the_inputs_used() {
    for command in ["turn", "orthogonal", "section", "split"] {
        // A record holds its defaults and what was derived, so it alone must give its results again.
        let first = run(&format!("{} --format csv", help(command).example)).out;
        let again = run_with(&format!("{command} --table - --format json"), first)
            .ends(0, &[])
            .records();
        let errors: Vec<_> = again[0]
            .as_object()
            .unwrap()
            .iter()
            .filter(|(name, _)| name.ends_with("_error_percent"))
            .collect();
        assert!(
            errors.len() > 5 && errors.iter().all(|(_, error)| error.as_f64() == Some(0.0)),
            "{errors:?}"
        );
    }
    let oxley = format!("{STRAIGHT} --speed 200 --thickness 0.1 --model oxley");
    assert!(records(&oxley)[0].get("edge_radius_mm").is_none());
    run(&format!("{oxley} --wear 0.2 --format csv")).ends(0, &["not used by this model: wear"]);
}

#[test]
fn every_constant_shows_its_source() {
    let library = records("materials");
    assert!(library.len() >= 60);
    for name in library
        .iter()
        .map(|material| material["name"].as_str().unwrap())
    {
        let card = run(&format!("materials {name}")).out;
        for constant in records(&format!("materials {name}")) {
            let [key, source, trust] =
                ["key", "source", "trust"].map(|column| constant[column].as_str().unwrap());
            assert!(!source.is_empty() && !trust.is_empty(), "{constant}");
            assert!(card.contains(key) && card.contains(source), "{constant}");
        }
    }
}

#[test]
fn flow_stress_is_held_when_cold_or_slow_and_molten_work_is_refused() {
    let plough = "plough --material c45 --thickness 0.01 --width 1";
    let stresses = |flags: &str| column(&records(&format!("{plough} {flags}")), "flow_stress_mpa");
    let cold = stresses("--speed 20 --temperature -190,-100,20");
    assert!(
        cold[0] >= cold[1] && cold[1] >= cold[2] && cold[0] < 1.1 * cold[2],
        "{cold:?}"
    );
    // The strain rate of every cut lies below this reference strain rate.
    let scratch = Scratch::new();
    run(&format!(
        "materials c45 --output {}",
        scratch.path("steel.toml")
    ))
    .ends(0, &[]);
    let file = scratch.write(
        "slow.toml",
        scratch
            .read("steel.toml")
            .replace("reference_rate_per_s = 1.0", "reference_rate_per_s = 1e5"),
    );
    let slow = records(&format!(
        "plough --material {file} --thickness 0.01 --width 1 --speed 0.01,0.1"
    ));
    assert_eq!(
        number(&slow[0], "flow_stress_mpa"),
        number(&slow[1], "flow_stress_mpa")
    );
    run(&format!("{plough} --speed 20 --temperature 1500")).ends(1, &["melting point", "1460 °C"]);
}

#[test]
fn a_word_that_names_no_grade_searches_the_materials() {
    let names = |flags: &str| -> Vec<String> {
        let found = records(&format!("materials {flags}"));
        let name = |row: &serde_json::Value| row["name"].as_str().unwrap().to_owned();
        found.iter().map(name).collect()
    };
    assert_eq!(names("brass"), ["cuzn30", "cuzn37", "cuzn39pb3", "brass"]);
    assert_eq!(names("--search 'super duplex'"), ["2507"]);
    assert_eq!(names("--groups --search vdi14"), ["vdi14"]);

    assert_eq!(records("materials GG25")[0]["material"], "gjl-250");
    run("materials CuZn40").ends(2, &["nearest is `brass`"]);
    run("materials --search oak").ends(2, &["no material matches `oak`"]);
}
