//! The limits of one request, and of the server as a whole. docs/page.md states them.

use std::time::Duration;

/// The most bytes of uploaded files in one request.
pub(crate) const MAX_UPLOAD_BYTES: usize = 50 << 20;
/// The largest body: the uploads in Base64, which takes four bytes for three, and the inputs.
pub(crate) const MAX_BODY_BYTES: usize = MAX_UPLOAD_BYTES / 3 * 4 + (1 << 20);
/// The most uploaded files in one request, and the most inputs.
pub(crate) const MAX_ENTRIES: usize = 200;
/// The longest name or value of an input, and the longest name of a file.
pub(crate) const MAX_TEXT_BYTES: usize = 10_000;
/// The most cases of a sweep or a table. Their records make a reply of about 10 MB.
pub(crate) const MAX_CASES: usize = 5000;
/// The most requests that are worked on at one time. A further one is refused, not queued.
pub(crate) const MAX_RUNS: usize = 8;
/// The most open connections. A browser keeps six.
pub(crate) const MAX_CONNECTIONS: usize = 128;
/// The time in which a client must send its headers, and then its body.
pub(crate) const RECEIVING_TIME: Duration = Duration::from_secs(30);
/// The time after which a run is stopped.
pub(crate) const SOLVING_TIME: Duration = Duration::from_secs(120);
