//! Who may use the server, what a request can reach, and the limits.

use std::time::Duration;

use serde_json::{Value, json};

use crate::client::{Client, Reply, base64, turning, workspace};

#[test]
fn the_server_listens_on_loopback() {
    assert!(Client::start().address.ip().is_loopback());
}

#[test]
fn another_host_or_origin_is_refused() {
    let client = Client::start();
    let port = client.address.port();
    let get = |headers: String| Reply::read(client.open("GET /api/operations", &headers, ""));

    for host in [
        "other.invalid",
        "127.0.0.1.other.invalid",
        "localhost:80@other.invalid",
    ] {
        get(format!("Host: {host}\r\n")).refusal(403, "wrong-host");
    }
    get(String::new()).refusal(403, "wrong-host");
    for origin in ["http://other.invalid", "null", "http://localhost:1"] {
        get(format!("Host: localhost:{port}\r\nOrigin: {origin}\r\n")).refusal(403, "wrong-origin");
    }
    get(format!(
        "Host: localhost:{port}\r\nOrigin: http://localhost:{port}\r\n"
    ))
    .json(200);
}

#[test]
fn every_reply_has_the_content_security_policy() {
    let client = Client::start();
    for path in ["/", "/main.js", "/api/operations", "/nothing"] {
        let headers = client.get(path).headers;
        assert!(
            headers.contains("content-security-policy: default-src 'none';"),
            "{path}"
        );
        assert!(!headers.contains("unsafe") && !headers.contains("access-control"));
    }
    for path in ["/../Cargo.toml", "/samples/../Cargo.toml", "/src/lib.rs"] {
        client.get(path).refusal(404, "unknown-route");
    }
}

/// Each way to name a file, with a fixture that it reads well: the route, the fixture, and the body
/// with `FILE` in place of the name.
fn ways_to_name_a_file() -> Vec<(&'static str, &'static str, Value)> {
    let slot = |flag: &str| {
        json!({"inputs": {"material": "7075", "diameter": 12, "teeth": 3, "rpm": 12000,
            "feed-per-tooth": 0.05, "depth": 1, "radial-depth": 6, flag: "FILE"}})
    };
    let cuts = "calibration/six-cuts.csv";
    let material = "materials/format-2-turning.toml";
    let recording = "recordings/synthetic-feed-stop.csv";
    let table = json!({"table": "FILE", "inputs": {"material": "c45"}});
    vec![
        ("run/turn", cuts, table.clone()),
        ("run/calibrate", cuts, table),
        ("run/turn", material, turning(&json!({"material": "FILE"}))),
        (
            "run/turn",
            "setups/format-1.toml",
            turning(&json!({"setup": "FILE", "diameter": 50})),
        ),
        ("run/trace", recording, json!({"files": ["FILE"]})),
        ("run/chatter", "chatter/synthetic-tap-x.csv", slot("frf")),
        (
            "run/chatter",
            "chatter/benchmark-2-modes.csv",
            slot("modes"),
        ),
        (
            "saved/mill",
            "setups/synthetic-fusion.json",
            json!({"inputs": {"tools": "FILE", "tool": 1}}),
        ),
        ("inspect", recording, json!({"files": ["FILE"]})),
        ("material", material, json!({"name": "FILE"})),
    ]
}

#[test]
fn a_request_reads_its_uploads_and_never_the_disk() {
    let client = Client::start();
    for (route, fixture, body) in ways_to_name_a_file() {
        let route = format!("/api/{route}");
        let path = workspace("fixtures").join(fixture);
        let naming = |name: &str| -> Value {
            serde_json::from_str(
                &body
                    .to_string()
                    .replace("\"FILE\"", &json!(name).to_string()),
            )
            .unwrap()
        };

        let mut uploaded = naming(path.to_str().unwrap());
        let refused = client.post(&route, &uploaded);
        assert_eq!(refused.status, 400, "{route} {fixture}: {}", refused.text());
        assert_eq!(
            client.post(&route, &naming("-")).status,
            400,
            "{route} {fixture}"
        );

        // The very same request works once it carries the file.
        uploaded["uploads"] =
            json!({path.to_str().unwrap(): base64(std::fs::read(&path).unwrap())});
        client.post(&route, &uploaded).json(200);
    }
}

