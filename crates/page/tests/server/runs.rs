//! The routes that programs use.

use serde_json::{Value, json};

use crate::client::{Client, Reply, base64, turning};

fn records(client: &Client, changes: &Value) -> Vec<Value> {
    let reply = client.post("/api/run/turn", &turning(changes)).json(200);
    reply["records"].as_array().unwrap().clone()
}

#[test]
fn the_declarations_name_every_operation() {
    let declarations = Client::start().get("/api/operations").json(200);
    let names = declarations
        .as_array()
        .unwrap()
        .iter()
        .map(|operation| &operation["name"]);
    assert!(names.eq(shearplane_operations::all().map(|operation| operation.name)));
}

#[test]
fn inputs_take_units_lists_and_sweeps() {
    let client = Client::start();
    let feeds = |feed: Value| -> Vec<f64> {
        let records = records(&client, &json!({"feed": feed}));
        records
            .iter()
            .map(|record| record["feed_mm"].as_f64().unwrap())
            .collect()
    };
    assert!((feeds(json!("0.008in"))[0] - 0.2032).abs() < 1e-12);
    assert_eq!(feeds(json!([0.1, "0.3mm"])), [0.1, 0.3]);
    assert_eq!(feeds(json!("0.25:0.75:0.25")), [0.25, 0.5, 0.75]);
    assert_eq!(records(&client, &json!({"depth": [1, 5]})).len(), 2);
    assert_eq!(
        records(&client, &json!({"material": 4140}))[0]["material"],
        "42crmo4"
    );
    assert_eq!(
        records(&client, &json!({"nose_radius": 1.2}))[0]["nose_radius_mm"],
        1.2
    );
}

#[test]
fn a_figure_comes_only_on_request() {
    let client = Client::start();
    let mut body = turning(&json!({}));
    assert!(client.post("/api/run/turn", &body).json(200)["figure"].is_null());
    body["figure"] = json!(true);
    let reply = client.post("/api/run/turn", &body).json(200);
    assert!(reply["figure"].as_str().unwrap().starts_with("<svg"));
}

#[test]
fn unusable_input_is_a_400_that_names_the_parameter_without_a_flag() {
    let client = Client::start();
    for (changes, parameter) in [
        (json!({"feed": -1}), "feed"),
        (json!({"feed": "fast"}), "feed"),
        (json!({"depth": null}), "depth"),
        (json!({"material": "cheese"}), "material"),
    ] {
        let diagnostic = client.post("/api/run/turn", &turning(&changes)).json(400);
        assert_eq!(diagnostic["parameter"], parameter, "{diagnostic}");
        assert!(
            !diagnostic["message"].as_str().unwrap().contains("--"),
            "{diagnostic}"
        );
    }
    client
        .post("/api/run/turn", &turning(&json!({"feed": {}})))
        .refusal(400, "wrong-kind");
    for body in [
        "",
        "[1]",
        r#"{"input": {}}"#,
        r#"{"inputs": {"feed": 1, "feed": 2}}"#,
    ] {
        Reply::read(client.start_post("/api/run/turn", body)).refusal(400, "bad-request");
    }
    assert_eq!(client.post("/api/run/knurl", &json!({})).status, 404);
    client.get("/api/run/turn").refusal(405, "wrong-method");
}

#[test]
fn the_good_cases_of_a_sweep_are_kept() {
    let records = records(&Client::start(), &json!({"feed": "0.2,-1"}));
    assert!(records[0]["cutting_force_n"].is_f64() && records[1]["error"].is_string());
}

#[test]
fn a_users_text_stays_text_in_a_figure_and_in_csv() {
    let client = Client::start();
    let table =
        "batch,feed_mm\n<script>a</script>,0.1\n<script>a</script>,0.2\n=1+1,0.1\n=1+1,0.2\n";
    let mut body = turning(&json!({"feed": null, "plot-x": "feed_mm", "plot-by": "batch"}));
    body["table"] = json!("cuts.csv");
    body["uploads"] = json!({"cuts.csv": base64(table)});

    body["format"] = json!("svg");
    let svg = client.post("/api/export/turn", &body);
    assert!(
        svg.text().contains("&lt;script&gt;") && !svg.text().contains("<script"),
        "{}",
        svg.text()
    );
    body["format"] = json!("csv");
    assert!(
        client
            .post("/api/export/turn", &body)
            .text()
            .contains("\n'=1+1,")
    );
}
