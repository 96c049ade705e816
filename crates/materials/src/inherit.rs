//! Files that take most of their tables from a built-in material.
//!
//! `inherits` says that the file is that metal, with changes. `borrows` says that it is another
//! metal, which takes the law and the thermal properties that it lacks, marked as borrowed.

use toml::{Table, Value};

use crate::file::{GIVEN_STATE, HardnessTable, MaterialFile};
use crate::provenance::CITING_KEYS;
use crate::{CatalogueGroup, Material, MaterialError, Trust};

/// The tables that another metal may borrow.
const LENT_TABLES: [&str; 4] = ["johnson_cook", "density", "conductivity", "specific_heat"];

/// The file of a metal that is `parent`, with the changes in `own`.
pub(crate) fn inherit(own: Table, parent: &Material) -> Result<MaterialFile, MaterialError> {
    let states_law = own.contains_key("johnson_cook");
    let states_hardness = own.contains_key("hardness");

    let mut tables = parent.file.to_table();
    tables.remove("aliases");
    if states_hardness {
        tables.remove("hardness");
        tables.insert("state".to_owned(), GIVEN_STATE.into());
    }

    let mut file = overlay(tables, own)?;
    if states_hardness && !states_law {
        pair_with(&mut file, parent);
    }
    Ok(file)
}

/// The file of the metal in `own`, with what it lacks taken from `lender`.
pub(crate) fn borrow(own: Table, lender: &Material) -> Result<MaterialFile, MaterialError> {
    let states_law = own.contains_key("johnson_cook");
    let group = own.get("group").and_then(Value::as_str);
    let group = group.and_then(CatalogueGroup::find);

    let mut tables = lender.file.to_table();
    tables.retain(|key, _| key == "class" || key == "group" || LENT_TABLES.contains(&key));
    for table in tables
        .iter_mut()
        .filter_map(|(_, value)| value.as_table_mut())
    {
        mark_borrowed(table, lender.name());
    }

    let mut file = overlay(tables, own)?;
    if file.hardness.is_none() {
        let of_group = group.map(|group| {
            let stated = &group.details.stated_hardness;
            let source = format!("{stated}, as catalogue group {}", group.code);
            HardnessTable::assumed(group.hardness.vickers(), &source)
        });
        file.hardness = file.hardness_from_strength().or(of_group);
    }
    if file.hardness.is_none() && !states_law {
        let source = format!("that of {}", lender.name());
        file.hardness = Some(HardnessTable::assumed(lender.hardness().vickers(), &source));
        if file.state.is_empty() {
            file.state = format!("as {}, {}", lender.name(), lender.state());
        }
    }

    if !states_law {
        scale_law_alone(&mut file, lender)?;
    }
    Ok(file)
}

/// Scales the borrowed law to the file's hardness. The file's own strengths stay as they are.
fn scale_law_alone(file: &mut MaterialFile, lender: &Material) -> Result<(), MaterialError> {
    let mut scaled = file.clone();
    pair_with(&mut scaled, lender);
    scaled.settle_hardness()?;
    file.johnson_cook = scaled.johnson_cook;
    Ok(())
}

/// Records that the file's flow-stress law belongs to the hardness of `other`, so that it will be
/// scaled.
fn pair_with(file: &mut MaterialFile, other: &Material) {
    if let (Some(own), Some(theirs)) = (&mut file.hardness, &other.file.hardness) {
        own.paired = theirs.paired;
    }
}

fn mark_borrowed(table: &mut Table, lender: &str) {
    let borrowed = Value::from(Trust::Borrowed.to_string());
    if table.get("trust") != Some(&borrowed) {
        let source = table.get("source").and_then(Value::as_str).unwrap_or("");
        let source = format!("{lender}: {source}");
        table.insert("source".to_owned(), source.into());
        table.insert("trust".to_owned(), borrowed);
    }
}

/// Merges `own` over `base`, key by key. A table that is changed loses its citation.
fn overlay(mut base: Table, own: Table) -> Result<MaterialFile, MaterialError> {
    for (key, value) in own {
        match (base.get_mut(&key), value) {
            (Some(Value::Table(below)), Value::Table(above)) => {
                below.retain(|key, _| !CITING_KEYS.contains(&key));
                below.extend(above);
            }
            (_, value) => {
                base.insert(key, value);
            }
        }
    }
    MaterialFile::from_table(base)
}
