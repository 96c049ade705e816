//! Checks the declarations against what the operations really accept and reject.

#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;

use serde_json::{Value, json};
use shearplane_operations::{
    Diagnostic, Inputs, Kind, Materials, Operation, Parameter, Record, Rule, all, find,
};

const TURN: &str = "material=c45 feed=0.2 depth=2";
const MILL: &str = "diameter=12 teeth=2 feed-per-tooth=0.1 depth=1 radial-depth=6";
const DRILL: &str = "material=c45 diameter=10 feed=0.2";
const GROOVE: &str = "material=c45 diameter=40 width=3 feed=0.1";
const LINEAR: &str = "ktc=800 krc=200 rpm=9000";
const MODE: &str = "natural-frequency=900 damping=0.03 stiffness=2e7";
const OBLIQUE: &str = "material=shkh15 diameter=70 feed=0.68 depth=0.1 inclination=45";
const RECORDING: &str = "../../fixtures/recordings/synthetic-feed-stop.csv";

/// Solvable cases, which together cover every alternative of the operation's rules.
fn cases(operation: &Operation) -> Vec<Case> {
    let texts: &[&[&str]] = match operation.name {
        "turn" | "optimise turn" => &[
            &[TURN, "speed=200"],
            &[TURN, "rpm=800 diameter=80 max-power=1e5 efficiency=0.8"],
            &[TURN, "speed=200 diameter=80 max-torque=1e3 max-rpm=4000"],
            &[
                TURN,
                "speed=200 model=merchant friction=0.5 shear-stress=500",
            ],
            &[TURN, "speed=200 diameter=80 length=100"],
            &[
                TURN,
                "speed=200 bar-diameter=40 stick-out=100 max-deflection=1 max-stress=400",
            ],
        ],
        "orthogonal" => &[
            &["material=c45 speed=200 thickness=0.15 width=2"],
            &["material=c45 speed=200 thickness=0.15 width=2 model=merchant friction=0.5"],
            &["speed=200 thickness=0.15 width=2 model=merchant shear-stress=500"],
        ],
        "mill" => &[
            &[MILL, "material=7075 speed=300"],
            &[
                MILL,
                LINEAR,
                "kac=1 kte=1 kre=1 kae=1 max-power=1e5 efficiency=0.8",
            ],
            &[
                LINEAR,
                "diameter=12 teeth=2 table-feed=1800 depth=1 direction=slot",
            ],
        ],
        "optimise mill" => &[
            &[MILL, "material=7075 speed=300"],
            &[
                MILL,
                LINEAR,
                "kac=1 kte=1 kre=1 kae=1 max-power=1e5 efficiency=0.8",
            ],
            &[MILL, LINEAR, MODE],
        ],
        "chatter" => &[
            &[MILL, MODE, "material=7075 speed=300"],
            &[MILL, MODE, LINEAR],
        ],
        "drill" | "optimise drill" => &[
            &[DRILL, "speed=25"],
            &[DRILL, "rpm=800 max-power=1e5 efficiency=0.8"],
        ],
        "groove" | "optimise groove" => &[
            &[GROOVE, "speed=120"],
            &[GROOVE, "rpm=800 max-power=1e5 efficiency=0.8 length=30"],
        ],
        "chip" => &[&[
            "thickness=0.2 chip-thickness=0.5 width=3 cutting-force=1200 feed-force=600 speed=120",
        ]],
        "section" => &[
            &["feed=0.5 depth=3 shear-angle=30 rake=5 inclination=1"],
            &["feed=0.5 depth=3 side-rake=5 back-rake=1"],
        ],
        "shear-angle" => &[
            &["shortening=0.61 thickening=0.9 rake=-10"],
            &["material=shkh15 temperature=1200 rake=-10"],
        ],
        "split" => &[&[
            "cutting-force=720 feed-force=440 passive-force=480",
            "flank-cutting-force=320 flank-feed-force=150 flank-passive-force=200",
        ]],
        "plough" => &[
            &["thickness=0.01 width=10 flow-stress=900"],
            &["thickness=0.01 width=10 material=c45 speed=20 temperature=25"],
            &["thickness=0.01 width=10 flow-stress=900 speed=20 feed-per-tooth=0.1 diameter=20"],
        ],
        "oblique-turn" => &[&[OBLIQUE, "speed=60"], &[OBLIQUE, "rpm=270"]],
        "trace" => &[&[
            "axes=cutting=Fz,feed=Fx,passive=-Fy feed-stop=on rpm=300 feed=0.1 entering-angle=90",
        ]],
        // Its parameters and rules are those of the operation whose cuts it reads.
        "calibrate" => &[],
        other => panic!("`{other}` needs cases here"),
    };
    let case = |parts: &&[&'static str]| {
        let pairs = parts.iter().flat_map(|part| part.split(' '));
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap());
        Case(pairs.map(|(flag, text)| (flag, text.to_owned())).collect())
    };
    texts.iter().map(case).collect()
}

