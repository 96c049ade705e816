//! `serve`, beside the command line that it must agree with.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

use crate::support::*;

/// A running `serve`, which ends with the test.
struct Serving(Child);

impl Drop for Serving {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn post(host: &str, path: &str, body: &Value) -> Value {
    let body = body.to_string();
    let mut stream = TcpStream::connect(host).unwrap();
    let headers = format!(
        "Host: {host}\r\nConnection: close\r\nContent-Length: {}",
        body.len()
    );
    write!(stream, "POST {path} HTTP/1.1\r\n{headers}\r\n\r\n{body}").unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).unwrap();
    serde_json::from_str(reply.split_once("\r\n\r\n").unwrap().1).unwrap()
}

#[test]
fn it_prints_its_address_first_and_answers_with_the_records_of_the_command_line() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_shearplane"));
    command.args(["serve", "--port", "0", "--no-open"]);
    let mut serving = Serving(command.stdout(Stdio::piped()).spawn().unwrap());
    let mut lines = BufReader::new(serving.0.stdout.take().unwrap()).lines();
    let url = lines.next().unwrap().unwrap();
    let host = url.strip_prefix("http://").unwrap().trim_end_matches('/');
    assert!(host.starts_with("127.0.0.1:"), "{url}");

    for (name, inputs) in [
        (
            "turn",
            json!({"depth": "1,2", "feed": "0.008in", "material": "c45", "speed": "200"}),
        ),
        (
            "optimise mill",
            json!({"diameter": "12", "material": "c45", "teeth": "4"}),
        ),
    ] {
        let flags = inputs.as_object().unwrap().iter();
        let flags: String = flags
            .map(|(flag, text)| format!(" --{flag} {text}"))
            .collect();
        let path = format!("/api/run/{}", name.replace(' ', "/"));
        let reply = post(host, &path, &json!({"inputs": inputs}));
        assert_eq!(reply["records"], json!(records(&format!("{name}{flags}"))));
    }
}

#[test]
fn a_chosen_port_that_is_in_use_is_an_error() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = format!("--port {}", taken.local_addr().unwrap().port());
    run(&format!("serve --no-open {port}")).ends(2, &[&port]);
}
