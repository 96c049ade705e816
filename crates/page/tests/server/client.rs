//! A server on a free port, and a plain HTTP client that can also send what a browser would not.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};
use shearplane_page::Server;

pub(crate) struct Client {
    pub(crate) address: SocketAddr,
}

pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) headers: String,
    pub(crate) body: Vec<u8>,
}

impl Client {
    /// Starts a server of its own, so that no test finds one busy with another's runs.
    pub(crate) fn start() -> Self {
        let server = Server::bind(0).unwrap();
        let address = server.address();
        std::thread::spawn(move || server.run());
        Self { address }
    }

    /// Sends a request line and these headers, and leaves the connection open.
    pub(crate) fn open(&self, line: &str, headers: &str, body: &str) -> TcpStream {
        let mut stream = TcpStream::connect(self.address).unwrap();
        let request = format!("{line} HTTP/1.1\r\nConnection: close\r\n{headers}\r\n{body}");
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    /// The headers of a request with a body of this length.
    pub(crate) fn headers(&self, length: usize) -> String {
        format!("Host: {}\r\nContent-Length: {length}\r\n", self.address)
    }

    pub(crate) fn get(&self, path: &str) -> Reply {
        Reply::read(self.open(&format!("GET {path}"), &self.headers(0), ""))
    }

    pub(crate) fn start_post(&self, path: &str, body: &str) -> TcpStream {
        self.open(&format!("POST {path}"), &self.headers(body.len()), body)
    }

    pub(crate) fn post(&self, path: &str, body: &Value) -> Reply {
        Reply::read(self.start_post(path, &body.to_string()))
    }
}

impl Reply {
    pub(crate) fn read(mut stream: TcpStream) -> Self {
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let end = bytes
            .windows(4)
            .position(|four| four == b"\r\n\r\n")
            .unwrap();
        let headers = String::from_utf8(bytes[..end].to_vec()).unwrap();
        Self {
            status: headers.split(' ').nth(1).unwrap().parse().unwrap(),
            body: bytes[end + 4..].to_vec(),
            headers,
        }
    }

    pub(crate) fn text(&self) -> &str {
        std::str::from_utf8(&self.body).unwrap()
    }

    /// The JSON body, after a check of the status.
    #[track_caller]
    pub(crate) fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text());
        serde_json::from_slice(&self.body).unwrap()
    }

    /// The message of a refusal with this status and code.
    #[track_caller]
    pub(crate) fn refusal(&self, status: u16, code: &str) -> String {
        let diagnostic = self.json(status);
        assert_eq!(diagnostic["code"], code, "{diagnostic}");
        diagnostic["message"].as_str().unwrap().to_owned()
    }
}

/// A path in the workspace.
pub(crate) fn workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

pub(crate) fn base64(content: impl AsRef<[u8]>) -> String {
    STANDARD.encode(content)
}

/// The inputs of an ordinary turning cut, with these added or replaced.
pub(crate) fn turning(changes: &Value) -> Value {
    let mut inputs = json!({"material": "c45", "speed": 200, "feed": 0.2, "depth": 2});
    for (name, value) in changes.as_object().unwrap() {
        inputs[name] = value.clone();
    }
    json!({"inputs": inputs})
}
