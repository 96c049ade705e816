//! Every constant of a material, with its origin, for showing to people.

use serde::Serialize;

use crate::names::normalise;
use crate::provenance::CITING_KEYS;
use crate::{Material, Provenance};

/// The constants that share one source.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ConstantGroup<'a> {
    /// The heading of the group, such as `Density`.
    pub title: &'static str,
    /// The constants, by key.
    pub constants: Vec<Constant>,
    /// Where the constants come from.
    pub provenance: Provenance<'a>,
}

/// One entry of a material file.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Constant {
    /// The constant's key in the file, which ends in its unit.
    pub key: String,
    /// The constant's value, as the file spells it.
    pub value: String,
    /// Whether the value is assumed, since the source does not state it.
    pub assumed: bool,
}

pub(crate) fn group<'a>(
    title: &'static str,
    table: &impl Serialize,
    provenance: Provenance<'a>,
) -> ConstantGroup<'a> {
    let entries = toml::Table::try_from(table).unwrap_or_default().into_iter();
    let constants = entries
        .filter(|(key, _)| !CITING_KEYS.contains(&key.as_str()) && key != "paired")
        .map(|(key, value)| Constant {
            assumed: provenance.assumed.contains(&key),
            key,
            value: value.to_string(),
        });
    ConstantGroup {
        title,
        constants: constants.collect(),
        provenance,
    }
}

impl Material {
    /// Whether each word of the query occurs in one of the material's names, or in its description,
    /// class, state or catalogue group. Case and punctuation are ignored.
    pub fn matches(&self, query: &str) -> bool {
        let class = self.class().to_string();
        let group = &self.catalogue_group().code;
        let fields: Vec<String> = [self.name(), self.description(), &class, self.state(), group]
            .into_iter()
            .chain(self.aliases().iter().map(String::as_str))
            .map(normalise)
            .collect();

        query
            .split_whitespace()
            .map(normalise)
            .all(|word| fields.iter().any(|field| field.contains(&word)))
    }

    /// All of the material's constants, grouped by source.
    pub fn constants(&self) -> Vec<ConstantGroup<'_>> {
        let file = &self.file;
        let from_class = file.fitted.is_none().then(|| self.fitted_table());

        let mut groups = Vec::new();
        macro_rules! list {
            ($($title:literal: $tables:expr,)*) => {$(
                let tables = $tables.into_iter();
                groups.extend(tables.map(|table| group($title, table, table.provenance())));
            )*};
        }
        list! {
            "Johnson-Cook flow stress": [&file.johnson_cook],
            "Density": [&file.density],
            "Conductivity, as [°C, W/(m·K)]": [&file.conductivity],
            "Specific heat, as [°C, J/(kg·K)]": [&file.specific_heat],
            "Hardness": &file.hardness,
            "Strength": &file.strength,
            "True strength": &file.true_strength,
            "Shear stress as a power of strain": &file.shear_power_law,
            "Kienzle": &file.kienzle,
            "Ductility, as [°C, %]": &file.ductility,
            "Model auto, fitted to this material": &file.fitted,
            "Model auto, from its class": from_class,
            "Kienzle, fitted": &file.fitted_kienzle,
            "Milling coefficients": &file.milling,
        }
        groups
    }
}
