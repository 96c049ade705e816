//! The claims of docs/papers/manokhin.md.

use anyhow::Result;

use super::table::Claims;

pub(super) fn claims() -> Result<Claims> {
    Ok(Claims::default())
}
