//! Fills the "Ours" cells of a page's tables.

use anyhow::{Context, Result, ensure};

/// The computed cells of each row, keyed by the text of the row's first cell.
#[derive(Default)]
pub(super) struct Claims(Vec<(String, Vec<String>)>);

impl Claims {
    /// Adds a row, with one text for each "Ours" column of its table.
    pub(super) fn add(&mut self, claim: &str, ours: impl IntoIterator<Item = String>) {
        self.0.push((claim.to_owned(), ours.into_iter().collect()));
    }

    pub(super) fn fill(mut self, page: &str) -> Result<String> {
        let mut filled = String::new();
        // The indices of the "Ours" columns in the current table, or `None` outside a table.
        let mut columns: Option<Vec<usize>> = None;
        for line in page.lines() {
            let cells: Vec<&str> = line.trim_matches('|').split('|').map(str::trim).collect();
            match &columns {
                _ if !line.starts_with('|') => columns = None,
                None => {
                    let is_ours = |index: &usize| cells[*index].starts_with("Ours");
                    columns = Some((0..cells.len()).filter(is_ours).collect());
                }
                Some(columns) if !columns.is_empty() && !line.starts_with("|-") => {
                    filled += &self.row(cells, columns)?;
                    continue;
                }
                Some(_) => {}
            }
            filled += line;
            filled.push('\n');
        }

        let unused: Vec<&String> = self.0.iter().map(|(claim, _)| claim).collect();
        ensure!(unused.is_empty(), "no table has a row for {unused:?}");
        Ok(filled)
    }

    fn row(&mut self, cells: Vec<&str>, columns: &[usize]) -> Result<String> {
        let index = self.0.iter().position(|(claim, _)| claim == cells[0]);
        let index = index.with_context(|| format!("nothing works out `{}`", cells[0]))?;
        let (claim, ours) = self.0.remove(index);
        ensure!(
            ours.len() == columns.len(),
            "`{claim}` needs {} values",
            columns.len()
        );

        let mut cells: Vec<&str> = cells;
        for (column, text) in columns.iter().zip(&ours) {
            *cells
                .get_mut(*column)
                .with_context(|| format!("`{claim}` lacks a cell"))? = text;
        }
        Ok(format!("| {} |\n", cells.join(" | ")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAGE: &str = "| Claim | Ours | Why |\n|---|---|---|\n| Φ | typed | a guess |\n";

    #[test]
    fn only_computed_cells_change_and_an_unfilled_row_is_an_error() {
        let mut claims = Claims::default();
        claims.add("Φ", ["55°".to_owned()]);
        assert_eq!(claims.fill(PAGE).unwrap(), PAGE.replace("typed", "55°"));
        assert!(Claims::default().fill(PAGE).is_err());
    }
}
