//! What a route answers: content, or a refusal.

use std::fmt::Display;

use http_body_util::Full;
use hyper::body::Bytes;
use hyper::header::{CONTENT_TYPE, HeaderValue};
use hyper::{Response, StatusCode};
use serde::Serialize;
use serde_json::{Value, json};
use shearplane_operations::Diagnostic;

use crate::guard::REPLY_HEADERS;

const JSON: &str = "application/json";

/// The content of a reply, with its media type.
pub(crate) struct Content {
    pub(crate) media_type: &'static str,
    pub(crate) bytes: Bytes,
}

impl Content {
    pub(crate) fn new(media_type: &'static str, bytes: impl Into<Bytes>) -> Self {
        Self {
            media_type,
            bytes: bytes.into(),
        }
    }

    pub(crate) fn json(value: &impl Serialize) -> Result<Self, Refusal> {
        Ok(Self::new(
            JSON,
            serde_json::to_vec(value).map_err(Refusal::internal)?,
        ))
    }

    pub(crate) fn into_response(self, status: StatusCode) -> Response<Full<Bytes>> {
        let mut response = Response::new(Full::new(self.bytes));
        *response.status_mut() = status;
        let headers = response.headers_mut();
        headers.insert(CONTENT_TYPE, HeaderValue::from_static(self.media_type));
        for (name, value) in REPLY_HEADERS {
            headers.insert(name, HeaderValue::from_static(value));
        }
        response
    }
}

/// Why a request has no answer.
#[derive(Debug)]
pub(crate) struct Refusal {
    status: StatusCode,
    /// An object with the fields of a [`Diagnostic`].
    diagnostic: Value,
}

impl Refusal {
    pub(crate) fn new(status: StatusCode, code: &str, message: impl Display) -> Self {
        let message = message.to_string();
        let diagnostic =
            json!({"severity": "error", "code": code, "parameter": null, "message": message});
        Self { status, diagnostic }
    }

    /// The request cannot be used.
    pub(crate) fn bad_request(code: &str, message: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, code, message)
    }

    /// The fault is the server's own.
    pub(crate) fn internal(cause: impl Display) -> Self {
        let message = format!("shearplane has failed on these inputs: {cause}");
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal-fault", message)
    }

    /// The reply for a program: the diagnostic, under its status.
    pub(crate) fn into_response(self) -> Response<Full<Bytes>> {
        Content::new(JSON, self.diagnostic.to_string()).into_response(self.status)
    }

    /// The reply for the page, with the status 200. A half-typed number is no fault, and a browser
    /// would log every other status as one.
    pub(crate) fn into_page_response(self) -> Response<Full<Bytes>> {
        let body = json!({"error": self.diagnostic});
        Content::new(JSON, body.to_string()).into_response(StatusCode::OK)
    }
}

impl From<Diagnostic> for Refusal {
    fn from(error: Diagnostic) -> Self {
        Self {
            status: StatusCode::BAD_REQUEST,
            diagnostic: json!(for_people(error)),
        }
    }
}

/// The diagnostic, with each input named as the label of its field on the page.
pub(crate) fn for_people(diagnostic: Diagnostic) -> Diagnostic {
    diagnostic.respelled(&|flag| format!("“{}”", flag.replace('-', " ")))
}
