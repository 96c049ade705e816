//! Synthetic tables in the layouts of real ones, each beside the plain flags that say the same.

use serde_json::Value;

use crate::support::{Run, column, number, records, run, run_with};

const TURN: &str = "turn --material c45 --format json";
const MILL: &str = "mill --material c45 --format json";

fn turn_case(file: &str) -> Run {
    run(&format!("{TURN} --table fixtures/cases/{file}"))
}

fn turn_table(flags: &str, table: &str) -> Run {
    run_with(&format!("{TURN} --table - {flags}"), table)
}

#[track_caller]
fn first(run: &Run) -> Value {
    run.ends(0, &[]).records().remove(0)
}

#[track_caller]
fn assert_same_cut(record: &Value, flags: &str) {
    let plain = &records(&format!("turn --material c45 {flags}"))[0];
    for name in [
        "speed_m_min",
        "feed_mm",
        "depth_mm",
        "cutting_force_n",
        "feed_force_n",
    ] {
        let ratio = number(record, name) / number(plain, name);
        assert!((ratio - 1.0).abs() < 1e-3, "{name} in {record}");
    }
}

#[test]
fn headings_of_every_kind_give_the_cut_of_the_plain_flags() {
    let usual = "--speed 150 --feed 0.2 --depth 1";
    for (file, flags) in [
        (
            "15a-ignored-headings.csv",
            "--speed 150 --feed 0.2 --depth 0.5 --nose-radius 1.6 --wear 0.3",
        ),
        ("21a-f-and-F.csv", usual),
        ("21c-wear-as-word.csv", usual),
        ("22a-feed-units.csv", usual),
        ("22c-feed-per-minute.csv", usual),
        ("24a-two-row-heading.xlsx", usual),
        ("24c-names-symbols-units.csv", usual),
        (
            "28-iso-13399.csv",
            "--speed 200 --feed 0.3 --depth 3 --entering-angle 45 --nose-radius 1.2 --rake -6 --inclination -6",
        ),
        (
            "29a-shop-inch.csv",
            "--speed 182.88 --feed 0.3048 --depth 3.175",
        ),
        ("29b-shop-rpm.csv", "--speed 201.06 --feed 0.3 --depth 3"),
    ] {
        assert_same_cut(&first(&turn_case(file)), flags);
    }
}

#[test]
fn workbooks_give_what_their_cells_show() {
    let commas = turn_case("08a-text-commas.xlsx --decimal comma").records();
    assert_eq!(
        column(&commas, "measured_cutting_force_n"),
        [1085.0, 1480.0]
    );

    turn_case("14a-formulas-never-calculated.xlsx").ends(1, &["formula"]);

    let grouped = first(&turn_case("16a-unit-in-group-heading.xlsx"));
    assert!((number(&grouped, "measured_cutting_force_n") - 559.0).abs() < 0.5);

    turn_case("17c-levels-sheet-first.xlsx").ends(0, &["Results"]);
    turn_case("17c-levels-sheet-first.xlsx --sheet Nowhere").ends(2, &["Nowhere", "Results"]);

    let times = turn_case("25a-time-cells.xlsx").out;
    assert!(
        times.contains("\"10:30:00\"") && times.contains("\"1:30:00\""),
        "{times}"
    );
}

#[test]
fn a_code_page_can_be_named_and_a_stray_byte_is_noted() {
    let record = first(&turn_case("23a-dos-code-page.csv --encoding cp850"));
    assert_eq!(record["edge_radius_mm"], 0.02);
    turn_case("33-stray-byte.csv").ends(0, &["line 2"]);
}

#[test]
fn a_force_is_not_taken_for_a_feed() {
    let file = "--table fixtures/cases/13a-force-as-feed.csv";
    run(&format!("{MILL} {file}")).ends(2, &["`Fz` is not read", "axes", "ignored: `f`"]);
    let told = first(&run(&format!("{MILL} {file} --column f=feed-per-tooth")));
    assert_eq!(told["feed_per_tooth_mm"], 0.05);
    assert_eq!(told["Fz"], "0.03");

    let both = "Vc,D,z,ap,ae,fz,Fx,Fy,Fz\n150,10,3,2,5,0.05,110,160,30\n";
    let record = first(&run_with(&format!("{MILL} --table -"), both));
    assert_eq!(record["feed_per_tooth_mm"], 0.05);

    turn_table("", "vc,ap,F\n150,1,683\n").ends(2, &["too large for a feed"]);
    turn_case("21a-f-and-F.csv").ends(0, &["`F` is only copied to the output"]);
    turn_case("21c-wear-as-word.csv").ends(0, &["`Wear` is only copied to the output"]);
}

