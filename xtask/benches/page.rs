//! The time of one request to the page's server, from its first byte sent to the last one received.

use std::io::{self, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::sync::OnceLock;

use divan::Bencher;
use shearplane_page::Server;

static ADDRESS: OnceLock<SocketAddr> = OnceLock::new();

const TURN: &str = r#"{"figure": true, "inputs":
    {"material": "c45", "speed": 200, "feed": 0.3, "depth": 1.5, "entering-angle": 75}}"#;

fn main() -> io::Result<()> {
    let server = Server::bind(0)?;
    ADDRESS.get_or_init(|| server.address());
    std::thread::spawn(move || server.run());
    divan::main();
    Ok(())
}

/// Each request opens its own connection, which a browser would not need to do.
fn post(path: &str, body: &str) -> io::Result<String> {
    let address = ADDRESS.get().ok_or(io::ErrorKind::NotConnected)?;
    let mut stream = TcpStream::connect(address)?;
    let request = format!(
        "POST {path} HTTP/1.1\r\nHost: {address}\r\nConnection: close\r\n\
         Content-Length: {}\r\n\r\n{body}",
        body.len()
    );
    stream.write_all(request.as_bytes())?;
    let mut reply = String::new();
    stream.read_to_string(&mut reply)?;
    Ok(reply)
}

/// The first path is the one that other programs call. The second is the one that the page calls,
/// and its reply is longer.
#[divan::bench(args = ["/api/run/turn", "/api/run/turn?page"], sample_count = 500)]
fn turn_request_with_figure(bencher: Bencher<'_, '_>, path: &str) {
    let has_figure = |reply: String| reply.starts_with("HTTP/1.1 200") && reply.contains("<svg");
    assert!(post(path, TURN).is_ok_and(has_figure));
    bencher.bench(|| post(path, TURN));
}
