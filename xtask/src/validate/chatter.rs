//! Counts the measured cuts that are correctly classified as stable or as chatter.

use anyhow::Result;
use shearplane_operations::{Inputs, Materials, Record, find};

use super::tables::Rows;
use crate::workspace::root;

pub(super) fn rows() -> Result<Rows> {
    let row = |name: &str| {
        let inputs = Inputs::new()
            .with_table(root().join(format!("fixtures/chatter/{name}.csv")))
            .with(
                "modes",
                root()
                    .join(format!("fixtures/chatter/{name}-modes.csv"))
                    .display()
                    .to_string(),
            );
        let records = find("chatter")?.run(&inputs, &Materials::new())?.records;
        let count = |observed: &str, predicted: &str| {
            let is_match = |cut: &&Record| {
                cut.text("observed") == Some(observed) && cut.text("verdict") == Some(predicted)
            };
            records.iter().filter(is_match).count()
        };

        let correct = count("stable", "stable") + count("chatter", "chatter");
        let counts = [
            records.len(),
            correct,
            count("stable", "chatter"),
            count("chatter", "stable"),
        ];
        Ok([format!("`{name}`")]
            .into_iter()
            .chain(counts.map(|count| count.to_string()))
            .collect())
    };
    ["insperger-2006", "weck-1993"]
        .into_iter()
        .map(row)
        .collect()
}