#[test]
fn a_bare_length_among_inches_needs_its_unit() {
    let file = "27-bare-depth-among-inches.csv";
    turn_case(file).ends(2, &["`DOC` has no unit", "'DOC=depth[in]'"]);
    let told = first(&turn_case(&format!("{file} --column 'DOC=depth[in]'")));
    assert_eq!(told["depth_mm"], 3.175);
    assert_eq!(
        first(&turn_case(&format!("{file} --depth 2")))["depth_mm"],
        2.0
    );
}

#[test]
fn a_feed_per_minute_needs_the_spindle_speed() {
    let record = first(&turn_table("--diameter 47.7465", "vc,vf,ap\n150,200,1\n"));
    assert_same_cut(&record, "--speed 150 --feed 0.2 --depth 1");
    turn_table("", "vc,vf,ap\n150,200,1\n").ends(1, &["per minute", "rpm"]);

    let shop = "RPM,Dia (in),Flutes,IPM,DOC (in),WOC (in)\n2000,0.5,4,16,0.1,0.2\n";
    let record = first(&run_with(&format!("{MILL} --table -"), shop));
    assert_eq!(record["feed_per_tooth_mm"], 0.0508);
    assert_eq!(record["radial_depth_mm"], 5.08);
}

#[test]
fn headings_of_related_quantities_are_converted_or_warned_of() {
    let table = "vc,f,ap,PSIR,GAMN,Tool diameter,Tool hardness,Final wear,Avg Fc\n\
                 150,0.2,1,15,12,20,1600HV,0.2,500\n";
    let result = turn_table("", table);
    result.ends(0, &["`GAMN` is not read", "--column to 'Final wear=wear'"]);
    let record = first(&result);
    assert_eq!(record["measured_cutting_force_n"], 500.0);
    assert_same_cut(
        &record,
        "--speed 150 --feed 0.2 --depth 1 --entering-angle 75",
    );
    assert_eq!(record["Tool diameter"], "20");
}

#[test]
fn flags_overrule_the_headings() {
    let table = "Versuch 7\nTempo;Zug;Tiefe_um;Kraft;Last [kN];r\n150;0,2;1000;0,5;0,25;9\n";
    let flags = "--column Tempo=speed --column Zug=feed --column Tiefe_um=depth --ignore r \
                 --column 'Kraft=cutting-force[kN]' --column Last=feed-force";
    let record = first(&turn_table(flags, table));
    assert_same_cut(&record, "--speed 150 --feed 0.2 --depth 1");
    assert_eq!(record["measured_cutting_force_n"], 500.0);
    assert_eq!(record["measured_feed_force_n"], 250.0);

    let plain = "vc,f,Tiefe\n150,0.2,1\n";
    turn_table("", plain).ends(2, &["--depth", "ignored: `Tiefe`"]);
    turn_table("--ignore Tife", plain).ends(2, &["`Tife`", "`vc`, `f`, `Tiefe`"]);
    turn_table("--column Tiefe=dept", plain).ends(2, &["nearest is `depth`"]);
    turn_table("--column 'Tiefe=depth[kN]'", plain).ends(2, &["a force"]);
    turn_table("--column Tiefe", plain).ends(2, &["NAME=ROLE"]);
    turn_table("--column Tiefe=depth --ignore Tiefe", plain).ends(2, &["two roles"]);
}

#[test]
fn a_second_hardness_stands_in_where_the_first_is_blank() {
    let table = "vc,f,ap,hardness_hv,hardness_hb\n150,0.2,1,250,240\n150,0.2,1,,295\n";
    let rows = turn_table("", table)
        .ends(0, &["only where that is blank"])
        .records();
    assert_eq!(column(&rows, "hardness_hv"), [250.0, 310.0]);
}
