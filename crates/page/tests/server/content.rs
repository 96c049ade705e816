//! The files and examples that are compiled into the server.

use std::fs;

use serde_json::{Map, json};

use crate::client::{Client, base64, workspace};

#[test]
fn every_asset_is_served_and_names_no_other_host() {
    let client = Client::start();
    for entry in fs::read_dir(workspace("crates/page/assets")).unwrap() {
        let path = entry.unwrap().path();
        let reply = client.get(&format!("/{}", path.file_name().unwrap().display()));
        assert_eq!(reply.body, fs::read(&path).unwrap(), "{}", path.display());
        let text = reply
            .text()
            .replace("xmlns=\"http://www.w3.org/2000/svg\"", "");
        assert!(!text.contains("://"), "{}", path.display());
    }
}

#[test]
fn the_samples_are_copies_of_the_fixtures() {
    let client = Client::start();
    for (sample, fixture) in [
        ("shaturov-speed.csv", "papers/shaturov/speed.csv"),
        ("six-cuts.csv", "calibration/six-cuts.csv"),
        (
            "synthetic-feed-stop.csv",
            "recordings/synthetic-feed-stop.csv",
        ),
    ] {
        let fixture = fs::read(workspace("fixtures").join(fixture)).unwrap();
        assert!(
            client.get(&format!("/samples/{sample}")).body == fixture,
            "{sample}"
        );
    }
}

#[test]
fn each_paper_opens_on_the_figure_that_the_manual_shows() {
    let client = Client::start();
    let catalogue = client.get("/api/catalogue").json(200);
    let papers = catalogue["papers"].as_array().unwrap();
    let figures = [
        "manovitsky-5",
        "shaturov-7",
        "kim-2",
        "petrushin-1",
        "manokhin-5",
    ];
    assert_eq!(papers.len(), figures.len());

    for (paper, figure) in papers.iter().zip(figures) {
        let example = &paper["example"];
        let pairs = example["inputs"].as_array().unwrap().iter();
        let inputs: Map<_, _> = pairs
            .map(|pair| (pair[0].as_str().unwrap().to_owned(), pair[1].clone()))
            .collect();
        let mut body = json!({"inputs": inputs, "table": example["table"], "figure": true});
        if let Some(table) = example["table"].as_str() {
            body["uploads"] = json!({table: base64(client.get(&format!("/samples/{table}")).body)});
        }
        let route = format!("/api/run/{}", paper["operation"].as_str().unwrap());
        let manual = fs::read_to_string(workspace(&format!("docs/figures/{figure}.svg"))).unwrap();
        assert!(
            client.post(&route, &body).json(200)["figure"] == manual,
            "{figure}"
        );
    }
}