#[derive(Debug, Clone)]
struct Case(Vec<(&'static str, String)>);

impl Case {
    fn get(&self, flag: &str) -> Option<&str> {
        let pair = self.0.iter().find(|(known, _)| *known == flag);
        pair.map(|(_, text)| text.as_str())
    }

    fn has(&self, parameter: &Parameter) -> bool {
        self.get(parameter.flag).is_some()
    }

    fn without(&self, flag: &str) -> Self {
        let mut case = self.clone();
        case.0.retain(|(known, _)| *known != flag);
        case
    }

    fn with(&self, flag: &'static str, value: impl ToString) -> Self {
        let mut case = self.without(flag);
        case.0.push((flag, value.to_string()));
        case
    }

    fn solve(&self, operation: &Operation) -> Result<Record, Diagnostic> {
        let mut inputs = Inputs::new();
        for (flag, text) in &self.0 {
            inputs = match text.as_str() {
                "on" => inputs.with(flag, true),
                text => inputs.with(flag, text),
            };
        }
        if operation.files().operand.is_some() {
            inputs = inputs.with_file(RECORDING);
        }
        operation.solve(&inputs, &Materials::new())
    }

    /// Whether the case satisfies the rule, as an input form would judge it.
    fn satisfies(&self, rule: &Rule) -> bool {
        let has_all = |set: &[&Parameter]| set.iter().all(|parameter| self.has(parameter));
        let has_any = |set: &[&Parameter]| set.iter().any(|parameter| self.has(parameter));
        match *rule {
            Rule::Required(set) => has_all(set),
            Rule::RequiredUnless(parameter, other, word) => {
                self.has(parameter) || self.get(other.flag) == Some(word)
            }
            Rule::Either(sets) => sets.iter().any(|set| has_all(set)),
            Rule::Exclusive(sets) => sets.iter().filter(|set| has_any(set)).count() < 2,
            Rule::Together(set) => has_all(set) || !has_any(set),
            Rule::Needs(parameter, set) => !self.has(parameter) || has_all(set),
            _ => true,
        }
    }
}

/// The first case that gives this parameter, or else the operation's first case.
fn case_for(operation: &Operation, parameter: &Parameter) -> Option<Case> {
    let cases = cases(operation);
    let own = cases.iter().find(|case| case.has(parameter));
    own.or(cases.first()).cloned()
}

fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_case_lacks_an_input_exactly_when_it_breaks_a_rule() {
    let mut faults = Vec::new();
    for operation in all() {
        for whole in cases(operation) {
            whole.solve(operation).unwrap();
            assert!(operation.rules().iter().all(|rule| whole.satisfies(rule)));

            for (flag, _) in &whole.0 {
                let case = whole.without(flag);
                let satisfies_rules = operation.rules().iter().all(|rule| case.satisfies(rule));
                let error = case.solve(operation).err();
                let is_refused = error
                    .as_ref()
                    .is_some_and(|error| matches!(error.code, "missing-input" | "bad-axes"));
                if satisfies_rules == is_refused {
                    faults.push(format!("{} without {flag}: {error:?}", operation.name));
                }
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn inputs_that_exclude_each_other_are_refused() {
    let mut tried = 0;
    for operation in all() {
        let cases = cases(operation);
        let values: Vec<_> = cases.iter().flat_map(|case| &case.0).collect();
        for rule in operation.rules() {
            let Rule::Exclusive(sets) = rule else {
                continue;
            };
            for parameter in sets.concat() {
                let value = match values.iter().find(|(flag, _)| *flag == parameter.flag) {
                    Some((_, value)) => value,
                    None if parameter.flag == "modes" => {
                        "../../fixtures/chatter/benchmark-1-modes.csv"
                    }
                    None => "../../fixtures/chatter/synthetic-tap-x.csv",
                };
                let both = cases.iter().map(|case| case.with(parameter.flag, value));
                for case in both.filter(|case| !case.satisfies(rule)) {
                    let error = case.solve(operation).unwrap_err();
                    assert_eq!(error.code, "conflicting-inputs", "{case:?}: {error}");
                    tried += 1;
                }
            }
        }
    }
    assert!(tried > 25, "{tried}");
}

#[test]
fn bounds_are_those_that_the_models_check() {
    let mut faults = Vec::new();
    for operation in all() {
        for field in operation.fields() {
            let flag = field.parameter.flag;
            let Some((bounds, case)) = field.bounds.zip(case_for(operation, field.parameter))
            else {
                continue;
            };
            let error_at = |value: f64| case.with(flag, value).solve(operation).err();
            let is_blamed = |error: &Diagnostic| {
                error.code == "out-of-range" && error.parameter.as_deref() == Some(flag)
            };

            for (end, outwards) in [(bounds.min, -1.0), (bounds.max, 1.0)] {
                let beyond = end + outwards * 1e-6 * end.abs().max(1e-4);
                if error_at(beyond).is_none() {
                    faults.push(format!("{} takes {flag} {beyond}", operation.name));
                }
                if bounds.narrowed.is_none()
                    && let Some(error) = error_at(end).filter(is_blamed)
                {
                    faults.push(format!("{} at {flag} {end}: {error}", operation.name));
                }
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn ranges_percentages_and_fractions_are_accepted_where_declared() {
    let mut faults = Vec::new();
    for operation in all().filter(|operation| operation.is_calculation()) {
        for field in operation.fields() {
            let parameter = field.parameter;
            let case = case_for(operation, parameter).unwrap();
            if !matches!(parameter.kind, Kind::Quantity(_)) || parameter.flag == "hardness" {
                continue;
            }
            let code_at = |text: String| {
                let solved = case.with(parameter.flag, text).solve(operation);
                solved.err().map(|error| error.code)
            };

            if let Some(value) = case
                .get(parameter.flag)
                .filter(|text| !text.starts_with('-'))
            {
                let code = code_at(format!("{value}..{value}"));
                if field.takes_range != code.is_none() {
                    faults.push(format!("{} {}: {code:?}", operation.name, parameter.flag));
                }
            }
            let code = code_at("50%".to_owned());
            let is_refused = matches!(code, Some("wrong-dimension" | "wrong-unit"));
            if parameter.is_whole {
                assert_eq!(code_at("2.5".to_owned()), Some("not-whole"));
            } else if parameter.percent_of().is_some() == is_refused {
                faults.push(format!(
                    "{} {} 50%: {code:?}",
                    operation.name, parameter.flag
                ));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn the_documented_drill_defaults_match_the_computed_ones() {
    let drill = find("drill").unwrap();
    let record = cases(drill)[0].solve(drill).unwrap();
    let stated = |flag: &str| {
        let parameters = drill.parameters();
        let parameter = parameters.iter().find(|known| known.flag == flag).unwrap();
        parameter.computed_default.unwrap()
    };
    let web = record.number("web_thickness_mm").unwrap();
    let chisel = record.number("chisel_length_mm").unwrap();
    let diameter = record.number("diameter_mm").unwrap();

    assert_eq!(
        stated("web-thickness"),
        format!("{:.0}% of the diameter", 100.0 * web / diameter)
    );
    assert_eq!(
        stated("chisel-length"),
        format!("{:.2} times the web thickness", chisel / web)
    );
}

#[test]
fn every_declaration_is_complete() {
    for operation in all() {
        let name = operation.name;
        let parameters = operation.parameters();
        let flags: BTreeSet<&str> = parameters.iter().map(|known| known.flag).collect();
        assert_eq!(flags.len(), parameters.len(), "{name} has a flag twice");
        for parameter in &parameters {
            let Parameter { flag, help, .. } = parameter;
            assert!(
                !help.is_empty() && !help.contains("[default"),
                "{name} {flag}"
            );
        }
        for outcome in operation.outcomes() {
            assert!(!outcome.help().is_empty(), "{name} {:?}", outcome.column());
        }

        for rule in json!(operation.rules()).as_array().unwrap() {
            let sets = rule["sets"].as_array().into_iter().flatten();
            let lists = sets
                .chain([&rule["parameters"]])
                .filter_map(Value::as_array);
            let named = lists.flatten().chain([&rule["parameter"], &rule["unless"]]);
            for flag in named.filter_map(Value::as_str) {
                assert!(flags.contains(flag), "{name} has no {flag}");
            }
        }
    }
}

#[test]
fn an_operation_serialises_as_its_form() {
    let form = |name| json!(find(name).unwrap());
    let entry = |list: &Value, key: &str, name: &str| {
        let mut entries = list.as_array().unwrap().iter();
        entries.find(|entry| entry[key] == name).unwrap().clone()
    };
    let field = |name, flag| entry(&form(name)["parameters"], "flag", flag);

    assert_eq!(
        field("drill", "feed"),
        json!({
            "flag": "feed",
            "column": "feed_mm",
            "label": "feed",
            "help": "Feed per revolution",
            "group": "Cutting conditions",
            "kind": "quantity",
            "unit": "mm",
            "choices": [],
            "symbols": ["f", "S"],
            "default": null,
            "computed_default": null,
            "bounds": {"min": 2e-4, "max": 125.0, "narrowed": "at most a quarter of the diameter"},
            "is_whole": false,
            "is_repeated": false,
            "percent_of": null,
            "is_required": true,
            "takes_range": false,
        })
    );
    assert_eq!(field("optimise drill", "feed")["takes_range"], true);
    assert_eq!(field("optimise drill", "feed")["is_required"], false);
    assert_eq!(
        field("drill", "web-thickness")["computed_default"],
        "16% of the diameter"
    );
    assert_eq!(field("drill", "web-thickness")["percent_of"], "diameter");
    assert_eq!(field("turn", "nose-radius")["default"], 0.8);
    assert_eq!(field("mill", "direction")["default"], "down");
    assert_eq!(
        field("mill", "direction")["choices"],
        json!(["down", "up", "slot", "centred"])
    );

    let turn = form("turn");
    assert_eq!(
        entry(&turn["rules"], "rule", "either")["sets"],
        json!([["speed"], ["rpm", "diameter"]])
    );
    assert_eq!(turn["headline"][0], "cutting_force_n");
    assert_eq!(
        entry(&turn["outcomes"], "column", "cutting_force_n"),
        json!({
            "column": "cutting_force_n",
            "label": "cutting force",
            "help": "Force on the tool along the cutting speed",
            "group": "Forces",
            "unit": "N",
            "is_measurable": true,
        })
    );
    assert_eq!(
        entry(&turn["reading_options"], "flag", "column")["is_repeated"],
        true
    );
    assert_eq!(form("trace")["files"]["operand"]["is_repeated"], true);
}

#[test]
fn an_operation_can_run_inside_catch_unwind() {
    let turn = find("turn").unwrap();
    assert_eq!(std::panic::catch_unwind(|| turn.name).unwrap(), "turn");
}
