//! Shaturov and Sukhotsky's tables and conclusions.

use shearplane_forces::geometry::Tool;
use shearplane_forces::shaturov::{Split, split};
use shearplane_forces::{CutError, Forces};

use crate::support::*;

fn forces(row: &Row, prefix: &str) -> Forces {
    let [cutting, feed, passive] =
        ["cutting", "feed", "passive"].map(|axis| row.number(&format!("{prefix}{axis}_force_n")));
    Forces::from_newtons(cutting, feed, passive)
}

fn tables() -> Vec<(Row, Split)> {
    let solve = |row: Row| {
        let tool = Tool::new(
            DEGREES(row.number("rake_deg")),
            DEGREES(row.number("clearance_deg")),
        )
        .unwrap();
        let split = split(&tool, forces(&row, ""), forces(&row, "flank_")).unwrap();
        (row, split)
    };
    fixture("measured/split-c45-shaturov-2020", 30)
        .into_iter()
        .map(solve)
        .collect()
}

#[test]
fn all_240_derived_cells_of_tables_2_and_3_agree() {
    let mut cells = 0;
    for (row, split) in tables() {
        for (face, load) in [("flank", split.flank), ("rake", split.rake)] {
            for (name, value, tolerance) in [
                ("thrust_n", load.forces.thrust().newtons(), 1.0),
                ("friction_force_n", load.friction_force.newtons(), 1.0),
                ("normal_force_n", load.normal_force.newtons(), 1.0),
                ("friction", load.friction(), 0.015),
            ] {
                let printed = row.number(&format!("printed_{face}_{name}"));
                assert!(
                    (value - printed).abs() <= tolerance,
                    "test {}: {face} {name} {value}",
                    row.text("test")
                );
                cells += 1;
            }
        }
    }
    assert_eq!(cells, 240);
}

#[test]
fn table_1_less_the_flank_gives_the_printed_rake_forces() {
    let totals = fixture("measured/turn-c45-shaturov-2020", 30);
    let printed = fixture("papers/shaturov/rake-face", 30);
    for (((row, _), total), printed) in tables().iter().zip(&totals).zip(&printed) {
        let split = split(
            &Tool::DEFAULT,
            forces(total, "measured_"),
            forces(row, "flank_"),
        )
        .unwrap();
        assert_eq!(split.rake.forces, forces(printed, "printed_rake_"));
    }
}

/// Table 3's angles were fitted to it, so its agreement alone proves little.
#[test]
fn angles_fitted_to_table_3_are_needed_in_every_row() {
    let stated = Tool::new(DEGREES(10.0), DEGREES(9.0)).unwrap();
    for (row, _) in &tables()[15..] {
        let split = split(&stated, forces(row, ""), forces(row, "flank_")).unwrap();
        assert!(split.rake.friction() - row.number("printed_rake_friction") > 0.1);
    }
}

#[test]
fn the_conclusions_hold() {
    let tables = tables();
    let test = |number: usize| &tables[number - 1].1;
    let (rake, flank) = (
        |number| test(number).rake.friction(),
        |number| test(number).flank.friction(),
    );
    // The paper divides coefficients that it has rounded to two decimals.
    for (ratio, printed) in [
        (flank(3) / rake(3), 1.25),
        (flank(3) / flank(18), 1.27),
        (rake(3) / rake(18), 2.25),
        (rake(4) / rake(19), 1.59),
    ] {
        assert_near(ratio, printed, 0.01);
    }
    assert!(
        [1, 2, 4, 5].iter().all(|other| rake(*other) < rake(3)),
        "flat insert: highest at 41 m/min"
    );
    assert!(
        [16, 17, 19, 20].iter().all(|other| rake(*other) > rake(18)),
        "grooved: lowest at 41 m/min"
    );
    assert!(
        rake(19) > rake(18) && rake(19) > rake(20),
        "grooved: a peak at 64 m/min"
    );

    let [flat, grooved] =
        [3, 18].map(|number| test(number).rake.forces + test(number).flank.forces);
    assert_eq!(
        (100.0 * (1.0 - grooved.cutting / flat.cutting)).round(),
        28.0
    );
    assert_near(grooved.feed / flat.feed, 0.5, 0.05);
    assert_near(grooved.passive / flat.passive, 0.5, 0.05);
}

#[test]
fn impossible_forces_get_a_message_and_no_coefficient() {
    let total = Forces::from_newtons(700.0, 300.0, 360.0);
    let with_flank = |cutting, feed| {
        split(
            &Tool::DEFAULT,
            total,
            Forces::from_newtons(cutting, feed, 0.0),
        )
    };
    assert!(matches!(
        with_flank(200.0, 310.0),
        Err(CutError::FlankExceedsTotal {
            component: "feed force",
            ..
        })
    ));
    assert!(matches!(
        with_flank(600.0, 10.0),
        Err(CutError::NoNormalForce { face: "flank", .. })
    ));
}
