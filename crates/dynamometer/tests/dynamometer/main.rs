//! Synthetic recordings, whose truth is known.

#![allow(clippy::unwrap_used)]

mod analysis;
mod binary;
mod formats;
mod synthetic;
