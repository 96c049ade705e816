//! Computes the "Ours" columns in the tables that check each paper's claims.
//!
//! The tables in docs/papers are written by hand, except for the columns whose heading starts with
//! "Ours". A row is identified by its first cell. A row that no code fills is an error, so those
//! columns cannot keep a typed figure.

mod kim;
mod manokhin;
mod manovitsky;
mod petrushin;
mod shaturov;
mod table;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use table::Claims;

use crate::workspace::Generated;

pub(crate) fn regenerate(check: bool) -> Result<()> {
    let mut generated = Generated::new(check);
    let mut faults = Vec::new();
    for (paper, claims) in [
        ("kim", kim::claims as fn() -> Result<Claims>),
        ("manokhin", manokhin::claims),
        ("manovitsky", manovitsky::claims),
        ("petrushin", petrushin::claims),
        ("shaturov", shaturov::claims),
    ] {
        let page = format!("docs/papers/{paper}.md");
        let filled = claims()?.fill(&fs::read_to_string(&page)?);
        match filled {
            Ok(filled) => generated.update(Path::new(&page), &filled)?,
            Err(fault) => faults.push(format!("{page}: {fault}")),
        }
    }

    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    generated.finish("snapshots")
}
