//! The limits against converged values, a simulation in time, and measured cuts.

#![allow(clippy::unwrap_used)]

mod limits;
mod plain;
mod tap_test;
