//! The names that people try first, and the tips for those that are unknown.

use crate::support::*;

#[test]
fn other_spellings_give_the_same_records() {
    for (tried, declared) in [
        (
            "mill --material c45 --D 12 --flutes 4 --vc 150 --fz 0.05 --ap 4 --ae 3 --direction climb",
            "mill --material c45 --diameter 12 --teeth 4 --speed 150 --feed-per-tooth 0.05 --depth 4 --radial-depth 3 --direction down",
        ),
        (
            "turn --material c45 --vc 200 --f 0.2 --ap 2 --vb 0.1",
            "turn --material c45 --speed 200 --feed 0.2 --depth 2 --wear 0.1",
        ),
        (
            "optimize drill --material c45 --diameter 10",
            "optimise drill --material c45 --diameter 10",
        ),
    ] {
        assert_eq!(records(tried), records(declared));
    }
}

#[test]
fn a_tip_is_given_only_when_it_is_likely() {
    for (typed, tip) in [
        ("turn --power 11", "'--max-power'"),
        ("optimize mill --torque 50", "'--max-torque'"),
        ("turn --matrial c45", "'--material'"),
        ("turn --spindle-speed 900", "'--rpm'"),
        ("turn --fromat csv", "'--format'"),
        ("mill --climb", "'--direction'"),
        ("mill --chipload 0.003in", "'--feed-per-tooth'"),
        ("mill --woc 3", "'--radial-depth'"),
        ("turn --sfm 600", "'--speed'"),
        ("turn --coolant on", ""),
        ("orthogonal --power 11", ""),
        ("trace --colour red", ""),
    ] {
        let result = run(typed);
        result.ends(2, &["unexpected argument", tip]);
        assert_eq!(
            result.err.contains("tip:"),
            !tip.is_empty(),
            "{}",
            result.err
        );
        assert!(!result.err.contains("--holder"), "{}", result.err);
    }
}

#[test]
fn a_delivery_state_has_a_hardness_that_fits_it() {
    let cut =
        |material: &str| format!("turn --speed 150 --feed 0.2 --depth 2 --material {material}");
    // The bounds are the states' usual tensile strengths or hardness limits, in HV.
    for (name, state, hardnesses) in [
        ("42CrMo4+QT", "quenched and tempered", 280.0..345.0),
        ("42CrMoS4+a", "soft annealed", 180.0..255.0),
        ("S355J2+N", "normalised", 140.0..200.0),
        ("C45E+QT", "quenched and tempered", 200.0..265.0),
        ("1.2344+A", "soft annealed", 180.0..241.0),
    ] {
        let record = &records(&cut(name))[0];
        assert!(record["state"].as_str().unwrap().starts_with(state));
        assert!(
            hardnesses.contains(&number(record, "hardness_hv")),
            "{record}"
        );
        // The name in the record means the same material again.
        assert_eq!(
            &records(&cut(record["material"].as_str().unwrap()))[0],
            record
        );
    }
    for (typed, meant) in [
        ("'42CrMo4 QT'", "42CrMo4+QT"),
        ("'AISI 4140 annealed'", "42CrMo4+A"),
    ] {
        assert_eq!(records(&cut(typed)), records(&cut(meant)));
    }
    run(&cut("42CrMo4+N")).ends(2, &["give its hardness", "+QT, +A"]);
    run(&cut("D2+QT")).ends(2, &["give its hardness"]);
}
