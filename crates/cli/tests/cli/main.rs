//! The command line, as a user or a script sees it.

#![allow(clippy::unwrap_used)]

mod calibrate;
mod files;
mod mill;
mod papers;
mod rules;
mod support;
mod trace;
