//! The command line, as a user or a script sees it.

#![allow(clippy::unwrap_used)]

mod bending;
mod calibrate;
mod chatter;
mod classroom;
mod cutters;
mod end_mills;
mod extremes;
mod faults;
mod files;
mod handbook;
mod inspect;
mod manual;
mod measurement;
mod mill;
mod no_silence;
mod optimise;
mod overwriting;
mod papers;
mod plots;
mod recording_cases;
mod records;
mod row_order;
mod rules;
#[cfg(feature = "page")]
mod serve;
mod setups;
mod spellings;
mod support;
mod sweeps;
mod table_cases;
mod tap_tests;
mod tools;
mod trace;
