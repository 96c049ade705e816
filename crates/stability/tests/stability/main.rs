//! The limits against converged values, a simulation in time, and measured cuts.

#![allow(clippy::unwrap_used)]

mod limits;
mod noisy_tips;
mod plain;
mod synthetic;
mod tap_test;