#[test]
fn a_refusal_does_not_tell_whether_a_path_exists() {
    let client = Client::start();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let name = path.to_str().unwrap();
    let replies = || {
        let bodies = ["material", "setup"].map(|flag| turning(&json!({flag: name})));
        bodies.map(|body| client.post("/api/run/turn", &body).json(400))
    };
    let before = replies();
    std::fs::copy(workspace("fixtures/materials/format-2-turning.toml"), &path).unwrap();
    assert_eq!(replies(), before);
}

#[test]
fn a_path_inside_an_upload_is_not_read_either() {
    let client = Client::start();
    let material = workspace("fixtures/materials/format-2-turning.toml");
    let table = format!(
        "material,speed_m_min,feed_mm,depth_mm\n{},200,0.2,2\n",
        material.display()
    );
    let body = json!({"table": "cuts.csv", "uploads": {"cuts.csv": base64(table)}});
    assert_eq!(client.post("/api/run/turn", &body).status, 400);

    let recording = workspace("fixtures/recordings/synthetic-slot-050.csv");
    let log = format!("file,feed_per_tooth_mm\n{},0.05\n", recording.display());
    let body = json!({"table": "log.csv", "uploads": {"log.csv": base64(log)}});
    assert_eq!(client.post("/api/run/trace", &body).status, 400);
}

#[test]
fn no_input_names_a_file_to_write() {
    let client = Client::start();
    let folder = tempfile::tempdir().unwrap();
    for flag in ["output", "plot", "details", "save-setup"] {
        let path = folder.path().join("written.svg");
        let reply = client.post("/api/run/turn", &turning(&json!({flag: path})));
        assert_eq!(reply.status, 400, "{flag}");
    }
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn requests_past_a_limit_are_refused() {
    let client = Client::start();
    // The length alone is refused, before any of the body has been sent.
    let too_long = client.open("POST /api/run/turn", &client.headers(100 << 20), "");
    assert!(
        Reply::read(too_long)
            .refusal(413, "past-limit")
            .contains("50 MB")
    );

    let sweep = turning(&json!({"speed": "100:299:1", "feed": "0.1:0.35:0.01"}));
    assert!(
        client
            .post("/api/run/turn", &sweep)
            .refusal(400, "past-limit")
            .contains("5000")
    );

    let table = format!("feed_mm\n{}", "0.2\n".repeat(5001));
    let mut rows = turning(&json!({"feed": null}));
    rows["table"] = json!("rows.csv");
    rows["uploads"] = json!({"rows.csv": base64(table)});
    assert!(
        client
            .post("/api/run/turn", &rows)
            .refusal(400, "past-limit")
            .contains("5000")
    );

    let long_name = turning(&json!({"material": "c".repeat(20_000)}));
    client
        .post("/api/run/turn", &long_name)
        .refusal(400, "past-limit");
    let files = json!({"files": vec!["a.csv"; 201]});
    client
        .post("/api/run/trace", &files)
        .refusal(400, "past-limit");
}

/// Asks for a cut until the reply has this status. The count of tries only ends a test that fails.
fn wait_for_status(client: &Client, status: u16) -> Reply {
    let replies = (0..600).map(|_| {
        std::thread::sleep(Duration::from_millis(50));
        client.post("/api/search", &json!({"name": "c45"}))
    });
    replies
        .into_iter()
        .find(|reply| reply.status == status)
        .unwrap()
}

#[test]
fn a_ninth_run_is_refused_and_a_run_stops_when_its_client_leaves() {
    let client = Client::start();
    // Unless they are stopped, these searches take many minutes.
    let slow = json!({"inputs": {"material": "c45", "diameter": 12, "teeth": 4, "corner-radius": 6,
        "runout": 0.01, "max-power": "1000:5999:1"}});
    let running: Vec<_> = (0..8)
        .map(|_| client.start_post("/api/run/optimise/mill", &slow.to_string()))
        .collect();
    wait_for_status(&client, 503).refusal(503, "busy");
    assert_eq!(client.get("/").status, 200);

    drop(running);
    wait_for_status(&client, 200);
}
