//! Tests on synthetic recordings, whose true values are known.

#![allow(clippy::unwrap_used)]

mod analysis;
mod binary;
mod formats;
mod spectrum;
mod synthetic;
