//! Keeps other websites that are open in the user's browser away from the server.

use hyper::StatusCode;
use hyper::header::{HOST, HeaderMap, ORIGIN};

use crate::reply::Refusal;

const LOOPBACK_NAMES: [&str; 2] = ["127.0.0.1", "localhost"];

/// The headers of every reply. The page may load only its own files, runs no inline script or
/// style, cannot turn text into markup, and cannot be framed. A figure is shown as an image, in
/// which no script runs.
pub(crate) const REPLY_HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

/// Refuses a request for another host name, which is how DNS rebinding arrives, and one that a
/// page of another origin has sent. A program sends no `Origin`.
pub(crate) fn check(headers: &HeaderMap) -> Result<(), Refusal> {
    let forbidden = |code, message| Err(Refusal::new(StatusCode::FORBIDDEN, code, message));
    let mut hosts = headers.get_all(HOST).iter().map(|host| host.to_str());
    let host = match (hosts.next(), hosts.next()) {
        (Some(Ok(host)), None) if is_loopback(host) => host,
        _ => {
            return forbidden(
                "wrong-host",
                "the Host header must be 127.0.0.1 or localhost",
            );
        }
    };

    let own_origin = format!("http://{host}");
    let mut origins = headers.get_all(ORIGIN).iter();
    match origins.all(|origin| {
        origin
            .as_bytes()
            .eq_ignore_ascii_case(own_origin.as_bytes())
    }) {
        true => Ok(()),
        false => forbidden(
            "wrong-origin",
            "a page of another origin may not use this server",
        ),
    }
}

/// Any port is allowed, since an SSH tunnel may bring the page to another one.
fn is_loopback(host: &str) -> bool {
    let (name, port) = host.split_once(':').unwrap_or((host, "80"));
    port.parse::<u16>().is_ok()
        && LOOPBACK_NAMES
            .iter()
            .any(|own| own.eq_ignore_ascii_case(name))
}
