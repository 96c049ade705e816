//! The server, as a program on this computer meets it.

#![allow(clippy::unwrap_used)]

mod client;
mod content;
mod guards;
mod runs;
