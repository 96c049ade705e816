//! A snapshot of the numbers behind each paper's tables and figures. `cargo xtask snapshots` renews them.

use crate::support::*;

/// Five significant digits, which another machine reproduces.
fn rounded(cell: &str) -> String {
    match cell.parse::<f64>() {
        Ok(number) if number.abs() < 1e-7 => "0".to_owned(),
        // The nudge takes a short decimal such as 0.123455 off the tie that rounding errors would decide.
        Ok(number) => shearplane_units::significant(number * (1.0 + 1e-9), 5),
        Err(_) => cell.to_owned(),
    }
}

/// The chosen columns of a CSV text, or all of them, from every `stride`th row.
fn excerpt(text: &str, columns: &str, stride: usize) -> String {
    let mut table = csv::Reader::from_reader(text.as_bytes());
    let header: Vec<String> = table.headers().unwrap().iter().map(str::to_owned).collect();
    let names: Vec<&str> = if columns.is_empty() {
        header.iter().map(String::as_str).collect()
    } else {
        columns.split(' ').collect()
    };
    let places: Vec<usize> = names
        .iter()
        .map(|name| {
            header
                .iter()
                .position(|known| known == name)
                .unwrap_or_else(|| panic!("no {name}"))
        })
        .collect();
    let rows = table.records().step_by(stride).map(|row| {
        let row = row.unwrap();
        places
            .iter()
            .map(|place| rounded(&row[*place]))
            .collect::<Vec<_>>()
            .join(", ")
    });
    [names.join(", ")]
        .into_iter()
        .chain(rows)
        .collect::<Vec<_>>()
        .join("\n")
}

fn results(command: &str, fixture: &str, columns: &str) -> String {
    excerpt(
        &run(&format!(
            "{command} --table fixtures/{fixture}.csv --format csv"
        ))
        .ends(0, &[])
        .out,
        columns,
        1,
    )
}

fn details(command: &str, fixture: &str, columns: &str, stride: usize) -> String {
    let scratch = Scratch::new();
    run(&format!(
        "{command} --table fixtures/{fixture}.csv --details {}",
        scratch.path("details.csv")
    ))
    .ends(0, &[]);
    excerpt(&scratch.read("details.csv"), columns, stride)
}

#[track_caller]
fn snapshot(paper: &str, name: &str, numbers: &str) {
    insta::with_settings!({
        snapshot_path => format!("../snapshots/{paper}"), prepend_module_to_snapshot => false, omit_expression => true,
    }, {
        insta::assert_snapshot!(name, numbers);
    });
}

#[test]
fn manovitsky() {
    let angles =
        "shear_angle_deg chip_ratio action_angle_deg friction_angle_deg rosenberg_friction";
    snapshot(
        "manovitsky",
        "figure-5",
        &details("shear-angle", "papers/manovitsky/figure-5", "", 1),
    );
    snapshot(
        "manovitsky",
        "against-rake",
        &results(
            "shear-angle",
            "papers/manovitsky/rake",
            &format!("variant rake_deg {angles}"),
        ),
    );
    let columns = format!("rake_deg temperature_c shortening thickening {angles}");
    snapshot(
        "manovitsky",
        "against-temperature",
        &results("shear-angle", "papers/manovitsky/temperature", &columns),
    );
}

#[test]
fn shaturov() {
    let all = |columns: &str| results("split", "measured/split-c45-shaturov-2020", columns);
    snapshot(
        "shaturov",
        "table-1",
        &all("insert speed_m_min feed_mm depth_mm cutting_force_n feed_force_n passive_force_n"),
    );
    let derived = all(
        "test rake_cutting_force_n rake_feed_force_n rake_passive_force_n flank_thrust_n flank_friction_force_n \
         flank_normal_force_n flank_friction rake_thrust_n rake_friction_force_n rake_normal_force_n rake_friction",
    );
    let lines: Vec<&str> = derived.lines().collect();
    snapshot("shaturov", "table-2", &lines[..16].join("\n"));
    snapshot(
        "shaturov",
        "table-3",
        &[&lines[..1], &lines[16..]].concat().join("\n"),
    );
    for (figure, fixture, against) in [
        ("6a", "speed", "speed_m_min"),
        ("6b", "feed", "feed_mm"),
        ("6c", "depth", "depth_mm"),
    ] {
        let columns = format!("insert {against} cutting_force_n rake_cutting_force_n");
        snapshot(
            "shaturov",
            &format!("figure-{figure}"),
            &results("split", &format!("papers/shaturov/{fixture}"), &columns),
        );
    }
    snapshot(
        "shaturov",
        "figure-7",
        &results(
            "split",
            "papers/shaturov/speed",
            "insert speed_m_min flank_friction rake_friction",
        ),
    );
}

