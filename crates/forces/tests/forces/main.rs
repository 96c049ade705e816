//! Each model against reference tables, printed numbers, closed forms and conservation laws.

#![allow(clippy::unwrap_used)]

mod auto;
mod bending;
mod comparison_models;
mod drilling;
mod hardened;
mod kim;
mod manokhin;
mod manovitsky;
mod milling;
mod plain_oxley;
mod shaped_mills;
mod shaturov;
mod support;
mod turning;
