//! Each model against reference tables, printed numbers, closed forms and conservation laws.

#![allow(clippy::unwrap_used)]

mod auto;
mod comparison_models;
mod kim;
mod manokhin;
mod manovitsky;
mod milling;
mod plain_oxley;
mod shaturov;
mod support;
mod turning;
