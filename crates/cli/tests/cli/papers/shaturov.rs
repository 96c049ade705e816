//! The numbers behind the tables and figures of docs/papers/shaturov.md.

use super::*;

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

/// The paper's method, its figure 2, on a synthetic recording.
#[test]
fn feed_stop() {
    let record = run(
        "trace fixtures/recordings/synthetic-feed-stop.csv --axes cutting=Fz,feed=Fx,passive=-Fy \
         --feed-stop --rpm 300 --rake 10 --clearance 9 --feed 0.2 --format csv",
    )
    .ends(0, &[])
    .out
    .clone();
    let tables = [
        "cutting_force_n feed_force_n passive_force_n",
        "stop_s knee_s ramp_revolutions elastic_deflection_mm",
        "flank_cutting_force_n flank_feed_force_n flank_passive_force_n flank_friction",
        "rake_cutting_force_n rake_feed_force_n rake_passive_force_n rake_friction",
    ]
    .map(|columns| excerpt(&record, columns, 1));
    snapshot("shaturov", "figure-2-feed-stop", &tables.join("\n\n"));
}
