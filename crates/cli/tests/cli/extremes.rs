//! Every command, fed extreme and mixed-up values.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;

use crate::support::*;

const EXTREME: &str =
    "0 -0 1 -1 45 89.999 90 -90 179.9 180 1e-4 1e-9 1e-300 5e-324 1e9 1e300 -1e300 1e999";
const MIXED_UP: &str = "nan Infinity -Infinity 30um 0.008in 600sfm 300N 61% 2rad 0,2 1,5 1:3:1 3:1:0 1:1e300:1 c45 oxley slot ШХ15 =1+1 ''";

fn value() -> impl Strategy<Value = String> {
    let one_of =
        |words: &'static str| select(words.split(' ').collect::<Vec<_>>()).prop_map(str::to_owned);
    prop_oneof![
        2 => one_of(EXTREME),
        1 => one_of(MIXED_UP),
        3 => (-4.0..4.0f64).prop_map(|decades| format!("{:.5}", 10f64.powf(decades))),
        1 => (-90.0..90.0f64).prop_map(|angle| format!("{angle:.2}")),
    ]
}

#[test]
fn every_command_gives_a_finite_result_or_a_clear_error() {
    let scratch = Scratch::with_fixtures();
    for command in CALCULATIONS {
        let help = help(command);
        let changes = vec((any::<Index>(), value()), 1..=3);
        let outputs = select(vec![
            "--format json",
            "--format csv",
            "",
            "--plot cut.svg",
            "--details cut.csv",
        ]);
        let outcome = TestRunner::new(seeded(100)).run(&(changes, outputs), |(changes, output)| {
            let mut words: Vec<String> =
                help.example.split_whitespace().map(str::to_owned).collect();
            for (which, value) in changes {
                let flag = format!("--{}", which.get(&help.parameters)[0]);
                match words.iter().position(|word| *word == flag) {
                    Some(place) => words[place + 1] = value,
                    None => words.extend([flag, value]),
                }
            }
            let arguments = format!("{} {output}", words.join(" "));
            let result = scratch.run(&arguments);
            result.is_finite_or_explained();
            prop_assert!(
                !result.out.contains("NaN") && !result.out.contains(",inf"),
                "{arguments}"
            );
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{command}: {failure}"));
    }
}