#[test]
fn kim() {
    snapshot(
        "kim",
        "figure-2",
        &details(
            "plough",
            "papers/kim/figure-2",
            "radius_mm angle_from_axis_deg strain",
            2,
        ),
    );
    let columns =
        "feed_per_tooth_mm thickness_mm time_s ploughing_force_n zone_radius_mm flow_stress_mpa";
    snapshot(
        "kim",
        "figure-3",
        &results(
            "plough --thickness 0.003:0.03:0.003",
            "papers/kim/figure-3",
            columns,
        ),
    );
    let columns = "radius_mm angle_from_axis_deg radial_stress_mpa hoop_stress_mpa axial_stress_mpa radial_hoop_shear_mpa hoop_axial_shear_mpa mean_stress_mpa";
    snapshot(
        "kim",
        "stress-field",
        &details("plough", "papers/kim/stress-field", columns, 3),
    );
}

#[test]
fn kim_over_the_whole_tooth_pass() {
    for (regime, flags) in ["0.428 --speed 5", "0.214 --speed 9.9", "0.107 --speed 19.8"]
        .into_iter()
        .enumerate()
    {
        let numbers = details(
            &format!("mill --feed-per-tooth {flags}"),
            "papers/kim/cutter",
            "angle_deg thickness_mm ploughing feed_force_n normal_force_n axial_force_n",
            1,
        );
        snapshot(
            "kim",
            &format!("tooth-pass-{}", regime + 1),
            &numbers.lines().take(33).collect::<Vec<_>>().join("\n"),
        );
    }
}

#[test]
fn petrushin() {
    let columns = "uncut_area_mm2 edge_length_mm cusp_height_mm max_thickness_mm flow_rake_deg shear_surface_area_mm2 \
                   projection_x_mm2 projection_y_mm2 chip_area_mm2";
    for figure in ["figure-2", "figure-3", "figure-4"] {
        let fixture = format!("papers/petrushin/{figure}");
        snapshot(
            "petrushin",
            figure,
            &[
                results("section", &fixture, columns),
                details("section", &fixture, "", 7),
            ]
            .join("\n\n"),
        );
    }
}

#[test]
fn manokhin() {
    let forces = "rake_cutting_force_n rake_feed_force_n rake_passive_force_n flank_cutting_force_n flank_passive_force_n";
    let strains = "normal_shear_strain tangential_shear_strain shear_strain chip_ratio";
    for (figure, against, columns) in [
        ("3a", "inclination_deg", forces),
        ("3b", "depth_mm", forces),
        ("3c", "feed_mm", forces),
        ("4", "inclination_deg", strains),
    ] {
        let numbers = results(
            "oblique-turn",
            &format!("papers/manokhin/figure-{figure}"),
            &format!("{against} {columns}"),
        );
        snapshot("manokhin", &format!("figure-{figure}"), &numbers);
    }
    for (figure, column) in [
        ("5a", "thickness_mm"),
        ("5b", "chip_ratio"),
        ("5c", "actual_rake_deg"),
        ("5d", "normal_pressure_mpa"),
    ] {
        let numbers = details(
            "oblique-turn",
            "papers/manokhin/figure-5",
            &format!("position_mm {column}"),
            1,
        );
        snapshot("manokhin", &format!("figure-{figure}"), &numbers);
    }
}
